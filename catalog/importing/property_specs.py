"""The specs that are shown to a designer, and that no calculation reads."""

from catalog.importing.spec_shapes import FIGURE, TEXT, Shape

_ANY = {
    "peak_temperature_c": FIGURE,
    "rail_steel": TEXT,
    "least_hardness_hrc": FIGURE,
    "most_hardness_hrc": FIGURE,
    "hardened_depth_mm": FIGURE,
    "raceway_roughness_um": FIGURE,
}
ROLLER = _ANY | {
    "peak_without_wipers_c": FIGURE,
    "stripped_temperature_c": FIGURE,
    "roller_steel": TEXT,
    "stainless_roller_steel": TEXT,
    "roller_grease_from_c": Shape(value="signed"),
    "roller_grease_to_c": FIGURE,
    "assembly_tolerance_mm": Shape("profile", value="text"),
    "deflection_cut_percent": Shape("preload"),
    "seat_bore_mm": FIGURE,
    "seat_tolerance_mm": TEXT,
    "seat_depth_mm": FIGURE,
    "seat_radius_mm": FIGURE,
    "seat_offset_mm": FIGURE,
    "concentric_rollers": FIGURE,
}
BALL = _ANY | {
    "cap_diameter_mm": FIGURE,
    "cap_height_mm": FIGURE,
    "least_play_um": Shape("preload"),
    "most_play_um": Shape("preload"),
}
