"""Price lists: upload, look at what would change, activate, export."""

from django.core.files.uploadedfile import UploadedFile
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.notices import Notice
from calculations.text import Text
from catalog import store
from configurator.importing.prices.examples import example_items
from configurator.importing.prices.file import price_rows
from configurator.importing.tables.choices import DECIMAL_MARKS
from configurator.importing.tables.sheets import MOST_BYTES, UnreadableFile
from configurator.quotes.models import PriceList
from configurator.quotes.prices.changes import changes, supply_changes
from configurator.quotes.prices.coverage import FREE_WORDS, KINDS, coverage, coverage_by_line
from configurator.quotes.prices.lists import activate, current_list, current_prices
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.price_items import price_download
from configurator.quotes.sales.price_upload import BAD_CURRENCY, READING, shown_price, take_upload
from configurator.quotes.uploads import FILE_NOT_KEPT
from configurator.web.entries import Entries, Fault
from configurator.web.money import is_known_currency
from configurator.web.unsent import unsent_entries

_PER_PAGE = 25


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def price_lists(request: HttpRequest) -> HttpResponse:
    unsent = unsent_entries(request)
    entries = Entries(request.POST or unsent or {"currency": current_prices().currency})
    entries.choice("decimal_mark", ("auto", *DECIMAL_MARKS), "auto", Text("Decimal mark"))
    if unsent.get("file"):
        entries.faults["file"] = Fault(Text("File"), FILE_NOT_KEPT)
    currency = entries.text("currency").upper()
    faults: list[Notice] = []
    if request.method == "POST" and (file := _file(request, entries, currency)):
        try:
            return take_upload(request, file.name or "", file.read(MOST_BYTES + 1), currency)
        except UnreadableFile as refused:
            faults = refused.notices
    lists = Paginator(PriceList.objects.order_by("-pk"), _PER_PAGE)
    current = current_list()
    context = {"entries": entries, "typing": False, "faults": faults, "current": current}
    context |= _covered(current)
    context["lists"] = lists.get_page(request.GET.get("page"))
    context["example_items"] = example_items(store.current())
    return render(request, "sales/prices.html", context, status=400 if request.POST else 200)


def _file(request: HttpRequest, entries: Entries, currency: str) -> "UploadedFile[bytes] | None":
    if not is_known_currency(currency):
        entries.faults["currency"] = Fault(Text("Currency"), BAD_CURRENCY)
    file = request.FILES.get("file")
    if file is None:
        entries.faults["file"] = Fault(Text("File"), Text("Choose a file."))
    return None if entries.faults else file


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def price_list(request: HttpRequest, number: int) -> HttpResponse:
    shown, current = get_object_or_404(PriceList, pk=number), current_list()
    compared_with = str(current.pk) if current else ""
    if request.method == "POST":
        # Otherwise the changes that were looked at are not those that would be made.
        if shown != current and request.POST.get("compared_with") == compared_with:
            activate(shown, request.user.get_username())
            current = shown
        if shown == current:
            return HttpResponseRedirect(request.path)
    stale, read = request.method == "POST", request.session.get(READING, {})
    context = {
        "shown": shown,
        "current": current,
        "compared_with": unsent_entries(request).get("compared_with", compared_with),
        "changes": changes(current, shown),
        "supply_changes": supply_changes(current, shown),
        **_covered(shown),
        "read": read if read.get("list") == number else None,
        "stale": stale,
        "price": shown_price,
    }
    return render(request, "sales/price_list.html", context, status=409 if stale else 200)


@sales_required
@require_safe
def export(request: HttpRequest, number: int, kind: str) -> HttpResponse:
    if kind not in ("csv", "xlsx"):
        raise Http404
    shown = get_object_or_404(PriceList, pk=number)
    rows = price_rows(store.current(), shown.amounts, shown.currency, shown.supplies)
    name = f"{'made-up-' if shown.made_up else ''}prices-{number}-{shown.currency}.{kind}"
    return price_download(rows, name)


def _covered(price_list: PriceList | None) -> dict[str, object]:
    catalog, listed = store.current(), price_list.items if price_list else {}
    return {
        "coverage": coverage(catalog, listed),
        "by_line": coverage_by_line(catalog, listed),
        "kinds": KINDS,
        "free_words": FREE_WORDS,
    }
