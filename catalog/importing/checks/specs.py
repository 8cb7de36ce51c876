import re
from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress

from catalog.importing.checks.coverage import covers, name_some, series_and_sizes
from catalog.importing.checks.options import codes_of
from catalog.importing.folders import Folder
from catalog.importing.mounting_specs import INSTRUCTIONS, TOPICS
from catalog.importing.spec_names import CONDITIONS, MATERIALS, REQUIRED, SPECS, Key, Shape
from catalog.importing.tables import Row, UndecidableError
from catalog.models import RollerRail, Spec
from catalog.models.options import ENVIRONMENTS


def check_shapes(folder: Folder) -> None:
    shapes = SPECS[folder.kind]
    for row in folder[Spec].having("name"):
        row.check_known("name", row.record.name, shapes, f"a spec of a {folder.kind} line")
        if shape := shapes.get(row.record.name):
            _check_bound(row, shape)
            _check_value(row, shape)
            with suppress(UndecidableError):
                _check_key(row, shape.key, folder)


def _check_bound(row: Row[Spec], shape: Shape) -> None:
    if shape.bound and not row.cells["bound"]:
        row.report("bound", f"{row.record.name} is a banded table. Give the row's bound.")
    if not shape.bound and row.cells["bound"]:
        row.report("bound", f"{row.record.name} takes no bound. Leave the cell empty.")


def _check_value(row: Row[Spec], shape: Shape) -> None:
    value = row.record.value
    if value is not None and shape.value == "positive" and value <= 0:
        row.report("value", f"{value:g} is out of range. Give a value that is more than 0.")
    if value is not None and shape.value == "not negative" and value < 0:
        row.report("value", f"{value:g} is out of range. Give a value that is at least 0.")
    if row.record.name == "environments":
        for word in row.record.text.split():
            row.check_known("value", word, ENVIRONMENTS, "an environment")


def _check_key(row: Row[Spec], kind: Key, folder: Folder) -> None:
    key = row.record.key
    if not kind:
        if key:
            row.report("key", f"{row.record.name} takes no key. Leave the cell empty.")
    elif kind == "count":
        if not (key.isascii() and key.isdigit()) or key.startswith("0"):
            row.report("key", f"'{key}' is not a number of sliders. Give a whole number from 1.")
    elif kind == "thread":
        if not re.fullmatch("M[0-9]+", key):
            row.report("key", f"'{key}' is not a thread. Write it like M8.")
    else:
        row.check_known("key", key, _keys(kind, folder), f"a known {kind}")


def _keys(kind: Key, folder: Folder) -> Collection[str]:
    if kind == "profile":
        return folder[RollerRail].values("profile")
    if kind == "rail":
        return folder[RollerRail].values("code")
    listed = {
        "condition": CONDITIONS,
        "material": MATERIALS,
        "instruction": INSTRUCTIONS[folder.kind],
        "topic": TOPICS,
    }
    return listed.get(kind) or codes_of(folder, kind)


def check_overlaps(folder: Folder) -> None:
    """A specific row beats a general one, but nothing decides between two of the same rank."""
    ranks: dict[object, list[Row[Spec]]] = defaultdict(list)
    for row in folder[Spec].having("name", "key", "bound", "series", "sizes"):
        spec = row.record
        rivals = ranks[spec.name, spec.key, spec.bound, bool(spec.series), bool(spec.sizes)]
        if first := next((rival for rival in rivals if _overlap(rival.record, spec)), None):
            row.report(
                "name",
                f"Line {first.line} of {first.path.name} gives {spec} for the same sliders. "
                "Remove one, or narrow its series or sizes.",
            )
        rivals.append(row)


def _overlap(one: Spec, other: Spec) -> bool:
    lists = ((one.series, other.series), (one.sizes, other.sizes))
    return all(not ours or set(ours.split()) & set(theirs.split()) for ours, theirs in lists)


def check_required(folder: Folder) -> None:
    specs = [row.record for row in folder[Spec].whole("series", "sizes")]
    for name, key in [("basis_km", "")] if folder.is_reference else REQUIRED:
        rows = [spec for spec in specs if (spec.name, spec.key) == (name, key)]
        lacking = [
            slider
            for slider in series_and_sizes(folder)
            if not any(covers(spec, *slider) for spec in rows)
        ]
        if lacking:
            what = f"{name} with the key {key}" if key else name
            folder[Spec].report(f"{what} is missing for {name_some(lacking)}. Add a row.", "name")
