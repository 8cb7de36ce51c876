"""The maker's lubrication interval, turned into hours and days at one duty."""

import math
from collections.abc import Iterator

from calculations.duty import Required
from calculations.text import AtMost, Text, quantity
from catalog.configuration import Configuration
from catalog.fact import Fact
from configurator.engine.installation.reading import spec_of
from configurator.engine.placement import Placement

_DAYS_PER_YEAR = 365


def interval_facts(product: Configuration, placement: Placement) -> Iterator[Fact]:
    """Nothing without a stroke and a cycle rate. No hours if the calendar comes first."""
    if not (interval := _interval(product, placement)):
        return
    hours, days, source = interval
    if hours:
        label = Text("Longest running time between lubrications")
        yield Fact(label, quantity(AtMost(hours), "h"), source)
    hours_per_year = placement.hours_per_year or Required().hours_per_year
    label = Text("Days between lubrications, at {hours} running hours a year", hours=hours_per_year)
    yield Fact(label, quantity(days) if days else Text("less than one"), source)


def greasing(product: Configuration, placement: Placement) -> Text | None:
    """The interval in a sentence, if the maker gives one."""
    hours, days, _ = _interval(product, placement) or (None, 0, None)
    if hours and days < 2:
        return Text(
            "Grease it every {hours:h} of running; fit an automatic lubricator.",
            hours=AtMost(hours),
        )
    if days:
        return Text("At this duty, grease it every {days} days.", days=days)
    km, months = spec_of(product, "relube_km"), spec_of(product, "relube_months")
    if km and months:
        return Text(
            "Grease it every {distance:km} or {months} months, whichever comes first.",
            distance=km.value,
            months=months.value,
        )
    return Text("Grease it every {distance:km}.", distance=km.value) if km else None


def _interval(
    product: Configuration, placement: Placement
) -> tuple[float | None, int, Text] | None:
    """The running hours, unless the calendar comes first; the whole days; and their source."""
    if not (running := _running_hours(product, placement)):
        return None
    hours, source = running
    days = hours / (placement.hours_per_year or Required().hours_per_year) * _DAYS_PER_YEAR
    if (months := spec_of(product, "relube_months")) and months.value / 12 * _DAYS_PER_YEAR < days:
        return None, math.floor(round(months.value / 12 * _DAYS_PER_YEAR, 6)), months.source
    return hours, math.floor(round(days, 6)), source


def _running_hours(product: Configuration, placement: Placement) -> tuple[float, Text] | None:
    """Until the distance or the number of cycles is reached, whichever comes first."""
    if not (placement.stroke_mm and placement.cycles_per_min):
        return None
    travel_mm = placement.travel_mm or 2 * placement.stroke_mm
    speed_m_s = travel_mm / 1000 * placement.cycles_per_min / 60
    per_hour = {"relube_km": 3.6 * speed_m_s, "relube_cycles": 60 * placement.cycles_per_min}
    reached = [
        (spec.value / rate, spec.source)
        for name, rate in per_hour.items()
        if (spec := spec_of(product, name))
    ]
    return min(reached, key=lambda each: each[0], default=None)
