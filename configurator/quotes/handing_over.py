"""Gives all of one colleague's quotes to another."""

from itertools import islice

from django.contrib.auth.models import User
from django.db import transaction

from calculations.text import Text
from configurator.quotes.models import Event, Quote
from configurator.quotes.stored_text import dump_text

_BATCH = 500


@transaction.atomic
def hand_over(giver: User, taker: User | None, actor: str) -> int:
    """Returns how many. As with one assignment, the versions stay, so no edit is spoiled."""
    theirs = Quote.objects.filter(assignee=giver).select_for_update().order_by("pk")
    ids = list(theirs.values_list("pk", flat=True))
    name = taker.get_username() if taker else Text("nobody")
    what, left = dump_text(Text("Assigned the quote to {name}.", name=name)), iter(ids)
    while batch := list(islice(left, _BATCH)):
        Quote.objects.filter(pk__in=batch).update(assignee=taker)
        Event.objects.bulk_create(Event(quote_id=n, actor=actor, stored_what=what) for n in batch)
    return len(ids)
