"""The axis report as a page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.links import carried, link
from configurator.pages.reports.presentation import report_context
from configurator.pages.sizing import presentation
from configurator.pages.sizing.forms import axis_fields
from configurator.pages.sizing.links import axis_report_from, guide_url, suggested_links
from configurator.web.entries import Entries


@require_safe
def axis_report_page(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    report = axis_report_from(catalog, entries)
    entries.kept |= carried(entries)
    edit_url = f"{reverse('size')}?{entries.query(view=entries.kept.get('view', 'check'))}"
    if not report.rails:
        context: dict[str, object] = {
            "faults": entries.faults.values(),
            "notices": () if entries.faults else report.notices,
            "suggestions": suggested_links(catalog, entries),
            "edit_url": edit_url,
        }
        return render(request, "reports/refused.html", context, status=422)
    axis, machine = report.case.axis, axis_fields(report.case) | carried(entries)
    others = presentation.nearest_for_axis(report)
    context = {
        **report_context(catalog, report, axis.layout.slider_spacing_mm or None),
        **presentation.axis_context(report),
        "edit_url": edit_url,
        "guide_url": guide_url(report.kit, machine) if report.rails[0].rail else "",
        "alternatives": [(other, link("axis-report", other.kit, machine)) for other in others],
        "is_example": is_example(entries),
        "query": entries.query(),
        "sketches": presentation.sketches(axis),
        "machine_facts": list(presentation.machine_facts(report.case)),
    }
    return render(request, "reports/axis.html", context)
