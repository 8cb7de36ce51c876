"""The masses and forces on an axis, in its frame: see `axis`."""

from dataclasses import dataclass
from typing import Literal

Vector = tuple[float, float, float]
During = Literal["always", "out", "back"]


@dataclass(frozen=True, slots=True)
class Mass:
    """`at_mm` is its centre of gravity in the frame. It may be anywhere from there to `to_mm`.

    `during` may name moves.
    """

    kg: float
    at_mm: Vector = (0, 0, 0)
    during: During | tuple[str, ...] = "always"
    to_mm: Vector | None = None


@dataclass(frozen=True, slots=True)
class Force:
    """A force on the carriage in N and a moment in N·m, positive along and about the axes."""

    n: Vector = (0, 0, 0)
    at_mm: Vector = (0, 0, 0)
    during: During | tuple[str, ...] = "always"
    nm: Vector = (0, 0, 0)


@dataclass(frozen=True, slots=True)
class StaticCase:
    """A load case: what acts at rest, on top of the loads that always act.

    The loads of one that `slews` may be turned about z to any angle, as a robot's arm is.
    """

    name: str
    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    static_safety: float | None = None
    slews: bool = False

    @property
    def is_unnamed(self) -> bool:
        """Such a one goes by its number."""
        return self.name.isdecimal()

    @property
    def loads(self) -> tuple[Mass | Force, ...]:
        return (*self.masses, *self.forces)


Load = Mass | Force
