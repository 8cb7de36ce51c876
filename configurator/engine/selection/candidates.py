"""Every model in every rail pairing, as arrays. Built once for a catalogue."""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculations.duty import Environment
from calculations.life import Capacity
from catalog.capacity import capacity_of, role_of, safer_capacity_of, slider_of
from catalog.choices.roller import rail_of, slider_sets
from catalog.configuration import Configuration, Draft
from catalog.derived import derived
from catalog.limits import environments_of, seal_room_mm, suited_treatment
from catalog.products import Option, RollerRail, RollerSlider, Slider, System
from catalog.rules import resolve
from catalog.rules.lengths import length_from, longest_mm
from catalog.rules.sliders import shortest_rail_mm
from catalog.snapshot import Catalog, Line, Options
from catalog.stiffness import estimated_stiffness_n_um
from catalog.variants import variant_of
from configurator.engine.axis.case import outline_mm

Array = NDArray[Any]
# The preload and accuracy classes of NITEK's table of applications, which SEFRA's share.
LIGHT_BALL_PRELOAD, TOOL_PRELOAD, TOOL_ACCURACY = "Z1", "Z2", "P"
# The least preload of each, as a share of the dynamic rating, for makers who name theirs otherwise.
_LEAST_PRELOADS = {LIGHT_BALL_PRELOAD: 0.02, TOOL_PRELOAD: 0.05}
# In place of a roller preload, it stands for the light one of ball guides.
LIGHT_PRELOAD = "light"
# Prefixes of the specs that `choose_factors` and `limit_notices` read.
_FACTOR_SPECS = ("service", "static_", "contact", "full_rating")
_LIMIT_SPECS = ("max_", "min_")


@dataclass(frozen=True, slots=True)
class Candidate:
    """`rails` has one configuration for each rail, of the shortest length."""

    system: str
    rails: tuple[Configuration, ...]

    @property
    def line(self) -> Line:
        return self.rails[0].line

    @property
    def models(self) -> list[str]:
        return list(dict.fromkeys(slider_of(rail).model for rail in self.rails))


@dataclass(frozen=True, slots=True)
class Groups:
    """Rows that a rule cannot tell apart, so that it runs once for each group."""

    examples: list[Candidate]
    index: Array


class RatingArrays(NamedTuple):
    """The fields of `Capacity`, indexed by rail and row; `limits` by load first."""

    c_n: Array
    c0_n: Array
    limits: Array
    basis_km: Array
    reduction: Array
    preload_n: Array

    def of(self, rows: Array) -> "RatingArrays":
        return RatingArrays(*(figures[..., rows] for figures in self))


class Table:
    """Rows are candidates, then the unlike pairs again with their rails swapped.

    Arrays are indexed by rail and row; `safer` has the lower ratings of the `doubted_rows`.
    """

    def __init__(self, candidates: Sequence[Candidate]) -> None:
        unlike = [n for n, c in enumerate(candidates) if len(set(map(role_of, c.rails))) > 1]
        swapped = [replace(candidates[n], rails=candidates[n].rails[::-1]) for n in unlike]
        self.derived: dict[Hashable, Any] = {}
        self.size, self.rows = len(candidates), [*candidates, *swapped]
        self.swapped_row = np.arange(self.size)
        self.swapped_row[unlike] = self.size + np.arange(len(unlike))
        # A rail is in several rows, and is read once for all of them.
        self._rails = list({id(rail): rail for c in candidates for rail in c.rails}.values())
        at = {id(rail): n for n, rail in enumerate(self._rails)}
        self._rail_at = np.array([[at[id(rail)] for rail in c.rails] for c in self.rows]).T
        self.names = [(c.line.id, c.system, c.models) for c in self.rows]
        self.lines = self._groups(lambda rail: rail.line.id)
        self.layouts = self._groups(
            lambda rail: (rail.line.kind, role_of(rail), rail.one_way, variant_of(rail))
        )
        factors, limits = _specs_reader(_FACTOR_SPECS), _specs_reader(_LIMIT_SPECS)
        self.by_factors = self._groups(lambda rail: (rail.line.kind, factors(rail)))
        self.by_limits = self._groups(
            lambda rail: (limits(rail), rail.one_way, environments_of(rail))
        )
        self.by_alignment = self._groups(
            lambda rail: (rail.line.id, slider_of(rail).series, rail.size, role_of(rail))
        )
        self._add_ratings()
        self._add_sizes()

    def _add_ratings(self) -> None:
        self.printed = self._ratings(capacity_of)
        self.c_n, self.c0_n, self.limits, self.basis_km, self.reduction, self.preload_n = (
            self.printed
        )
        self.doubted_rows = np.flatnonzero(
            self.each(lambda rail: bool(slider_of(rail).safer_ratings)).any(axis=0)
        )
        self.safer = self._ratings(lambda rail: safer_capacity_of(rail) or capacity_of(rail)).of(
            self.doubted_rows
        )
        self.weak_factor = self.each(lambda rail: _weak_factor(slider_of(rail)))
        self.one_way = self.each(lambda rail: rail.one_way)
        self.is_roller = self.each(lambda rail: rail.line.kind == "roller")[0]
        self.stiffness_n_um = self.each(lambda rail: estimated_stiffness_n_um(rail) or np.nan)[0]

    def _ratings(self, capacity: Callable[[Configuration], Capacity]) -> RatingArrays:
        def figures(rail: Configuration) -> tuple[float, ...]:
            c = capacity(rail)
            return c.c_n, c.c0_n, c.basis_km, c.reduction, c.preload_n or 0.0, *c.divisors

        columns = np.ascontiguousarray(np.moveaxis(self.each(figures), -1, 0))
        return RatingArrays(columns[0], columns[1], columns[5:], columns[2], columns[3], columns[4])

    def _add_sizes(self) -> None:
        def of_rail(read: Callable[[Any], object]) -> Array:
            return self.each(lambda rail: read(rail.rail))

        self.slider_mm = self.each(lambda rail: slider_of(rail).length_mm).max(axis=0)
        self.best_seal_mm = self.each(_best_seal_mm).max(axis=0)
        self.slider_kg = self.each(lambda rail: slider_of(rail).mass_kg or np.nan).sum(axis=0)
        self.rail_kg_m = of_rail(lambda rail: rail.mass_kg_m).sum(axis=0)
        self.shortest_mm = of_rail(lambda rail: length_from(rail, 1)).max(axis=0)
        self.longest_mm = of_rail(longest_mm).min(axis=0)
        self.step_mm = of_rail(lambda r: r.pitch_mm if isinstance(r, RollerRail) else 1).max(axis=0)
        self.outline_mm = {
            "side": self.each(lambda rail: outline_mm(rail, "side")),
            "flat": self.each(lambda rail: outline_mm(rail, "flat")),
        }

    def each(self, read: Callable[[Configuration], object]) -> Array:
        """By rail and row."""
        return np.array([read(rail) for rail in self._rails]).take(self._rail_at, axis=0)

    def _groups(self, signature: Callable[[Configuration], Hashable]) -> Groups:
        numbers: dict[Hashable, int] = {}
        examples, index = list[Candidate](), list[int]()
        kinds: dict[Hashable, int] = {}
        by_row = self.each(lambda rail: kinds.setdefault(signature(rail), len(kinds))).T.tolist()
        for row, own in zip(self.rows, by_row, strict=True):
            index.append(numbers.setdefault(tuple(own), len(numbers)))
            if index[-1] == len(examples):
                examples.append(row)
        return Groups(examples, np.array(index))


def standard_options(rail: Configuration, group: str) -> list[Option]:
    """From the plainest to the best."""
    offered = rail.offered_options.get(group, {}).values()
    return [option for option in offered if not option.on_request]


def own_preload(offered: Options, usual: str) -> str:
    """The code of a usual class at a maker who may have other names, such as ZA for Z2."""
    classes = offered.get("preload", {})
    if usual not in _LEAST_PRELOADS or _has_usual_preloads(offered):
        return usual
    enough = [each for each in classes.values() if (each.value or 0) >= _LEAST_PRELOADS[usual]]
    return min(enough, key=lambda each: each.value or 0).code if enough else usual


def is_less_preloaded(rail: Configuration, usual: str) -> bool:
    preload = rail.option("preload")
    if preload and not _has_usual_preloads(rail.offered_options):
        return (preload.value or 0) < _LEAST_PRELOADS.get(usual, 0)
    return rail.option_code("preload").replace("ZF", "Z") < usual


def _has_usual_preloads(offered: Options) -> bool:
    return all(re.fullmatch("Z[0-9F]", code) for code in offered.get("preload", ()))


def _best_seal_mm(rail: Configuration) -> float:
    seals = standard_options(rail, "seal")
    return seal_room_mm(rail.line, slider_of(rail), seals[-1].code) if seals else 0


def _weak_factor(slider: Slider) -> float:
    return slider.weak_side_factor if isinstance(slider, RollerSlider) else 1.0


def _specs_reader(prefixes: tuple[str, ...]) -> Callable[[Configuration], Hashable]:
    """A rail's specs of these names, worked out once for each series and size."""

    @cache
    def specs(line: Line, series: str, size: int) -> Hashable:
        own = line.specs_for(series, size)
        return frozenset(
            (spec.name, spec.key, spec.bound, spec.value)
            for spec in line.specs
            if spec.name.startswith(prefixes)
            and (spec.bound is not None or own.get((spec.name, spec.key)) is spec)
        )

    return lambda rail: specs(rail.line, slider_of(rail).series, slider_of(rail).size)


def candidate_table(
    catalog: Catalog,
    rails: int,
    environment: Environment,
    preload: str,
    with_older: bool = True,
    ball_preload: str = "",
) -> Table:
    """Without older lines it is a quarter smaller, and so is the work of screening it.

    A ball guide gets `ball_preload` where that is standard.
    """
    preloads = ("", LIGHT_BALL_PRELOAD) if preload == LIGHT_PRELOAD else (preload, ball_preload)
    return _table(catalog, rails, environment, preloads, with_older)


@derived
def _table(
    catalog: Catalog,
    rails: int,
    environment: Environment,
    preloads: tuple[str, str],
    with_older: bool,
) -> Table:
    candidates = []
    for line in (line for line in catalog.lines.values() if with_older or not line.successor):
        preload = preloads[line.kind == "ball"]
        configure = cache(partial(_configure, line, rails, environment, preload))
        for system, parts in _parts(line, rails):
            made = list(map(configure, parts))
            if all(made):
                candidates.append(Candidate(system, tuple(rail for rail in made if rail)))
    return Table(candidates)


def _systems(line: Line, rails: int) -> list[System]:
    """The line's systems with this many rails; any guiding rail can also pair with itself."""
    systems = [system for system in line.systems if len(system.tracks) == rails]
    for track in line.tracks if rails == 2 else ():
        if track.role == "guiding" and all(s.tracks != (track, track) for s in systems):
            code = f"{track.code}+{track.code}"
            systems.append(replace(line.systems[0], code=code, tracks=(track, track)))
    return systems


class _Parts(NamedTuple):
    model: str
    rail: str = ""
    holes: str = ""


def _parts(line: Line, rails: int) -> Iterator[tuple[str, list[_Parts]]]:
    for block in line.ball_blocks:
        holes = line.rails_for(block)[0].holes
        yield "", [_Parts(block.model, holes=holes)] * rails
    for system in _systems(line, rails):
        for size in line.sizes:
            found = [
                rail_of(line, t, size, "C") or rail_of(line, t, size, "V") for t in system.tracks
            ]
            for sliders in slider_sets(line, system, size).values():
                pairs = zip(found, sliders, strict=True)
                yield system.code, [_Parts(s.model, rail.code if rail else "") for rail, s in pairs]


def _configure(
    line: Line, rails: int, environment: Environment, preload: str, parts: _Parts
) -> Configuration | None:
    slider = line.slider_by_model[parts.model]
    offered = line.options_for(slider.series, slider.size)
    options: dict[str, str] = {}
    code = own_preload(offered, preload)
    wanted = offered.get("preload", {}).get(code)
    if preload and (line.kind == "roller" or (wanted and not wanted.on_request)):
        options["preload"] = code
    if options and preload == TOOL_PRELOAD and TOOL_ACCURACY in offered.get("accuracy", {}):
        options["accuracy"] = TOOL_ACCURACY
    if count := next((o for o in offered.get("rails", {}).values() if o.value == rails), None):
        options["rails"] = count.code
    if treatment := suited_treatment(line, slider, environment):
        options["treatment"] = treatment.code
        seal = line.spec("stainless_seal", slider)
        if treatment.stainless and seal and seal.text in offered.get("seal", {}):
            options["seal"] = seal.text
    shortest_mm = max(length_from(r, shortest_rail_mm(slider, 1)) for r in line.rails_for(slider))
    draft = Draft(
        "assembly",
        parts.rail,
        holes=parts.holes,
        length_mm=shortest_mm,
        slider=parts.model,
        count=1,
        options=options,
    )
    return resolve(line, draft).configuration
