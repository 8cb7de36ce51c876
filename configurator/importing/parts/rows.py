"""One row of a parts list, read and checked."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeVar

from calculations.notices import Notice, by_urgency, error, errors_in, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked
from catalog.codes.spelling import LONGEST_CODE
from catalog.codes.suggestions import MOST_SUGGESTIONS
from catalog.configuration import Configuration
from catalog.joints import write_composition
from catalog.spares.prose.beside import NUMBERING, Count, count_after, count_before
from catalog.spares.prose.counts import counts_in
from catalog.spares.prose.subject import is_known, names_another_thing
from catalog.spares.prose.vocabulary import ASSEMBLY, OURS
from configurator.engine.line_request import MOST_LINES, LineRequest
from configurator.importing.parts import cells
from configurator.importing.parts.answers import NO_ANSWER, NO_ANSWERS, Answer, Answers
from configurator.importing.parts.columns import is_own_export
from configurator.importing.parts.context import Context, withdrawal_in
from configurator.importing.parts.entries import Entry, Finder, is_numbered, with_counts
from configurator.importing.parts.guide_rows import GuideReader, Named
from configurator.importing.parts.other_makers import OtherMakers, Spare
from configurator.importing.parts.products import Meant
from configurator.importing.parts.quantities import PARTLY_STRUCK, Quantities, Times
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


@dataclass(frozen=True, slots=True)
class PartRow:
    """`input` is the code as typed, `code` its canonical spelling. A bad row has no request.

    `typed` has the fields of a basket's line, so that a bad row can be corrected there. `key`
    names the sheet, the row and the place in it, whatever the columns are taken for.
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
    key: str = ""
    lone: Configuration | None = None  # A rail, or a slider whose rail the row leaves open.

    @property
    def valid(self) -> bool:
        return self.request is not None


def with_spare(row: PartRow, spare: Spare) -> PartRow:
    noted = (*spare.own, *spare.notices)
    notices = tuple(replace(n, message=on_row(row.row, n.message)) for n in noted)
    codes = (spare.code,) if spare.code else ()
    return replace(row, kind="other-maker", notices=notices, suggestions=codes, spare=spare)


class RowReader:
    def __init__(
        self, finder: Finder, reading: Reading, decimal_mark: str, answers: Answers = NO_ANSWERS
    ) -> None:
        self.finder, self.reading, self.table = finder, reading, reading.table
        self.columns = reading.having("code")[:1] + reading.having("description")
        self.notes = reading.having("note")
        self.mark = decimal_mark or column_mark(
            self.table.cell(r, "quantity") for r in reading.rows
        )
        self.is_numbered = reading.is_prose and is_numbered(reading.rows)
        self.context, self.wrong_codes = Context(reading, finder), 0
        self.other_makers = OtherMakers(finder.catalog)
        self.quantities = Quantities(self.context, self.mark)
        self.guides = GuideReader(self.context, self.quantities, self.other_makers)
        self.answers, self.is_own_export = answers, is_own_export(reading)
        self.sheet = [*reading.sheet_names, reading.sheet.name].index(reading.sheet.name)
        self.assemblies: set[int] = set()  # The rows that have guides under them.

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

    def rows(
        self, row: Row, entries: Sequence[Entry], times: Times, section: int = 0
    ) -> Iterator[PartRow]:
        """`section` is the row of the title or the assembly above it."""
        found = self._named(row, entries)
        for index, read in enumerate(found or [None]):
            key = f"{self.sheet}.{row.number}.{index}"
            answer = self.answers.get(key, NO_ANSWER)
            named = self._retyped(row, read, answer.code) if answer.code else read
            if isinstance(named, Named):
                yield self._guide(row, named, times, answer, section, key)
            elif named:
                around = self._around(row, found, index)
                yield self._product(row, named, times, index == 0, answer, key, around)
            elif other := self._other(row, entries, times, answer, key):
                yield other

    def _around(self, row: Row, found: Sequence[Entry | Named], index: int) -> str:
        """The words that may name a slider's rail. Of several products, each has those after it."""
        own = found[index] if found else None
        if not isinstance(own, Entry) or own.checked.kind != "slider":
            return ""
        rest = str(row.at(own.column))[:1000]
        if len(found) == 1:
            others = [*self._texts(row, but=own.column), *self.context.asides(row)]
            return "; ".join(filter(None, [rest.replace(own.typed, " ", 1).strip(), *others]))
        typed = [each.typed if isinstance(each, Entry) else each.text for each in found]
        for code in typed[: index + 1]:
            rest = rest.partition(code)[2]
        return rest.partition(typed[index + 1])[0] if typed[index + 1 :] else rest

    def _named(self, row: Row, entries: Sequence[Entry]) -> list[Entry | Named]:
        """Our products in the row, and other makers' guides."""
        guides: list[Named] = []
        if self.reading.is_prose and any(entry.checked.valid for entry in entries):
            texts = self.other_makers.guides_in(self._line(row), [e.typed for e in entries])
            guides = [*filter(None, (self.guides.named(row, [text], False) for text in texts))]
            entries = [_apart_from(guides, entry) for entry in entries]
        counted = list(with_counts(entries, self.is_numbered)) if _has_words(entries) else entries
        wanted = [entry for entry in counted if entry.bearing != "other"]
        ours = [e for e in wanted if e is wanted[0] or _adds_a_product(e, wanted[0])]
        if not any(entry.checked.valid for entry in wanted):
            return [*(self.guides_in(row, has_entries=bool(entries)) or ours)]
        return [*ours, *guides]

    def guides_in(self, row: Row, has_entries: bool = False) -> list[Named]:
        """Words alone make a guide only with a figure or a quantity: "Linear guides" is a title."""
        if self.reading.is_prose:
            texts = self.other_makers.guides_in(self._line(row))
            found = [
                self.guides.named(row, [text], not has_entries and counts_in(text).is_stated)
                for text in texts
            ]
            return [named for named in found if named]
        cells = self._texts(row)
        is_listed = self.table.cell(row, "quantity") != "" or re.search("[0-9]", "".join(cells))
        by_words = bool(is_listed) and not has_entries and row.number not in self.assemblies
        return [named] if (named := self.guides.named(row, cells, by_words)) else []

    def _line(self, row: Row) -> str:
        line = NUMBERING.sub("", str(row.at(0))[:1000], count=1)
        return re.sub(r"^[0-9]+\s+", "", line) if self.is_numbered else line

    def _retyped(self, row: Row, old: Entry | Named | None, code: str) -> Entry | Named:
        checked = self.finder.check(code)
        if not checked.valid and (named := self.guides.named(Row(row.number, ()), [code], False)):
            return replace(
                named, counted=self.guides.counts(old) if isinstance(old, Named) else None
            )
        count = old.count if isinstance(old, Entry) else None
        if isinstance(old, Named) and (said := self.guides.counts(old)).is_stated:
            count = Count(str(said.numbers.quantity)) if said.numbers.is_clear else None
        return Entry(self.columns[0] if self.columns else 0, code, checked, count=count)

    def _guide(
        self, row: Row, named: Named, times: Times, answer: Answer, section: int, key: str
    ) -> PartRow:
        quantity, spare = self.guides.read(row, named, times, answer, section)
        label, description = self._label(row)
        if answer.code or self.reading.is_prose:
            label = named.text[:LONGEST_CODE]
        doubts = (replace(notice, severity="warning") for notice in self._marks(row))
        return with_spare(
            PartRow(row.number, label, None, None, quantity, description=description, key=key),
            replace(spare, own=(*spare.own, *doubts)),
        )

    def _label(self, row: Row) -> tuple[str, str]:
        """The row's code cell, or failing that its first text, and its other texts."""
        texts, code = self._texts(row), self.table.cell(row, "code")
        label, *others = texts if isinstance(code, str) and code else [str(code), *texts]
        label = (label or (others.pop(0) if others else ""))[:LONGEST_CODE]
        return label, shown(" ".join(others))

    def _other(
        self, row: Row, entries: Sequence[Entry], times: Times, answer: Answer, key: str
    ) -> PartRow | None:
        texts, cell = self._texts(row), self.table.cell(row, "quantity")
        code = self.table.cell(row, "code")
        if self.reading.is_prose:
            line = NUMBERING.sub("", str(code), count=1)
            marked = count_before(line[:12].rstrip("0123456789")) or count_after(line)
            if not (marked or entries or self._may_hide_a_code(line)):
                return None
            cell = marked.typed if marked else ""
        elif not texts and code == "" and cell == "":
            return None
        if unread := self._unread(row, code, texts, cell):
            return self._product(row, unread, times, True, answer, key)
        quantity: int | None
        try:
            count = cells.quantity(cell, "", self.mark)
            quantity = self.quantities.in_all(row, count, times, [])
        except BadCell:
            quantity = None
        message = Text("This only mentions {codes}.", codes=[entry.typed for entry in entries])
        notices = (info("code-mentioned", "code", on_row(row.number, message)),) if entries else ()
        label, description = self._label(row)
        return PartRow(
            row.number,
            label,
            None,
            None,
            quantity,
            notices,
            kind="foreign",
            description=description,
            key=key,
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

    def _product(
        self,
        row: Row,
        entry: Entry,
        times: Times,
        is_first: bool,
        answer: Answer,
        key: str,
        around: str = "",
    ) -> PartRow:
        table, notices = self.table, list[Notice]()

        def read(name: str, reader: Callable[[Value], T], notice_field: str = "") -> T | None:
            try:
                return reader(table.cell(row, name) if is_first else "")
            except BadCell as bad:
                notices.append(error(bad.rule, notice_field or name, bad.message))
                return None

        quantity = answer.quantity or read(
            "quantity", lambda cell: self._quantity(row, cell, entry, times, notices)
        )
        request = LineRequest(
            entry.typed,
            preload=read("preload", cells.option) or "",
            arrangement=read("arrangement", cells.option) or "",
            pieces_mm=read("pieces", cells.pieces_mm, "pieces_mm") or (),
        )
        notes = "; ".join(filter(None, (str(row.at(at)) for at in self.notes)))
        note = (read("note", lambda _: cells.note(notes)) or "") if notes else ""
        has_length = is_first and entry.checked.kind != "accessory" and not answer.length_mm
        length_mm = (
            read("length", lambda _: self.context.length_mm(row), "code") if has_length else None
        )
        # Each suggestion costs as much as a check, so a list too long to send gets the nearest.
        most = MOST_SUGGESTIONS if self.wrong_codes < MOST_LINES else 1
        others = self._texts(row, but=entry.column) if is_first else []
        asides = self.context.asides(row)
        meant = Meant(self.finder, entry, request, others, most, answer=answer)
        if entry.column >= 0:
            meant.settle(length_mm, asides, answer.end_mm or read("end", cells.end_mm, "end_mm"))
            meant.compare_with(
                [
                    e
                    for text in others
                    if self.finder.is_code(text)
                    for e in self.finder.entries_in(text, 0)
                ]
            )
            # Our own export describes each line by itself.
            meant.seat("" if self.is_own_export else around)
        else:
            meant.checked = entry.checked
        doubts = [*self._marks(row, entry.column)]
        if self.table.encoding_guessed and entry.column >= 0:
            doubts += self._unread_words(row, entry, note)
        if answer.code:
            doubts = [doubt for doubt in doubts if doubt.field != "code"]
        return self._row(row, meant, quantity, note, [*notices, *meant.notices, *doubts], key)

    def _quantity(
        self, row: Row, cell: Value, entry: Entry, times: Times, notices: list[Notice]
    ) -> int:
        others = [] if self.reading.is_prose else self._texts(row, but=entry.column)
        self.quantities.require_pieces("; ".join([entry.before, entry.after, *others]))
        count = self.quantities.of_product(row, cell, entry.count, entry.checked)
        return self.quantities.in_all(row, count, times, notices)

    def _row(
        self,
        row: Row,
        meant: Meant,
        quantity: int | None,
        note: str,
        notices: list[Notice],
        key: str,
    ) -> PartRow:
        entry, checked, request, wanted = meant.entry, meant.checked, meant.request, None
        self.wrong_codes += not checked.valid
        if checked.valid and quantity and not errors_in(notices):
            wanted = replace(request, quantity=quantity, note=note)
        numbered = [replace(n, message=on_row(row.number, n.message)) for n in notices]
        is_whole_cell = entry.column == self.columns[0] and not (
            self.reading.is_prose or meant.answer.code
        )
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
            key=key,
            lone=meant.lone,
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

    def _marks(self, row: Row, column: int = -1) -> Iterator[Notice]:
        """The ways in which a row may have been taken back."""
        if words := withdrawal_in(self.context.asides(row)):
            message = Text(
                "This row is marked “{words}”. Confirm it, or leave it out.", words=words
            )
            yield error("row-withdrawn", "code", message)
        if row.hidden:
            message = Text("This row is hidden in the sheet. Delete it if you do not want it.")
            yield warning("row-hidden", "code", message)
        read = (at for name, at in self.table.columns.items() if name not in ("quantity", "level"))
        if row.struck and not row.struck.keys().isdisjoint((*read, column)):
            yield error("cell-struck", "code", PARTLY_STRUCK)

    def _unread_words(self, row: Row, entry: Entry, note: str) -> Iterator[Notice]:
        """In the right encoding they might be a quantity, a preload, or "for" before the code."""
        unsure = self.reading.unsure_words
        if not all(map(is_known, unsure(f"{entry.before} {entry.after}"))):
            yield error("encoding-guessed", "code", was_read_as(row.at(entry.column)))
        elif found := [c for c in row.cells if any(map(_LIKE_A_PRELOAD.fullmatch, unsure(c)))]:
            yield error("encoding-guessed", "preload", was_read_as(found[0]))
        elif not all(map(is_known, unsure(note))):
            yield warning("encoding-guessed", "note", was_read_as(note))


def _apart_from(guides: Sequence[Named], entry: Entry) -> Entry:
    """Another guide's length and quantity are not this code's."""
    for text in (guide.text for guide in guides):
        before, after = entry.before.rpartition(text)[2], entry.after.partition(text)[0]
        entry = replace(entry, before=before, after=after)
    return entry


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
