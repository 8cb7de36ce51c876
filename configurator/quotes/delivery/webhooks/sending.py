"""Posts queued webhooks, each quote's in order, and tries again until they go."""

import http.client
import logging
from datetime import timedelta
from urllib.parse import urlsplit

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.utils import timezone
from standardwebhooks import Webhook as Signer

from configurator import VERSION
from configurator.quotes.contact import printable
from configurator.quotes.delivery.webhooks.queueing import wake
from configurator.quotes.expiry import note_expiries
from configurator.quotes.models import Webhook
from configurator.serving.background import delay_after, release_connection, repeat

POLL_SECONDS = 2.0
TIMEOUT_S = 15
# A sender that dies while it holds a webhook loses it to another after this long.
LEASE = timedelta(seconds=4 * TIMEOUT_S)

logger = logging.getLogger(__name__)


def send_due() -> int:
    """Returns how many went. Safe in many processes at once."""
    if not settings.WEBHOOK_URL:
        return 0
    sent, started = 0, timezone.now()
    waiting = Webhook.objects.exclude(due_at=None)
    earlier = waiting.filter(quote=OuterRef("quote"), pk__lt=OuterRef("pk"))
    due = waiting.filter(~Exists(earlier), due_at__lte=started).order_by("due_at", "pk")
    while webhook := due.first():
        mine, lease = Webhook.objects.filter(pk=webhook.pk), timezone.now() + LEASE
        if not mine.filter(due_at=webhook.due_at).update(due_at=lease):
            continue
        release_connection()
        attempts = webhook.attempts + 1
        if error := _post(webhook):
            again = timezone.now() + delay_after(attempts)
            # Unless sales have meanwhile skipped it.
            mine.filter(due_at=lease).update(attempts=attempts, due_at=again, last_error=error)
        else:
            now = timezone.now()
            mine.update(attempts=attempts, sent_at=now, due_at=None, body="", last_error="")
            sent += 1
    return sent


def _post(webhook: Webhook) -> str:
    """Empty if it went. Unlike urllib, http.client follows no redirect and uses no proxy."""
    url, now, name = urlsplit(settings.WEBHOOK_URL), timezone.now(), f"msg_{webhook.message_id.hex}"
    headers = {
        "Content-Type": "application/json",
        "User-Agent": f"Railwright/{VERSION}",
        "webhook-id": name,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Signer(settings.WEBHOOK_SECRET).sign(name, now, webhook.body),
    }
    kind = http.client.HTTPSConnection if url.scheme == "https" else http.client.HTTPConnection
    receiver = kind(url.netloc, timeout=TIMEOUT_S)
    try:
        target = (url.path or "/") + (url.query and f"?{url.query}")
        receiver.request("POST", target, webhook.body.encode(), headers)
        status = receiver.getresponse().status
        error = "" if 200 <= status < 300 else f"HTTP {status}"
    except (OSError, ValueError, http.client.HTTPException) as failure:
        # Not its own words, which may repeat the address and a secret in it.
        error = printable(getattr(failure, "strerror", None) or type(failure).__name__)[:300]
    finally:
        receiver.close()
    if error:
        logger.warning("Webhook %s did not go: %s", name, error)
    return error


def _announce_and_send() -> None:
    note_expiries()
    send_due()


def start_sending() -> None:
    """On a thread of its own, so that a slow receiver holds up no mail."""
    repeat("webhook queue", _announce_and_send, wake, POLL_SECONDS)
