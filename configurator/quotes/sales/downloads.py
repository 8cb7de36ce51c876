"""A revision as PDF, CSV or XLSX."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from configurator.documents.pdf.download import pdf_response
from configurator.documents.spreadsheets.writing import (
    CSV_TYPE,
    XLSX_TYPE,
    Cell,
    csv_bytes,
    xlsx_bytes,
)
from configurator.quotes.models import Revision
from configurator.quotes.pdf import quote_pdf
from configurator.quotes.sales.editor import stated_pieces
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.quote_page import find_quote
from configurator.web.voice import say, speaking

# Never translated: the importer of parts lists finds the columns by these names.
_COLUMNS = (
    "code", "quantity", "preload", "pieces", "arrangement", "description", "note",
    "unit price", "discount percent", "total net of tax", "currency", "delivery time",
    "tax percent", "tax remark", "customer", "article", "lead_days",
)  # fmt: skip


def _rows(revision: Revision) -> list[tuple[Cell, ...]]:
    rows: list[tuple[Cell, ...]] = [_COLUMNS]
    whole = (revision.tax_percent, revision.tax_note, revision.quote.customer_number)
    for line in revision.lines:
        product = (line.code, line.quantity, line.preload, stated_pieces(line), line.arrangement)
        money = (line.unit_price, line.discount_percent, line.total, revision.currency)
        rest = (line.delivery_time, *whole, line.articles, line.whole_lead_days)
        rows.append((*product, say(line.description), line.note, *money, *rest))
    return rows


@sales_required
@require_safe
def download(request: HttpRequest, number: str, revision: str, kind: str) -> HttpResponse:
    found = get_object_or_404(find_quote(number).revisions, revision=int(revision))
    name = f"{found.quote.number}-{revision}"
    if kind == "pdf":
        with speaking(found.quote.language):  # Sales pass it on to the customer.
            return pdf_response(quote_pdf(found), name)
    if kind == "csv":
        response = HttpResponse(csv_bytes(_rows(found)), content_type=f"{CSV_TYPE}; charset=utf-8")
    else:
        response = HttpResponse(xlsx_bytes(_rows(found), name), content_type=XLSX_TYPE)
    response["Content-Disposition"] = str(content_disposition_header(True, f"{name}.{kind}"))
    return response
