"""Released names that the product no longer needs. Only `former_names` leads here."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket
from markupsafe import escape

from calculations.axis import Mounting
from calculations.notices import Notice, error
from calculations.text import verbatim
from catalog.configuration import Configuration
from catalog.ordering import Detail
from configurator.engine.axis.facing import Facing, as_loads_need, faced, facing_notices
from configurator.engine.kit import KitRail
from configurator.importing.parts.columns import parts_reading
from configurator.importing.tables.finding import IsCode, find_reading, which_sheet
from configurator.importing.tables.rows import Sheet, UnreadableFile
from configurator.importing.tables.table import Layout, Table
from configurator.serving.receiving import receive_bodies
from configurator.templating import in_readers_words

accept_chunked_bodies = receive_bodies


@dataclass(frozen=True, slots=True)
class Faced:
    configuration: Configuration
    directions: tuple[str | None, ...]
    details: tuple[Detail, ...] = ()
    notices: tuple[Notice, ...] = ()


def face(rail: Configuration, index: int, mounting: Mounting, senses: Sequence[int]) -> Faced:
    """The order that gives these senses. `index` is 0 for rail 1."""
    opens, facing = "+z" if mounting == "flat" else ("−y", "+y")[index], Facing([], list(senses))
    placed = as_loads_need(faced(KitRail(rail, len(senses), opens=opens), senses), facing)
    notices = facing_notices(placed, Facing(facing.best, facing.best))
    directions = tuple(placed.facings) or (None,) * len(senses)
    return Faced(placed.configuration, directions, tuple(placed.slider_details), tuple(notices))


def find_table(sheets: Sequence[Sheet], layout: Layout, is_code: IsCode) -> Table | None:
    """By the headings alone. None if no sheet has any."""
    reading = find_reading(sheets, layout, is_code)
    if not (reading.heading and layout.merit(reading.heading)):
        return None
    for role, ranks in reading.headed(layout).items():
        holding = ranks.keys() & reading.holding(is_code) if role == layout.code else ()
        reading.take_best(role, {at: ranks[at] for at in holding} or ranks, verbatim(role))
    reading.require_settled()
    return reading.table


def only_sheet(sheets: Sequence[Sheet]) -> Sheet:
    if len(sheets) > 1:
        raise UnreadableFile([error("sheet-ambiguous", "file", which_sheet(sheets))])
    return sheets[0]


def parts_table(content: bytes | str, is_code: IsCode) -> Table:
    reading = parts_reading(content, is_code)
    reading.require_settled()
    return reading.table


class SpeakingEnvironment(Environment):
    """Jinja that translates the texts it prints, and always escapes."""

    def __init__(self, *args: Any, **options: Any) -> None:
        options |= {"autoescape": True, "finalize": in_readers_words}
        super().__init__(*args, **options)

    @staticmethod
    def as_html(value: object) -> str:
        return escape(in_readers_words(value))


class CompiledTemplates(BytecodeCache):
    """Keeps nothing, so each process compiles its own templates."""

    def __init__(self, *compilers: str) -> None:
        pass

    def load_bytecode(self, bucket: Bucket) -> None:
        pass

    def dump_bytecode(self, bucket: Bucket) -> None:
        pass


def remembered(*key: Hashable, caller: Callable[[], str], unless: object = False) -> str:
    return caller()
