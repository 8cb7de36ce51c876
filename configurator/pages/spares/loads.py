"""A replacement under the user's loads, where no new rail of a known length goes with it."""

from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from catalog import store
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.labels import LOAD_LABELS
from catalog.spares.identify import Identified
from catalog.spares.rail_names import name_of_rail
from catalog.spares.replacements import Replacement
from configurator.documents.drawings.load_diagram import load_diagrams, loads_not_carried
from configurator.engine.facts import capacity_facts
from configurator.engine.life import life_report
from configurator.engine.ordered import Rails
from configurator.pages.guide.steps import LOAD_HELP
from configurator.pages.reports.forms import gives_duty, read_load_case
from configurator.pages.sizing.presentation import inline
from configurator.pages.spares.form import address, picked, read_identified
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.voice import current_voice


@require_safe
def spare_loads(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.GET)
    found = read_identified(store.current(), entries)
    chosen = picked(found, entries) if found and not found.question else None
    enquiry = dict(entries.kept)
    if (
        not (found and chosen)
        or found.sharings(chosen)
        or entries.typed.get("pick", chosen.name) != chosen.name
    ):
        return redirect(address("spare", enquiry))
    enquiry["pick"] = chosen.name
    rated, case = _as_rated(found, chosen), read_load_case(entries)
    if not entries.typed.get("stroke_mm"):
        del entries.faults["stroke_mm"]
    is_ready = gives_duty(entries) and not entries.faults
    slider, role = slider_of(rated), role_of(rated)
    context = {
        "entries": entries,
        "enquiry": enquiry,
        "spare_url": address("spare", enquiry),
        "code": write_order_code(chosen.product) if found.can_order(chosen) else slider.model,
        "quantity": found.quantity_of(chosen),
        "can_order": found.can_order(chosen),
        "rail": name_of_rail(rated.rail) if rated.rail else "",
        "assumed": [notice for notice in found.notices if notice.rule == "rail-assumed"],
        "line": rated.line,
        "state": {"rails": [rated]},
        "report": life_report(Rails((rated,), ()), case) if is_ready else None,
        "capacity": list(capacity_facts(rated)),
        "load_diagrams": [inline(svg) for svg in load_diagrams(slider, role, current_voice())],
        "not_carried": [LOAD_LABELS[name] for name in loads_not_carried(slider, role)],
        "load_help": LOAD_HELP[rated.line.kind],
        "machine_url": "",
    }
    url, invalid = address("spare-loads", entries.kept), bool(entries.faults)
    return page_or_fragment(
        request, "spares/loads_page.html", "spares/loads_form.html", context, url, invalid
    )


def _as_rated(found: Identified, chosen: Replacement) -> Configuration:
    """In the old rail's length, and in none where that is not known."""
    mounted, length_mm = chosen.equivalent.configuration, found.parts[0].length_mm
    if length_mm is None:
        return replace(mounted, kind="slider", length_mm=None, pieces_mm=())
    if chosen.scope == "guide" or length_mm == mounted.length_mm:
        return mounted
    return replace(mounted, length_mm=length_mm, pieces_mm=(length_mm,))
