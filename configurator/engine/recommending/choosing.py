"""The recommended kit, those that differ from it in a way worth naming, or why there is none."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from calculations.lazy import cached_property
from calculations.notices import Notice, warning
from calculations.text import Text, sentences
from catalog.configuration import Configuration
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase, with_overtravel
from configurator.engine.axis.governing import limiting_case
from configurator.engine.lives import LONGEST_KM, LONGEST_YEARS, running_years
from configurator.engine.recommending import rules, words
from configurator.engine.recommending.application import Application
from configurator.engine.selection.candidates import Array
from configurator.engine.selection.obstacle import obstacle
from configurator.engine.selection.ranking import Pick, Scope, Selection, select

_MOST_ALTERNATIVES = 3
_LOWER, _LONGER = 0.9, 3

# What a kit of these codes costs with rails of another length.
PriceOf = Callable[[Sequence[Configuration], int], Decimal | None]


@dataclass(frozen=True, slots=True)
class Advised:
    """`why` sets an alternative apart from the recommended kit."""

    pick: Pick
    height_mm: float
    why: Text | None = None

    @property
    def life_km(self) -> float | None:
        return self.pick.life_with_preload_km or self.pick.life_km


@dataclass(frozen=True)
class Recommendation:
    """`selection` is for the machine with what its application lets us assume.

    `asked` is the machine as it was given. `price_of` is there where the site shows prices.
    """

    selection: Selection
    application: Application
    asked: AxisCase
    price_of: PriceOf | None = None

    @property
    def case(self) -> AxisCase:
        return self.selection.screening.case

    @cached_property
    def passing(self) -> Array:
        """A pair is tried both ways round, as only one of them may float."""
        result = self.selection.screening
        covered = np.zeros(len(result.table.rows), dtype=bool)
        covered[self.selection.rows] = True
        usual = np.arange(result.table.size)
        covered[usual] = covered[result.table.swapped_row] = (
            covered[usual] | covered[result.table.swapped_row]
        )
        passing: Array = covered & (result.miss_counts == 0)
        return passing

    @cached_property
    def broken(self) -> dict[str, Array]:
        return rules.broken_rules(self.selection.screening, self.application)

    @cached_property
    def relaxed(self) -> tuple[str, ...]:
        """The rules that give way when nothing else is left."""
        ways: list[tuple[str, ...]] = [("standard",)]
        if self._kept.any():
            return ()
        if self.case.max_height_mm and self._has_only_too_high():
            ways = [("miniature",), ("standard",), ("miniature", "standard")]
        return next((way for way in ways if self._left(way).any()), ())

    @cached_property
    def _kept(self) -> Array:
        return self._left(())

    def _has_only_too_high(self) -> bool:
        result = self.selection.screening
        too_high = result.misses["height-over-limit"].rows & (result.miss_counts == 1)
        return bool((too_high & ~rules.traits_of(result.table).is_miniature).any())

    def _left(self, relaxed: tuple[str, ...]) -> Array:
        held = [rows for rule, rows in self.broken.items() if rule not in relaxed]
        left: Array = self.passing & ~np.any(held, axis=0)
        return left

    @cached_property
    def _rows(self) -> Array:
        return np.flatnonzero(self._left(self.relaxed) if self.relaxed else self._kept)

    @cached_property
    def prices(self) -> Array | None:
        """By row, if every kit that is left has one."""
        if self.price_of is None:
            return None
        by_row, lengths_mm = np.zeros(len(self.passing)), self.selection.screening.length_mm
        for row in self._rows.tolist():
            if (price := self.price_of(self.selection.samples(row), int(lengths_mm[row]))) is None:
                return None
            by_row[row] = price
        return by_row

    @cached_property
    def ranking(self) -> Array:
        """The rows left: face-mounted, cheapest, lightest, most forgiving, longest-lived."""
        result, rows = self.selection.screening, self._rows
        traits = rules.traits_of(result.table)
        keys = (
            -result.life_with_preload_km,
            np.arange(len(result.table.rows)) >= result.table.size,
            traits.rotates,
            ~rules.floats_sideways(result),
            result.mass_kg.round(9),
            *(() if self.prices is None else (self.prices,)),
            traits.is_edge_mounted,
        )
        ranked: Array = rows[np.lexsort([key[rows] for key in keys])]
        return ranked

    @cached_property
    def _heights_mm(self) -> Array:
        return rules.heights_mm(self.selection.screening)

    def advised(self, row: int, why: Text | None = None) -> Advised:
        return Advised(
            self.selection.pick(row, with_notices=why is None), float(self._heights_mm[row]), why
        )

    @cached_property
    def best(self) -> Advised | None:
        return self.advised(int(self.ranking[0])) if len(self.ranking) else None

    @cached_property
    def reasons(self) -> list[Text]:
        if self.best is None:
            return []
        is_manual, axis = self.application.job == "manual", self.case.axis
        needs_report = is_manual or axis.static_states
        report = self.selection.report(int(self.ranking[0])) if needs_report else None
        return words.reasons(
            self.best.pick,
            self.case,
            self.application,
            self.relaxed,
            report.drive if report and is_manual else None,
            self.prices is not None,
            limiting_case(report) if report else None,
        )

    @cached_property
    def cautions(self) -> list[Notice]:
        """What the designer must see to, or why there is no recommendation."""
        if self.best:
            return list(words.cautions(self.best.pick, self.case, self.application, self.relaxed))
        return [warning("no-recommendation", "application", self._obstacle())]

    def passed_over(self, row: int) -> Text | None:
        """Why a row that passes is not the one recommended, if it is lighter than that."""
        masses_kg, first = self.selection.screening.mass_kg, self.ranking[:1]
        if not (len(first) and masses_kg[row] < masses_kg[first[0]] - 1e-9):
            return None
        held = (r for r, rows in self.broken.items() if rows[row] and r not in self.relaxed)
        is_edge_mounted = rules.traits_of(self.selection.screening.table).is_edge_mounted[row]
        return words.PASSED_OVER[next(held, "edge-mounted" if is_edge_mounted else "price")]

    def _obstacle(self) -> Text:
        result, passing = self.selection.screening, self.passing
        if self.application.assumed_sideways_mm(self.asked) and not passing.any():
            rigid = result.misses.get("sideways-offset-too-large")
            if rigid and (rigid.rows & (result.miss_counts == 1)).any():
                return words.obstacle("frame", self.case, 0)
        if not passing.any():
            return obstacle(self.selection)
        held = {rule: rows & passing for rule, rows in self.broken.items() if rule != "standard"}
        # A rule that alone stands in some kit's way is the one worth changing.
        alone = np.sum(list(held.values()), axis=0) == 1
        rule = max(held, key=lambda r: (bool((held[r] & alone).any()), held[r].sum()))
        near = held[rule] & alone if (held[rule] & alone).any() else held[rule]
        said = words.obstacle(rule, self.case, rules.cautious_life_km(result)[near].max(initial=0))
        if self.case.max_height_mm and self._has_only_too_high():
            limit = Text(
                "Your height limit rules out all above {limit:mm}.", limit=self.case.max_height_mm
            )
            return sentences([said, limit])
        return said

    @cached_property
    def alternatives(self) -> list[Advised]:
        """One that is the answer to two differences is shown once."""
        found: dict[str, Advised] = {}
        for rows, why in self._differences() if self.best else ():
            if len(rows) and len(found) < _MOST_ALTERNATIVES:
                other = self.advised(int(rows[0]), why)
                found.setdefault(str(words.product_in_words(other.pick)), other)
        return list(found.values())

    def _differences(self) -> Iterator[tuple[Array, Text]]:
        result, first, rows = self.selection.screening, self.ranking[0], self.ranking[1:]
        is_ball, floats = rules.traits_of(result.table).is_ball, rules.floats_sideways(result)
        heights_mm, life_km = self._heights_mm, result.life_with_preload_km
        lower = rows[heights_mm[rows] <= _LOWER * heights_mm[first]]
        yield lower[np.argsort(heights_mm[lower], kind="stable")], Text("More compact")
        years = running_years(float(life_km[first]), self.case.duty) or 0
        if 2 * life_km[first] < LONGEST_KM and 2 * years < LONGEST_YEARS:
            longer = rows[life_km[rows] >= _LONGER * life_km[first]]
            yield longer[is_ball[longer] == is_ball[first]], Text("Longer-lived")
        if not floats[first]:
            yield rows[floats[rows]], Text("Roller guide that forgives an inexact frame")
        if not is_ball[first]:
            yield rows[is_ball[rows]], Text("Ball guide: stiffer, but needs an exact frame")
        elif not floats[rows].any():
            yield rows[~is_ball[rows]], Text("Roller guide: copes better with dirt")


def recommend(
    catalog: Catalog,
    case: AxisCase,
    scope: Scope,
    application: Application,
    plain: Selection | None = None,
    price_of: PriceOf | None = None,
) -> Recommendation:
    """`plain` is a selection made already. It saves work if it is for this machine."""
    application = application.for_case(case)
    assumed = with_overtravel(application.applied_to(case))
    selection = select(catalog, assumed, application.narrowed(scope, case), plain)
    selection = replace(selection, options=application.options_for)
    return Recommendation(selection, application, case, price_of)
