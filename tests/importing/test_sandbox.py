"""The process that reads workbooks, on servers that are not plain Python."""

import io
import sys

import openpyxl
import pytest

from configurator.importing.tables.rows import UnreadableFile
from configurator.importing.tables.workbooks.sandbox import workbook_sheets

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Uses shell scripts as programs.")


@pytest.fixture
def workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Order"
    book.active.append(["NSW28-3-2Z", 2])
    book.save(file)
    return file.getvalue()


def program(path, script):
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


def rule_refusing(content):
    with pytest.raises(UnreadableFile) as refused:
        workbook_sheets(content)
    return refused.value.notices[0].rule


@pytest.mark.parametrize("name", ["uwsgi", "python3", ""])
def test_a_server_that_embeds_python_reads_workbooks(workbook, monkeypatch, tmp_path, name):
    monkeypatch.setattr(sys, "executable", name and program(tmp_path / name, "exit 1"))
    [sheet] = workbook_sheets(workbook)
    assert (sheet.name, len(sheet.rows)) == ("Order", 1)


@pytest.mark.parametrize(
    ("name", "script", "cause"),
    [
        ("uwsgi", "exit 1", "There is no python3."),
        ("python", "echo No encodings >&2; exit 1", "No encodings"),
        ("python", "echo Hello", "did not run the reader"),
    ],
)
def test_without_a_python_the_file_is_not_blamed(
    workbook, monkeypatch, tmp_path, caplog, name, script, cause
):
    monkeypatch.setattr(sys, "executable", program(tmp_path / name, script))
    for prefix in ("exec_prefix", "base_exec_prefix"):
        monkeypatch.setattr(sys, prefix, str(tmp_path))
    assert rule_refusing(workbook) == "workbooks-unavailable"
    assert cause in caplog.text


def test_a_broken_library_is_not_the_files_fault(workbook, monkeypatch, tmp_path, caplog):
    (tmp_path / "python_calamine.py").write_text("raise ImportError('wrong ELF class')")
    monkeypatch.syspath_prepend(tmp_path)
    assert rule_refusing(workbook) == "workbooks-unavailable"
    assert "wrong ELF class" in caplog.text


def test_a_damaged_file_is_logged_with_the_kind_of_fault(workbook, caplog):
    assert rule_refusing(workbook[:300]) == "file-unreadable"
    assert "BadZipFile" in caplog.text
