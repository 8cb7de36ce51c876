"""What every change to a quote keeps up to date: its standing, its history and its lock."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.lines import QuoteLine, dump_line, total_of
from configurator.quotes.models import Event, Quote, Revision, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.refusals import Refused
from configurator.quotes.searching import search_text
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.values import Site
from configurator.quotes.stored_text import dump_text
from configurator.web.money import Sums, decimal_string
from configurator.web.voice import speaking

__all__ = [
    "STATUS_LABELS",
    "Refused",
    "changing",
    "check_version",
    "fill",
    "follow",
    "record",
    "require_customer",
]

QUOTE_CHANGED = Text("This quote has changed since you opened it, so nothing was saved.")
STATUS_LABELS = {
    "requested": Text("Requested"),
    "offered": Text("Offered"),
    "accepted": Text("Accepted"),
    "declined": Text("Declined"),
    "expired": Text("Expired"),
    "superseded": Text("Superseded"),
    "withdrawn": Text("Withdrawn"),
}
_STANDING = ("revision", "stored_status", "currency", "stored_total", "valid_until")


@contextmanager
def changing(quote_id: int, seen_version: int | None = None) -> Iterator[Quote]:
    """Lock a quote for a change, and refuse it if the quote has changed since it was seen."""
    with transaction.atomic():
        quote = Quote.objects.select_for_update().get(pk=quote_id)
        if seen_version is not None:
            check_version(quote, seen_version)
        yield quote
        quote.save()


def check_version(quote: Quote, seen_version: int) -> None:
    if quote.version != seen_version:
        raise Refused("quote-changed", QUOTE_CHANGED)


def require_customer(quote: Quote) -> None:
    if quote.erased_at:
        message = Text("This customer's data was erased. Copy the quote to start a new one.")
        raise Refused("quote-erased", message)


def record(
    quote: Quote, actor: str, what: Text, note: str = "", form_key: str | None = None
) -> None:
    Event.objects.create(
        quote=quote, actor=actor, stored_what=dump_text(what), note=note, form_key=form_key
    )


def fill(
    revision: Revision, lines: Sequence[QuoteLine], valid_days: int | None, site: Site | None = None
) -> None:
    """Put the lines in an unissued revision; with `valid_days`, as an offer."""
    revision.stored_lines = [dump_line(line) for line in lines]
    revision.lines = list(lines)
    revision.stored_status = Status.REQUESTED
    if valid_days is not None:
        revision.stored_status, revision.stored_total = Status.OFFERED, f"{total_of(lines):f}"
        revision.issued_at, revision.valid_until = timezone.now(), today() + timedelta(valid_days)
        tax = Sums(revision.total, revision.tax_percent, revision.currency).tax
        revision.stored_tax = decimal_string(tax) or ""
    site = site or stored_site()
    with speaking(revision.quote.language if hasattr(revision, "quote") else "en"):
        revision.seller, revision.letterhead = site.seller, site.letterhead


def follow(quote: Quote, revision: Revision, lines: Sequence[QuoteLine]) -> None:
    """Make a revision the quote's latest."""
    for name in _STANDING:
        setattr(quote, name, getattr(revision, name))
    quote.updated_at = timezone.now()
    if revision.stored_status != Status.OFFERED:
        quote.expiry_due = None
    elif revision.status == Status.OFFERED:
        quote.expiry_due = revision.valid_until
    quote.flagged = any(line.fails or line.on_request for line in lines)
    customer = (quote.customer_name, quote.customer_company, quote.customer_email)
    codes = dict.fromkeys(line.code for line in lines)
    words = (quote.number, *customer, quote.reference, revision.order_number, *codes)
    quote.search_text = search_text((*words, quote.customer_number))
