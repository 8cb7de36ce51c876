"""The PDF buttons of the report pages. Each takes its page's query, and a title."""

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.documents.pdf.report import LONGEST_TITLE
from configurator.engine.life import life_report
from configurator.engine.ordered import read_rails
from configurator.pages.pdfs.responses import axis_pdf_response, life_pdf_response
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.forms import gives_duty, read_load_case
from configurator.pages.reports.kit_links import read_ordered
from configurator.pages.sizing.links import axis_report_from
from configurator.web.entries import Entries


@require_safe
def life_report_pdf(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    rails, case = read_rails(catalog, read_ordered(entries)), read_load_case(entries)
    if entries.faults or not rails.configurations or not gives_duty(entries):
        return _to_page("report", request)
    return life_pdf_response(
        request, catalog, life_report(rails, case), case, _title(entries), is_example(entries)
    )


@require_safe
def axis_report_pdf(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    report = axis_report_from(catalog, entries)
    if not report.rails:
        return _to_page("axis-report", request)
    return axis_pdf_response(request, catalog, report, _title(entries), is_example(entries))


def _to_page(route: str, request: HttpRequest) -> HttpResponse:
    """The page says what is wrong with the link, and offers corrections."""
    return HttpResponseRedirect(f"{reverse(route)}?{request.GET.urlencode()}")


def _title(entries: Entries) -> str:
    title = entries.text("title")
    return title if len(title) <= LONGEST_TITLE else title[: LONGEST_TITLE - 1] + "…"
