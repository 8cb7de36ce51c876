"""How a rigid carriage shares its load among equally stiff sliders.

The method is Railwright's own: of all slider loads that are in equilibrium with the applied one, it
takes the smallest moments and then the smallest forces, by least squares. It gives the magnitudes
of the cases that the makers print, but for their misprints: Rollon, Compact Rail, from Fig. 173 to
187; SEFRA, Monoguide, "Calcolo dei carichi applicati"; NITEK, Guide lineari, section 5.

Results are in N and N·m. They are what the carriage puts on each slider, signed along the frame in
`axis`, so they add up to the applied load.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calculations.axis import Axis, Layout, Mounting
from calculations.life import NEGLIGIBLE
from calculations.states import States

Array = NDArray[np.float64]
Carried = tuple[bool, ...]

# Where a slider's radial, side, Mx, My and Mz lie among the frame's Fy, Fz, Mx, My and Mz.
FRAME_ORDER = {"side": (1, 0, 2, 4, 3), "flat": (0, 1, 2, 3, 4), "ball": (1, 0, 2, 3, 4)}
_RANK_TOLERANCE = 1e-9
_ROUNDING = 1e-13


@dataclass(frozen=True, slots=True)
class Distribution:
    """`loads` is indexed by rail, slider, state and the fields of `Loads`, signed along the frame.

    `uncarried` lists which of Fy, Fz, Mx, My and Mz no slider can take; if any, ignore `loads`.
    `is_guided` says that the sliders could take all five, whatever the load is now.
    """

    loads: Array
    uncarried: tuple[int, ...]
    is_guided: bool


def _inverse(matrix: Array) -> Array:
    """The pseudo-inverse, with an absolute tolerance: the whole matrix may be rounding noise."""
    left, values, right = np.linalg.svd(matrix, full_matrices=False)
    kept = values > _RANK_TOLERANCE
    inverse: Array = (right[kept].T / values[kept]) @ left[:, kept].T
    return inverse


@lru_cache(maxsize=512)
def _influence(
    sliders_per_rail: int, frames: tuple[str, ...], carried: tuple[Carried, ...]
) -> tuple[Array, bool]:
    """A matrix from the applied load to every slider's loads and, last, to what is left over.

    It is for spacings of 1 m. Measuring each moment in its own spacing turns any layout into that.
    """
    mounting: Mounting = "side"  # Only the positions are used.
    layout = Layout((mounting,) * len(frames), sliders_per_rail, 1000, 1000)
    columns = []
    for index, (x_mm, y_mm) in enumerate(layout.positions_mm):
        rail = index // layout.sliders_per_rail
        effects = np.eye(5)
        effects[0, 4] = x_mm / 1000
        effects[1, 2:4] = y_mm / 1000, -x_mm / 1000
        columns += [
            effects[at] * able
            for at, able in zip(FRAME_ORDER[frames[rail]], carried[rail], strict=True)
        ]
    equilibrium = np.array(columns).T
    is_force = np.arange(len(columns)) % 5 < 2
    by_forces, by_moments = equilibrium * is_force, equilibrium * ~is_force
    to_forces = _inverse(by_forces)
    # Slider moments take only the part of the load that no set of forces can balance.
    beyond_forces = np.eye(5) - by_forces @ to_forces
    moments = _inverse(beyond_forces @ by_moments) @ beyond_forces
    influence = moments + to_forces @ (np.eye(5) - by_moments @ moments)
    left_over = np.eye(5) - equilibrium @ influence
    matrix = np.vstack([influence, left_over])
    matrix[np.abs(matrix) < _RANK_TOLERANCE] = 0
    return matrix, not matrix[-5:].any()


def _influences(
    sliders_per_rail: int,
    mountings: tuple[Mounting, ...],
    guides: tuple[tuple[tuple[Carried, ...], bool], ...],
) -> tuple[Array, tuple[bool, ...]]:
    solved = [
        _influence(sliders_per_rail, ("ball",) * len(mountings) if balls else mountings, carried)
        for carried, balls in guides
    ]
    return np.array([matrix for matrix, _ in solved]), tuple(guided for _, guided in solved)


def _applied(layout: Layout, wrenches: Array) -> tuple[Array, Array]:
    """The five loads by state, each moment divided by its lever; and those levers."""
    across_m, along_m = layout.rail_spacing_mm / 1000 or 1, layout.slider_spacing_mm / 1000 or 1
    levers_m = np.array([[1], [1], [across_m], [along_m], [along_m]])
    return wrenches.T[1:] / levers_m, levers_m


def distribute(axis: Axis, carried: tuple[Carried, ...], balls: bool) -> Distribution:
    """`carried` says, for each rail, which of the five loads its sliders can take."""
    return distribute_each(axis, [(carried, balls)])[0]


def distribute_each(
    axis: Axis, guides: Sequence[tuple[tuple[Carried, ...], bool]], states: States | None = None
) -> list[Distribution]:
    """`distribute` for several kinds of guide at once, in the cycle's states or in these."""
    layout, count = axis.layout, axis.layout.sliders_per_rail
    matrices, are_guided = _influences(count, tuple(layout.mountings), tuple(guides))
    applied, levers_m = _applied(layout, (states or axis.states).flat)
    shares = (matrices @ applied).reshape(len(guides), -1, *applied.shape)
    # A load that is zero but for rounding must not meet a missing rating.
    shares[np.abs(shares) <= _ROUNDING * np.abs(applied).max()] = 0
    shares *= levers_m
    shares[np.abs(shares) <= NEGLIGIBLE] = 0
    loads = shares[:, :-1].reshape(len(guides), layout.rails, count, *applied.shape).swapaxes(3, 4)
    left_over = shares[:, -1].any(axis=2)
    if not left_over.any():
        return [Distribution(loads[n], (), guided) for n, guided in enumerate(are_guided)]
    # The least-squares rest of an uncarried load spills into directions that have no load.
    applied_too = left_over & (np.abs(applied).max(axis=1) > NEGLIGIBLE)
    left_over = np.where(applied_too.any(axis=1, keepdims=True), applied_too, left_over).tolist()
    return [
        Distribution(loads[n], tuple(at for at, left in enumerate(left_over[n]) if left), guided)
        for n, guided in enumerate(are_guided)
    ]


def strong_senses(
    radial_n: Array, distances_mm: tuple[float, ...], together: bool, present: Sequence[int] = ()
) -> list[int]:
    """Which way (1 or −1) each slider of a rail should face: toward its larger peak load.

    `radial_n` is indexed by slider and phase. With `together` they must all face one way.
    Where the loads do not care, a slider keeps its `present` sense.

    The sense is the sign of the radial load, in N, that the side with more rollers takes. The rule
    is Railwright's own.
    """
    rows = radial_n.tolist()
    if not together and all(own := [_sense(row, distances_mm) for row in rows]):
        return own
    shared = _sense([load for row in rows for load in row], distances_mm * len(rows))
    if together:
        return [shared or (present[0] if present else -1)] * len(rows)
    idle = present or [shared or -1] * len(rows)
    return [_sense(row, distances_mm) or sense for row, sense in zip(rows, idle, strict=True)]


def _sense(loads_n: list[float], distances_mm: tuple[float, ...]) -> int:
    """Equal peaks are decided by wear, Σ P³ · distance with P signed; 0 if that is equal too."""
    high, low = max(loads_n), min(loads_n)
    if abs(high + low) > 1e-9 * (high - low):
        return 1 if high + low > 0 else -1
    wear = [load**3 * distance for load, distance in zip(loads_n, distances_mm, strict=True)]
    if abs(sum(wear)) <= 1e-9 * sum(map(abs, wear)):
        return 0
    return 1 if sum(wear) > 0 else -1
