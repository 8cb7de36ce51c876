"""The formulas that the roller and ball methods share.

Each takes floats, or NumPy arrays to rate many sliders at once.

Classic Rollon (Fig. 75, 91 and 92) and PUSH PULL ("Статическая нагрузка", "Расчет срока службы")
print Rollon's method too.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from calculations.duty import Loads
from calculations.motion import Cycle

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
        """fc · fh / fi for rollers, and fT · fc / fw for balls, whose hardness factor is 1.

        Its sources are those of `rating_life_km`. A factor that a method lacks is 1.
        """
        return self.contact * self.stroke * self.temperature / self.service

    @property
    def shock(self) -> float:
        """fw / fc: how much more than its calculated load a ball block is taken to feel."""
        return self.service / self.contact


def is_unsupported(load: Any, divisor: Any) -> Any:
    """Whether a load meets no rating, for which the divisor is infinite."""
    return (divisor == math.inf) & (abs(load) > NEGLIGIBLE)


def equivalent_load_n(
    loads: Iterable[Number], limits: Iterable[Number], c0_n: Number, reduction: Number
) -> Number:
    """Every load as its share of its own static rating, scaled to the radial one.

    P = C0 · (Σ |load| / limit + y), in N. Each load has its limit's unit, N or N·m, and its sign is
    dropped. `reduction` is y, the share that a roller slider's preload takes.

    Rollon, Compact Rail, Fig. 189, with y from Tab. 20 and 58. For balls y is 0 and both forces
    have the limit C0, which gives |Pr| + |Pt| + C0 · Σ |M| / M0: NITEK, Guide lineari, section 6,
    which prints one moment; SEFRA, Monoguide, "Calcolo del carico equivalente", which prints none.
    """
    share = reduction
    for load, limit in zip(loads, limits, strict=True):
        share = share + abs(load) / limit
    return share * c0_n


def static_safety(c0_n: Number, peak_load_n: Number, factor: Number) -> Number:
    """factor · C0 / P, without unit, from the static rating and the peak load in N, both above 0.

    Rollon, Compact Rail, Fig. 172, where the factor is 1; SEFRA, Monoguide, "Fattore di sicurezza
    statico", where it is fc; NITEK, Guide lineari, section 3. The caller adds fT to it for balls.
    """
    return factor * c0_n / peak_load_n


def rating_life_km(basis_km: Number, c_n: Number, mean_load_n: Number, factor: Number) -> Number:
    """L = basis · (factor · C / P)³ in km, which 90 % of sliders reach. C and P are in N, above 0.

    The basis is 100 km in Rollon, Compact Rail, Fig. 188. It is 50 km in SEFRA, Monoguide, "Calcolo
    della durata nominale", and NITEK, Guide lineari, section 3.
    """
    return basis_km * (factor * c_n / mean_load_n) ** 3


def load_with_preload_n(load_n: Number, preload_n: Number) -> Number:
    """What the balls of a preloaded block feel. The preload must be above zero.

    A load F below 2.8 · Fpr becomes (F / (2.8 · Fpr) + 1)^1.5 · Fpr, and a greater one stays. All
    are magnitudes in N. This is the industry's rule; neither SEFRA nor NITEK prints one.
    """
    lift_off_n = LIFT_OFF_RATIO * preload_n
    preloaded_n = (load_n / lift_off_n + 1) ** 1.5 * preload_n
    return (load_n < lift_off_n) * preloaded_n + (load_n >= lift_off_n) * load_n


def felt_with_preload_n(load_n: Number, preload_n: Number, shock: Number) -> Number:
    """`load_with_preload_n` of a load times `shock`, which is fw / fc and has no unit.

    Those factors raise the external load, and not the preload. The life then takes neither again.
    """
    return load_with_preload_n(load_n * shock, preload_n)


def life_cycles(life_km: float, stroke_mm: float) -> float:
    """L / (2 · s): a cycle is one stroke out and one back. It is `life_h` without the rate."""
    return life_km * 1e6 / (2 * stroke_mm)


def life_h(life_km: float, stroke_mm: float, cycles_per_min: float) -> float:
    """Lh = L · 1000 / (2 · s · n · 60) in hours, with L in km, s in m and n cycles a minute.

    All are above 0. SEFRA, Monoguide, "Calcolo della durata di servizio in ore"; NITEK, Guide
    lineari, section 3. It serves the roller guides too.
    """
    return life_cycles(life_km, stroke_mm) / (cycles_per_min * 60)


def estimated_stroke_factor(stroke_mm: float) -> float:
    """fh = (stroke / 1 m)^(1/3), and 1 from 1 m. It holds the number of cycles constant.

    The estimate is Railwright's own: Rollon, Compact Rail, Fig. 190, gives fh only as a graph.
    """
    return math.cbrt(min(stroke_mm / 1000, 1.0))


def stroke_weights(cycle: Cycle) -> tuple[float, ...]:
    """For each move, how much its distance wears a roller guide: 1 / fh³ of its own stroke."""
    return tuple(1000 / min(stroke_mm, 1000) for stroke_mm in cycle.strokes_mm)


def cycle_stroke_factor(cycle: Cycle) -> float:
    """fh = (Σ d / Σ w)^(1/3), where a move of d mm weighs w = d / fh³. It is Railwright's own."""
    pairs = zip(cycle.moves, stroke_weights(cycle), strict=True)
    weighed_mm = sum(abs(move.by_mm) * move.repeat * weight for move, weight in pairs)
    return math.cbrt(cycle.travel_mm / weighed_mm)


def rating_on_basis(c_n: float, basis_km: float, wanted_km: float) -> float:
    """The dynamic rating in N that gives the same life on another basis in km.

    C · (basis / wanted)^(1/3) follows from `rating_life_km`, so C50 = 1.26 · C100.
    """
    return c_n * math.cbrt(basis_km / wanted_km)
