"""A life as a headline shows it. Past these figures, something other than fatigue ends it."""

from calculations.text import Text, quantity

LONGEST_KM = 100_000
LONGEST_YEARS = 30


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
    return Text("{years} years", years=float(f"{years:.2g}"))
