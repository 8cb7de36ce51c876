"""The spares page. All its state is in the URL."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from markupsafe import Markup

from calculations.text import Text, quantity
from catalog import store
from catalog.capacity import slider_of
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.equivalents import REPLACE_TOGETHER
from catalog.features import mounting_of
from catalog.labels import LABELS, MOUNTING_LABELS
from catalog.ordering import order_details
from catalog.products import RollerSlider, Slider
from catalog.snapshot import Catalog, Line
from catalog.spares.identify import Identified
from catalog.spares.measuring import MEASURES, readings_of
from catalog.spares.questions import name_of
from catalog.spares.replacements import Replacement
from configurator.documents.drawings.icons import slider_icon
from configurator.documents.drawings.svg.measuring import measuring_svgs
from configurator.documents.drawings.svg.overlay import overlays
from configurator.pages.reports.links import link
from configurator.pages.sizing.presentation import inline
from configurator.pages.spares.form import picked, read_identified
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.queries import query_of
from configurator.web.voice import current_voice, say

_MOST_CARDS = 30
_MOST_FIGURES = 3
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
    if found is None or found.question or not found.parts:
        entries.kept.pop("model", None)
    if found is None or not found.replacements:
        # Only a parts list's link sets it, and no field would clear it.
        entries.kept.pop("preload", None)
    chosen = picked(found, entries) if found else None

    def here(**changes: str) -> str:
        query = query_of({name: v for name, v in (entries.kept | changes).items() if v})
        return f"{request.path}?{query}" if query else request.path

    context = {
        "entries": entries,
        "found": found,
        "chosen": chosen,
        "here": here,
        "labels": LABELS,
        "measures": MEASURES,
        "kinds": _KINDS,
        "diagrams": _diagrams(catalog),
        "cards": _cards(found) if found and found.question else [],
        "name_of": name_of,
        "code_of": write_order_code,
        **(_answer(found, chosen) if found and chosen else {}),
    }
    invalid = bool(entries.faults)
    return page_or_fragment(
        request, "spares/page.html", "spares/form.html", context, here(), invalid
    )


def _answer(found: Identified, chosen: Replacement) -> dict[str, object]:
    original, new = found.original, chosen.equivalent.configuration
    assert original is not None
    views = overlays(original, new, current_voice())
    is_foreign = chosen.scope == "guide" and new.line is not original.line
    return {
        "overlays": [(title, inline(svg)) for title, svg in views[: 2 + (chosen.scope == "guide")]],
        "stroke_lost_mm": round(slider_of(new).length_mm - slider_of(original).length_mm, 6),
        "details": list(order_details(chosen.product)) if found.can_order(chosen) else [],
        "life_url": link("configure", [new], {"step": "loads"}),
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


def _icon(part: Configuration) -> Markup:
    slider = slider_of(part)
    if isinstance(slider, RollerSlider) and "hand" in part.options:
        slider = replace(slider, variant=hand_of(part))
    return inline(slider_icon(slider))
