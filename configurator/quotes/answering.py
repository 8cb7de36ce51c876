"""The customer accepts or declines an offer."""

from django.utils import timezone

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.contact import TextRule
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.editing import drop_draft_on_acceptance
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.records import Refused, changing, follow, record, require_customer

DECLINE_RULE = TextRule(Text("Why do you decline?"), 2000, many_lines=True)
OBSTACLES = {
    "requested": Text("This request has no offer yet."),
    "accepted": Text("This offer has already been accepted."),
    "declined": Text("This offer has been declined. Ask for a new one."),
    "expired": Text("This offer has expired. Ask for a new one."),
    "superseded": Text("A newer revision has replaced this offer. Read that one first."),
    "withdrawn": Text("This offer has been withdrawn. Ask for a new one."),
}


def answer(
    seen: Revision, accept: bool, actor: str = "", order_number: str = "", reason: str = ""
) -> Revision:
    """Repeating an answer can only add an order number. Raises Refused for other closed offers."""
    wanted = Status.ACCEPTED if accept else Status.DECLINED
    with changing(seen.quote_id) as quote:
        revision = quote.revisions.get(pk=seen.pk)
        if revision.status == wanted:
            if accept and order_number not in ("", revision.order_number):
                _add_order_number(quote, revision, order_number, actor)
            return revision
        if revision.status != Status.OFFERED:
            raise Refused(f"quote-{revision.status}", OBSTACLES[revision.status])
        revision.stored_status, revision.answered_at = wanted, timezone.now()
        revision.order_number = order_number if accept else ""
        revision.decline_reason = "" if accept or quote.erased_at else reason
        revision.save(
            update_fields=["stored_status", "answered_at", "order_number", "decline_reason"]
        )
        follow(quote, revision, revision.lines)
        quote.version += 1
        if accept:
            record(quote, actor, Text("Accepted revision {number}.", number=revision.revision))
            drop_draft_on_acceptance(quote, actor)
        else:
            what = Text("Declined revision {number}.", number=revision.revision)
            record(quote, actor, what, revision.decline_reason)
        letters.on_answer(revision)
        announce(quote, revision)
    return revision


def _add_order_number(quote: Quote, revision: Revision, order_number: str, actor: str) -> None:
    """No webhook goes, as a second `quote.accepted` could be booked as a second order."""
    require_customer(quote)
    if revision.order_number:
        message = Text(
            "This offer is already accepted with another order number, which stays. "
            "Ask sales to correct it."
        )
        raise Refused("order-number-differs", message)
    revision.order_number = order_number
    revision.save(update_fields=["order_number"])
    follow(quote, revision, revision.lines)
    quote.version += 1
    record(quote, actor, Text("Added the order number."))
    letters.on_order_number(revision)
