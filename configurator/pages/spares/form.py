"""The spares page's fields."""

from collections.abc import Mapping

from calculations.text import Text
from catalog.snapshot import Catalog
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import Identified, identify
from catalog.spares.markings import LONGEST_TEXT
from catalog.spares.questions import name_of
from catalog.spares.remarks import END_NOT_MEASURED
from catalog.spares.replacements import Replacement
from configurator.engine.line_request import MOST_QUANTITY
from configurator.pages.reports.kit_links import read_pieces
from configurator.quotes.customer.basket.origins import is_origin_of
from configurator.web.entries import Entries
from configurator.web.inputs import MEASURE_INPUTS, NumberInput
from configurator.web.queries import path_of, query_of
from configurator.web.voice import say

_BESIDE_THE_MARKING = ("length_mm", "sliders_per_rail", "end_mm")
QUANTITY = NumberInput(
    Text("Quantity"), "", 1, MOST_QUANTITY, Text("How many of the old part to replace."), whole=True
)


def read_identified(catalog: Catalog, entries: Entries) -> Identified | None:
    """None while nothing is entered, or an entry is at fault."""
    text = entries.text("text")[:LONGEST_TEXT]
    kind = entries.choice("kind", ("", "ball", "roller"), "", Text("Kind"))
    readings = {name: entries.number(name, spec) for name, spec in MEASURE_INPUTS.items()}
    measured = {name: value for name, value in readings.items() if value is not None}
    length_mm, count, end_mm = map(entries.number, _BESIDE_THE_MARKING)
    model, preload = entries.text("model")[:40], entries.text("preload")[:10].upper()
    pieces_mm, rail = read_pieces(entries), entries.text("rail")[:40]
    quantity = entries.number("quantity", QUANTITY)
    # Another text is another part, and no longer the list's row.
    if is_origin_of(entries.typed.get("origin", ""), text):
        entries.text("origin")
    if entries.faults or not (text or measured):
        return None
    enquiry = Enquiry(
        text,
        measured,
        kind,
        model,
        _whole(length_mm),
        _whole(count),
        end_mm,
        pieces_mm,
        preload,
        rail,
        _whole(quantity),
    )
    return identify(catalog, enquiry)


def _whole(number: float | None) -> int | None:
    return int(number) if number else None


def address(route: str, fields: Mapping[str, str]) -> str:
    query = query_of({name: value for name, value in fields.items() if value})
    return f"{path_of(route)}?{query}" if query else path_of(route)


def old_name(found: Identified, entries: Entries) -> str:
    """A model that only measures like the old part must not pass for it."""
    model = name_of(found.parts[0])
    if found.by_marking:
        return model
    return entries.text("text")[:80] or say(Text("{model} (by measurement)", model=model))


def for_the_basket(found: Identified, chosen: Replacement, entries: Entries) -> dict[str, str]:
    """What its basket line must keep, on the way through the configurator too."""
    is_open = chosen.scope == "guide" and any(n.rule == END_NOT_MEASURED for n in found.notices)
    fields = {
        "quantity": str(found.quantity_of(chosen)),
        "replaces": old_name(found, entries),
        "unmeasured": "yes" if is_open else "",
        "origin": entries.kept.get("origin", ""),
    }
    return {name: value for name, value in fields.items() if value}


def picked(identified: Identified, entries: Entries) -> Replacement | None:
    """The best, unless the link names another."""
    named = (each for each in identified.replacements if each.name == entries.typed.get("pick"))
    if chosen := next(named, None):
        entries.text("pick")
    return chosen or next(iter(identified.replacements), None)
