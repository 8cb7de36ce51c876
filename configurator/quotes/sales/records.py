"""The pages of customers' records."""

import re
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from configurator.quotes import erasing
from configurator.quotes.contact import CONTACT_RULES, vat_fault
from configurator.quotes.customer_records import (
    MOST_EMAILS,
    NUMBER_RULE,
    RECORD_RULES,
    save_record,
    token_holders,
)
from configurator.quotes.models import CustomerRecord
from configurator.quotes.refusals import Refused
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.typed import key_of, plain, read_percent, read_words, refuse, spell
from configurator.quotes.searching import having_words
from configurator.web.entries import Entries
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_PAGE_SIZE = 50
_LATEST_QUOTES = 10


@sales_required
@require_safe
def record_list(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.GET)
    found = CustomerRecord.objects.filter(having_words(plain(entries.text("q"))))
    pages = Paginator(found.order_by("name", "pk").prefetch_related("mailboxes"), _PAGE_SIZE)
    context = {"entries": entries, "typing": False, "page": pages.get_page(request.GET.get("page"))}
    return render(request, "sales/records.html", context)


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def record_page(request: HttpRequest, record_id: int | None = None) -> HttpResponse:
    is_new = record_id is None
    record = CustomerRecord() if is_new else get_object_or_404(CustomerRecord, pk=record_id)
    unsent, saves, refusal = unsent_entries(request), request.method == "POST", None
    if saves or unsent:
        form = unsent or request.POST
        entries, users = Entries(form), form.getlist("api_users")
        values, version = _read(entries, record, users), key_of(form.get("version", "")) or 0
        try:
            if saves and not entries.faults:
                saved = save_record(record, values, request.user.get_username(), version)
                messages.success(request, say(Text("The customer's details are saved.")))
                return redirect("sales-record", saved.pk)
        except Refused as refused:
            if refused.rule == "number-taken":
                refuse(entries, "number", refused.message)
            else:
                refusal, version = refused.message, record.version
    else:
        entries, version = _entries_of(record), record.version
        users = [] if is_new else [each.user.username for each in record.accounts.all()]
    context = {
        "record": None if is_new else record,
        "entries": entries,
        "typing": False,
        "version": version,
        "refusal": refusal,
        "labels": {name: rule.label for name, rule in RECORD_RULES.items()},
        "holders": token_holders().select_related("account__customer"),
        "users": users,
        "quotes": [] if is_new else record.quotes.order_by("-pk")[:_LATEST_QUOTES],
    }
    status = 409 if refusal else 422 if entries.faults else 200
    return render(request, "sales/customer_record.html", context, status=status)


def _entries_of(record: CustomerRecord) -> Entries:
    entries = Entries({})
    entries.kept |= {name: getattr(record, name) or "" for name in RECORD_RULES}
    entries.kept["emails"] = "\n".join(record.emails) if record.pk else ""
    entries.kept["discount_percent"] = spell(record.discount_percent or None)
    return entries


def _read(entries: Entries, record: CustomerRecord, users: list[str]) -> dict[str, Any]:
    may_lack_number = record.pk and not record.number
    rules = RECORD_RULES | ({"number": NUMBER_RULE} if may_lack_number else {})
    values: dict[str, Any] = {name: read_words(entries, name, rule) for name, rule in rules.items()}
    if broken := vat_fault(values):
        refuse(entries, "vat_id", broken[1])
    return values | {
        "emails": _read_emails(entries),
        "discount_percent": read_percent(entries, "discount_percent") or Decimal(0),
        "api_users": [user for user in token_holders() if user.username in users],
    }


def _read_emails(entries: Entries) -> list[str]:
    emails = re.findall(r"[^\s,;]+", entries.text("emails"))
    if len(emails) > MOST_EMAILS:
        refuse(entries, "emails", Text("Give at most {most} addresses.", most=MOST_EMAILS))
    elif wrong := next(filter(CONTACT_RULES["email"].fault, emails), None):
        message = Text(
            "“{value}” is not an email address. Give one to a line, like name@example.com.",
            value=wrong[:60],
        )
        refuse(entries, "emails", message)
    return emails


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def erase_record(request: HttpRequest, record_id: int) -> HttpResponse:
    record = get_object_or_404(CustomerRecord, pk=record_id)
    if request.POST.get("confirm"):
        actor, with_quotes = request.user.get_username(), bool(request.POST.get("all"))
        count = erasing.erase_customer(record, actor, with_quotes)
        done = Text("The customer is erased. Quotes erased with it: {count}.", count=count)
        messages.success(request, say(done))
        return redirect("sales-records")
    context = {
        "record": record,
        "count": erasing.of_customer(record).count(),
        "unconfirmed": request.method == "POST",
        "ticked": request.POST or unsent_entries(request),
    }
    status = 422 if request.method == "POST" else 200
    return render(request, "sales/erase_record.html", context, status=status)
