"""The guides that pass under a machine, lightest first, and why the others do not."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from calculations.lazy import cached_property
from calculations.notices import Notice, by_urgency
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.limits import travel_notices
from catalog.products import RollerSlider
from catalog.rules import resolve
from catalog.snapshot import Catalog, Line
from catalog.variants import mirrored
from configurator.engine.axis.case import (
    NOT_GUIDED,
    AxisCase,
    carriage_notices,
    moving_rail_notices,
    oil_notices,
    overtravel_notices,
)
from configurator.engine.axis.check import (
    AxisReport,
    as_ordered,
    check_axis,
    placed_as,
    stance_of,
)
from configurator.engine.axis.deflection import Deflection, deflection_notices
from configurator.engine.axis.facing import faced, facing_notices
from configurator.engine.doubts import doubt_notices
from configurator.engine.kit import Kit
from configurator.engine.ordered import Ordered, Rails, put_together
from configurator.engine.rating import ball_validity_notices, weak_side_notice
from configurator.engine.report import judge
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
    "deflection-not-known": Text("No stiffness to work out the deflection"),
    "deflection-too-large": Text("Deflection above your limit"),
    "static-safety-too-low": Text("Static safety too low"),
    "life-too-short": Text("Life too short"),
}


@dataclass(frozen=True, slots=True)
class Scope:
    """Without `lines`, all are searched but the previous generation, unless that is asked for.

    `preload` is for rollers. With `best_seals`, the rails have room for each block's best seal.
    """

    lines: Collection[str] = ()
    previous_generation: bool = False
    preload: str = ""
    ball_preload: str = ""
    best_seals: bool = False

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
    kit: Kit = field(default_factory=Kit)
    deflection: Deflection | None = None

    @property
    def codes(self) -> list[str]:
        """Checked as they stand, they give this kit. One with A and B on it names no letter."""
        mixed = self.kit.variants or [()] * len(self.rails)
        return [
            write_code(
                replace(rail, options={g: o for g, o in rail.options.items() if g != "hand"})
                if letters
                else rail
            )
            for rail, letters in zip(self.rails, mixed, strict=True)
        ]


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
    """`rows` has each candidate's row: with its rails swapped if that passes or comes nearer.

    `options` gives further ones for a rail that is picked. They may change no rating.
    """

    screening: Screening
    rows: Array
    passes: Array
    options: Callable[[Configuration], Mapping[str, str]] | None = None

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

    def one_way_round(self, rows: Sequence[int]) -> list[int]:
        """Without those whose pair is there already, with its rails swapped."""
        table = self.screening.table
        firsts: dict[int, int] = {}
        for row in rows:
            firsts.setdefault(row if row >= table.size else int(table.swapped_row[row]), row)
        return list(firsts.values())

    def distinct(
        self, each_line: int | None = None, among: Sequence[int] | None = None
    ) -> list[int]:
        """The ranking with one slider for each line, pairing, size and rating."""
        table, kept, counts = self.screening.table, list[int](), dict[str, int]()
        seen = set()
        for row in self.ranking if among is None else among:
            candidate = table.rows[row]
            line_id, first = candidate.line.id, candidate.rails[0]
            if counts.get(line_id, 0) == each_line:
                continue
            likeness = (line_id, candidate.system, first.size, slider_of(first).ratings.c_n)
            if likeness not in seen:
                seen.add(likeness)
                kept.append(row)
                counts[line_id] = counts.get(line_id, 0) + 1
        return kept

    def _coded(self, row: int) -> list[tuple[Configuration, Mapping[str, str]]]:
        """The rails that need a code of their own, each with its further options."""
        rails, layout = self.screening.table.rows[row].rails, self.screening.case.axis.layout
        return [
            (rail, self.options(rail) if self.options else {})
            for rail in rails[: layout.rails // rails[0].rails]
        ]

    def _sized(self, row: int) -> Rails:
        """A row on the shortest rails that do. It has none if they are too long to order."""
        result, count = self.screening, self.screening.case.axis.layout.sliders_per_rail
        length_mm, resolved = int(result.length_mm[row]), []
        for rail, further in self._coded(row):
            draft = rail.draft()
            chosen = {**draft.options, **further}
            draft = replace(draft, options=chosen, length_mm=length_mm, pieces_mm=(), count=count)
            resolved.append(resolve(rail.line, draft))
        rails = [each.configuration for each in resolved if each.configuration]
        notices = tuple(n for each in resolved for n in each.notices if n.rule != "hand-missing")
        if len(rails) < len(resolved):
            return Rails((), notices)
        if count == 1 and result.case.axis.layout.mountings == ("side", "side"):
            rails[1:] = map(mirrored, rails[1:])  # Only a lone slider takes the moment Mz itself.
        return put_together(rails, Ordered(()), notices)

    def samples(self, row: int) -> tuple[Configuration, ...]:
        """The row's parts, to price it by. Their length is arbitrary, and no rule has checked them.

        Putting every row through the rules at its own length would take half a second.
        """
        count, samples = self.screening.case.axis.layout.sliders_per_rail, []
        for rail, further in self._coded(row):
            chosen = {group: rail.offered_options[group][code] for group, code in further.items()}
            samples.append(replace(rail, count=count, options={**rail.options, **chosen}))
        return tuple(samples)

    def report(self, row: int) -> AxisReport:
        case = self.screening.case
        probe = case.probe and replace(case.probe, radial_n_um=None, lateral_n_um=None)
        return check_axis(self._sized(row), replace(case, probe=probe))

    def rails(self, row: int) -> tuple[tuple[Configuration, ...], list[Notice]]:
        """A row as it would be ordered, and the notices on it. Empty if too long."""
        report = self.report(row)
        return report.rails, list(report.notices)

    def pick(self, row: int, with_notices: bool = True) -> Pick:
        """What `report` gives for a row that passes, from the figures already screened."""
        result, rails = self.screening, self._sized(row)
        candidate, facings = result.table.rows[row], result.facings[result.table.layouts.index[row]]
        unfaced = placed_as(rails, stance_of(result.case, candidate.line.kind == "roller"))
        placed = [faced(rail, tuple(f.senses)) for rail, f in zip(unfaced, facings, strict=True)]
        kit = as_ordered(placed)
        preload = rails.configurations[0].option("preload")
        counted = candidate.line.kind == "ball" and preload and preload.value is not None
        notices = [
            # Nobody gave a code here, so none was changed.
            *(notice for notice in rails.notices if notice.rule != "joints-staggered"),
            *chain(*map(facing_notices, placed, facings)),
            *(self._caveats(row, candidate) if with_notices else ()),
            *(
                self._of_the_lengths([rail.configuration for rail in placed])
                if with_notices
                else ()
            ),
        ]
        deflection = self._deflection(row)
        if deflection and result.case.probe:
            notices += deflection_notices(deflection, result.case.probe)
        return Pick(
            candidate.line,
            candidate.system,
            kit.configurations,
            _finite(result.life_km[row]),
            _finite(result.life_with_preload_km[row]) if counted else None,
            _finite(result.static_safety[row]),
            _finite(result.mass_kg[row]),
            by_urgency(notices),
            kit,
            deflection,
        )

    def _deflection(self, row: int) -> Deflection | None:
        unit, stiffness = self.screening.unit_deflection, self.screening.table.stiffness_n_um[row]
        if unit is None or not (stiffness := _finite(stiffness)):
            return None
        x, y, z = (part / stiffness for part in unit.xyz_mm)
        total_mm, both = unit.total_mm / stiffness, (stiffness, stiffness)
        return replace(unit, xyz_mm=(x, y, z), total_mm=total_mm, stiffness_n_um=both)

    def _of_the_lengths(self, rails: Sequence[Configuration]) -> Iterator[Notice]:
        case = self.screening.case
        yield from travel_notices(rails[0], case.duty.stroke_mm, case.axis.layout.slider_spacing_mm)
        yield from overtravel_notices(rails, case)
        yield from moving_rail_notices(rails, case)
        yield from carriage_notices(rails, case.axis.layout)
        yield from oil_notices(rails[0], case.axis)

    def _caveats(self, row: int, candidate: Candidate) -> Iterator[Notice]:
        result, duty = self.screening, self.screening.case.duty
        factors, sliders = (
            result.factors[result.factor_key[row]],
            [*map(slider_of, candidate.rails)],
        )
        life_km, safety = (
            _finite(f[row]) for f in (result.life_with_preload_km, result.static_safety)
        )
        yield from factors.notices
        yield from judge(candidate.rails, (), duty)
        yield from requirement_notices(life_km, safety, None, duty)
        doubted = [
            (s, *both) for s, both in zip(sliders, result.doubted_figures(row), strict=False)
        ]
        yield from doubt_notices(doubted, factors.least_safety.value, duty)
        if not result.is_guided[row]:
            yield NOT_GUIDED
        for slider, weak in zip(sliders, result.on_weak_side[:, row], strict=True):
            if not isinstance(slider, RollerSlider):
                c_n, mean_n = slider.ratings.c_n, result.mean_load_n[row]
                yield from ball_validity_notices(slider.model, slider.length_mm, c_n, mean_n, duty)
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


def select(
    catalog: Catalog, case: AxisCase, scope: Scope, earlier: Selection | None = None
) -> Selection:
    """An `earlier` one saves work if its machine is the same."""
    with_older = any(
        n.successor and _is_searched(catalog, scope, n) for n in catalog.lines.values()
    )
    rails, environment = case.axis.layout.rails, case.duty.environment
    table = candidate_table(
        catalog, rails, environment, scope.preload, with_older, scope.ball_preload
    )
    screening = screen(table, case, scope.best_seals, earlier.screening if earlier else None)
    searched = [_is_searched(catalog, scope, each.line) for each in table.lines.examples]
    covered = np.array(searched)[table.lines.index]
    rows = _better_way_round(screening, np.flatnonzero(covered[: table.size]))
    return Selection(screening, rows, screening.miss_counts[rows] == 0)


def _is_searched(catalog: Catalog, scope: Scope, line: Line) -> bool:
    """Where its successor is not on sale, an older line is the current one."""
    if line.successor in catalog.off_sale:
        scope = replace(scope, previous_generation=True)
    return line.id not in catalog.off_sale and scope.covers(line)


def _better_way_round(screening: Screening, usual: Array) -> Array:
    """A pair that fails is swapped if it then misses less, or the same with a longer life."""
    swapped, life_km = screening.table.swapped_row[usual], screening.life_with_preload_km
    missed = np.array([miss.rows for miss in screening.misses.values()])
    before, after = missed.take(usual, axis=1), missed.take(swapped, axis=1)
    gains = (before & ~after).any(axis=0) | (life_km[swapped] > life_km[usual] * (1 + 1e-9))
    better = before.any(axis=0) & gains & ~(after & ~before).any(axis=0)
    return np.where(better, swapped, usual)
