"""Webhooks that have failed, and what sales can do about them."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.delivery.webhooks.queueing import wake
from configurator.quotes.models import Quote, Webhook
from configurator.quotes.records import changing, record


def failing() -> QuerySet[Webhook]:
    return Webhook.objects.filter(due_at__isnull=False).exclude(last_error="")


def retry(webhooks: QuerySet[Webhook]) -> None:
    webhooks.update(due_at=timezone.now())
    transaction.on_commit(wake.set)


def skip(quote: Quote, webhook: Webhook, actor: str) -> None:
    """For one that the receiver will never take, and that holds back the quote's later ones."""
    with changing(quote.pk):
        if failing().filter(pk=webhook.pk).update(due_at=None, body=""):
            record(quote, actor, Text("Skipped the webhook {type}.", type=webhook.type))
            transaction.on_commit(wake.set)
