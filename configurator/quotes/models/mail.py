import uuid
from enum import StrEnum

from django.db import models
from django.utils import timezone


class Trouble(StrEnum):
    HELD = "held"  # By the mail server or its settings. It is tried until it goes.
    GIVEN_UP = "given-up"


class Email(models.Model):
    """A message in the outbox. `due_at` is empty once it is sent or given up.

    `trouble` keeps it on the work list until it goes, or sales dismiss it.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    quote = models.ForeignKey("quotes.Quote", models.CASCADE, related_name="emails")
    to = models.CharField(max_length=254)
    subject = models.CharField(max_length=300)
    body = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    sent_at = models.DateTimeField(null=True)
    last_error = models.CharField(max_length=300, blank=True)
    trouble = models.CharField(max_length=10, blank=True)

    class Meta:
        indexes = [models.Index(fields=["trouble", "-created_at"], name="email_by_trouble")]

    def __str__(self) -> str:
        return self.subject
