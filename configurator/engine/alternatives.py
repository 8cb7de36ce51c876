"""The nearest guides of the same line that pass, for a report that fails."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import product

from calculations.duty import Duty
from calculations.notices import errors_in
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.limits import (
    as_sealed,
    environments_of,
    limit_notices,
    needed_length_mm,
    overlap_notices,
    suited_treatment,
)
from catalog.misalignment import misalignment_notices
from catalog.ordering import with_staggered_joints
from catalog.products import RollerSlider, Slider, Track
from catalog.variants import mirrored
from catalog.variations import partner_in, with_preload, with_slider
from configurator.engine.axis.case import NOT_GUIDED
from configurator.engine.ordered import Rails
from configurator.engine.report import Report

Assess = Callable[[Rails], Report]
Pairing = tuple[Track | None, ...]

MISALIGNED = {"sideways-offset-too-large", "height-offset-too-large"}
_TOO_WEAK = {"life-too-short", "static-safety-too-low"}
_OF_THE_PAIRING = MISALIGNED | {
    "load-not-carried", "load-not-supported", "load-reversed", "rail-not-vertical",
}  # fmt: skip


def nearest_passing(
    report: Report, assess: Assess, spacing_mm: float | None = None
) -> list[Report]:
    """The lightest slider that passes in the same size, and in the nearest other size.

    Another pairing of rails, and then another fixing, is tried only if none passes in this one.
    """
    if not report.needs_another_guide:
        return []
    broken = report.broken_rules
    first = report.rails[0]
    sizes = sorted(first.line.sizes, key=lambda size: (size < first.size, abs(size - first.size)))
    fixings = dict.fromkeys(map(_fixing, (slider_of(first), *first.line.sliders)))
    if broken & _TOO_WEAK:
        sizes = [size for size in sizes if size >= first.size or _has_stronger(first, size)]
    # A slider's code alone does not say how many the machine has.
    counted = [replace(rail.configuration, count=rail.count) for rail in report.kit.rails]
    for fixing, pairing in product(fixings, _pairings(report.rails, broken)):
        found = []
        for size in sizes:
            tried = _like(counted, pairing, (size, fixing), report.duty, spacing_mm)
            reports = (_at_its_best(assess(Rails(rails, ())), assess) for rails in tried)
            if passing := next((other for other in reports if _cures(other, report)), None):
                found.append(passing)
                if size != first.size:
                    break
        if found:
            return found
    return []


def less_preloaded(
    report: Report, assess: Assess, spacing_mm: float | None, any_slider: bool
) -> Report | None:
    """The same kit with the most preload that passes; else the nearest one with the least."""
    tried = [assess(rails) for rails in _with_less_preload(report)]
    reports = (other if other.passes else _at_its_best(other, assess) for other in tried)
    same = next((other for other in reports if other.passes), None)
    if same or not (tried and any_slider):
        return same
    return next(iter(nearest_passing(tried[-1], assess, spacing_mm)), None)


def _with_less_preload(report: Report) -> Iterator[Rails]:
    """The most first. Where a maker gives no forces, it lists its classes from the lightest."""
    offered = report.rails[0].offered_options.get("preload", {})
    codes = sorted(offered, key=lambda code: offered[code].value or 0)
    rank_of = {code: rank for rank, code in enumerate(codes)}
    ranks = [rank_of.get(rail.option_code("preload"), 0) for rail in report.rails]
    for most in reversed(range(max(ranks))):
        each = zip(report.rails, ranks, strict=True)
        eased = (with_preload(rail, codes[min(rank, most)]) for rail, rank in each)
        if len(made := tuple(filter(None, eased))) == len(report.rails):
            yield Rails(made, (), variants=report.kit.variants)


def _cures(other: Report, report: Report) -> bool:
    """A floating rail alone absorbs an error only because it no longer guides the carriage."""
    return other.passes and (NOT_GUIDED in report.notices or NOT_GUIDED not in other.notices)


def _has_stronger(rail: Configuration, size: int) -> bool:
    present = slider_of(rail).ratings
    return any(s.size == size and s.ratings.c_n >= present.c_n for s in rail.line.sliders)


def _at_its_best(report: Report, assess: Assess) -> Report:
    faced = assess(report.suited) if report.suited else report
    return faced if faced.passes else report


def _pairings(rails: Sequence[Configuration], broken: set[str]) -> list[Pairing]:
    """The present one first, then those that keep the most of it."""
    present, line = tuple(rail.track for rail in rails), rails[0].line
    rigid = [(track,) * len(rails) for track in line.tracks if track.role == "guiding"]
    systems = [way for system in line.systems for way in (system.tracks, system.tracks[::-1])]
    others = [
        tracks
        for tracks in systems
        if len(tracks) == len(rails) or (len(tracks) > len(rails) and broken & MISALIGNED)
        if any(track.role != "floating" for track in tracks)
    ]
    others.sort(key=lambda tracks: -sum(a == b for a, b in zip(tracks, present, strict=False)))
    # Guiding rails alone mostly carry more, but a floating rail is spared the side loads.
    tried = [*others, *rigid] if broken & _OF_THE_PAIRING else [*rigid, *others]
    return list(dict.fromkeys([present, *tried]))


def _fixing(slider: Slider) -> tuple[str, ...]:
    if isinstance(slider, RollerSlider):
        return (slider.body.mounting,)
    return slider.shape, slider.mounting


def _like(
    rails: Sequence[Configuration],
    pairing: Pairing,
    size_and_fixing: tuple[int, tuple[str, ...]],
    duty: Duty,
    spacing_mm: float | None,
) -> Iterator[tuple[Configuration, ...]]:
    """The same order with each slider of a size, but for those that a glance rules out."""
    first = rails[0]
    line, present, lead = first.line, slider_of(first), pairing[0]
    sliders = [
        slider
        for slider in line.sliders
        if (slider.size, _fixing(slider)) == size_and_fixing
        if lead is None or slider.series in lead.series
        if not any(overlap_notices(slider, first.count or 1, spacing_mm))
    ]
    sliders.sort(
        key=lambda s: (
            s is not present,
            s.series != present.series,
            s.mass_kg or 1e9,
            isinstance(s, RollerSlider) and s.variant != hand_of(first),
        )
    )
    is_mirrored = hand_of(first) != hand_of(rails[-1]) or (
        first.count == 1 and "flat" not in duty.misalignment.mountings
    )
    for slider in sliders:
        sealed = as_sealed(replace(first, slider=slider))
        length_mm = needed_length_mm(sealed, first.count or 1, duty.swept_mm, spacing_mm)
        made = [
            _in_track(like, slider, track, length_mm, duty)
            for like, track in zip([*rails, first], pairing, strict=False)
        ]
        complete = [rail for rail in made if rail and not errors_in(limit_notices(rail, duty))]
        if is_mirrored:
            complete[1:] = map(mirrored, complete[1:])
        if len(complete) == len(pairing) and not errors_in(
            misalignment_notices(complete, duty.misalignment)
        ):
            yield tuple(with_staggered_joints(complete))


def _in_track(
    like: Configuration, slider: Slider, track: Track | None, length_mm: int, duty: Duty
) -> Configuration | None:
    line = like.line
    partner = (
        partner_in(line, slider, track) if isinstance(slider, RollerSlider) and track else slider
    )
    if partner is None:
        return None
    treatment = suited_treatment(line, partner, duty.environment)
    if treatment and duty.environment not in environments_of(like):
        like = replace(like, options={**like.options, "treatment": treatment})
    return with_slider(like, line, partner, track.role if track else "", length_mm)
