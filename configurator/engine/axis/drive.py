"""The force that the drive must deliver."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.axis import Axis
from calculations.duty import Loads
from calculations.friction import ball_friction_n
from catalog.capacity import figure, slider_of
from catalog.products import RollerSlider
from configurator.engine.drag import least_friction_load_n, roller_friction, seal_drag_n
from configurator.engine.rating import Rating


@dataclass(frozen=True, slots=True)
class DriveForce:
    """Along x in each phase. Friction is left out where the maker publishes none."""

    forces_n: tuple[float, ...]
    includes_friction: bool

    @property
    def peak_n(self) -> float:
        return max(map(abs, self.forces_n))


def drive_force(axis: Axis, sliders: Sequence[tuple[Rating, Sequence[Loads]]]) -> DriveForce:
    frictions = [_friction_n(rating, loads) for rating, loads in sliders]
    known = [friction for friction in frictions if friction]
    forces_n = tuple(
        phase.sign * sum(friction[index] for friction in known) - wrench.fx_n
        for index, (phase, wrench) in enumerate(zip(axis.motion.phases, axis.wrenches, strict=True))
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
    return [ball_friction_n(coefficient, load_n, seals_n) for load_n in rating.endurance.loads_n]
