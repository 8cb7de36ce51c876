"""Inches in forms. An input says its unit in its name (`stroke_mm.in`); links stay metric.

Where it shows a rounded figure, its name also holds the exact one (`stroke_mm.in@1000`), which
counts as long as the input comes back unchanged.
"""

import math
import re
from collections.abc import Iterable, Iterator, Mapping

from django.conf import settings

from calculations.units import IMPERIAL, METRIC, Unit
from configurator.web.numbers import readings, spell
from configurator.web.voice import current_voice, voice_for

_SHOWN_DIGITS = 6
_MOST_PLACES = 2  # With three, 5.906 could be read as thousands.
_OTHER_SPELLINGS = {
    "in": ('"', "″", "”", "inch", "inches"),
    "lb": ("lbs",),
    "lbf": ("lb", "lbs"),
    "lbf·in": ("lbf in", "lbf-in", "in-lb", "lb-in"),
    "N·m": ("Nm",),
    "°F": ("F",),
    "°C": ("C",),
}
_FRACTION = re.compile(r"([-−]?)(?:([0-9]{1,5})[ -])?([0-9]{1,2})/(2|4|8|16|32|64)")
# Reversed, so that of two units with one symbol the first counts: it is the one that inputs use.
_INCH_UNITS = {
    unit.symbol: key
    for key, unit in reversed(IMPERIAL.items())
    if unit.symbol and unit is not METRIC[key]
}


def input_name(name: str, unit: str, value: float | None = None) -> str:
    shown = current_voice().units[unit]
    if shown is METRIC[unit]:
        return name
    is_exact = value is None or to_metric(rounded_in(value, shown), shown) == value
    return f"{name}.{shown.symbol}" + ("" if value is None or is_exact else f"@{spell(value)}")


def _parts_of(key: str) -> tuple[str, str, str]:
    """The field, the unit's symbol and the exact metric figure."""
    name, _, rest = key.partition(".")
    symbol, _, exact = rest.partition("@")
    return name, symbol, exact


def has_inch_fields(names: Iterable[str]) -> bool:
    return any(_parts_of(name)[1] in _INCH_UNITS for name in names)


def _is_unchanged(typed: str, exact: str, unit: Unit) -> bool:
    values = readings(exact)
    return len(values) == 1 and readings(typed) == [rounded_in(values[0], unit)]


def with_units(fields: Mapping[str, str]) -> dict[str, str]:
    """`stroke_mm.in=40` becomes `stroke_mm=40 in`, unless the user typed a unit."""
    plain, measured = {}, {}
    for key, typed in fields.items():
        name, symbol, exact = _parts_of(key)
        if symbol not in _INCH_UNITS:
            plain[key] = typed
        elif _is_unchanged(typed, exact, IMPERIAL[_INCH_UNITS[symbol]]):
            measured[name] = exact
        elif typed[-1:].isdigit() or typed.endswith((".", ",")):
            measured[name] = f"{typed} {symbol}"
        else:
            measured[name] = typed
    return plain | measured


def split_unit(typed: str, unit: str) -> tuple[str, Unit]:
    """The digits, and the unit typed after them; metric if there is none."""
    if typed.replace(".", "").isdigit():
        return typed, METRIC[unit]
    for candidate, symbol in _spellings(unit, typed[-1:].isdigit()):
        digits = typed.removesuffix(symbol).strip()
        if digits != typed and not digits[-1:].isalpha():
            return digits, candidate
    return typed, METRIC[unit]


def _spellings(unit: str, is_bare: bool) -> Iterator[tuple[Unit, str]]:
    """In every language, as the reader may have changed it since typing."""
    candidates = IMPERIAL[unit], METRIC[unit]
    for each in candidates:
        yield from ((each, s) for s in (each.symbol, *_OTHER_SPELLINGS.get(each.symbol, ())))
    for language, _ in () if is_bare else settings.LANGUAGES:
        yield from ((e, voice_for(language).translate(e.symbol or " ")) for e in candidates)


def readings_in(digits: str, unit: Unit) -> list[float]:
    """Inches may be typed as a fraction, such as `1 3/8`."""
    if unit is IMPERIAL["mm"] and (match := _FRACTION.fullmatch(digits)):
        minus, whole, above, below = match.groups()
        if int(above) < int(below):
            return [(-1 if minus else 1) * (int(whole or 0) + int(above) / int(below))]
    return readings(digits)


def metric_readings(typed: str, unit: str) -> list[float]:
    digits, typed_in = split_unit(typed, unit)
    return [to_metric(value, typed_in) for value in readings_in(digits, typed_in)]


def without_inches(typed: str) -> str:
    """`40 in` becomes `1016`. Anything else stays as it is."""
    unit = _INCH_UNITS.get(typed.rpartition(" ")[2])
    values = metric_readings(typed, unit) if unit else []
    return spell(values[0]) if len(values) == 1 else typed


def _is_metric(unit: Unit) -> bool:
    return unit.scale == 1 and not unit.offset


def spell_in(value: float, unit: Unit, decimal_mark: str = ".") -> str:
    if _is_metric(unit):
        return spell(value, decimal_mark)
    return spell(unit.from_metric(value), decimal_mark, _SHOWN_DIGITS)


def rounded_in(value: float, unit: Unit) -> float:
    """A metric value as an input shows it. What may have been typed in this unit stays as typed."""
    if _is_metric(unit):
        return value
    figure = float(f"{unit.from_metric(value):.{_SHOWN_DIGITS}g}")
    if not math.isfinite(figure) or figure == float(f"{figure:.{max(unit.digits, 4)}g}"):
        return figure
    magnitude = math.floor(math.log10(abs(figure)))
    return round(figure, max(min(unit.digits - 1 - magnitude, _MOST_PLACES), 2 - magnitude, 0))


def to_metric(value: float, unit: Unit) -> float:
    """The shortest metric figure that agrees with this one, so that links stay readable."""
    if _is_metric(unit):
        return value
    exact = unit.to_metric(value)
    shown = spell_in(exact, unit)
    shortest = (float(f"{exact:.{digits}g}") for digits in range(1, 10))
    return next((metric for metric in shortest if spell_in(metric, unit) == shown), exact)
