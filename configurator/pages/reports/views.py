"""The life report as a page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.engine.life import life_report
from configurator.engine.remedies import life_remedies
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.forms import gives_duty, read_life
from configurator.pages.reports.links import carried, duty_fields, link
from configurator.pages.reports.presentation import report_context
from configurator.web.entries import Entries


@require_safe
def life_report_page(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    rails, case = read_life(catalog, entries)
    fields = duty_fields(entries) | carried(entries)
    entries.kept |= carried(entries)
    edit_url = f"{reverse('configure')}?{entries.query(step='loads')}"
    if entries.faults or not rails.configurations:
        context: dict[str, object] = {
            "faults": entries.faults.values(),
            "notices": rails.notices,
            "suggestions": [(code, f"?{entries.query(code=code)}") for code in rails.suggestions],
            "edit_url": edit_url if rails.configurations else reverse("configure"),
        }
        return render(request, "reports/refused.html", context, status=422)
    if not gives_duty(entries):
        return redirect(edit_url)
    report = life_report(rails, case)
    offers = life_remedies(report, case).offers
    context = report_context(catalog, report, case.slider_spacing_mm) | {
        "edit_url": edit_url,
        "alternatives": [(other, link("report", other.kit, fields)) for other in offers],
        "is_example": is_example(entries),
        "query": entries.query(),
    }
    return render(request, "reports/life.html", context)
