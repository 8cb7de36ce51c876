"""The work list. It pages by key and never counts, so that its speed ignores the table's size."""

import re
from collections.abc import Mapping
from datetime import date

from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.text import Text
from configurator.quotes.access import sales_users
from configurator.quotes.delivery.undelivered import in_trouble, latest_troubles
from configurator.quotes.delivery.webhooks.receiver import standing
from configurator.quotes.delivery.webhooks.troubles import next_error, overdue
from configurator.quotes.models import Quote, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.records import STATUS_LABELS
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.typed import key_of, plain
from configurator.quotes.searching import folded
from configurator.quotes.site.checklist import still_missing
from configurator.web.entries import Entries

PAGE_SIZE = 25
_MOST_WORDS = 8
_NUMBER = re.compile(r"Q[0-9]{4}-[0-9]{5,}")
_STATUSES = [status for status in STATUS_LABELS if status != Status.SUPERSEDED]
_BY_DATE = (Status.OFFERED, Status.EXPIRED)


@sales_required
@require_safe
def work_list(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.GET)
    people = {str(user.pk): user.get_username() for user in sales_users()}
    status = entries.choice("status", _STATUSES, "", Text("Status"))
    who = entries.choice("assignee", ["me", "nobody", *people], "", Text("Assigned to"))
    quotes = _matching(plain(entries.text("q")))
    if who == "nobody":
        quotes = quotes.filter(assignee=None)
    elif who:
        quotes = quotes.filter(assignee=request.user.pk if who == "me" else int(who))
    if entries.flag("flagged"):
        quotes = quotes.filter(flagged=True)
    if entries.flag("changes"):
        quotes = quotes.filter(change_asked_at__isnull=False)
    if entries.flag("unsent"):
        quotes = quotes.filter(pk__in=in_trouble().values("quote"))
    if entries.flag("webhooks"):
        quotes = quotes.filter(pk__in=overdue().values("quote"))
    quotes = _from_key(_with_status(quotes, status), entries.typed)
    # Not a join, which would tempt the planner away from the index that gives the order.
    rows = quotes.defer("draft", "message", "search_text").prefetch_related("assignee")
    found = list(rows.annotate(has_draft=Q(draft__isnull=False))[: PAGE_SIZE + 1])
    troubles = latest_troubles()
    unsent = in_trouble().filter(quote__in=found).values_list("quote", flat=True)
    context = {
        "troubles": troubles,
        "webhook_error": next_error(),
        "receiver": standing(),
        "missing": [] if request.GET else list(still_missing()),
        "unsent": set(unsent) if troubles else (),
        "entries": entries,
        "typing": False,
        "quotes": found[:PAGE_SIZE],
        "people": list(people.items()),
        "statuses": [(name, STATUS_LABELS[name]) for name in _STATUSES],
        "older": found[PAGE_SIZE:] and entries.query(**_key(found[PAGE_SIZE - 1], status)),
    }
    return render(request, "sales/work_list.html", context)


def _matching(search: str) -> QuerySet[Quote]:
    if _NUMBER.fullmatch(search.upper()):
        return Quote.objects.filter(number=search.upper())
    words = filter(None, map(folded, search.split()[:_MOST_WORDS]))
    return Quote.objects.filter(*(Q(search_text__contains=word) for word in words))


def _with_status(quotes: QuerySet[Quote], status: str) -> QuerySet[Quote]:
    if status not in _BY_DATE:
        return (quotes.filter(stored_status=status) if status else quotes).order_by("-id")
    # In order of date, or finding the few open offers would mean reading every expired one.
    when = Q(valid_until__lt=today()) if status == Status.EXPIRED else Q(valid_until__gte=today())
    return quotes.filter(when, stored_status=Status.OFFERED).order_by("-valid_until", "-id")


def _key(last: Quote, status: str) -> dict[str, str]:
    return {"before": str(last.pk)} | (
        {"date": str(last.valid_until)} if status in _BY_DATE else {}
    )


def _from_key(quotes: QuerySet[Quote], query: Mapping[str, str]) -> QuerySet[Quote]:
    if (before := key_of(query.get("before", ""))) is None:
        return quotes
    try:
        day = date.fromisoformat(query.get("date", ""))
    except ValueError:
        return quotes.filter(pk__lt=before)
    return quotes.filter(Q(valid_until__lt=day) | Q(pk__lt=before), valid_until__lte=day)
