"""A design in words: what was given, and what was assumed in its place."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from calculations.text import NOTHING, AtLeast, Text, quantity
from catalog.fact import Fact
from catalog.factors import CONDITION_LABELS
from catalog.limits import ENVIRONMENT_LABELS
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
_MOUNTINGS = {"side": Text("On its side"), "flat": Text("Flat")}


class Assumption(NamedTuple):
    """`field` is the path in the design's JSON that would replace it; `words` are no sentence."""

    field: str
    words: Text


def assumptions(design: Design) -> list[Assumption]:
    found = [*_of_the_duty(design), *_of_the_picture(design), *_of_the_drive(design)]
    if design.conditions is None:
        found.append(Assumption("conditions", Text("light vibration, but no shocks")))
    if design.guide is None:
        found.append(Assumption("length_mm", Text("no travel beyond the stroke")))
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
    if not given.has_life and (life_km := duty.required.life_km):
        yield Assumption("required.life_km", Text("a life of {life:km}", life=life_km))
    if not given.has_life and (years := duty.required.life_years):
        yield Assumption("required.life_years", Text("{years} years of daily use", years=years))
    if design.travel.cycles_per_min and not given.hours_per_year:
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
        yield Assumption(field, place)
    else:
        yield Assumption(field, Text("the load centred, {out:mm} out from the rails", out=z_mm))


def _of_the_drive(design: Design) -> Iterator[Assumption]:
    if design.travel.acceleration_m_s2 is None:
        rate = design.case.axis.motion.acceleration_m_s2
        words = Text("an acceleration of {rate:m_s2}", rate=rate)
        yield Assumption("axis.motion.acceleration_m_s2", words)
    if design.drive_at_mm is None:
        yield Assumption("axis.drive_at_mm", Text("a push or pull at the sliders' centre"))


def machine_inputs(design: Design, is_roller: bool = True) -> Iterator[Fact]:
    """What was given of the machine and its layout. Ball guides always lie flat."""
    layout, application = design.layout, design.application
    yield Fact(Text("Machine"), design.title)
    if application:
        yield Fact(Text("Frame"), FRAME_LABELS[application.frame])
        yield Fact(Text("Surroundings"), surroundings_of(design))
        yield Fact(Text("Job"), JOB_LABELS[application.job])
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
    if design.drive_at_mm:
        y_mm, z_mm = design.drive_at_mm
        yield Fact(Text("Drive position"), Text("y {y:mm}; z {z:mm}", y=y_mm, z=z_mm))


def surroundings_of(design: Design) -> Text:
    """Outdoors and wash-down count as dusty, which the user need not have said."""
    if design.environment != "indoor":
        return ENVIRONMENT_LABELS[design.environment]
    return DIRT_LABELS[design.full_application.dirt]


def duty_inputs(design: Design) -> Iterator[Fact]:
    """What was given of the motion, the surroundings and the requirements."""
    travel, required = design.travel, design.required
    reliability = required.reliability_percent if design.case.duty.required_km else None
    yield from _given(
        design,
        ("axis.motion.stroke_mm", Text("Stroke"), travel.stroke_mm, "mm"),
        ("axis.motion.speed_m_s", Text("Speed"), travel.speed_m_s, "m_s"),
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
    is_assumed = any(path.startswith(field) for path in design.typical)
    return Text("{value} (assumed)", value=value) if is_assumed else value


def _given(design: Design, *rows: tuple[str, Text, float | None, str]) -> Iterator[Fact]:
    for field, label, value, unit in rows:
        if value is not None and field not in design.typical:
            yield Fact(label, quantity(value, unit))
