import csv
import io
from decimal import Decimal

import openpyxl
import pytest

from configurator.documents.spreadsheets.writing import csv_bytes, xlsx_bytes

FORMULAS = ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1", "\r=1", " =1"]


def from_csv(rows):
    return list(csv.reader(io.StringIO(csv_bytes(rows).decode("utf-8-sig"), newline="")))


def from_xlsx(rows, title="Parts"):
    return openpyxl.load_workbook(io.BytesIO(xlsx_bytes(rows, title))).active


def test_a_csv_file_declares_utf_8():
    assert csv_bytes([["Ось", 2]]) == b"\xef\xbb\xbf" + "Ось,2\r\n".encode()


def test_no_csv_cell_starts_a_formula():
    assert from_csv([FORMULAS]) == [[f"'{formula}" for formula in FORMULAS]]


def test_workbook_text_stays_text():
    cells = from_xlsx([[*FORMULAS, "#N/A", "007"]])[1]
    assert {cell.data_type for cell in cells} == {"s"}
    assert (cells[0].value, cells[-1].value) == ("=1+1", "007")


def test_numbers_stay_numbers():
    row = [-3, None, 2.5, Decimal("1.25")]
    assert from_csv([row]) == [["-3", "", "2.5", "1.25"]]
    assert list(from_xlsx([row]).values) == [(-3, None, 2.5, 1.25)]


def test_illegal_characters_are_dropped_before_a_cell_is_judged():
    row = ["\x00=1", "a\x0b\ud800\uffffb", "two\nlines", float("inf")]
    assert from_csv([row]) == [["'=1", "ab", "two\nlines", "inf"]]
    assert list(from_xlsx([row]).values) == [("=1", "ab", "two\nlines", "inf")]


@pytest.mark.parametrize(
    ("title", "kept"), [("Q/1: [a]\x00?", "Q 1 a"), ("", "Sheet"), ("x" * 40, "x" * 31)]
)
def test_any_title_names_the_sheet(title, kept):
    assert from_xlsx([], title).title == kept
