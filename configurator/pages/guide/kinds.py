"""The loads on a slider when the guide changes between rollers and balls."""

from calculations.text import Text
from catalog.choices import Walk
from catalog.choices.walk import Change
from configurator.web.entries import Entries

_MOMENTS = ("my_nm", "mz_nm")


def follow_the_kind(entries: Entries, walk: Walk) -> None:
    """Keep each load in its direction, and leave nothing behind that has no field any more."""
    kind, left = walk.line.kind, walk.left_line
    here, there = ("lateral_n", "axial_n") if kind == "ball" else ("axial_n", "lateral_n")
    if not entries.typed.get(here) and entries.typed.get(there):
        _swap(entries, here, there)
    if left and left.kind != kind:
        entries.typed.pop("mz_sense", None)
        if any(entries.typed.get(name) for name in _MOMENTS):
            _swap(entries, *_MOMENTS)
            message = Text(
                "Roller and ball guides name two moments the other way round, so your My and Mz "
                "have changed places. Each still turns the slider the same way."
            )
            walk.changes.append(Change("my_nm", message))
    if kind == "roller" and entries.typed.pop("profile", "") not in ("", "constant"):
        message = Text("The roller method rates the peak load, so your load profile is left out.")
        walk.changes.append(Change("profile", message))


def _swap(entries: Entries, first: str, second: str) -> None:
    names = {first: second, second: first}
    for fields in (entries.typed, entries.typical):
        fields |= {names[name]: fields.pop(name) for name in names if name in fields}
    entries.supposed = {names.get(name, name) for name in entries.supposed}
