"""Static safety and life of one slider."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.life import (
    NEGLIGIBLE,
    Capacity,
    Factors,
    felt_with_preload_n,
    rating_life_km,
    static_safety,
)
from calculations.mean_load import Profile


@dataclass(frozen=True, slots=True)
class Endurance:
    """A life or safety of None is unlimited: there is no load.

    The loads with the preload include fw / fc. `peak_elsewhere_n` is that of another placing.
    """

    loads_n: tuple[float, ...]
    mean_load_n: float
    static_safety: float | None
    life_km: float | None
    loads_with_preload_n: tuple[float, ...] = ()
    mean_load_with_preload_n: float | None = None
    life_with_preload_km: float | None = None
    peak_elsewhere_n: float = 0.0

    @property
    def peak_load_n(self) -> float:
        return max(*self.loads_n, self.peak_elsewhere_n)

    @property
    def least_life_km(self) -> float | None:
        lives = [life for life in (self.life_km, self.life_with_preload_km) if life is not None]
        return min(lives, default=None)


def endure(
    capacity: Capacity, factors: Factors, loads_n: Sequence[float], profile: Profile
) -> Endurance:
    """`loads_n` are the equivalent loads of the profile's levels or the cycle's phases.

    They are magnitudes in N. The safety comes from their peak and the life, in km, from their mean,
    by the formulas in `life` and `mean_load`. With a preload each load is raised before the mean is
    taken.
    """

    def life_km(mean_n: float, factor: float) -> float | None:
        if mean_n <= NEGLIGIBLE:
            return None
        return rating_life_km(capacity.basis_km, capacity.c_n, mean_n, factor)

    peak_n, mean_n = max(loads_n), profile.mean_n(loads_n)
    safety = static_safety(capacity.c0_n, peak_n, factors.static) if peak_n > NEGLIGIBLE else None
    nominal = Endurance(tuple(loads_n), mean_n, safety, life_km(mean_n, factors.dynamic))
    if (preload_n := capacity.preload_n) is None:
        return nominal
    if not preload_n:
        return replace(nominal, life_with_preload_km=nominal.life_km)
    # A sine factor scales a load that swings to zero, which the preload never does.
    external_n = loads_n if len(loads_n) > 1 else [mean_n]
    felt_n = tuple(felt_with_preload_n(n, preload_n, factors.shock) for n in external_n)
    felt_mean_n = profile.mean_n(felt_n) if len(felt_n) > 1 else felt_n[0]
    return replace(
        nominal,
        loads_with_preload_n=felt_n,
        mean_load_with_preload_n=felt_mean_n,
        life_with_preload_km=life_km(felt_mean_n, factors.temperature),
    )


def worst_of(placings: Sequence[Endurance]) -> tuple[int, Endurance]:
    """Each figure from the placing that is worst for it, and the one that is for the life."""
    if len(placings) == 1:
        return 0, placings[0]
    worn = max(range(len(placings)), key=lambda n: placings[n].mean_load_n)
    peak = max(placings, key=lambda each: each.peak_load_n)
    preloaded = min(placings, key=lambda each: each.life_with_preload_km or math.inf)
    return worn, replace(
        preloaded,
        loads_n=placings[worn].loads_n,
        mean_load_n=placings[worn].mean_load_n,
        life_km=placings[worn].life_km,
        static_safety=peak.static_safety,
        peak_elsewhere_n=peak.peak_load_n,
    )
