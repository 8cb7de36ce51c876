"""The form for a customer's details: to start or copy a quote, or to correct one."""

from collections.abc import Mapping

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from configurator.quotes import desk
from configurator.quotes.accounts import discount_for
from configurator.quotes.contact import CUSTOMER_FIELDS, ORDER_NUMBER_RULE, faults_in
from configurator.quotes.customer_records import (
    NUMBER_RULE,
    UNKNOWN_NUMBER,
    completed,
    record_numbered,
    records_with,
)
from configurator.quotes.models import CustomerRecord, Quote, Status
from configurator.quotes.records import Refused
from configurator.quotes.requesting import Customer, QuoteRequest
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.once import form_key
from configurator.quotes.sales.quote_page import find_quote, quote_url
from configurator.quotes.sales.typed import key_of
from configurator.web.formats import language, percent
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_LONGEST_ENTRY = 5000


def _read(
    form: QueryDict, quote: Quote | None = None, model: Quote | None = None
) -> tuple[dict[str, str], dict[str, Text]]:
    """A customer's number that is new to `quote` fills the fields that are empty.

    In a copy of `model` for another customer, it also replaces what is left of the first one.
    """
    names = (*CUSTOMER_FIELDS, "reference", "language", "customer_number")
    typed = {n: form.get(n, "")[:_LONGEST_ENTRY].replace("\r\n", "\n").strip() for n in names}
    number, faults = typed["customer_number"], dict[str, Text]()
    if number and not (quote and quote.customer_number == number):
        if not NUMBER_RULE.fault(number) and (record := record_numbered(number)):
            if model and record not in (model.customer_record, *records_with(model.customer_email)):
                first = desk.contact_of(model)
                typed |= {n: "" for n in CUSTOMER_FIELDS if typed[n].split() == first[n].split()}
            typed = completed(typed, record)
        else:
            faults["customer_number"] = UNKNOWN_NUMBER
    faults |= {name: broken[1] for name, broken in faults_in(typed).items()}
    if typed["language"] not in dict(settings.LANGUAGES):
        faults["language"] = Text("Choose one from the list.")
    if "order_number" in form:
        typed["order_number"] = form.get("order_number", "")[:_LONGEST_ENTRY].strip()
        if broken := ORDER_NUMBER_RULE.fault(typed["order_number"]):
            faults["order_number"] = broken[1]
    return typed, faults


def _read_unsent(
    form: QueryDict, quote: Quote | None = None
) -> tuple[dict[str, str], dict[str, Text]]:
    """A field that is still empty is no fault yet."""
    typed, faults = _read(form, quote)
    return typed, {name: fault for name, fault in faults.items() if typed.get(name)}


def _with_record(request: HttpRequest, known: Mapping[str, str]) -> dict[str, str]:
    """With the number and tax details of the record that the link names, if it does."""
    chosen = CustomerRecord.objects.filter(pk=key_of(request.GET.get("customer", "")) or 0)
    if (record := chosen.first()) is None:
        return dict(known)
    own = {name: "" for name in ("address", "country", "vat_id") if getattr(record, name)}
    return completed({**known, **own}, record) | {"customer_number": record.number or ""}


def _asked(request: HttpRequest, typed: Mapping[str, str]) -> QuoteRequest:
    return QuoteRequest(
        Customer(**{name: typed[name] for name in CUSTOMER_FIELDS}),
        [],
        language=typed["language"],
        origin=request.build_absolute_uri("/").rstrip("/"),
        reference=typed["reference"],
        actor=request.user.get_username(),
        customer_number=typed["customer_number"],
    )


def _show(
    request: HttpRequest, typed: Mapping[str, str], faults: Mapping[str, Text], **more: object
) -> HttpResponse:
    context: dict[str, object] = {"typed": typed, "faults": faults, "number_rule": NUMBER_RULE}
    context |= dict.fromkeys(("quote", "model", "refusal"))
    context["wants_new_link"] = "new_link" in (request.POST or unsent_entries(request))
    status = 409 if more.get("refusal") else 422 if faults else 200
    return render(request, "sales/customer.html", context | more, status=status)


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def new_quote(request: HttpRequest) -> HttpResponse:
    model = find_quote(request.GET["copy"]) if request.GET.get("copy") else None
    if unsent := unsent_entries(request):
        return _show(request, *_read_unsent(unsent), model=model)
    if request.method != "POST":
        known = desk.contact_of(model) | {"reference": ""} if model else {}
        known["language"] = model.language if model else language()
        known["customer_number"] = model.customer_number if model else ""
        return _show(request, _with_record(request, known), {}, model=model)
    typed, faults = _read(request.POST, model=model)
    if faults:
        return _show(request, typed, faults, model=model)
    key = form_key(request, typed, model and model.pk)
    quote, left_out = desk.start_quote(store.current(), _asked(request, typed), model, key)
    if left_out:
        gone = Text("These are no longer on sale, and were left out: {codes}.", codes=left_out)
        messages.warning(request, say(gone))
    if model:
        copied = Text("The prices are those of {number}. Check them.", number=model.number)
        messages.info(request, say(copied))
    return HttpResponseRedirect(quote_url(quote))


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def correct_customer(request: HttpRequest, number: str) -> HttpResponse:
    quote = find_quote(number)
    unsent = unsent_entries(request)
    seen = key_of((request.POST or unsent).get("version", "")) or 0
    if unsent:
        return _show(request, *_read_unsent(unsent, quote), quote=quote, version=seen)
    if request.method != "POST":
        known = desk.contact_of(quote) | {"language": quote.language}
        if quote.status == Status.ACCEPTED:
            known["order_number"] = quote.latest().order_number
        known["customer_number"] = quote.customer_number
        return _show(request, _with_record(request, known), {}, quote=quote, version=quote.version)
    typed, faults = _read(request.POST, quote)
    if faults:
        return _show(request, typed, faults, quote=quote, version=seen)
    try:
        desk.correct_customer(
            quote.pk,
            seen,
            _asked(request, typed),
            "new_link" in request.POST,
            typed.get("order_number"),
        )
    except Refused as refused:
        version = find_quote(number).version
        return _show(request, typed, {}, quote=quote, version=version, refusal=refused.message)
    messages.success(request, say(Text("The customer's details are saved.")))
    if (discount := discount_for(find_quote(number))) != discount_for(quote):
        check = Text(
            "This customer's discount is {discount}. The lines keep theirs, so check them.",
            discount=percent(discount),
        )
        messages.warning(request, say(check))
    return HttpResponseRedirect(quote_url(quote))
