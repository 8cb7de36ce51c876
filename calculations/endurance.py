"""Static safety and life of one slider."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.life import (
    NEGLIGIBLE,
    Capacity,
    Factors,
    load_with_preload_n,
    rating_life_km,
    static_safety,
)
from calculations.mean_load import Profile


@dataclass(frozen=True, slots=True)
class Endurance:
    """A life or safety of None is unlimited: there is no load."""

    loads_n: tuple[float, ...]
    mean_load_n: float
    static_safety: float | None
    life_km: float | None
    loads_with_preload_n: tuple[float, ...] = ()
    mean_load_with_preload_n: float | None = None
    life_with_preload_km: float | None = None

    @property
    def peak_load_n(self) -> float:
        return max(self.loads_n)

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
    taken, and the factors then apply to the raised load.
    """

    def life_km(mean_n: float | None) -> float | None:
        if mean_n is None or mean_n <= NEGLIGIBLE:
            return None
        return rating_life_km(capacity.basis_km, capacity.c_n, mean_n, factors.dynamic)

    peak_n, mean_n = max(loads_n), profile.mean_n(loads_n)
    safety = static_safety(capacity.c0_n, peak_n, factors.static) if peak_n > NEGLIGIBLE else None
    nominal = Endurance(tuple(loads_n), mean_n, safety, life_km(mean_n))
    if (preload_n := capacity.preload_n) is None:
        return nominal
    # A sine factor scales a load that swings to zero, which the preload never does.
    external_n = loads_n if len(loads_n) > 1 else [mean_n]
    felt_n = tuple(load_with_preload_n(n, preload_n) if preload_n else n for n in external_n)
    felt_mean_n = profile.mean_n(felt_n) if len(felt_n) > 1 else felt_n[0]
    return replace(
        nominal,
        loads_with_preload_n=felt_n,
        mean_load_with_preload_n=felt_mean_n,
        life_with_preload_km=life_km(felt_mean_n),
    )
