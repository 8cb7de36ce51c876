"""Sales take back an offer, turn down a request, or cancel an acceptance."""

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.answering import OBSTACLES
from configurator.quotes.contact import TextRule
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.models import Revision, Status
from configurator.quotes.records import Refused, changing, follow, record

REASON_RULE = TextRule(Text("Reason"), 2000, many_lines=True)
_OPEN = (Status.REQUESTED, Status.OFFERED, Status.EXPIRED)


def withdraw(seen: Revision, actor: str, reason: str = "") -> Revision:
    """Raises Refused if the customer has answered first. The reason stays with sales."""
    what = Text("Withdrew revision {number}.", number=seen.revision)
    return _close(seen, _OPEN, actor, what, reason)


def cancel_acceptance(seen: Revision, actor: str, reason: str) -> Revision:
    what = Text("Cancelled the acceptance of revision {number}.", number=seen.revision)
    return _close(seen, (Status.ACCEPTED,), actor, what, reason)


def mails_customer(revision: Revision) -> bool:
    """Whether closing it does. Nobody has heard of a quote that sales started and did not issue."""
    quote = revision.quote
    if revision.status == Status.EXPIRED or quote.is_demo or not quote.customer_email:
        return False
    return bool(revision.issued_at) or quote.emails.exists()


def _close(seen: Revision, allowed: tuple[str, ...], actor: str, what: Text, note: str) -> Revision:
    with changing(seen.quote_id) as quote:
        revision = quote.revisions.get(pk=seen.pk)
        before = revision.status
        if before == Status.WITHDRAWN and revision.revision == quote.revision:
            return revision
        if before == Status.WITHDRAWN:
            before = Status.SUPERSEDED
        if before not in allowed:
            message = OBSTACLES.get(before, Text("This offer has not been accepted."))
            raise Refused(f"quote-{before}", message)
        is_mailed = mails_customer(revision)
        revision.stored_status = Status.WITHDRAWN
        revision.save(update_fields=["stored_status"])
        follow(quote, revision, revision.lines)
        quote.version, quote.change_asked_at = quote.version + 1, None
        record(quote, actor, what, note)
        if is_mailed:
            letters.on_withdrawal(revision)
        announce(quote, revision)
    return revision
