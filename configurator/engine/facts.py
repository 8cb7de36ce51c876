"""What a designer needs beside the life: limits, upkeep, tolerances, torques and mass."""

from collections.abc import Iterator
from dataclasses import dataclass

from calculations.alignment import sideways_angle_deg
from calculations.duty import RELIABILITY_FACTORS, Duty
from calculations.text import (
    NOT_PUBLISHED,
    NOTHING,
    AtLeast,
    AtMost,
    Text,
    published,
    quantity,
    verbatim,
)
from calculations.units import NEWTONS_PER_KGF
from catalog.accuracy import accuracy_facts
from catalog.capacity import capacity_of, slider_of
from catalog.configuration import Configuration
from catalog.fact import Fact, if_published, spec_of
from catalog.factors import CONDITION_LABELS
from catalog.heat import heat_facts
from catalog.labels import LOAD_LABELS
from catalog.limits import ENVIRONMENT_LABELS, LIMIT_LABELS, LIMIT_UNITS
from catalog.materials import material_facts
from catalog.misalignment import allowance_for, as_allowance
from catalog.products import RollerRail, RollerSlider
from catalog.sources import first_section
from configurator.engine.drag import drag_step, least_friction_load_n, seal_drag_n
from configurator.engine.lives import (
    LONGEST_KM,
    at_reliability,
    reliable_km,
    shown_cycles,
    shown_hours,
    shown_life,
    shown_safety,
    shown_years,
)
from configurator.engine.rating import LOAD_FIELDS, LOAD_UNITS, Rating
from configurator.engine.report import Report

__all__ = ["Fact", "Section", "capacity_facts", "duty_facts", "key_facts", "limits", "sections"]

USUAL_RAIL_SPACING_MM = 1000
_SINE_LABELS = {
    "sinusoidal": Text("Sine wave (0.65 of the peak)"),
    "half-sinusoidal": Text("Sine arcs (0.75 of the peak)"),
}
BASE_MATERIALS = {
    "steel": Text("Rail screw torque in steel"),
    "cast-iron": Text("Rail screw torque in cast iron"),
    "aluminium": Text("Rail screw torque in aluminium"),
}


@dataclass(frozen=True, slots=True)
class Section:
    title: Text
    facts: list[Fact]


def sections(report: Report) -> list[Section]:
    if not report.rails:
        return []
    rail = report.worst.configuration if report.worst else report.rails[0]
    every = [
        Section(Text("Load profile"), list(_profile(report.worst))),
        Section(Text("Life at higher reliability"), list(_reliability(report))),
        Section(Text("Limits"), [*limits(rail), *heat_facts(rail)]),
        Section(
            Text("Friction and lubrication"), [*_friction(report.worst), *lubrication_facts(rail)]
        ),
        Section(Text("Misalignment"), list(_misalignment(report))),
        Section(Text("Accuracy"), list(accuracy_facts(rail))),
        Section(Text("Mounting"), list(_mounting(rail))),
        Section(Text("Materials"), [fact for fact in material_facts(rail) if fact.source]),
        Section(Text("Mass"), list(_masses(report, rail))),
    ]
    return [section for section in every if section.facts and rail.rail]


def key_facts(report: Report, in_full: bool = True) -> Iterator[Fact]:
    """The figures under a verdict, with the life first."""
    if report.endurance is None:
        return
    life_km, duty, years = report.least_life_km, report.duty, report.years
    label = Text("Life with the preload") if report.preload_governs else Text("Life")
    yield Fact(label, shown_life(life_km))
    # Time and cycles are those that the verdict rests on.
    sure_km = life_km and reliable_km(life_km, duty)
    if sure_km != life_km:
        yield Fact(at_reliability(Text("Life"), duty), shown_life(sure_km))
    if years:
        yield Fact(at_reliability(Text("At this duty"), duty), shown_years(years))
    # A floor in hours would only muddle the years beside it.
    wants_hours = not years or (in_full and (sure_km or 0) <= LONGEST_KM)
    if sure_km and wants_hours and (hours := shown_hours(sure_km, duty)):
        yield Fact(at_reliability(Text("Running time"), duty), hours)
    if sure_km and in_full:
        yield Fact(at_reliability(Text("Cycles"), duty), shown_cycles(sure_km, duty))
    if report.preload_governs and report.life_km and (life_km or 0) <= LONGEST_KM:
        yield Fact(Text("Life without the preload"), shown_life(report.life_km))
    safety = report.static_safety
    yield Fact(Text("Static safety"), verbatim("–") if safety is None else shown_safety(safety))
    if in_full:
        yield Fact(Text("Equivalent load"), quantity(report.endurance.mean_load_n, "N"))


def duty_facts(duty: Duty) -> list[Fact]:
    required, offset = duty.required, duty.misalignment
    figures = (
        (Text("Stroke"), duty.stroke_mm, "mm"),
        (Text("Cycles per minute"), duty.cycles_per_min, ""),
        (Text("Speed"), duty.speed_m_s, "m_s"),
        (Text("Acceleration"), duty.acceleration_m_s2, "m_s2"),
        (Text("Temperature"), duty.temperature_c, "degC"),
        (Text("Out of parallel, in total"), offset.sideways_mm or None, "mm"),
        (Text("Height offset"), offset.height_mm or None, "mm"),
        (Text("Life required"), required.life_km and AtLeast(required.life_km), "km"),
        (Text("Life required"), required.hours and AtLeast(required.hours), "h"),
    )
    facts = [Fact(label, quantity(v, unit)) for label, v, unit in figures if v is not None]
    facts.append(Fact(Text("Conditions"), CONDITION_LABELS[duty.conditions]))
    return [*facts, Fact(Text("Environment"), ENVIRONMENT_LABELS[duty.environment])]


def limits(rail: Configuration) -> Iterator[Fact]:
    for name, label in LIMIT_LABELS.items():
        if spec := spec_of(rail, name):
            limit = AtLeast(spec.value) if name.startswith("min_") else AtMost(spec.value)
            yield Fact(label, quantity(limit, LIMIT_UNITS[name]), spec.source)
        else:
            yield Fact(label, NOT_PUBLISHED)


def capacity_facts(rail: Configuration) -> Iterator[Fact]:
    """What one slider can carry at rest, each load by itself."""
    names = LOAD_FIELDS[rail.line.kind]
    for name, limit, unit in zip(names, capacity_of(rail).limits, LOAD_UNITS, strict=True):
        yield Fact(LOAD_LABELS[name], published(limit, unit))


def _profile(worst: Rating | None) -> Iterator[Fact]:
    """An axis has one level only here: its phases have a table of their own."""
    if worst is None:
        return
    profile, label = worst.profile, Text("Load profile")
    if profile.shape == "linear":
        least = profile.levels[0] * 100
        yield Fact(label, Text("Rises evenly from {least:percent} of the peak", least=least))
    elif profile.shape in _SINE_LABELS:
        yield Fact(label, _SINE_LABELS[profile.shape])
    elif len(profile.levels) > 1:
        for level, distance_mm in zip(profile.levels, profile.distances_mm, strict=True):
            if distance_mm:
                share = Text("{share:percent} of the peak", share=level * 100)
                yield Fact(share, quantity(distance_mm, "mm"))


def _reliability(report: Report) -> Iterator[Fact]:
    if life_km := report.least_life_km:
        for percent in (90, 95, 99):
            label = Text("{share:percent} of sliders reach", share=percent)
            reached = shown_life(life_km * RELIABILITY_FACTORS[percent])
            yield Fact(label, reached, verbatim("ISO 281"))


def _friction(worst: Rating | None) -> Iterator[Fact]:
    if worst is None or worst.endurance is None:
        return
    rail, slider = worst.configuration, slider_of(worst.configuration)
    label, spec = Text("Drive force for one slider"), spec_of(rail, "friction")
    if spec is None:
        yield Fact(label, NOT_PUBLISHED)
    elif step := drag_step(worst):
        value = quantity(step.value, "N")
        if not isinstance(slider, RollerSlider) and not seal_drag_n(rail):
            value = Text("{force:N}, plus the seals (not published)", force=step.value)
        yield Fact(label, value, spec.source)
    elif isinstance(slider, RollerSlider):
        value = Text("not published for loads below {load:N}", load=least_friction_load_n(slider))
        yield Fact(label, value, spec.source)


def lubrication_facts(rail: Configuration) -> Iterator[Fact]:
    intervals, source = [], NOTHING
    if spec := spec_of(rail, "relube_km"):
        intervals.append(quantity(spec.value, "km"))
        source = spec.source
    if spec := spec_of(rail, "relube_cycles"):
        intervals.append(Text("{count:cycles} cycles", count=spec.value))
        source = spec.source
    if spec := spec_of(rail, "relube_months"):
        intervals.append(Text("{count} months", count=spec.value))
    *others, value = intervals or [NOT_PUBLISHED]
    if others:
        value = Text("{others} or {last}, whichever comes first", others=others, last=value)
    yield Fact(Text("Relubricate after"), value, source)
    if spec := spec_of(rail, "lubricant"):
        yield Fact(Text("Lubricant"), Text(spec.text), spec.source)
    yield from if_published(Text("Oil for each block"), spec_of(rail, "oil_cm3"), "cm3")


def _misalignment(report: Report) -> Iterator[Fact]:
    declared, length_mm = report.duty.misalignment, report.rails[0].length_mm
    allowance = allowance_for(report.rails, declared)
    label = (
        Text("Sideways float") if allowance.floats else Text("The rails must be parallel within")
    )
    if allowance.sideways_mm is None:
        yield Fact(label, NOT_PUBLISHED)
    else:
        sideways = quantity(as_allowance(allowance.sideways_mm), "mm")
        yield Fact(label, sideways, allowance.sideways_source)
        if allowance.floats and length_mm:
            angle = quantity(AtMost(sideways_angle_deg(allowance.sideways_mm, length_mm)), "deg")
            yield Fact(Text("As an angle between the rails"), angle, allowance.sideways_source)
    spacing_mm = declared.rail_spacing_mm or USUAL_RAIL_SPACING_MM
    height_mm, label, source = (
        allowance.height_mm(spacing_mm),
        Text("Height offset"),
        allowance.height_source,
    )
    if allowance.lift and height_mm == allowance.lift.float_mm:
        label, source = Text("Float in height, in total"), allowance.lift.source
    elif allowance.twist_deg:
        label = Text("Height offset, rails {spacing:mm} apart", spacing=spacing_mm)
    yield Fact(label, published(height_mm and as_allowance(height_mm), "mm"), source)


def _mounting(configuration: Configuration) -> Iterator[Fact]:
    rail, slider = configuration.rail, slider_of(configuration)
    if rail is None:
        return
    yield Fact(
        Text("Rail screws"), verbatim(rail.screw or rail.thread), rail.screw_source or rail.source
    )
    torque = Text("Rail screw torque")
    if isinstance(rail, RollerRail) and rail.screw_torque_nm:
        yield Fact(torque, quantity(rail.screw_torque_nm, "Nm"), rail.torque_source or rail.source)
    if rail.holes != "bottom":
        kgf_cm = spec_of(configuration, "rail_torque_kgfcm")
        yield from if_published(torque, kgf_cm, "Nm", NEWTONS_PER_KGF / 100)
        for material, label in BASE_MATERIALS.items():
            yield from if_published(label, spec_of(configuration, "rail_torque_nm", material), "Nm")
    holes = Text("{count} × {thread}", count=len(slider.holes_mm), thread=slider.thread)
    source = slider.body.source if isinstance(slider, RollerSlider) else slider.source
    yield Fact(Text("Slider fixing holes"), holes, first_section(source))
    for label, name, unit in (
        (Text("Roller screw torque"), "roller_torque_nm", "Nm"),
        (Text("Chamfer on the frame's threads"), "chamfer_mm", "mm"),
        (Text("Shoulder height at the rail"), "shoulder_rail_mm", "mm"),
        (Text("Shoulder height at the block"), "shoulder_block_mm", "mm"),
        (Text("Largest corner radius"), "corner_radius_mm", "mm"),
    ):
        yield from if_published(label, spec_of(configuration, name), unit)
    if isinstance(rail, RollerRail) and rail.joint_hole_mm and len(configuration.pieces_mm) > 1:
        label = Text("From a joint to the extra hole on each side")
        yield Fact(label, quantity(rail.joint_hole_mm, "mm"), rail.joint_source or rail.source)


def _masses(report: Report, configuration: Configuration) -> Iterator[Fact]:
    rail, slider = configuration.rail, slider_of(configuration)
    if rail:
        yield Fact(Text("Rail"), quantity(rail.mass_kg_m, "kg_m"), first_section(rail.source))
    yield Fact(Text("One slider"), published(slider.mass_kg, "kg"), slider.source)
    yield Fact(Text("All rails and sliders"), published(report.mass_kg, "kg"))
