"""How much misalignment a set of rails absorbs, and what that costs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations.alignment import height_offset_mm
from calculations.duty import Misalignment
from calculations.notices import Notice, error, warning
from calculations.text import NOTHING, Text
from catalog.capacity import figure, role_of, slider_of
from catalog.configuration import Configuration
from catalog.products import Spec


@dataclass(frozen=True, slots=True)
class Allowance:
    """None where the maker publishes nothing. Height is an angle (roller) or a level (ball)."""

    floats: bool
    sideways_mm: float | None
    sideways_source: Text
    twist_deg: float | None
    level_mm: float | None
    height_source: Text

    def height_mm(self, rail_spacing_mm: float | None) -> float | None:
        if self.twist_deg is not None and rail_spacing_mm:
            return height_offset_mm(rail_spacing_mm, self.twist_deg)
        return self.level_mm


def _spec(configuration: Configuration, name: str, by_preload: bool = False) -> Spec | None:
    key = configuration.option_code("preload") if by_preload else ""
    return configuration.line.spec(name, slider_of(configuration), key)


def _with_role(rails: Sequence[Configuration], role: str) -> Configuration | None:
    return next((rail for rail in rails if role_of(rail) == role), None)


def _free_to_tilt(rails: Sequence[Configuration]) -> Configuration | None:
    """The rotating rail, unless a guiding rail beside it resists the same tilt."""
    return None if _with_role(rails, "guiding") else _with_role(rails, "rotating")


def allowance_of(rails: Sequence[Configuration], tilted: bool = False) -> Allowance:
    """`tilted` says that a height offset turns the sliders, which can use up some of the float."""
    first, floating = rails[0], _with_role(rails, "floating")
    rotating = _free_to_tilt(rails)
    sideways_mm, sideways_source = _sideways(first, floating, tilted and rotating is not None)
    twist_deg = level_mm = None
    if rotating:
        height = _spec(rotating, "rotation_deg")
        twist_deg = height.value if height else None
    elif height := _spec(first, "twist_mrad"):
        twist_deg = math.degrees(height.value / 1000)
    elif height := _spec(first, "twist_deg"):
        twist_deg = height.value
    elif height := _spec(first, "level_tolerance_um", by_preload=True):
        level_mm = height.value / 1000
    source = height.source if height else NOTHING
    return Allowance(bool(floating), sideways_mm, sideways_source, twist_deg, level_mm, source)


def _sideways(
    first: Configuration, floating: Configuration | None, rotated: bool
) -> tuple[float | None, Text]:
    if floating:
        if rotated and (spec := _spec(floating, "rotated_float_mm")):
            return spec.value, spec.source
        inward, outward = _spec(floating, "float_in_mm"), _spec(floating, "float_out_mm")
        if inward and outward:
            return round(inward.value + outward.value, 6), outward.source
    elif spec := _spec(first, "parallelism_tolerance_mm", by_preload=True):
        return spec.value, spec.source
    elif spec := _spec(first, "parallelism_tolerance_um", by_preload=True):
        return spec.value / 1000, spec.source
    return None, NOTHING


def derating_of(configuration: Configuration, declared: Misalignment) -> float:
    """Twisting a guiding rail's rollers costs it capacity, whatever the other rail is."""
    if not declared.height_mm or role_of(configuration) != "guiding":
        return 1.0
    return figure(configuration, "offset_rating_factor") or 1.0


def misalignment_notices(
    rails: Sequence[Configuration], declared: Misalignment
) -> Iterator[Notice]:
    if not declared.sideways_mm and not declared.height_mm:
        return
    allowance = allowance_of(rails, tilted=bool(declared.height_mm))
    if declared.sideways_mm > (allowance.sideways_mm or 0):
        message = Text(
            "The rails are {value:mm} out of parallel; this guide absorbs {limit}. "
            "Use a pair with a floating rail, or a larger size.",
            value=declared.sideways_mm,
            limit=_limit(allowance.sideways_mm),
        )
        yield error("sideways-offset-too-large", "misalignment.sideways_mm", message)
    height_mm = allowance.height_mm(declared.rail_spacing_mm)
    if declared.height_mm > (height_mm or 0):
        message = Text(
            "The rails differ in height by {value:mm}; this guide absorbs {limit}. "
            "Use a pair with a rotating slider, or a larger size.",
            value=declared.height_mm,
            limit=_limit(height_mm),
        )
        yield error("height-offset-too-large", "misalignment.height_mm", message)
    if (derating := min(derating_of(rail, declared) for rail in rails)) < 1:
        message = Text(
            "Because of the height offset, the guiding rail's ratings are multiplied by {factor}.",
            factor=derating,
        )
        yield warning("ratings-reduced", "misalignment.height_mm", message)


def _limit(limit_mm: float | None) -> Text:
    if limit_mm is None:
        return Text("an amount that the maker does not publish")
    return Text("at most {limit:mm}", limit=round(limit_mm, 3))
