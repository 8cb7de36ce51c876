"""The customer asks for a change to a quote."""

from datetime import timedelta

from django.utils import timezone

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.contact import TextRule
from configurator.quotes.models import Revision
from configurator.quotes.records import Refused, changing, record, require_customer
from configurator.quotes.stored_text import dump_text

CHANGE_RULE = TextRule(Text("What should change?"), 2000, required=True, many_lines=True)
MOST_A_DAY = 10


def ask_for_change(revision: Revision, words: str, actor: str = "") -> None:
    """The same words within a day are a repeated post. Raises Refused after too many.

    The version stays, so that it does not spoil an edit that sales have open.
    """
    what = Text("Asked for a change to revision {number}.", number=revision.revision)
    with changing(revision.quote_id) as quote:
        require_customer(quote)
        now = timezone.now()
        recent = quote.events.filter(at__gt=now - timedelta(1), stored_what__text=what.template)
        asked = list(recent.values_list("stored_what", "note"))
        if (dump_text(what), words) in asked:
            return
        if len(asked) >= MOST_A_DAY:
            message = Text(
                "This was not sent, as a quote takes {most} such requests a day. Sales have the "
                "others; send this one tomorrow.",
                most=MOST_A_DAY,
            )
            raise Refused("rate-limited", message)
        quote.change_asked_at = now
        record(quote, actor, what, words)
        letters.on_change_request(quote, words)
