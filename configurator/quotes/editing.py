"""Sales work on a draft of a quote, and issue it as an offer."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.lines import QuoteLine, dump_line, load_line, total_of
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.records import Refused, changing, fill, follow, record

_MOST_CHANGES_LISTED = 10


@dataclass(frozen=True, slots=True)
class QuoteDraft:
    """`terms` are shown to the customer, such as the delivery time."""

    lines: tuple[QuoteLine, ...]
    currency: str
    valid_days: int
    terms: str = ""
    made_up_prices: bool = False

    def dump(self) -> dict[str, Any]:
        plain = ("currency", "valid_days", "terms", "made_up_prices")
        return {"lines": [dump_line(n) for n in self.lines]} | {n: getattr(self, n) for n in plain}


def draft_of(quote: Quote) -> QuoteDraft:
    """The saved draft, or else a copy of the latest revision."""
    if quote.draft:
        return QuoteDraft(**quote.draft | {"lines": tuple(map(load_line, quote.draft["lines"]))})
    latest = quote.latest()
    days = settings.QUOTE_VALID_DAYS
    return QuoteDraft(
        tuple(latest.lines), latest.currency, days, latest.terms, latest.made_up_prices
    )


def save_draft(quote_id: int, seen_version: int, draft: QuoteDraft, actor: str) -> Quote:
    with changing(quote_id, seen_version) as quote:
        _take(quote, draft, actor)
        quote.draft = draft.dump()
    return quote


def discard_draft(quote_id: int, seen_version: int, actor: str) -> Quote:
    with changing(quote_id, seen_version) as quote:
        quote.draft, quote.version = None, quote.version + 1
        record(quote, actor, Text("Discarded the draft."))
    return quote


def issue(
    quote_id: int, seen_version: int, draft: QuoteDraft, actor: str, catalog_version: str
) -> Revision:
    """A request becomes its own first offer; after that, each issue is a new revision."""
    if total_of(draft.lines) is None:
        raise Refused("price-missing", Text("Give every line a price before you issue the offer."))
    with changing(quote_id, seen_version) as quote:
        _take(quote, draft, actor)
        revision = quote.latest()
        if revision.stored_status != Status.REQUESTED:
            revision.stored_status = Status.SUPERSEDED
            revision.save(update_fields=["stored_status"])
            revision = Revision(quote=quote, revision=revision.revision + 1)
        revision.currency, revision.terms = draft.currency, draft.terms
        revision.made_up_prices, revision.catalog_version = draft.made_up_prices, catalog_version
        fill(revision, draft.lines, draft.valid_days)
        revision.save()
        quote.draft = None
        follow(quote, revision, draft.lines)
        record(quote, actor, Text("Issued revision {number}.", number=revision.revision))
        letters.on_issue(revision)
    return revision


def assign(quote_id: int, seen_assignee_id: int | None, assignee: User | None, actor: str) -> None:
    """Assigning leaves the version alone, so that it does not spoil a colleague's edit."""
    with changing(quote_id) as quote:
        if quote.assignee_id not in (seen_assignee_id, assignee and assignee.pk):
            message = Text("Someone else has just assigned this quote. Check, then assign again.")
            raise Refused("quote-changed", message)
        quote.assignee = assignee
        name = assignee.get_username() if assignee else Text("nobody")
        record(quote, actor, Text("Assigned the quote to {name}.", name=name))


def add_note(quote: Quote, note: str, actor: str) -> None:
    record(quote, actor, Text("Added an internal note."), note)


def _take(quote: Quote, draft: QuoteDraft, actor: str) -> None:
    if quote.stored_status == Status.ACCEPTED:
        raise Refused("quote-accepted", Text("An accepted quote cannot be changed."))
    changes = list(_changes(draft_of(quote), draft))
    if len(changes) > _MOST_CHANGES_LISTED:
        more = Text("and {count} more", count=len(changes) - _MOST_CHANGES_LISTED)
        changes = [*changes[:_MOST_CHANGES_LISTED], more]
    if changes:
        record(quote, actor, Text("Edited the draft: {changes}.", changes=changes))
    quote.version += 1


def _changes(before: QuoteDraft, after: QuoteDraft) -> Iterator[Text]:
    for number, (old, new) in enumerate(zip_longest(before.lines, after.lines), 1):
        if new is None:
            yield Text("line {number} removed", number=number)
        elif old is None or dump_line(old) != dump_line(new):
            yield Text(
                "line {number} is {quantity} × {code} at {price} less {discount} %",
                number=number,
                quantity=new.quantity,
                code=new.code,
                price="–" if new.unit_price is None else f"{new.unit_price:f}",
                discount=f"{new.discount_percent:f}",
            )
    if before.currency != after.currency:
        yield Text("the currency is {currency}", currency=after.currency)
    if before.valid_days != after.valid_days:
        yield Text("days of validity: {days}", days=after.valid_days)
    if before.terms != after.terms:
        yield Text("new terms")
