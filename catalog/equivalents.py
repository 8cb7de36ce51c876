"""The products of other lines that can take an assembly's place. See docs/equivalents.md."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from calculations.life import rating_on_basis
from calculations.notices import Notice
from calculations.text import Text
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.differences import Difference, differences, obstacles
from catalog.products import BallBlock, BallRail, Rail, Slider
from catalog.rules import resolve
from catalog.rules.lengths import USUAL_LENGTH_MM
from catalog.snapshot import Catalog, Line
from catalog.variations import with_slider

REPLACE_TOGETHER = Text(
    "Replace rail and slider together. A slider is not made for another line's rail."
)
COMMON_BASIS_KM = 100
BEST_FEW = 3
_SIZE_RATIO = 1.3
_RATING_RATIO = 1.5


@dataclass(frozen=True, slots=True)
class Equivalent:
    configuration: Configuration
    differences: tuple[Difference, ...]
    warnings: tuple[Notice, ...]

    @property
    def fit(self) -> Literal["drop-in", "similar"]:
        return "similar" if any(d.prevents_drop_in for d in self.differences) else "drop-in"

    @property
    def code(self) -> str:
        return write_code(self.configuration)


def equivalents(catalog: Catalog, original: Configuration) -> list[Equivalent]:
    """Drop-ins first. The original is an assembly; see `as_assembly`."""
    found = [
        _equivalent(original, other)
        for line in catalog.lines.values()
        if line is not original.line and line.kind == original.line.kind
        for other in _best_of(line, original)
    ]
    return sorted(found, key=lambda equivalent: equivalent.fit != "drop-in")


def _equivalent(original: Configuration, other: Configuration) -> Equivalent:
    notices = resolve(other.line, other.draft()).notices
    warnings = (n for n in notices if n.severity != "info" or n.rule == "previous-generation")
    return Equivalent(other, differences(original, other), tuple(warnings))


def _best_of(line: Line, original: Configuration) -> list[Configuration]:
    """Every drop-in, and the nearest of the similar ones to make up a few."""
    ranked = sorted(_candidates(line, original), key=lambda candidate: candidate[:2])
    drop_ins = sum(not similar for similar, _, _ in ranked)
    return [other for _, _, other in ranked[: max(drop_ins, BEST_FEW)]]


def _candidates(line: Line, original: Configuration) -> Iterator[tuple[bool, float, Configuration]]:
    old = slider_of(original)
    for new in line.sliders:
        if max(_ratio(old.size, new.size), _ratio(old.height_mm, new.height_mm)) > _SIZE_RATIO:
            continue
        if (other := with_slider(original, line, new)) is None:
            continue
        blocking = obstacles(original, other)
        ratios = (
            _ratio(dynamic_rating_n(original.line, old), dynamic_rating_n(line, new)),
            _ratio(static_rating_n(old), static_rating_n(new)),
        )
        if not blocking or max(ratios) <= _RATING_RATIO:
            yield bool(blocking), _distance(original, other, blocking, ratios), other


def _distance(
    original: Configuration, other: Configuration, blocking: frozenset[str], ratios: Sequence[float]
) -> float:
    """What means most rework weighs most: size, then mounting, then each other obstacle."""
    old, new = slider_of(original), slider_of(other)
    return (
        6 * (old.size != new.size)
        + 2 * len(blocking & {"mounting", "holes_mm", "height_mm"})
        + 0.5 * len(blocking)
        + 0.25 * (hand_of(original) != hand_of(other))
        + sum(map(math.log, (*ratios, _ratio(old.length_mm, new.length_mm))))
    )


def _ratio(one: float, other: float) -> float:
    return max(one, other) / min(one, other)


def dynamic_rating_n(line: Line, slider: Slider, basis_km: float = COMMON_BASIS_KM) -> float:
    basis = line.spec("basis_km", slider)
    assert basis is not None  # The import requires it.
    return rating_on_basis(slider.ratings.c_n, basis.value, basis_km)


def static_rating_n(slider: Slider) -> float:
    return slider.ratings.c0_n if isinstance(slider, BallBlock) else slider.ratings.c0_radial_n


def example_of(line: Line, slider: Slider) -> Configuration:
    """A model on a standard rail of a usual length, with the standard options."""
    assembly = as_assembly(Configuration(line, "slider", slider.size, slider=slider))
    assert assembly is not None  # The import requires a rail for every slider.
    return assembly


def as_assembly(part: Configuration) -> Configuration | None:
    """A rail or a slider with the rest filled in. None for an accessory."""
    if part.kind == "assembly":
        return part
    line = part.line
    sliders = (s for s in line.sliders if part.rail and line.fits(part.rail, s))
    if (slider := part.slider or next(sliders, None)) is None:
        return None
    tracks = {rail: line.track(rail, slider) for rail in line.rails_for(slider)}
    roles = {rail: track.role if track else "guiding" for rail, track in tracks.items()}
    rail = part.rail or min(roles, key=lambda rail: roles[rail] != "guiding")
    return with_slider(part, line, slider, roles[rail], part.length_mm or _usual_length_mm(rail))


def _usual_length_mm(rail: Rail) -> int:
    """Whole pitches, which put the holes in the same places whatever a maker's end distance."""
    if not isinstance(rail, BallRail):
        return USUAL_LENGTH_MM
    return round(min(USUAL_LENGTH_MM, rail.max_length_mm) // rail.pitch_mm * rail.pitch_mm)


def successors(catalog: Catalog, rails: Sequence[Configuration]) -> list[Configuration]:
    """These rails in the line that follows theirs; empty unless each has an equivalent there."""
    line = catalog.lines.get(rails[0].line.successor) if rails else None
    if line is None:
        return []
    found = []
    for rail in rails:
        slider = _successor(rail.line, slider_of(rail), role_of(rail), hand_of(rail), line)
        if slider is None or (other := with_slider(rail, line, slider)) is None:
            return []
        found.append(other)
    return found


@lru_cache(maxsize=1024)
def _successor(line: Line, slider: Slider, role: str, hand: str, to: Line) -> Slider | None:
    """Searched once for each model, so that a guide step pays for one code only."""
    hands = line.options_for(slider.series, slider.size).get("hand", {})
    options = {"hand": hands[hand]} if hand in hands else {}
    part = Configuration(line, "slider", slider.size, slider=slider, options=options)
    example = with_slider(part, line, slider, role, USUAL_LENGTH_MM)
    best = _best_of(to, example) if example else []
    return best[0].slider if best else None
