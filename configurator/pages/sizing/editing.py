"""What the sizing page does to its entries before they are read."""

from configurator.pages.sizing.forms import GRAVITY_FIELDS
from configurator.pages.sizing.load_rows import edit_rows
from configurator.pages.sizing.presets import PRESETS
from configurator.web.entries import Entries
from configurator.web.measures import metric_readings
from configurator.web.numbers import readings

_EXAMPLE = {
    "mass1_kg": 100,
    "stroke_mm": 1500,
    "speed_m_s": 1,
    "acceleration_m_s2": 2,
    "rail_spacing_mm": 500,
    "slider_spacing_mm": 400,
}
EXAMPLE_FIELDS = ("mass1_kg", "stroke_mm")
_EXAMPLE_LIFE_KM = 10_000
_EXAMPLE_BLOCK = {"c_n": 20_000, "c0_n": 35_000}


def apply_edits(entries: Entries) -> None:
    typed = entries.typed
    if "masses" not in entries:
        _suppose_example(entries)
    if typed.get("view") == "custom":
        for name, value in _EXAMPLE_BLOCK.items():
            entries.suppose(name, value)
    for name in ("rail_spacing_mm", "slider_spacing_mm"):
        entries.suppose(name, _EXAMPLE[name])
    if typed.get("was") in PRESETS and typed.get("machine") in PRESETS:
        _change_machine(typed, typed["was"], typed["machine"])
    edit_rows(entries)


def _suppose_example(entries: Entries) -> None:
    """So that the first screen already shows results, which it calls an example's."""
    if missing := [name for name in EXAMPLE_FIELDS if name not in entries]:
        untouched = " ".join(f"{name}:{_EXAMPLE[name]}" for name in missing)
        entries.typed |= {"example": "yes", "untouched": untouched}
    for name, value in _EXAMPLE.items():
        entries.suppose(name, value)
    if not any(name in entries for name in ("life_h", "life_years")):
        entries.suppose("life_km", _EXAMPLE_LIFE_KM)


def _change_machine(typed: dict[str, str], before: str, after: str) -> None:
    """A new picture brings its own rails and gravity, but a mass that the user placed stays."""
    if before == after:
        return
    typed |= PRESETS[after].layout_fields | dict.fromkeys(GRAVITY_FIELDS, "")
    usual = PRESETS[before].offset_fields
    unmoved = all(
        metric_readings(typed.get(name) or "0", "mm") == readings(usual[name]) for name in usual
    )
    if unmoved and typed.get("mass1_kg"):
        typed |= PRESETS[after].offset_fields
