"""Mail that needs someone's attention, and what sales can do about it."""

from django.db.models import QuerySet

from calculations.text import Text
from configurator.quotes import letters
from configurator.quotes.delivery import outbox
from configurator.quotes.models import Email, Quote
from configurator.quotes.models.mail import Trouble
from configurator.quotes.records import changing, record


def in_trouble() -> QuerySet[Email]:
    return Email.objects.filter(trouble__in=list(Trouble))


def latest_troubles() -> list[Email]:
    """The newest message in each kind of trouble."""
    newest = Email.objects.defer("body").order_by("-created_at")
    return [email for kind in Trouble if (email := newest.filter(trouble=kind).first())]


def retry_held() -> None:
    outbox.send_again(Email.objects.filter(trouble=Trouble.HELD))


def resend(quote: Quote, email: Email, actor: str) -> None:
    with changing(quote.pk) as locked:
        # Erasing the customer takes the same lock, and deletes their mail.
        if not (current := quote.emails.filter(pk=email.pk).first()):
            return
        to, body = letters.readdressed(locked, current)
        if not current.sent_at and (to, body) == (current.to, current.body):
            if current.due_at and not current.attempts:
                return
            outbox.send_again(quote.emails.filter(pk=email.pk))
        else:
            quote.emails.filter(pk=email.pk).update(trouble="", due_at=None)
            if quote.emails.filter(to=to, body=body, due_at__isnull=False).exists():
                return
            # A new message, since mail servers drop a second one with the same id.
            outbox.queue(quote, to, email.subject, body)
        record(quote, actor, Text("Sent a mail again."), email.subject)


def dismiss(quote: Quote, email: Email, actor: str) -> None:
    with changing(quote.pk):
        if in_trouble().filter(pk=email.pk).update(trouble="", due_at=None):
            record(quote, actor, Text("Gave up a mail."), email.subject)
