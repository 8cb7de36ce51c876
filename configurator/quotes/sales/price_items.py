"""The items on sale and their prices: on a page, and as a template to fill in."""

from decimal import Decimal

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from calculations.text import Text
from catalog import store
from configurator.documents.spreadsheets.writing import (
    CSV_TYPE,
    XLSX_TYPE,
    Cell,
    csv_bytes,
    xlsx_bytes,
)
from configurator.quotes.prices.listing import items_on_sale, template_rows
from configurator.quotes.prices.lists import current_prices
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.price_upload import shown_price
from configurator.web.entries import Entries
from configurator.web.voice import current_voice


@sales_required
@require_safe
def items_page(request: HttpRequest) -> HttpResponse:
    catalog, prices, entries = store.current(), current_prices(), Entries(request.GET)
    line = catalog.on_sale.get(
        entries.choice("line", ("", *catalog.on_sale), "", Text("Product line"))
    )
    only_missing = bool(entries.text("missing"))
    context = {
        "entries": entries,
        "typing": False,
        "lines": [(each.id, each.title) for each in catalog.on_sale.values()],
        "only_missing": only_missing,
        "items": items_on_sale(catalog, prices, line, only_missing),
        "prices": prices,
        "price": shown_price,
    }
    return render(request, "sales/price_items.html", context)


@sales_required
@require_safe
def template(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in ("csv", "xlsx"):
        raise Http404
    prices = current_prices()
    return price_download(
        template_rows(store.current(), prices),
        f"{'made-up-' if prices.made_up else ''}price-template-{prices.currency}.{kind}",
        current_voice().decimal_mark,
    )


def price_download(rows: list[list[Cell]], name: str, decimal_mark: str = ".") -> HttpResponse:
    """Where decimals have a comma, a spreadsheet expects semicolons, and takes 12.05 for a date."""
    if name.endswith(".xlsx"):
        articles = [rows[0].index("article")] if "article" in rows[0] else []
        content, kind = xlsx_bytes(rows, "Prices", text_columns=articles), XLSX_TYPE
    elif decimal_mark == ",":
        content, kind = csv_bytes(([*map(_with_comma, row)] for row in rows), ";"), CSV_TYPE
    else:
        content, kind = csv_bytes(rows), CSV_TYPE
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(content, content_type=kind, headers=headers)


def _with_comma(cell: Cell) -> Cell:
    return f"{cell:f}".replace(".", ",") if isinstance(cell, Decimal) else cell
