"""A design's machine, read from a form or a link and written back to one."""

import re
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import cast, get_args

from calculations.axis import Layout, Mounting, Moving, Vector
from calculations.deflection import Probe
from calculations.duty import RELIABILITY_FACTORS, Conditions, Environment, OwnFactors
from calculations.notices import Notice
from calculations.text import Text
from configurator.engine.design.as_json import MAY_BE_TYPICAL
from configurator.engine.design.faults import faults_of
from configurator.engine.design.machines import MACHINES, USUAL_ANGLE_DEG, slope_deg, uphill
from configurator.engine.design.model import Design, Driven, Requirements, Travel, travel_of
from configurator.pages.reports.examples import (
    ANSWERS,
    follow_example,
    note_supposed,
    supposed_fields,
)
from configurator.pages.reports.links import number_fields
from configurator.pages.sizing.load_rows import (
    load_case_fields,
    load_fields,
    read_forces,
    read_load_cases,
    read_masses,
    read_part,
    read_vector,
    vector_fields,
)
from configurator.pages.sizing.move_rows import move_fields, read_moves
from configurator.pages.sizing.presets import PRESETS, Preset
from configurator.pages.sizing.questions import application_fields, read_given_application
from configurator.pages.sizing.rows import MOVES
from configurator.web.entries import Entries, Fault
from configurator.web.inputs import NumberInput
from configurator.web.measures import metric_readings

EXAMPLE_FIELDS = ("mass1_kg", "stroke_mm")
GRAVITY_FIELDS = ("gravity_x", "gravity_y", "gravity_z")
_DRIVE_FIELDS = ("drive_y_mm", "drive_z_mm")
_ANGLE = NumberInput(
    Text("Incline"), "deg", -90, 90, Text("From level; positive if the outward stroke climbs.")
)
_ROW = re.compile(r"(masses|forces|load_cases|moves)\[([0-9]+)\]\.")
_ROWS = {"masses": "mass", "forces": "force", "load_cases": "case", "moves": "m"}
_VECTORS = {"at_mm": "{}_mm", "to_mm": "to_{}_mm", "n": "{}_n", "nm": "{}_nm"}
_WATCHED = "deflection_{}_mm"
_OUT_AND_BACK = ("stroke_mm", "speed_m_s", "acceleration_m_s2", "deceleration_m_s2")
# A path in a design's JSON, and its field here, where that is not the path's last word.
_RENAMED = {
    "deflection.at_mm": "deflection_x_mm",
    "axis.gravity": "angle_deg",
    "misalignment.height_mm": "height_offset_mm",
}


def _field_of(path: str) -> str:
    """`axis.load_cases[0].forces[1].nm[2]` is `case1_force2_z_nm`."""
    rows = "".join(f"{_ROWS[kind]}{int(n) + 1}_" for kind, n in _ROW.findall(path))
    word, _, part = path.rpartition(".")[2].partition("[")
    column = _VECTORS[word].format("xyz"[int(part[0])]) if part else word
    holder = "deflection_" if path.startswith("deflection.") else rows
    return _RENAMED.get(path, holder + ("by" if column == "by_mm" else column))


_TYPICAL_PATHS = {_field_of(path): path for path in MAY_BE_TYPICAL}


def describes_machine(entries: Entries) -> bool:
    return bool(entries.typed.get("machine"))


def example_fields(link: Mapping[str, str]) -> tuple[str, ...]:
    """Under other axes, its own mass is only its carriage's."""
    return ("stroke_mm",) if link.get("carries") else EXAMPLE_FIELDS


def follow_typical(entries: Entries) -> None:
    names = example_fields(entries.typed)
    follow_example(entries, names, _TYPICAL_PATHS.keys() - names)


def read_design(entries: Entries) -> Design:
    """Without its guide. It can be rated only if it leaves `entries` without faults."""
    follow_typical(entries)
    machine = entries.choice("machine", PRESETS, "table", Text("Machine"))
    entries.kept.setdefault("machine", machine)
    number, application = entries.number, read_given_application(entries)
    _suppose_preset(entries, PRESETS[machine])
    layout, travel = _read_layout(entries), _read_travel(entries)
    driven = entries.choice("driven", ("", *get_args(Driven)), "", Text("Driven"))
    design = Design(
        layout,
        travel,
        machine,
        _read_gravity(entries, machine),
        tuple(read_masses(entries, travel.moves)),
        tuple(read_forces(entries, travel.moves)),
        _read_drive(entries, bool(driven)),
        application,
        _read_conditions(entries),
        entries.choice("environment", get_args(Environment), "indoor", Text("Environment")),
        number("temperature_c"),
        entries.flag("machine_tool"),
        OwnFactors(*(number(f"{name}_factor") for name in asdict(OwnFactors()))),
        _read_requirements(entries),
        number("sideways_mm"),
        number("height_offset_mm") or 0.0,
        number("max_height_mm"),
        moving=entries.choice("moving", get_args(Moving), "sliders", Text("Which part moves")),
        driven=cast(Driven, driven) or None,
        load_cases=tuple(read_load_cases(entries)),
        emergency_stop_m_s2=number("emergency_stop_m_s2"),
        overtravel_mm=number("overtravel_mm"),
        probe=_read_probe(entries),
    )
    answers = ANSWERS if application else set(ANSWERS) - {"frame", "job"}
    entries.supposed = {n for n in entries.supposed if n in entries.inputs or n in ANSWERS}
    entries.kept |= {name: entries.typed[name] for name in answers if name in entries.supposed}
    ours = (name for name in entries.supposed if name in entries.inputs or name in answers)
    design = replace(design, typical=frozenset(map(_TYPICAL_PATHS.__getitem__, ours)))
    note_supposed(entries, example_fields(entries.typed))
    design = _with_faults_refused(entries, design)
    if not entries.typed.get("project"):
        return design
    # A project's link holds designs, and a design's link its project.
    from configurator.pages.sizing.project_link import put_within  # noqa: PLC0415

    return put_within(entries, design)


def _with_faults_refused(entries: Entries, design: Design) -> Design:
    for fault in tuple(faults_of(design)):
        name = _field_of(fault.field)
        if fault.field.startswith("axis.cycle.moves"):
            design = _refuse_moves(entries, design, name, fault)
            continue
        if fault.field == "axis.gravity":
            name = [name for name in GRAVITY_FIELDS if name in entries.kept][-1]
            # The page must still be drawn.
            design = replace(design, gravity=MACHINES[design.machine].gravity)
        if fault.field.endswith(".masses") and name not in entries.inputs:
            name = "cases"
        entries.refuse(name, fault.message)
        if fault.field.endswith(".masses"):
            design = replace(design, masses=(), load_cases=())  # Too many placings to work out.
    return design


def _refuse_moves(entries: Entries, design: Design, name: str, fault: Notice) -> Design:
    """While a figure cannot be read, the sum of the others means nothing."""
    if not any(map(MOVES.number_in, entries.faults)):
        closing = [(Text("Add it"), "close")] if fault.rule == "cycle-open" else []
        entries.faults[name] = Fault(
            Text("Moves") if name == "moves" else entries.spec(name).label, fault.message, closing
        )
    # The page must still be drawn.
    moves = tuple(replace(m, by_mm=m.by_mm or 1e-3) for m in design.travel.moves)
    return replace(design, travel=replace(design.travel, moves=moves))


def _suppose_preset(entries: Entries, preset: Preset) -> None:
    """A link that counts its masses has placed them too."""
    if "masses" not in entries:
        for name, value in preset.offset_fields.items():
            entries.fall_back(name, value)
    entries.typed = {"axis_sliders": "2", "masses": "1", **preset.layout_fields, **entries.typed}


def _read_layout(entries: Entries) -> Layout:
    rails = int(entries.number("axis_rails", required=True) or 2)
    sliders = int(entries.number("axis_sliders", required=True) or 2)
    mountings: list[Mounting] = []
    for name in ("mounting1", "mounting2"):
        mountings.append(entries.choice(name, get_args(Mounting), "side", Text("Rail mounting")))
        entries.kept.setdefault(name, mountings[-1])
    return Layout(
        tuple(mountings[:rails]),
        sliders,
        _read_spacing(entries, "rail_spacing_mm", rails),
        _read_spacing(entries, "slider_spacing_mm", sliders),
    )


def _read_spacing(entries: Entries, name: str, count: int) -> float:
    """The design's own rule refuses a spacing of none."""
    if count == 1:
        entries.carry(name)  # In case the second comes back.
        return 0.0
    typed = entries.text(name)
    return 0.0 if not typed or metric_readings(typed, "mm") == [0] else entries.number(name) or 1.0


def _read_travel(entries: Entries) -> Travel:
    if moves := read_moves(entries):
        entries.supposed -= set(_OUT_AND_BACK)
        return travel_of(moves, entries.number("cycles_per_min"), entries.number("cycles_per_day"))
    stroke_mm, speed_m_s = (
        entries.number(n, required=True) or 1 for n in ("stroke_mm", "speed_m_s")
    )
    optional = ("acceleration_m_s2", "deceleration_m_s2", "cycles_per_min", "cycles_per_day")
    up, down, by_minute, by_day = map(entries.number, optional)
    return Travel(stroke_mm, speed_m_s, up, down, by_minute, by_day)


def _read_gravity(entries: Entries, machine: str) -> Vector:
    usual = MACHINES[machine].gravity
    own = read_vector(entries, "gravity_{}", "direction", Text("Gravity"))
    given = [name for name in GRAVITY_FIELDS if name in entries.kept]
    if given and not any(name in entries.faults for name in given):
        entries.carry("angle_deg")
        return own
    if machine == "inclined":
        entries.fall_back("angle_deg", str(USUAL_ANGLE_DEG))
        return uphill(entries.number("angle_deg", _ANGLE) or 0)
    return usual


def _read_probe(entries: Entries) -> Probe | None:
    """A limit without a place is refused by the design's own rule."""
    at_mm = read_vector(entries, _WATCHED, "offset_mm", Text("Deflection watched at"))
    radial, lateral = entries.number("radial_n_um"), entries.number("lateral_n_um")
    is_asked = radial or lateral or any(_WATCHED.format(axis) in entries.kept for axis in "xyz")
    return Probe(at_mm, None, radial, lateral) if is_asked else None


def _read_drive(entries: Entries, has_its_side: bool) -> tuple[float, float] | None:
    if has_its_side:
        entries.typed.pop("drive_y_mm", None)  # The form has no such field then.
    y_mm, z_mm = (
        read_part(entries, "drive_{}_mm", axis, "offset_mm", Text("Drive position"))
        for axis in "yz"
    )
    return (y_mm, z_mm) if any(name in entries.kept for name in _DRIVE_FIELDS) else None


def _read_conditions(entries: Entries) -> Conditions | None:
    chosen = entries.choice("conditions", ("", *get_args(Conditions)), "", Text("Conditions"))
    return cast(Conditions, chosen) if chosen else None


def _read_requirements(entries: Entries) -> Requirements:
    percents = [str(percent) for percent in RELIABILITY_FACTORS]
    number = entries.number
    return Requirements(
        number("life_km"),
        number("life_h"),
        number("life_years"),
        number("hours_per_year"),
        number("static_safety"),
        int(entries.choice("reliability", percents, "90", Text("Reliability"))),
        number("deflection_mm"),
    )


def design_fields(design: Design) -> dict[str, str]:
    """The fields that `read_design` turns back into this design."""
    layout, machine, required = design.layout, design.picture or "table", asdict(design.required)
    percent = required.pop("reliability_percent")
    travel, probe = design.travel, design.probe
    rated = ("cycles_per_min", "cycles_per_day", *(() if travel.moves else _OUT_AND_BACK))
    numbers = {
        "axis_rails": layout.rails,
        "axis_sliders": layout.sliders_per_rail,
        "rail_spacing_mm": layout.rail_spacing_mm or None,
        "slider_spacing_mm": layout.slider_spacing_mm or None,
        **{name: getattr(travel, name) for name in rated},
        **_gravity_figures(machine, design.gravity),
        **dict(zip(_DRIVE_FIELDS, design.drive_at_mm or (), strict=False)),
        "masses": len(design.masses),
        "forces": len(design.forces),
        "temperature_c": design.temperature_c,
        **{f"{name}_factor": value for name, value in asdict(design.factors).items()},
        **required,
        "reliability": None if percent == Requirements().reliability_percent else percent,
        "sideways_mm": design.sideways_mm,
        "height_offset_mm": design.height_offset_mm or None,
        "max_height_mm": design.max_height_mm,
        "emergency_stop_m_s2": design.emergency_stop_m_s2,
        "overtravel_mm": design.overtravel_mm,
        "radial_n_um": probe and probe.radial_n_um,
        "lateral_n_um": probe and probe.lateral_n_um,
    }
    words = {
        "conditions": design.conditions,
        "environment": None if design.environment == "indoor" else design.environment,
        "machine_tool": "yes" if design.machine_tool else None,
        "moving": design.moving
        if design.moving == "rails" or "axis.moving" in design.typical
        else None,
        "driven": design.driven,
    }
    fields = {
        "machine": machine,
        **{f"mounting{n}": mounting for n, mounting in enumerate(layout.mountings, 1)},
        **dict(load_fields(design.masses, design.forces, travel.moves)),
        **dict(move_fields(travel.moves)),
        **dict(load_case_fields(design.load_cases)),
        **dict(vector_fields(_WATCHED, probe.at_mm, with_zeros=True) if probe else ()),
        **number_fields(numbers),
        **{name: word for name, word in words.items() if word},
        **application_fields(design.application),
    }
    for path in sorted(design.typical):
        if path.startswith("axis.masses[1].at_mm") and design.masses[1:]:
            fields.setdefault(_field_of(path), "0")  # Or it would come back as the user's own.
    if design.within:
        from configurator.pages.sizing.project_link import within_fields  # noqa: PLC0415

        fields |= within_fields(design.within)
    ours = {name: fields[name] for name in map(_field_of, design.typical) if name in fields}
    return fields | supposed_fields(ours, example_fields(fields))


def _gravity_figures(machine: str, gravity: Vector) -> dict[str, float]:
    if machine == "inclined" and (angle_deg := slope_deg(gravity)) is not None:
        return {"angle_deg": angle_deg}
    is_as_pictured = gravity == MACHINES[machine].gravity
    return {} if is_as_pictured else dict(zip(GRAVITY_FIELDS, gravity, strict=True))
