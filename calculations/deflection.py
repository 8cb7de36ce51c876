"""How far a point of a rigid carriage moves when its sliders yield.

Each slider yields by its load over its stiffness, and the drive holds the carriage along x. For
four blocks this gives ΔX and ΔY of SEFRA, Monoguide, "Calcolo dei carichi applicati". It leaves out
the frame, the carriage and the drive. Movements are signed along the frame in `axis`.
"""

from dataclasses import dataclass

import numpy as np

from calculations.axis import Axis, Vector
from calculations.distribution import FRAME_ORDER, Array, Carried


@dataclass(frozen=True, slots=True)
class Probe:
    """The point that is watched, how far it may move, and any stiffness that the user knows.

    A stiffness is one slider's, in N/µm. Where only one is given, it holds in both directions.
    """

    at_mm: Vector
    limit_mm: float | None = None
    radial_n_um: float | None = None
    lateral_n_um: float | None = None

    @property
    def stiffness_n_um(self) -> tuple[float, float] | None:
        given = self.radial_n_um or self.lateral_n_um
        return (self.radial_n_um or given, self.lateral_n_um or given) if given else None


def movements_mm(
    axis: Axis,
    guide: tuple[tuple[Carried, ...], bool],
    loads: Array,
    stiffness_n_um: tuple[float, float],
    places_mm: Array,
) -> Array | None:
    """x, y and z in mm, by state. None if a slider takes a moment, for which it has no stiffness.

    `guide` and `loads`, in N, are as in `distribution`. `places_mm` is the point in each state.
    """
    if loads[..., 2:].any():
        return None
    layout, (carried, balls) = axis.layout, guide
    rows, yields_mm = [], []
    for index, (x, y) in enumerate(layout.positions_mm):
        rail, slider = divmod(index, layout.sliders_per_rail)
        # What shifts along y and z, and turns about x, y and z, do to this slider along y and z.
        effects = (1, 0, 0, 0, x), (0, 1, y, -x, 0)
        for load, way in enumerate(FRAME_ORDER["ball" if balls else layout.mountings[rail]][:2]):
            if carried[rail][load]:
                rows.append(effects[way])
                yields_mm.append(loads[rail, slider, :, load] / stiffness_n_um[load] / 1000)
    across, normal, roll, pitch, yaw = np.linalg.lstsq(np.array(rows), np.array(yields_mm))[0]
    (x, y, z), (drive_y, drive_z) = places_mm.T, axis.drive_at_mm
    along = pitch * (z - drive_z) - yaw * (y - drive_y)
    return np.array([along, across + yaw * x - roll * z, normal + roll * y - pitch * x]).T
