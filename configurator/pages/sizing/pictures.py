"""What some pictures ask beyond the five figures, and the typical figures that follow others."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.motion import Cycle
from calculations.text import Text
from configurator.engine.design.model import Design
from configurator.engine.ordered import Ordered
from configurator.pages.reports.examples import ANSWERS, note_supposed, supposed_in
from configurator.pages.sizing.forms import (
    design_fields,
    example_fields,
    follow_typical,
    read_design,
)
from configurator.pages.sizing.in_project import typical_within
from configurator.pages.sizing.links import read_given_guide
from configurator.pages.sizing.move_rows import read_moves
from configurator.pages.sizing.presets import PRESETS
from configurator.pages.sizing.rows import CASES, FORCES, MASSES, Rows
from configurator.web.entries import Entries
from configurator.web.measures import metric_readings
from configurator.web.numbers import spell
from configurator.web.voice import say

_DOOR_DROP_MM = {"door": -1000, "guard": -450}
_ANSWERS = {
    "drawer": {"moving": "rails"},
    "lift": {"moving": "sliders"},
    "gantry": {"driven": "both"},
    "mill": {"machine_tool": "yes"},
}
_PLAIN = {"moving": "sliders", "machine_tool": "no"}
_CROSS_CARRIAGE = {
    "mass2_kg": "80",
    "mass2_y_mm": "-1000",
    "mass2_z_mm": "400",
    "mass2_to_y_mm": "1000",
    "mass2_to_z_mm": "400",
}
_CUT = {"force1_x_n": "-1000", "force1_y_n": "1000", "force1_z_n": "-500", "force1_z_mm": "350"}
_WATCHED = {f"deflection_{axis}_mm": f"force1_{axis}_mm" for axis in "xyz"}
_REACH = {"case1_force1_x_nm": "3000"}
# The rows that a picture brings, and the fields that make one the user's own once they are typed.
_BROUGHT: tuple[tuple[Rows, int, tuple[str, ...]], ...] = (
    (MASSES, 2, ("mass2_kg",)),
    (FORCES, 1, tuple(_CUT)),
    (CASES, 1, tuple(_REACH)),
)


def leave_picture(entries: Entries) -> list[str]:
    """Remove the rows that the user has left untouched. Returns the typical figures that stay."""
    staying = []
    for rows, number, names in _BROUGHT:
        if entries.supposed.issuperset(names):
            rows.remove(entries, number)
        else:
            staying += [name for name in entries.typical if rows.number_in(name) == number]
    for name, plain in {**_PLAIN, "driven": entries.typed.get("driven")}.items():
        if entries.typed.get(name) == plain:
            entries.typed.pop(name, None)
            entries.supposed.discard(name)
    return staying


def bring_picture(entries: Entries, machine: str) -> None:
    """A row that the user has filled already is left alone."""
    figures = dict(_ANSWERS.get(machine, {}))
    if machine == "gantry" and MASSES.count(entries) == 1:
        figures |= _CROSS_CARRIAGE
    if machine == "robot":
        figures["emergency_stop_m_s2"] = "8"
        if not CASES.count(entries):
            figures |= _REACH
            entries.typed |= {"case1_slews": "yes", "case1_name": say(Text("Reach"))}
    if machine == "mill":
        figures |= {"deflection_mm": "0.03", **dict.fromkeys(_WATCHED, "0")}
        figures |= {} if FORCES.count(entries) else _CUT
    for name, value in figures.items():
        entries.fall_back(name, value)


def follow_the_entries(entries: Entries, machine: str) -> None:
    """Only a form does this. A link's figures stand, so that every page reads it alike."""
    for name, value in _followers(entries, machine):
        _follow(entries, name, spell(round(value, 6) + 0.0))


def follow_the_machine(entries: Entries, guide: Ordered | None = None) -> None:
    """An axis of a whole machine takes the typical figures that the machine's page would give.

    A ram is as long as its rails: those of `guide`, or else of the code that is being checked.
    """
    if not entries.typed.get("project"):
        return
    trial = Entries(entries.typed)
    design = replace(read_design(trial), guide=guide)
    if not guide and trial.typed.get("code") and trial.typed.get("view", "check") == "check":
        design = replace(design, guide=read_given_guide(trial))
    if trial.faults or not design.within or not (usual := typical_within(design)):
        return
    of_example = example_fields(entries.typed)
    for name, value in supposed_in(design_fields(usual)).items():
        if name not in (*of_example, *ANSWERS):
            _follow(entries, name, value)
    note_supposed(entries, of_example)


def _follow(entries: Entries, name: str, value: str) -> None:
    if name in entries.typical:
        entries.typical[name] = value
        if name in entries.supposed:
            entries.typed[name] = value


def followed(design: Design) -> Design:
    """After a change that the page offers, with the typical figures that typing it would give."""
    if design.machine not in PRESETS or design.within:
        return design
    entries = Entries(design_fields(design))
    follow_typical(entries)
    follow_the_entries(entries, design.machine)
    moved = read_design(entries)
    return design if entries.faults else replace(design, masses=moved.masses, layout=moved.layout)


def _followers(entries: Entries, machine: str) -> Iterator[tuple[str, float]]:
    def figure(name: str) -> float:
        values = metric_readings(entries.typed.get(name, ""), "mm")
        return values[0] if len(values) == 1 and abs(values[0]) <= 1e7 else 0

    _, usual_y, usual_z = PRESETS[machine].mass_at_mm
    if machine == "drawer":
        in_mm, out_mm = _ends_of_moves(entries) or (0, figure("stroke_mm"))
        if not (stroke_mm := out_mm - in_mm):
            return
        yield "slider_spacing_mm", max(round(0.4 * stroke_mm, -1), 150)
        # Pulled out, its middle overhangs the front slider by half the travel.
        pulled_mm = out_mm if entries.typed.get("moving") == "rails" else 0
        span_mm = ((figure("axis_sliders") or 2) - 1) * figure("slider_spacing_mm")
        yield "mass1_x_mm", (span_mm + stroke_mm) / 2 - pulled_mm
    elif machine == "gantry":
        half_mm = figure("rail_spacing_mm") / 2
        reach_mm = half_mm - min(half_mm / 4, 200)
        yield from (("mass2_y_mm", -reach_mm), ("mass2_to_y_mm", reach_mm))
    elif machine in _DOOR_DROP_MM:
        hangs = entries.typed.get("axis_rails") == "1"
        yield "mass1_y_mm", _DOOR_DROP_MM[machine] if hangs else usual_y
        yield "mass1_z_mm", 0 if hangs else usual_z
    elif machine == "mill":
        yield from ((watched, figure(tool)) for watched, tool in _WATCHED.items())


def _ends_of_moves(entries: Entries) -> tuple[float, float] | None:
    trial = Entries(entries.typed)
    moves = read_moves(trial)
    return Cycle(moves).ends_mm if moves and not trial.faults else None


def asked_first(entries: Entries, machine: str) -> set[str]:
    """The fields that this picture shows beside the five figures, and so not in the folds."""
    asked = {"drawer": {"moving"}, "lift": {"moving"}, "door": {"axis_rails"}}.get(machine, set())
    if machine == "gantry":
        asked = {"driven", "mass2_kg"} if "mass2_to_y_mm" in entries.inputs else {"driven"}
    elif machine == "robot":
        asked = {"emergency_stop_m_s2", "case1_force1_x_nm"} & entries.inputs.keys()
    elif machine == "mill":
        cut = {f"force1_{axis}_{unit}" for axis in "xyz" for unit in ("n", "mm")}
        asked = {"deflection_mm", *cut} & entries.inputs.keys()
    return asked
