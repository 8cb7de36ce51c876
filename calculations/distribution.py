"""How a rigid carriage shares its load among equally stiff sliders."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calculations.axis import Axis, Layout
from calculations.life import NEGLIGIBLE

Array = NDArray[np.float64]
Carried = tuple[bool, ...]

# Where a slider's radial, side, Mx, My and Mz lie among the frame's Fy, Fz, Mx, My and Mz.
FRAME_ORDER = {"side": (1, 0, 2, 4, 3), "flat": (0, 1, 2, 3, 4), "ball": (1, 0, 2, 3, 4)}
_RANK_TOLERANCE = 1e-9


@dataclass(frozen=True, slots=True)
class Distribution:
    """`loads` is indexed by rail, slider, phase and the fields of `Loads`, signed along the frame.

    `uncarried` lists which of Fy, Fz, Mx, My and Mz no slider can take; if any, ignore `loads`.
    """

    loads: Array
    uncarried: tuple[int, ...]


def _inverse(matrix: Array) -> Array:
    """The pseudo-inverse, with an absolute tolerance: the whole matrix may be rounding noise."""
    left, values, right = np.linalg.svd(matrix, full_matrices=False)
    kept = values > _RANK_TOLERANCE
    inverse: Array = (right[kept].T / values[kept]) @ left[:, kept].T
    return inverse


@lru_cache(maxsize=512)
def _influence(
    layout: Layout, frames: tuple[str, ...], carried: tuple[Carried, ...]
) -> tuple[Array, Array]:
    """Matrices from the applied load to every slider's loads, and to what is left over."""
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
    return influence, np.eye(5) - equilibrium @ influence


def distribute(axis: Axis, carried: tuple[Carried, ...], balls: bool) -> Distribution:
    """`carried` says, for each rail, which of the five loads its sliders can take."""
    layout = axis.layout
    frames = ("ball",) * layout.rails if balls else layout.mountings
    influence, left_over = _influence(layout, frames, carried)
    applied = np.array(axis.wrenches)[:, 1:].T
    noise = NEGLIGIBLE + 1e-9 * np.abs(applied).max()
    loads = influence @ applied
    loads[np.abs(loads) <= noise] = 0
    uncarried = np.flatnonzero(np.abs(left_over @ applied).max(axis=1) > noise)
    shaped = loads.reshape(layout.rails, layout.sliders_per_rail, 5, -1).swapaxes(2, 3)
    return Distribution(shaped, tuple(uncarried.tolist()))


def strong_senses(radial_n: Array, distances_mm: tuple[float, ...], together: bool) -> list[int]:
    """Which way (1 or −1) each slider of a rail should face: toward its larger peak load.

    `radial_n` is indexed by slider and phase. With `together` they must all face one way.
    """
    rows = radial_n.tolist()
    distances = distances_mm * len(rows)
    shared = _sense([load for row in rows for load in row], distances) or -1
    return [shared if together else _sense(row, distances_mm) or shared for row in rows]


def _sense(loads_n: list[float], distances_mm: tuple[float, ...]) -> int:
    """Equal peaks are decided by wear; 0 if that is equal too."""
    high, low = max(loads_n), min(loads_n)
    if abs(high + low) > 1e-9 * (high - low):
        return 1 if high + low > 0 else -1
    wear = [load**3 * distance for load, distance in zip(loads_n, distances_mm, strict=True)]
    if abs(sum(wear)) <= 1e-9 * sum(map(abs, wear)):
        return 0
    return 1 if sum(wear) > 0 else -1
