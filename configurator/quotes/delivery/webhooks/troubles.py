"""Webhooks that have failed, and what sales can do about them."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.delivery.webhooks.queueing import wake
from configurator.quotes.delivery.webhooks.receiver import State, end_hold, end_pause, standing
from configurator.quotes.models import Quote, Webhook
from configurator.quotes.records import changing, record
from configurator.quotes.refusals import Refused

_KEY_REFUSED = Text(
    "Ask whoever runs this site to set {variable} to a key of 24 to 64 bytes, and to give it to "
    "your other system. The webhooks are kept until then.",
    variable="RAILWRIGHT_WEBHOOK_SECRET",
)
_STOPPED = {
    State.OFF: ("webhooks-off", Text("No address is set for webhooks, so none can be sent.")),
    State.KEY_REFUSED: ("webhook-key-refused", _KEY_REFUSED),
    State.PAUSED: ("webhooks-paused", Text("Resume the webhooks first.")),
}


def waiting() -> QuerySet[Webhook]:
    return Webhook.objects.filter(due_at__isnull=False)


def failing() -> QuerySet[Webhook]:
    return waiting().exclude(last_error="")


def overdue() -> QuerySet[Webhook]:
    """Those that have failed, or all that wait while none may go."""
    state, _ = standing()
    return failing() if state is State.SENDING else waiting()


def next_error() -> str:
    return failing().order_by("due_at").values_list("last_error", flat=True).first() or ""


def retry(webhooks: QuerySet[Webhook]) -> None:
    """At once, whatever wait the receiver has asked for."""
    end_hold()
    webhooks.update(due_at=timezone.now())
    transaction.on_commit(wake.set)


def retry_failing() -> None:
    """Raises Refused if none could go."""
    state, _ = standing()
    if state in _STOPPED:
        raise Refused(*_STOPPED[state])
    retry(failing())


@transaction.atomic
def resume() -> None:
    """Raises Refused if none could go even so."""
    end_pause()
    retry_failing()


def skip(quote: Quote, webhook: Webhook, actor: str) -> None:
    """For one that the receiver will never take, and that holds back the quote's later ones."""
    with changing(quote.pk):
        if failing().filter(pk=webhook.pk).update(due_at=None, body=""):
            record(quote, actor, Text("Skipped the webhook {type}.", type=webhook.type))
            transaction.on_commit(wake.set)
