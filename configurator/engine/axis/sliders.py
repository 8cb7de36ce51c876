"""Each slider of an axis over the cycle."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle

from calculations.distribution import Array
from calculations.duty import Loads
from calculations.mean_load import Profile
from calculations.states import States
from calculations.text import Text
from catalog.capacity import capacity_of, safer_capacity_of, slider_of
from catalog.factors import choose_factors
from catalog.misalignment import derating_of
from configurator.engine.axis.case import AxisCase, sliders_passing, wear_distances_mm
from configurator.engine.kit import KitRail
from configurator.engine.rating import Rating, rate


@dataclass(frozen=True, slots=True)
class SliderResult:
    """`rail` and `number` count from 1; `phases` are the real loads, signed along the frame.

    Where a load changes along a phase, they are those at its worst, in the placing that wears the
    slider most. `equivalent_n` goes with them. A radial load against `strong_sense` is on the weak
    side.
    """

    rail: int
    number: int
    at_mm: tuple[float, float]
    phases: tuple[Loads, ...]
    facing: str | None
    rating: Rating
    equivalent_n: tuple[float, ...] = ()
    strong_sense: int = 0

    @property
    def name(self) -> Text:
        return Text("Rail {rail}, slider {number}", rail=self.rail, number=self.number)


def rate_rail(
    placed: Sequence[KitRail], index: int, loads: Array, senses: Sequence[int], case: AxisCase
) -> Iterator[SliderResult]:
    """`loads` is indexed by slider, state and load."""
    rail, duty, axis = placed[index], case.duty, case.axis
    first, rails = rail.configuration, [each.configuration for each in placed]
    derating = derating_of(first, duty.misalignment, rails)
    passing = sliders_passing(first.line.kind, slider_of(first).length_mm, case)
    factors = choose_factors(first.line, slider_of(first), duty, passing)
    profile = Profile("stepped", distances_mm=wear_distances_mm(case, first.line.kind == "roller"))
    positions = axis.layout.positions_mm[index * axis.layout.sliders_per_rail :]
    made = [
        (each, capacity_of(each, derating=derating), safer_capacity_of(each, derating=derating))
        for each in (rail.sliders if rail.variants else [first])
    ]
    facings, placings = rail.facings, len(axis.states.placings)
    for n, (rows, (product, capacity, safer)) in enumerate(zip(loads, cycle(made), strict=False)):
        sense = senses[n] * axis.bearing_sign
        rating = rate(product, capacity, factors, rows, profile, sense, safer, placings)
        loads_n = rating.endurance.loads_n if rating.endurance else ()
        worst = _worst_of_each_phase(axis.states, loads_n)
        in_placing = rows.reshape(placings, -1, 5)[rating.placing].tolist()
        yield SliderResult(
            index + 1,
            n + 1,
            positions[n],
            tuple(Loads._make(in_placing[state]) for state in worst),
            facings[n] if facings else None,
            rating,
            tuple(loads_n[state] for state in worst) if loads_n else (),
            sense,
        )


def _worst_of_each_phase(states: States, loads_n: Sequence[float]) -> list[int]:
    worst: dict[int | None, int] = {}
    for index, state in enumerate(states.each):
        before = worst.setdefault(state.phase, index)
        if loads_n and loads_n[index] > loads_n[before]:
            worst[state.phase] = index
    return list(worst.values())
