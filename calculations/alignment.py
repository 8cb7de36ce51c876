"""The mounting errors that a pair of rails absorbs."""

import math


def sideways_angle_deg(float_mm: float, rail_length_mm: float) -> float:
    """How far out of parallel two rails may run when one slider floats.

    α = arctan(S / L), in degrees, from the whole float S = S1 + S2 and the rail's length L, both in
    mm. All are magnitudes. Rollon, Compact Rail, Fig. 43 and 128.
    """
    return math.degrees(math.atan(float_mm / rail_length_mm))


def height_offset_mm(rail_spacing_mm: float, twist_deg: float) -> float:
    """How much higher one rail may sit than the other.

    b = a · tan α, in mm either way, for rails a mm apart and α in degrees. This is geometry;
    Rollon, Compact Rail, gives α in Tab. 32 and 70, and for a pair that tilts in Tab. 18 and 56.
    """
    return rail_spacing_mm * math.tan(math.radians(twist_deg))
