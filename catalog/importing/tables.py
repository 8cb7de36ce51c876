"""A file's rows as unsaved records that remember where they came from."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from django.db.models import Model

from catalog.importing.cells import columns_of, is_numeric, read_cell
from catalog.importing.numbers import CellError, Numbers
from catalog.importing.problems import Problem, choose_from
from catalog.importing.sheets import SheetError, read_sheet
from catalog.importing.spec_names import TEXT_SPECS
from catalog.models import Accessory, BallRail, Correction, Option, RollerBody, RollerRail, Spec

M = TypeVar("M", bound=Model, covariant=True)  # noqa: PLC0105
# Columns that a fixture may leave out.
_OPTIONAL: dict[type[Model], tuple[str, ...]] = {
    Accessory: ("c0_axial_n", "torque_nm", "thread", "dimensions_mm"),
    BallRail: ("screw_source",),
    Correction: ("safer", "accessories", "drawn"),
    Option: ("raceways",),
    RollerBody: ("hole_inset_mm",),
    RollerRail: ("screw_source", "torque_source", "joint_source"),
}


class UndecidableError(Exception):
    """A check needs cells that are already reported as bad, so it would only echo that."""


@dataclass
class Row(Generic[M]):
    record: M
    path: Path
    line: int
    cells: dict[str, str]
    numbers: Numbers
    problems: list[Problem]
    bad: set[str] = field(default_factory=set)

    def report(self, column: str, message: str) -> None:
        self.bad.add(column)
        self.problems.append(Problem(self.path, self.line, column, message))

    def check_known(self, column: str, word: str, known: Collection[str], what: str) -> None:
        if word not in known:
            self.report(column, f"'{word}' is not {what}. {choose_from(word, known)}")

    def has(self, *columns: str) -> bool:
        return self.bad.isdisjoint(columns)


@dataclass
class Table(Generic[M]):
    model: type[M]
    path: Path
    problems: list[Problem]
    rows: list[Row[M]] = field(default_factory=list)
    complete: bool = True

    def having(self, *columns: str) -> Iterator[Row[M]]:
        """The rows in which these cells are good."""
        return (row for row in self.rows if row.has(*columns))

    def whole(self, *columns: str) -> list[Row[M]]:
        """Every row, for a check that concludes something from an absence."""
        if not self.complete or not all(row.has(*columns) for row in self.rows):
            raise UndecidableError
        return self.rows

    def values(self, column: str) -> set[str]:
        return {
            str(getattr(row.record, column)) if row.has(column) else row.cells[column]
            for row in self.whole()
        }

    def report(self, message: str, column: str = "") -> None:
        self.problems.append(Problem(self.path, 0, column, message))

    def refuse(self, path: Path, line: int, column: str, message: str) -> None:
        """Report a fault that keeps rows from being read at all."""
        self.complete = False
        self.problems.append(Problem(path, line, column, message))

    def read(self, path: Path, data: bytes) -> None:
        try:
            delimiter, lines = read_sheet(data)
        except SheetError as error:
            self.refuse(path, error.line, "", str(error))
            return
        first, header = lines[0] if lines else (1, [])
        header = [name.lower().replace(" ", "_") for name in header]
        if self._accepts_header(path, first, header):
            self._read_rows(path, header, lines[1:], delimiter)

    def _accepts_header(self, path: Path, line: int, header: list[str]) -> bool:
        """Report what is wrong with the header; true if the rows can be read all the same."""
        columns = columns_of(self.model)
        if not columns.keys() & header:
            self.refuse(path, line, "", f"The header is missing. Start with: {','.join(columns)}")
            return False
        for name in set(header) - {"", *columns}:
            message = f"There is no such column. {choose_from(name, columns.keys() - header)}"
            self.problems.append(Problem(path, line, name, message))
        counts, accepted = Counter(header), {*header, *_OPTIONAL.get(self.model, ())}
        wrong = [name for name in columns if counts[name] > 1 or name not in accepted]
        for name in wrong:
            fault = "repeated. Keep one." if counts[name] else "missing. Add it to the header."
            self.refuse(path, line, name, f"The column is {fault}")
        return not wrong

    def _read_rows(
        self, path: Path, header: list[str], lines: list[tuple[int, list[str]]], delimiter: str
    ) -> None:
        left_out = dict.fromkeys(_OPTIONAL.get(self.model, ()), "")
        rows = {
            line: left_out | dict(zip(header, cells, strict=True))
            for line, cells in lines
            if self._accepts_shape(path, line, header, cells)
        }
        numeric = [name for name, column in columns_of(self.model).items() if is_numeric(column)]
        numbers = Numbers.of_file(
            (row[name] for row in rows.values() for name in numeric), delimiter
        )
        for line, cells in rows.items():
            row = Row(self.model(), path, line, cells, numbers, self.problems)
            _fill(row)
            self.rows.append(row)

    def _accepts_shape(self, path: Path, line: int, header: list[str], cells: list[str]) -> bool:
        if len(cells) != len(header):
            fault = f"The row has {len(cells)} cells and the header {len(header)}."
        elif any(cell and not name for name, cell in zip(header, cells, strict=True)):
            fault = "The row has a cell under no heading."
        else:
            return True
        remedy = "Give one cell per column, and quote any cell that holds a comma."
        self.refuse(path, line, "", f"{fault} {remedy}")
        return False


def _fill(row: Row[Model]) -> None:
    for column, model_field in columns_of(type(row.record)).items():
        target = model_field
        if column == "value" and isinstance(row.record, Spec) and row.cells["name"] in TEXT_SPECS:
            target = Spec._meta.get_field("text") if row.cells[column] else model_field
        try:
            value = read_cell(target, row.cells[column], row.numbers)
        except CellError as error:
            row.report(column, str(error))
        else:
            if not target.is_relation:  # linked once every table is read
                setattr(row.record, target.name, value)
