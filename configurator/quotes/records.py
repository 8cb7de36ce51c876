"""What every change to a quote keeps up to date: its standing, its history and its lock."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.lines import QuoteLine, dump_line, total_of
from configurator.quotes.models import Event, Quote, Revision, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.stored_text import dump_text

STATUS_LABELS = {
    "requested": Text("Requested"),
    "offered": Text("Offered"),
    "accepted": Text("Accepted"),
    "declined": Text("Declined"),
    "expired": Text("Expired"),
    "superseded": Text("Superseded"),
}
_STANDING = ("revision", "stored_status", "currency", "stored_total", "valid_until")


class Refused(Exception):
    """A change that the quote's state does not allow. Nothing was changed."""

    def __init__(self, rule: str, message: Text) -> None:
        super().__init__(rule)
        self.rule, self.message = rule, message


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
        message = Text("This quote has changed since you opened it, so nothing was saved.")
        raise Refused("quote-changed", message)


def record(quote: Quote, actor: str, what: Text, note: str = "") -> None:
    Event.objects.create(quote=quote, actor=actor, stored_what=dump_text(what), note=note)


def fill(revision: Revision, lines: Sequence[QuoteLine], valid_days: int | None) -> None:
    """Put the lines in an unissued revision; with `valid_days`, as an offer."""
    revision.stored_lines = [dump_line(line) for line in lines]
    revision.stored_status = Status.REQUESTED
    if valid_days is not None:
        revision.stored_status, revision.stored_total = Status.OFFERED, f"{total_of(lines):f}"
        revision.issued_at, revision.valid_until = timezone.now(), today() + timedelta(valid_days)
    revision.seller = settings.SELLER


def follow(quote: Quote, revision: Revision, lines: Sequence[QuoteLine]) -> None:
    """Make a revision the quote's latest."""
    for name in _STANDING:
        setattr(quote, name, getattr(revision, name))
    quote.flagged = any(line.fails or line.on_request for line in lines)
    customer = (quote.customer_name, quote.customer_company, quote.customer_email)
    codes = dict.fromkeys(line.code for line in lines)
    quote.search_text = " ".join((quote.number, *customer, *codes)).casefold()
