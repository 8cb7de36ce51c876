"""The specs that mounting and upkeep rest on."""

from catalog.importing.spec_shapes import FIGURE, MAYBE_ZERO, Shape

ROLLER = {
    "roller_torque_nm": FIGURE,
    "chamfer_mm": MAYBE_ZERO,
    "preload_interference_mm": Shape("preload", value="not negative"),
}
BALL = {
    "oil_cm3": FIGURE,
    "shoulder_rail_mm": FIGURE,
    "shoulder_block_mm": FIGURE,
    "corner_radius_mm": FIGURE,
    "rail_torque_kgfcm": FIGURE,
    "rail_torque_nm": Shape("material"),
}
