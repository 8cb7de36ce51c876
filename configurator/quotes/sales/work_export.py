"""The work list as CSV: every quote that its filters find, with its latest revision's figures."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.db.models import F, FilteredRelation, Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from configurator.documents.spreadsheets.writing import CSV_TYPE, Cell, csv_bytes
from configurator.quotes.models import Quote
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.work_filters import listing_for
from configurator.quotes.sales.work_sums import shown_status

# Never translated, as other programs read them.
_COLUMNS = {
    "number": "number",
    "revision": "revision",
    "status": "shown",
    "requested on": "created_at",
    "valid until": "valid_until",
    "assigned to": "assignee__username",
    "customer number": "customer_number",
    "name": "customer_name",
    "company": "customer_company",
    "email": "customer_email",
    "country": "customer_country",
    "vat number": "customer_vat_id",
    "reference": "reference",
    "order number": "last__order_number",
    "currency": "currency",
    "total net of tax": "stored_total",
    "tax percent": "last__stored_tax_percent",
    "tax": "last__stored_tax",
    "tax note": "last__tax_note",
}


@sales_required
@require_safe
def export(request: HttpRequest) -> HttpResponse:
    listing = listing_for(request)
    if listing.entries.faults:  # The list says what is wrong.
        return HttpResponseRedirect(f"{reverse('sales')}?{listing.entries.query()}")
    headers = {"Content-Disposition": 'attachment; filename="quotes.csv"'}
    content = csv_bytes(_rows(listing.quotes))
    return HttpResponse(content, f"{CSV_TYPE}; charset=utf-8", headers=headers)


def _rows(quotes: QuerySet[Quote]) -> Iterator[Sequence[Cell]]:
    last = FilteredRelation("revisions", condition=Q(revisions__revision=F("revision")))
    yield (*_COLUMNS, "total with tax")
    rows = quotes.annotate(last=last, shown=shown_status()).values_list(*_COLUMNS.values())
    for values in rows.iterator():
        row = dict(zip(_COLUMNS, values, strict=True))
        row["requested on"] = row["requested on"].date().isoformat()
        row["valid until"] = row["valid until"] and row["valid until"].isoformat()
        gross = Decimal(row["total net of tax"]) + Decimal(row["tax"]) if row["tax"] else None
        yield (*row.values(), gross)
