"""The axis report as a page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.engine.design.tables import LOAD_HEAD, MOVE_HEAD, load_rows, move_rows
from configurator.engine.design.words import duty_inputs, machine_inputs
from configurator.pages.reports.links import basket_item, link
from configurator.pages.reports.presentation import report_context
from configurator.pages.sizing import presentation
from configurator.pages.sizing.forms import design_fields
from configurator.pages.sizing.in_project import machine_link
from configurator.pages.sizing.links import guide_url, report_of_link, suggested_links
from configurator.web.entries import Entries


@require_safe
def axis_report_page(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    report, item = report_of_link(catalog, entries), basket_item(entries)
    edit_url = f"{reverse('size')}?{entries.query(view=entries.kept.get('view', 'check'))}"
    if report is None or not report.rails:
        context: dict[str, object] = {
            "faults": entries.faults.values(),
            "notices": report.notices if report else (),
            "suggestions": suggested_links(catalog, entries),
            "edit_url": edit_url,
        }
        return render(request, "reports/refused.html", context, status=422)
    design, others = report.design, presentation.nearest_for_axis(report)
    machine = design_fields(design) | item
    context = {
        **report_context(catalog, report, design.layout.slider_spacing_mm or None),
        **presentation.axis_context(report),
        "edit_url": edit_url,
        "guide_url": guide_url(report.kit, machine) if report.rails[0].rail else "",
        "alternatives": [(other, link("axis-report", other.kit, machine)) for other in others],
        "machine_link": machine_link(design, report.kit, item),
        "is_example": design.is_example,
        "query": entries.query(),
        "sketches": presentation.sketches(report.case.axis),
        "machine_facts": list(machine_inputs(design, report.rails[0].line.kind == "roller")),
        "duty_facts": list(duty_inputs(design)),
        "loads": (LOAD_HEAD, list(load_rows(design))),
        "moves": (MOVE_HEAD, list(move_rows(design.travel.moves))),
    }
    return render(request, "reports/axis.html", context)
