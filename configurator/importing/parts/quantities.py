"""How many a row of a parts list orders: by its cell, its words and the assemblies above it."""

import math
import re
from dataclasses import dataclass

from calculations.notices import Notice, warning
from calculations.text import Text
from catalog.codes.reading import Checked
from catalog.spares.prose.beside import Count
from catalog.spares.prose.counts import Counts, counts_in, pack_in
from catalog.spares.prose.vocabulary import GUIDES, RAILS, SETS, SLIDERS
from configurator.engine.line_request import MOST_QUANTITY
from configurator.importing.parts import cells
from configurator.importing.parts.context import Context
from configurator.importing.tables.numbers import BadCell
from configurator.importing.tables.rows import Row, Value, shown

PARTLY_STRUCK = Text("A part of this row is struck through. Confirm what is meant.")
_SET = re.compile(rf"(?<![^\W\d]){SETS}", re.IGNORECASE)
_NOUNS = {
    kind: re.compile(nouns, re.IGNORECASE)
    for kind, nouns in (("slider", SLIDERS), ("rail", RAILS), ("assembly", f"{RAILS}|{GUIDES}"))
}


@dataclass(frozen=True, slots=True)
class Times:
    """The quantities of the assemblies that a row is in, or the row whose own is not known."""

    factors: tuple[int, ...] = ()
    unknown_row: int = 0

    @property
    def product(self) -> int:
        return math.prod(self.factors)

    @property
    def is_unknown(self) -> bool:
        return bool(self.unknown_row)


@dataclass(frozen=True, slots=True)
class Quantities:
    """Its methods raise BadCell with the question to ask. `mark` is the decimal mark."""

    context: Context
    mark: str

    def of_product(self, row: Row, cell: Value, typed: Count | None, checked: Checked) -> int:
        """`typed` stands beside the code."""
        if cell == "" and typed:
            return cells.quantity(_unnamed(typed.typed, checked), "", self.mark)
        count = self._in_cell(row, _unnamed(cell, checked))
        if typed and not typed.is_bare and typed.typed != str(count):
            raise _conflict(count, typed.typed)
        return count

    def of_guide(self, row: Row, text: str, said: Counts, is_block: bool) -> tuple[int, int | None]:
        """For another maker's: the number of rails or of loose blocks, and the blocks on each."""
        self.require_pieces(text)
        table = self.context.reading.table
        cell = table.cell(row, "quantity")
        in_text = _wanted(said, is_block)
        if cell == "" and said.is_stated:
            return in_text
        listed = counts_in(cell[:100]) if isinstance(cell, str) else Counts()
        if listed.rails or listed.sliders:
            in_cell = _wanted(listed, is_block)
            if listed.rails is None and not is_block:
                in_cell = _wanted(Counts(listed.whole, in_text[0], listed.sliders), False)
            if (said.rails or said.whole) and in_cell[0] != in_text[0]:
                raise _conflict(in_cell[0], str(in_text[0]))
            return in_cell[0], in_cell[1] or in_text[1]
        count = self._in_cell(row, cell)
        counts_sets = not said.whole and _SET.search(f"{cell} {table.cell(row, 'unit')}")
        is_a_set = not said.whole and _SET.search(text)
        if 1 in (count, in_text[0]) or counts_sets or (is_a_set and count != in_text[0]):
            return count * in_text[0], in_text[1]
        # Beside "a set of 2 rails", a quantity of 2 may count either.
        if is_a_set or count not in (in_text[0], said.whole):
            raise _conflict(count, str(in_text[0]))
        return in_text

    def require_pieces(self, words: str) -> None:
        if pack := pack_in(words):
            message = Text("The row says “{words}”. How many do you need in all?", words=pack)
            raise BadCell("quantity-conflict", message)

    def _in_cell(self, row: Row, cell: Value) -> int:
        table = self.context.reading.table
        table.check_unsplit(row, "quantity")
        return cells.quantity(cell, str(table.cell(row, "unit")), self.mark)

    def in_all(self, row: Row, count: int, times: Times, notices: list[Notice]) -> int:
        if row.struck.get(self.context.reading.table.columns.get("quantity", -1)):
            raise BadCell("cell-struck", PARTLY_STRUCK)
        if sets := self.context.sets:
            message = Text(
                "The list speaks of “{sets}”, and of {count} here. How many do you need in all?",
                sets=sets,
                count=count,
            )
            raise BadCell("quantity-for-each", message)
        if times.is_unknown:
            message = Text(
                "The level or quantity in row {row} cannot be read. How many do you need in all?",
                row=str(times.unknown_row),
            )
            raise BadCell("level-unreadable", message)
        if (total := count * times.product) > MOST_QUANTITY:
            raise cells.not_a_quantity(str(total))
        if times.factors:
            message = Text(
                "Multiplied through the assemblies that it is in: {factors} = {total}.",
                factors=" × ".join(map(str, (*times.factors, count))),
                total=total,
            )
            notices.append(warning("quantity-multiplied", "quantity", message))
        return total


def _unnamed(cell: Value, checked: Checked) -> Value:
    """As in "4 sliders". Where one code orders two rails, "2 rails" is no plain quantity."""
    product, nouns = checked.configuration, _NOUNS.get(checked.kind or "")
    is_single = product.rails == 1 if product else checked.kind != "assembly"
    if not (nouns and is_single and isinstance(cell, str) and len(cell) < 40):
        return cell
    return nouns.sub("", cell).strip() or cell


def _wanted(counts: Counts, is_block: bool) -> tuple[int, int | None]:
    numbers = counts.numbers
    if not numbers.is_clear:
        message = Text(
            "The numbers in this row do not add up. Give the number of rails, and of the sliders "
            "on each."
        )
        raise BadCell("numbers-unclear", message)
    if is_block and not counts.rails:
        return numbers.quantity * (numbers.count or 1), None
    return numbers.quantity, numbers.count


def _conflict(count: int, typed: str) -> BadCell:
    message = Text(
        "The quantity is {count}, but the text says {typed}. How many do you need?",
        count=count,
        typed=shown(typed),
    )
    return BadCell("quantity-conflict", message)
