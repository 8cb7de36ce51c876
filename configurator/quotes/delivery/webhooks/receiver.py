"""Whether the receiver takes webhooks now. All processes share what it has asked for."""

from datetime import datetime
from enum import StrEnum

from django.conf import settings
from django.db.models import Q
from django.utils import timezone

from configurator.quotes.models import WebhookReceiver
from configurator.webhook_settings import has_sound_length

_ROW = 1


class State(StrEnum):
    OFF = "off"
    KEY_REFUSED = "key-refused"
    PAUSED = "paused"  # Until sales resume.
    HELD = "held"  # Until the time that the receiver named.
    SENDING = "sending"


def standing() -> tuple[State, datetime | None]:
    """With the start of a pause, or the end of a hold."""
    if not settings.WEBHOOK_URL:
        return State.OFF, None
    if not has_sound_length(settings.WEBHOOK_SECRET):
        return State.KEY_REFUSED, None
    row = WebhookReceiver.objects.filter(pk=_ROW).first() or WebhookReceiver()
    if row.paused_at:
        return State.PAUSED, row.paused_at
    if row.held_until and row.held_until > timezone.now():
        return State.HELD, row.held_until
    return State.SENDING, None


def pause() -> None:
    _set(Q(paused_at=None), paused_at=timezone.now())


def hold(until: datetime) -> None:
    _set(Q(held_until=None) | Q(held_until__lt=until), held_until=until)


def end_pause() -> None:
    WebhookReceiver.objects.update(paused_at=None)


def end_hold() -> None:
    WebhookReceiver.objects.update(held_until=None)


def _set(only_if: Q, **fields: datetime) -> None:
    WebhookReceiver.objects.bulk_create([WebhookReceiver(pk=_ROW)], ignore_conflicts=True)
    WebhookReceiver.objects.filter(only_if).update(**fields)
