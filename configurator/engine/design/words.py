"""A design in words: what was given, and what was assumed in its place."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from calculations.axis import Vector
from calculations.deflection import Probe
from calculations.loads import StaticCase
from calculations.text import NOTHING, AtLeast, Text, quantity
from catalog.fact import Fact
from catalog.factors import CONDITION_LABELS
from catalog.limits import ENVIRONMENT_LABELS
from configurator.engine.axis.case import usual_overtravel_mm
from configurator.engine.design.machines import slope_deg
from configurator.engine.design.model import Design

FRAME_LABELS = {
    "machined": Text("Machined seats"),
    "profile": Text("Aluminium profile"),
    "welded": Text("Welded frame"),
}
DIRT_LABELS = {"clean": Text("Clean air"), "dusty": Text("Dust")}
JOB_LABELS = {
    "handling": Text("Moving a load"),
    "precision": Text("Precise positioning"),
    "manual": Text("Pushed by hand"),
}
MOVING_LABELS = {"sliders": Text("The sliders"), "rails": Text("The rails")}
DRIVEN_LABELS = {"both": Text("On both sides"), "side": Text("On one side")}
_MOVING = {
    "sliders": Text("sliders that move on fixed rails"),
    "rails": Text("rails that move on fixed sliders"),
}
_DRIVEN = {"both": Text("a drive on both sides"), "side": Text("a drive on one side")}
_MOUNTINGS = {"side": Text("On its side"), "flat": Text("Flat")}


class Assumption(NamedTuple):
    """`field` is the path in the design's JSON that would replace it; `words` are no sentence."""

    field: str
    words: Text


def assumptions(design: Design) -> list[Assumption]:
    found = [
        *_of_the_duty(design),
        *_of_the_picture(design),
        *_of_its_loads(design),
        *_of_the_drive(design),
    ]
    if design.conditions is None:
        found.append(Assumption("conditions", Text("light vibration, but no shocks")))
    if design.guide is None and design.overtravel_mm is None:
        room_mm = usual_overtravel_mm(design.travel.stroke_mm)
        words = Text("{room:mm} of overtravel at each end", room=round(room_mm, 1))
        found.append(Assumption("axis.overtravel_mm", words))
    return found


def in_a_sentence(assumed: Sequence[Assumption]) -> Text:
    if not assumed:
        return NOTHING
    listed = reduce(
        lambda first, second: Text("{first}; {second}", first=first, second=second),
        (each.words for each in assumed),
    )
    return Text("We assumed: {assumptions}.", assumptions=listed)


def _of_the_duty(design: Design) -> Iterator[Assumption]:
    given, duty = design.required, design.case.duty
    travel, life_km, years = design.travel, duty.required.life_km, duty.required.life_years
    if not given.has_life and life_km and years:
        words = Text("a life of {years} years, and at least {life:km}", years=years, life=life_km)
        yield Assumption("required.life_km", words)
    elif not given.has_life and life_km:
        yield Assumption("required.life_km", Text("a life of {life:km}", life=life_km))
    elif not given.has_life and years:
        yield Assumption("required.life_years", Text("{years} years of daily use", years=years))
    if travel.moves and not (travel.cycles_per_min or travel.cycles_per_day):
        words = Text("the cycle repeats at once, {rate} times a minute", rate=duty.cycles_per_min)
        yield Assumption("axis.cycle.cycles_per_min", words)
    if travel.has_rate and not travel.cycles_per_day and not given.hours_per_year:
        shift = Text("one shift of {hours:h} a year", hours=duty.required.hours_per_year)
        yield Assumption("required.hours_per_year", shift)
    if design.sideways_mm is None and (offset_mm := duty.misalignment.sideways_mm):
        offset = Text("rails {offset:mm} out of parallel", offset=offset_mm)
        yield Assumption("misalignment.sideways_mm", offset)
    application = design.full_application
    if (
        design.sideways_mm is None
        and application.frame != "machined"
        and application.job == "precision"
    ):
        yield Assumption("misalignment.sideways_mm", Text("the rails' seats milled true"))


def _of_the_picture(design: Design) -> Iterator[Assumption]:
    travel, layout, typical = design.travel, design.layout, design.typical
    kg = design.masses[0].kg if design.masses else None
    for field, value, words in (
        ("axis.masses[0].kg", kg, Text("a mass of {value:kg}")),
        ("axis.motion.stroke_mm", travel.stroke_mm, Text("a stroke of {value:mm}")),
        ("axis.motion.speed_m_s", travel.speed_m_s, Text("a speed of {value:m_s}")),
        ("axis.motion.cycles_per_day", travel.cycles_per_day, Text("{value} openings a day")),
        ("axis.rail_spacing_mm", layout.rail_spacing_mm, Text("rails {value:mm} apart")),
        ("axis.slider_spacing_mm", layout.slider_spacing_mm, Text("sliders {value:mm} apart")),
        ("axis.gravity", slope_deg(design.gravity), Text("an incline of {value:deg}")),
    ):
        if value and field in typical:
            yield Assumption(field, Text(words.template, value=value))
    if kg:
        yield from _of_the_centre(design)


def _of_its_loads(design: Design) -> Iterator[Assumption]:
    """What only some pictures bring."""
    for field, words in _pictured(design):
        if is_typical(design, field):
            yield Assumption(field, words)


def _moment_in(case: StaticCase, moment_nm: float) -> Text:
    if case.is_unnamed:
        return Text("{moment:Nm} in load case {n}", moment=moment_nm, n=case.name)
    return Text("{moment:Nm} in “{name}”", moment=moment_nm, name=case.name)


def _pictured(design: Design) -> Iterator[tuple[str, Text]]:
    for mass in design.masses[1:2]:
        yield "axis.masses[1].kg", Text("a second mass of {value:kg}", value=mass.kg)
        if mass.to_mm:
            ends = {"one": in_xyz(mass.at_mm, "mm"), "other": in_xyz(mass.to_mm, "mm")}
            yield (
                "axis.masses[1].at_mm",
                Text("the second mass anywhere from {one} to {other}", **ends),
            )
        else:
            place = Text("the second mass at {value}", value=in_xyz(mass.at_mm, "mm"))
            yield "axis.masses[1].at_mm", place
    for force in design.forces[:1]:
        yield "axis.forces[0].n", Text("a force of {value}", value=in_xyz(force.n, "N"))
        yield "axis.forces[0].at_mm", Text("the force at {value}", value=in_xyz(force.at_mm, "mm"))
    for case in design.load_cases[:1]:
        for force in case.forces[:1]:
            yield "axis.load_cases[0]", _moment_in(case, force.nm[0])
    if stop := design.emergency_stop_m_s2:
        yield "axis.emergency_stop_m_s2", Text("an emergency stop at {value:m_s2}", value=stop)
    if limit_mm := design.required.deflection_mm:
        words = Text("a deflection of at most {value:fine_mm}", value=limit_mm)
        yield "required.deflection_mm", words
    if design.probe:
        place = in_xyz(design.probe.at_mm, "mm")
        yield "deflection.at_mm", Text("the deflection watched at {value}", value=place)
    yield "axis.moving", _MOVING[design.moving]
    if design.driven:
        yield "axis.driven", _DRIVEN[design.driven]


def in_xyz(vector: Vector, unit: str) -> Text:
    x, y, z = (quantity(part, unit) for part in vector)
    return Text("(x {x}, y {y}, z {z})", x=x, y=y, z=z)


def is_typical(design: Design, field: str) -> bool:
    return any(path.startswith(field) for path in design.typical)


def _of_the_centre(design: Design) -> Iterator[Assumption]:
    field, (x_mm, y_mm, z_mm) = "axis.masses[0].at_mm", design.masses[0].at_mm
    parts = [n for n in range(3) if f"{field}[{n}]" in design.typical]
    if len(parts) < 3:
        for n in parts:
            place = Text(
                "the load at {axis} = {place:mm}", axis="xyz"[n], place=(x_mm, y_mm, z_mm)[n]
            )
            yield Assumption(f"{field}[{n}]", place)
    elif x_mm or y_mm:
        place = Text(
            "the load {along:mm} along, {across:mm} across and {out:mm} out from the sliders' "
            "centre",
            along=x_mm,
            across=y_mm,
            out=z_mm,
        )
        if design.moving == "rails":
            place = Text("{place}, at the start", place=place)
        yield Assumption(field, place)
    else:
        yield Assumption(field, Text("the load centred, {out:mm} out from the rails", out=z_mm))


def _of_the_drive(design: Design) -> Iterator[Assumption]:
    if design.travel.acceleration_m_s2 is None and not design.travel.moves:
        rate = design.case.axis.cycle.moves[0].acceleration_m_s2
        words = Text("an acceleration of {rate:m_s2}", rate=rate)
        yield Assumption("axis.motion.acceleration_m_s2", words)
    if design.drive_at_mm is None and not design.driven:
        yield Assumption("axis.drive_at_mm", Text("a push or pull at the sliders' centre"))


def machine_inputs(design: Design, is_roller: bool = True) -> Iterator[Fact]:
    """What was given of the machine and its layout. Ball guides always lie flat."""
    layout, application = design.layout, design.application
    yield Fact(Text("Machine"), design.title)
    if application:
        yield Fact(
            Text("Frame"), marked(design, "application.frame", FRAME_LABELS[application.frame])
        )
        yield Fact(Text("Surroundings"), surroundings_of(design))
        yield Fact(Text("Job"), marked(design, "application.job", JOB_LABELS[application.job]))
    yield from _given(
        design,
        ("", Text("Rails"), layout.rails, ""),
        ("axis.rail_spacing_mm", Text("Rail spacing"), layout.rail_spacing_mm or None, "mm"),
        ("", Text("Sliders on each rail"), layout.sliders_per_rail, ""),
        ("axis.slider_spacing_mm", Text("Slider spacing"), layout.slider_spacing_mm or None, "mm"),
        ("", Text("Height limit"), design.max_height_mm, "mm"),
    )
    for n, mounting in enumerate(layout.mountings if is_roller else (), 1):
        yield Fact(Text("Mounting of rail {n}", n=n), _MOUNTINGS[mounting])
    if "axis.gravity" not in design.typical:
        x, y, z = (round(part, 4) for part in design.case.axis.down)
        yield Fact(Text("Direction of gravity"), Text("x {x}; y {y}; z {z}", x=x, y=y, z=z))
    if design.moving == "rails":
        moving = marked(design, "axis.moving", MOVING_LABELS[design.moving])
        yield Fact(Text("Which part moves"), moving)
    if design.driven and "axis.driven" not in design.typical:
        yield Fact(Text("Driven"), DRIVEN_LABELS[design.driven])
    if design.probe and not is_typical(design, "deflection"):
        yield Fact(Text("Deflection watched at"), in_xyz(design.probe.at_mm, "mm"))
    if design.drive_at_mm:
        y_mm, z_mm = design.case.axis.drive_at_mm
        yield Fact(Text("Drive position"), Text("y {y:mm}; z {z:mm}", y=y_mm, z=z_mm))


def surroundings_of(design: Design) -> Text:
    """Outdoors and wash-down count as dusty, which the user need not have said."""
    if design.environment != "indoor":
        return ENVIRONMENT_LABELS[design.environment]
    return DIRT_LABELS[design.full_application.dirt]


def duty_inputs(design: Design) -> Iterator[Fact]:
    """What was given of the motion, the surroundings and the requirements."""
    travel, required, probe = design.travel, design.required, design.probe or Probe((0, 0, 0))
    reliability = required.reliability_percent if design.case.duty.required_km else None
    yield from _given(
        design,
        ("axis.motion.stroke_mm", Text("Stroke"), travel.stroke_mm, "mm"),
        ("axis.motion.speed_m_s", Text("Speed"), None if travel.moves else travel.speed_m_s, "m_s"),
        ("", Text("Overtravel at each end"), design.overtravel_mm, "mm"),
        ("axis.emergency_stop_m_s2", Text("Emergency stop"), design.emergency_stop_m_s2, "m_s2"),
        ("", Text("Acceleration"), travel.acceleration_m_s2, "m_s2"),
        ("", Text("Braking"), travel.deceleration_m_s2, "m_s2"),
        ("", Text("Cycles per minute"), travel.cycles_per_min, ""),
        ("axis.motion.cycles_per_day", Text("Openings a day"), travel.cycles_per_day, ""),
        ("", Text("Temperature"), design.temperature_c, "degC"),
        ("", Text("Out of parallel, in total"), design.sideways_mm, "mm"),
        ("", Text("Height offset"), design.height_offset_mm or None, "mm"),
        ("", Text("Life required"), required.life_km and AtLeast(required.life_km), "km"),
        ("", Text("Life required"), required.life_h and AtLeast(required.life_h), "h"),
        ("", Text("Life required in years"), required.life_years, ""),
        ("", Text("Running hours a year"), required.hours_per_year, "h"),
        ("", Text("Static safety required"), required.static_safety, ""),
        ("required.deflection_mm", Text("Deflection allowed"), required.deflection_mm, "fine_mm"),
        ("", Text("Radial stiffness"), probe.radial_n_um, "N_um"),
        ("", Text("Lateral stiffness"), probe.lateral_n_um, "N_um"),
        ("", Text("Reliability"), reliability, "percent"),
    )
    if design.conditions:
        yield Fact(Text("Conditions"), CONDITION_LABELS[design.conditions])
    if not design.application:
        yield Fact(Text("Environment"), ENVIRONMENT_LABELS[design.environment])
    if design.machine_tool:
        yield Fact(Text("Machine tool"), Text("Yes"))


def marked(design: Design, field: str, value: Text) -> Text:
    """For a table that must show every figure: says where one is not the user's."""
    return Text("{value} (assumed)", value=value) if is_typical(design, field) else value


def _given(design: Design, *rows: tuple[str, Text, float | None, str]) -> Iterator[Fact]:
    for field, label, value, unit in rows:
        if value is not None and field not in design.typical:
            yield Fact(label, quantity(value, unit))
