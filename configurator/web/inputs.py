"""Every number that a person or program may enter, with its unit and range."""

from dataclasses import dataclass

from calculations.text import Text
from catalog.configuration import LONGEST_RAIL_MM, MOST_SLIDERS
from catalog.factors import FACTOR_LABELS
from catalog.labels import LABELS, LOAD_LABELS
from catalog.spares.measuring import MEASURES


@dataclass(frozen=True, slots=True)
class NumberInput:
    label: Text
    unit: str
    low: float
    high: float
    help: Text | None = None
    whole: bool = False

    @property
    def range_message(self) -> Text:
        template = "{value:" + self.unit + "}"
        low, high = (Text(template, value=value) for value in (self.low, self.high))
        return Text("Enter a value from {low} to {high}.", low=low, high=high)


def _load(name: str, unit: str, help_text: Text) -> NumberInput:
    return NumberInput(LOAD_LABELS[name], unit, -1e7, 1e7, help_text)


_IN_TOTAL = Text("in total: ±{half:mm} is {whole:bare_mm}", half=2, whole=4)
INPUTS = {
    "length_mm": NumberInput(Text("Rail length"), "mm", 1, LONGEST_RAIL_MM, whole=True),
    "end_mm": NumberInput(
        LABELS["end_mm"], "mm", 0.1, 1000, Text("From the rail's end to its first hole's centre.")
    ),
    "sliders_per_rail": NumberInput(Text("Sliders on each rail"), "", 1, MOST_SLIDERS, whole=True),
    "stroke_mm": NumberInput(
        Text("Stroke"), "mm", 0.1, 100_000, Text("The travel in one direction.")
    ),
    "slider_spacing_mm": NumberInput(
        Text("Slider spacing"), "mm", 1, 100_000, Text("Centre to centre, along the rail.")
    ),
    "rail_spacing_mm": NumberInput(
        Text("Rail spacing"), "mm", 1, 100_000, Text("Centre to centre, across the rails.")
    ),
    "radial_n": _load("radial_n", "N", Text("In the slider's strong direction.")),
    "axial_n": _load("axial_n", "N", Text("Pulling the slider out of the rail, or pushing it in.")),
    "lateral_n": _load("lateral_n", "N", Text("Sideways, across the rail.")),
    "mx_nm": _load("mx_nm", "Nm", Text("Rolls the slider about the rail.")),
    "my_nm": _load(
        "my_nm",
        "Nm",
        Text("Pitch of a ball block; on a roller slider, it lifts one end out of the rail."),
    ),
    "mz_nm": _load(
        "mz_nm",
        "Nm",
        Text("Yaw of a ball block; on a roller slider, it turns about the rollers' axis."),
    ),
    "cycles_per_min": NumberInput(
        Text("Cycles per minute"), "", 1e-5, 10_000, Text("One cycle is out and back.")
    ),
    "cycles_per_day": NumberInput(Text("Openings a day"), "", 0.1, 100_000),
    "speed_m_s": NumberInput(Text("Speed"), "m_s", 1e-4, 100),
    "acceleration_m_s2": NumberInput(Text("Acceleration"), "m_s2", 1e-3, 1000),
    "temperature_c": NumberInput(Text("Temperature"), "degC", -273, 1000),
    "life_km": NumberInput(Text("Life required"), "km", 1e-3, 1e9),
    "life_h": NumberInput(Text("Life required in hours"), "h", 1e-3, 1e9),
    "life_years": NumberInput(Text("Life required in years"), "", 0.01, 200),
    "hours_per_year": NumberInput(
        Text("Running hours a year"), "h", 1, 8784, Text("One shift is about 2,000 h a year.")
    ),
    "static_safety": NumberInput(
        Text("Static safety required"), "", 1, 1000, Text("Empty: the maker's table.")
    ),
    "service_factor": NumberInput(FACTOR_LABELS["service"], "", 1, 20),
    "contact_factor": NumberInput(FACTOR_LABELS["contact"], "", 0.01, 1),
    "stroke_factor": NumberInput(FACTOR_LABELS["stroke"], "", 0.01, 1),
    "temperature_factor": NumberInput(FACTOR_LABELS["temperature"], "", 0.01, 1),
    "sideways_mm": NumberInput(
        Text("Out of parallel"),
        "mm",
        0,
        1000,
        Text("How much the rails' distance varies, {total}.", total=_IN_TOTAL),
    ),
    "height_offset_mm": NumberInput(
        Text("Height offset"),
        "mm",
        0,
        1000,
        Text("How much higher one rail sits."),
    ),
    "axis_rails": NumberInput(Text("Rails"), "", 1, 2, whole=True),
    "axis_sliders": NumberInput(Text("Sliders on each rail"), "", 1, 4, whole=True),
    "any_spacing_mm": NumberInput(Text("Spacing"), "mm", 0, 100_000),
    "mass_kg": NumberInput(Text("Mass"), "kg", 0, 1e6),
    "force_n": NumberInput(Text("Force"), "N", -1e7, 1e7),
    "offset_mm": NumberInput(Text("Position"), "mm", -100_000, 100_000),
    "moment_nm": NumberInput(Text("Moment"), "Nm", -1e7, 1e7),
    "by_mm": NumberInput(Text("Distance"), "mm", -100_000, 100_000),
    "travel_mm": NumberInput(Text("Travel in one cycle"), "mm", 0.001, 1e11),
    "dwell_s": NumberInput(Text("Dwell"), "s", 0, 100_000),
    "repeat": NumberInput(Text("Times"), "", 1, 10_000, whole=True),
    "emergency_stop_m_s2": NumberInput(
        Text("Emergency stop"), "m_s2", 1e-3, 1000, Text("How hard it brakes then.")
    ),
    "overtravel_mm": NumberInput(
        Text("Overtravel at each end"),
        "mm",
        0,
        10_000,
        Text("It lengthens the rail, and not the stroke."),
    ),
    "deflection_mm": NumberInput(Text("Deflection allowed"), "mm", 1e-4, 1000),
    "radial_n_um": NumberInput(Text("Radial stiffness"), "N_um", 0.01, 1e6),
    "lateral_n_um": NumberInput(Text("Lateral stiffness"), "N_um", 0.01, 1e6),
    "direction": NumberInput(Text("Direction"), "", -1e6, 1e6),
    "deceleration_m_s2": NumberInput(
        Text("Braking"), "m_s2", 1e-3, 1000, Text("Empty: the same as the acceleration.")
    ),
    "max_height_mm": NumberInput(
        Text("Height limit"), "mm", 1, 10_000, Text("Of rail and slider together, along z.")
    ),
    "c_n": NumberInput(Text("Dynamic rating C"), "N", 1, 1e8),
    "c0_n": NumberInput(Text("Static rating C0"), "N", 1, 1e8),
    "basis_km": NumberInput(
        Text("Basis of C"), "km", 1, 1000, Text("50 or 100 km, as its catalogue says.")
    ),
    "moment_rating_nm": NumberInput(Text("Moment rating"), "Nm", 0.001, 1e7),
    "block_length_mm": NumberInput(Text("Block length"), "mm", 1, 10_000),
    "load_percent": NumberInput(Text("Share of the peak load"), "percent", 0, 100),
    "distance_mm": NumberInput(Text("Distance"), "mm", 0.001, 1e6),
}

NEEDS_CYCLES = Text("A life in hours or years needs the cycles per minute. Enter them too.")
NEEDS_RAIL_SPACING = Text("A height offset needs the distance between the rails. Enter it too.")
NEEDS_GRAVITY = Text("Gravity needs a direction, such as [0, 0, -1] for a level table.")
MOST_LOADS = 20
MOST_LOAD_CASES = 10
MOST_MOVES = 50
LONGEST_NAME = 40

MEASURE_INPUTS = {
    name: NumberInput(each.label, each.unit, 0, 1000 if each.unit else 12, each.help, not each.unit)
    for name, each in MEASURES.items()
}


def plain_name(typed: str) -> str:
    """On one line, and without the characters that do not print, as pasted text may have."""
    return " ".join("".join(c for c in typed if c.isprintable() or c.isspace()).split())
