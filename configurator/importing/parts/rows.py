"""One row of a parts list, read and checked."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal, TypeVar

from calculations.notices import Notice, by_urgency, error, errors_in, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked
from catalog.codes.spelling import LONGEST_CODE
from catalog.codes.suggestions import MOST_SUGGESTIONS
from catalog.configuration import LONGEST_RAIL_MM
from catalog.joints import write_composition
from catalog.spares.candidates import round_shaft
from catalog.spares.enquiry import Enquiry
from catalog.spares.prose.beside import NUMBERING, Count, count_after, count_before
from catalog.spares.prose.lengths import end_distances_mm
from catalog.spares.prose.subject import is_known, names_another_thing
from catalog.spares.prose.vocabulary import ASSEMBLY, OURS
from configurator.engine.line_request import MOST_LINES, MOST_QUANTITY, LineRequest
from configurator.importing.parts import cells
from configurator.importing.parts.context import Context, withdrawal_in
from configurator.importing.parts.entries import Entry, Finder, is_numbered, with_counts
from configurator.importing.parts.other_makers import OtherMakers, Spare
from configurator.importing.parts.products import Meant
from configurator.importing.tables.columns import Reading, was_read_as
from configurator.importing.tables.numbers import BadCell, column_mark, usable
from configurator.importing.tables.rows import Row, Value, on_row, shown
from configurator.importing.tables.words import fold

T = TypeVar("T")
Kind = Literal["product", "other-maker", "foreign"]
_DEEPEST = 30
# What is left of a code or a preload whose Cyrillic look-alikes or dashes were misread.
_LIKE_A_CODE = re.compile(r"(?=.{4})[^a-z]*[0-9]{2}[^a-z]*|[A-Z].|.[A-Z]")
_LIKE_A_PRELOAD = re.compile(r"\(?[^0-9][12][).,;]?")
_PARTLY_STRUCK = Text("A part of this row is struck through. Confirm what is meant.")


@dataclass(frozen=True, slots=True)
class PartRow:
    """`input` is the code as typed, `code` its canonical spelling. A bad row has no request.

    `typed` has the fields of a basket's line, so that a bad row can be corrected there.
    """

    row: int
    input: str
    request: LineRequest | None
    code: str | None
    quantity: int | None
    notices: tuple[Notice, ...] = ()
    suggestions: tuple[str, ...] = ()
    order_code: str | None = None
    kind: Kind = "product"
    description: str = ""
    typed: Mapping[str, str] = field(default_factory=dict)
    spare: Spare | None = None

    @property
    def valid(self) -> bool:
        return self.request is not None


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


def with_spare(row: PartRow, spare: Spare) -> PartRow:
    notices = tuple(replace(n, message=on_row(row.row, n.message)) for n in spare.notices)
    codes = (spare.code,) if spare.code else ()
    return replace(row, kind="other-maker", notices=notices, suggestions=codes, spare=spare)


class RowReader:
    def __init__(self, finder: Finder, reading: Reading, decimal_mark: str) -> None:
        self.finder, self.reading, self.table = finder, reading, reading.table
        self.columns = reading.having("code")[:1] + reading.having("description")
        self.notes = reading.having("note")
        self.mark = decimal_mark or column_mark(
            self.table.cell(r, "quantity") for r in reading.rows
        )
        self.is_numbered = reading.is_prose and is_numbered(reading.rows)
        self.context, self.wrong_codes = Context(reading, finder), 0
        self.other_makers = OtherMakers(finder.catalog)

    def entries(self, row: Row) -> list[Entry]:
        """A code that stands only in a note, or beside a screw's name, must be confirmed."""
        columns = self.columns
        if sum(cell != "" for cell in row.cells) == 1:
            columns = [*columns, *(at for at, cell in enumerate(row.cells) if cell != "")]
        if not columns:
            return []
        found = self.finder.entries(self.reading, row, [*columns, *self.notes])
        if not found and OURS.search(fold(" ".join(self._texts(row)))):
            found = self.finder.entries(self.reading, row, [columns[0], *self.context.side_columns])
        if not found or found[0].column == columns[0]:
            return found
        others = self._texts(row, but=found[0].column)
        if found[0].column in columns and not names_another_thing(";".join(others)):
            return found
        is_other = found[0].column not in columns and names_another_thing(";".join(others))
        sure = [entry for entry in found if entry.checked.valid or entry.column in columns]
        return [
            replace(e, bearing="other" if is_other or e.bearing == "other" else "doubtful")
            for e in sure
        ]

    def _texts(self, row: Row, but: int = -1) -> list[str]:
        found = (row.at(at) for at in self.columns if at != but)
        return [cell[:1000] for cell in found if isinstance(cell, str) and cell]

    def may_be_an_assembly(self, above: Row, row: Row) -> bool:
        """For a row that is only set in or grouped. A group's own row may as well be below it."""
        texts = self._texts(above)
        if str(self.table.cell(above, "quantity")) == "":
            return True
        is_named = bool(ASSEMBLY.search(fold(" ".join(texts))))
        return is_named or not (row.outline or names_another_thing(";".join(texts)))

    def is_struck(self, row: Row, entries: Sequence[Entry]) -> bool:
        if not row.struck:
            return False
        named = [entries[0].column] if entries else [at for at in self.columns if row.at(at) != ""]
        return any(row.struck.get(at, 0) > 0.9 for at in named[:1])

    def times_in(self, assembly: Row, above: Times) -> Times:
        """A row without a quantity is a section's title."""
        cell = self.table.cell(assembly, "quantity")
        if cell == "" or above.is_unknown:
            return above
        try:
            count = cells.quantity(cell, "", self.mark, of_anything=True)
        except BadCell:
            return Times(unknown_row=assembly.number)
        return Times((*above.factors, count)[-_DEEPEST:]) if count != 1 else above

    def rows(self, row: Row, entries: Sequence[Entry], times: Times) -> Iterator[PartRow]:
        counted = list(with_counts(entries, self.is_numbered)) if _has_words(entries) else entries
        wanted = [entry for entry in counted if entry.bearing != "other"]
        marking = "" if any(e.checked.valid for e in wanted) else self._marking(row)
        if marking and (other := self._other(row, (), times, is_a_guide=True)):
            yield self._with_spare(row, other, marking)
            return
        for entry in wanted:
            if entry is wanted[0] or _adds_a_product(entry, wanted[0]):
                yield self._product(row, entry, times, is_first=entry is wanted[0])
        if not wanted and (other := self._other(row, entries, times)):
            yield other

    def _marking(self, row: Row) -> str:
        texts = self._texts(row)
        is_named = any(map(self.finder.names_a_guide, texts)) or any(map(round_shaft, texts))
        return self.other_makers.text_in(texts) if is_named else ""

    def _with_spare(self, row: Row, other: PartRow, marking: str) -> PartRow:
        table = self.table
        try:
            length_mm = self._length_mm(table.cell(row, "length"), None)
            end_mm, preload = (
                cells.end_mm(table.cell(row, "end")),
                cells.option(table.cell(row, "preload")),
            )
        except BadCell as bad:
            return with_spare(
                other, Spare(Enquiry(marking), (warning(bad.rule, "code", bad.message),))
            )
        ends_mm = [end_mm] if end_mm else end_distances_mm([marking, *self.context.asides(row)])
        enquiry = Enquiry(
            marking,
            length_mm=round(length_mm) if length_mm and 1 <= length_mm <= LONGEST_RAIL_MM else None,
            end_mm=ends_mm[0] if ends_mm else None,
            preload=preload,
        )
        spare = self.other_makers.spare(enquiry)
        if spare.said == 1:
            return with_spare(other, spare)
        if self.reading.is_prose or other.quantity in (None, 1, spare.said):
            return with_spare(replace(other, quantity=spare.said), spare)
        message = Text(
            "The quantity is {count}, but the text says {typed}. How many do you need?",
            count=other.quantity,
            typed=str(spare.said),
        )
        asked = warning("quantity-conflict", "quantity", message)
        return with_spare(
            replace(other, quantity=None), replace(spare, notices=(asked, *spare.notices))
        )

    def _other(
        self, row: Row, entries: Sequence[Entry], times: Times, is_a_guide: bool = False
    ) -> PartRow | None:
        texts, cell = self._texts(row), self.table.cell(row, "quantity")
        code = self.table.cell(row, "code")
        if self.reading.is_prose:
            line = NUMBERING.sub("", str(code), count=1)
            marked = count_before(line[:12].rstrip("0123456789")) or count_after(line)
            if not (marked or entries or is_a_guide or self._may_hide_a_code(line)):
                return None
            cell = marked.typed if marked else ""
        elif not texts and code == "" and cell == "":
            return None
        if not is_a_guide and (unread := self._unread(row, code, texts, cell)):
            return self._product(row, unread, times, is_first=True)
        quantity: int | None
        try:
            quantity = cells.quantity(cell, "", self.mark) * times.product
            if is_a_guide and (times.is_unknown or self.context.sets):
                quantity = None
        except BadCell:
            quantity = None
        message = Text("This only mentions {codes}.", codes=[entry.typed for entry in entries])
        notices = (info("code-mentioned", "code", on_row(row.number, message)),) if entries else ()
        label, *others = texts if isinstance(code, str) and code else [str(code), *texts]
        label = (label or (others.pop(0) if others else ""))[:LONGEST_CODE]
        return PartRow(
            row.number,
            label,
            None,
            None,
            quantity,
            notices,
            kind="foreign",
            description=shown(" ".join(others)),
        )

    def _unread(self, row: Row, code: Value, texts: Sequence[str], count: Value) -> Entry | None:
        """A row that may well be ours, although it has no code."""
        try:
            usable(code)
            if hiding := next(filter(self._may_hide_a_code, texts), ""):
                raise BadCell("encoding-guessed", was_read_as(hiding))
            if count != "" and self.finder.names_a_maker(texts):
                message = Text(
                    "“{words}” names one of our makers, but no order code. Give its code.",
                    words=shown(" ".join(texts)),
                )
                raise BadCell("code-missing", message)
            if code == "" and not texts and not self.reading.ignored:
                raise BadCell("code-missing", Text("Enter an order code."))
        except BadCell as bad:
            refused = Checked(None, (error(bad.rule, "code", on_row(row.number, bad.message)),))
            counted = Count(str(count)) if self.reading.is_prose else None
            return Entry(-1, str(code), refused, count=counted)
        return None

    def _may_hide_a_code(self, text: str) -> bool:
        words = self.reading.unsure_words(text)
        is_like = any(_LIKE_A_CODE.fullmatch(w) or _LIKE_A_PRELOAD.fullmatch(w) for w in words)
        return is_like and not names_another_thing(text)

    def _product(self, row: Row, entry: Entry, times: Times, is_first: bool) -> PartRow:
        table, notices = self.table, list[Notice]()

        def read(name: str, reader: Callable[[Value], T], notice_field: str = "") -> T | None:
            try:
                return reader(table.cell(row, name) if is_first else "")
            except BadCell as bad:
                notices.append(error(bad.rule, notice_field or name, bad.message))
                return None

        quantity = read("quantity", lambda cell: self._quantity(row, cell, entry, times, notices))
        request = LineRequest(
            entry.typed,
            preload=read("preload", cells.option) or "",
            arrangement=read("arrangement", cells.option) or "",
            pieces_mm=read("pieces", cells.pieces_mm, "pieces_mm") or (),
        )
        notes = "; ".join(filter(None, (str(row.at(at)) for at in self.notes)))
        note = (read("note", lambda _: cells.note(notes)) or "") if notes else ""
        length_mm = read("length", lambda cell: self._length_mm(cell, entry), "code")
        # Each suggestion costs as much as a check, so a list too long to send gets the nearest.
        most = MOST_SUGGESTIONS if self.wrong_codes < MOST_LINES else 1
        others = self._texts(row, but=entry.column) if is_first else []
        asides = self.context.asides(row)
        meant = Meant(self.finder, entry, request, others, most)
        if entry.column >= 0:
            meant.settle(length_mm, asides, read("end", cells.end_mm, "end_mm"))
            meant.compare_with(
                [
                    e
                    for text in others
                    if self.finder.is_code(text)
                    for e in self.finder.entries_in(text, 0)
                ]
            )
        else:
            meant.checked = entry.checked
        if words := withdrawal_in(asides):
            message = Text(
                "This row is marked “{words}”. Confirm it, or leave it out.", words=words
            )
            notices.append(error("row-withdrawn", "code", message))
        notices += [*meant.notices, *self._doubts(row, entry, note)]
        return self._row(row, meant, quantity, note, notices)

    def _row(
        self, row: Row, meant: Meant, quantity: int | None, note: str, notices: list[Notice]
    ) -> PartRow:
        entry, checked, request, wanted = meant.entry, meant.checked, meant.request, None
        self.wrong_codes += not checked.valid
        if checked.valid and quantity and not errors_in(notices):
            wanted = replace(request, quantity=quantity, note=note)
        numbered = [replace(n, message=on_row(row.number, n.message)) for n in notices]
        is_whole_cell = entry.column == self.columns[0] and not self.reading.is_prose
        suggestions = meant.suggestions or checked.suggestions
        if checked.valid and any(n.field == "code" for n in errors_in(notices)):
            suggestions = suggestions or (request.code,)
        return PartRow(
            row.number,
            str(row.at(entry.column) if is_whole_cell else entry.typed)[:LONGEST_CODE],
            wanted,
            checked.code,
            quantity,
            by_urgency([*numbered, *checked.notices]) if notices else checked.notices,
            suggestions,
            write_order_code(checked.configuration) if checked.configuration else None,
            description=shown(" ".join(meant.descriptions)),
            typed={
                "code": request.code,
                "quantity": str(quantity or _to_retype(self.table.cell(row, "quantity"))),
                "preload": request.preload,
                "arrangement": request.arrangement,
                "pieces": write_composition(request.pieces_mm)
                or str(self.table.cell(row, "pieces")).strip("-–—"),
                "note": note or str(self.table.cell(row, "note")),
            },
        )

    def _length_mm(self, cell: Value, entry: Entry | None) -> Decimal | None:
        if cell == "" or (entry and entry.checked.kind == "accessory"):
            return None
        return cells.length_mm(cell, self.reading.title(self.table.columns["length"]))

    def _quantity(
        self, row: Row, cell: Value, entry: Entry, times: Times, notices: list[Notice]
    ) -> int:
        table, typed = self.table, entry.count
        if cell == "" and typed:
            count = cells.quantity(typed.typed, "", self.mark)
        else:
            table.check_unsplit(row, "quantity")
            count = cells.quantity(cell, str(table.cell(row, "unit")), self.mark)
            if typed and not typed.is_bare and typed.typed != str(count):
                message = Text(
                    "The quantity is {count}, but the text says {typed}. How many do you need?",
                    count=count,
                    typed=shown(typed.typed),
                )
                raise BadCell("quantity-conflict", message)
        if row.struck.get(table.columns.get("quantity", -1)):
            raise BadCell("cell-struck", _PARTLY_STRUCK)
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

    def _doubts(self, row: Row, entry: Entry, note: str) -> Iterator[Notice]:
        if row.hidden:
            message = Text("This row is hidden in the sheet. Delete it if you do not want it.")
            yield warning("row-hidden", "code", message)
        if (
            any(
                at in row.struck
                for name, at in self.table.columns.items()
                if name not in ("quantity", "level")
            )
            or entry.column in row.struck
        ):
            yield error("cell-struck", "code", _PARTLY_STRUCK)
        if self.table.encoding_guessed and entry.column >= 0:
            yield from self._unread_words(row, entry, note)

    def _unread_words(self, row: Row, entry: Entry, note: str) -> Iterator[Notice]:
        """In the right encoding they might be a quantity, a preload, or "for" before the code."""
        unsure = self.reading.unsure_words
        if not all(map(is_known, unsure(f"{entry.before} {entry.after}"))):
            yield error("encoding-guessed", "code", was_read_as(row.at(entry.column)))
        elif found := [c for c in row.cells if any(map(_LIKE_A_PRELOAD.fullmatch, unsure(c)))]:
            yield error("encoding-guessed", "preload", was_read_as(found[0]))
        elif not all(map(is_known, unsure(note))):
            yield warning("encoding-guessed", "note", was_read_as(note))


def _has_words(entries: Sequence[Entry]) -> bool:
    return any(entry.before or entry.after for entry in entries)


def _adds_a_product(entry: Entry, first: Entry) -> bool:
    """A further code in one text, unless it only says what the first is for."""
    is_new = entry.checked.code is None or entry.checked.code != first.checked.code
    is_whole = entry.checked.valid or any(
        n.rule != "length-missing" for n in errors_in(entry.checked.notices)
    )
    return bool(entry.count) or (is_new and is_whole and entry.bearing == "meant")


def _to_retype(cell: Value) -> str:
    """A quantity that was refused, such as 4 in a column of metres, must be typed again."""
    return "" if str(cell).strip().isdigit() else str(cell)
