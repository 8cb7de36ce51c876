"""Sales work on a draft of a quote, and issue it as an offer."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from decimal import Decimal
from difflib import SequenceMatcher
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.lines import QuoteLine, dump_line, load_line, topped_up, total_of
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.outdated import rated_again
from configurator.quotes.prices.lists import list_currency
from configurator.quotes.records import Refused, changing, check_version, fill, follow, record
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.values import Site
from configurator.web.money import decimal_string

_MOST_CHANGES_LISTED = 10


@dataclass(frozen=True, slots=True)
class QuoteDraft:
    """`terms` are shown to the customer. The top-up to a minimum order is not among `lines`."""

    lines: tuple[QuoteLine, ...]
    currency: str
    valid_days: int
    terms: str = ""
    made_up_prices: bool = False
    tax_percent: Decimal | None = None
    waives_minimum: bool = False

    def dump(self) -> dict[str, Any]:
        plain = ("currency", "valid_days", "terms", "made_up_prices", "waives_minimum")
        return {
            "lines": [dump_line(line) for line in self.lines],
            "tax_percent": decimal_string(self.tax_percent),
            **{name: getattr(self, name) for name in plain},
        }

    def as_offered(self, site: Site) -> list[QuoteLine]:
        """A minimum order holds only in the currency that it was set in."""
        applies = site.minimum_order and not self.waives_minimum
        if not applies or self.currency != list_currency():
            return list(self.lines)
        return topped_up(self.lines, site.minimum_order, self.currency)


def draft_of(quote: Quote) -> QuoteDraft:
    """The saved draft, or else a copy of the latest revision."""
    if quote.draft:
        lines = _up_to_date([load_line(line) for line in quote.draft["lines"]])
        rate = quote.draft.get("tax_percent")
        return QuoteDraft(**quote.draft | {"lines": lines, "tax_percent": rate and Decimal(rate)})
    latest, site = quote.latest(), stored_site()
    could_state_tax = latest.issued_at and latest.letterhead  # Version 1 stored no letterhead.
    draft = QuoteDraft(
        _up_to_date([line for line in latest.lines if not line.is_top_up]),
        latest.currency,
        max(settings.QUOTE_VALID_DAYS, ((latest.valid_until or today()) - today()).days),
        latest.terms if latest.issued_at else site.terms,
        latest.made_up_prices,
        latest.tax_percent if could_state_tax else site.tax_percent,
    )
    # An offer that went out below the minimum stays so until someone says otherwise.
    is_below = bool(latest.issued_at) and len(draft.as_offered(site)) > len(latest.lines)
    return replace(draft, waives_minimum=is_below)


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
    site = stored_site()
    lines = draft.as_offered(site)
    with changing(quote_id) as quote:
        revision = quote.latest()
        if quote.draft is None and _offers(revision, draft, lines):
            return revision  # A double click makes one revision and one mail.
        check_version(quote, seen_version)
        _take(quote, draft, actor)
        if revision.stored_status != Status.REQUESTED:
            if revision.stored_status != Status.WITHDRAWN:
                revision.stored_status = Status.SUPERSEDED
                revision.save(update_fields=["stored_status"])
            revision = Revision(quote=quote, revision=revision.revision + 1)
        revision.currency, revision.terms = draft.currency, draft.terms
        revision.made_up_prices, revision.catalog_version = draft.made_up_prices, catalog_version
        revision.stored_tax_percent = decimal_string(draft.tax_percent) or ""
        revision.is_held = False
        fill(revision, lines, draft.valid_days, site)
        revision.save()
        quote.draft = None
        follow(quote, revision, lines)
        record(quote, actor, Text("Issued revision {number}.", number=revision.revision))
        letters.on_issue(revision)
        announce(quote, revision)
    return revision


def _offers(revision: Revision, draft: QuoteDraft, lines: Sequence[QuoteLine]) -> bool:
    return (
        revision.status == Status.OFFERED
        and revision.valid_until == today() + timedelta(draft.valid_days)
        and (revision.currency, revision.terms) == (draft.currency, draft.terms)
        and revision.tax_percent == draft.tax_percent
        and _spelled(revision.lines) == _spelled(lines)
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
    return " ".join((line.code or line.text, *beside))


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
        names = {line.code or line.text for line in new[first:last]}
        for line in old[start:end]:
            if (name := line.code or line.text) not in names:
                yield Text("{code} removed", code=name)


def _changes(before: QuoteDraft, after: QuoteDraft) -> Iterator[Text]:
    yield from _line_changes(before.lines, after.lines)
    if before.currency != after.currency:
        yield Text("the currency is {currency}", currency=after.currency)
    if before.valid_days != after.valid_days:
        yield Text("days of validity: {days}", days=after.valid_days)
    if before.terms != after.terms:
        yield Text("new terms")
    if before.tax_percent != after.tax_percent:
        yield Text("tax at {rate:figures} %", rate=decimal_string(after.tax_percent) or "–")
    if before.waives_minimum != after.waives_minimum:
        yield Text("no minimum order") if after.waives_minimum else Text("the minimum order holds")
