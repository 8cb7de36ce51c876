"""The guides that pass under a machine, lightest first, and why the others do not."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calculations.notices import Notice, by_urgency
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.misalignment import misalignment_notices
from catalog.ordering import with_staggered_joints
from catalog.products import RollerSlider
from catalog.rules import resolve
from catalog.snapshot import Catalog, Line
from configurator.engine.axis.case import NOT_GUIDED, AxisCase, room_notices
from configurator.engine.axis.facing import edge_letter, face
from configurator.engine.rating import ball_validity_notices, weak_side_notice
from configurator.engine.report import correction_notices
from configurator.engine.selection.candidates import Array, Candidate, candidate_table
from configurator.engine.selection.screening import Screening, screen
from configurator.engine.verdict import requirement_notices

MISS_LABELS = {
    "cycle-too-fast": Text("More cycles than the motion allows"),
    "load-not-carried": Text("This pairing cannot carry the load"),
    "load-not-supported": Text("No published rating for one of the loads"),
    "load-reversed": Text("The radial load leaves the V raceway"),
    "acceleration-too-high": Text("Acceleration above the maker's limit"),
    "environment-not-suited": Text("No finish for this environment"),
    "rail-not-vertical": Text("May not be mounted vertically"),
    "speed-too-high": Text("Speed above the maker's limit"),
    "temperature-too-high": Text("Too hot"),
    "temperature-too-low": Text("Too cold"),
    "height-offset-too-large": Text("Absorbs too little height offset"),
    "sideways-offset-too-large": Text("Absorbs too little sideways error"),
    "sliders-overlap": Text("Slider longer than the spacing"),
    "rails-overlap": Text("Wider than the rail spacing"),
    "height-over-limit": Text("Higher than your limit"),
    "length-too-long": Text("Rail too long to order"),
    "contact-factor-needed": Text("Needs your own contact factor"),
    "temperature-factor-needed": Text("Needs your own temperature factor"),
    "static-safety-too-low": Text("Static safety too low"),
    "life-too-short": Text("Life too short"),
}


@dataclass(frozen=True, slots=True)
class Scope:
    """Without `lines`, all are searched but the previous generation, unless that is asked for."""

    lines: Collection[str] = ()
    previous_generation: bool = False
    preload: str = ""

    def covers(self, line: Line) -> bool:
        return (
            line.id in self.lines if self.lines else self.previous_generation or not line.successor
        )


@dataclass(frozen=True, slots=True)
class Pick:
    """A guide that passes. A figure of None is unlimited or, for the mass, not published."""

    line: Line
    system: str
    rails: tuple[Configuration, ...]
    life_km: float | None
    life_with_preload_km: float | None
    static_safety: float | None
    mass_kg: float | None
    notices: tuple[Notice, ...]

    @property
    def codes(self) -> list[str]:
        return [write_code(rail) for rail in self.rails]


class Rejection(NamedTuple):
    """The first limit that a candidate missed; `row` is its place in the table."""

    row: int
    line_id: str
    system: str
    models: list[str]
    rule: str
    value: float | None
    limit: float | None
    unit: str


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


@dataclass(frozen=True)
class Selection:
    """`rows` has each candidate's row: with its rails swapped if that passes or comes nearer."""

    screening: Screening
    rows: Array
    passes: Array

    @property
    def count(self) -> int:
        return int(self.passes.sum())

    @cached_property
    def ranking(self) -> list[int]:
        """The passing rows, lightest first; of equals, one that guides, then the longest-lived."""
        rows, result = self.rows[self.passes], self.screening
        life_km, mass_kg = result.life_with_preload_km[rows], result.mass_kg[rows].round(9)
        order = np.lexsort((-life_km, ~result.is_guided[rows], mass_kg))
        ranking: list[int] = rows[order].tolist()
        return ranking

    def distinct(self, each_line: int | None = None) -> list[int]:
        """The ranking with one slider for each line, pairing, size and rating."""
        table, kept, counts = self.screening.table, list[int](), dict[str, int]()
        seen = set()
        for row in self.ranking:
            candidate = table.rows[row]
            line_id, first = candidate.line.id, candidate.rails[0]
            if counts.get(line_id, 0) == each_line:
                continue
            likeness = (line_id, candidate.system, first.size, slider_of(first).ratings.c_n)
            if likeness not in seen and not self._has_better_twin(row):
                seen.add(likeness)
                kept.append(row)
                counts[line_id] = counts.get(line_id, 0) + 1
        return kept

    def _senses(self, row: int) -> list[list[int]]:
        return self.screening.senses[self.screening.table.layouts.index[row]]

    def _has_better_twin(self, row: int) -> bool:
        """An edge-mounted A and B rate alike, but only one of them faces the load."""
        slider = slider_of(self.screening.table.rows[row].rails[0])
        if not isinstance(slider, RollerSlider) or slider.body.mounting != "edge":
            return False
        return slider.variant not in ("", edge_letter(self._senses(row)[0][0]))

    def rails(self, row: int) -> tuple[tuple[Configuration, ...], list[Notice]]:
        """A row as it would be ordered, and the notices on that order. Empty if too long."""
        result, layout = self.screening, self.screening.case.axis.layout
        candidate, length_mm = result.table.rows[row], int(result.length_mm[row])
        rails, notices = [], list[Notice]()
        for index, shortest in enumerate(
            candidate.rails[: layout.rails // candidate.rails[0].rails]
        ):
            draft = replace(
                shortest.draft(), length_mm=length_mm, pieces_mm=(), count=layout.sliders_per_rail
            )
            resolution = resolve(candidate.line, draft)
            if resolution.configuration is None:
                return (), []
            faced = face(
                resolution.configuration, index, layout.mountings[index], self._senses(row)[index]
            )
            rails.append(faced.configuration)
            notices += [n for n in resolution.notices if n.rule != "hand-missing"]
            notices += faced.notices
        return tuple(with_staggered_joints(rails)), notices

    def pick(self, row: int) -> Pick:
        result = self.screening
        candidate, (rails, notices) = result.table.rows[row], self.rails(row)
        preloaded = _finite(result.life_with_preload_km[row])
        preload = rails[0].option("preload")
        counted = candidate.line.kind == "ball" and preload and preload.value is not None
        return Pick(
            candidate.line,
            candidate.system,
            rails,
            _finite(result.life_km[row]),
            preloaded if counted else None,
            _finite(result.static_safety[row]),
            _finite(result.mass_kg[row]),
            by_urgency([*notices, *self._caveats(row, candidate)]),
        )

    def _caveats(self, row: int, candidate: Candidate) -> Iterator[Notice]:
        result = self.screening
        yield from result.factors[result.factor_key[row]].notices
        yield from room_notices(candidate.rails, result.case)
        yield from misalignment_notices(candidate.rails, result.case.duty.misalignment)
        yield from requirement_notices(
            None, _finite(result.static_safety[row]), None, result.case.duty
        )
        if not result.is_guided[row]:
            yield NOT_GUIDED
        for rail, weak in zip(candidate.rails, result.on_weak_side[:, row], strict=True):
            slider = slider_of(rail)
            yield from correction_notices(rail)
            if not isinstance(slider, RollerSlider):
                c_n, mean_n = slider.ratings.c_n, result.mean_load_n[row]
                yield from ball_validity_notices(
                    slider.model, slider.length_mm, c_n, mean_n, result.case.duty
                )
            elif weak and slider.weak_side_factor > 1:
                yield weak_side_notice(slider.model, slider.weak_side_factor)

    @cached_property
    def rejections(self) -> list[Rejection]:
        names, rejections = self.screening.table.names, []
        open_rows = self.rows[~self.passes]
        for rule, miss in self.screening.misses.items():
            hit = miss.rows[open_rows]
            rows, open_rows = open_rows[hit], open_rows[~hit]
            values, limits = (
                [None] * len(rows)
                if figure is None
                else np.broadcast_to(figure, miss.rows.shape)[rows].tolist()
                for figure in (miss.value, miss.limit)
            )
            rejections += [
                Rejection(row, line_id, system, models, rule, value, limit, miss.unit)
                for row, value, limit in zip(rows.tolist(), values, limits, strict=True)
                for line_id, system, models in (names[row],)
            ]
        return rejections


def select(catalog: Catalog, case: AxisCase, scope: Scope) -> Selection:
    table = candidate_table(catalog, case.axis.layout.rails, case.duty.environment, scope.preload)
    screening = screen(table, case)
    covered = np.array([scope.covers(c.line) for c in table.lines.examples])[table.lines.index]
    rows = _better_way_round(screening, np.flatnonzero(covered[: table.size]))
    return Selection(screening, rows, screening.miss_counts[rows] == 0)


def _better_way_round(screening: Screening, usual: Array) -> Array:
    """A pair that fails is swapped if it then misses less, or the same with a longer life."""
    swapped, life_km = screening.table.swapped_row[usual], screening.life_with_preload_km
    missed = np.array([miss.rows for miss in screening.misses.values()])
    before, after = missed[:, usual], missed[:, swapped]
    gains = (before & ~after).any(axis=0) | (life_km[swapped] > life_km[usual] * (1 + 1e-9))
    better = before.any(axis=0) & gains & ~(after & ~before).any(axis=0)
    return np.where(better, swapped, usual)
