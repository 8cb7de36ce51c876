"""What the quotes of a list come to, by status."""

from dataclasses import dataclass, field
from decimal import Decimal

from django.db.models import Case, CharField, Count, F, QuerySet, Value, When

from configurator.quotes.models import Quote, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.records import STATUS_LABELS


def shown_status() -> Case:
    """`Quote.status`, for a query."""
    expired = When(stored_status=Status.OFFERED, valid_until__lt=today(), then=Value("expired"))
    return Case(expired, default=F("stored_status"), output_field=CharField())


@dataclass(slots=True)
class StatusSum:
    """`totals` are net, by currency. A request counts, but has no total."""

    count: int = 0
    totals: dict[str, Decimal] = field(default_factory=dict)


def sums_by_status(quotes: QuerySet[Quote]) -> dict[str, StatusSum]:
    """Added up here, as SQLite would do it in floats."""
    rows = quotes.order_by().values_list(shown_status(), "currency", "stored_total")
    sums = {status: StatusSum() for status in STATUS_LABELS}
    for status, currency, total, count in rows.annotate(Count("pk")):
        each = sums[status]
        each.count += count
        if total:
            each.totals[currency] = each.totals.get(currency, 0) + Decimal(total) * count
    return {status: each for status, each in sums.items() if each.count}
