"""A report as the PDF that answers a request."""

from django.http import HttpRequest, HttpResponse

from catalog.snapshot import Catalog
from configurator.documents.pdf.download import pdf_response
from configurator.documents.pdf.report import Filing, axis_pdf, life_pdf
from configurator.engine.axis.check import AxisReport
from configurator.engine.life import LoadCase
from configurator.engine.report import Report
from configurator.pages.reports.reopening import life_report_url
from configurator.pages.sizing.links import axis_report_url


def life_pdf_response(
    request: HttpRequest, catalog: Catalog, report: Report, case: LoadCase, title: str
) -> HttpResponse:
    url = request.build_absolute_uri(life_report_url(report, case))
    pdf = life_pdf(report, case, Filing(title, url, catalog.version))
    return pdf_response(pdf, f"life-{report.order.lines[0].code}")


def axis_pdf_response(
    request: HttpRequest, catalog: Catalog, report: AxisReport, title: str
) -> HttpResponse:
    url = request.build_absolute_uri(axis_report_url(report))
    pdf = axis_pdf(report, Filing(title, url, catalog.version))
    return pdf_response(pdf, f"axis-{report.order.lines[0].code}")
