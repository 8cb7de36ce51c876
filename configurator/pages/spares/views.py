"""The spares page. All its state is in the URL."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from markupsafe import Markup

from calculations.text import Text, quantity, verbatim
from catalog import store
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.equivalents import REPLACE_TOGETHER
from catalog.features import mounting_of
from catalog.labels import HOLE_LABELS, LABELS, MOUNTING_LABELS
from catalog.ordering import order_details
from catalog.products import RollerSlider, Slider
from catalog.snapshot import Catalog, Line
from catalog.spares.identify import Identified
from catalog.spares.measuring import MEASURES, readings_of
from catalog.spares.questions import name_of
from catalog.spares.replacements import Replacement
from catalog.spares.staying import Placing
from configurator.documents.drawings.icons import slider_icon, system_icon
from configurator.documents.drawings.svg.measuring import measuring_svgs
from configurator.documents.drawings.svg.overlay import overlays
from configurator.pages.reports.links import link
from configurator.pages.sizing.presentation import inline
from configurator.pages.spares.form import (
    address,
    for_the_basket,
    old_name,
    picked,
    read_identified,
)
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.voice import current_voice, say

_MOST_CARDS = 30
_MOST_FIGURES = 3
_MOST_SLIDERS = 2
_TYPICAL_SIZE = 25
_KINDS = {"ball": Text("Ball guide"), "roller": Text("Roller guide")}


@dataclass(frozen=True, slots=True)
class Card:
    name: str
    maker: str
    icon: Markup
    mounting: Text
    figures: Sequence[tuple[Text, Text]]


@require_safe
def spare(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    found = read_identified(catalog, entries)
    if not entries.faults and (found is None or not found.parts or _asks_for_model(found)):
        entries.kept.pop("model", None)
    if not entries.faults and (found is None or not (found.replacements or found.question)):
        # Only a parts list's link sets it, and no field would clear it.
        entries.kept.pop("preload", None)
    chosen = picked(found, entries) if found and not found.question else None

    def here(**changes: str) -> str:
        return address("spare", entries.kept | changes)

    context = {
        "entries": entries,
        "found": found,
        "chosen": chosen,
        "here": here,
        "labels": LABELS,
        "measures": MEASURES,
        "kinds": _KINDS,
        "diagrams": _diagrams(catalog),
        "cards": _cards(found) if found and _asks_for_model(found) else [],
        "rail_cards": [*map(_rail_card, found.placings)] if found else [],
        "name_of": name_of,
        "code_of": write_order_code,
        **(_answer(found, chosen, entries) if found and chosen else {}),
    }
    invalid = bool(entries.faults)
    return page_or_fragment(
        request, "spares/page.html", "spares/form.html", context, here(), invalid
    )


def _asks_for_model(found: Identified) -> bool:
    return bool(found.question) and not found.placings


def _answer(found: Identified, chosen: Replacement, entries: Entries) -> dict[str, object]:
    original, new = found.original, chosen.equivalent.configuration
    assert original is not None
    views = overlays(original, new, current_voice())
    is_foreign = chosen.scope == "guide" and new.line is not original.line
    # The configurator orders a whole guide, so it gets only one whose length the user gave.
    life_url = address("spare-loads", entries.kept | {"pick": chosen.name})
    if chosen.scope == "guide" and found.can_order(chosen):
        life_url = link(
            "configure", [new], {"step": "loads", **for_the_basket(found, chosen, entries)}
        )
    return {
        "overlays": [(title, inline(svg)) for title, svg in views[: 2 + (chosen.scope == "guide")]],
        "stroke_lost_mm": round(slider_of(new).length_mm - slider_of(original).length_mm, 6),
        "details": list(order_details(chosen.product)) if found.can_order(chosen) else [],
        "life_url": life_url,
        "old_name": old_name(found, entries),
        "sharings": found.sharings(chosen),
        "together": REPLACE_TOGETHER if is_foreign else None,
        "is_same": new.slider is original.slider,
    }


def _diagrams(catalog: Catalog) -> list[tuple[Text, list[Markup]]]:
    return [
        (label, [inline(svg) for svg in measuring_svgs(*typical, say(Text("Where to measure")))])
        for kind, label in _KINDS.items()
        if (typical := _typical(catalog, kind))
    ]


def _typical(catalog: Catalog, kind: str) -> tuple[Line, Slider] | None:
    models = [(n, s) for n in catalog.lines.values() if n.kind == kind for s in n.sliders]
    return min(models, key=lambda model: abs(model[1].size - _TYPICAL_SIZE), default=None)


def _cards(found: Identified) -> list[Card]:
    """Each with the figures in which the parts differ, the most telling first."""
    if len(found.parts) > _MOST_CARDS or found.question is None:
        return []
    readings = [readings_of(part.line, slider_of(part)) for part in found.parts]
    differing = [name for name in MEASURES if len({each[name][0] for each in readings}) > 1]
    differing.sort(key=lambda name: name != (found.question and found.question.measure))
    shown = [(name, MEASURES[name]) for name in differing[:_MOST_FIGURES]]
    return [
        Card(
            name_of(part),
            part.line.maker,
            _icon(part),
            MOUNTING_LABELS[mounting_of(slider_of(part))],
            [(measure.label, quantity(reading[name][0], measure.unit)) for name, measure in shown],
        )
        for part, reading in zip(found.parts, readings, strict=True)
    ]


def _rail_card(placing: Placing) -> Card:
    part = placing.part
    codes = [write_order_code(each.product) for each in placing.sliders[:_MOST_SLIDERS]]
    kinds = [system.label for system in part.line.systems if system.tracks == (part.track,)]
    return Card(
        placing.name,
        part.line.maker,
        inline(system_icon((role_of(part),))),
        Text("{parts}", parts=[*kinds[:1], HOLE_LABELS[placing.rail.holes]]),
        [(LABELS["slider"], verbatim(code)) for code in codes],
    )


def _icon(part: Configuration) -> Markup:
    slider = slider_of(part)
    if isinstance(slider, RollerSlider) and "hand" in part.options:
        slider = replace(slider, variant=hand_of(part))
    return inline(slider_icon(slider))
