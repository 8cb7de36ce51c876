"""A whole machine's report as a PDF."""

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from configurator.api.fields import validated
from configurator.api.machines.input import MACHINE_EXAMPLE, MachineInput, project_from
from configurator.api.report_pdfs import PDF_RESPONSES, PdfView
from configurator.pages.pdfs.machines import report_response


class MachinePdf(PdfView):
    @extend_schema(
        summary="A machine's report as a PDF, for its design review",
        request=MachineInput,
        responses=PDF_RESPONSES,
        examples=[MACHINE_EXAMPLE],
    )
    def post(self, request: Request) -> HttpResponse:
        return report_response(request, project_from(validated(MachineInput, request)))
