"""The force that the drive must deliver."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calculations.axis import Axis
from calculations.duty import Loads
from calculations.friction import ball_friction_n
from catalog.capacity import figure, slider_of
from catalog.products import RollerSlider
from configurator.engine.drag import least_friction_load_n, roller_friction, seal_drag_n
from configurator.engine.rating import Rating, equivalent_loads_n


@dataclass(frozen=True, slots=True)
class DriveForce:
    """Along x in each phase. Friction is left out where the maker publishes none."""

    forces_n: tuple[float, ...]
    includes_friction: bool

    @property
    def peak_n(self) -> float:
        return max(map(abs, self.forces_n))


def drive_force(axis: Axis, sliders: Sequence[tuple[Rating, Sequence[Loads]]]) -> DriveForce:
    """Each slider comes with its loads in each phase."""
    frictions = [_friction_n(rating, loads) for rating, loads in sliders]
    known = [friction for friction in frictions if friction]
    along_n: dict[int | None, float] = {}
    for state, placings_n in zip(
        axis.states.each, axis.states.wrenches[:, :, 0].T.tolist(), strict=True
    ):
        along_n[state.phase] = max(along_n.get(state.phase, 0), *placings_n, key=abs)
    forces_n = tuple(
        phase.sign * sum(friction[index] for friction in known) - along_n[index]
        for index, phase in enumerate(axis.cycle.phases)
    )
    return DriveForce(forces_n, len(known) == len(frictions))


def _friction_n(rating: Rating, phases: Sequence[Loads]) -> list[float] | None:
    rail = rating.configuration
    slider = slider_of(rail)
    if isinstance(slider, RollerSlider):
        # Below the formula's range, its value at the lower end is an upper bound.
        friction, least_n = roller_friction(rail), least_friction_load_n(slider)
        return (
            [friction.force_n(max(abs(p.radial_n), least_n)) for p in phases] if friction else None
        )
    coefficient, seals_n = figure(rail, "friction"), seal_drag_n(rail)
    if coefficient is None or rating.endurance is None:
        return None
    loads_n = equivalent_loads_n(rating.capacity, np.array(phases)).tolist()
    return [ball_friction_n(coefficient, load_n, seals_n) for load_n in loads_n]
