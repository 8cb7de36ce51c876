"""A life as a headline shows it. Past these figures, something other than fatigue ends it."""

from calculations.duty import RELIABILITY_FACTORS, Duty, Required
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


def reliable_km(life_km: float, duty: Duty) -> float:
    """What is left of a nominal life at the reliability asked for."""
    return life_km * RELIABILITY_FACTORS[duty.required.reliability_percent]


def at_reliability(words: Text, duty: Duty) -> Text:
    """Says so, where a figure is not the nominal one."""
    percent = duty.required.reliability_percent
    if RELIABILITY_FACTORS[percent] == 1:
        return words
    return Text("{words}, at {percent:percent} reliability", words=words, percent=percent)


def running_years(life_km: float | None, duty: Duty) -> float | None:
    """A nominal life in years, at the reliability asked for. None without a cycle rate."""
    if not life_km or not duty.cycles_per_min:
        return None
    hours = life_h(reliable_km(life_km, duty), duty.stroke_mm, duty.cycles_per_min)
    return hours / duty.required.hours_per_year


def years_of(life_km: float | None, duty: Duty) -> float | None:
    """`running_years`, but None unless the duty speaks of years."""
    required = duty.required
    is_yearly = required.life_years or required.hours_per_year != _USUAL_HOURS_PER_YEAR
    return running_years(life_km, duty) if is_yearly else None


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
