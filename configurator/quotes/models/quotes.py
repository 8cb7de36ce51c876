import secrets
import uuid
from datetime import date
from decimal import Decimal
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from configurator.quotes.lines import QuoteLine, load_line
from configurator.web.money import Sums


class Status(models.TextChoices):
    """`expired` is never stored: it is an offer past its date."""

    REQUESTED = "requested"
    OFFERED = "offered"
    ACCEPTED = "accepted"
    DECLINED = "declined"
    EXPIRED = "expired"
    SUPERSEDED = "superseded"
    WITHDRAWN = "withdrawn"


def new_link_secret() -> str:
    return secrets.token_urlsafe(24)


class Standing(models.Model):
    """Where a revision stands. A quote repeats its latest revision's, for the work list."""

    revision = models.PositiveIntegerField(default=1)
    stored_status = models.CharField(max_length=10, choices=Status.choices)
    currency = models.CharField(max_length=3)
    # Text, since SQLite would keep a decimal column as a float.
    stored_total = models.CharField(max_length=40, blank=True)
    valid_until = models.DateField(null=True)

    class Meta:
        abstract = True

    @property
    def status(self) -> str:
        past = self.valid_until is not None and self.valid_until < today()
        return (
            Status.EXPIRED if past and self.stored_status == Status.OFFERED else self.stored_status
        )

    @property
    def total(self) -> Decimal | None:
        return Decimal(self.stored_total) if self.stored_total else None


def today() -> date:
    return timezone.localdate()


class Quote(Standing):
    """One number, with its customer and all its revisions.

    `draft` is sales' working copy, which the customer never sees. `version` rises with every
    change, so that an edit made on an older one can be refused.
    """

    number = models.CharField(max_length=20, unique=True)
    link_secret = models.CharField(max_length=64, unique=True, default=new_link_secret)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="quotes"
    )
    customer_name = models.CharField(max_length=200, blank=True)
    customer_email = models.CharField(max_length=254, blank=True, db_index=True)
    customer_company = models.CharField(max_length=200, blank=True)
    customer_phone = models.CharField(max_length=50, blank=True)
    customer_address = models.TextField(blank=True)
    customer_country = models.CharField(max_length=2, blank=True)
    customer_vat_id = models.CharField(max_length=30, blank=True)
    reference = models.CharField(max_length=100, blank=True)
    message = models.TextField(blank=True)
    language = models.CharField(max_length=10, default="en")
    origin = models.CharField(max_length=300, blank=True)
    assignee = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="assigned_quotes"
    )
    draft = models.JSONField(null=True)
    version = models.PositiveIntegerField(default=1)
    flagged = models.BooleanField(default=False)
    search_text = models.TextField(blank=True)
    is_demo = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now, db_index=True)
    erased_at = models.DateTimeField(null=True)
    # The last day of an offer whose expiry has not been announced yet.
    expiry_due = models.DateField(null=True, db_index=True)
    # Of the customer's last request for a change, until sales have acted on it.
    change_asked_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        indexes = [
            models.Index(fields=["stored_status", "-id"], name="quote_by_status"),
            models.Index(fields=["assignee", "-id"], name="quote_by_assignee"),
            models.Index(fields=["assignee", "stored_status", "-id"], name="quote_by_both"),
            models.Index(fields=["stored_status", "-valid_until", "-id"], name="quote_by_date"),
            models.Index(
                fields=["assignee", "stored_status", "-valid_until", "-id"],
                name="quote_by_assignee_and_date",
            ),
            models.Index(fields=["-id"], condition=models.Q(flagged=True), name="quote_flagged"),
        ]

    def __str__(self) -> str:
        return self.number

    def latest(self) -> "Revision":
        return self.revisions.get(revision=self.revision)


class Revision(Standing):
    """A snapshot. Once it is issued, only its status and answer change, and notes may be erased.

    `letterhead` is the site's brand at the time. The prices of a request that `is_held` are
    hidden from the customer until sales issue it.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    quote = models.ForeignKey(Quote, models.CASCADE, related_name="revisions")
    stored_lines = models.JSONField()
    terms = models.TextField(blank=True)
    seller = models.TextField(blank=True)
    made_up_prices = models.BooleanField(default=False)
    catalog_version = models.CharField(max_length=64)
    issued_at = models.DateTimeField(null=True)
    letterhead = models.JSONField(default=dict)
    is_held = models.BooleanField(default=False)
    stored_tax_percent = models.CharField(max_length=10, blank=True)
    stored_tax = models.CharField(max_length=40, blank=True)
    answered_at = models.DateTimeField(null=True)
    order_number = models.CharField(max_length=100, blank=True)
    decline_reason = models.TextField(blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["quote", "revision"], name="one_of_each_revision"),
            models.CheckConstraint(
                condition=models.Q(stored_status__in=["requested", "withdrawn"])
                | (~models.Q(stored_total="") & models.Q(valid_until__isnull=False)),
                name="offer_has_total_and_date",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.quote.number}/{self.revision}"

    @cached_property
    def lines(self) -> list[QuoteLine]:
        return [load_line(line) for line in self.stored_lines]

    @property
    def tax_percent(self) -> Decimal | None:
        return Decimal(self.stored_tax_percent) if self.stored_tax_percent else None

    @property
    def sums(self) -> Sums:
        tax = Decimal(self.stored_tax) if self.stored_tax else None
        return Sums(self.total, self.tax_percent, self.currency, tax)


class Event(models.Model):
    """Who did what. `actor` is a user name, or empty for the customer. Only sales read these.

    `form_key` stands for the post that caused it, so that the same post is not acted on twice.
    """

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="events")
    at = models.DateTimeField(default=timezone.now)
    actor = models.CharField(max_length=150, blank=True)
    stored_what = models.JSONField()
    note = models.TextField(blank=True)
    form_key = models.CharField(max_length=64, null=True, blank=True, unique=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.quote_id} at {self.at}"


class Submission(models.Model):
    """An idempotency key and the request that it came with, both hashed."""

    key = models.CharField(max_length=64, primary_key=True)
    fingerprint = models.CharField(max_length=64)
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return self.key


class Counter(models.Model):
    """The last quote number of a year."""

    year = models.PositiveSmallIntegerField(primary_key=True)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.year}: {self.last}"
