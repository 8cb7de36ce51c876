"""The life and static safety of all candidates at once, by the formulas that check one kit.

Arrays here are indexed by rail and rated row last. The rated rows are the table's as printed, and
then its doubted rows again on their safer ratings.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calculations.bounds import on_weak_side
from calculations.distribution import Distribution
from calculations.life import (
    NEGLIGIBLE,
    equivalent_load_n,
    felt_with_preload_n,
    is_unsupported,
    rating_life_km,
    static_safety,
)
from calculations.mean_load import cubic_mean
from calculations.states import States
from catalog.derived import derived
from configurator.engine.selection.candidates import Array, RatingArrays, Table

_STATES_AT_ONCE = 16  # More would not fit the processor's cache.


class FactorArrays(NamedTuple):
    """`Factors` by row, and the highest `shock` of any line of the row's kind."""

    dynamic: Array
    static: Array
    shock: Array
    temperature: Array
    strictest_shock: Array


class Borne(NamedTuple):
    """What the rows make of some states: by row, but `on_weak_side` by rail and row."""

    is_uncarried: Array
    is_unsupported: Array
    on_weak_side: Array


@derived
def _rated(table: Table) -> tuple[Array, RatingArrays]:
    rows = np.concatenate([np.arange(len(table.rows)), table.doubted_rows])
    both = zip(table.printed, table.safer, strict=True)
    return rows, RatingArrays(*(np.concatenate(pair, axis=-1) for pair in both))


@dataclass(frozen=True)
class Bench:
    """The rows as they are mounted and faced.

    `guide_at` is each layout's kind of guide, `senses` its sliders' strong senses by slider, rail
    and layout, and `derating` the factor on each rail's ratings.
    """

    table: Table
    guide_at: Array
    senses: Array
    derating: Array
    factors: FactorArrays

    def solved(self, distributions: Sequence[Distribution], states: Sequence[int]) -> Array:
        """Signed loads by load, state, slider, rail and layout."""
        by_guide = np.array([each.loads[:, :, states] for each in distributions])
        solved: Array = by_guide.T.take(self.guide_at, axis=-1)
        return solved

    def borne(self, distributions: Sequence[Distribution], solved: Array) -> Borne:
        table, index = self.table, self.table.layouts.index
        uncarried = np.array([bool(each.uncarried) for each in distributions])[self.guide_at]
        peaks = np.abs(solved).max(axis=(1, 2)).take(index, axis=-1)
        weak_side = on_weak_side(solved[0], self.senses).any(axis=(0, 1))
        unsupported = is_unsupported(peaks, table.limits).any(axis=(0, 1))
        return Borne(uncarried[index], unsupported, weak_side[:, index])

    def _equivalent_n(self, solved: Array) -> Iterator[Array]:
        """By state, slider, rail and rated row, a few states at a time."""
        rows, ratings = _rated(self.table)
        index, derating = self.table.layouts.index[rows], self.derating.take(rows, axis=1)
        weak_factor, c0_n = self.table.weak_factor.take(rows, axis=-1), ratings.c0_n * derating
        # A load that no slider feels is left out, but for the radial one.
        felt = sorted({0, *np.flatnonzero(solved.any(axis=(1, 2, 3, 4))).tolist()})
        limits = [ratings.limits[load] * derating for load in felt]
        for start in range(0, solved.shape[1], _STATES_AT_ONCE):
            some = solved[:, start : start + _STATES_AT_ONCE]
            loads = [some[load].take(index, axis=-1) for load in felt]
            if (weak_side := on_weak_side(some[0], self.senses)).any():
                loads[0] *= np.where(weak_side.take(index, axis=-1), weak_factor, 1.0)
            yield equivalent_load_n(loads, limits, c0_n, ratings.reduction)

    def _safety(self, peak_n: Array) -> Array:
        rows, ratings = _rated(self.table)
        c0_n = ratings.c0_n * self.derating.take(rows, axis=1)
        with np.errstate(divide="ignore", over="ignore"):
            safety = static_safety(c0_n, peak_n, self.factors.static[rows])
        return np.where(peak_n <= NEGLIGIBLE, np.inf, safety)

    def static_safety(self, solved: Array) -> Array:
        """By rail and rated row."""
        peaks = [loads_n.max(axis=(0, 1)) for loads_n in self._equivalent_n(solved)]
        return self._safety(np.max(peaks, axis=0))

    def endure(self, placings: Sequence[Array], distances_mm: Array) -> Array:
        """Static safety, life, life with the preload, mean load, and life on the strictest factors.

        Each is indexed by rail and rated row. `placings` has the `solved` of each.
        `distances_mm` is indexed by state and row.
        """
        rows, ratings = _rated(self.table)
        distances_mm = distances_mm.take(rows, axis=1)
        preloaded = np.flatnonzero(ratings.preload_n.all(axis=0))
        each = [self._means(solved, distances_mm, preloaded) for solved in placings]
        peak_n, mean_n, felt_n = (np.max(figures, axis=0) for figures in zip(*each, strict=True))
        c_n = ratings.c_n * self.derating.take(rows, axis=1)
        with np.errstate(divide="ignore", over="ignore"):
            life_km = rating_life_km(ratings.basis_km, c_n, mean_n, self.factors.dynamic[rows])
        life_km[mean_n <= NEGLIGIBLE] = np.inf
        cautious_km = life_km * (self.factors.shock / self.factors.strictest_shock)[rows] ** 3
        figures = np.array([self._safety(peak_n), life_km, life_km, mean_n, cautious_km])
        figures[2::2, :, preloaded] = rating_life_km(
            ratings.basis_km[:, preloaded],
            c_n[:, preloaded],
            felt_n,
            self.factors.temperature[rows[preloaded]],
        )
        return figures

    def _means(
        self, solved: Array, distances_mm: Array, preloaded: Array
    ) -> tuple[Array, Array, Array]:
        """The worst slider's peak and mean load, and the preloaded rows' mean under both shocks."""
        rows, ratings = _rated(self.table)
        shocks = np.array([self.factors.shock, self.factors.strictest_shock])
        preload_n, shock = ratings.preload_n[:, preloaded], shocks[:, None, rows[preloaded]]
        peaks, means, felt, totals = [], [], [], []
        for number, loads_n in enumerate(self._equivalent_n(solved)):
            peaks.append(loads_n.max(axis=(0, 1)))
            own_mm = distances_mm[number * _STATES_AT_ONCE :][: len(loads_n)]
            if own_mm.any():
                raised_n = felt_with_preload_n(
                    loads_n.take(preloaded, axis=-1)[:, :, None], preload_n, shock
                )
                means.append(cubic_mean(list(loads_n), list(own_mm)))
                felt.append(cubic_mean(list(raised_n), list(own_mm[:, preloaded])))
                totals.append(own_mm.sum(axis=0))
        if len(means) > 1:
            means = [cubic_mean(means, totals)]
            felt = [cubic_mean(felt, [total[preloaded] for total in totals])]
        return np.max(peaks, axis=0), means[0].max(axis=0), felt[0].max(axis=0)


def distinct_states(states: States) -> tuple[list[int], list[int]]:
    """The first state of each load, and for every state its place among those.

    Out and back mostly pair off.
    """
    firsts: dict[bytes, tuple[int, int]] = {}
    places = [
        firsts.setdefault(states.wrenches[:, state].tobytes(), (len(firsts), state))[0]
        for state in range(len(states.each))
    ]
    return [state for _, state in firsts.values()], places


def in_each_placing(states: States, some: Sequence[int]) -> list[list[int]]:
    """The rows of `states.flat`."""
    starts = range(0, len(states.flat), len(states.each))
    return [[start + state for state in some] for start in starts]
