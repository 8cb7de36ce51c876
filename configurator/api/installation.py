"""A kit's installation sheet as a PDF."""

from django.http import HttpResponse
from rest_framework.request import Request

from configurator.api.files import FileView, KitQuery, file_response, file_schema, placed_kit
from configurator.api.problems import Refusal
from configurator.documents.pdf.download import PDF_TYPE
from configurator.documents.pdf.installation import installation_pdf
from configurator.engine.installation import NotInstallable


class InstallationPdf(FileView):
    @file_schema("An installation sheet as PDF", KitQuery, PDF_TYPE)
    def get(self, request: Request) -> HttpResponse:
        kit, placement = placed_kit(request)
        try:
            pdf = installation_pdf(kit, placement)
        except NotInstallable as refused:
            raise Refusal([refused.notice]) from None
        return file_response(pdf, PDF_TYPE, kit.configurations[0], "-installation.pdf")
