from collections import defaultdict

from catalog.importing.checks.coverage import covers, name_some, series_and_sizes
from catalog.importing.folders import Folder
from catalog.importing.tables import Row
from catalog.models import Application, Option
from catalog.models.options import ENVIRONMENTS, RACEWAYS


def check_values(folder: Folder) -> None:
    for row in folder[Option].rows:
        if row.record.group == "extra" and not folder.is_reference:
            row.report("group", "Only a reference line has extras. Use another group.")
        for word in row.record.environments.split():
            row.check_known("environments", word, ENVIRONMENTS, "an environment")
        if raceways := row.record.raceways:
            row.check_known("raceways", raceways, RACEWAYS, "a state of the raceways")
    for row in folder[Option].having("value"):
        group, value = row.record.group, row.record.value or 0.0
        if group == "rails" and (value < 1 or not value.is_integer()):
            row.report("value", "This is not a number of rails. Give a whole number from 1.")
        if group == "preload" and value >= 1:
            row.report("value", "A preload is a fraction of the rating. Write 5 % as 0.05.")


def codes_of(folder: Folder, group: str) -> set[str]:
    rows = folder[Option].whole("group", "code")
    return {row.record.code for row in rows if row.record.group == group}


def check_standard_with(folder: Folder) -> None:
    for row in folder[Option].rows:
        if not row.record.standard_with:
            continue
        group, *codes = row.record.standard_with.split()
        known = codes_of(folder, group)
        if not known or not codes:
            row.report("standard_with", "Name a group of this file, then its codes: accuracy H P.")
            continue
        for code in codes:
            row.check_known("standard_with", code, known, f"a code of the {group} group")


def check_applications(folder: Folder) -> None:
    known = codes_of(folder, "accuracy")
    for row in folder[Application].having("classes"):
        for code in row.record.classes.split():
            row.check_known("classes", code, known, "a code of the accuracy group")


def check_defaults(folder: Folder) -> None:
    rows = folder[Option].whole("group", "code", "series", "sizes", "default")
    faults: dict[tuple[int, bool], list[tuple[str, int]]] = defaultdict(list)
    for slider in series_and_sizes(folder):
        for group in _groups(rows, *slider):
            defaults = [row for row in group if row.record.default]
            for row in defaults[1:] if defaults else group[:1]:
                faults[row.line, bool(defaults)].append(slider)
    by_line = {row.line: row for row in rows}
    for (line, several), sliders in faults.items():
        row = by_line[line]
        row.report(
            "default",
            f"The {row.record.group} group has {'more than one' if several else 'no'} default for "
            f"{name_some(sliders)}. Mark exactly one row 'yes'.",
        )


def _groups(rows: list[Row[Option]], series: str, size: int) -> list[list[Row[Option]]]:
    """A slider's options by group. As in the snapshot, the last row for a code counts."""
    groups: dict[str, dict[str, Row[Option]]] = defaultdict(dict)
    for row in rows:
        # A code may name any number of extras, so they have no default.
        if covers(row.record, series, size) and row.record.group != "extra":
            groups[row.record.group][row.record.code] = row
    return [list(group.values()) for group in groups.values()]
