"""Removes a customer's personal data, and keeps the commercial record."""

from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from calculations.text import Text
from configurator.quotes.contact import CUSTOMER_FIELDS
from configurator.quotes.delivery.webhooks.queueing import rewrite_waiting
from configurator.quotes.models import Quote, Submission
from configurator.quotes.models.quotes import new_link_secret
from configurator.quotes.records import changing, follow, record

_PERSONAL = (*(f"customer_{name}" for name in CUSTOMER_FIELDS), "reference", "message")


def of_same_address(quote: Quote) -> QuerySet[Quote]:
    if not quote.customer_email:
        return Quote.objects.filter(pk=quote.pk)
    return Quote.objects.filter(customer_email__iexact=quote.customer_email).order_by("pk")


@transaction.atomic
def erase(quote: Quote, actor: str, whole_address: bool = False) -> int:
    """Returns how many quotes were erased."""
    ids = list(of_same_address(quote).values_list("pk", flat=True)) if whole_address else [quote.pk]
    for quote_id in ids:
        _erase(quote_id, actor)
    return len(ids)


def _erase(quote_id: int, actor: str) -> None:
    with changing(quote_id) as quote:
        for name in _PERSONAL:
            setattr(quote, name, "")
        for revision in quote.revisions.all():
            revision.stored_lines = _without_notes(revision.stored_lines)
            revision.order_number = revision.decline_reason = ""
            revision.save(update_fields=["stored_lines", "order_number", "decline_reason"])
        if quote.draft:
            quote.draft["lines"] = _without_notes(quote.draft["lines"])
        quote.emails.all().delete()
        rewrite_waiting(quote, _blank)
        quote.events.update(note="", form_key=None)
        Submission.objects.filter(revision__quote=quote).delete()
        quote.link_secret, quote.erased_at = new_link_secret(), timezone.now()
        quote.change_asked_at = None
        quote.version += 1
        latest = quote.latest()
        follow(quote, latest, latest.lines)
        record(quote, actor, Text("Erased the customer's personal data."))


def _without_notes(stored_lines: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [line | {"note": "", "kit_name": ""} | _nameless(line) for line in stored_lines]


def _nameless(line: dict[str, Any]) -> dict[str, Any]:
    """A link that holds a machine holds its name and author."""
    without_names = import_string(settings.LINK_WITHOUT_NAMES)
    blanks = {"calculation": {}, "machine": {"name": ""}}
    return {
        name: line[name] | blank | {"path": without_names(line[name]["path"])}
        for name, blank in blanks.items()
        if line.get(name)
    }


def _blank(data: dict[str, Any]) -> None:
    """A webhook that still waits goes without the personal data."""
    data.update(
        dict.fromkeys(("reference", "order_number", "decline_reason", "message", "url"), "")
    )
    data["customer"] = dict.fromkeys(data["customer"], "")
    for line in data["lines"]:
        line.update(_nameless(line), note="", kit=line["kit"] and line["kit"] | {"name": ""})
