"""Whether mail and webhooks are getting out, in figures that anyone may see."""

from datetime import timedelta

from django.conf import settings
from django.db.models import Count, Min, Q, QuerySet
from django.utils import timezone

from configurator.quotes.delivery.webhooks import troubles
from configurator.quotes.delivery.webhooks.receiver import State, standing
from configurator.quotes.models import Email, Webhook
from configurator.quotes.models.mail import Trouble

_PATIENCE = timedelta(minutes=15)
# No wait mends these.
_NEED_A_PERSON = (State.PAUSED, State.KEY_REFUSED)


def mail_backlog() -> dict[str, object]:
    """Mail that was given up is not stuck: a mistyped address is for sales, and stops no other."""
    is_held = Email.objects.filter(trouble=Trouble.HELD).exists()
    state = State.HELD if is_held else State.SENDING if settings.EMAIL_HOST else State.OFF
    return {
        "state": state.value,
        **_backlog(Email.objects.filter(due_at__isnull=False)),
        "given_up": Email.objects.filter(trouble=Trouble.GIVEN_UP).count(),
    }


def webhook_backlog() -> dict[str, object]:
    state, _ = standing()
    backlog = _backlog(troubles.waiting())
    if state is State.OFF:
        backlog["stuck"] = False
    elif state in _NEED_A_PERSON:
        backlog["stuck"] = bool(backlog["waiting"])
    return {"state": state.value, **backlog}


def _backlog(waiting: QuerySet[Email] | QuerySet[Webhook]) -> dict[str, object]:
    now = timezone.now()
    # One that keeps failing, or one that no sender takes. An old one that is sent again is neither.
    is_late = Q(created_at__lt=now - _PATIENCE, attempts__gt=0) | Q(due_at__lt=now - _PATIENCE)
    found = waiting.aggregate(
        all=Count("pk"), late=Count("pk", filter=is_late), first=Min("created_at")
    )
    return {
        "stuck": found["late"] > 0,
        "waiting": found["all"],
        "oldest_s": found["first"] and int((now - found["first"]).total_seconds()),
    }
