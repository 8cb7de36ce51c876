"""The mounting errors that a pair of rails absorbs."""

import math


def sideways_angle_deg(float_mm: float, rail_length_mm: float) -> float:
    """How far out of parallel two rails may run when one slider floats."""
    return math.degrees(math.atan(float_mm / rail_length_mm))


def height_offset_mm(rail_spacing_mm: float, twist_deg: float) -> float:
    """How much higher one rail may sit than the other."""
    return rail_spacing_mm * math.tan(math.radians(twist_deg))
