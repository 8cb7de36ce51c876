"""What the sizing page does to its entries before they are read."""

import math

from configurator.pages.sizing.forms import GRAVITY_FIELDS, HOURS_IN_A_YEAR, MINUTES_IN_A_DAY
from configurator.pages.sizing.load_rows import edit_rows
from configurator.pages.sizing.presets import PRESETS, Preset
from configurator.pages.sizing.questions import take_surroundings
from configurator.web.entries import Entries
from configurator.web.measures import metric_readings
from configurator.web.numbers import readings, spell

EXAMPLE_FIELDS = ("mass1_kg", "stroke_mm")
_EXAMPLE_BLOCK = {"c_n": 20_000, "c0_n": 35_000}
_OF_THE_DUTY = ("life_km", "life_h", "life_years", "cycles_per_min", "cycles_per_day")
_UNITS = {"kg": "kg", "mm": "mm", "s": "m_s"}
_PLAIN_ANSWERS = {"frame": "machined", "job": "handling"}


def apply_edits(entries: Entries) -> None:
    typed = entries.typed
    preset = PRESETS.get(typed.get("machine", ""), PRESETS["table"])
    take_surroundings(entries)
    if "masses" not in entries:
        _suppose_example(entries, preset)
    if typed.get("view") == "custom":
        for name, value in _EXAMPLE_BLOCK.items():
            entries.suppose(name, value)
    for name in ("rail_spacing_mm", "slider_spacing_mm"):
        typed.setdefault(name, preset.typical[name])
    if typed.get("was") in PRESETS and typed.get("machine") in PRESETS:
        _change_machine(typed, PRESETS[typed["was"]], preset)
    if preset.openings_a_day:
        _count_by_the_day(typed)
    edit_rows(entries)


def _suppose_example(entries: Entries, preset: Preset) -> None:
    """So that the first screen already shows results, which it calls an example's."""
    if missing := [name for name in EXAMPLE_FIELDS if name not in entries]:
        untouched = " ".join(f"{name}:{preset.typical[name]}" for name in missing)
        entries.typed |= {"example": "yes", "untouched": untouched}
    has_duty = any(name in entries for name in _OF_THE_DUTY)
    for name, value in preset.typical.items():
        if not (has_duty and name in _OF_THE_DUTY):
            entries.typed.setdefault(name, value)


def _change_machine(typed: dict[str, str], before: Preset, after: Preset) -> None:
    """A new picture brings its own rails, gravity and figures, but what the user gave stays."""
    if typed.get("frame", before.frame) != before.frame:
        typed["own_frame"] = "yes"
    if before is after:
        return
    typed |= after.layout_fields | dict.fromkeys(GRAVITY_FIELDS, "")
    usual = before.offset_fields
    if all(_holds(typed, n, usual[n], "0") for n in usual) and typed.get("mass1_kg"):
        typed |= after.offset_fields
    old, new = (_PLAIN_ANSWERS | preset.typical for preset in (before, after))
    untouched = dict(pair.partition(":")[::2] for pair in typed.get("untouched", "").split())
    has_duty = not all(_holds(typed, name, old.get(name, "")) for name in _OF_THE_DUTY)
    for name in old.keys() | new.keys():
        is_own = name in EXAMPLE_FIELDS and name not in untouched
        is_own |= has_duty and name in _OF_THE_DUTY
        is_own |= name == "frame" and "own_frame" in typed
        if not is_own and _holds(typed, name, old.get(name, ""), _PLAIN_ANSWERS.get(name, "")):
            typed.pop(name, None)
            typed |= {name: new[name]} if name in new else {}
            untouched |= {name: new[name]} if name in untouched else {}
    typed["untouched"] = " ".join(f"{name}:{value}" for name, value in untouched.items())


def _holds(typed: dict[str, str], name: str, usual: str, empty: str = "") -> bool:
    """A figure that is shown in inches comes back rounded."""
    value = typed.get(name) or empty
    unit = _UNITS.get(name.rpartition("_")[2], "")
    pairs = zip(metric_readings(value, unit), readings(usual), strict=False)
    return value == usual or any(math.isclose(a, b, rel_tol=0.002) for a, b in pairs)


def _count_by_the_day(typed: dict[str, str]) -> None:
    """Links to reports give a door's openings as cycles a minute, all the year round."""
    cycles = readings(typed.get("cycles_per_min", ""))
    if len(cycles) == 1 and typed.get("hours_per_year") == str(HOURS_IN_A_YEAR):
        del typed["cycles_per_min"], typed["hours_per_year"]
        typed["cycles_per_day"] = spell(round(cycles[0] * MINUTES_IN_A_DAY, 4))
