"""Messages that keep their figures apart from their words, so that any reader can be served."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache, reduce
from string import Formatter

from calculations.lazy import cached_property
from calculations.units import LIFE_UNITS, METRIC, ORDER_UNITS, Unit


class Text:
    """A message template and its values. A format spec names the unit: `{length:mm}`.

    Values may be numbers, plain strings (never translated), other texts, or lists of these.
    A string in `{name:figures}` keeps its digits and takes the reader's decimal mark.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return ENGLISH.say(self)

    def __repr__(self) -> str:
        return f"Text({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.template, self.values) == (
            other.template,
            other.values,
        )

    def __hash__(self) -> int:
        return hash(self.template)

    def __bool__(self) -> bool:
        return bool(self.template)


class Name(str):
    """Stands where a model's name does, but is words, so a voice translates it."""

    __slots__ = ()


class AtMost(float):
    """An allowance, which is never shown rounded up."""

    __slots__ = ()


class AtLeast(float):
    """A requirement, which is never shown rounded down."""

    __slots__ = ()


_ROUNDINGS: Mapping[type, Callable[[float], int]] = {AtMost: math.floor, AtLeast: math.ceil}


def quantity(value: float, unit: str = "") -> Text:
    return Text("{value:" + unit + "}", value=value)


NOTHING = Text("")
NOT_PUBLISHED = Text("not published")


def published(value: float | None, unit: str) -> Text:
    return NOT_PUBLISHED if value is None else quantity(value, unit)


def verbatim(words: str) -> Text:
    """Words that are never translated, such as an order code."""
    return Text("{words}", words=words)


def sentences(each: Iterable[Text]) -> Text:
    """One after another, as a paragraph."""
    return reduce(lambda first, second: Text("{first} {second}", first=first, second=second), each)


@lru_cache(maxsize=4096)
def _parts(template: str) -> tuple[tuple[str, str | None, str], ...]:
    return tuple((words, name, spec or "") for words, name, spec, _ in Formatter().parse(template))


def _spelled(value: float, shown: Unit, is_life: bool, decimal_mark: str, group_mark: str) -> str:
    rounding = _ROUNDINGS.get(type(value))
    value = shown.from_metric(value)
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "∞"
    magnitude = math.floor(math.log10(abs(value)))
    places = min(shown.digits - 1 - magnitude, max(shown.most_places, 2 - magnitude))
    places = min(places if is_life else max(places, 0), 8)
    if rounding:
        # The inner rounding keeps a figure such as 0.29 · 100 from falling to 28.
        value = rounding(round(value * 10.0**places, 6)) / 10.0**places
    elif places < 0:
        value = round(value, places)
    if abs(value) >= 1e15:
        return f"{value:.2e}".replace(".", decimal_mark)
    digits = f"{value:,.{max(places, 0)}f}"
    whole, _, fraction = digits.partition(".")
    fraction = fraction.rstrip("0")
    whole = whole.replace(",", group_mark).replace("-", "−")
    return whole + decimal_mark + fraction if fraction else whole


def _untranslated(words: str) -> str:
    return words


@dataclass(frozen=True)
class Voice:
    """A reader's language, number format and units."""

    translate: Callable[[str], str] = _untranslated
    decimal_mark: str = "."
    group_mark: str = ","
    units: Mapping[str, Unit] = field(default_factory=lambda: METRIC)
    language: str = "en"

    @property
    def is_metric(self) -> bool:
        return self.units is METRIC

    @cached_property
    def metric(self) -> "Voice":
        return replace(self, units=METRIC)

    def say(self, text: Text) -> str:
        template, values = self.translate(text.template) if text.template else "", text.values
        if not values:
            return template
        said = ""
        for words, name, unit in _parts(template):
            said += words if name is None else words + self._value(values[name], unit)
        return said

    def symbol(self, unit: str) -> str:
        symbol = self.units[unit].symbol
        return self.translate(symbol) if symbol else ""

    def number(self, value: float, unit: str = "") -> str:
        """The figure alone, converted and rounded for its unit."""
        return _spelled(
            value, self.units[unit], unit in LIFE_UNITS, self.decimal_mark, self.group_mark
        )

    def amount(self, value: float, unit: str = "") -> str:
        number, symbol = self.number(value, unit), self.symbol(unit)
        if not symbol or symbol == "°":
            return number + symbol
        if unit in ORDER_UNITS and not self.is_metric:
            return f"{number} {symbol} ({self.metric.amount(value, unit)})"
        return f"{number} {symbol}"

    def _value(self, value: object, unit: str) -> str:
        if isinstance(value, (float, int)):
            return self.amount(value, unit)
        if isinstance(value, Text):
            return self.say(value)
        if isinstance(value, Name):
            return self.translate(value)
        if isinstance(value, str):
            return value.replace(".", self.decimal_mark) if unit == "figures" else value
        if isinstance(value, Iterable):
            return ", ".join(self._value(item, unit) for item in value)
        raise TypeError(f"A message cannot show {value!r}")


ENGLISH = Voice()
