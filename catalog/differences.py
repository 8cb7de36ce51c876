"""How a replacement differs from an original, and which differences rule out a drop-in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calculations.text import NOT_PUBLISHED, Text
from catalog.capacity import capacity_of, slider_of
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.features import (
    Feature,
    height_mm,
    limit_features,
    order_features,
    rail_features,
    rating_features,
    slider_features,
)
from catalog.holes import drilled_pieces
from catalog.labels import GROUP_LABELS
from catalog.products import BallRail, RollerSlider, Slider

LEAST_RATING_SHARE = 0.95
# Roller guides of one size are printed as 23.9 or 24 high. Ball guides' heights must be equal.
_ROUNDING_MM = {"roller": 0.1, "ball": 0.0}
_LIMITS = (
    "max_temperature_c",
    "full_rating_temperature_c",
    "min_temperature_c",
    "max_speed_m_s",
    "max_acceleration_m_s2",
)


@dataclass(frozen=True, slots=True)
class Difference:
    """`narrower` marks a limit of use that the replacement does not reach, or does not publish."""

    field: str
    label: Text
    original: Text
    replacement: Text
    prevents_drop_in: bool
    narrower: bool

    @property
    def message(self) -> Text:
        return Text(
            "{label}: {replacement} (original: {original})",
            label=self.label,
            replacement=self.replacement,
            original=self.original,
        )


def differences(original: Configuration, other: Configuration) -> tuple[Difference, ...]:
    """Limits of use come first, then what rules out a drop-in, then the rest."""
    basis_km, blocking = capacity_of(original).basis_km, obstacles(original, other)
    old, new = _features(original, basis_km), _features(other, basis_km)
    found = []
    for field, either in (old | new).items():
        before, after = old.get(field), new.get(field)
        if field in blocking or (before and before.value) != (after and after.value):
            shown = [feature.shown if feature else _absent(field) for feature in (before, after)]
            narrower = _narrower(field, before and before.value, after and after.value)
            found.append(
                Difference(field, either.label, shown[0], shown[1], field in blocking, narrower)
            )
    return tuple(sorted(found, key=_urgency))


def _absent(field: str) -> Text:
    if field in _LIMITS:
        return NOT_PUBLISHED
    return Text("no choice offered") if field in GROUP_LABELS else Text("none")


def _urgency(difference: Difference) -> tuple[int, bool, bool]:
    field = difference.field
    place = _LIMITS.index(field) if field in _LIMITS else len(_LIMITS)
    return place, not difference.narrower, not difference.prevents_drop_in


def _features(assembly: Configuration, basis_km: float) -> dict[str, Feature]:
    every = (
        *limit_features(assembly),
        *rating_features(assembly, basis_km),
        *slider_features(assembly),
        *rail_features(assembly),
        *order_features(assembly),
    )
    return {feature.field: feature for feature in every}


def _narrower(field: str, before: object, after: object) -> bool:
    if isinstance(before, frozenset) and isinstance(after, frozenset):
        return not before <= after
    if field not in _LIMITS or not isinstance(before, int | float):
        return False
    if not isinstance(after, int | float):
        return True
    return after > before if field == "min_temperature_c" else after < before


def obstacles(original: Configuration, other: Configuration) -> frozenset[str]:
    """The fields that keep `other` from being a drop-in."""
    return frozenset(
        (
            *_weaker(original, other),
            *_slider_misfits(original, other),
            *_rail_misfits(original, other),
        )
    )


def _weaker(original: Configuration, other: Configuration) -> Iterator[str]:
    basis_km = capacity_of(original).basis_km
    pairs = zip(rating_features(original, basis_km), rating_features(other, basis_km), strict=True)
    for old, new in pairs:
        if not (
            isinstance(old.value, int | float)
            and isinstance(new.value, int | float)
            and new.value >= round(LEAST_RATING_SHARE * old.value, 6)
        ):
            yield old.field


def _slider_misfits(original: Configuration, other: Configuration) -> Iterator[str]:
    old, new = slider_of(original), slider_of(other)
    if original.rail_special or original.slider_special:
        # A version agreed with the maker has no published dimensions to match.
        yield "special"
    if not _level(original, height_mm(original), height_mm(other)):
        yield "height_mm"
    if _thread_size(old.thread) != _thread_size(new.thread):
        yield "thread"
    if not all(any(math.dist(a, b) < 0.01 for b in new.holes_mm) for a in old.holes_mm):
        yield "holes_mm"
    if _mounting(new) not in (_mounting(old), "both"):
        yield "mounting"
    elif isinstance(old, RollerSlider) and isinstance(new, RollerSlider):
        # On the edge, the span places the carriage, and the body cannot be turned round.
        edge = old.body.mounting == "edge"
        if edge and not _level(original, old.body.system_span_mm, new.body.system_span_mm):
            yield "span_mm"
        if edge and hand_of(original) != hand_of(other):
            yield "hand"


def _level(original: Configuration, old_mm: float | None, new_mm: float | None) -> bool:
    if old_mm is None or new_mm is None:
        return False
    return round(abs(old_mm - new_mm), 6) <= _ROUNDING_MM[original.line.kind]


def _mounting(slider: Slider) -> str:
    return slider.body.mounting if isinstance(slider, RollerSlider) else slider.mounting


def _thread_size(thread: str) -> str:
    """M8 of M8x12. Another depth takes another screw length, and is shown as a difference."""
    return thread.partition("x")[0]


def _rail_misfits(original: Configuration, other: Configuration) -> Iterator[str]:
    old, new = original.rail, other.rail
    assert old is not None
    assert new is not None
    if old.pitch_mm != new.pitch_mm:
        yield "pitch_mm"
    if _thread_size(old.thread) != _thread_size(new.thread):
        yield "rail_thread"
    if _rail_holes_mm(original) != _rail_holes_mm(other):
        yield "hole_pattern"
    if isinstance(old, BallRail) and isinstance(new, BallRail):
        if old.width_mm != new.width_mm:
            yield "rail_width_mm"
        if old.holes != new.holes:
            yield "holes"


def _rail_holes_mm(assembly: Configuration) -> list[float]:
    return [round(hole, 2) for piece in drilled_pieces(assembly) for hole in piece.holes_mm]
