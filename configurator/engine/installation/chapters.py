"""The parts of an installation sheet."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.text import NOTHING, Text
from catalog.fact import Fact
from catalog.products import Correction


@dataclass(frozen=True, slots=True)
class Note:
    words: Text
    source: Text = NOTHING
    is_warning: bool = False


@dataclass(frozen=True, slots=True)
class Procedure:
    title: Text
    steps: Sequence[Text]
    source: Text


@dataclass(frozen=True, slots=True)
class Chapter:
    """Shown in the order of its fields. `name` is for links and programs."""

    name: str
    title: Text
    facts: Sequence[Fact] = ()
    notes: Sequence[Note] = ()
    procedures: Sequence[Procedure] = ()
    shows_facing: bool = False

    @property
    def is_empty(self) -> bool:
        return not (self.facts or self.notes or self.procedures)


@dataclass(frozen=True, slots=True)
class Installation:
    """`doubts` are the catalogue's corrections that bear on a figure of the sheet."""

    line_title: str
    kit_name: str
    chapters: Sequence[Chapter]
    doubts: Sequence[Correction]
    sources: Text
