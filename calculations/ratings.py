"""What a slider can carry, in newtons and newton metres. `None` means not published."""

from dataclasses import astuple, dataclass


@dataclass(frozen=True, slots=True)
class RollerRatings:
    """Magnitudes, with C for 100 km. `mzd_nm` and `mzs_nm` are for the two senses of Mz."""

    c_n: float
    c0_radial_n: float
    c0_axial_n: float | None
    mx_nm: float | None
    my_nm: float | None
    mzd_nm: float | None
    mzs_nm: float | None

    def scaled(self, factor: float) -> "RollerRatings":
        """Every published rating times `factor`, as for rails that are mounted out of level."""
        _, _, *others = astuple(self)
        scaled = [None if rating is None else rating * factor for rating in others]
        return RollerRatings(self.c_n * factor, self.c0_radial_n * factor, *scaled)


@dataclass(frozen=True, slots=True)
class BallRatings:
    """Mx is roll, My pitch and Mz yaw."""

    c_n: float
    c0_n: float
    mx_nm: float | None
    my_nm: float | None
    mz_nm: float | None
