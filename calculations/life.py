"""The formulas that the roller and ball methods share.

Each takes floats, or NumPy arrays to rate many sliders at once.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from calculations.duty import Loads

if TYPE_CHECKING:
    from numpy.typing import NDArray

Number = TypeVar("Number", float, "NDArray[Any]")

# Below this a load is rounding noise, and would only overflow the cube in the life formula.
NEGLIGIBLE = 1e-6
LIFT_OFF_RATIO = 2.8


@dataclass(frozen=True, slots=True)
class Capacity:
    """A slider's ratings as mounted. `limits` follow `Loads`; 0 or None carries nothing."""

    c_n: float
    c0_n: float
    limits: tuple[float | None, ...]
    basis_km: float
    reduction: float = 0.0
    preload_n: float | None = None

    @property
    def divisors(self) -> tuple[float, ...]:
        """The limits for `equivalent_load_n`, once `unsupported` has found nothing."""
        return tuple(limit or math.inf for limit in self.limits)

    def unsupported(self, loads: Loads) -> list[int]:
        """The positions of the loads that meet no rating."""
        pairs = enumerate(zip(loads, self.divisors, strict=True))
        return [index for index, (load, divisor) in pairs if is_unsupported(load, divisor)]


@dataclass(frozen=True, slots=True)
class Factors:
    service: float
    contact: float = 1.0
    stroke: float = 1.0
    temperature: float = 1.0
    static: float = 1.0

    @property
    def dynamic(self) -> float:
        return self.contact * self.stroke * self.temperature / self.service


def is_unsupported(load: Any, divisor: Any) -> Any:
    """Whether a load meets no rating, for which the divisor is infinite."""
    return (divisor == math.inf) & (abs(load) > NEGLIGIBLE)


def equivalent_load_n(
    loads: Iterable[Number], limits: Iterable[Number], c0_n: Number, reduction: Number
) -> Number:
    """Every load as its share of its own static rating, scaled to the radial one."""
    share = reduction
    for load, limit in zip(loads, limits, strict=True):
        share = share + abs(load) / limit
    return share * c0_n


def static_safety(c0_n: Number, peak_load_n: Number, factor: Number) -> Number:
    return factor * c0_n / peak_load_n


def rating_life_km(basis_km: Number, c_n: Number, mean_load_n: Number, factor: Number) -> Number:
    return basis_km * (factor * c_n / mean_load_n) ** 3


def load_with_preload_n(load_n: Number, preload_n: Number) -> Number:
    """What the balls of a preloaded block feel. The preload must be above zero."""
    lift_off_n = LIFT_OFF_RATIO * preload_n
    preloaded_n = (load_n / lift_off_n + 1) ** 1.5 * preload_n
    return (load_n < lift_off_n) * preloaded_n + (load_n >= lift_off_n) * load_n


def life_cycles(life_km: float, stroke_mm: float) -> float:
    return life_km * 1e6 / (2 * stroke_mm)


def life_h(life_km: float, stroke_mm: float, cycles_per_min: float) -> float:
    return life_cycles(life_km, stroke_mm) / (cycles_per_min * 60)


def estimated_stroke_factor(stroke_mm: float) -> float:
    """Below 1 m this holds the number of cycles constant."""
    return math.cbrt(min(stroke_mm / 1000, 1.0))


def rating_on_basis(c_n: float, basis_km: float, wanted_km: float) -> float:
    return c_n * math.cbrt(basis_km / wanted_km)
