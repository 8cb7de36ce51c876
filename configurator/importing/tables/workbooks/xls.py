"""XLS files, through xlrd, which also tells what is struck through, hidden or indented."""

import io
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import xlrd

from configurator.importing.tables.rows import Budget, Row, Sheet, check_place
from configurator.importing.tables.workbooks.cells import (
    ERROR,
    PLAIN,
    Look,
    date_cell,
    row_of,
    struck_share,
)

_FIRST_OWN_FORMAT = 164


def sheets_of(content: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    budget, sheets = Budget(), []
    budget.spend_sheets(book.nsheets)
    styles = [_look(book, style) for style in book.xf_list]
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        if not sheet.visibility:
            sheets.append(Sheet(sheet.name, list(_rows(sheet, styles, budget))))
        book.unload_sheet(index)
    return sheets


def _look(book: Any, style: Any) -> Look:
    is_own = style.format_key >= _FIRST_OWN_FORMAT and style.format_key in book.format_map
    look = Look(
        book.format_map[style.format_key].format_str if is_own else "",
        book.font_list[style.font_index].struck_out,
        style.alignment.indent_level,
    )
    return PLAIN if look == PLAIN else look


def _rows(sheet: Any, styles: list[Look], budget: Budget) -> Iterator[Row]:
    """Counted before any is made, so that a file past a limit is refused at once."""
    filled = []
    for index in range(sheet.nrows):
        values = sheet.row_values(index)
        if count := len(values) - values.count(""):
            filled.append(index)
            check_place(index + 1, len(values), len(filled), len(values))
            budget.spend_rows(1, len(values))
            budget.spend(count, sum(len(value) for value in values if isinstance(value, str)))
    for index in filled:
        values, looks = sheet.row_values(index), {}
        for at, kind in enumerate(sheet.row_types(index)):
            if values[at] != "":
                values[at] = _stored(kind, values[at])
                if (look := _look_at(sheet, index, at, styles)) is not PLAIN:
                    looks[at] = look
        info = sheet.rowinfo_map.get(index)
        hidden, outline = (bool(info.hidden), info.outline_level) if info else (False, 0)
        if row := row_of(index + 1, values, looks, hidden, outline):
            yield row


def _stored(kind: int, value: Any) -> object:
    if kind == xlrd.XL_CELL_DATE:
        return date_cell(value)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(value)
    return ERROR if kind == xlrd.XL_CELL_ERROR else value


def _look_at(sheet: Any, row: int, column: int, styles: list[Look]) -> Look:
    look: Look = styles[sheet.cell_xf_index(row, column)]
    if not (changes := sheet.rich_text_runlist_map.get((row, column))):
        return look
    fonts, end = sheet.book.font_list, len(sheet.cell_value(row, column))
    marks = [(0, look.struck), *((at, fonts[font].struck_out) for at, font in changes), (end, 0)]
    runs = ((stop - start, bool(struck)) for (start, struck), (stop, _) in pairwise(marks))
    return replace(look, struck=struck_share(runs))
