"""A correction quotes the print exactly and never raises a rating."""

import re
from dataclasses import astuple
from typing import Any

from django.db.models import Field

from catalog.importing.cells import columns_of, read_cell
from catalog.importing.checks.constraints import breaches
from catalog.importing.folders import Folder
from catalog.importing.numbers import CellError
from catalog.importing.tables import Row
from catalog.models import BallBlock, Correction, RollerSlider
from catalog.models.corrections import UNPUBLISHED

Slider = RollerSlider | BallBlock

# These tie a slider to other tables, which are checked against the print.
_FIXED = {"model", "series", "size", "body", "rail_family", "source"}


def check_corrections(folder: Folder) -> None:
    sliders = {row.cells["model"]: row for row in folder.sliders.whole()}
    columns = {k: v for k, v in columns_of(folder.sliders.model).items() if k not in _FIXED}
    corrected: dict[tuple[str, str], int] = {}
    for row in folder[Correction].rows:
        names, field = row.record.models.split(), row.record.field
        for name in names:
            row.check_known("models", name, sliders, f"in {folder.sliders.path.name}")
        if field:
            row.check_known("field", field, columns, "a slider column that can be corrected")
            _check_once(row, corrected)
        named = [sliders[n].record for n in names if n in sliders and not sliders[n].bad]
        if field in columns:
            _check_change(row, columns[field], named)
        if row.record.safer:
            _check_doubt(row, named)


def _check_doubt(row: Row[Correction], sliders: list[Slider]) -> None:
    if not row.record.models:
        row.report("models", "No slider is named. List those whose rating is doubted.")
    for name, cell in row.record.safer_cells.items():
        if not re.fullmatch(r"[0-9]+([.,][0-9]+)?", cell) or not float(cell.replace(",", ".")):
            row.report("safer", f"'{name}={cell}' has no figure above 0. Write it like c0=33.3.")
            return
    for slider in sliders:
        for name in row.record.safer_cells:
            one = Correction(safer=f"{name}={row.record.safer_cells[name]}")
            is_figure = isinstance(getattr(slider, name, None), float)
            if not is_figure or not _is_lower(one.with_safer_figures(slider), slider):
                row.report(
                    "safer", f"{name} lowers no rating of {slider.model}. Name one, and go lower."
                )


def _is_lower(changed: Slider, printed: Slider) -> bool:
    pairs = zip(astuple(changed.ratings), astuple(printed.ratings), strict=True)
    return any((after or 0) < (before or 0) for after, before in pairs)


def _check_once(row: Row[Correction], corrected: dict[tuple[str, str], int]) -> None:
    if not row.record.models:
        row.report("models", "No slider is named. List some, or empty `field` to make it a note.")
    for name in row.record.models.split():
        if (line := corrected.setdefault((name, row.record.field), row.line)) != row.line:
            row.report("models", f"Line {line} corrects this cell of {name} too. Keep one.")


def _check_change(row: Row[Correction], column: "Field[Any, Any]", sliders: list[Slider]) -> None:
    printed, used = _read(row, "printed", column), _read(row, "used", column)
    if not row.record.used:
        row.report("used", f"The cell is empty. Give the value to use, or '{UNPUBLISHED}'.")
    if not row.has("printed", "used"):
        return
    if row.record.used != UNPUBLISHED:
        row.record.used = _show(used)
    for slider in sliders:
        if (cell := getattr(slider, column.name)) != printed:
            row.report(
                "printed",
                f"{slider.model} has {_show(cell)} in {column.name}. Keep the printed value in "
                "its table and repeat it here.",
            )
        else:
            _check_result(row, slider)


def _read(row: Row[Correction], name: str, column: "Field[Any, Any]") -> object:
    cell = row.cells[name]
    if cell == UNPUBLISHED and not column.blank:
        row.report(name, f"A slider cannot do without {column.name}. Give a value.")
        return None
    try:
        return read_cell(column, "" if cell == UNPUBLISHED else cell, row.numbers)
    except CellError as error:
        row.report(name, str(error))
        return None


def _show(value: object) -> str:
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    return str(value) if value not in (None, "") else UNPUBLISHED


def _check_result(row: Row[Correction], slider: Slider) -> None:
    corrected = row.record.applied_to(slider)
    if breach := next(breaches(corrected, set()), None):
        row.report("used", breach[1])
        return
    if _is_lower(slider, corrected):
        row.report(
            "used",
            f"This raises a rating of {slider.model}. Keep the printed value, and empty `field` "
            "to make it a note.",
        )
