"""The spares page's fields."""

from calculations.text import Text
from catalog.snapshot import Catalog
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import Identified, identify
from catalog.spares.markings import LONGEST_TEXT
from catalog.spares.replacements import Replacement
from configurator.pages.reports.kit_links import read_pieces
from configurator.web.entries import Entries
from configurator.web.inputs import MEASURE_INPUTS

_BESIDE_THE_MARKING = ("length_mm", "sliders_per_rail", "end_mm")


def read_identified(catalog: Catalog, entries: Entries) -> Identified | None:
    """None while nothing is entered, or an entry is at fault."""
    text = entries.text("text")[:LONGEST_TEXT]
    kind = entries.choice("kind", ("", "ball", "roller"), "", Text("Kind"))
    readings = {name: entries.number(name, spec) for name, spec in MEASURE_INPUTS.items()}
    measured = {name: value for name, value in readings.items() if value is not None}
    length_mm, count, end_mm = map(entries.number, _BESIDE_THE_MARKING)
    model, preload = entries.text("model")[:40], entries.text("preload")[:10].upper()
    pieces_mm = read_pieces(entries)
    if entries.faults or not (text or measured):
        return None
    whole = [int(number) if number else None for number in (length_mm, count)]
    return identify(
        catalog,
        Enquiry(text, measured, kind, model, whole[0], whole[1], end_mm, pieces_mm, preload),
    )


def picked(identified: Identified, entries: Entries) -> Replacement | None:
    """The best, unless the link names another."""
    named = (each for each in identified.replacements if each.name == entries.typed.get("pick"))
    if chosen := next(named, None):
        entries.text("pick")
    return chosen or next(iter(identified.replacements), None)
