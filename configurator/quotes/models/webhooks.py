import uuid

from django.db import models
from django.utils import timezone


class Webhook(models.Model):
    """A change of status for the operator's system. A quote's go in the order of their keys.

    `due_at` is empty once it is sent or skipped, and `body` with it.
    """

    message_id = models.UUIDField(default=uuid.uuid4)
    quote = models.ForeignKey("quotes.Quote", models.CASCADE, related_name="webhooks")
    type = models.CharField(max_length=30)
    body = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    attempts = models.PositiveIntegerField(default=0)
    sent_at = models.DateTimeField(null=True)
    last_error = models.CharField(max_length=300, blank=True)

    def __str__(self) -> str:
        return self.type


class WebhookReceiver(models.Model):
    """One row, once the receiver has asked for a stop (410) or a wait (Retry-After)."""

    paused_at = models.DateTimeField(null=True)
    held_until = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return "Receiver of webhooks"
