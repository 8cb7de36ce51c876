"""A PDF as the answer to a request."""

import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header

PDF_TYPE = "application/pdf"


def pdf_response(pdf: bytes, name: str) -> HttpResponse:
    return download(pdf, PDF_TYPE, name, ".pdf")


def download(content: bytes, media_type: str, name: str, ending: str) -> HttpResponse:
    """A download; `name` may hold anything, and has no extension."""
    file_name = re.sub(r"[^\w.+]+", "-", name)[:100].strip("-.") + ending
    disposition = content_disposition_header(as_attachment=True, filename=file_name)
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})
