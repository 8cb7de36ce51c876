"""The names of a product's parts and choices."""

from calculations.text import Text

GROUP_LABELS = {
    "preload": Text("Preload"),
    "seal": Text("Seal"),
    "treatment": Text("Treatment"),
    "arrangement": Text("Arrangement"),
    "hand": Text("Roller layout"),
    "accuracy": Text("Accuracy class"),
    "rails": Text("Number of rails"),
    "cover": Text("Hole covers"),
    "wipers": Text("Wipers"),
}
LABELS = {
    "accessory": Text("Accessory"),
    "rail": Text("Rail"),
    "series": Text("Series"),
    "size": Text("Size"),
    "holes": Text("Fixing holes"),
    "length_mm": Text("Length"),
    "end_mm": Text("First end distance"),
    "pieces_mm": Text("Pieces"),
    "sliders_per_rail": Text("Sliders"),
    "slider": Text("Slider"),
    "variant": Text("Variant"),
    "special": Text("Special"),
    **GROUP_LABELS,
}
HOLE_LABELS = {
    "C": Text("Counterbored holes"),
    "V": Text("Countersunk holes"),
    "top": Text("Screwed from above"),
    "bottom": Text("Screwed from below"),
}
SHAPE_LABELS = {
    "flanged": Text("Flanged block"),
    "square": Text("Square block"),
    "miniature": Text("Miniature block"),
}
BUILD_LABELS = {"short": Text("short"), "standard": Text("standard length"), "long": Text("long")}
MOUNTING_LABELS = {
    "face": Text("Screwed to the face"),
    "edge": Text("Screwed to the edge"),
    "top": Text("Screwed from above"),
    "bottom": Text("Screwed from below"),
    "both": Text("Screwed from either side"),
}
LOAD_LABELS = {
    "radial_n": Text("Radial load"),
    "axial_n": Text("Axial load"),
    "lateral_n": Text("Lateral load"),
    "mx_nm": Text("Moment Mx"),
    "my_nm": Text("Moment My"),
    "mz_nm": Text("Moment Mz"),
}
