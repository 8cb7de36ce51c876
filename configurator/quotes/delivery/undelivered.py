"""Mail that needs someone's attention, and what sales can do about it."""

from django.db.models import QuerySet

from calculations.text import Text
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
    with changing(quote.pk):
        # Erasing the customer takes the same lock, and deletes their mail.
        if not (current := quote.emails.filter(pk=email.pk).first()):
            return
        waiting = quote.emails.filter(to=email.to, body=email.body, due_at__isnull=False)
        if not current.sent_at:
            outbox.send_again(quote.emails.filter(pk=email.pk))
        elif not waiting.exists():
            # A new message, since mail servers drop a second one with the same id.
            outbox.queue(quote, email.to, email.subject, email.body)
        record(quote, actor, Text("Sent a mail again."), email.subject)


def dismiss(quote: Quote, email: Email, actor: str) -> None:
    with changing(quote.pk):
        if in_trouble().filter(pk=email.pk).update(trouble="", due_at=None):
            record(quote, actor, Text("Gave up a mail."), email.subject)
