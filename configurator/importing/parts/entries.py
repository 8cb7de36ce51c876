"""The codes that a row of a parts list names, wherever they stand in it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from catalog.codes.keys import write_order_code
from catalog.codes.mentions import LONGEST_TEXT, Mention, holds_a_code, mentions
from catalog.codes.reading import Checked, verdict_on
from catalog.codes.recognition import names_of
from catalog.codes.spelling import LONGEST_CODE, normalise, squeeze
from catalog.configuration import Configuration
from catalog.snapshot import Catalog
from catalog.spares.marks import marks_in
from catalog.spares.prose.beside import AFTER_A_CODE, NUMBERING, Count, count_after, count_before
from catalog.spares.prose.lengths import length_beside
from catalog.spares.prose.subject import Bearing, bearing_of
from catalog.spares.prose.vocabulary import OTHERS
from catalog.spares.rail_names import NamedRail
from catalog.spares.seating import codes_in
from catalog.spares.unknown_guides import names_a_series
from configurator.importing.parts.effort import Deadline
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import MOST_ROWS, Row, too_much
from configurator.importing.tables.words import any_word, fold

_MOST_CHECKS = 6 * MOST_ROWS
_MILLIMETRES = re.compile(r"(?<=[0-9]) ?(?:mm|мм)\b", re.IGNORECASE)
# CAD names a part after its file, which can hold no slash.
_FILE_ENDING = re.compile(
    r"(?:_default)?(?:\.(?:sld...|ipt|iam|prt|asm|ste?p|par))?$", re.IGNORECASE
)
_AS_A_FILE = re.compile(r"^([A-Z]+[0-9]*-[0-9]{3,5})[_-]([0-9])[_-](?=[A-Z]{1,4}[0-9])")
_RAIL_BY_LENGTH = re.compile(
    r"^([A-Z]+[- ]?[0-9]{2})[ x×*-]+(?:L ?[=.]? ?)?(?=[0-9])", re.IGNORECASE
)


@dataclass(frozen=True, slots=True)
class Entry:
    """One code in the cell at `column`, with the words `before` and `after` it."""

    column: int
    typed: str
    checked: Checked
    before: str = ""
    after: str = ""
    bearing: Bearing = "meant"
    count: Count | None = None


@dataclass
class Finder:
    """Remembers its answers, for one file."""

    catalog: Catalog
    _verdicts: dict[str, Checked] = field(default_factory=dict)
    _holds: dict[str, bool] = field(default_factory=dict)
    _seated: dict[tuple[object, ...], tuple[str, ...]] = field(default_factory=dict)
    deadline: Deadline = field(default_factory=Deadline)

    @cached_property
    def _makers(self) -> re.Pattern[str]:
        return any_word(",".join({line.maker for line in self.catalog.lines.values()}))

    def is_code(self, text: str) -> bool:
        """Whether it holds one, right or wrong."""
        if text not in self._holds:
            self.deadline.check()
            self._holds[text] = holds_a_code(names_of(self.catalog), text)
        return self._holds[text]

    def names_a_guide(self, text: str) -> bool:
        """Ours or another maker's."""
        return (
            self.is_code(text)
            or next(marks_in(self.catalog, text[:LONGEST_TEXT]), None) is not None
            or names_a_series(text)
        )

    def check(self, text: str) -> Checked:
        """A length may have its unit, or follow its rail as in `TLV28 x 1040`."""
        if text not in self._verdicts:
            if len(self._verdicts) > _MOST_CHECKS:
                raise too_much()
            checked = verdict_on(self.catalog, text)
            if not checked.valid and (tidied := respelled(text)) != text:
                other = verdict_on(self.catalog, tidied)
                checked = other if other.line else checked
            self._verdicts[text] = checked
        return self._verdicts[text]

    def codes_in(self, slider: Configuration, rails: Sequence[NamedRail]) -> tuple[str, ...]:
        if (key := (write_order_code(slider), *(rail.names for rail in rails))) not in self._seated:
            self._seated[key] = codes_in(slider, rails)
        return self._seated[key]

    def entries(self, reading: Reading, row: Row, columns: Sequence[int]) -> list[Entry]:
        """From the first of these columns that has any. The code's column comes first."""
        found: list[Entry] = []
        for at in columns:
            text = cell if isinstance(cell := row.at(at), str) else ""
            is_code_cell = at == columns[0] and not reading.is_prose
            if is_code_cell and (whole := self._whole(text)):
                return [Entry(at, text, whole)]
            here = self.entries_in(text, at) if text and self.is_code(text) else []
            if any(entry.bearing != "other" for entry in here):
                return here
            found = found or here
        return found

    def _whole(self, text: str) -> Checked | None:
        if not text or len(text) > LONGEST_CODE:
            return None
        is_stem = len(text) > 2 and squeeze(normalise(text)) in names_of(self.catalog).sizes
        if not (is_stem or not text.isascii() or self.is_code(text)):
            return None
        checked = self.check(text)
        return checked if checked.valid or is_stem else None

    def entries_in(self, text: str, column: int) -> list[Entry]:
        self.deadline.check()
        found = list(mentions(names_of(self.catalog), text, self.check, AFTER_A_CODE))
        edges = [0, *(edge for each in found for edge in (each.start, each.end)), LONGEST_TEXT]
        gaps = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
        gaps[0] = NUMBERING.sub("", gaps[0], count=1)
        return [
            _entry(column, mention, before, after)
            for mention, (before, after) in zip(found, pairwise(gaps), strict=True)
        ]

    def names_a_maker(self, texts: Sequence[str]) -> bool:
        folded = fold(" ".join(texts))
        return bool(self._makers.search(folded)) and not OTHERS.search(folded)


def respelled(text: str) -> str:
    text = _AS_A_FILE.sub(r"\1/\2/", _FILE_ENDING.sub("", text))
    return _RAIL_BY_LENGTH.sub(r"\1-", _MILLIMETRES.sub("", text))


def _entry(column: int, mention: Mention, before: str, after: str) -> Entry:
    bearing = bearing_of(before, after) if before or after else "meant"
    return Entry(column, mention.text, mention.checked, before, after, bearing)


def with_counts(entries: Sequence[Entry], is_numbered: bool) -> Iterator[Entry]:
    """A line puts its quantities all before its codes, or all after them."""
    leading = count_before(entries[0].before)
    trailing = _count_after(entries[-1])
    if leading and leading.is_bare and (is_numbered or trailing):
        leading = None
    for entry in entries:
        count = count_before(entry.before) if leading or not trailing else _count_after(entry)
        if entry is entries[0] and not trailing:
            count = leading
        both = entry is entries[-1] and leading and trailing and not trailing.is_bare
        yield replace(entry, count=None if both and trailing != count else count)


def _count_after(entry: Entry) -> Count | None:
    beside = length_beside(entry.after) if wants_a_length(entry.checked) else None
    return count_after(beside[1] if beside else entry.after)


def wants_a_length(checked: Checked) -> bool:
    """A rail without one, or a ball block, which people write with its rail's."""
    if checked.configuration:
        return checked.kind == "slider" and checked.configuration.line.kind == "ball"
    return not (checked.draft and (checked.draft.length_mm or checked.kind == "slider"))


def is_numbered(lines: Sequence[Row]) -> bool:
    """Bare numbers that count the lines, as 1, 2, 3 or 10, 20, 30."""
    starts = (re.match(r"([0-9]{1,4})\s+(?![x×]\s|pcs?\b)", str(line.cells[0])) for line in lines)
    numbers = [int(start[1]) for start in starts if start]
    return {b - a for a, b in pairwise(numbers)} in ({1}, {10})
