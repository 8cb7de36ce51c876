"""All candidates under one machine at once, by the formulas and bounds of `check_axis`."""

import copy
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from calculations.axis import Mounting
from calculations.bounds import (
    Bound,
    endurance_bounds,
    made_length_mm,
    spacing_bounds,
    swept_length_mm,
)
from calculations.distribution import Carried, Distribution, distribute_each
from calculations.duty import Required
from calculations.lazy import cached_property
from calculations.notices import Notice, errors_in
from catalog.capacity import CARRIED, role_of, slider_of
from catalog.derived import derived
from catalog.factors import ChosenFactors, choose_factors
from catalog.limits import limit_notices
from catalog.misalignment import Allowance, allowance_of, derating_of, exceeded_offsets
from catalog.variants import variant_of
from configurator.engine.axis.case import (
    AxisCase,
    motion_notices,
    room_bounds,
    sliders_sharing,
    wear_distances_mm,
)
from configurator.engine.axis.deflection import Deflection, worst_movement
from configurator.engine.axis.facing import Facing, facing_of
from configurator.engine.axis.static_cases import situations
from configurator.engine.doubts import Figures
from configurator.engine.kit import KitRail
from configurator.engine.selection.candidates import Array, Candidate, Groups, Table
from configurator.engine.selection.enduring import (
    Bench,
    FactorArrays,
    distinct_states,
    in_each_placing,
)


@dataclass(slots=True)
class Miss:
    """The rows that break one rule, with each row's figure and limit where the rule has them."""

    rows: Array
    value: Array | None = None
    limit: Array | float | None = None
    unit: str = ""


@dataclass
class Screening:
    """Arrays have one entry for each row of the table; an unlimited figure is infinite.

    `static_safety` is the least of the cycle's, the load cases' and the stop's. `tightest_safety`
    is that of the one which is nearest to its own `least_safety`. `unit_deflection` is for ball
    blocks of 1 N/µm.
    """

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
    cautious_life_km: Array = field(init=False)
    tightest_safety: Array = field(init=False)
    least_safety: Array = field(init=False)
    unit_deflection: Deflection | None = field(default=None, init=False)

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


def screen(
    table: Table, case: AxisCase, best_seals: bool = False, earlier: Screening | None = None
) -> Screening:
    """An `earlier` one gives its loads and lives, if it differs only in what is asked of them."""
    if earlier and earlier.table is table and _as_rated(earlier.case) == _as_rated(case):
        result = copy.copy(earlier)
        result.case, result.misses = case, dict(earlier.misses)
        vars(result).pop("miss_counts", None)
        result.misses.pop("life-too-short", None)
        _fit(result, best_seals)
    else:
        result = _rate(table, case, best_seals)
    life_km, required_km = result.life_with_preload_km, case.duty.required_km
    result.hold_to(
        endurance_bounds(life_km, result.tightest_safety, result.least_safety, required_km)
    )
    return result


def _as_rated(case: AxisCase) -> AxisCase:
    required = Required(static_safety=case.duty.required.static_safety)
    return replace(case, duty=replace(case.duty, required=required, overtravel_mm=None))


def _rate(table: Table, case: AxisCase, best_seals: bool) -> Screening:
    """The misses keep the order in which they are entered, and the first is the one reported."""
    result, duty, none = Screening(table, case), case.duty, np.zeros(len(table.rows), dtype=bool)
    for notice in errors_in(motion_notices(case)):
        result.miss(notice.rule, ~none)
    for rule in ("load-not-carried", "load-not-supported", "load-reversed"):
        result.miss(rule, none)
    layouts = _layouts_of(table)
    running = distribute_each(case.axis, layouts.guides)
    static = [distribute_each(case.axis, layouts.guides, each) for each in case.axis.static_states]
    senses = _face(result, running)
    result.miss_by_group(
        table.by_limits, lambda c: (n for rail in c.rails for n in limit_notices(rail, duty))
    )
    derating = _align(result)
    _fit(result, best_seals)
    bench = Bench(table, layouts.guide_at, senses, derating, _choose_factors(result))
    _endure(result, bench, running)
    _stand(result, bench, static)
    _deflect(result, [running, *static])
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


def _face(result: Screening, distributions: Sequence[Distribution]) -> Array:
    """Returns the senses of load that are strong, by slider, rail and layout."""
    axis, layouts = result.case.axis, _layouts_of(result.table)
    distances_mm = axis.states.distances_mm * len(axis.states.placings)
    radial_n = np.array([each.loads[..., 0] for each in distributions]) * axis.bearing_sign
    # Kinds of guide mostly share the radial loads, but for rounding.
    rounded_n = radial_n.round(6) + 0.0
    known: dict[object, Facing] = {}
    facings = []
    for guide, number, rail, likeness in layouts.rails:
        key = likeness, rounded_n[guide, number].tobytes()
        if key not in known:
            known[key] = facing_of(rail, radial_n[guide, number], distances_mm)
        facings.append(known[key])
    result.facings += [[facings[at] for at in rails] for rails in layouts.rails_at]
    result.senses += [[facing.senses for facing in each] for each in result.facings]
    is_guided = np.array([each.is_guided for each in distributions])
    result.is_guided = is_guided[layouts.guide_at][result.table.layouts.index]
    senses: Array = np.array(result.senses).T * axis.bearing_sign
    return senses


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


def _fit(result: Screening, best_seals: bool) -> None:
    table, case, layout = result.table, result.case, result.case.axis.layout
    count, spacing_mm = layout.sliders_per_rail, layout.slider_spacing_mm
    slider_mm = table.slider_mm + table.best_seal_mm * best_seals
    result.hold_to(spacing_bounds(slider_mm, count, spacing_mm))
    outlines = [tuple(table.outline_mm[m][n].T) for n, m in enumerate(layout.mountings)]
    result.hold_to(room_bounds(outlines, case))
    swept_mm = swept_length_mm(slider_mm, count, case.duty.swept_mm, spacing_mm)
    result.length_mm = length_mm = made_length_mm(swept_mm, table.shortest_mm, table.step_mm)
    result.hold_to([Bound("length-too-long", length_mm, table.longest_mm, "mm")])
    result.mass_kg = table.rail_kg_m * length_mm / 1000 + table.slider_kg * count


def _choose_factors(result: Screening) -> FactorArrays:
    table, case, layout = result.table, result.case, result.case.axis.layout
    groups, count = table.by_factors, layout.sliders_per_rail
    rollers = np.array([c.line.kind == "roller" for c in groups.examples])[groups.index]
    passing = sliders_sharing(rollers, table.slider_mm, case)
    result.factor_key = groups.index * (count + 1) + passing
    figures = np.ones((5, len(groups.examples) * (count + 1)))
    for key in np.flatnonzero(np.bincount(result.factor_key)).tolist():
        example = groups.examples[key // (count + 1)]
        chosen = choose_factors(
            example.line, slider_of(example.rails[0]), case.duty, key % (count + 1)
        )
        result.factors[key] = chosen
        if own := chosen.values:
            least = chosen.least_safety.value
            figures[:, key] = own.dynamic, own.static, own.shock, own.temperature, least
        for notice in errors_in(chosen.notices):
            rows, before = result.factor_key == key, result.misses.get(notice.rule)
            result.miss(notice.rule, rows | before.rows if before else rows)
    *by_row, result.least_safety = figures.take(result.factor_key, axis=1)
    dynamic, static, shock, temperature = by_row
    return FactorArrays(dynamic, static, shock, temperature, _strictest_shock(result))


def _strictest_shock(result: Screening) -> Array:
    """The highest service factor over the lowest contact factor, among each row's kind."""
    step, examples = result.case.axis.layout.sliders_per_rail + 1, result.table.by_factors.examples
    known = {
        key: ((examples[key // step].line.kind, key % step), chosen.values)
        for key, chosen in result.factors.items()
        if chosen.values
    }
    by_key = np.ones(max(result.factors) + 1)
    for key, (kind, _) in known.items():
        peers = [values for other, values in known.values() if other == kind]
        by_key[key] = max(p.service for p in peers) / min(p.contact for p in peers)
    shocks: Array = by_key[result.factor_key]
    return shocks


def _bear(
    result: Screening, bench: Bench, distributions: Sequence[Distribution], solved: Array
) -> Array:
    """Enters the loads that rows cannot take at all, and returns the rows that have no rating."""
    borne = bench.borne(distributions, solved)
    result.on_weak_side = result.on_weak_side | borne.on_weak_side
    for rule, rows in (
        ("load-not-carried", borne.is_uncarried),
        ("load-not-supported", borne.is_unsupported),
        ("load-reversed", (borne.on_weak_side & result.table.one_way).any(axis=0)),
    ):
        result.miss(rule, result.misses[rule].rows | rows)
    unrated: Array = borne.is_uncarried | borne.is_unsupported
    return unrated


def _endure(result: Screening, bench: Bench, distributions: Sequence[Distribution]) -> None:
    table, case, states = result.table, result.case, result.case.axis.states
    firsts, places = distinct_states(states)
    placings = [bench.solved(distributions, rows) for rows in in_each_placing(states, firsts)]
    result.on_weak_side = np.zeros(table.one_way.shape, dtype=bool)
    _bear(result, bench, distributions, np.concatenate(placings, axis=1))
    balls_mm, rollers_mm = (
        np.bincount(places, wear_distances_mm(case, are_rollers))[:, None]
        for are_rollers in (False, True)
    )
    rated = bench.endure(placings, np.where(table.is_roller, rollers_mm, balls_mm))
    printed, safer = rated[..., : len(table.rows)], rated[..., len(table.rows) :]
    result.static_safety, result.life_km, result.life_with_preload_km = printed[:3].min(axis=1)
    result.tightest_safety = result.static_safety
    result.mean_load_n = printed[3].max(axis=0)
    result.cautious_life_km = cautious_km = printed[4].min(axis=0)
    doubted = table.doubted_rows
    cautious_km[doubted] = np.minimum(cautious_km[doubted], safer[4].min(axis=0))
    result.printed_and_safer = np.array([printed.take(table.doubted_rows, axis=-1), safer])


def _stand(result: Screening, bench: Bench, static: Sequence[Sequence[Distribution]]) -> None:
    """The load cases and the stop."""
    axis, count = result.case.axis, len(result.table.rows)
    each = zip(situations(axis), axis.static_states, static, strict=True)
    for situation, states, distributions in each:
        rows = [row for some in in_each_placing(states, distinct_states(states)[0]) for row in some]
        solved = bench.solved(distributions, rows)
        unrated = _bear(result, bench, distributions, solved)
        safety = np.where(unrated, 0, bench.static_safety(solved)[:, :count].min(axis=0))
        by_key = np.ones(max(result.factors) + 1)
        by_key[list(result.factors)] = [situation.least_safety(f) for f in result.factors.values()]
        least = by_key[result.factor_key]
        is_tighter = ~unrated & (safety / least < result.tightest_safety / result.least_safety)
        result.tightest_safety = np.where(is_tighter, safety, result.tightest_safety)
        result.least_safety = np.where(is_tighter, least, result.least_safety)
        result.static_safety = np.minimum(result.static_safety, safety)


def _deflect(result: Screening, distributions: Sequence[Sequence[Distribution]]) -> None:
    """On estimates alone: the user's stiffness would make every size alike."""
    probe, table, guides = result.case.probe, result.table, _layouts_of(result.table).guides
    if probe is None:
        return
    for at, guide in enumerate(guides):
        if guide[1]:
            own = [each[at] for each in distributions]
            result.unit_deflection = worst_movement(
                result.case.axis, guide, own, probe.at_mm, (1, 1), is_estimated=True
            )
    if probe.limit_mm:
        unit_mm = result.unit_deflection.total_mm if result.unit_deflection else np.nan
        moved_mm = unit_mm / table.stiffness_n_um
        result.miss("deflection-not-known", np.isnan(moved_mm))
        result.hold_to([Bound("deflection-too-large", moved_mm, probe.limit_mm, "fine_mm")])
