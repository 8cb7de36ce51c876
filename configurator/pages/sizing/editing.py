"""What the sizing page does to its entries before they are read."""

from catalog.custom_block import CustomBlock
from configurator.engine.design.model import HOURS_IN_A_YEAR
from configurator.pages.reports.examples import note_supposed
from configurator.pages.sizing.forms import (
    GRAVITY_FIELDS,
    example_fields,
    follow_typical,
    read_design,
)
from configurator.pages.sizing.load_rows import edit_rows, row_count
from configurator.pages.sizing.move_rows import edit_moves
from configurator.pages.sizing.pictures import (
    bring_picture,
    follow_the_entries,
    follow_the_machine,
    leave_picture,
)
from configurator.pages.sizing.presets import PRESETS, Preset
from configurator.pages.sizing.questions import assumes_nothing, take_surroundings
from configurator.pages.sizing.rows import MOVES
from configurator.web.entries import Entries
from configurator.web.numbers import readings, spell

_EXAMPLE_BLOCK = {"c_n": 20_000, "c0_n": 35_000}
_PLAIN_ANSWERS = {"frame": "machined", "job": "handling"}
_MINUTES_IN_A_DAY = 1440


def apply_edits(entries: Entries) -> None:
    typed = entries.typed
    preset = PRESETS.get(typed.get("machine", ""), PRESETS["table"])
    take_surroundings(entries)
    follow_typical(entries)
    has_changed = typed.get("was") in PRESETS.keys() - {typed.get("machine") or "table"}
    is_first_visit, placed = "masses" not in typed, _placed_by_the_user(entries, preset)
    if has_changed:
        _change_picture(entries, preset)
    if typed.get("drop") == "mass1":
        placed = list(preset.offset_fields)
        for name in ("mass1_kg", *placed):
            _withdraw(entries, name)
    typed.setdefault("masses", "1")
    is_sent, machine = "was" in typed, typed.get("machine", "")
    _edit_moves(entries)
    edit_rows(entries)
    if row_count(entries, "mass"):
        typed |= {name: "0" for name in placed if not typed.get(name)}
        _offer(entries, {"mass1_kg": preset.typical["mass1_kg"], **preset.offset_fields})
    _offer_figures(entries, preset)
    if is_first_visit or has_changed:
        bring_picture(entries, machine)
    if machine in PRESETS and (is_first_visit or is_sent) and not typed.get("project"):
        follow_the_entries(entries, machine)
    _answer(entries, preset.typical if is_first_visit or has_changed else {})
    if preset.openings_a_day:
        _count_by_the_day(typed)
    if typed.get("view") == "custom":
        for name, value in _EXAMPLE_BLOCK.items():
            entries.suppose(name, value)
    note_supposed(entries, example_fields(typed))
    follow_the_machine(entries)


def is_example_block(guide: object) -> bool:
    """Whether it is the one that the tab for any ball block opens with."""
    return guide == CustomBlock(_EXAMPLE_BLOCK["c_n"], _EXAMPLE_BLOCK["c0_n"])


def _change_picture(entries: Entries, preset: Preset) -> None:
    typed = entries.typed
    rails, before = typed.get("axis_rails"), PRESETS[typed["was"]].layout_fields["axis_rails"]
    typed |= preset.layout_fields | dict.fromkeys(GRAVITY_FIELDS, "")
    if rails and rails != before:
        typed["axis_rails"] = rails  # The user's own choice.
    staying = leave_picture(entries)
    for name in entries.typical.keys() - staying:
        _withdraw(entries, name)


def _offer_figures(entries: Entries, preset: Preset) -> None:
    names = ["rail_spacing_mm", "slider_spacing_mm"]
    for name in ("stroke_mm", "speed_m_s"):
        if MOVES.count(entries):
            _withdraw(entries, name)
        else:
            names.append(name)
    _offer(entries, {name: preset.typical[name] for name in names})


def _edit_moves(entries: Entries) -> None:
    typed = entries.typed
    if typed.get("moves") == "close":  # The quick fix of a cycle that is open.
        typed |= {"moves": "", "add": "move"}
    if typed.get("add") == "move" or typed.get("drop", "").startswith("move"):
        edit_moves(entries, read_design(Entries(typed)).case.axis.cycle)


def _placed_by_the_user(entries: Entries, preset: Preset) -> list[str]:
    """In a link that counts its masses, a place that is left out is zero."""
    if "masses" not in entries:
        return []
    return [name for name in preset.offset_fields if name not in entries.typical]


def _offer(entries: Entries, figures: dict[str, str]) -> None:
    for name, value in figures.items():
        entries.fall_back(name, entries.typical.get(name, value))


def _withdraw(entries: Entries, name: str) -> None:
    entries.typical.pop(name, None)
    if name in entries.supposed:
        entries.supposed.remove(name)
        del entries.typed[name]


def _answer(entries: Entries, pictured: dict[str, str]) -> None:
    """The picture's frame and job, and its openings for as long as it is pushed by hand."""
    typed = entries.typed
    for name, plain in () if assumes_nothing(entries) else _PLAIN_ANSWERS.items():
        entries.fall_back(name, pictured.get(name, plain))
    if openings := pictured.get("cycles_per_day"):
        entries.fall_back("cycles_per_day", openings)
    is_outranked = typed.get("job") != "manual" or typed.get("cycles_per_min")
    if is_outranked and "cycles_per_day" in entries.supposed:
        entries.supposed.remove("cycles_per_day")
        del typed["cycles_per_day"]


def _count_by_the_day(typed: dict[str, str]) -> None:
    """Released links give a door's openings as cycles a minute, all the year round."""
    cycles = readings(typed.get("cycles_per_min", ""))
    is_released = "was" not in typed and "assume" not in typed and "dirt" not in typed
    if is_released and len(cycles) == 1 and typed.get("hours_per_year") == str(HOURS_IN_A_YEAR):
        del typed["cycles_per_min"], typed["hours_per_year"]
        typed["cycles_per_day"] = spell(round(cycles[0] * _MINUTES_IN_A_DAY, 4))
