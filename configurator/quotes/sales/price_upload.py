"""From an uploaded price list to a stored one, by way of its reading."""

from dataclasses import replace
from decimal import Decimal
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from calculations.notices import errors_in
from calculations.text import Text
from catalog import store
from configurator.importing.prices.columns import ROLES
from configurator.importing.prices.file import PricePreview, preview_prices, spell_price
from configurator.importing.tables.rows import UnreadableFile
from configurator.quotes import uploads
from configurator.quotes.prices.lists import current_prices, store_list
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.once import form_key
from configurator.web.addresses import plain_path
from configurator.web.money import is_known_currency
from configurator.web.unsent import unsent_entries
from configurator.web.voice import current_voice, say

READING = "price list reading"
BAD_CURRENCY = Text("Give a three-letter currency code, such as EUR.")
_MOST_NOTICES = 200


def shown_price(amount: Decimal) -> str:
    voice = current_voice()
    marks = str.maketrans({".": voice.decimal_mark, ",": voice.group_mark})
    return f"{Decimal(spell_price(amount)):,f}".translate(marks)


def take_upload(request: HttpRequest, name: str, content: bytes, currency: str) -> HttpResponse:
    """Raises UnreadableFile if none of it can be read."""
    preview = preview_prices(store.current(), content, currency, uploads.choices_in(request.POST))
    upload_id = uploads.keep(request.session, name, content)
    if preview.faults:
        return _show(request, upload_id, name, preview, currency, status=400)
    return _store(request, upload_id, name, preview, currency)


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def price_preview(request: HttpRequest, upload_id: UUID) -> HttpResponse:
    upload, form = uploads.kept(request.session, upload_id), _form_of(request)
    if upload is None or isinstance(upload[1], str):
        messages.info(request, say(uploads.GONE))
        return redirect("sales-prices")
    typed = form.get("currency", current_prices().currency).strip().upper()[:10]
    currency = typed if is_known_currency(typed) else current_prices().currency
    try:
        preview = preview_prices(store.current(), upload[1], currency, uploads.choices_in(form))
    except UnreadableFile as unreadable:
        messages.error(request, say(unreadable.notices[0].message))
        return redirect("sales-prices")
    stores = request.POST.get("do") == "store"
    if stores and typed == currency and not preview.faults:
        return _store(request, upload_id, upload[0], preview, currency)
    return _show(request, upload_id, upload[0], preview, typed, status=400 if stores else 200)


def _form_of(request: HttpRequest) -> QueryDict:
    return request.POST or unsent_entries(request) or request.GET


def _store(
    request: HttpRequest, upload_id: UUID, name: str, preview: PricePreview, currency: str
) -> HttpResponse:
    prices, again = preview.prices(), request.POST.copy()
    # The preview carries on the upload form's `once`, so both lead to one list.
    upload = "" if request.POST.get("once") else str(upload_id)
    key = form_key(request, upload, name, currency, repr((prices.amounts, prices.supplies)))
    by = request.user.get_username()
    stored = store_list(name, currency, prices.amounts, by, supplies=prices.supplies, form_key=key)
    for field in ("csrfmiddlewaretoken", "do"):
        again.pop(field, None)
    of_rows = [notice for notice in prices.notices if notice.rule != "prices-empty"]
    request.session[READING] = {
        "list": stored.pk,
        "lines": [say(line) for line in uploads.reading_lines(preview.reading, ROLES)],
        "notices": [say(notice.message) for notice in of_rows[:_MOST_NOTICES]],
        "count": len(of_rows),
        "empty": [say(each.message) for each in prices.notices if each.rule == "prices-empty"],
        "url": f"{plain_path('sales-price-preview', upload_id)}?{again.urlencode()}",
    }
    return redirect("sales-price-list", stored.pk)


def _show(
    request: HttpRequest,
    upload_id: UUID,
    name: str,
    preview: PricePreview,
    currency: str,
    status: int,
) -> HttpResponse:
    rows = preview.rows
    skippable, bad = (
        list(each.values()) for each in ((rows.skippable, rows.bad) if rows else ({}, {}))
    )
    listed = {id(notice) for notice in (*skippable, *bad)}
    others = [notice for notice in (rows.notices if rows else ()) if id(notice) not in listed]
    context = {
        "name": name,
        "action": reverse("sales-price-preview", args=[upload_id]),
        "preview": preview,
        "columns": uploads.column_views(preview.reading, ROLES),
        "choices": uploads.choices_in(_form_of(request)),
        "per": _form_of(request).get("per", ""),
        "once": _form_of(request).get("once", ""),
        "currency": currency,
        "currency_fault": None if is_known_currency(currency) else BAD_CURRENCY,
        "whole_faults": errors_in(others) or ([] if listed else preview.faults),
        "skipped": [replace(notice, severity="info") for notice in skippable],
        "remarks": [notice for notice in others if notice.severity != "error"],
        "price": shown_price,
    }
    return render(request, "sales/price_preview.html", context, status=status)
