from itertools import islice

import pytest

from benchmarks.fuzz_lists import files, read_both_ways
from benchmarks.lists import COSTLY
from configurator.importing.parts.file import read_parts
from configurator.importing.tables.rows import UnreadableFile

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
