"""The download buttons of the report pages. Each takes its page's query, and a title."""

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog import store
from catalog.snapshot import Catalog
from configurator.documents.bundle import ZIP_TYPE, bundle_bytes
from configurator.documents.pdf.download import download, pdf_response
from configurator.documents.pdf.installation import installation_pdf
from configurator.documents.pdf.report import LONGEST_TITLE
from configurator.engine.installation import NotInstallable
from configurator.engine.life import LoadCase, life_report
from configurator.engine.placement import placement_of
from configurator.engine.report import Report
from configurator.pages.no_file import no_file
from configurator.pages.pdfs.responses import axis_pdf_response, life_pdf_response
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.forms import gives_duty, read_life
from configurator.pages.sizing.links import report_of_link
from configurator.web.entries import Entries


def _life(catalog: Catalog, entries: Entries) -> tuple[Report, LoadCase] | None:
    rails, case = read_life(catalog, entries)
    if entries.faults or not rails.configurations or not gives_duty(entries):
        return None
    return life_report(rails, case), case


@require_safe
def life_report_pdf(request: HttpRequest, with_files: bool = False) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    if not (found := _life(catalog, entries)):
        return _to_page("report", request)
    report, case = found
    pdf = life_pdf_response(request, catalog, report, case, _title(entries), is_example(entries))
    return _bundled(pdf, report, case.slider_spacing_mm) if with_files else pdf


@require_safe
def axis_report_pdf(request: HttpRequest, with_files: bool = False) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    report = report_of_link(catalog, entries)
    if report is None or not report.rails:
        return _to_page("axis-report", request)
    pdf = axis_pdf_response(request, catalog, report, _title(entries))
    return _bundled(pdf, report, report.case.axis.layout.slider_spacing_mm) if with_files else pdf


@require_safe
def life_installation_pdf(request: HttpRequest) -> HttpResponse:
    found = _life(store.current(), Entries(request.GET))
    if not found:
        return _to_page("report", request)
    return _sheet(request, found[0], found[1].slider_spacing_mm)


@require_safe
def axis_installation_pdf(request: HttpRequest) -> HttpResponse:
    report = report_of_link(store.current(), Entries(request.GET))
    if report is None or not report.rails:
        return _to_page("axis-report", request)
    return _sheet(request, report, report.case.axis.layout.slider_spacing_mm)


def _sheet(request: HttpRequest, report: Report, spacing_mm: float | None) -> HttpResponse:
    try:
        pdf = installation_pdf(report.kit, placement_of(report.duty, spacing_mm))
    except NotInstallable as refused:
        return no_file(request, [refused.notice.message])
    return pdf_response(pdf, f"installation-{report.order.lines[0].code}")


def _bundled(pdf: HttpResponse, report: Report, spacing_mm: float | None) -> HttpResponse:
    archive = bundle_bytes(pdf.content, report.kit, placement_of(report.duty, spacing_mm))
    return download(archive, ZIP_TYPE, report.order.lines[0].code, ".zip")


def _to_page(route: str, request: HttpRequest) -> HttpResponse:
    """The page says what is wrong with the link, and offers corrections."""
    return HttpResponseRedirect(f"{reverse(route)}?{request.GET.urlencode()}")


def _title(entries: Entries) -> str:
    title = entries.text("title")
    return title if len(title) <= LONGEST_TITLE else title[: LONGEST_TITLE - 1] + "…"
