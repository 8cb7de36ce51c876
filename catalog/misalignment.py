"""How much misalignment a set of rails absorbs, and what that costs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from typing import Literal

from calculations.alignment import height_offset_mm
from calculations.axis import Mounting
from calculations.bounds import as_shown
from calculations.duty import Misalignment
from calculations.notices import Notice, error, warning
from calculations.text import NOTHING, AtMost, Text, sentences
from catalog.capacity import figure, role_of, slider_of
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.products import RollerRail, Spec
from catalog.snapshot import Line

# Where a floating slider is set: as in a guiding rail, mid-range, or beside a tilted rail.
Position = Literal["nominal", "middle", "tilted"]
_PARALLELISM, _LEVEL = "parallelism_tolerance_um", "level_tolerance_um"


@dataclass(frozen=True, slots=True)
class Setting:
    """The height from the rail's back to the slider's face, and how far it floats from there."""

    height_mm: float
    inward_mm: float = 0.0
    outward_mm: float = 0.0
    source: Text = NOTHING

    @property
    def float_mm(self) -> float:
        return round(self.inward_mm + self.outward_mm, 6)

    @property
    def float_in_words(self) -> Text:
        inward, outward = AtMost(self.inward_mm), AtMost(self.outward_mm)
        if inward == outward:
            return Text("{each:mm} each way", each=inward)
        return Text(
            "{inward:mm} into the rail and {outward:mm} out of it", inward=inward, outward=outward
        )


@dataclass(frozen=True, slots=True)
class Allowance:
    """None where the maker publishes nothing. Height is an angle (roller) or a level (ball).

    `floats` is about sideways. `lift` is the setting of a rail that lies flat and floats in height.
    """

    floats: bool
    sideways_mm: float | None
    sideways_source: Text
    twist_deg: float | None
    level_mm: float | None
    height_source: Text
    lift: Setting | None = None

    def height_mm(self, rail_spacing_mm: float | None) -> float | None:
        rigid_mm = self.level_mm
        if self.twist_deg is not None and rail_spacing_mm:
            rigid_mm = height_offset_mm(rail_spacing_mm, self.twist_deg)
        return max(rigid_mm or 0, self.lift.float_mm) if self.lift else rigid_mm


def as_allowance(limit_mm: float) -> AtMost:
    """To three figures, or to the hundredth if that is finer."""
    scale = 1000 if limit_mm < 1 else 100
    return AtMost(math.floor(round(limit_mm * scale, 6)) / scale)


def setting_of(rail: Configuration, position: Position = "middle") -> Setting:
    slider = slider_of(rail)
    inward, outward = _spec(rail, "float_in_mm"), _spec(rail, "float_out_mm")
    if role_of(rail) != "floating" or not inward or not outward or position == "nominal":
        profile = rail.rail.profile if isinstance(rail.rail, RollerRail) else ""
        return Setting(figure(rail, "system_height_mm", profile) or slider.height_mm)
    nominal_mm = figure(rail, "float_nominal_mm") or slider.height_mm
    height_mm = round(nominal_mm + (outward.value - inward.value) / 2, 6)
    source = outward.source
    if position == "tilted" and (spec := _spec(rail, "rotated_nominal_mm")):
        height_mm, source = spec.value, spec.source
    if position == "tilted" and (spec := _spec(rail, "rotated_float_mm")):
        return Setting(height_mm, spec.value / 2, spec.value / 2, spec.source)
    raised_mm = height_mm - nominal_mm
    left_mm = inward.value + raised_mm, outward.value - raised_mm
    return Setting(height_mm, round(left_mm[0], 6), round(left_mm[1], 6), source)


def position_of(rails: Sequence[Configuration], tilted: bool) -> Position:
    return "tilted" if tilted and _free_to_tilt(rails) else "middle"


def _spec(configuration: Configuration, name: str, by_preload: bool = False) -> Spec | None:
    key = configuration.option_code("preload") if by_preload else ""
    return configuration.line.spec(name, slider_of(configuration), key)


def _with_role(rails: Sequence[Configuration], role: str) -> Configuration | None:
    return next((rail for rail in rails if role_of(rail) == role), None)


def _free_to_tilt(rails: Sequence[Configuration]) -> Configuration | None:
    """The rotating rail, unless a guiding rail beside it resists the same tilt."""
    return None if _with_role(rails, "guiding") else _with_role(rails, "rotating")


def allowance_of(
    rails: Sequence[Configuration], tilted: bool = False, mountings: Sequence[Mounting] = ()
) -> Allowance:
    """`tilted` says that a height offset turns the sliders, which can use up some of the float.

    A slider floats along its roller axes only: sideways on its side, in height when it lies flat.
    """
    first, rotating = rails[0], _free_to_tilt(rails)
    floating = _floating(rails, mountings, "side", tilted)
    sideways = (floating.float_mm, floating.source) if floating else _parallelism(first)
    twist_deg = level_mm = None
    if rotating:
        height = _spec(rotating, "rotation_deg")
        twist_deg = height.value if height else None
    elif height := _spec(first, "twist_mrad"):
        twist_deg = math.degrees(height.value / 1000)
    elif height := _spec(first, "twist_deg"):
        twist_deg = height.value
    elif height := _spec(first, _LEVEL, by_preload=True):
        level_mm = height.value / 1000
    source = height.source if height else NOTHING
    lift = _floating(rails, mountings, "flat", tilted)
    return Allowance(bool(floating), *sideways, twist_deg, level_mm, source, lift)


def allowance_for(rails: Sequence[Configuration], declared: Misalignment) -> Allowance:
    return allowance_of(rails, bool(declared.height_mm), declared.mountings)


def _floating(
    rails: Sequence[Configuration], mountings: Sequence[Mounting], wanted: Mounting, tilted: bool
) -> Setting | None:
    """The setting of a floating rail that is mounted so."""
    for rail, mounting in zip(rails, chain(mountings, repeat("side")), strict=False):
        if mounting == wanted and role_of(rail) == "floating":
            setting = setting_of(rail, position_of(rails, tilted))
            return setting if setting.float_mm else None
    return None


def _parallelism(rail: Configuration) -> tuple[float | None, Text]:
    if spec := _spec(rail, "parallelism_tolerance_mm", by_preload=True):
        return spec.value, spec.source
    if spec := _spec(rail, _PARALLELISM, by_preload=True):
        return spec.value / 1000, spec.source
    return None, NOTHING


def derating_of(
    configuration: Configuration, declared: Misalignment, rails: Sequence[Configuration] = ()
) -> float:
    """Twisting a guiding rail's rollers costs it capacity, unless one of `rails` floats instead."""
    if not declared.height_mm or role_of(configuration) != "guiding":
        return 1.0
    lift = _floating(rails, declared.mountings, "flat", tilted=False)
    if lift and declared.height_mm <= lift.float_mm:
        return 1.0
    return figure(configuration, "offset_rating_factor") or 1.0


def exceeded_offsets(
    rail: Configuration, allowance: Allowance, declared: Misalignment
) -> list[str]:
    """The rules that the declared offsets break. `rail` is the first of those with `allowance`."""
    height_mm = allowance.height_mm(declared.rail_spacing_mm)
    offsets = (
        ("sideways-offset-too-large", _PARALLELISM, declared.sideways_mm, allowance.sideways_mm),
        ("height-offset-too-large", _LEVEL, declared.height_mm, height_mm),
    )
    return [
        rule
        for rule, tolerance, value_mm, limit_mm in offsets
        if value_mm > (limit_mm or 0)
        and (limit_mm is not None or not _peers_absorb(rail, tolerance, value_mm))
    ]


def misalignment_notices(
    rails: Sequence[Configuration], declared: Misalignment
) -> Iterator[Notice]:
    if not declared.sideways_mm and not declared.height_mm:
        return
    first, allowance = rails[0], allowance_for(rails, declared)
    exceeded = exceeded_offsets(first, allowance, declared)
    if "sideways-offset-too-large" in exceeded:
        value, limit = _against(declared.sideways_mm, allowance.sideways_mm)
        message = Text(
            "The rails are {value:mm} out of parallel in total; {allowance}.",
            value=value,
            allowance=limit,
        )
        if allowance.lift and not allowance.floats:
            cause = Text("A rail that lies flat floats in height, not sideways.")
            message = sentences([message, cause])
        yield error("sideways-offset-too-large", "misalignment.sideways_mm", message)
    elif allowance.sideways_mm is None:
        yield from _by_peers(first, _PARALLELISM, "misalignment.sideways_mm", declared.sideways_mm)
    height_mm = allowance.height_mm(declared.rail_spacing_mm)
    if "height-offset-too-large" in exceeded:
        value, limit = _against(declared.height_mm, height_mm)
        message = Text(
            "The rails differ in height by {value:mm}; {allowance}.",
            value=value,
            allowance=limit,
        )
        yield error("height-offset-too-large", "misalignment.height_mm", message)
    elif height_mm is None:
        yield from _by_peers(first, _LEVEL, "misalignment.height_mm", declared.height_mm)
    if (derating := min(derating_of(rail, declared, rails) for rail in rails)) < 1:
        message = Text(
            "Because of the height offset, the guiding rail's ratings are multiplied by {factor}.",
            factor=derating,
        )
        yield warning("ratings-reduced", "misalignment.height_mm", message)


@derived
def _peer_tolerances_mm(line: Line, name: str, size: int) -> tuple[float, float]:
    """The least that other lines of its kind absorb in any size, and the most in this size."""
    peers = [spec for spec in line.peer_tolerances if spec.name == name]
    least_um = min((spec.value for spec in peers), default=0)
    most_um = max((spec.value for spec in peers if size in spec.sizes), default=least_um)
    return least_um / 1000, most_um / 1000


def _peers_absorb(rail: Configuration, name: str, value_mm: float) -> bool:
    return value_mm <= _peer_tolerances_mm(rail.line, name, rail.size)[1]


def _by_peers(rail: Configuration, name: str, field: str, value_mm: float) -> list[Notice]:
    """For an unpublished tolerance, where some other line's guide absorbs this much."""
    least_mm, _ = _peer_tolerances_mm(rail.line, name, rail.size)
    if value_mm <= least_mm:
        return []
    message = Text(
        "The maker publishes no mounting tolerance, and {value:mm} is more than the {limit:mm} "
        "that all other guides of this kind absorb. Confirm it with the maker.",
        value=as_shown(value_mm, least_mm)[0],
        limit=as_allowance(least_mm),
    )
    return [warning("limit-not-published", field, message)]


def _against(value_mm: float, limit_mm: float | None) -> tuple[float, Text]:
    if limit_mm is None:
        return value_mm, Text("the maker does not say how much this guide absorbs")
    absorbed = Text("this guide absorbs at most {limit:mm}", limit=as_allowance(limit_mm))
    return as_shown(value_mm, limit_mm)[0], absorbed
