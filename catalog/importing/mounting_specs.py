"""The specs that mounting and upkeep rest on. docs/installation.md explains them."""

from catalog.importing.spec_shapes import FIGURE, MAYBE_ZERO, TEXT, Shape

# What a maker may ask of the fitter. The installation sheet has the words for each.
INSTRUCTIONS = {
    "roller": (
        *("mount-rail", "mount-parallel", "mount-floating", "align-joints", "carriage-torque"),
        *("support-flank", "one-way", "marked-rollers", "own-screws"),
        *("leaves-rail", "seal-gap"),
        *("flat-key", "hex-keys", "key-supplied", "wipers-off", "prop-slider"),
        *("sticker", "watch-rollers"),
        *("keep-film", "oil-felts", "renew-wipers", "oil-kit", "by-hand"),
    ),
    "ball": (
        *("mount-rail", "degrease", "clamp-rail", "no-shoulder", "side-clamping"),
        *(
            "fit-caps",
            "parallelism-graph",
            "diagonal",
            "check-running",
            "handling",
            "one-lubricant",
            "oil-orientation",
        ),
    ),
}
# What a correction may be about, so that a sheet prints only those that concern its kit.
TOPICS = (
    *("screws", "countersunk", "counterbored", "seat"),
    *("holes", "rollers", "float", "tilt", "lubrication"),
)

_ANY = {"instruction": Shape("instruction"), "doubt": Shape("topic", value="text")}
ROLLER = _ANY | {
    "roller_torque_nm": FIGURE,
    "chamfer_mm": MAYBE_ZERO,
    "preload_interference_mm": Shape("preload", value="not negative"),
    "screw_class": TEXT,
    "carriage_screw_class": TEXT,
    "screw_drive": TEXT,
    "screw_thread_mm": FIGURE,
    "screw_play_mm": Shape("profile"),
    "support_a_mm": FIGURE,
    "support_b_mm": FIGURE,
    "deviation_alike_mm": FIGURE,
    "deviation_opposed_mm": FIGURE,
    "deviation_side_mm": FIGURE,
    "deviation_rollers": FIGURE,
    "insertion_min_n": FIGURE,
    "insertion_max_n": FIGURE,
    "thread_locker": TEXT,
    "external_preload_mm": FIGURE,
    "nipple_torque_min_nm": FIGURE,
    "nipple_torque_max_nm": FIGURE,
}
BALL = _ANY | {
    "oil_cm3": FIGURE,
    "shoulder_rail_mm": FIGURE,
    "shoulder_block_mm": FIGURE,
    "corner_radius_mm": FIGURE,
    "rail_torque_kgfcm": FIGURE,
    "rail_torque_nm": Shape("material"),
    "block_torque_kgfcm": Shape("thread"),
    "driven_caps": Shape("cover"),
    "greasing_lengths": FIGURE,
    "greasing_repeats": FIGURE,
    "oil_speed_m_s": Shape("preload"),
    "oil_feed_cm3_h": FIGURE,
    "oil_width_divisor": FIGURE,
    "sooner_below_lengths": FIGURE,
    "both_ends_below_lengths": FIGURE,
    "travel_below_lengths": FIGURE,
    "travel_lengths": FIGURE,
}
