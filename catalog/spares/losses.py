"""What a replacement loses that a design may rest on."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.counterparts import hand_of, is_as_accurate, seal_level
from catalog.features import RATINGS, Feature, is_ground, mounting_of
from catalog.limits import environments_of
from catalog.products import BallBlock, BallRail, RollerRail, RollerSlider
from catalog.shoulders import has_less_clearance, hits_shoulder, may_hit_shoulder

LEAST_RATING_SHARE = 0.95
_MOST_LONGER_MM = 5
_MOST_WIDER_MM = 1
_MOST_SHALLOWER_MM = 1

Features = Mapping[str, Feature]


class Loss(NamedTuple):
    """`field` is a feature's. A loss that is not `serious` is allowed in a drop-in."""

    field: str
    serious: bool = True


def losses(
    original: Configuration, other: Configuration, old: Features, new: Features
) -> Iterator[Loss]:
    """In the order in which they matter. `old` and `new` are the two assemblies' features."""
    if hits_shoulder(original, other):
        yield Loss("shoulder_mm")
    yield from _ratings(old, new)
    if mounting_of(slider_of(original)) == "edge" and hand_of(original) != hand_of(other):
        # The body cannot be turned round, so its strong side would be the other one.
        yield Loss("hand")
    longer_mm = round(slider_of(other).length_mm - slider_of(original).length_mm, 6)
    if longer_mm > 0:
        yield Loss("slider_length_mm", longer_mm > _MOST_LONGER_MM)
    yield from _freedom(old, new)
    if shallower_mm := _shallower_mm(slider_of(original).thread, slider_of(other).thread):
        yield Loss("thread", shallower_mm > _MOST_SHALLOWER_MM)
    if seal_level(other) < seal_level(original):
        yield Loss("seal")
    yield from _finish(original, other)
    yield from _order(original, other)
    yield from _room(original, other)


def _ratings(old: Features, new: Features) -> Iterator[Loss]:
    for field in RATINGS:
        if field in old:
            before, after = old[field].value, new[field].value
            if not (isinstance(before, int | float) and isinstance(after, int | float)):
                yield Loss(field)
            elif after < before:
                yield Loss(field, after < round(LEAST_RATING_SHARE * before, 6))


def _freedom(old: Features, new: Features) -> Iterator[Loss]:
    for field in ("float_mm", "tilt_deg"):
        before, after = (f[field].value if field in f else None for f in (old, new))
        if isinstance(before, tuple):
            if not isinstance(after, tuple) or round(sum(after) - sum(before), 6) < 0:
                yield Loss(field)
            elif any(now < then for now, then in zip(after, before, strict=True)):
                yield Loss(field, serious=False)


def _shallower_mm(old: str, new: str) -> float:
    """A thread without a depth goes through, or has none published."""
    before, after = old.partition("x")[2], new.partition("x")[2]
    try:
        return max(round(float(before) - float(after or 0), 6), 0)
    except ValueError:
        return 0


def _finish(original: Configuration, other: Configuration) -> Iterator[Loss]:
    """Finishes count by what they do, as each maker has its own names."""
    old, new = original.option("treatment"), other.option("treatment")
    is_narrower = not set(environments_of(original)) <= set(environments_of(other))
    is_bared = old and old.raceways == "treated" and not (new and new.raceways == "treated")
    if old and (is_narrower or is_bared):
        yield Loss("treatment")
    if is_narrower:
        yield Loss("environments")
    if old and old.stainless and not (new and new.stainless):
        yield Loss("stainless")


def _order(original: Configuration, other: Configuration) -> Iterator[Loss]:
    if not is_as_accurate(original, other):
        yield Loss("accuracy")
    if is_ground(original) and not is_ground(other):
        yield Loss("ground")
    if other.rails != original.rails:
        yield Loss("rails")
    if (cover := original.option("cover")) and cover.code and not other.option_code("cover"):
        yield Loss("cover")
    suited = set(environments_of(other))
    if any(
        e.value and not (e.environments and suited >= {*e.environments}) for e in original.extras
    ):
        yield Loss("extras")


def _room(original: Configuration, other: Configuration) -> Iterator[Loss]:
    wider_mm = round(_width_mm(other) - _width_mm(original), 6)
    if wider_mm > 0 and mounting_of(slider_of(original)) != "edge":
        yield Loss("slider_width_mm", wider_mm > _MOST_WIDER_MM)
    old, new = original.rail, other.rail
    if isinstance(old, BallRail) and isinstance(new, BallRail) and old.width_mm != new.width_mm:
        # It would no longer lie against its shoulder.
        yield Loss("rail_width_mm")
    if (may_hit := may_hit_shoulder(original, other)) or has_less_clearance(original, other):
        yield Loss("clearance_mm", may_hit)


def _width_mm(assembly: Configuration) -> float:
    """Of rail and slider together: a roller slider may be the narrower."""
    slider, rail = slider_of(assembly), assembly.rail
    if isinstance(slider, BallBlock):
        return slider.width_mm
    assert isinstance(slider, RollerSlider)
    assert isinstance(rail, RollerRail)
    return max(slider.body.width_mm, rail.height_mm)
