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
    service = Number("service_factor")
    contact = Number("contact_factor")
    stroke = Number("stroke_factor")
    temperature = Number("temperature_factor")


class RequiredInput(Strict):
    life_km = Number("life_km")
    life_h = Number("life_h")
    life_years = Number("life_years")
    hours_per_year = Number("hours_per_year")
    static_safety = Number("static_safety")
    reliability_percent = Choice(RELIABILITY_FACTORS)


class MisalignmentInput(Strict):
    sideways_mm = Number("sideways_mm")
    height_mm = Number("height_offset_mm")


class DutyInput(Strict):
    conditions = Choice(get_args(Conditions))
    environment = Choice(get_args(Environment))
    temperature_c = Number("temperature_c")
    machine_tool = Flag(help_text="Some makers ask a higher static safety of machine tools.")
    factors = FactorsInput(required=False)
    required = RequiredInput(required=False)  # type: ignore[assignment]
    misalignment = MisalignmentInput(required=False)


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
