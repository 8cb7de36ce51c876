"""Links between the guide and the report. All state travels in them."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict

from django.urls import reverse
from django.utils.http import urlencode

from calculations.duty import Duty
from calculations.text import Text
from catalog.choices.reopening import wishes_for
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.joints import read_composition, write_composition
from configurator.engine.life import Ordered
from configurator.web.entries import Entries, Fault
from configurator.web.numbers import spell

# What an order line states beside a roller code.
STATED_OPTIONS = ("preload", "arrangement")
ORDER_FIELDS = ("code", "second_code", "pieces", *STATED_OPTIONS)


def read_pieces(entries: Entries) -> tuple[int, ...]:
    typed = entries.text("pieces")
    pieces = read_composition(typed) if typed else ()
    if pieces is None:
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        entries.faults["pieces"] = Fault(Text("Pieces"), message)
    return pieces or ()


def read_ordered(entries: Entries) -> Ordered:
    first, second = entries.text("code"), entries.text("second_code")
    options = {group: entries.text(group) for group in STATED_OPTIONS}
    return Ordered((first, second) if second else (first,), options, read_pieces(entries))


def order_fields(rails: Sequence[Configuration]) -> dict[str, str]:
    """The fields that `read_ordered` turns back into these rails."""
    first = rails[0]
    fields = dict(zip(("code", "second_code"), map(write_code, rails), strict=False))
    if pieces_mm := wishes_for(rails).pieces_mm:
        fields["pieces"] = write_composition(pieces_mm)
    for group in STATED_OPTIONS:
        if (option := first.options.get(group)) and not option.default:
            fields[group] = option.code
    return fields


def duty_fields(entries: Entries) -> dict[str, str]:
    return {name: value for name, value in entries.kept.items() if name not in ORDER_FIELDS}


def link(route: str, rails: Sequence[Configuration], fields: Mapping[str, str]) -> str:
    return f"{reverse(route)}?{urlencode({**order_fields(rails), **fields})}"


def number_fields(numbers: Mapping[str, float | None]) -> dict[str, str]:
    """Spellings that read back as exactly these numbers. None is left out."""
    return {name: _exactly(value) for name, value in numbers.items() if value is not None}


def _exactly(value: float) -> str:
    spellings = (spell(value, digits=digits) for digits in (10, 15, 16, 17))
    return next(spelling for spelling in spellings if float(spelling) == value)


def fields_of_duty(duty: Duty) -> dict[str, str]:
    """The fields that `read_duty` turns back into this duty."""
    usual = _duty_fields(Duty(duty.stroke_mm))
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
        **{f"{name}_factor": value for name, value in asdict(duty.factors).items()},
        **asdict(duty.required),
    }
    numbers["reliability"] = numbers.pop("reliability_percent")
    return number_fields(numbers) | {
        "conditions": duty.conditions,
        "environment": duty.environment,
        "machine_tool": "yes" if duty.machine_tool else "no",
        "vertical": "yes" if duty.vertical else "no",
    }
