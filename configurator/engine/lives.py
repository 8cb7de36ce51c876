"""A life as a headline shows it. Past these figures, something other than fatigue ends it."""

from calculations.duty import RELIABILITY_FACTORS, Duty, Required
from calculations.text import AtMost, Text, quantity

LONGEST_KM = 100_000
LONGEST_YEARS = 30
_HIGHEST_SAFETY = 20
_USUAL_HOURS_PER_YEAR = Required().hours_per_year


def shown_life(life_km: float | None) -> Text:
    """None is a life without any load. The working has the exact figure."""
    if life_km is None:
        return Text("unlimited")
    if life_km > LONGEST_KM:
        return Text("more than {life:km}", life=LONGEST_KM)
    return quantity(life_km, "km")


def shown_safety(safety: float | None) -> Text:
    """None is that of no load. The working has the exact figure."""
    if safety is None or safety > _HIGHEST_SAFETY:
        return Text("more than {safety}", safety=_HIGHEST_SAFETY)
    return quantity(safety, "safety")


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
    hours = life_km and duty.hours_in(reliable_km(life_km, duty))
    return hours / duty.required.hours_per_year if hours else None


def years_of(life_km: float | None, duty: Duty) -> float | None:
    """`running_years`, but None unless the duty speaks of years."""
    required = duty.required
    is_yearly = required.life_years or required.hours_per_year != _USUAL_HOURS_PER_YEAR
    return running_years(life_km, duty) if is_yearly else None


def shown_hours(life_km: float, duty: Duty) -> Text | None:
    """Beside "more than" in km, a floor too: the hours required if it reaches them."""
    if (hours := duty.hours_in(life_km)) is None:
        return None
    if life_km <= LONGEST_KM:
        return quantity(hours, "h")
    floor, required = hours * LONGEST_KM / life_km, duty.required.hours or 0
    return Text(
        "more than {hours:h}", hours=AtMost(required if floor < required < hours else floor)
    )


def shown_cycles(life_km: float, duty: Duty) -> Text:
    cycles = duty.cycles_in(min(life_km, LONGEST_KM))
    if life_km <= LONGEST_KM:
        return quantity(cycles, "cycles")
    return Text("more than {cycles:cycles}", cycles=AtMost(cycles))
