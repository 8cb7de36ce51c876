"""A part's name says all that shapes it, as CAD systems take two parts of one name for the same.

They do so across files too, so a name never depends on what else is in the kit.
"""

from collections.abc import Iterable, Sequence

from catalog.parts import rail_name
from catalog.products import Rail, RollerRail, Slider
from catalog.snapshot import Line
from configurator.documents.drawings.parts import face_height_mm


def piece_name(
    rail: Rail,
    length_mm: float,
    holes_mm: Sequence[float],
    joint_holes_mm: Sequence[float],
    mirrored: bool,
) -> str:
    marks = []
    if not holes_mm:
        marks.append("undrilled")
    elif (ends := (holes_mm[0], round(length_mm - holes_mm[-1], 6))) != (rail.end_mm,) * 2:
        marks.append(f"ends {ends[0]:.10g} and {ends[1]:.10g}")
    if len(joint_holes_mm) > 1:
        marks.append("joints at both ends")
    elif joint_holes_mm:
        marks.append("joint at start" if joint_holes_mm[0] < length_mm / 2 else "joint at end")
    return _marked(f"{rail_name(rail)} x {length_mm}", [*marks, "mirrored" * mirrored])


def slider_name(
    line: Line, rail: RollerRail, slider: Slider, setting_mm: float | None, mirrored: bool
) -> str:
    """The model alone stands for the slider at its nominal height in its first rail."""
    usual = line.rails_for(slider)[0]
    is_usual = isinstance(usual, RollerRail) and usual.profile == rail.profile
    face_mm = face_height_mm(line, rail, slider, setting_mm)
    marks = (
        "" if is_usual else f"in {rail.profile} rail",
        "" if face_mm == face_height_mm(line, rail, slider, None) else f"set at {face_mm:.10g}",
        "mirrored" * mirrored,
    )
    return _marked(slider.model, marks)


def _marked(name: str, marks: Iterable[str]) -> str:
    said = ", ".join(filter(None, marks))
    return f"{name} ({said})" if said else name
