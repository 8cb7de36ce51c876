"""How a replacement differs from an original, and which differences rule out a drop-in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calculations.text import NOT_PUBLISHED, Text
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration
from catalog.features import (
    Feature,
    cutting_features,
    freedom_features,
    limit_features,
    option_features,
    rail_features,
    rating_features,
    shoulder_features,
    slider_features,
)
from catalog.labels import GROUP_LABELS
from catalog.products import Option, Rail, Slider
from catalog.snapshot import Line
from catalog.spares.fit import is_end_known, misfits
from catalog.spares.losses import LEAST_RATING_SHARE, losses

__all__ = [
    "DIFFERENCE",
    "LEAST_RATING_SHARE",
    "Comparison",
    "Difference",
    "differences",
    "obstacles",
]

DIFFERENCE = Text("{label}: {replacement} (original: {original})")
_LIMITS = (
    "max_temperature_c",
    "full_rating_temperature_c",
    "min_temperature_c",
    "max_speed_m_s",
    "max_acceleration_m_s2",
)


_PLACES = {field: place for place, field in enumerate(_LIMITS)}
# Of a reference these are not known, or count only where they are lost.
_UNKNOWN_OF_REFERENCES = frozenset((*_LIMITS, "environments", "cover", "extras"))


@dataclass(frozen=True, slots=True)
class Difference:
    """`narrower` marks a limit of use that the replacement does not reach, or does not publish.

    `loss` ranks what the replacement has less of, from 1 for what matters most; 0 is no loss.
    """

    field: str
    label: Text
    original: Text
    replacement: Text
    prevents_drop_in: bool
    narrower: bool
    prevents_bolting_on: bool = False
    loss: int = 0

    @property
    def message(self) -> Text:
        return Text(
            DIFFERENCE.template,
            label=self.label,
            replacement=self.replacement,
            original=self.original,
        )


class Comparison:
    """One original, to set any number of replacements beside."""

    def __init__(self, original: Configuration) -> None:
        self.original, self.basis_km = original, figure(original, "basis_km") or 0
        self.old = _features(original, self.basis_km)
        unknown = _UNKNOWN_OF_REFERENCES if original.line.is_reference else frozenset()
        self.unknown = unknown if is_end_known(original) else unknown | {"hole_pattern"}

    def differences(self, other: Configuration) -> tuple[Difference, ...]:
        """Limits of use come first, then what rules out a drop-in, then the rest."""
        return tuple(sorted(self._differences(other), key=_urgency))

    def _differences(self, other: Configuration) -> Iterator[Difference]:
        old, new = self.old, _features(other, self.basis_km)
        misfit, lost = misfits(self.original, other), list(losses(self.original, other, old, new))
        blocking = misfit | {loss.field for loss in lost if loss.serious}
        if "shoulder_mm" in blocking:
            prescribed, cleared = shoulder_features(self.original, other)
            old, new = old | {"shoulder_mm": prescribed}, new | {"shoulder_mm": cleared}
        ranks = {loss.field: rank for rank, loss in enumerate(lost, 1)}
        for field, either in (old | new).items():
            before, after = old.get(field), new.get(field)
            was = None if before is None else before.value
            now = None if after is None else after.value
            if field in blocking or (was != now and field not in self.unknown):
                narrower = _narrower(field, was, now)
                yield Difference(
                    field,
                    either.label,
                    before.shown if before else _absent(field),
                    after.shown if after else _absent(field),
                    field in blocking,
                    narrower,
                    field in misfit,
                    ranks.get(field, len(ranks) + 1 if narrower else 0),
                )


def differences(original: Configuration, other: Configuration) -> tuple[Difference, ...]:
    return Comparison(original).differences(other)


def obstacles(original: Configuration, other: Configuration) -> frozenset[str]:
    """The fields that keep `other` from being a drop-in."""
    return frozenset(d.field for d in differences(original, other) if d.prevents_drop_in)


def _absent(field: str) -> Text:
    if field in _LIMITS:
        return NOT_PUBLISHED
    return Text("no choice offered") if field in GROUP_LABELS else Text("none")


def _urgency(difference: Difference) -> tuple[int, bool, bool]:
    place = _PLACES.get(difference.field, len(_LIMITS))
    return place, not difference.narrower, not difference.prevents_drop_in


def _features(assembly: Configuration, basis_km: float) -> dict[str, Feature]:
    assert assembly.rail is not None
    options = (*assembly.options.values(), *assembly.extras)
    fixed = _of_parts(assembly.line, assembly.rail, slider_of(assembly), options, basis_km)
    return {**fixed, **{feature.field: feature for feature in cutting_features(assembly)}}


def _of_parts(
    line: Line, rail: Rail, slider: Slider, options: tuple[Option, ...], basis_km: float
) -> Mapping[str, Feature]:
    stated = {option.group: option for option in options if option.group != "extra"}
    extras = tuple(option for option in options if option.group == "extra")
    parts = Configuration(
        line, "assembly", slider.size, rail, slider=slider, options=stated, extras=extras
    )
    every = (
        *limit_features(parts),
        *rating_features(parts, basis_km),
        *freedom_features(parts),
        *slider_features(parts),
        *rail_features(parts),
        *option_features(parts),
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
