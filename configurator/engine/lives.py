"""A life as a headline shows it. Past these figures, something other than fatigue ends it."""

from calculations.duty import Duty, Required
from calculations.life import life_cycles, life_h
from calculations.text import AtMost, Text, quantity

LONGEST_KM = 100_000
LONGEST_YEARS = 30
_USUAL_HOURS_PER_YEAR = Required().hours_per_year


def shown_life(life_km: float | None) -> Text:
    """None is a life without any load. The working has the exact figure."""
    if life_km is None:
        return Text("unlimited")
    if life_km > LONGEST_KM:
        return Text("more than {life:km}", life=LONGEST_KM)
    return quantity(life_km, "km")


def shown_years(years: float) -> Text:
    if years > LONGEST_YEARS:
        return Text("more than {years} years", years=LONGEST_YEARS)
    if years < 1 / 12:
        return Text("less than a month")
    rounded = float(f"{years:.2g}")
    return Text("1 year") if rounded == 1 else Text("{years} years", years=rounded)


def years_of(life_km: float | None, duty: Duty) -> float | None:
    """None unless the duty has a cycle rate, and speaks of years."""
    required = duty.required
    if life_km is None or not duty.cycles_per_min:
        return None
    if not required.life_years and required.hours_per_year == _USUAL_HOURS_PER_YEAR:
        return None
    return life_h(life_km, duty.stroke_mm, duty.cycles_per_min) / required.hours_per_year


def shown_hours(life_km: float, duty: Duty) -> Text | None:
    """Beside "more than" in km, a floor too: the hours required if it reaches them."""
    if not duty.cycles_per_min:
        return None
    hours = life_h(life_km, duty.stroke_mm, duty.cycles_per_min)
    if life_km <= LONGEST_KM:
        return quantity(hours, "h")
    floor, required = hours * LONGEST_KM / life_km, duty.required.hours or 0
    return Text(
        "more than {hours:h}", hours=AtMost(required if floor < required < hours else floor)
    )


def shown_cycles(life_km: float, duty: Duty) -> Text:
    cycles = life_cycles(min(life_km, LONGEST_KM), duty.stroke_mm)
    if life_km <= LONGEST_KM:
        return quantity(cycles, "cycles")
    return Text("more than {cycles:cycles}", cycles=AtMost(cycles))
