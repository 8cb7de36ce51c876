"""The customer accepts or declines an offer."""

from django.utils import timezone

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.models import Revision, Status
from configurator.quotes.records import Refused, changing, follow, record

OBSTACLES = {
    "requested": Text("This request has no offer yet."),
    "accepted": Text("This offer has already been accepted."),
    "declined": Text("This offer has been declined. Ask for a new one."),
    "expired": Text("This offer has expired. Ask for a new one."),
    "superseded": Text("A newer revision has replaced this offer. Read that one first."),
    "withdrawn": Text("This offer has been withdrawn. Ask for a new one."),
}


def answer(seen: Revision, accept: bool, actor: str = "", order_number: str = "") -> Revision:
    """Repeating an answer changes nothing. Raises Refused for any other closed offer."""
    wanted = Status.ACCEPTED if accept else Status.DECLINED
    with changing(seen.quote_id) as quote:
        revision = quote.revisions.get(pk=seen.pk)
        if revision.status == wanted:
            return revision
        if revision.status != Status.OFFERED:
            raise Refused(f"quote-{revision.status}", OBSTACLES[revision.status])
        revision.stored_status, revision.answered_at = wanted, timezone.now()
        revision.order_number = order_number if accept else ""
        revision.save(update_fields=["stored_status", "answered_at", "order_number"])
        follow(quote, revision, revision.lines)
        quote.version += 1
        if accept:
            quote.draft = None
            record(quote, actor, Text("Accepted revision {number}.", number=revision.revision))
        else:
            record(quote, actor, Text("Declined revision {number}.", number=revision.revision))
        letters.on_answer(revision)
        announce(quote, revision)
    return revision
