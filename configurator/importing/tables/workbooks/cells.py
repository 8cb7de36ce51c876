"""A workbook's cells, whichever kind of file they come from."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from calculations.text import Text
from configurator.importing.tables.rows import Row, Unusable, Value
from configurator.importing.tables.text import indent_of, tidy

FORMULA = Unusable("=…", "formula-not-calculated", Text("a formula with no stored value"))
ERROR = Unusable("#…", "cell-error", Text("a formula's error"))


@dataclass(frozen=True, slots=True)
class Look:
    """What a cell's style says. `struck` is the share of its text that is struck through."""

    number_format: str = ""
    struck: float = 0.0
    indent: int = 0


PLAIN = Look()


def struck_share(runs: Iterable[tuple[int, bool]]) -> float:
    """`runs` are the length of each stretch of text, and whether it is struck through."""
    lengths = [0, 0]
    for length, is_struck in runs:
        lengths[is_struck] += length
    return lengths[True] / (sum(lengths) or 1)


def date_cell(stored: object) -> Unusable:
    return Unusable(str(stored), "cell-is-date", Text("a date or time"))


def row_of(
    number: int, stored: Sequence[object], looks: Mapping[int, Look], hidden: bool, outline: int
) -> Row | None:
    """None if it is empty."""
    cells = [_value(value) if value != "" else "" for value in stored]
    while cells and cells[-1] == "":
        cells.pop()
    if not cells:
        return None
    indents = {
        at: indent_of(value)
        for at, value in enumerate(stored)
        if isinstance(value, str) and value[:1].isspace()
    }
    indents |= {at: indents.get(at, 0) + 2 * n.indent for at, n in looks.items() if n.indent}
    formats = {at: look.number_format for at, look in looks.items() if look.number_format}
    struck = {at: look.struck for at, look in looks.items() if look.struck}
    return Row(number, tuple(cells), hidden, formats, indents, struck, outline)


def _value(stored: object) -> Value:
    if isinstance(stored, str):
        return tidy(stored)
    if isinstance(stored, bool):
        return str(stored).upper()
    if isinstance(stored, int | float):
        # The 15 digits that a spreadsheet shows; beyond them is binary noise.
        return Decimal(f"{stored:.15g}") if math.isfinite(stored) else str(stored)
    return stored if isinstance(stored, Unusable) else date_cell(stored)
