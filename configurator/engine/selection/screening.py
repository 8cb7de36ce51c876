"""All candidates under one machine at once, by the formulas and bounds of `check_axis`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calculations.axis import Mounting
from calculations.bounds import (
    Bound,
    endurance_bounds,
    made_length_mm,
    on_weak_side,
    spacing_bounds,
    swept_length_mm,
)
from calculations.distribution import Carried, distribute_each
from calculations.life import (
    NEGLIGIBLE,
    equivalent_load_n,
    is_unsupported,
    load_with_preload_n,
    rating_life_km,
    static_safety,
)
from calculations.mean_load import cubic_mean
from calculations.notices import Notice, errors_in
from catalog.capacity import CARRIED, role_of, slider_of
from catalog.derived import derived
from catalog.factors import ChosenFactors, choose_factors
from catalog.limits import limit_notices
from catalog.misalignment import Allowance, allowance_of, derating_of, exceeded_offsets
from catalog.variants import variant_of
from configurator.engine.axis.case import AxisCase, motion_notices, room_bounds, sliders_sharing
from configurator.engine.axis.facing import Facing, facing_of
from configurator.engine.doubts import Figures
from configurator.engine.kit import KitRail
from configurator.engine.selection.candidates import Array, Candidate, Groups, RatingArrays, Table


@dataclass(slots=True)
class Miss:
    """The rows that break one rule, with each row's figure and limit where the rule has them."""

    rows: Array
    value: Array | None = None
    limit: Array | float | None = None
    unit: str = ""


@dataclass
class Screening:
    """Arrays have one entry for each row of the table; an unlimited figure is infinite."""

    table: Table
    case: AxisCase
    misses: dict[str, Miss] = field(default_factory=dict)
    senses: list[list[list[int]]] = field(default_factory=list)
    factors: dict[int, ChosenFactors] = field(default_factory=dict)
    factor_key: Array = field(init=False)
    is_guided: Array = field(init=False)
    on_weak_side: Array = field(init=False)
    length_mm: Array = field(init=False)
    mass_kg: Array = field(init=False)
    mean_load_n: Array = field(init=False)
    life_km: Array = field(init=False)
    life_with_preload_km: Array = field(init=False)
    static_safety: Array = field(init=False)
    facings: list[list[Facing]] = field(default_factory=list)
    printed_and_safer: Array = field(init=False)

    def doubted_figures(self, row: int) -> list[tuple[Figures, Figures]]:
        """Each rail's figures as printed and on the lower ratings; none if none is doubted."""
        at = np.flatnonzero(self.table.doubted_rows == row)
        if not len(at):
            return []
        printed, safer = self.printed_and_safer[..., at[0]].tolist()
        return [
            ((printed[2][n], printed[0][n]), (safer[2][n], safer[0][n]))
            for n in range(len(printed[0]))
        ]

    @cached_property
    def miss_counts(self) -> Array:
        """Only to be read once the screening is done."""
        counts: Array = np.sum([miss.rows for miss in self.misses.values()], axis=0)
        return counts

    def miss(
        self,
        rule: str,
        rows: Array,
        value: Array | None = None,
        limit: Array | float | None = None,
        unit: str = "",
    ) -> None:
        self.misses[rule] = Miss(rows, value, limit, unit)

    def hold_to(self, bounds: Iterable[Bound]) -> None:
        for bound in bounds:
            self.miss(bound.rule, bound.is_broken, bound.value, bound.limit, bound.unit)

    def miss_by_group(self, groups: Groups, rule: Callable[[Candidate], Iterable[Notice]]) -> None:
        """Runs a rule on one example of each group."""
        _miss_groups(self, groups, [[n.rule for n in errors_in(rule(c))] for c in groups.examples])

    @property
    def allowances(self) -> list[Allowance]:
        """The misalignment that each group of `table.by_alignment` absorbs."""
        declared = self.case.duty.misalignment
        return _allowances(self.table, bool(declared.height_mm), tuple(declared.mountings))


@derived
def _allowances(table: Table, tilted: bool, mountings: tuple[Mounting, ...]) -> list[Allowance]:
    return [allowance_of(c.rails, tilted, mountings) for c in table.by_alignment.examples]


def _miss_groups(result: Screening, groups: Groups, broken: Sequence[Sequence[str]]) -> None:
    """`broken` has the rules that each group breaks."""
    for name in sorted(set().union(*broken)):
        result.miss(name, np.array([name in rules for rules in broken])[groups.index])


def screen(table: Table, case: AxisCase) -> Screening:
    result, duty = Screening(table, case), case.duty
    for notice in errors_in(motion_notices(case)):
        result.miss(notice.rule, np.ones(len(table.rows), dtype=bool))
    phases = _distinct_phases(case)
    loads = _distribute(result, list(phases))
    result.miss_by_group(
        table.by_limits, lambda c: (n for rail in c.rails for n in limit_notices(rail, duty))
    )
    derating = _align(result)
    _fit(result)
    _endure(result, loads, derating, tuple(phases.values()))
    return result


Guide = tuple[tuple[Carried, ...], bool]


class _Layouts(NamedTuple):
    """A table's layouts, with what several of them share named once."""

    guides: list[Guide]
    guide_at: Array  # By layout.
    rails: Sequence[tuple[int, int, KitRail, object]]  # Guide, number, example, what faces it.
    rails_at: list[list[int]]  # By layout and rail.


@derived
def _layouts_of(table: Table) -> _Layouts:
    guides: dict[Guide, int] = {}
    seen: dict[object, int] = {}
    guide_at, rails, rails_at = [], [], []
    for example in table.layouts.examples:
        guide = tuple(CARRIED[role_of(r)] for r in example.rails), example.line.kind == "ball"
        guide_at.append(at := guides.setdefault(guide, len(guides)))
        keys = [(at, n, rail.one_way, variant_of(rail)) for n, rail in enumerate(example.rails)]
        for number, key in enumerate(keys):
            if key not in seen:
                seen[key] = len(seen)
                rails.append((at, number, KitRail(example.rails[number]), key[2:]))
        rails_at.append([seen[key] for key in keys])
    return _Layouts(list(guides), np.array(guide_at), rails, rails_at)


def _distinct_phases(case: AxisCase) -> dict[int, float]:
    """The first phase of each load, and the distance run under it. Out and back mostly pair off."""
    wrenches, distances_mm = case.axis.wrenches, dict[int, float]()
    for wrench, distance_mm in zip(wrenches, case.axis.motion.distances_mm, strict=True):
        first = wrenches.index(wrench)
        distances_mm[first] = distances_mm.get(first, 0) + distance_mm
    return distances_mm


def _distribute(result: Screening, phases: list[int]) -> dict[int, Array]:
    """Solve once for each layout. Returns magnitudes by load, phase, slider, rail and rated row.

    A load that no slider feels is left out, but for the radial one.
    """
    table, axis = result.table, result.case.axis
    layouts, distances_mm = _layouts_of(table), axis.motion.distances_mm
    distributions = distribute_each(axis, layouts.guides)
    by_guide = np.array([each.loads for each in distributions])
    # Kinds of guide mostly share the radial loads, but for rounding.
    radial_n = by_guide[..., 0].round(6) + 0.0
    known: dict[object, Facing] = {}
    facings = []
    for guide, number, rail, likeness in layouts.rails:
        key = likeness, radial_n[guide, number].tobytes()
        if key not in known:
            known[key] = facing_of(rail, distributions[guide].loads[number, ..., 0], distances_mm)
        facings.append(known[key])
    result.facings += [[facings[at] for at in rails] for rails in layouts.rails_at]
    result.senses += [[facing.senses for facing in each] for each in result.facings]
    index, guide_at = table.layouts.index, layouts.guide_at
    solved = by_guide.T.take(phases, axis=1).take(guide_at, axis=-1)
    magnitudes, weak_side = np.abs(solved), on_weak_side(solved[0], np.array(result.senses).T)
    uncarried = np.array([bool(each.uncarried) for each in distributions])[guide_at]
    result.is_guided = np.array([each.is_guided for each in distributions])[guide_at][index]
    peaks = magnitudes.max(axis=(1, 2)).take(index, axis=-1)
    result.on_weak_side = weak_side.any(axis=(0, 1))[:, index]
    result.miss("load-not-carried", uncarried[index])
    result.miss("load-not-supported", is_unsupported(peaks, table.limits).any(axis=(0, 1)))
    result.miss("load-reversed", (result.on_weak_side & table.one_way).any(axis=0))
    rows, _ = _rated(table)
    index, weak_factor = index[rows], table.weak_factor.take(rows, axis=-1)
    felt = {0, *np.flatnonzero(peaks.any(axis=(1, 2))).tolist()}
    loads = {load: magnitudes[load].take(index, axis=-1) for load in sorted(felt)}
    loads[0] *= np.where(weak_side.take(index, axis=-1), weak_factor, 1.0)
    return loads


def _align(result: Screening) -> Array:
    """Returns the factor on each rail's ratings."""
    declared = result.case.duty.misalignment
    if not declared.sideways_mm and not declared.height_mm:
        return np.ones(result.table.c_n.shape)
    groups = result.table.by_alignment
    each = zip(groups.examples, result.allowances, strict=True)
    _miss_groups(result, groups, [exceeded_offsets(c.rails[0], own, declared) for c, own in each])
    factors = [[derating_of(rail, declared, c.rails) for rail in c.rails] for c in groups.examples]
    return np.array(factors).T[:, groups.index]


def _fit(result: Screening) -> None:
    table, case, layout = result.table, result.case, result.case.axis.layout
    count, spacing_mm = layout.sliders_per_rail, layout.slider_spacing_mm
    result.hold_to(spacing_bounds(table.slider_mm, count, spacing_mm))
    outlines = [tuple(table.outline_mm[m][n].T) for n, m in enumerate(layout.mountings)]
    result.hold_to(room_bounds(outlines, case))
    swept_mm = swept_length_mm(table.slider_mm, count, case.duty.stroke_mm, spacing_mm)
    result.length_mm = length_mm = made_length_mm(swept_mm, table.shortest_mm, table.step_mm)
    result.hold_to([Bound("length-too-long", length_mm, table.longest_mm, "mm")])
    result.mass_kg = table.rail_kg_m * length_mm / 1000 + table.slider_kg * count


def _choose_factors(result: Screening) -> Array:
    """Returns each row's dynamic factor, static factor and least static safety."""
    table, case, layout = result.table, result.case, result.case.axis.layout
    groups, count = table.by_factors, layout.sliders_per_rail
    rollers = np.array([c.line.kind == "roller" for c in groups.examples])[groups.index]
    passing = sliders_sharing(rollers, table.slider_mm, case)
    result.factor_key = groups.index * (count + 1) + passing
    figures = np.ones((3, len(groups.examples) * (count + 1)))
    for key in np.flatnonzero(np.bincount(result.factor_key)).tolist():
        example = groups.examples[key // (count + 1)]
        chosen = choose_factors(
            example.line, slider_of(example.rails[0]), case.duty, key % (count + 1)
        )
        result.factors[key] = chosen
        if chosen.values:
            figures[:, key] = chosen.values.dynamic, chosen.values.static, chosen.least_safety.value
        for notice in errors_in(chosen.notices):
            rows, before = result.factor_key == key, result.misses.get(notice.rule)
            result.miss(notice.rule, rows | before.rows if before else rows)
    by_row: Array = figures.take(result.factor_key, axis=1)
    return by_row


@derived
def _rated(table: Table) -> tuple[Array, RatingArrays]:
    """Every row as printed, then the doubted rows again on their safer ratings."""
    rows = np.concatenate([np.arange(len(table.rows)), table.doubted_rows])
    both = zip(table.printed, table.safer, strict=True)
    return rows, RatingArrays(*(np.concatenate(pair, axis=-1) for pair in both))


def _endure(
    result: Screening, loads: dict[int, Array], derating: Array, distances_mm: tuple[float, ...]
) -> None:
    table, case = result.table, result.case
    factors = _choose_factors(result)
    rows, ratings = _rated(table)
    rated = _rate(
        ratings, loads, derating.take(rows, axis=1), factors.take(rows, axis=1), distances_mm
    )
    printed, safer = rated[..., : len(table.rows)], rated[..., len(table.rows) :]
    result.static_safety, result.life_km, result.life_with_preload_km = printed[:3].min(axis=1)
    result.mean_load_n = printed[3].max(axis=0)
    result.printed_and_safer = np.array([printed.take(table.doubted_rows, axis=-1), safer])
    result.hold_to(
        endurance_bounds(
            result.life_with_preload_km, result.static_safety, factors[2], case.duty.required_km
        )
    )


def _rate(
    ratings: RatingArrays,
    loads: dict[int, Array],
    derating: Array,
    factors: Array,
    distances_mm: tuple[float, ...],
) -> Array:
    """Static safety, life, life with the preload and mean load, each by rail and row."""
    dynamic, static, _ = factors
    c_n, c0_n = ratings.c_n * derating, ratings.c0_n * derating
    limits = [ratings.limits[load] * derating for load in loads]
    loads_n = equivalent_load_n(loads.values(), limits, c0_n, ratings.reduction)
    with np.errstate(divide="ignore", over="ignore"):
        peak_n = loads_n.max(axis=(0, 1))
        mean_n = cubic_mean(list(loads_n), distances_mm).max(axis=0)
        life_km = rating_life_km(ratings.basis_km, c_n, mean_n, dynamic)
        figures = np.array([static_safety(c0_n, peak_n, static), life_km, life_km, mean_n])
        figures[:3][np.array([peak_n, mean_n, mean_n]) <= NEGLIGIBLE] = np.inf
        rows = np.flatnonzero(ratings.preload_n.all(axis=0))
        preloaded_n = load_with_preload_n(loads_n.take(rows, axis=-1), ratings.preload_n[:, rows])
        felt_n = cubic_mean(list(preloaded_n), distances_mm).max(axis=0)
        figures[2][:, rows] = rating_life_km(
            ratings.basis_km[:, rows], c_n[:, rows], felt_n, dynamic[rows]
        )
    return figures
