"""How a guide is used, and what is asked of it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calculations.axis import Mounting
from calculations.motion import Cycle

Conditions = Literal["smooth", "normal", "harsh"]
Environment = Literal["indoor", "outdoor", "corrosive"]

# Life at a reliability in per cent, as a share of the nominal life (ISO 281).
RELIABILITY_FACTORS = {90: 1.0, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}


class Loads(NamedTuple):
    """The loads on one slider. `side_n` is axial on a roller slider and lateral on a ball block.

    Forces are in N and moments in N·m. Mx is roll. A ball block's My is pitch and its Mz yaw; a
    roller slider's My turns about its radial direction and its Mz about its roller axis. Only
    magnitudes are rated, except that the radial sign tells a roller slider's weak side.
    """

    radial_n: float = 0.0
    side_n: float = 0.0
    mx_nm: float = 0.0
    my_nm: float = 0.0
    mz_nm: float = 0.0


@dataclass(frozen=True, slots=True)
class OwnFactors:
    """Factors that the user gives in place of the tables'."""

    service: float | None = None
    contact: float | None = None
    stroke: float | None = None
    temperature: float | None = None


@dataclass(frozen=True, slots=True)
class Required:
    life_km: float | None = None
    life_h: float | None = None
    life_years: float | None = None
    hours_per_year: float = 2000.0
    static_safety: float | None = None
    reliability_percent: int = 90

    @property
    def hours(self) -> float | None:
        """The longer of the hours asked for and years · hours a year."""
        from_years = self.life_years * self.hours_per_year if self.life_years else None
        return max(self.life_h or 0, from_years or 0) or None


@dataclass(frozen=True, slots=True)
class Misalignment:
    """How far two rails are out of parallel (sideways) and out of level (height), each in total.

    `mountings` has one entry for each rail. Without them, roller rails stand on their side.
    """

    sideways_mm: float = 0.0
    height_mm: float = 0.0
    rail_spacing_mm: float | None = None
    mountings: tuple[Mounting, ...] = ()


@dataclass(frozen=True, slots=True)
class Duty:
    """A cycle is one stroke out and one back, unless `cycle` lists its moves.

    `stroke_mm` then lies between its extreme positions. `overtravel_mm` is at each end.
    """

    stroke_mm: float
    cycles_per_min: float | None = None
    speed_m_s: float | None = None
    acceleration_m_s2: float | None = None
    temperature_c: float | None = None
    conditions: Conditions = "normal"
    environment: Environment = "indoor"
    machine_tool: bool = False
    vertical: bool = False
    factors: OwnFactors = field(default_factory=OwnFactors)
    required: Required = field(default_factory=Required)
    misalignment: Misalignment = field(default_factory=Misalignment)
    cycle: Cycle | None = None
    overtravel_mm: float | None = None
    emergency_stop_m_s2: float | None = None

    @property
    def travel_mm(self) -> float:
        """In one cycle."""
        return self.cycle.travel_mm if self.cycle else 2 * self.stroke_mm

    @property
    def swept_mm(self) -> float:
        """What the rail must leave room for."""
        return self.stroke_mm + 2 * (self.overtravel_mm or 0)

    @property
    def longest_stroke_mm(self) -> float:
        return max(self.cycle.strokes_mm) if self.cycle else self.stroke_mm

    def cycles_in(self, life_km: float) -> float:
        return life_km * 1e6 / self.travel_mm

    def hours_in(self, life_km: float) -> float | None:
        """`life.life_h`, on the travel of a whole cycle. None without a cycle rate."""
        return self.cycles_in(life_km) / (self.cycles_per_min * 60) if self.cycles_per_min else None

    @property
    def mean_speed_m_s(self) -> float | None:
        """s · n / 60, unsigned, for n cycles a minute, each of which travels s metres."""
        if self.cycles_per_min is None:
            return None
        return self.travel_mm / 1000 * self.cycles_per_min / 60

    @property
    def top_speed_m_s(self) -> float | None:
        """The stated speed, or the least that the cycle rate implies if that is higher."""
        return max(self.speed_m_s or 0, self.mean_speed_m_s or 0) or None

    @property
    def implied_acceleration_m_s2(self) -> float | None:
        """The least that makes the cycle rate: speeding up for half the stroke, then braking.

        4 · s / t² in m/s², unsigned, with the stroke s in m and its time t = 30 / n seconds. This
        is kinematics, and no maker's rule. A list of moves states its own.
        """
        if self.cycles_per_min is None or self.cycle:
            return None
        return round(4 * self.stroke_mm / 1000 / (30 / self.cycles_per_min) ** 2, 12)

    @property
    def top_acceleration_m_s2(self) -> float | None:
        return max(self.acceleration_m_s2 or 0, self.implied_acceleration_m_s2 or 0) or None

    @property
    def required_km(self) -> float | None:
        """The nominal life that meets every requirement at the reliability asked for.

        Hours become km at the mean speed, which is `life.life_h` reversed. The life is then divided
        by the reliability factor a1 of ISO 281; the makers rate for 90 % only.
        """
        hours_km = (self.required.hours or 0) * 3.6 * (self.mean_speed_m_s or 0)
        life_km = max(self.required.life_km or 0, hours_km)
        return life_km / RELIABILITY_FACTORS[self.required.reliability_percent] or None
