"""Loads and duty, read from a form or a link."""

from typing import get_args

from calculations.axis import Mounting
from calculations.duty import (
    RELIABILITY_FACTORS,
    Conditions,
    Duty,
    Environment,
    Misalignment,
    OwnFactors,
    Required,
)
from calculations.mean_load import CONSTANT, Profile, Shape
from calculations.text import Text
from catalog.capacity import MzSense
from catalog.labels import LOAD_LABELS
from catalog.snapshot import Catalog
from configurator.engine.life import LoadCase, RadialSide, rails_under, with_mounting
from configurator.engine.ordered import Rails
from configurator.pages.reports.kit_links import read_ordered
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS, NEEDS_CYCLES, NEEDS_RAIL_SPACING

LOAD_STEPS = 4
MOST_LOAD_STEPS = 50


def read_duty(entries: Entries) -> Duty:
    """Only meaningful if it leaves `entries` without faults."""
    number = entries.number
    duty = Duty(
        stroke_mm=number("stroke_mm", required=True) or 1,
        cycles_per_min=number("cycles_per_min"),
        speed_m_s=number("speed_m_s"),
        acceleration_m_s2=number("acceleration_m_s2"),
        temperature_c=number("temperature_c"),
        conditions=entries.choice("conditions", get_args(Conditions), "normal", Text("Conditions")),
        environment=entries.choice(
            "environment", get_args(Environment), "indoor", Text("Environment")
        ),
        machine_tool=entries.flag("machine_tool"),
        vertical=entries.flag("vertical"),
        factors=OwnFactors(
            *(number(f"{name}_factor") for name in ("service", "contact", "stroke", "temperature"))
        ),
        required=_read_required(entries),
        misalignment=Misalignment(
            number("sideways_mm") or 0, number("height_offset_mm") or 0, number("rail_spacing_mm")
        ),
    )
    if duty.required.hours and not duty.cycles_per_min:
        entries.refuse("cycles_per_min", NEEDS_CYCLES)
    if duty.misalignment.height_mm and not duty.misalignment.rail_spacing_mm:
        entries.refuse("rail_spacing_mm", NEEDS_RAIL_SPACING)
    return duty


def _read_required(entries: Entries) -> Required:
    percents = [str(percent) for percent in RELIABILITY_FACTORS]
    return Required(
        life_km=entries.number("life_km"),
        life_h=entries.number("life_h"),
        life_years=entries.number("life_years"),
        hours_per_year=entries.number("hours_per_year") or Required().hours_per_year,
        static_safety=entries.number("static_safety"),
        reliability_percent=int(entries.choice("reliability", percents, "90", Text("Reliability"))),
    )


def read_life(catalog: Catalog, entries: Entries) -> tuple[Rails, LoadCase]:
    ordered, case = read_ordered(entries), read_load_case(entries)
    return rails_under(catalog, ordered, case), case


def read_load_case(entries: Entries) -> LoadCase:
    loads = {name: entries.number(name) or 0.0 for name in LOAD_LABELS}
    mounting: Mounting = entries.choice(
        "rail_mounting", get_args(Mounting), "side", Text("Rail mounting")
    )
    return LoadCase(
        with_mounting(read_duty(entries), mounting),
        mz_sense=entries.choice("mz_sense", get_args(MzSense), "either", Text("Sense of Mz")),
        radial_side=entries.choice(
            "radial_side", get_args(RadialSide), "strong", Text("Direction of the radial load")
        ),
        profile=_read_profile(entries),
        slider_spacing_mm=entries.number("slider_spacing_mm"),
        **loads,
    )


def gives_duty(entries: Entries) -> bool:
    """A load of zero counts as given."""
    typed = entries.typed
    return bool(typed.get("stroke_mm")) and any(typed.get(name) for name in LOAD_LABELS)


def _read_profile(entries: Entries) -> Profile:
    shape: Shape = entries.choice("profile", get_args(Shape), "constant", Text("Load profile"))
    if shape == "linear":
        least = entries.number("least_percent", INPUTS["load_percent"]) or 0
        return Profile(shape, (least / 100, 1.0))
    if shape != "stepped":
        return Profile(shape)
    steps = []
    # The form offers a few steps; a link from the API's report may bring more.
    linked = [n for n in range(1, MOST_LOAD_STEPS + 1) if f"step{n}_mm" in entries]
    for n in range(1, max([LOAD_STEPS, *linked]) + 1):
        names = f"step{n}_percent", f"step{n}_mm"
        used = any(entries.typed.get(name) for name in names)
        percent = entries.number(names[0], INPUTS["load_percent"], required=used)
        distance_mm = entries.number(names[1], INPUTS["distance_mm"], required=used)
        if percent is not None and distance_mm:
            steps.append((percent / 100, distance_mm))
    return Profile.stepped(steps) if steps else CONSTANT
