"""The home page, with its box that explains a pasted code."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from catalog import store
from catalog.accessories import LETTERS_NOTE, accessory_facts, dimension_text, namesakes
from catalog.codes.explanation import explain
from catalog.codes.keys import write_order_code
from catalog.codes.printed import printed_parts
from catalog.codes.reading import check_code
from catalog.labels import LABELS
from catalog.off_sale import for_reading, is_on_sale
from catalog.ordering import order_details
from catalog.products import Accessory
from catalog.snapshot import Catalog
from catalog.spares.leads import lead_for
from configurator.documents.drawings.icons import line_icon, range_icon
from configurator.documents.drawings.machine_icons import machine_icon
from configurator.documents.drawings.svg.sheets import panel_svg
from configurator.pages.guide.state import EXAMPLE_LOAD_N, EXAMPLE_STROKE_MM, read_state
from configurator.pages.reports.links import link
from configurator.pages.sizing.presentation import inline
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment, wants_fragment
from configurator.web.voice import current_voice


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    catalog, typed = store.current(), request.GET.get("code", "").strip()
    parts = printed_parts(catalog, typed)
    # Of a kit's codes, the first is explained, unless another is at fault.
    code = min(parts, key=lambda part: part.product is not None).code if parts else typed
    checked = for_reading(catalog, check_code(catalog, code)) if typed else None
    configuration = checked.configuration if checked else None
    accessory = configuration.accessory if configuration else None
    lead = lead_for(catalog, code) if checked and not checked.valid else None
    context = {
        "lead": lead,
        "spare_icon": inline(machine_icon("spare")),
        "catalog": catalog,
        "typed": typed,
        "code": code,
        "parts": parts if len(parts) > 1 else [],
        "is_sold": bool(configuration and is_on_sale(catalog, configuration)),
        "checked": checked,
        "order_code": write_order_code(configuration) if configuration else "",
        "segments": explain(configuration) if configuration else [],
        "details": list(order_details(configuration)) if configuration else [],
        "accessory": _card(catalog, accessory) if accessory else None,
        "labels": LABELS,
        "guide_icon": inline(line_icon("roller")),
        "line_icons": {line.id: inline(range_icon(line)) for line in catalog.on_sale.values()},
        "machine_icon": inline(machine_icon("table")),
        "example": None if typed or wants_fragment(request) else _example(catalog),
    }
    url = reverse("home") + (f"?{urlencode({'code': typed[:400]})}" if typed else "")
    invalid = checked is not None and not checked.valid
    return page_or_fragment(request, "home.html", "code_box.html", context, url, invalid)


def _card(catalog: Catalog, accessory: Accessory) -> dict[str, object]:
    line = catalog.lines[accessory.line_id]
    return {
        "part": accessory,
        "facts": list(accessory_facts(line, accessory)),
        "dimensions": [(each.letter, dimension_text(each)) for each in accessory.dimensions_mm],
        "letters_note": LETTERS_NOTE,
        "source": line.cite(accessory.source),
        "namesakes": namesakes(catalog, accessory),
    }


def _example(catalog: Catalog) -> dict[str, object] | None:
    """What the configurator opens with, so that it is always in the catalogue."""
    example = {"radial_n": EXAMPLE_LOAD_N, "stroke_mm": EXAMPLE_STROKE_MM}
    state = read_state(catalog, Entries(example))
    if state.report is None:
        return None
    return {
        "report": state.report,
        "case": state.case,
        "drawing": inline(panel_svg(state.rails[0], current_voice())),
        "url": link("report", state.rails, state.duty_fields | {"example": "yes"}),
    }
