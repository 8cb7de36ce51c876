"""Ratings that stand as printed, although a correction doubts them."""

import math
from collections.abc import Iterator, Sequence

from calculations.bounds import endurance_bounds
from calculations.duty import Duty
from calculations.endurance import Endurance
from calculations.notices import Notice, warning
from calculations.text import Text, sentences
from catalog.products import Slider
from configurator.engine.lives import shown_life

Figures = tuple[float, float]  # The life that is judged, and the static safety.


def doubt_about(slider: Slider) -> Text | None:
    reasons = [correction.reason for correction in slider.corrections if correction.safer]
    if not reasons:
        return None
    return sentences([Text("A rating of {model} is in doubt.", model=slider.model), *reasons])


def doubt_notices(
    sliders: Sequence[tuple[Slider, Figures, Figures]], least_safety: float | None, duty: Duty
) -> Iterator[Notice]:
    """`sliders` has each one's figures as printed and on the lower ratings.

    A notice for each whose figures the doubt lowers, with those that the kit would then have.
    """
    doubts = [
        doubt_about(slider) for slider, printed, safer in sliders if _is_lower(safer, printed)
    ]
    if not doubts:
        return
    life_km, safety = map(min, zip(*(each for _, *both in sliders for each in both), strict=True))
    outcome = [
        Text(
            "On the lower figures the life is {life} and the static safety {safety:safety}.",
            life=shown_life(None if life_km == math.inf else life_km),
            safety=safety,
        )
    ]
    bounds = endurance_bounds(life_km, safety, least_safety or 0, duty.required_km)
    if any(bound.is_broken for bound in bounds):
        outcome.append(Text("That would not pass."))
    for doubt in filter(None, doubts):
        yield warning("rating-doubtful", "code", sentences([doubt, *outcome]))


def figures_of(result: Endurance) -> Figures:
    return result.least_life_km or math.inf, result.static_safety or math.inf


def _is_lower(safer: Figures, printed: Figures) -> bool:
    return any(lower < figure * (1 - 1e-9) for lower, figure in zip(safer, printed, strict=True))
