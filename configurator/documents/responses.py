"""A report as the PDF that answers a request."""

import re

from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header

from catalog.snapshot import Catalog
from configurator.documents.reopening import life_report_url
from configurator.documents.report_pdf import Filing, axis_pdf, life_pdf
from configurator.reports.life import LoadCase
from configurator.reports.report import Report
from configurator.sizing.check import AxisReport
from configurator.sizing.links import axis_report_url

PDF_TYPE = "application/pdf"


def pdf_response(pdf: bytes, name: str) -> HttpResponse:
    """A download; `name` may hold anything, and has no extension."""
    file_name = re.sub(r"[^\w.+]+", "-", name)[:100].strip("-.") + ".pdf"
    disposition = content_disposition_header(as_attachment=True, filename=file_name)
    return HttpResponse(pdf, content_type=PDF_TYPE, headers={"Content-Disposition": disposition})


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
