"""Sends queued mail, and tries again until it goes."""

import logging
import smtplib
import threading
from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import connection, transaction
from django.utils import timezone

from configurator.quotes.models import Email, Quote

POLL_SECONDS = 5.0
MOST_ATTEMPTS = 80  # About three days.
_FIRST_DELAY = timedelta(seconds=5)
_LONGEST_DELAY = timedelta(hours=1)
# A sender that dies while it holds a message loses it to another after this long.
_LEASE = timedelta(minutes=5)

logger = logging.getLogger(__name__)
_wake = threading.Event()


def queue(quote: Quote, to: str, subject: str, body: str) -> None:
    Email.objects.create(quote=quote, to=to, subject=subject, body=body)
    transaction.on_commit(_wake.set)


def send_due() -> int:
    """Try each message that is due; returns how many went. Safe in many processes at once."""
    sent, started = 0, timezone.now()
    due = Email.objects.filter(due_at__lte=started).select_related("quote").order_by("due_at")
    while email := due.first():
        mine = Email.objects.filter(pk=email.pk)
        if not mine.filter(due_at=email.due_at).update(due_at=timezone.now() + _LEASE):
            continue
        attempts = email.attempts + 1
        try:
            _deliver(email)
        except (OSError, ValueError) as fault:  # SMTP's own errors are OSErrors too.
            delay = min(_FIRST_DELAY * 2 ** min(email.attempts, 12), _LONGEST_DELAY)
            final = attempts >= MOST_ATTEMPTS or _is_permanent(fault)
            due_at = None if final else timezone.now() + delay
            mine.update(attempts=attempts, due_at=due_at, last_error=repr(fault)[:300])
            logger.warning("Mail for %s did not go: %s", email.quote, type(fault).__name__)
        else:
            mine.update(attempts=attempts, due_at=None, sent_at=timezone.now(), last_error="")
            sent += 1
    return sent


def _is_permanent(fault: Exception) -> bool:
    if isinstance(fault, smtplib.SMTPRecipientsRefused):
        return all(code >= 500 for code, _ in fault.recipients.values())
    return isinstance(fault, ValueError)


def _deliver(email: Email) -> None:
    if not settings.EMAIL_HOST:
        body = email.body.replace(email.quote.link_secret, "[secret]")
        logger.info("No SMTP server is set, so this was not sent: %s\n%s", email.subject, body)
        return
    # A fixed id lets mail servers drop the copy if we die between sending and noting it.
    domain = settings.DEFAULT_FROM_EMAIL.rpartition("@")[2].rstrip(">")
    headers = {"Message-ID": f"<{email.pk}@{domain}>", "Auto-Submitted": "auto-generated"}
    EmailMessage(email.subject, email.body, to=[email.to], headers=headers).send()


def start_sending() -> None:
    threading.Thread(target=_send_forever, name="outbox", daemon=True).start()


def _send_forever() -> None:
    failing = False
    while True:
        _wake.wait(POLL_SECONDS)
        _wake.clear()
        try:
            send_due()
            failing = False
        except Exception:
            if not failing:
                logger.exception("Cannot read the outbox; will keep trying")
            failing = True
        finally:
            connection.close()
