"""Markings of our own lines that leave the model open, such as CSW28-100-2Z-T, NT43 or ULV43."""

import re
from dataclasses import replace

from calculations.notices import errors_in
from catalog.codes.reading import Checked
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import Configuration, Draft
from catalog.products import Rail, RollerRail, Slider
from catalog.rules import resolve
from catalog.rules.lengths import length_fault
from catalog.rules.sliders import crowding
from catalog.snapshot import Catalog, Line
from catalog.spares.rail_names import name_of_rail

_NAME = re.compile(r"(?P<letters>[A-Z]+)(?P<size>[0-9]{2}|[0-9](?![0-9]))(?P<rest>.*)")
_RAIL = re.compile(r"(?P<name>[A-Z]+-?[0-9]{1,2}T?)(?:[- X]*L?=?(?P<length>[0-9]{2,5})(?:MM)?)?")


def sliders_meant(checked: Checked) -> list[Configuration]:
    """For a code that is sound but for the end of its slider's name, or a letter of its series."""
    line, draft = checked.line, checked.draft
    if line is None or draft is None:
        return []
    if product := checked.configuration:
        hands = product.offered_options.get("hand", {}) if product.slider else {}
        if not hands or "hand" in product.options:
            return []
        return [replace(product, options={**product.options, "hand": h}) for h in hands.values()]
    typed = _NAME.fullmatch(squeeze(normalise(draft.slider)))
    if typed is None or draft.slider in line.slider_by_model:
        return []
    begun = [s for s in line.sliders if _begins(s, typed, exactly=True)]
    sliders = begun or [s for s in line.sliders if _begins(s, typed, exactly=False)]
    found = (resolve(line, replace(draft, slider=slider.model)).configuration for slider in sliders)
    return [product for product in found if product]


def _begins(slider: Slider, typed: re.Match[str], exactly: bool) -> bool:
    """A later generation adds a letter to its series, as NTE does to NT."""
    name = _NAME.fullmatch(squeeze(slider.model))
    if name is None or name["size"] != typed["size"]:
        return False
    # A classic name without its length is read with noughts in its place.
    rest = typed["rest"] if typed["rest"].strip("0AB") else ""
    letters = name["letters"] if exactly else name["letters"][:-1]
    return letters == typed["letters"] and name["rest"].startswith(rest)


def cut_otherwise(checked: Checked) -> list[Configuration]:
    """For a rail and its slider that are sound but for a length or count that no order can have."""
    line, draft, faults = checked.line, checked.draft, errors_in(checked.notices)
    if not (line and draft and faults and draft.kind == "assembly"):
        return []
    if any(f.rule != "slider-count" and f.field != "length_mm" for f in faults):
        return []
    alone = replace(draft, kind="slider", length_mm=None, pieces_mm=(), count=None)
    product = resolve(line, alone.without_option("arrangement")).configuration
    if product is None:
        return []
    return [replace(product, length_mm=draft.length_mm or None, count=draft.count or None)]


def rail_meant(catalog: Catalog, text: str, checked: Checked) -> list[Configuration]:
    """Every slider that runs on the rail, in each line that has a rail of this name."""
    draft = checked.draft
    if draft and draft.kind == "rail":
        code, size, length_mm = draft.rail, draft.rail_size, draft.length_mm
        rails = [(n, n.rail_by_code.get((code, size or 0))) for n in catalog.lines.values()]
    elif draft and checked.line and checked.line.kind == "ball" and draft.rail and not draft.slider:
        length_mm, line = draft.length_mm, checked.line
        rails = [(line, line.rail_by_code.get((draft.rail, draft.rail_size or 0)))]
    elif typed := _RAIL.fullmatch(normalise(text)):
        name, length_mm = squeeze(typed["name"]), int(typed["length"] or 0) or None
        rails = [(n, r) for n in catalog.lines.values() for r in n.rails if name_of_rail(r) == name]
    else:
        return []
    stated = {g: code for g, code in draft.options.items() if code} if draft else {}
    found = (
        _on_rail(line, rail, slider, length_mm, stated)
        for line, rail in rails
        for slider in line.sliders
        if rail and line.fits(rail, slider)
    )
    return [product for product in found if product]


def _on_rail(
    line: Line, rail: Rail, slider: Slider, length_mm: int | None, options: dict[str, str]
) -> Configuration | None:
    code = rail.code if isinstance(rail, RollerRail) else ""
    draft = Draft("slider", code, holes=rail.holes, slider=slider.model, options=options)
    if length_mm and crowding(slider, 1, length_mm):
        return None
    if length_mm and not length_fault(rail, length_mm):
        draft = replace(draft, kind="assembly", length_mm=length_mm, count=1)
    product = resolve(line, draft).configuration
    # The marking says nothing of how many sliders there are.
    return product and replace(product, rail=rail, length_mm=length_mm)
