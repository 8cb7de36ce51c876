"""All candidates under one machine at once, by the formulas and rules of `check_axis`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from calculations.distribution import distribute_each, strong_senses
from calculations.life import (
    NEGLIGIBLE,
    equivalent_load_n,
    load_with_preload_n,
    rating_life_km,
    static_safety,
)
from calculations.mean_load import cubic_mean
from calculations.notices import Notice, errors_in
from catalog.capacity import CARRIED, role_of, slider_of
from catalog.factors import ChosenFactors, choose_factors
from catalog.limits import limit_notices
from catalog.misalignment import derating_of, misalignment_notices
from configurator.engine.axis.case import AxisCase, motion_notices
from configurator.engine.selection.candidates import Array, Candidate, Groups, Table


@dataclass(slots=True)
class Miss:
    """The rows that break one rule, with each row's figure and limit where the rule has them."""

    rows: Array
    value: Array | None = None
    limit: Array | float | None = None
    unit: str = ""


@dataclass(slots=True)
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

    @property
    def miss_counts(self) -> Array:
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

    def miss_by_group(self, groups: Groups, rule: Callable[[Candidate], Iterable[Notice]]) -> None:
        broken = [{notice.rule for notice in errors_in(rule(c))} for c in groups.examples]
        for name in sorted(set().union(*broken)):
            self.miss(name, np.array([name in rules for rules in broken])[groups.index])


def screen(table: Table, case: AxisCase) -> Screening:
    result, duty = Screening(table, case), case.duty
    for notice in errors_in(motion_notices(case)):
        result.miss(notice.rule, np.ones(len(table.rows), dtype=bool))
    loads = _distribute(result)
    result.miss_by_group(
        table.by_limits, lambda c: (n for rail in c.rails for n in limit_notices(rail, duty))
    )
    derating = _align(result)
    _fit(result)
    _endure(result, loads, derating)
    return result


def _distribute(result: Screening) -> Array:
    """Solve once for each layout. Returns magnitudes by load, phase, slider, rail and row."""
    table, axis = result.table, result.case.axis
    examples, distances_mm = table.layouts.examples, axis.motion.distances_mm
    guides = [
        (tuple(CARRIED[role_of(r)] for r in c.rails), c.line.kind == "ball") for c in examples
    ]
    distributions = distribute_each(axis, guides)
    for example, distribution in zip(examples, distributions, strict=True):
        radial_n = distribution.loads[..., 0]
        senses = [
            strong_senses(rail_n, distances_mm, r.one_way)
            for r, rail_n in zip(example.rails, radial_n, strict=True)
        ]
        result.senses.append(senses)
    index, solved = table.layouts.index, np.array([each.loads for each in distributions]).T
    magnitudes, weak_side = np.abs(solved), solved[0] * np.array(result.senses).T < -NEGLIGIBLE
    uncarried = [bool(each.uncarried) for each in distributions]
    result.is_guided = np.array([each.is_guided for each in distributions])[index]
    loaded = (magnitudes.max(axis=(1, 2)) > NEGLIGIBLE)[..., index]
    result.on_weak_side = weak_side.any(axis=(0, 1))[:, index]
    result.miss("load-not-carried", np.array(uncarried)[index])
    result.miss("load-not-supported", (loaded & np.isinf(table.limits)).any(axis=(0, 1)))
    result.miss("load-reversed", (result.on_weak_side & table.one_way).any(axis=0))
    loads: Array = magnitudes.take(index, axis=-1)
    loads[0] *= np.where(weak_side.take(index, axis=-1), table.weak_factor, 1.0)
    return loads


def _align(result: Screening) -> Array:
    """Returns the factor on each rail's ratings."""
    groups, declared = result.table.by_alignment, result.case.duty.misalignment
    if not declared.sideways_mm and not declared.height_mm:
        return np.ones(1)
    result.miss_by_group(groups, lambda c: misalignment_notices(c.rails, declared))
    factors = [[derating_of(rail, declared) for rail in c.rails] for c in groups.examples]
    derating: Array = np.array(factors).T[:, groups.index]
    return derating


def _fit(result: Screening) -> None:
    table, case, layout = result.table, result.case, result.case.axis.layout
    count, spacing_mm = layout.sliders_per_rail, layout.slider_spacing_mm
    if count > 1:
        result.miss(
            "sliders-overlap", table.slider_mm > spacing_mm, table.slider_mm, spacing_mm, "mm"
        )
    outlines = np.array([table.outline_mm[m][n] for n, m in enumerate(layout.mountings)])
    width_mm, height_mm = outlines[..., 0].sum(axis=0) / 2, outlines[..., 1].max(axis=0)
    if layout.rails > 1:
        limit_mm = layout.rail_spacing_mm
        result.miss("rails-overlap", width_mm > limit_mm, width_mm, limit_mm, "mm")
    if case.max_height_mm:
        limit_mm = case.max_height_mm
        result.miss("height-over-limit", height_mm > limit_mm, height_mm, limit_mm, "mm")
    span_mm = (count - 1) * np.maximum(spacing_mm, table.slider_mm) + table.slider_mm
    beyond_mm = np.maximum(np.round(case.duty.stroke_mm + span_mm, 6) - table.shortest_mm, 0)
    length_mm = table.shortest_mm + np.ceil(beyond_mm / table.step_mm) * table.step_mm
    result.miss("length-too-long", length_mm > table.longest_mm, length_mm, table.longest_mm, "mm")
    result.length_mm = length_mm
    result.mass_kg = table.rail_kg_m * length_mm / 1000 + table.slider_kg * count


def _choose_factors(result: Screening) -> Array:
    """Returns each row's dynamic factor, static factor and least static safety."""
    table, case, layout = result.table, result.case, result.case.axis.layout
    groups, count = table.by_factors, layout.sliders_per_rail
    passing = np.full(len(table.rows), count)
    if count > 1:
        reach = np.ceil((case.duty.stroke_mm + table.slider_mm) / layout.slider_spacing_mm)
        rollers = np.array([c.line.kind == "roller" for c in groups.examples])[groups.index]
        passing = np.where(rollers, np.minimum(reach, count), count).astype(int)
    result.factor_key = groups.index * (count + 1) + passing
    figures = np.ones((3, len(groups.examples) * (count + 1)))
    for key in np.unique(result.factor_key).tolist():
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
    return figures[:, result.factor_key]


def _endure(result: Screening, loads: Array, derating: Array) -> None:
    table, case = result.table, result.case
    dynamic, static, least_safety = _choose_factors(result)
    c_n, c0_n = table.c_n * derating, table.c0_n * derating
    loads_n = equivalent_load_n(loads, table.limits * derating, c0_n, table.reduction)
    distances_mm = case.axis.motion.distances_mm

    def lowest(figure: Array, load_n: Array) -> Array:
        least: Array = np.where(load_n > NEGLIGIBLE, figure, np.inf).min(axis=0)
        return least

    with np.errstate(divide="ignore", over="ignore"):
        peak_n = loads_n.max(axis=(0, 1))
        mean_n = cubic_mean(list(loads_n), distances_mm).max(axis=0)
        felt_n = mean_n.copy()
        rows = np.flatnonzero(table.preload_n.all(axis=0))
        preloaded_n = load_with_preload_n(loads_n[..., rows], table.preload_n[:, rows])
        felt_n[:, rows] = cubic_mean(list(preloaded_n), distances_mm).max(axis=0)
        result.static_safety = safety = lowest(static_safety(c0_n, peak_n, static), peak_n)
        result.life_km = lowest(rating_life_km(table.basis_km, c_n, mean_n, dynamic), mean_n)
        life_km = lowest(rating_life_km(table.basis_km, c_n, felt_n, dynamic), felt_n)
    result.life_with_preload_km, result.mean_load_n = life_km, mean_n.max(axis=0)
    result.miss("static-safety-too-low", safety < least_safety, safety, least_safety, "safety")
    if required_km := case.duty.required_km:
        result.miss("life-too-short", life_km < required_km, life_km, required_km, "km")
