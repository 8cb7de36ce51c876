"""The parts of a request that describe use and requirements."""

from collections.abc import Mapping
from typing import Any, get_args

from rest_framework.exceptions import ValidationError

from calculations.duty import (
    RELIABILITY_FACTORS,
    Conditions,
    Duty,
    Environment,
    Misalignment,
    OwnFactors,
    Required,
)
from configurator.api.fields import Choice, Flag, Number, Strict, fault
from configurator.web.inputs import NEEDS_CYCLES, NEEDS_RAIL_SPACING


class FactorsInput(Strict):
    service = Number(
        "service_factor",
        help_text="For shock and vibration, with no unit; a greater one shortens the life. Left "
        "out, it follows from the maker's table.",
    )
    contact = Number(
        "contact_factor",
        help_text="For sliders that share a rail, with no unit; a smaller one shortens the "
        "life. Left out, the maker's method gives it.",
    )
    stroke = Number(
        "stroke_factor",
        help_text="For a roller guide's short stroke, with no unit; a smaller one shortens the "
        "life. Left out, the maker's method gives it.",
    )
    temperature = Number(
        "temperature_factor",
        help_text="For heat, with no unit; a smaller one shortens the life. Needed above the "
        "temperature up to which the maker's ratings hold.",
    )


class RequiredInput(Strict):
    life_km = Number(
        "life_km", help_text="The least life, in km of travel, at reliability_percent."
    )
    life_h = Number(
        "life_h",
        help_text="The least life, in h of running. It needs a cycle rate or a list of moves.",
    )
    life_years = Number(
        "life_years",
        help_text="The least life, in years of hours_per_year each. It needs a cycle rate or a "
        "list of moves.",
    )
    hours_per_year = Number(
        "hours_per_year",
        help_text="Running time in h a year, for life_years. By default 2000, or the whole year "
        "with cycles_per_day.",
    )
    static_safety = Number(
        "static_safety",
        help_text="The least static rating over peak load, with no unit. Left out, it is from "
        "the maker's table.",
    )
    reliability_percent = Choice(
        RELIABILITY_FACTORS,
        help_text="The share of guides, in %, that must reach the life; 90 by default.",
    )


class MisalignmentInput(Strict):
    sideways_mm = Number(
        "sideways_mm",
        help_text="How much the distance between two rails varies, in mm and in total: ±2 is 4. "
        "On an axis it lies along y of the axis's frame, and application may assume "
        "it.",
    )
    height_mm = Number(
        "height_offset_mm",
        help_text="How much higher one rail sits than the other, in mm; on an axis, along z of "
        "the axis's frame. It needs two rails and their spacing.",
    )


class DutyInput(Strict):
    conditions = Choice(
        get_args(Conditions),
        help_text="How much shock and vibration there is; normal by default. It picks the band "
        "in the maker's tables of service factor and static safety.",
    )
    environment = Choice(
        get_args(Environment),
        help_text="Where the guide works, which its finish must suit; indoor by default.",
    )
    temperature_c = Number(
        "temperature_c",
        help_text="At the guide while it works, in °C. Left out, no limit of temperature is "
        "checked.",
    )
    machine_tool = Flag(help_text="Some makers ask a higher static safety of machine tools.")
    factors = FactorsInput(
        required=False, help_text="Your own factors, each in place of the maker's."
    )
    required = RequiredInput(required=False, help_text="What the guide must reach to pass.")  # type: ignore[assignment]
    misalignment = MisalignmentInput(
        required=False, help_text="How far two rails are out of parallel and out of level."
    )


def duty_from(data: Mapping[str, Any], rail_spacing_mm: float | None, **motion: Any) -> Duty:
    plain = ("conditions", "environment", "temperature_c", "machine_tool")
    duty = Duty(
        factors=OwnFactors(**data.get("factors", {})),
        required=Required(**data.get("required", {})),
        misalignment=Misalignment(rail_spacing_mm=rail_spacing_mm, **data.get("misalignment", {})),
        **{name: data[name] for name in plain if name in data},
        **motion,
    )
    if duty.required.hours and not duty.cycles_per_min:
        raise ValidationError({"cycles_per_min": fault("field-required", NEEDS_CYCLES)})
    if duty.misalignment.height_mm and not rail_spacing_mm:
        raise ValidationError({"rail_spacing_mm": fault("field-required", NEEDS_RAIL_SPACING)})
    return duty
