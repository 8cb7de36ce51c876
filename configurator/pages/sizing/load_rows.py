"""The numbered rows of masses and forces in a form or a link."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from calculations.axis import During, Force, Mass, Vector
from calculations.text import Text
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS, MOST_LOADS, NumberInput

COUNTS = {"mass": "masses", "force": "forces"}
_COUNT = NumberInput(Text("Number of masses or forces"), "", 0, MOST_LOADS, whole=True)
_ROW = re.compile(r"(mass|force)([1-9][0-9]?)_(\w+)")
_PLACE = ("x_mm", "y_mm", "z_mm", "during")
_COLUMNS = {"mass": ("kg", *_PLACE), "force": ("x_n", "y_n", "z_n", *_PLACE)}


def row_count(entries: Entries, kind: str) -> int:
    """A row that holds something counts, whatever the link says their number is."""
    stated = int(entries.number(COUNTS[kind], _COUNT) or 0)
    numbered = (_ROW.fullmatch(n) for n, value in entries.typed.items() if value and kind in n)
    rows = {int(row[2]) for row in numbered if row and row[1] == kind and row[3] in _COLUMNS[kind]}
    filled = [n for n in rows if n <= MOST_LOADS]
    count = max([stated, *filled])
    if COUNTS[kind] not in entries.faults:
        entries.kept[COUNTS[kind]] = str(count)
    if MOST_LOADS + 1 in rows:
        entries.refuse(COUNTS[kind], _COUNT.range_message)
    return count


def edit_rows(entries: Entries) -> None:
    """Act on an `add=mass` or `drop=force2` button.

    A button named "remove" would hide the form's own `remove()`, which htmx calls.
    """
    added, removed = entries.typed.pop("add", ""), entries.typed.pop("drop", "")
    for kind, counter in COUNTS.items() if added or removed else ():
        count = row_count(entries, kind)
        if added == kind and count < MOST_LOADS:
            entries.typed[counter] = str(count + 1)
            entries.typed[f"{kind}{count + 1}_{_COLUMNS[kind][0]}"] = "0"
        for n in range(1, count + 1):
            if removed == f"{kind}{n}":
                _remove(entries.typed, kind, n, count)


def _remove(typed: dict[str, str], kind: str, first: int, count: int) -> None:
    for n in range(first, count + 1):
        for column in _COLUMNS[kind]:
            typed[f"{kind}{n}_{column}"] = typed.get(f"{kind}{n + 1}_{column}", "")
    typed[COUNTS[kind]] = str(count - 1)


def read_vector(entries: Entries, pattern: str, spec: str, label: Text) -> Vector:
    """`pattern` names the three fields, like `mass1_{}_mm`. An empty one is zero."""
    x, y, z = (read_part(entries, pattern, axis, spec, label) for axis in "xyz")
    return x, y, z


def read_part(entries: Entries, pattern: str, axis: str, spec: str, label: Text) -> float:
    part = replace(INPUTS[spec], label=Text("{thing}, {axis}", thing=label, axis=axis))
    return entries.number(pattern.format(axis), part) or 0.0


def _read_place(entries: Entries, row: str, label: Text) -> tuple[Vector, During]:
    position = Text("{thing}: position", thing=label)
    at_mm = read_vector(entries, row + "_{}_mm", "offset_mm", position)
    during: During = entries.choice(f"{row}_during", get_args(During), "always", label)
    return at_mm, during


def read_masses(entries: Entries) -> Iterator[Mass]:
    for n in range(1, row_count(entries, "mass") + 1):
        label = Text("Mass {n}", n=n)
        kg = entries.number(f"mass{n}_kg", replace(INPUTS["mass_kg"], label=label), required=True)
        yield Mass(kg or 0.0, *_read_place(entries, f"mass{n}", label))


def read_forces(entries: Entries) -> Iterator[Force]:
    for n in range(1, row_count(entries, "force") + 1):
        label = Text("Force {n}", n=n)
        force_n = read_vector(entries, f"force{n}_{{}}_n", "force_n", label)
        yield Force(force_n, *_read_place(entries, f"force{n}", label))
