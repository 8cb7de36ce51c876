"""Posts queued webhooks: each quote's in order, and different quotes' side by side."""

import logging
from datetime import datetime, timedelta
from http import HTTPStatus

from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet

from configurator.quotes.delivery.retrying import Channel, Sender
from configurator.quotes.delivery.webhooks import receiver
from configurator.quotes.delivery.webhooks.posting import Failure, post
from configurator.quotes.delivery.webhooks.queueing import wake
from configurator.quotes.expiry import note_expiries
from configurator.quotes.models import Webhook
from configurator.serving.background import repeat
from configurator.webhook_settings import KEY_ADVICE, has_sound_length

POLL_SECONDS = 2.0
TIMEOUT_S = 15
LEASE = timedelta(seconds=4 * TIMEOUT_S)
_LANES = 16
# With these, Retry-After is about the receiver as a whole.
_BUSY = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)

logger = logging.getLogger(__name__)


def _ready() -> QuerySet[Webhook]:
    state, _ = receiver.standing()
    if state is not receiver.State.SENDING:
        return Webhook.objects.none()
    waiting = Webhook.objects.exclude(due_at=None)
    return waiting.filter(~Exists(waiting.filter(quote=OuterRef("quote"), pk__lt=OuterRef("pk"))))


def _attempt(webhook: Webhook) -> Failure | None:
    name = f"msg_{webhook.message_id.hex}"
    if failure := post(name, webhook.body, TIMEOUT_S):
        logger.warning("Webhook %s did not go: %s", name, failure.words)
    return failure


def _after_failure(failure: Failure, attempts: int, again: datetime) -> dict[str, object]:
    if failure.status == HTTPStatus.GONE:
        receiver.pause()
        logger.warning("Webhooks are paused until sales resume them")
    elif failure.status in _BUSY and failure.not_before:
        receiver.hold(failure.not_before)
    return {"due_at": max(again, failure.not_before or again), "last_error": failure.words}


_WEBHOOKS = Channel(_ready, _attempt, _after_failure, {"body": ""}, LEASE, wake, _LANES)


def send_due() -> int:
    """Returns how many went. Safe in many processes at once."""
    return Sender(_WEBHOOKS).finish()


def start_sending() -> None:
    """On a thread of its own, so that a slow receiver holds up no mail."""
    if settings.WEBHOOK_URL and not has_sound_length(settings.WEBHOOK_SECRET):
        logger.error("Webhooks are kept, but not sent. %s", KEY_ADVICE)
    sender = Sender(_WEBHOOKS)

    def announce_and_send() -> None:
        note_expiries()
        sender.advance()

    repeat("webhook queue", announce_and_send, wake, POLL_SECONDS)
