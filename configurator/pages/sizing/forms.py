"""A machine, read from a form or a link and written back to one."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from calculations.axis import Axis, Force, Layout, Mass, Mounting, Vector
from calculations.duty import Duty
from calculations.motion import Motion
from calculations.text import Text
from configurator.engine.axis.case import USUAL_ACCELERATION_M_S2, AxisCase, axis_case, motion_for
from configurator.pages.reports.forms import read_duty
from configurator.pages.reports.links import fields_of_duty, number_fields
from configurator.pages.sizing.load_rows import read_forces, read_masses, read_part, read_vector
from configurator.pages.sizing.presets import (
    PRESETS,
    USUAL_ANGLE_DEG,
    Preset,
    incline_deg,
    machine_of,
    uphill,
)
from configurator.pages.sizing.questions import read_application
from configurator.web.entries import Entries
from configurator.web.inputs import NumberInput
from configurator.web.measures import metric_readings

GRAVITY_FIELDS = ("gravity_x", "gravity_y", "gravity_z")
HOURS_IN_A_YEAR, MINUTES_IN_A_DAY = 8760, 1440
_BY_HAND_M_S2 = 0.5
_OPENINGS = NumberInput(Text("Openings a day"), "", 0.1, 100_000)
_ANGLE = NumberInput(
    Text("Incline"), "deg", -90, 90, Text("From level; positive if the outward stroke climbs.")
)
_IN_ONE_PLACE = {
    "rail_spacing_mm": Text(
        "Two rails cannot lie in one place. Give their spacing, or choose one rail."
    ),
    "slider_spacing_mm": Text(
        "Two sliders cannot stand in one place. Give their spacing, or choose one on each rail."
    ),
}


def describes_machine(entries: Entries) -> bool:
    return bool(entries.typed.get("machine"))


def read_axis_case(entries: Entries) -> AxisCase:
    """Only meaningful if it leaves `entries` without faults."""
    machine = entries.choice("machine", PRESETS, "table", Text("Machine"))
    entries.kept.setdefault("machine", machine)
    _suppose_preset(entries, PRESETS[machine])
    layout = _read_layout(entries)
    duty = _read_duty(entries, layout)
    drive_y, drive_z = (
        read_part(entries, "drive_{}_mm", axis, "offset_mm", Text("Drive position"))
        for axis in "yz"
    )
    axis = Axis(
        layout,
        _read_motion(entries, duty),
        _read_gravity(entries, machine),
        tuple(read_masses(entries)),
        tuple(read_forces(entries)),
        (drive_y, drive_z),
    )
    return axis_case(axis, duty, entries.number("max_height_mm"))


def _suppose_preset(entries: Entries, preset: Preset) -> None:
    """A link that counts its masses has placed them too."""
    offsets = {} if "masses" in entries else {"masses": "1", **preset.offset_fields}
    entries.typed = {"axis_sliders": "2", **preset.layout_fields, **offsets, **entries.typed}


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
    typed = entries.typed.get(name, "")
    if count == 1:
        entries.carry(name)  # In case the second comes back.
        return 0.0
    if not typed or metric_readings(typed, "mm") == [0]:
        entries.refuse(name, _IN_ONE_PLACE[name])
    return entries.number(name, required=True) or 1.0


def _read_motion(entries: Entries, duty: Duty) -> Motion:
    speed_m_s = entries.number("speed_m_s", required=True) or 1.0
    ramps = entries.number("acceleration_m_s2"), entries.number("deceleration_m_s2")
    is_by_hand = read_application(entries).job == "manual"
    usual_m_s2 = _BY_HAND_M_S2 if is_by_hand else USUAL_ACCELERATION_M_S2
    return motion_for(duty.stroke_mm, speed_m_s, *ramps, duty.cycles_per_min, usual_m_s2)


def _read_gravity(entries: Entries, machine: str) -> Vector:
    usual = PRESETS[machine].gravity
    if machine == "inclined":
        entries.suppose("angle_deg", USUAL_ANGLE_DEG)
        usual = uphill(entries.number("angle_deg", _ANGLE, required=True) or 0)
    own = read_vector(entries, "gravity_{}", "direction", Text("Gravity"))
    if max(map(abs, own)) >= 1e-9:
        return own
    given = [name for name in GRAVITY_FIELDS if name in entries.kept]
    if given and not any(name in entries.faults for name in given):
        message = Text("Gravity needs a direction. Make one of x, y and z not zero, or clear them.")
        entries.refuse(given[-1], message)
    return usual


def _read_duty(entries: Entries, layout: Layout) -> Duty:
    if "cycles_per_day" not in entries:
        return _read_running_duty(entries, layout)
    openings = entries.number("cycles_per_day", _OPENINGS, required=True) or 1
    by_the_minute = {
        "cycles_per_min": openings / MINUTES_IN_A_DAY,
        "hours_per_year": HOURS_IN_A_YEAR,
    }
    entries.typed |= number_fields(by_the_minute)
    duty = _read_running_duty(entries, layout)
    for name in by_the_minute:
        entries.kept.pop(name, None)
    return duty


def _read_running_duty(entries: Entries, layout: Layout) -> Duty:
    # The machine decides these, not the link.
    entries.typed.pop("vertical", None)
    if layout.rails > 1:
        return read_duty(entries)
    entries.typed.pop("rail_spacing_mm", None)
    duty = read_duty(entries)
    # The unused spacing was kept as typed, not read as a number.
    del entries.inputs["rail_spacing_mm"]
    if duty.misalignment.height_mm:
        entries.faults.pop("rail_spacing_mm")
        message = Text("A height offset needs two rails. Clear it, or add a rail.")
        entries.refuse("height_offset_mm", message)
    return duty


def axis_fields(case: AxisCase) -> dict[str, str]:
    """The fields that `read_axis_case` turns back into this case."""
    axis, layout, motion = case.axis, case.axis.layout, case.axis.motion
    machine, braking = machine_of(axis), motion.deceleration_m_s2
    numbers = {
        "axis_rails": layout.rails,
        "axis_sliders": layout.sliders_per_rail,
        "slider_spacing_mm": layout.slider_spacing_mm or None,
        "angle_deg": incline_deg(axis) if machine == "inclined" else None,
        "deceleration_m_s2": None if braking == motion.acceleration_m_s2 else braking,
        "drive_y_mm": axis.drive_at_mm[0] or None,
        "drive_z_mm": axis.drive_at_mm[1] or None,
        "max_height_mm": case.max_height_mm,
        "masses": len(axis.masses),
        "forces": len(axis.forces),
        **({} if machine else dict(zip(GRAVITY_FIELDS, axis.gravity, strict=True))),
    }
    asked = replace(
        case.duty,
        speed_m_s=motion.speed_m_s,
        acceleration_m_s2=motion.acceleration_m_s2,
        vertical=False,
    )
    return {
        "machine": machine or "table",
        **{f"mounting{n}": mounting for n, mounting in enumerate(layout.mountings, 1)},
        **number_fields(numbers),
        **dict(_load_fields(axis)),
        **fields_of_duty(asked),
    }


def _load_fields(axis: Axis) -> Iterator[tuple[str, str]]:
    for n, mass in enumerate(axis.masses, 1):
        yield from number_fields({f"mass{n}_kg": mass.kg}).items()
        yield from _place_fields(f"mass{n}", mass)
    for n, force in enumerate(axis.forces, 1):
        yield from _vector_fields(f"force{n}_{{}}_n", force.n)
        yield from _place_fields(f"force{n}", force)


def _place_fields(row: str, load: Mass | Force) -> Iterator[tuple[str, str]]:
    yield from _vector_fields(row + "_{}_mm", load.at_mm)
    if load.during != "always":
        yield f"{row}_during", load.during


def _vector_fields(pattern: str, vector: Vector) -> Iterator[tuple[str, str]]:
    parts = {pattern.format(a): part or None for a, part in zip("xyz", vector, strict=True)}
    yield from number_fields(parts).items()
