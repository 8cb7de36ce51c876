"""Figures against requirements, and the sentence that sums them up."""

from collections.abc import Iterator, Sequence

from calculations.duty import RELIABILITY_FACTORS, Duty
from calculations.life import life_h
from calculations.notices import Notice, error, errors_in, info
from calculations.text import Text


def requirement_notices(
    life_km: float | None, safety: float | None, least_safety: float | None, duty: Duty
) -> Iterator[Notice]:
    if safety is not None and least_safety is not None and safety < least_safety:
        message = Text(
            "The static safety is {safety:safety}, and {least} is required. "
            "Use a stronger slider or reduce the load.",
            safety=safety,
            least=least_safety,
        )
        yield error("static-safety-too-low", "required.static_safety", message)
    if life_km is not None and (required_km := duty.required_km) and life_km < required_km:
        yield _life_too_short(life_km, duty)
    if safety is None:
        yield info("no-load", "loads", Text("There is no load, so the life is unlimited."))


def _life_too_short(life_km: float, duty: Duty) -> Notice:
    required = duty.required
    life_km *= RELIABILITY_FACTORS[required.reliability_percent]
    if required.hours and duty.cycles_per_min and life_km >= (required.life_km or 0):
        hours = life_h(life_km, duty.stroke_mm, duty.cycles_per_min)
        field = "life_h" if required.hours == required.life_h else "life_years"
        shortfall = Text("{life:h}, and {wanted:h} is required", life=hours, wanted=required.hours)
    else:
        field = "life_km"
        shortfall = Text(
            "{life:km}, and {wanted:km} is required", life=life_km, wanted=required.life_km
        )
    message = Text(
        "The life at {reliability:percent} reliability is {shortfall}. "
        "Use a stronger slider or reduce the load.",
        reliability=required.reliability_percent,
        shortfall=shortfall,
    )
    return error("life-too-short", f"required.{field}", message)


def headline(
    model: str, life_km: float | None, safety: float | None, notices: Sequence[Notice]
) -> Text:
    if errors := errors_in(notices):
        return errors[0].message
    if life_km is None or safety is None:
        return Text("{model} carries no load, so its life is unlimited.", model=model)
    return Text(
        "{model} lasts about {life:km}, with a static safety of {safety:safety}.",
        model=model,
        life=life_km,
        safety=safety,
    )
