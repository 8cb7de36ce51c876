"""The life report and the axis report as PDFs."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from calculations.notices import errors_in
from catalog import store
from configurator.api.axis.check import CHECK_EXAMPLE, AxisCheckInput
from configurator.api.axis.input import design_from
from configurator.api.fields import Words, validated
from configurator.api.life import LIFE_EXAMPLE, LifeInput, life_question
from configurator.api.problems import Refusal
from configurator.api.schema import problems
from configurator.documents.pdf.download import PDF_TYPE
from configurator.documents.pdf.report import LONGEST_TITLE
from configurator.engine.design.checking import check_design
from configurator.engine.life import life_report, rails_under
from configurator.engine.report import Report
from configurator.pages.pdfs.responses import axis_pdf_response, life_pdf_response

PDF_RESPONSES = {
    (200, PDF_TYPE): OpenApiResponse(OpenApiTypes.BINARY, "The report, whether it passes or fails"),
    **problems(400, 415),
}


def _title_field() -> Words:
    return Words(
        required=False, allow_blank=True, max_length=LONGEST_TITLE, help_text="Heads the report."
    )


class LifePdfInput(LifeInput):
    title = _title_field()


class AxisPdfInput(AxisCheckInput):
    title = _title_field()


class PdfView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """There is one form of answer, whatever the client says that it accepts."""
        return super().perform_content_negotiation(request, force=True)


def _refuse_without_rails(report: Report) -> None:
    if not report.rails:
        raise Refusal(errors_in(report.notices), suggestions=report.suggestions)


class LifePdf(PdfView):
    @extend_schema(
        summary="The life report as a PDF",
        request=LifePdfInput,
        responses=PDF_RESPONSES,
        examples=[LIFE_EXAMPLE],
    )
    def post(self, request: Request) -> HttpResponse:
        catalog, data = store.current(), validated(LifePdfInput, request)
        ordered, case = life_question(data)
        report = life_report(rails_under(catalog, ordered, case), case)
        _refuse_without_rails(report)
        return life_pdf_response(request, catalog, report, case, data.get("title", ""))


class AxisPdf(PdfView):
    @extend_schema(
        summary="The axis report as a PDF",
        request=AxisPdfInput,
        responses=PDF_RESPONSES,
        examples=[CHECK_EXAMPLE],
    )
    def post(self, request: Request) -> HttpResponse:
        catalog, data = store.current(), validated(AxisPdfInput, request)
        report = check_design(catalog, design_from(data))
        _refuse_without_rails(report)
        return axis_pdf_response(request, catalog, report, data.get("title", ""))
