"""Sends queued mail, and tries again until it goes."""

import logging
import threading
from datetime import datetime, timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from configurator.quotes.contact import printable
from configurator.quotes.delivery.retrying import Channel, Sender
from configurator.quotes.models import Email, Quote
from configurator.quotes.models.mail import Trouble
from configurator.serving.background import repeat
from configurator.serving.mail.addresses import mailbox
from configurator.serving.mail.failures import Blame, blame, describe

POLL_SECONDS = 5.0
MOST_ATTEMPTS = 80  # About three days. A fault in the setup is tried without end.
_LEASE = timedelta(minutes=5)

logger = logging.getLogger(__name__)
_wake = threading.Event()


def queue(quote: Quote, to: str, subject: str, body: str) -> None:
    Email.objects.create(quote=quote, to=to, subject=subject, body=body)
    transaction.on_commit(_wake.set)


def send_again(emails: QuerySet[Email]) -> None:
    emails.filter(sent_at=None).update(due_at=timezone.now(), attempts=0, trouble="", last_error="")
    transaction.on_commit(_wake.set)


def _ready() -> QuerySet[Email]:
    return Email.objects.select_related("quote")


def _after_failure(failure: tuple[Blame, str], attempts: int, again: datetime) -> dict[str, object]:
    fault, error = failure[0], printable(failure[1])[:300]
    if fault is Blame.MESSAGE or (fault is Blame.MOMENT and attempts >= MOST_ATTEMPTS):
        return {"due_at": None, "trouble": Trouble.GIVEN_UP, "last_error": error}
    trouble = Trouble.HELD if fault is Blame.SETUP else ""
    return {"due_at": again, "trouble": trouble, "last_error": error}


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


_MAIL = Channel(_ready, _attempt, _after_failure, {"trouble": ""}, _LEASE, _wake)


def send_due() -> int:
    """Try each message that is due; returns how many went. Safe in many processes at once."""
    return Sender(_MAIL).finish()


def start_sending() -> None:
    repeat("outbox", Sender(_MAIL).advance, _wake, POLL_SECONDS)
