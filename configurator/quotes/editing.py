"""Sales work on a draft of a quote, and issue it as an offer."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.utils import timezone

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.differences import changes_on_issue, draft_changes
from configurator.quotes.lines import QuoteLine, dump_line, load_line, topped_up, total_of
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.models.quotes import today
from configurator.quotes.outdated import rated_again
from configurator.quotes.prices.lists import list_currency
from configurator.quotes.records import (
    Refused,
    changing,
    check_version,
    fill,
    follow,
    record,
    require_customer,
)
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.values import Site
from configurator.web.money import decimal_string
from configurator.web.voice import speaking

_KEEPS_LAST_DAY = "keeps_last_day"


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
    if not quote.draft:
        return offer_of(quote)
    stored = dict(quote.draft)
    stored["lines"] = _up_to_date([load_line(line) for line in stored["lines"]])
    stored["tax_percent"] = (rate := stored.get("tax_percent")) and Decimal(rate)
    if stored.pop(_KEEPS_LAST_DAY, False):
        stored["valid_days"] = _days_left(quote)
    return QuoteDraft(**stored)


def offer_of(quote: Quote) -> QuoteDraft:
    """The latest revision, whatever has been drafted since."""
    latest, site = quote.latest(), stored_site()
    could_state_tax = latest.issued_at and latest.letterhead  # Version 1 stored no letterhead.
    draft = QuoteDraft(
        _up_to_date([line for line in latest.lines if not line.is_top_up]),
        latest.currency,
        _days_left(quote),
        latest.terms if latest.issued_at else site.terms,
        latest.made_up_prices,
        latest.tax_percent if could_state_tax else site.tax_percent,
    )
    # An offer that went out below the minimum stays so until someone says otherwise.
    is_below = bool(latest.issued_at) and len(draft.as_offered(site)) > len(latest.lines)
    return replace(draft, waives_minimum=is_below)


def term_of(quote: Quote) -> int:
    """For how many days the offer was given, counted from when its last day was set."""
    with_that_day = quote.revisions.filter(valid_until=quote.valid_until, issued_at__isnull=False)
    first = with_that_day.order_by("revision").values_list("issued_at", flat=True).first()
    days = (
        (quote.valid_until - timezone.localdate(first)).days if first and quote.valid_until else 0
    )
    return days if days > 0 else int(settings.QUOTE_VALID_DAYS)


def _days_left(quote: Quote) -> int:
    """A revision keeps the offer's last day. Once that has passed, the term starts again."""
    if quote.valid_until and quote.valid_until >= today():
        return (quote.valid_until - today()).days
    return term_of(quote)


def _up_to_date(lines: Sequence[QuoteLine]) -> tuple[QuoteLine, ...]:
    return tuple(
        line.with_calculation(now) if now != line.calculation else line
        for line, now in zip(lines, rated_again(lines), strict=True)
    )


def save_draft(quote_id: int, seen_version: int, draft: QuoteDraft, actor: str) -> Quote:
    with changing(quote_id) as quote:
        stored = draft.dump()
        if quote.valid_until == today() + timedelta(draft.valid_days):
            stored[_KEEPS_LAST_DAY] = True  # On whichever day the draft is issued.
        if quote.draft == stored:
            return quote  # A double click is no conflict.
        check_version(quote, seen_version)
        _take(quote, draft, actor)
        quote.draft = stored
    return quote


def discard_draft(quote_id: int, seen_version: int, actor: str) -> Quote:
    with changing(quote_id, seen_version) as quote:
        quote.draft, quote.version = None, quote.version + 1
        record(quote, actor, Text("Discarded the draft."))
    return quote


def drop_draft_on_acceptance(quote: Quote, actor: str) -> None:
    """The history keeps what it would have changed. Call it under the quote's lock."""
    if not quote.draft:
        return
    offer, draft = offer_of(quote), draft_of(quote)
    changes = draft_changes(offer, draft) or [Text("no changes")]
    what = Text("The acceptance dropped an unissued draft: {changes}.", changes=changes)
    record(quote, actor, what, draft.terms if draft.terms != offer.terms else "")
    quote.draft = None


def issue(
    quote_id: int, seen_version: int, draft: QuoteDraft, actor: str, catalog_version: str
) -> Revision:
    """A request becomes its own first offer; after that, each issue is a new revision."""
    return issue_if_new(quote_id, seen_version, draft, actor, catalog_version)[0]


def issue_if_new(
    quote_id: int, seen_version: int, draft: QuoteDraft, actor: str, catalog_version: str
) -> tuple[Revision, bool]:
    """Also says whether it was issued now. An open offer that says the same stays as it is."""
    if total_of(draft.lines) is None:
        raise Refused("price-missing", Text("Give every line a price before you issue the offer."))
    site = stored_site()
    lines = draft.as_offered(site)
    with changing(quote_id) as quote:
        require_customer(quote)
        revision = before = quote.latest()
        if quote.draft is None and _offers(revision, draft, lines, site):
            return revision, False  # A double click makes one revision and one mail.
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
        quote.draft = quote.change_asked_at = None
        follow(quote, revision, lines)
        record(quote, actor, _issued(before, revision))
        letters.on_issue(revision)
        announce(quote, revision)
    return revision, True


def _issued(before: Revision, revision: Revision) -> Text:
    number = revision.revision
    if before.issued_at and (changes := list(changes_on_issue(before, revision))):
        return Text("Issued revision {number}: {changes}.", number=number, changes=changes)
    return Text("Issued revision {number}.", number=number)


def _offers(revision: Revision, draft: QuoteDraft, lines: Sequence[QuoteLine], site: Site) -> bool:
    with speaking(revision.quote.language):
        seller = site.seller
    return (
        revision.status == Status.OFFERED
        and (revision.seller, revision.letterhead) == (seller, site.letterhead)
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


def add_note(quote: Quote, note: str, actor: str, form_key: str | None = None) -> None:
    with changing(quote.pk) as locked:
        if not (form_key and quote.events.filter(form_key=form_key).exists()):
            locked.change_asked_at = None
            record(quote, actor, Text("Added an internal note."), note, form_key)


def _take(quote: Quote, draft: QuoteDraft, actor: str) -> None:
    require_customer(quote)
    if quote.stored_status == Status.ACCEPTED:
        raise Refused("quote-accepted", Text("An accepted quote cannot be changed."))
    if changes := draft_changes(draft_of(quote), draft):
        record(quote, actor, Text("Edited the draft: {changes}.", changes=changes))
    quote.version += 1
