"""The customer accepts or declines an offer."""

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.models import Revision, Status
from configurator.quotes.records import Refused, changing, follow, record

_OBSTACLES = {
    "requested": Text("This request has no offer yet."),
    "accepted": Text("This offer has already been accepted."),
    "declined": Text("This offer has been declined. Ask for a new one."),
    "expired": Text("This offer has expired. Ask for a new one."),
    "superseded": Text("A newer revision has replaced this offer. Read that one first."),
}


def answer(seen: Revision, accept: bool, actor: str = "") -> Revision:
    """Repeating an answer changes nothing. Raises Refused for any other closed offer."""
    wanted = Status.ACCEPTED if accept else Status.DECLINED
    with changing(seen.quote_id) as quote:
        revision = quote.revisions.get(pk=seen.pk)
        if revision.status == wanted:
            return revision
        if revision.status != Status.OFFERED:
            raise Refused(f"quote-{revision.status}", _OBSTACLES[revision.status])
        revision.stored_status = wanted
        revision.save(update_fields=["stored_status"])
        follow(quote, revision, revision.lines)
        quote.version += 1
        if accept:
            quote.draft = None
            record(quote, actor, Text("Accepted revision {number}.", number=revision.revision))
        else:
            record(quote, actor, Text("Declined revision {number}.", number=revision.revision))
        letters.on_answer(revision)
    return revision
