"""Figures against their limits, each rule written once.

Figures are floats when one kit is checked, and NumPy arrays when all are screened.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from calculations.life import NEGLIGIBLE
from calculations.text import AtLeast, AtMost

Figure = Any  # A float or an array of them.
_NEAR = 0.01  # Three figures tell apart what differs by more.


class Bound(NamedTuple):
    """`limit` is the most that `value` may be or, as a floor, the least."""

    rule: str
    value: Figure
    limit: Figure
    unit: str
    is_floor: bool = False

    @property
    def is_broken(self) -> Any:
        return self.value < self.limit if self.is_floor else self.value > self.limit


def as_shown(value: float, limit: float) -> tuple[float, float]:
    """A figure and the limit that it missed, so rounded that they never look alike."""
    of_value, of_limit = (AtMost, AtLeast) if value < limit else (AtLeast, AtMost)
    return of_value(value) if abs(value - limit) < _NEAR * abs(limit) else value, of_limit(limit)


def endurance_bounds(
    life_km: Figure, safety: Figure, least_safety: Figure, required_km: float | None
) -> Iterator[Bound]:
    """An unlimited figure is infinite."""
    yield Bound("static-safety-too-low", safety, least_safety, "safety", is_floor=True)
    if required_km:
        yield Bound("life-too-short", life_km, required_km, "km", is_floor=True)


def spacing_bounds(slider_mm: Figure, count: int, spacing_mm: float | None) -> Iterator[Bound]:
    if count > 1 and spacing_mm is not None:
        yield Bound("sliders-overlap", slider_mm, spacing_mm, "mm")


def swept_length_mm(slider_mm: Figure, count: int, stroke_mm: float, spacing_mm: float) -> Figure:
    """The stroke plus the sliders, in whole millimetres. They stand at least end to end.

    stroke + (count − 1) · spacing + one slider's length, rounded up; the spacing is from centre to
    centre, and none is negative. This is geometry, and no maker's rule.
    """
    span_mm = (count - 1) * np.maximum(spacing_mm, slider_mm) + slider_mm
    return np.ceil(stroke_mm + span_mm - 5e-7)


def made_length_mm(length_mm: Figure, shortest_mm: Figure, step_mm: Figure) -> Figure:
    """The first length at or above this one, counting in steps from the shortest.

    All are in mm, and the step is above zero. The figures come from each maker's table of lengths.
    """
    steps = -((shortest_mm - length_mm) // step_mm)
    return shortest_mm + step_mm * steps * (steps > 0)


def on_weak_side(radial_n: Figure, strong_sense: Figure) -> Any:
    """Whether a signed radial load in N presses on the side with fewer rollers.

    `strong_sense` is the sign, 1 or −1, of a load toward the other side; 0 has no weak side.
    """
    return radial_n * strong_sense < -NEGLIGIBLE
