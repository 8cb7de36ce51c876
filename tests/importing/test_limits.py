from itertools import count, islice

import pytest

from benchmarks.fuzz_lists import files, read_both_ways
from benchmarks.lists import COSTLY
from configurator.importing.parts import effort, entries
from configurator.importing.parts.file import read_parts
from configurator.importing.tables.rows import Row, Sheet, UnreadableFile
from configurator.web.voice import say

RULES = {
    "impossible dates": "file-unreadable",
    "repeated rows": "file-too-many-rows",
    "repeated cells": "sheet-too-large",
    "blank lines": "file-empty",
    "blank lines between": "file-too-many-rows",
    "blank lines in a code page": "file-too-many-rows",
}


@pytest.mark.parametrize("name", COSTLY)
def test_a_costly_file_is_refused_for_its_cause(catalog, name):
    with pytest.raises(UnreadableFile) as refused:
        read_parts(catalog, COSTLY[name]())
    assert refused.value.notices[0].rule == RULES.get(name, "file-too-large")


def test_damaged_lists_give_lines_or_a_refusal(catalog):
    taken = sum(read_both_ways(catalog, content) for content in islice(files(1, 0.005), 1200))
    assert taken > 20


@pytest.mark.parametrize(
    ("name", "row"),
    [
        # 10,000 codes beyond three in a cell, at 160, 123 and 25 in each.
        ("many codes in each cell", 65),
        ("many other makers' names", 85),
        ("many codes in each line of a mail", 455),
    ],
)
def test_crowded_cells_are_refused_before_any_code_is_checked(catalog, monkeypatch, name, row):
    monkeypatch.delattr(entries, "verdict_on")
    with pytest.raises(UnreadableFile) as refused:
        read_parts(catalog, COSTLY[name]())
    assert say(refused.value.notices[0].message).startswith(
        f"Row {row}: By here the file names too many codes."
    )


def test_a_few_codes_in_each_row_are_not_called_too_many_rows(catalog):
    with pytest.raises(UnreadableFile) as refused:
        read_parts(catalog, "2 x NSW28-4B-2Z and 3 x NSW43-3-2Z\n" * 6000)
    assert say(refused.value.notices[0].message).startswith("Row 5001: By here")


def test_a_long_list_of_wordy_parts_is_not_crowded(catalog):
    words = "Screw ISO 4762 M8x20 A2 for TLC-04560/2/NSW28-4B-2Z and BR 25, DIN 912, zinc 8 um"
    effort.check_crowding(catalog, [Sheet("", [Row(n, (words,)) for n in range(10_000)])])
    with pytest.raises(UnreadableFile):
        effort.check_crowding(catalog, [Sheet("", [Row(n, (words * 3,)) for n in range(10_000)])])


def test_reading_stops_when_its_time_is_used_up(catalog, monkeypatch):
    seconds = count(effort.worked_s())
    monkeypatch.setattr(effort, "worked_s", lambda: next(seconds))
    with pytest.raises(UnreadableFile) as refused:
        read_parts(catalog, "code,quantity\n" + "NSW28-4B-2Z,1\n" * 50)
    assert "takes too long" in say(refused.value.notices[0].message)
