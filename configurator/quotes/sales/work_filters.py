"""Which quotes the work list's query asks for, and in which order."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime, time

from django.db.models import Q, QuerySet, Subquery
from django.http import HttpRequest

from calculations.text import Text
from configurator.quotes.access import sales_logins
from configurator.quotes.delivery.undelivered import in_trouble
from configurator.quotes.delivery.webhooks.troubles import overdue
from configurator.quotes.models import CustomerRecord, Quote, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.records import STATUS_LABELS
from configurator.quotes.sales.typed import key_of, plain, refuse
from configurator.quotes.searching import having_words
from configurator.web.entries import Entries

STATUSES = [status for status in STATUS_LABELS if status != Status.SUPERSEDED]
_NUMBER = re.compile(r"Q[0-9]{4}-[0-9]{5,}")


@dataclass(frozen=True, slots=True)
class Listing:
    """`quotes` fall by `order`, and then by id. `people` are the logins' names, by id."""

    entries: Entries
    quotes: QuerySet[Quote]
    order: str
    people: Mapping[str, str]
    customer: CustomerRecord | None

    def key_after(self, last: Quote) -> dict[str, str]:
        day = {"date": str(last.valid_until)} if self.order == "valid_until" else {}
        return {"before": str(last.pk)} | day

    def from_key(self) -> QuerySet[Quote]:
        if (before := key_of(self.entries.typed.get("before", ""))) is None:
            return self.quotes
        last: object = _day(self.entries.typed.get("date", ""))
        if self.order == "created_at":
            last = Subquery(Quote.objects.filter(pk=before).values("created_at"))
        if last is None or self.order == "id":
            return self.quotes.filter(pk__lt=before)
        is_after = Q((f"{self.order}__lt", last)) | Q(pk__lt=before)
        return self.quotes.filter(is_after, Q((f"{self.order}__lte", last)))


def listing_for(request: HttpRequest) -> Listing:
    entries = Entries(request.GET)
    people = {str(user.pk): user.get_username() for user in sales_logins()}
    status = entries.choice("status", STATUSES, "", Text("Status"))
    who = entries.choice("assignee", ["me", "nobody", *people], "", Text("Assigned to"))
    quotes, customer = _matching(plain(entries.text("q"))), None
    if who == "nobody":
        quotes = quotes.filter(assignee=None)
    elif who:
        quotes = quotes.filter(assignee=request.user.pk if who == "me" else int(who))
    if record_id := key_of(entries.text("customer")):
        customer = CustomerRecord.objects.filter(pk=record_id).first()
        quotes = quotes.filter(customer_record=record_id)
    if entries.flag("flagged"):
        quotes = quotes.filter(flagged=True)
    if entries.flag("changes"):
        quotes = quotes.filter(change_asked_at__isnull=False)
    if entries.flag("unsent"):
        quotes = quotes.filter(pk__in=in_trouble().values("quote"))
    if entries.flag("webhooks"):
        quotes = quotes.filter(pk__in=overdue().values("quote"))
    period = _period(entries)
    # By the column that is filtered, or finding the few open offers would mean reading every
    # expired one, and finding an old month every quote since.
    order = "created_at" if period else "id"
    if status in (Status.OFFERED, Status.EXPIRED):
        order = "valid_until"
    quotes = quotes.filter(period, _of_status(status))
    return Listing(entries, quotes.order_by(f"-{order}", "-id"), order, people, customer)


def _matching(search: str) -> QuerySet[Quote]:
    if _NUMBER.fullmatch(search.upper()):
        return Quote.objects.filter(number=search.upper())
    return Quote.objects.filter(having_words(search))


def _of_status(status: str) -> Q:
    if status == Status.EXPIRED:
        return Q(stored_status=Status.OFFERED, valid_until__lt=today())
    if status == Status.OFFERED:
        return Q(stored_status=Status.OFFERED, valid_until__gte=today())
    return Q(stored_status=status) if status else Q()


def _period(entries: Entries) -> Q:
    """Whole days in UTC, of which both count."""
    since, until = (_read_day(entries, name) for name in ("since", "until"))
    if since and until and until < since:
        refuse(entries, "until", Text("Give a last day that is not before the first."))
    period = Q(created_at__gte=datetime.combine(since, time.min, UTC)) if since else Q()
    return period & Q(created_at__lte=datetime.combine(until, time.max, UTC)) if until else period


def _read_day(entries: Entries, name: str) -> date | None:
    day = _day(typed := entries.text(name))
    if typed and day is None:
        refuse(entries, name, Text("Give a date like 2027-01-31."))
    return day


def _day(typed: str) -> date | None:
    try:
        return date.fromisoformat(typed)
    except ValueError:
        return None
