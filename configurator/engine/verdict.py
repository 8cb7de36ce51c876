"""Figures against requirements, and the sentence that sums them up."""

import math
from collections.abc import Iterator, Sequence

from calculations.bounds import as_shown, endurance_bounds
from calculations.duty import Duty, Required
from calculations.notices import Notice, error, errors_in, info
from calculations.text import Text
from configurator.engine.lives import (
    LONGEST_KM,
    at_reliability,
    reliable_km,
    shown_life,
    shown_safety,
    shown_years,
)

_NOMINAL_PERCENT = Required().reliability_percent
EXAMPLE_WORDS = Text("These figures rest on an example's load or stroke, not on yours.")


def requirement_notices(
    life_km: float | None, safety: float | None, least_safety: float | None, duty: Duty
) -> Iterator[Notice]:
    life, static = (math.inf if figure is None else figure for figure in (life_km, safety))
    for bound in endurance_bounds(life, static, least_safety or 0, duty.required_km):
        if bound.is_broken and bound.rule == "life-too-short":
            yield _life_too_short(bound.value, duty)
        elif bound.is_broken:
            shown, least = as_shown(bound.value, bound.limit)
            message = Text(
                "The static safety is {safety:safety}, and {least} is required.",
                safety=shown,
                least=least,
            )
            yield error(bound.rule, "required.static_safety", message)
    if safety is None and life_km is None:
        yield info("no-load", "loads", Text("There is no load, so the life is unlimited."))
    elif safety is None:
        yield info(
            "no-load", "loads", Text("There is no load, so only the preload limits the life.")
        )


def _life_too_short(life_km: float, duty: Duty) -> Notice:
    required = duty.required
    life_km = reliable_km(life_km, duty)
    hours = duty.hours_in(life_km)
    # The longer of the two is named, so that a guide which meets it passes.
    hours_of_distance = duty.hours_in(required.life_km or 0) or 0
    if required.hours and hours is not None and required.hours > hours_of_distance:
        field = "life_h" if required.hours == required.life_h else "life_years"
        life, wanted = as_shown(hours, required.hours)
        shortfall = Text("{life:h}, and {wanted:h} is required", life=life, wanted=wanted)
        if field == "life_years":
            shortfall = Text(
                "{life:h}, short of the {wanted:h} in a {years}-year duty",
                life=life,
                wanted=wanted,
                years=required.life_years,
            )
    else:
        field = "life_km"
        life, wanted = as_shown(life_km, required.life_km or 0)
        shortfall = Text("{life:km}, and {wanted:km} is required", life=life, wanted=wanted)
    message = Text(
        "The life at {reliability:percent} reliability is {shortfall}.",
        reliability=required.reliability_percent,
        shortfall=shortfall,
    )
    return error("life-too-short", f"required.{field}", message)


def headline(
    model: str,
    life_km: float | None,
    safety: float | None,
    notices: Sequence[Notice],
    years: float | None = None,
    duty: Duty | None = None,
) -> Text:
    if errors := errors_in(notices):
        return errors[0].message
    if life_km is None:
        return Text("{model} carries no load, so its life is unlimited.", model=model)
    life = shown_life(life_km) if life_km > LONGEST_KM else Text("about {life:km}", life=life_km)
    percent = duty.required.reliability_percent if duty else _NOMINAL_PERCENT
    if years is not None and percent == _NOMINAL_PERCENT:
        life = Text("{distance} ({years} at this duty)", distance=life, years=shown_years(years))
    elif duty and percent != _NOMINAL_PERCENT:
        sure = shown_life(reliable_km(life_km, duty)) if years is None else shown_years(years)
        life = Text("{distance} ({sure})", distance=life, sure=at_reliability(sure, duty))
    if safety is None:
        return Text(
            "{model} carries no load, and lasts {life} under its own preload.",
            model=model,
            life=life,
        )
    return Text(
        "{model} lasts {life}, with a static safety of {safety}.",
        model=model,
        life=life,
        safety=shown_safety(safety),
    )
