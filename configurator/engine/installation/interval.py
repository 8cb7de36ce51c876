"""The maker's lubrication interval, turned into hours and days at one duty."""

import math
from collections.abc import Iterator

from calculations.duty import Duty, Required
from calculations.text import AtMost, Text, quantity
from catalog.configuration import Configuration
from catalog.fact import Fact
from configurator.engine.installation.reading import spec_of
from configurator.engine.placement import Placement

_DAYS_PER_YEAR = 365


def interval_facts(product: Configuration, placement: Placement) -> Iterator[Fact]:
    """Nothing without a stroke and a cycle rate. No hours if the calendar comes first."""
    if not (running := _running_hours(product, placement)):
        return
    hours, source = running
    hours_per_year = placement.hours_per_year or Required().hours_per_year
    days = hours / hours_per_year * _DAYS_PER_YEAR
    if (months := spec_of(product, "relube_months")) and months.value / 12 * _DAYS_PER_YEAR < days:
        days, source = months.value / 12 * _DAYS_PER_YEAR, months.source
    else:
        label = Text("Longest running time between lubrications")
        yield Fact(label, quantity(AtMost(hours), "h"), source)
    label = Text("Days between lubrications, at {hours} running hours a year", hours=hours_per_year)
    whole_days = math.floor(round(days, 6))
    yield Fact(label, quantity(whole_days) if whole_days else Text("less than one"), source)


def _running_hours(product: Configuration, placement: Placement) -> tuple[float, Text] | None:
    """Until the distance or the number of cycles is reached, whichever comes first."""
    if not (placement.stroke_mm and placement.cycles_per_min):
        return None
    speed_m_s = Duty(placement.stroke_mm, placement.cycles_per_min).mean_speed_m_s or 0
    per_hour = {"relube_km": 3.6 * speed_m_s, "relube_cycles": 60 * placement.cycles_per_min}
    reached = [
        (spec.value / rate, spec.source)
        for name, rate in per_hour.items()
        if (spec := spec_of(product, name))
    ]
    return min(reached, key=lambda each: each[0], default=None)
