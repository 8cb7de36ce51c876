"""The force that moves a slider along its rail."""

import math
from dataclasses import dataclass

# The value that the roller makers' friction formula is written with.
GRAVITY_M_S2 = 9.81
# Their coefficients hold from this share of the static radial rating upward.
LEAST_LOAD_SHARE = 0.1


@dataclass(frozen=True, slots=True)
class RollerFriction:
    """The seals have either a fixed coefficient or, like the wipers, a divisor."""

    rollers: float
    wiper_divisor: float
    seal_divisor: float | None = None
    seal: float = 0.0

    def coefficients(self, mass_kg: float) -> tuple[float, float, float]:
        """μ, μw and μs under a radial load of this mass.

        μw and μs are ln(m) / (divisor · m), with m in grams and above 1; none has a unit. Rollon,
        Compact Rail, Tab. 22 and 61.
        """
        grams = mass_kg * 1000
        if grams <= 1:
            raise ValueError("The friction formula needs a load above one gram.")
        drag = math.log(grams) / grams
        seal = drag / self.seal_divisor if self.seal_divisor else self.seal
        return self.rollers, drag / self.wiper_divisor, seal

    def force_n(self, radial_n: float) -> float:
        """F = (μ + μw + μs) · m · g in N for one slider, whose radial load in N is m · g.

        Both are magnitudes, and F opposes the motion. Rollon, Compact Rail, Fig. 52 and 139.
        """
        return sum(self.coefficients(radial_n / GRAVITY_M_S2)) * radial_n


def ball_friction_n(coefficient: float, load_n: float, seal_drag_n: float) -> float:
    """F = μ · P + f in N, from the load P and the seals' drag f in N.

    All are magnitudes, and F opposes the motion. SEFRA, Monoguide, "Resistenza per attrito"; NITEK,
    Guide lineari, section 4.
    """
    return coefficient * load_n + seal_drag_n
