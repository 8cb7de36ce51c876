"""Sales work on a draft of a quote, and issue it as an offer."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from difflib import SequenceMatcher
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.lines import QuoteLine, dump_line, load_line, total_of
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.outdated import rated_again
from configurator.quotes.records import Refused, changing, check_version, fill, follow, record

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
        lines = _up_to_date([load_line(line) for line in quote.draft["lines"]])
        return QuoteDraft(**quote.draft | {"lines": lines})
    latest, days = quote.latest(), settings.QUOTE_VALID_DAYS
    return QuoteDraft(
        _up_to_date(latest.lines), latest.currency, days, latest.terms, latest.made_up_prices
    )


def _up_to_date(lines: Sequence[QuoteLine]) -> tuple[QuoteLine, ...]:
    return tuple(
        line.with_calculation(now) if now != line.calculation else line
        for line, now in zip(lines, rated_again(lines), strict=True)
    )


def save_draft(quote_id: int, seen_version: int, draft: QuoteDraft, actor: str) -> Quote:
    with changing(quote_id) as quote:
        if quote.draft == draft.dump():
            return quote  # A double click is no conflict.
        check_version(quote, seen_version)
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
    with changing(quote_id) as quote:
        revision = quote.latest()
        if quote.draft is None and _offers(revision, draft):
            return revision  # A double click makes one revision and one mail.
        check_version(quote, seen_version)
        _take(quote, draft, actor)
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


def _offers(revision: Revision, draft: QuoteDraft) -> bool:
    return (
        revision.status == Status.OFFERED
        and revision.valid_until == today() + timedelta(draft.valid_days)
        and (revision.currency, revision.terms) == (draft.currency, draft.terms)
        and _spelled(revision.lines) == _spelled(draft.lines)
    )


def _spelled(lines: Sequence[QuoteLine]) -> list[str]:
    return [json.dumps(dump_line(line), sort_keys=True) for line in lines]


def assign(quote_id: int, seen_assignee_id: int | None, assignee: User | None, actor: str) -> None:
    """Assigning leaves the version alone, so that it does not spoil a colleague's edit."""
    with changing(quote_id) as quote:
        if quote.assignee_id not in (seen_assignee_id, assignee and assignee.pk):
            message = Text("Someone else has just assigned this quote. Check, then assign again.")
            raise Refused("quote-changed", message)
        if quote.assignee == assignee:
            return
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


def _named(line: QuoteLine) -> str:
    beside = (option for option in (line.preload, line.arrangement) if option not in line.code)
    return " ".join((line.code, *beside))


def _line_changes(old: Sequence[QuoteLine], new: Sequence[QuoteLine]) -> Iterator[Text]:
    """Lines are matched, so that removing one does not report all that follow it."""
    for kind, start, end, first, last in SequenceMatcher(
        None, _spelled(old), _spelled(new)
    ).get_opcodes():
        if kind == "equal":
            continue
        for number, line in enumerate(new[first:last], first + 1):
            yield Text(
                "line {number} is {quantity} × {product} "
                "at {price:figures} less {discount:figures} %",
                number=number,
                quantity=line.quantity,
                product=_named(line),
                price="–" if line.unit_price is None else f"{line.unit_price:f}",
                discount=f"{line.discount_percent:f}",
            )
        codes = {line.code for line in new[first:last]}
        for line in old[start:end]:
            if line.code not in codes:
                yield Text("{code} removed", code=line.code)


def _changes(before: QuoteDraft, after: QuoteDraft) -> Iterator[Text]:
    yield from _line_changes(before.lines, after.lines)
    if before.currency != after.currency:
        yield Text("the currency is {currency}", currency=after.currency)
    if before.valid_days != after.valid_days:
        yield Text("days of validity: {days}", days=after.valid_days)
    if before.terms != after.terms:
        yield Text("new terms")
