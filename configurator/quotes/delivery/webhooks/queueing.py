"""A webhook is queued in the transaction that causes it, under the quote's lock."""

import json
import threading
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from rest_framework.utils.encoders import JSONEncoder

from configurator.quotes.as_json import quote_json
from configurator.quotes.models import Quote, Revision, Webhook
from configurator.web.voice import speaking

wake = threading.Event()


def announce(quote: Quote, revision: Revision) -> None:
    """Its body is fixed now, so that it tells of this change however late it goes."""
    if not settings.WEBHOOK_URL or quote.is_demo:
        return
    revision.quote, kind = quote, f"quote.{revision.status}"
    with speaking(settings.LANGUAGE_CODE):
        data = quote_json(revision, for_sales=True)
    event = {"type": kind, "timestamp": timezone.now(), "data": data}
    Webhook.objects.create(quote=quote, type=kind, body=json.dumps(event, cls=JSONEncoder))
    transaction.on_commit(wake.set)


def rewrite_waiting(quote: Quote, change: Callable[[dict[str, Any]], None]) -> None:
    for webhook in quote.webhooks.exclude(due_at=None):
        event = json.loads(webhook.body)
        change(event["data"])
        quote.webhooks.filter(pk=webhook.pk).exclude(due_at=None).update(body=json.dumps(event))
