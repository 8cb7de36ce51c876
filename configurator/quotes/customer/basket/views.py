"""The basket's page, and the sending that makes a quote of it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from catalog import store
from configurator.documents.spreadsheets.writing import CSV_TYPE, XLSX_TYPE, csv_bytes, xlsx_bytes
from configurator.engine.line_request import LineRequest
from configurator.quotes import uploads
from configurator.quotes.access import actor_of
from configurator.quotes.contact import CUSTOMER_FIELDS, printable
from configurator.quotes.customer.basket.form import Outcome, as_typed, contact_faults, take_form
from configurator.quotes.customer.basket.items import TYPED_FIELDS, check_item
from configurator.quotes.customer.basket.lists import basket_rows
from configurator.quotes.customer.basket.preview import draw_preview
from configurator.quotes.customer.basket.screws import screws_to_offer
from configurator.quotes.customer.basket.session import (
    Basket,
    OpenList,
    open_basket,
    quote_made_with,
)
from configurator.quotes.customer.private import private
from configurator.quotes.models import Quote
from configurator.quotes.requesting import Customer, KeyReused, QuoteRequest, request_quote
from configurator.web.basket_count import counts_basket
from configurator.web.formats import language
from configurator.web.turns import in_turn
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_ALREADY_SENT = Text("This basket had already been sent. Here is the quote that it made.")


@private
@require_http_methods(["GET", "HEAD", "POST"])
@in_turn
@counts_basket
def basket_page(request: HttpRequest) -> HttpResponse:
    basket, form = open_basket(request.session), request.POST
    if request.method != "POST":
        return show_basket(request, basket, as_typed(unsent_entries(request)))
    action, is_as_seen = form.get("do", ""), form.get("stamp") == basket.stamp
    if action == "send" and (quote := quote_made_with(form.get("key", ""))):
        messages.info(request, say(_ALREADY_SENT))
        return redirect("quote", quote.link_secret)
    outcome = take_form(store.current(), basket, form, request.FILES.get("file"), request.session)
    basket.save(request.session)
    if outcome.added:
        messages.success(request, say(Text("Lines added: {count}.", count=outcome.added)))
    for words in outcome.told:
        messages.info(request, say(words))
    if outcome.to_preview and outcome.previewed and not outcome.faults:
        name, content = outcome.to_preview
        name = request.FILES["file"].name or "" if name == "file" else ""  # type: ignore[union-attr]
        upload_id = uploads.keep(request.session, name, content)
        basket.remember(opened := OpenList(str(upload_id), printable(name)))
        draw_preview(store.current(), opened, outcome.previewed, {})
        basket.save(request.session)
        return redirect("basket-list", upload_id)
    if outcome.to_preview:
        outcome.unused["pasted"] = form.get("pasted", "")
    if action == "send":
        return _send(request, basket, outcome, is_as_seen)
    if outcome.faults:
        return show_basket(request, basket, outcome)
    if link := _to_change(basket, form.get("change")):
        return redirect(link)
    return redirect(f"basket-{action}" if action in ("csv", "xlsx") else "basket")


def _to_change(basket: Basket, named: str | None) -> str:
    """From a button and not a link, so that a name or quantity typed just before is kept."""
    for item in basket.items:
        if item.link and item.id == named:
            return f"{item.link}&item={item.id}"
        if item.machine and item.machine.id == named:
            return f"{item.machine.path}&item={item.id}"
    return ""


@private
@require_safe
def basket_file(request: HttpRequest, ending: str) -> HttpResponse:
    catalog = store.current()
    rows = basket_rows([check_item(catalog, item) for item in open_basket(request.session).items])
    if ending == "csv":
        content, media_type = csv_bytes(rows), f"{CSV_TYPE}; charset=utf-8"
    else:
        content, media_type = xlsx_bytes(rows, say(Text("Basket"))), XLSX_TYPE
    disposition = content_disposition_header(True, f"basket.{ending}") or ""
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})


def _send(request: HttpRequest, basket: Basket, outcome: Outcome, is_as_seen: bool) -> HttpResponse:
    catalog = store.current()
    checks, lines = [check_item(catalog, item) for item in basket.items], list[LineRequest]()
    for checked in checks:
        lines += checked.requests(max((line.kit for line in lines), default=0) + 1)
    outcome.faults |= contact_faults(basket)
    if not basket.items:
        outcome.faults["basket"] = Text("Nothing was sent, as the basket is empty.")
    elif outcome.added or not is_as_seen:
        outcome.faults["basket"] = Text("The basket has changed. Check it, then send it again.")
    elif outcome.faults or not all(checked.request for checked in checks):
        outcome.faults["basket"] = Text("Nothing was sent. Correct what is marked, then send it.")
    if outcome.faults:
        return show_basket(request, basket, outcome)
    wanted = QuoteRequest(
        Customer(**{name: basket.contact.get(name, "") for name in CUSTOMER_FIELDS}),
        lines,
        basket.contact.get("message", ""),
        language=language(),
        origin=request.build_absolute_uri("/").rstrip("/"),
        reference=basket.contact.get("reference", ""),
        actor=actor_of(request.user),
    )
    try:
        quote = request_quote(catalog, wanted, basket.key).quote
    except KeyReused as earlier:
        quote = earlier.revision.quote
        messages.info(request, say(_ALREADY_SENT))
    basket.start_afresh(quote)
    basket.save(request.session)
    return redirect("quote", quote.link_secret)


def show_basket(request: HttpRequest, basket: Basket, outcome: Outcome) -> HttpResponse:
    catalog = store.current()
    sent = Quote.objects.filter(link_secret__in=basket.sent, erased_at=None).order_by("-pk")
    lines = [check_item(catalog, item) for item in basket.items]
    context = {
        "basket": basket,
        "lines": lines,
        "screws": screws_to_offer(lines),
        "typed": basket.contact | outcome.unused,
        "faults": outcome.faults,
        "line_fields": TYPED_FIELDS,
        "sent": sent,
        "kept_lists": uploads.still_kept([each.id for each in basket.lists]),
        "messages": messages.get_messages(request),
    }
    return render(request, "quotes/basket.html", context, status=422 if outcome.faults else 200)
