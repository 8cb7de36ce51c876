"""The products of other lines that can take an assembly's place. See docs/equivalents.md."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calculations.life import rating_on_basis
from calculations.notices import Notice
from calculations.text import Text
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.differences import Comparison, Difference
from catalog.features import RATINGS, mounting_of
from catalog.holes import drilled_pieces
from catalog.products import BallBlock, BallRail, Rail, RollerSlider, Slider
from catalog.rules import resolve
from catalog.rules.lengths import USUAL_LENGTH_MM
from catalog.shoulders import shoulder_notices
from catalog.snapshot import Catalog, Line
from catalog.spares.fit import are_joints_met, has_same_holes, hole_misfits, is_end_known, is_level
from catalog.variations import rail_like, resolve_with_slider, with_slider

REPLACE_TOGETHER = Text(
    "Replace rail and slider together. A slider is not made for another line's rail."
)
COMMON_BASIS_KM = 100
BEST_FEW = 3
_SIZE_RATIO = 1.3
_RATING_RATIO = 1.5

_Checked = tuple[Configuration, Sequence[Notice]]


@dataclass(frozen=True, slots=True)
class Equivalent:
    """`quantity` of its code make up the original's rails."""

    configuration: Configuration
    differences: tuple[Difference, ...]
    warnings: tuple[Notice, ...]
    quantity: int = 1

    @property
    def fit(self) -> Literal["drop-in", "similar"]:
        return "similar" if any(d.prevents_drop_in for d in self.differences) else "drop-in"

    @property
    def bolts_on(self) -> bool:
        return not self.rework

    @property
    def rework(self) -> list[Difference]:
        return [difference for difference in self.differences if difference.prevents_bolting_on]

    @property
    def losses(self) -> list[Difference]:
        lost = (d for d in self.differences if d.loss and not d.prevents_bolting_on)
        return sorted(lost, key=lambda difference: difference.loss)

    @property
    def code(self) -> str:
        return write_order_code(self.configuration)


def equivalents(
    catalog: Catalog, original: Configuration, rating_ratio: float = _RATING_RATIO
) -> list[Equivalent]:
    """The best first. The original is an assembly; see `as_assembly`."""
    comparison = Comparison(original)
    found = [
        equivalent_of(comparison, *other)
        for line in catalog.on_sale.values()
        if line is not original.line and line.kind == original.line.kind
        for other in _best_of(line, original, rating_ratio)
    ]
    return sorted(found, key=lambda equivalent: demerit(original, equivalent))


def equivalent_of(
    comparison: Comparison, other: Configuration, notices: Sequence[Notice]
) -> Equivalent:
    warnings = [n for n in notices if n.severity != "info" or n.rule == "previous-generation"]
    warnings += shoulder_notices(comparison.original, other)
    quantity = math.ceil(comparison.original.rails / other.rails)
    return Equivalent(other, comparison.differences(other), tuple(warnings), quantity)


def demerit(original: Configuration, equivalent: Equivalent) -> tuple[bool, bool, bool, float]:
    """Among those that fit equally, what is still made comes first, and then the nearest."""
    other, fit = equivalent.configuration, equivalent.fit
    old, new = slider_of(original), slider_of(other)
    distance = _distance(original.line, old, other.line, new)
    distance += 2 * len(equivalent.rework) + 0.25 * len(equivalent.warnings)
    lost = [loss.field for loss in equivalent.losses if loss.prevents_drop_in]
    # Ratings fall together, so they count once.
    distance += any(field in RATINGS for field in lost) + 2 * ("hand" in lost)
    distance += 0.5 * sum(field not in RATINGS for field in lost) + 0.02 * len(equivalent.losses)
    return fit != "drop-in", not equivalent.bolts_on, bool(other.line.successor), distance


def _best_of(
    line: Line, original: Configuration, rating_ratio: float = _RATING_RATIO
) -> Iterator[_Checked]:
    """Every one whose slider bolts on, and the nearest of the others to make up a few."""
    near = _nearest(
        original.line, slider_of(original), role_of(original), hand_of(original), line, rating_ratio
    )
    for slider in near:
        standard = resolve_with_slider(original, line, slider)
        if other := standard.configuration:
            yield _meeting_holes(original, other) or (other, standard.notices)


def _meeting_holes(original: Configuration, other: Configuration) -> _Checked | None:
    """Cut like the original, where its own standard would need holes that the frame lacks."""
    rail, draft = original.rail, None
    if not are_joints_met(original, other):
        draft = replace(other.draft(), pieces_mm=original.pieces_mm)
    elif (
        isinstance(rail, BallRail)
        and other.rail
        and other.rail.pitch_mm == rail.pitch_mm
        and is_end_known(original)
        and not has_same_holes(original, other)
    ):
        draft = replace(other.draft(), end_mm=drilled_pieces(original)[0].end_mm)
    resolution = resolve(other.line, draft) if draft else None
    if resolution is None or (recut := resolution.configuration) is None:
        return None
    is_met = has_same_holes(original, recut) and are_joints_met(original, recut)
    return (recut, resolution.notices) if is_met else None


def _nearest(
    line: Line, old: Slider, role: str, hand: str, to: Line, rating_ratio: float
) -> tuple[Slider, ...]:
    ranked = []
    for new in to.sliders:
        if max(_ratio(old.size, new.size), _ratio(old.height_mm, new.height_mm)) > _SIZE_RATIO:
            continue
        rework = _rework(line.kind, old, new)
        if rework and max(_rating_ratios(line, old, to, new)) > rating_ratio:
            continue
        if rail_like(to, new, role, None):
            is_other_hand = isinstance(new, RollerSlider) and new.variant not in ("", hand)
            distance = 2.5 * rework + 0.25 * is_other_hand + _distance(line, old, to, new)
            ranked.append((bool(rework), distance, new))
    ranked.sort(key=lambda candidate: candidate[:2])
    bolting_on = sum(not rework for rework, _, _ in ranked)
    return tuple(new for _, _, new in ranked[: max(bolting_on, BEST_FEW)])


def _rework(kind: str, old: Slider, new: Slider) -> int:
    """As far as the sliders alone tell it."""
    heights = (
        s.height_mm - s.body.edge_inset_mm
        if isinstance(s, RollerSlider) and s.body.mounting == "edge"
        else s.height_mm
        for s in (old, new)
    )
    return len(hole_misfits(old, new)) + (not is_level(kind, *heights))


def _rating_ratios(line: Line, old: Slider, to: Line, new: Slider) -> tuple[float, float]:
    return (
        _ratio(dynamic_rating_n(line, old), dynamic_rating_n(to, new)),
        _ratio(static_rating_n(old), static_rating_n(new)),
    )


def _distance(line: Line, old: Slider, to: Line, new: Slider) -> float:
    ratios = (*_rating_ratios(line, old, to, new), _ratio(old.length_mm, new.length_mm))
    is_other_mounting = mounting_of(old) != mounting_of(new)
    is_other_build = getattr(old, "build", "") != getattr(new, "build", "")
    unlike = 6 * (old.size != new.size) + 0.5 * is_other_build + 0.1 * is_other_mounting
    return unlike + sum(map(math.log, ratios))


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
    return with_slider(part, line, slider, roles[rail], part.length_mm or usual_length_mm(rail))


def usual_length_mm(rail: Rail) -> int:
    """Whole pitches, which put the holes in the same places whatever a maker's end distance."""
    if not isinstance(rail, BallRail):
        return USUAL_LENGTH_MM
    return round(min(USUAL_LENGTH_MM, rail.max_length_mm) // rail.pitch_mm * rail.pitch_mm)


def successors(catalog: Catalog, rails: Sequence[Configuration]) -> list[Configuration]:
    """These rails in the line that follows theirs; empty unless each has an equivalent there."""
    line = catalog.on_sale.get(rails[0].line.successor) if rails else None
    if line is None:
        return []
    found = []
    for rail in rails:
        slider = _successor(rail.line, slider_of(rail), role_of(rail), hand_of(rail), line)
        if slider is None or (other := with_slider(rail, line, slider)) is None:
            return []
        found.append(other)
    return found


def _successor(line: Line, slider: Slider, role: str, hand: str, to: Line) -> Slider | None:
    hands = line.options_for(slider.series, slider.size).get("hand", {})
    options = {"hand": hands[hand]} if hand in hands else {}
    part = Configuration(line, "slider", slider.size, slider=slider, options=options)
    example = with_slider(part, line, slider, role, USUAL_LENGTH_MM)
    if example is None:
        return None
    comparison = Comparison(example)
    found = (equivalent_of(comparison, *other) for other in _best_of(to, example))
    best = min(found, key=lambda equivalent: demerit(example, equivalent), default=None)
    return best.configuration.slider if best else None
