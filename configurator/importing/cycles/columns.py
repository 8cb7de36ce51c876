"""The columns of a trace or of a table of moves, as figures in Railwright's units."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from calculations.notices import Notice, info, warning
from calculations.text import Text
from configurator.importing.cycles.headings import KINDS, factor_of, role_of, unit_words
from configurator.importing.tables.numbers import BadCell, column_mark, read_number, rough_number
from configurator.importing.tables.rows import MOST_TITLE_ROWS, Row, Value, on_row, refusal, shown

_USUAL_UNITS = {(1, 0): "mm", (0, 1): "s", (1, -1): "m/s", (1, -2): "m/s²"}
_UNHEADED = {2: ("time", "position"), 3: ("by_mm", "speed_m_s", "acceleration_m_s2")}
_ACTUAL = re.compile(r"act|ist|feedback|real|mesur|факт", re.IGNORECASE)
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{0,20})?")
_SAMPLE = 2000
_REMEDY = Text("Write it with fewer or more decimals.")


def heading_merit(row: Row) -> int:
    """A row of figures has some too, for a table without a heading."""
    roles = {role_of(cell) for cell in row.cells if isinstance(cell, str) and not _is_figure(cell)}
    figures = sum(map(_is_figure, row.cells))
    known = len(roles & KINDS.keys())
    return 10 * known if known > 1 and not figures else min(figures, 9) * (figures > 1)


def _is_figure(cell: Value) -> bool:
    return rough_number(cell) is not None and not str(cell)[:1].isalpha()


@dataclass
class Columns:
    """`units` are the reader's own, by kind, for columns that name none."""

    rows: list[Row]
    headings: list[str]
    at: dict[str, int]
    units: dict[tuple[int, int], str]
    notices: list[Notice] = field(default_factory=list)

    def words(self, role: str) -> list[str]:
        return [shown(row.at(self.at.get(role))) for row in self.rows]

    def figures(self, role: str, may_be_empty: bool = False) -> list[float]:
        """An empty cell is 0, where it may be empty."""
        if role not in self.at:
            return [0.0] * len(self.rows)
        cells = [row.at(self.at[role]) for row in self.rows]
        some = self.rows[:: len(cells) // _SAMPLE + 1]
        mark = column_mark(row.at(self.at[role]) for row in some) or column_mark(
            row.at(at) for row in some for name, at in self.at.items() if name in KINDS
        )
        other, figures, factor = ",.".replace(mark, "") if mark else ",.", [], None
        for row, cell in zip(self.rows, cells, strict=True):
            # Most traces are plain digits, and long.
            if (
                isinstance(cell, str)
                and _PLAIN.fullmatch(cell)
                and not any(m in cell for m in other)
            ):
                number, unit = float(cell.replace(",", ".")), ""
            elif cell == "" and may_be_empty:
                figures.append(0.0)
                continue
            elif cell == "":
                message = Text(
                    "Column {column} is empty. Fill it in, or delete the row.",
                    column=self._name(role),
                )
                raise refusal("not-a-number", on_row(row.number, message))
            else:
                number, unit = _read(row, cell, mark)
            if unit and role in KINDS:
                figures.append(number * self._known(unit, role))
            else:
                factor = factor or self._factor(role)
                figures.append(number * factor)
        return figures

    def _name(self, role: str) -> str | int:
        return shown(self.headings[self.at[role]]) or self.at[role] + 1

    def _factor(self, role: str) -> float:
        if role not in KINDS:
            return 1
        heading, kind = self.headings[self.at[role]], KINDS[role]
        unit = unit_words(heading, role) or self.units.get(kind)
        if not unit:
            message = Text(
                "Column {column} names no unit, so {unit} is assumed. If that is wrong, put the "
                "unit in its heading.",
                column=self.at[role] + 1,
                unit=(unit := _USUAL_UNITS[kind]),
            )
            self.notices.append(warning("unit-assumed", "file", message))
        return self._known(unit, role)

    def _known(self, unit: str, role: str) -> float:
        if factor := factor_of(unit, role):
            return factor
        message = Text(
            "Column {column}: the unit “{unit}” does not suit it. Convert it, for instance to "
            "{usual}, or delete the column.",
            column=self._name(role),
            unit=shown(unit),
            usual=_USUAL_UNITS[KINDS[role]],
        )
        raise refusal("unit-unknown", message)

    def note_unread(self, read: Collection[str]) -> None:
        """Name the columns that hold figures, and have none of these roles."""
        used = {self.at[role] for role in read if role in self.at}
        unread = [
            shown(heading) or str(n + 1)
            for n, heading in enumerate(self.headings)
            if n not in used and any(_is_figure(row.at(n)) for row in self.rows)
        ]
        if unread:
            message = Text(
                "These columns were not read: {names}. If one matters, head it “Braking”, “Dwell” "
                "or “Times”.",
                names=unread,
            )
            self.notices.append(warning("columns-not-read", "file", message))


def _read(row: Row, cell: Value, mark: str) -> tuple[float, str]:
    # The 2 of m/s² is no digit of the figure.
    figure, squared, _ = (
        re.split(r"(?<=[sс])(\^?[2²]$)|$", cell, maxsplit=1)
        if isinstance(cell, str)
        else (cell, None, "")
    )
    try:
        number, unit = read_number(figure, mark, _REMEDY)
    except BadCell as bad:
        raise refusal(bad.rule, on_row(row.number, bad.message)) from bad
    return float(number), unit + "2" * bool(squared)


def columns_of(rows: Sequence[Row], units: dict[tuple[int, int], str]) -> Columns:
    top = max(range(min(len(rows), MOST_TITLE_ROWS)), key=lambda n: heading_merit(rows[n]))
    if heading_merit(rows[top]) < 10:
        return _without_heading(rows, top, units)
    headings, below = [str(cell) for cell in rows[top].cells], list(rows[top + 1 :])
    if below and not any(map(_is_figure, below[0].cells)):  # The units, in a row of their own.
        second = below.pop(0)
        stated = (str(second.at(n)).strip("[]()") for n in range(len(headings)))
        headings = [
            f"{h} [{unit}]" if unit else h for h, unit in zip(headings, stated, strict=True)
        ]
    columns = Columns(below, headings, {}, units)
    roles = [role_of(heading) for heading in headings]
    for role in dict.fromkeys(role for role in roles if role not in ("", "other")):
        alike = [n for n, each in enumerate(roles) if each == role]
        columns.at[role] = max(alike, key=lambda n: bool(_ACTUAL.search(headings[n])))
        if len(alike) > 1 and role in ("time", "position", "by_mm"):
            message = Text(
                "Of several like columns, “{name}” was read. For another, delete this one.",
                name=shown(headings[columns.at[role]]),
            )
            columns.notices.append(warning("column-chosen", "file", message))
    return columns


def _without_heading(rows: Sequence[Row], top: int, units: dict[tuple[int, int], str]) -> Columns:
    cells = rows[top].cells
    figures = [n for n, cell in enumerate(cells) if _is_figure(cell)]
    if len(figures) not in _UNHEADED:
        raise no_columns()
    at = dict(zip(_UNHEADED[len(figures)], figures, strict=True))
    if words := [n for n, cell in enumerate(cells) if cell and n not in figures]:
        at["name"] = words[0]
    order = Text("There is no heading, so the columns are read as time and position.")
    if len(figures) > 2:
        order = Text(
            "There is no heading, so the columns are read as distance, speed and acceleration."
        )
    notices = [info("heading-missing", "file", order)]
    return Columns(list(rows[top:]), [""] * len(cells), at, units, notices)


def no_columns() -> Exception:
    message = Text(
        "Head the columns of a trace like “Time [s]” and “Position [mm]”, or those of a table of "
        "moves like “Distance [mm]”, “Speed [m/s]” and “Acceleration [m/s²]”."
    )
    return refusal("heading-missing", message)
