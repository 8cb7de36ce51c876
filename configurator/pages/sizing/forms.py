"""A design's machine, read from a form or a link and written back to one."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import cast, get_args

from calculations.axis import Force, Layout, Mass, Mounting, Vector
from calculations.duty import RELIABILITY_FACTORS, Conditions, Environment, OwnFactors
from calculations.text import Text
from configurator.engine.design.as_json import MAY_BE_TYPICAL
from configurator.engine.design.machines import MACHINES, USUAL_ANGLE_DEG, slope_deg, uphill
from configurator.engine.design.model import Design, Requirements, Travel, faults_of
from configurator.pages.reports.examples import follow_example, note_supposed, supposed_fields
from configurator.pages.reports.links import number_fields
from configurator.pages.sizing.load_rows import read_forces, read_masses, read_part, read_vector
from configurator.pages.sizing.presets import PRESETS, Preset
from configurator.pages.sizing.questions import application_fields, read_given_application
from configurator.web.entries import Entries
from configurator.web.inputs import NumberInput
from configurator.web.measures import metric_readings

EXAMPLE_FIELDS = ("mass1_kg", "stroke_mm")
GRAVITY_FIELDS = ("gravity_x", "gravity_y", "gravity_z")
_DRIVE_FIELDS = ("drive_y_mm", "drive_z_mm")
_ANGLE = NumberInput(
    Text("Incline"), "deg", -90, 90, Text("From level; positive if the outward stroke climbs.")
)
# A path in a design's JSON, and its field here, where that is not the path's last word.
_RENAMED = {
    "axis.masses[0].kg": "mass1_kg",
    **{f"axis.masses[0].at_mm[{n}]": f"mass1_{axis}_mm" for n, axis in enumerate("xyz")},
    "axis.gravity": "angle_deg",
    "misalignment.height_mm": "height_offset_mm",
}


def _field_of(path: str) -> str:
    return _RENAMED.get(path, path.rpartition(".")[2])


_TYPICAL_PATHS = {_field_of(path): path for path in MAY_BE_TYPICAL}


def describes_machine(entries: Entries) -> bool:
    return bool(entries.typed.get("machine"))


def follow_typical(entries: Entries) -> None:
    follow_example(entries, EXAMPLE_FIELDS, _TYPICAL_PATHS.keys() - EXAMPLE_FIELDS)


def read_design(entries: Entries) -> Design:
    """Without its guide. It can be rated only if it leaves `entries` without faults."""
    follow_typical(entries)
    machine = entries.choice("machine", PRESETS, "table", Text("Machine"))
    entries.kept.setdefault("machine", machine)
    number, application = entries.number, read_given_application(entries)
    _suppose_preset(entries, PRESETS[machine])
    design = Design(
        _read_layout(entries),
        _read_travel(entries),
        machine,
        _read_gravity(entries, machine),
        tuple(read_masses(entries)),
        tuple(read_forces(entries)),
        _read_drive(entries),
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
        typical=frozenset(
            _TYPICAL_PATHS[name]
            for name in entries.supposed
            if name in entries.inputs or (application and name in ("frame", "job"))
        ),
    )
    note_supposed(entries, EXAMPLE_FIELDS)
    return _with_faults_refused(entries, design)


def _with_faults_refused(entries: Entries, design: Design) -> Design:
    for fault in tuple(faults_of(design)):
        name = _field_of(fault.field)
        if fault.field == "axis.gravity":
            name = [name for name in GRAVITY_FIELDS if name in entries.kept][-1]
            # The page must still be drawn.
            design = replace(design, gravity=MACHINES[design.machine].gravity)
        entries.refuse(name, fault.message)
    return design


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
    stroke_mm, speed_m_s = (
        entries.number(n, required=True) or 1 for n in ("stroke_mm", "speed_m_s")
    )
    optional = ("acceleration_m_s2", "deceleration_m_s2", "cycles_per_min", "cycles_per_day")
    return Travel(stroke_mm, speed_m_s, *map(entries.number, optional))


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


def _read_drive(entries: Entries) -> tuple[float, float] | None:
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
    )


def design_fields(design: Design) -> dict[str, str]:
    """The fields that `read_design` turns back into this design."""
    layout, machine, required = design.layout, design.picture or "table", asdict(design.required)
    percent = required.pop("reliability_percent")
    numbers = {
        "axis_rails": layout.rails,
        "axis_sliders": layout.sliders_per_rail,
        "rail_spacing_mm": layout.rail_spacing_mm or None,
        "slider_spacing_mm": layout.slider_spacing_mm or None,
        **asdict(design.travel),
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
    }
    words = {
        "conditions": design.conditions,
        "environment": None if design.environment == "indoor" else design.environment,
        "machine_tool": "yes" if design.machine_tool else None,
    }
    fields = {
        "machine": machine,
        **{f"mounting{n}": mounting for n, mounting in enumerate(layout.mountings, 1)},
        **dict(_load_fields(design)),
        **number_fields(numbers),
        **{name: word for name, word in words.items() if word},
        **application_fields(design.application),
    }
    ours = {name: fields[name] for name in map(_field_of, design.typical) if name in fields}
    return fields | supposed_fields(ours, EXAMPLE_FIELDS)


def _gravity_figures(machine: str, gravity: Vector) -> dict[str, float]:
    if machine == "inclined" and (angle_deg := slope_deg(gravity)) is not None:
        return {"angle_deg": angle_deg}
    is_as_pictured = gravity == MACHINES[machine].gravity
    return {} if is_as_pictured else dict(zip(GRAVITY_FIELDS, gravity, strict=True))


def _load_fields(design: Design) -> Iterator[tuple[str, str]]:
    for n, mass in enumerate(design.masses, 1):
        yield from number_fields({f"mass{n}_kg": mass.kg}).items()
        yield from _place_fields(f"mass{n}", mass)
    for n, force in enumerate(design.forces, 1):
        yield from _vector_fields(f"force{n}_{{}}_n", force.n)
        yield from _place_fields(f"force{n}", force)


def _place_fields(row: str, load: Mass | Force) -> Iterator[tuple[str, str]]:
    # The first mass has a typical place, so its zeros say something.
    yield from _vector_fields(row + "_{}_mm", load.at_mm, with_zeros=row == "mass1")
    if load.during != "always":
        yield f"{row}_during", load.during


def _vector_fields(
    pattern: str, vector: Vector, with_zeros: bool = False
) -> Iterator[tuple[str, str]]:
    parts = zip("xyz", vector, strict=True)
    figures = {pattern.format(axis): part for axis, part in parts if part or with_zeros}
    yield from number_fields(figures).items()
