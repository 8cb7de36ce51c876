"""Links between the guide and the report. All state travels in them."""

from collections.abc import Mapping
from dataclasses import fields as fields_of

from calculations.duty import Duty
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.kit_links import ORDER_FIELDS, Guide, order_fields
from configurator.web.entries import Entries
from configurator.web.numbers import spell
from configurator.web.queries import path_of, query_of

FOR_THE_BASKET = ("item", "quantity", "replaces", "unmeasured", "origin")


def duty_fields(entries: Entries) -> dict[str, str]:
    return {name: value for name, value in entries.kept.items() if name not in ORDER_FIELDS}


def link(route: str, rails: Guide, fields: Mapping[str, str]) -> str:
    return f"{path_of(route)}?{query_of({**order_fields(rails), **fields})}"


def carried(entries: Entries) -> dict[str, str]:
    """What follows the user from page to page: the basket item, our own figures, a machine."""
    fields = {
        **basket_item(entries),
        "example": "yes" if is_example(entries) else "",
        "untouched": entries.typed.get("untouched", ""),
        "described": entries.typed.get("described", ""),
    }
    return {name: value for name, value in fields.items() if value}


def basket_item(entries: Entries) -> dict[str, str]:
    """The item being changed, or what the spares page knows of the one to be added."""
    return {name: value[:100] for name in FOR_THE_BASKET if (value := entries.text(name))}


def number_fields(numbers: Mapping[str, float | None]) -> dict[str, str]:
    """Spellings that read back as exactly these numbers. None is left out."""
    return {name: _exactly(value) for name, value in numbers.items() if value is not None}


def _exactly(value: float) -> str:
    spellings = (spell(value, digits=digits) for digits in (10, 15, 16, 17))
    return next(spelling for spelling in spellings if float(spelling) == value)


def fields_of_duty(duty: Duty) -> dict[str, str]:
    """The fields that `read_duty` turns back into this duty."""
    usual = _USUAL_FIELDS | {"stroke_mm": _exactly(duty.stroke_mm)}
    changed = {
        name: value for name, value in _duty_fields(duty).items() if usual.get(name) != value
    }
    return {"stroke_mm": usual["stroke_mm"], **changed}


def _duty_fields(duty: Duty) -> dict[str, str]:
    numbers = {
        "stroke_mm": duty.stroke_mm,
        "cycles_per_min": duty.cycles_per_min,
        "speed_m_s": duty.speed_m_s,
        "acceleration_m_s2": duty.acceleration_m_s2,
        "temperature_c": duty.temperature_c,
        "sideways_mm": duty.misalignment.sideways_mm,
        "height_offset_mm": duty.misalignment.height_mm,
        "rail_spacing_mm": duty.misalignment.rail_spacing_mm,
        **{f"{f.name}_factor": getattr(duty.factors, f.name) for f in fields_of(duty.factors)},
        **{f.name: getattr(duty.required, f.name) for f in fields_of(duty.required)},
    }
    numbers["reliability"] = numbers.pop("reliability_percent")
    return number_fields(numbers) | {
        "conditions": duty.conditions,
        "environment": duty.environment,
        "machine_tool": "yes" if duty.machine_tool else "no",
        "vertical": "yes" if duty.vertical else "no",
    }


_USUAL_FIELDS = _duty_fields(Duty(1))
