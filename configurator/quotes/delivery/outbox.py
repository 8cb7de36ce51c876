"""Sends queued mail, and tries again until it goes."""

import logging
import threading
from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from configurator.quotes.contact import printable
from configurator.quotes.models import Email, Quote
from configurator.quotes.models.mail import Trouble
from configurator.serving.background import delay_after, release_connection, repeat
from configurator.serving.mail.addresses import mailbox
from configurator.serving.mail.failures import Blame, blame, describe

POLL_SECONDS = 5.0
MOST_ATTEMPTS = 80  # About three days. A fault in the setup is tried without end.
_MOST_COUNTED = 32_767  # What the column holds.
# A sender that dies while it holds a message loses it to another after this long.
_LEASE = timedelta(minutes=5)

logger = logging.getLogger(__name__)
_wake = threading.Event()


def queue(quote: Quote, to: str, subject: str, body: str) -> None:
    Email.objects.create(quote=quote, to=to, subject=subject, body=body)
    transaction.on_commit(_wake.set)


def send_again(emails: QuerySet[Email]) -> None:
    emails.filter(sent_at=None).update(due_at=timezone.now(), attempts=0, trouble="", last_error="")
    transaction.on_commit(_wake.set)


def send_due() -> int:
    """Try each message that is due; returns how many went. Safe in many processes at once."""
    sent, started = 0, timezone.now()
    due = Email.objects.filter(due_at__lte=started).select_related("quote").order_by("due_at")
    while email := due.first():
        mine, lease = Email.objects.filter(pk=email.pk), timezone.now() + _LEASE
        if not mine.filter(due_at=email.due_at).update(due_at=lease):
            continue
        release_connection()
        attempts = min(email.attempts + 1, _MOST_COUNTED)
        if failure := _attempt(email):
            # Unless sales have meanwhile dismissed it, or asked for it again.
            mine.filter(due_at=lease).update(attempts=attempts, **_after(attempts, *failure))
        else:
            done = {"due_at": None, "last_error": "", "trouble": ""}
            mine.update(attempts=attempts, sent_at=timezone.now(), **done)
            sent += 1
    return sent


def _after(attempts: int, fault: Blame, error: str) -> dict[str, object]:
    error = printable(error)[:300]
    if fault is Blame.MESSAGE or (fault is Blame.MOMENT and attempts >= MOST_ATTEMPTS):
        return {"due_at": None, "trouble": Trouble.GIVEN_UP, "last_error": error}
    trouble = Trouble.HELD if fault is Blame.SETUP else ""
    return {
        "due_at": timezone.now() + delay_after(attempts),
        "trouble": trouble,
        "last_error": error,
    }


def _attempt(email: Email) -> tuple[Blame, str] | None:
    """None if it went."""
    if not settings.EMAIL_HOST:
        body = email.body.replace(email.quote.link_secret, "[secret]")
        logger.info("No SMTP server is set, so this was not sent: %s\n%s", email.subject, body)
        return None
    message = None
    try:
        message = _compose(email)
        message.send()
    except (OSError, ValueError) as error:  # SMTP's own errors are OSErrors too.
        logger.warning("Mail for %s did not go: %s", email.quote, type(error).__name__)
        return blame(error) if message else Blame.MESSAGE, describe(error)
    return None


def _compose(email: Email) -> EmailMessage:
    # A fixed id lets mail servers drop the copy if we die between sending and noting it.
    domain = settings.DEFAULT_FROM_EMAIL.rpartition("@")[2].rstrip(">")
    headers = {"Message-ID": f"<{email.pk}@{domain}>", "Auto-Submitted": "auto-generated"}
    return EmailMessage(email.subject, email.body, to=[str(mailbox(email.to))], headers=headers)


def start_sending() -> None:
    repeat("outbox", send_due, _wake, POLL_SECONDS)
