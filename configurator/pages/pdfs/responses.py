"""A report as the PDF that answers a request."""

from django.http import HttpRequest, HttpResponse

from catalog.snapshot import Catalog
from configurator.documents.pdf.download import pdf_response
from configurator.documents.pdf.report import Filing, axis_pdf, life_pdf
from configurator.engine.axis.check import AxisReport
from configurator.engine.design.checking import as_design_report
from configurator.engine.life import LoadCase
from configurator.engine.remedies import axis_remedies, life_remedies
from configurator.engine.report import Report
from configurator.pages.reports.reopening import life_report_url
from configurator.pages.sizing.links import axis_report_url

_MARK = "example=yes"


def life_pdf_response(
    request: HttpRequest,
    catalog: Catalog,
    report: Report,
    case: LoadCase,
    title: str,
    is_example: bool = False,
) -> HttpResponse:
    filing = _filing(request, catalog, life_report_url(report, case), title, is_example)
    pdf = life_pdf(life_remedies(report, case).added_to(report), case, filing)
    return pdf_response(pdf, f"life-{report.order.lines[0].code}")


def axis_pdf_response(
    request: HttpRequest, catalog: Catalog, report: AxisReport, title: str, is_example: bool = False
) -> HttpResponse:
    report = as_design_report(report)
    is_example = is_example or report.design.is_example
    filing = _filing(request, catalog, axis_report_url(report), title, is_example)
    pdf = axis_pdf(axis_remedies(report).added_to(report), filing)
    return pdf_response(pdf, f"axis-{report.order.lines[0].code}")


def _filing(
    request: HttpRequest, catalog: Catalog, path: str, title: str, is_example: bool
) -> Filing:
    url = request.build_absolute_uri(
        f"{path}&{_MARK}" if is_example and _MARK not in path else path
    )
    return Filing(title, url, catalog.version, is_example)
