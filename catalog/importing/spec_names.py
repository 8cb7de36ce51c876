"""The specs that the calculations know, and the key, bound and value that each takes."""

from catalog.importing import mounting_specs, property_specs
from catalog.importing.spec_shapes import FIGURE, MAYBE_ZERO, TEXT, Key, Shape

__all__ = ["CONDITIONS", "MATERIALS", "REQUIRED", "SPECS", "TEXT_SPECS", "Key", "Shape"]

CONDITIONS = ("smooth", "normal", "harsh")
MATERIALS = ("steel", "cast-iron", "aluminium")


_ANY = {
    "basis_km": FIGURE,
    "service": Shape("condition"),
    "static_safety": Shape("condition"),
    "service_from_speed": Shape(bound=True),
    "service_above_speed": Shape(bound=True),
    "contact": Shape("count"),
    "max_speed_m_s": FIGURE,
    "max_acceleration_m_s2": FIGURE,
    "min_temperature_c": Shape(value="signed"),
    "max_temperature_c": Shape(value="signed"),
    "friction": FIGURE,
    "relube_km": FIGURE,
    "relube_months": FIGURE,
    "relube_cycles": FIGURE,
    "lubricant": TEXT,
    "seal_level": MAYBE_ZERO,
}
_ROLLER = {
    "wiper_friction_divisor": FIGURE,
    "seal_friction_divisor": FIGURE,
    "seal_friction": MAYBE_ZERO,
    "float_in_mm": MAYBE_ZERO,
    "float_out_mm": MAYBE_ZERO,
    "float_nominal_mm": FIGURE,
    "rotation_deg": FIGURE,
    "rotated_float_mm": FIGURE,
    "rotated_nominal_mm": FIGURE,
    "load_formula": FIGURE,
    "safety_formula": FIGURE,
    "describes_variants": FIGURE,
    "twist_mrad": FIGURE,
    "twist_deg": FIGURE,
    "offset_rating_factor": FIGURE,
    "parallelism_tolerance_mm": Shape("preload"),
    "system_height_mm": Shape("profile"),
    "system_span_mm": Shape("profile"),
    "ground_seat": Shape("profile"),
    "stainless_seal": TEXT,
    "hole_offset_mm": Shape("profile", value="not negative"),
    "hole_offset_min_mm": Shape("rail", value="signed"),
    "hole_offset_max_mm": Shape("rail", value="signed"),
    "thread_depth_mm": FIGURE,
    "through_screw": TEXT,
}
_BALL = {
    "static_safety_machine_tool": Shape("condition"),
    "static_safety_at_rest": Shape("condition"),
    "stiffness_n_um": Shape("preload", bound=True),
    "longer_seals": TEXT,
    "static_divided_by_service": Shape("condition"),
    "full_rating_temperature_c": FIGURE,
    "seal_drag_kgf": MAYBE_ZERO,
    "rates_custom_blocks": FIGURE,
    "environments": TEXT,
    "parallelism_tolerance_um": Shape("preload"),
    "level_tolerance_um": Shape("preload"),
    "height_tolerance_mm": Shape("accuracy", value="text"),
    "width_tolerance_mm": Shape("accuracy", value="text"),
    "height_difference_mm": Shape("accuracy"),
    "width_difference_mm": Shape("accuracy"),
    "block_clearance_mm": FIGURE,
    "nipple": TEXT,
    "nipple_length_mm": FIGURE,
    "screw_from_below": TEXT,
    "rail_thread_depth_mm": FIGURE,
    "running_parallelism_um": Shape("accuracy", bound=True),
}

SPECS = {
    "roller": _ANY | _ROLLER | mounting_specs.ROLLER | property_specs.ROLLER,
    "ball": _ANY | _BALL | mounting_specs.BALL | property_specs.BALL,
}
TEXT_SPECS = {
    name for kind in SPECS.values() for name, shape in kind.items() if shape.value == "text"
}
REQUIRED = [
    ("basis_km", ""),
    *((name, key) for name in ("service", "static_safety") for key in CONDITIONS),
]
