"""A customer's parts list, each row checked by itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice

from calculations.notices import warning
from calculations.text import Text
from catalog.configuration import Configuration
from catalog.snapshot import Catalog
from configurator.importing.parts.answers import NO_ANSWERS, Answers
from configurator.importing.parts.columns import LAYOUT, is_own_export, reading_of
from configurator.importing.parts.effort import check_crowding, too_many_codes
from configurator.importing.parts.entries import Entry, Finder
from configurator.importing.parts.levels import UNKNOWN, is_indented, parents_of
from configurator.importing.parts.listed_rails import with_listed_rails
from configurator.importing.parts.quantities import Times
from configurator.importing.parts.rows import PartRow, RowReader, T, with_spare
from configurator.importing.tables.choices import NO_CHOICES, Choices
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import (
    MOST_ROWS,
    Row,
    on_row,
    refusal,
    shown,
    too_many_rows,
)
from configurator.importing.tables.sheets import read_sheets

__all__ = ["PartRow", "PartsList", "T", "read_parts", "read_parts_list"]


@dataclass(frozen=True, slots=True)
class PartsList:
    """`reading.notices` tell of rows that were left out. `has_levels` if they change a quantity."""

    reading: Reading
    rows: list[PartRow]
    has_levels: bool = False

    @property
    def ours(self) -> list[PartRow]:
        return [row for row in self.rows if row.kind == "product"]

    @property
    def other_makers(self) -> list[PartRow]:
        return [row for row in self.rows if row.kind == "other-maker"]


def read_parts(catalog: Catalog, content: bytes | str) -> list[PartRow]:
    """`content` is a file, or pasted text. Raises UnreadableFile, also with a question."""
    parts = read_parts_list(catalog, content)
    parts.reading.require_settled()
    return parts.rows


def read_parts_list(
    catalog: Catalog,
    content: bytes | str,
    choices: Choices = NO_CHOICES,
    answers: Answers = NO_ANSWERS,
) -> PartsList:
    """Raises UnreadableFile if none of it can be read."""
    finder = Finder(catalog)
    sheets = read_sheets(content, LAYOUT.merit)
    check_crowding(catalog, sheets)
    reading = reading_of(sheets, cache(finder.names_a_guide), choices)
    tree = _Tree(RowReader(finder, reading, choices.decimal_mark, answers), choices.multiply)
    rows = list(islice(tree.rows(), MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise too_many_rows() if len(reading.rows) > MOST_ROWS else too_many_codes(rows[-1].row)
    rows = with_listed_rails(rows)
    spares = ((at, row.quantity, row.spare) for at, row in enumerate(rows) if row.spare)
    for at, spare in tree.reader.other_makers.paired(spares).items():
        rows[at] = with_spare(rows[at], spare)
    if not (rows or reading.questions or reading.notices or choices.sheet or choices.columns):
        message = Text("The list has no lines. Put a code and a quantity in each row.")
        raise refusal("heading-missing" if reading.is_prose else "file-empty", message)
    return PartsList(reading, rows, tree.has_levels and not tree.reader.context.has_totals)


class _Tree:
    """The rows under their assemblies."""

    def __init__(self, reader: RowReader, multiply: bool) -> None:
        self.reader, self.reading, self.multiply = reader, reader.reading, multiply
        self.multiply &= not reader.context.has_totals
        rows = self.reading.rows
        self.entries = [reader.entries(row) for row in rows]
        self.parents = parents_of(self.reading)
        self.times: dict[int, Times] = {}
        self.gone: set[int] = set()
        self.has_levels = False
        self._sort_out_assemblies()

    def _sort_out_assemblies(self) -> None:
        """An assembly may be named after the guide in it."""
        code = self.reading.having("code")
        for index in reversed(range(len(self.parents))):
            parent = self.parents[index]
            if parent is None or parent == UNKNOWN:
                continue
            self.reader.finder.deadline.check()
            if self.entries[index] or self.reader.guides_in(self.reading.rows[index]):
                self.reader.assemblies.add(self.reading.rows[parent].number)
            if not (above := self.entries[parent]):
                continue
            is_ordered = above[0].checked.valid and above[0].column in code
            if is_indented(self.reading) and is_ordered:
                self.parents[index] = self.parents[parent]
            elif self.entries[index] and not is_ordered:
                self.entries[parent] = []

    def rows(self) -> Iterator[PartRow]:
        own, quoted = is_own_export(self.reading), self.reader.context.quoted
        title = 0
        for index, row in enumerate(self.reading.rows):
            self.reader.finder.deadline.check()
            entries, times, parent = self.entries[index], self._times(index), self.parents[index]
            if reason := self._why_left_out(index, row, times, quoted):
                if names := [e.typed for e in entries] or [
                    g.text for g in self.reader.guides_in(row)
                ]:
                    message = on_row(row.number, reason[1](shown(names[0])))
                    self.reading.notices.append(warning(reason[0], "code", message))
                continue
            has_quantity = self.reading.table.cell(row, "quantity") != ""
            # Our own export lists the parts of a line under it, without a code or a quantity.
            if own and not (entries or has_quantity):
                continue
            section = (
                title if parent is None or parent == UNKNOWN else self.reading.rows[parent].number
            )
            found = [*self.reader.rows(row, entries, times if self.multiply else Times(), section)]
            if any(each.kind != "foreign" for each in found):
                self.has_levels |= times.is_unknown or times.product != 1
            elif not (has_quantity or any(each.quantity for each in found)):
                title = row.number
            yield from found

    def _times(self, index: int) -> Times:
        parent = self.parents[index]
        if parent is None or parent == UNKNOWN:
            return Times(unknown_row=0 if parent is None else self.reading.rows[index].number)
        if is_indented(self.reading) and not self.reader.may_be_an_assembly(
            self.reading.rows[parent], self.reading.rows[index]
        ):
            return Times(unknown_row=self.reading.rows[index].number)
        if parent not in self.times:
            self.times[parent] = self.reader.times_in(
                self.reading.rows[parent], self._times(parent)
            )
        return self.times[parent]

    def _why_left_out(
        self, index: int, row: Row, times: Times, quoted: set[int]
    ) -> tuple[str, Callable[[str], Text]] | None:
        """The rule, and its message about the words that the row names."""
        entries, parent = self.entries[index], self.parents[index]
        if self.reader.is_struck(row, entries) or parent in self.gone:
            self.gone.add(index)
            return "row-struck", lambda words: Text(
                "“{words}” is struck through, and was left out.", words=words
            )
        if row.number in quoted:
            return "row-quoted", lambda words: Text(
                "“{words}” is quoted from an earlier mail, and was left out.", words=words
            )
        if self.reader.context.is_to_order and str(self.reading.table.cell(row, "quantity")) == "0":
            return "row-skipped", lambda words: Text(
                "“{words}” was left out, as none is to be ordered.", words=words
            )
        if self.multiply and times.product == 0:
            return "row-skipped", lambda words: Text(
                "“{words}” was left out, as its assembly is wanted 0 times.", words=words
            )
        if parent not in (None, UNKNOWN) and _is_part_of(entries, self.entries[parent or 0]):
            return "row-included", lambda words: Text(
                "“{words}” is part of the guide above it, and was left out.", words=words
            )
        return None


def _is_part_of(entries: list[Entry], above: list[Entry]) -> bool:
    """CAD lists an assembly's own rail and sliders under it."""
    whole: Configuration | None = above[0].checked.configuration if above else None
    draft = entries[0].checked.draft if entries else None
    if not (whole and whole.kind == "assembly" and whole.rail and whole.slider and draft):
        return False
    if draft.kind == "rail":
        return draft.rail == whole.rail.code and draft.length_mm in (
            None,
            whole.length_mm,
            *whole.pieces_mm,
        )
    return draft.kind == "slider" and draft.slider == whole.slider.model
