"""The states in which an axis is rated, and the load on its guides in each.

A state is one phase, load case or stop, at one position. There is a set of them for each placing,
which is one way to put the masses that have two places, and the axes that ride on this one.
The method is rigid-body statics.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product, repeat
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculations.loads import Load, Mass, StaticCase, Vector
from calculations.motion import Cycle, Phase
from calculations.stack import Carried, Stack, Standing
from calculations.units import NEWTONS_PER_KGF

if TYPE_CHECKING:
    from calculations.axis import Axis

_Array = NDArray[np.float64]
# With two points in each, a life under moving rails is within 0.5 % of the exact integral.
_STRETCHES = 8
_NO_CASE = StaticCase("")
# Steps of 10° miss the peak of a slewing load by at most 0.4 %.
_SLEWED = np.radians(np.arange(0, 360, 10))


class State(NamedTuple):
    """`phase` is an index of the cycle's phases, and None at rest.

    `position_mm` is how far the rails have moved along +x. `distance_mm` is the travel that the
    state stands for; one with none counts only for the peak. `others_m_s2` are the accelerations of
    the stack's other axes.
    """

    phase: int | None
    acceleration_m_s2: float
    position_mm: float = 0.0
    distance_mm: float = 0.0
    others_m_s2: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class States:
    """`wrenches` is indexed by placing, state and the fields of `Wrench`.

    A placing names the masses that stand at their second place, by their index. In a stack,
    `standings` has the riders of each placing.
    """

    each: tuple[State, ...]
    placings: tuple[tuple[int, ...], ...]
    wrenches: _Array
    standings: tuple[tuple[Standing, ...], ...] = ()

    @property
    def flat(self) -> _Array:
        """By state and load: the first placing's states, then the second's, and so on."""
        return self.wrenches.reshape(-1, 6)

    @property
    def distances_mm(self) -> tuple[float, ...]:
        return tuple(state.distance_mm for state in self.each)

    def at(self, index: int) -> tuple[State, tuple[int, ...]]:
        """The state and the placing of a row of `flat`."""
        placing, state = divmod(index, len(self.each))
        return self.each[state], self.placings[placing]


def running_states(axis: "Axis") -> States:
    """Fixed rails have one state for each phase."""
    cycle = axis.cycle
    each = [
        State(index, phase.acceleration_m_s2, *place)
        for index, phase in enumerate(cycle.phases)
        for place in (_along(phase, cycle) if axis.rails_move else [(0.0, phase.travel_mm)])
    ]
    return _loaded(axis, _shaken(each, [other.running for other in axis.stack.others]))


def _shaken(each: list[State], others: Sequence[Sequence[tuple[float, float]]]) -> list[State]:
    """Each state with every mix of the other axes' accelerations, which are independent."""
    if not others:
        return each
    mixes = [(tuple(a for a, _ in mix), math.prod(s for _, s in mix)) for mix in product(*others)]
    return [
        state._replace(distance_mm=state.distance_mm * share, others_m_s2=rates)
        for state in each
        for rates, share in mixes
    ]


def resting_states(axis: "Axis", case: StaticCase, rider: int | None = None) -> States:
    """A slider's load is linear in the position, so its worst is at one end of the travel.

    The case is this axis's own, or that of its `rider`.
    """
    ends_mm = axis.cycle.ends_mm if axis.rails_move else (0.0,)
    each = [State(None, 0.0, end_mm) for end_mm in ends_mm]

    def with_case(turned: StaticCase) -> States:
        if rider is None:
            return _loaded(axis, each, turned)
        return _loaded(axis, each, more=[axis.stack.placed(rider, load) for load in turned.loads])

    states = with_case(case)
    if not case.slews:
        return states
    # The wrench at the angle θ is A + B · cos θ + C · sin θ, which three angles settle.
    across = _turned_a_quarter(case)
    at_90, at_180 = with_case(across).wrenches, with_case(_turned_a_quarter(across)).wrenches
    steady = (states.wrenches + at_180) / 2
    b, c = states.wrenches - steady, at_90 - steady
    wrenches = np.concatenate([steady + b * np.cos(t) + c * np.sin(t) for t in _SLEWED], axis=1)
    return replace(states, each=states.each * len(_SLEWED), wrenches=wrenches.round(9) + 0.0)


def _turned_a_quarter(case: StaticCase) -> StaticCase:
    def turned(vector: Vector) -> Vector:
        return -vector[1], vector[0], vector[2]

    masses = (
        replace(m, at_mm=turned(m.at_mm), to_mm=m.to_mm and turned(m.to_mm)) for m in case.masses
    )
    forces = (
        replace(f, n=turned(f.n), at_mm=turned(f.at_mm), nm=turned(f.nm)) for f in case.forces
    )
    return replace(case, masses=tuple(masses), forces=tuple(forces))


def stopping_states(axis: "Axis", braking_m_s2: float) -> States:
    """Each move is braked with its own loads, at either end of it."""
    cycle, each = axis.cycle, list[State]()
    for index, phase in enumerate(cycle.phases):
        if phase.name == "brake":
            ends_mm = cycle.stops_mm[phase.move : phase.move + 2] if axis.rails_move else (0.0,)
            each += [State(index, -phase.sign * braking_m_s2, end_mm) for end_mm in ends_mm]
    return _loaded(axis, _shaken(each, [other.stopping for other in axis.stack.others]))


def _along(phase: Phase, cycle: Cycle) -> Iterator[tuple[float, float]]:
    """Positions and their distances in mm: both ends, and the quadrature points between them.

    Each stretch of the travel gets two points with the mean and variance of what the phase and its
    repeats cover there. That is Gauss's rule, which is exact for the cube of a linear load.
    """
    starts = phase.start_mm + cycle.moves[phase.move].by_mm * np.arange(phase.repeat)
    stops = starts + phase.sign * phase.distance_mm
    yield float(starts[0]), 0.0
    edges = np.linspace(*cycle.ends_mm, _STRETCHES + 1)[:, None]
    low, high = (np.clip(ends, edges[:-1], edges[1:]) for ends in (starts, stops))
    lengths, middles = np.abs(high - low), (low + high) / 2
    for length, middle in list(zip(lengths, middles, strict=True))[:: phase.sign]:
        if (total := float(length.sum())) > 1e-9 * cycle.stroke_mm:
            mean = float(length @ middle) / total
            spread = (float(length @ ((middle - mean) ** 2 + length**2 / 12)) / total) ** 0.5
            yield from ((mean + side * phase.sign * spread, total / 2) for side in (-1, 1))
    yield float(stops[-1]), 0.0


def _loaded(
    axis: "Axis", each: Sequence[State], case: StaticCase = _NO_CASE, more: Sequence[Carried] = ()
) -> States:
    """The sum of the forces F and of their moments r × F, in N and N·m, with r in mm.

    A mass gives F = m · (g − a). Its acceleration a is the state's along x, plus that of every
    other axis beneath it. The makers print special cases of this: see `distribution`.
    """
    stack, carried = axis.stack, [*axis.stack.carried, *more]
    own: list[Load] = [*axis.masses, *case.masses, *axis.forces, *case.forces]
    loads = own + [each.load for each in carried]
    placings, standings, places, present = _placed(stack, own, carried, each[0].phase is None)
    acting = _acting(axis.cycle, each, loads)
    accelerations, positions = np.array([state[1:3] for state in each]).T
    figures = np.array([_figures_of(load) for load in loads], dtype=float).reshape(-1, 7)
    kg, moments = figures[:, 0], figures[:, 4:]
    steady = figures[:, 1:4] + kg[:, None] * (NEWTONS_PER_KGF * np.array(axis.down))
    applied = acting[:, :, None] * steady
    applied[:, :, 0] -= acting * kg * accelerations[:, None]
    if each[0].others_m_s2:
        applied -= (acting * kg)[:, :, None] * _shaking_m_s2(stack, each, len(own), carried)
    fx, fy, fz = np.einsum("pl,slj->jps", present, applied)
    # Σ r_i · F_j, by i, j, placing and state.
    arms = np.einsum("pli,slj->ijps", places * present[:, :, None], applied)
    drive_y, drive_z = axis.drive_at_mm
    wrenches = np.empty((len(placings), len(each), 6))
    wrenches[..., 0], wrenches[..., 1], wrenches[..., 2] = fx, fy, fz
    wrenches[..., 3] = arms[1, 2] - arms[2, 1]
    # The drive's reaction makes the force along x a couple about the drive's own line.
    wrenches[..., 4] = arms[2, 0] - arms[0, 2] - drive_z * fx - positions * fz
    wrenches[..., 5] = arms[0, 1] - arms[1, 0] + drive_y * fx + positions * fy
    wrenches[..., 3:] /= 1000
    if moments.any():
        wrenches[..., 3:] += np.einsum("pl,sl,lj->psj", present, acting, moments)
    return States(tuple(each), placings, wrenches + 0.0, standings)  # Without negative zeros.


def _figures_of(load: Load) -> tuple[float, ...]:
    """Its mass, force and moment."""
    return (load.kg, 0, 0, 0, 0, 0, 0) if isinstance(load, Mass) else (0, *load.n, *load.nm)


def _placed(
    stack: Stack, own: Sequence[Load], carried: Sequence[Carried], at_rest: bool
) -> tuple[tuple[tuple[int, ...], ...], tuple[tuple[Standing, ...], ...], _Array, _Array]:
    """The placings and their standings; and by placing and load, its place and 1 if it is there."""
    loads = [*own, *(each.load for each in carried)]
    seconds = {n: m.to_mm for n, m in enumerate(loads) if isinstance(m, Mass) and m.to_mm}
    placings, standings, places, present = [], [], [], []
    for standing, moved in product(
        stack.standings(at_rest), product((False, True), repeat=len(seconds))
    ):
        placing = tuple(n for n, is_moved in zip(seconds, moved, strict=True) if is_moved)
        at_mm = [seconds[n] if n in placing else load.at_mm for n, load in enumerate(loads)]
        at_mm[len(own) :] = map(stack.moved, at_mm[len(own) :], carried, repeat(standing))
        placings.append(placing)
        standings.append(standing)
        places.append(at_mm)
        there = (c.number is None or c.number in standing[c.owner].loads for c in carried)
        present.append([*repeat(True, len(own)), *there])
    by_load = np.array(places, dtype=float).reshape(len(places), -1, 3)
    return tuple(placings), tuple(standings), by_load, np.array(present, dtype=float)


def _shaking_m_s2(
    stack: Stack, each: Sequence[State], own: int, carried: Sequence[Carried]
) -> _Array:
    """The acceleration that the other axes give, by state, load and direction."""
    feels = np.ones((len(stack.others), own + len(carried)))
    for rider in range(len(stack.riders)):
        feels[len(stack.beneath) + rider] = [0] * own + [rider in c.moved_by for c in carried]
    rates, ways = [state.others_m_s2 for state in each], [other.along for other in stack.others]
    shaking: _Array = np.einsum("so,ol,oj->slj", rates, feels, ways)
    return shaking


def _acting(cycle: Cycle, each: Sequence[State], loads: Sequence[Load]) -> _Array:
    """1 or 0, by state and load. At rest, only those that always act."""
    by_move = [[move.is_among(load.during) for load in loads] for move in cycle.moves]
    at_rest = [load.during == "always" for load in loads]
    rows = [at_rest if s.phase is None else by_move[cycle.phases[s.phase].move] for s in each]
    return np.array(rows, dtype=float).reshape(len(each), -1)
