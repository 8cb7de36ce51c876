"""The specs that the calculations know, and the key, bound and value that each takes."""

from dataclasses import dataclass
from typing import Literal

CONDITIONS = ("smooth", "normal", "harsh")
MATERIALS = ("steel", "cast-iron", "aluminium")

Key = Literal["", "condition", "count", "preload", "accuracy", "profile", "material"]


@dataclass(frozen=True)
class Shape:
    key: Key = ""
    bound: bool = False
    value: Literal["positive", "not negative", "signed", "text"] = "positive"


_FIGURE, _MAYBE_ZERO, _TEXT = Shape(), Shape(value="not negative"), Shape(value="text")

_ANY = {
    "basis_km": _FIGURE,
    "service": Shape("condition"),
    "static_safety": Shape("condition"),
    "service_from_speed": Shape(bound=True),
    "service_above_speed": Shape(bound=True),
    "contact": Shape("count"),
    "max_speed_m_s": _FIGURE,
    "max_acceleration_m_s2": _FIGURE,
    "min_temperature_c": Shape(value="signed"),
    "max_temperature_c": Shape(value="signed"),
    "friction": _FIGURE,
    "relube_km": _FIGURE,
    "relube_months": _FIGURE,
    "relube_cycles": _FIGURE,
    "lubricant": _TEXT,
    "seal_level": _MAYBE_ZERO,
}
_ROLLER = {
    "wiper_friction_divisor": _FIGURE,
    "seal_friction_divisor": _FIGURE,
    "seal_friction": _MAYBE_ZERO,
    "float_in_mm": _MAYBE_ZERO,
    "float_out_mm": _MAYBE_ZERO,
    "float_nominal_mm": _FIGURE,
    "rotation_deg": _FIGURE,
    "rotated_float_mm": _FIGURE,
    "rotated_nominal_mm": _FIGURE,
    "load_formula": _FIGURE,
    "safety_formula": _FIGURE,
    "describes_variants": _FIGURE,
    "twist_mrad": _FIGURE,
    "twist_deg": _FIGURE,
    "offset_rating_factor": _FIGURE,
    "roller_torque_nm": _FIGURE,
    "chamfer_mm": _MAYBE_ZERO,
    "parallelism_tolerance_mm": Shape("preload"),
    "preload_interference_mm": Shape("preload", value="not negative"),
    "system_height_mm": Shape("profile"),
    "stainless_seal": _TEXT,
}
_BALL = {
    "static_safety_machine_tool": Shape("condition"),
    "static_divided_by_service": Shape("condition"),
    "full_rating_temperature_c": _FIGURE,
    "seal_drag_kgf": _MAYBE_ZERO,
    "oil_cm3": _FIGURE,
    "rates_custom_blocks": _FIGURE,
    "environments": _TEXT,
    "shoulder_rail_mm": _FIGURE,
    "shoulder_block_mm": _FIGURE,
    "corner_radius_mm": _FIGURE,
    "rail_torque_kgfcm": _FIGURE,
    "rail_torque_nm": Shape("material"),
    "parallelism_tolerance_um": Shape("preload"),
    "level_tolerance_um": Shape("preload"),
    "height_tolerance_mm": Shape("accuracy", value="text"),
    "width_tolerance_mm": Shape("accuracy", value="text"),
    "height_difference_mm": Shape("accuracy"),
    "width_difference_mm": Shape("accuracy"),
    "running_parallelism_um": Shape("accuracy", bound=True),
}

SPECS = {"roller": _ANY | _ROLLER, "ball": _ANY | _BALL}
TEXT_SPECS = {name for name, shape in (_ANY | _ROLLER | _BALL).items() if shape.value == "text"}
REQUIRED = [
    ("basis_km", ""),
    *((name, key) for name in ("service", "static_safety") for key in CONDITIONS),
]
