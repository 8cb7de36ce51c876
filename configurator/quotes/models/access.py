from decimal import Decimal

from django.conf import settings
from django.db import models
from django.utils import timezone

from configurator.quotes.models.customers import CustomerRecord


class Role(models.TextChoices):
    CUSTOMER = "customer"
    SALES = "sales"


class ApiToken(models.Model):
    """Only a token's hash is kept; `hint` is its last characters, to tell tokens apart."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="api_tokens")
    role = models.CharField(max_length=10, choices=Role.choices)
    digest = models.CharField(max_length=64, unique=True)
    hint = models.CharField(max_length=4)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.CharField(max_length=150, blank=True)
    revoked_at = models.DateTimeField(null=True)
    form_key = models.CharField(max_length=64, null=True, blank=True, unique=True)

    def __str__(self) -> str:
        return f"…{self.hint}"


class Account(models.Model):
    """The customer for whom an API user asks."""

    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="account"
    )
    customer = models.ForeignKey(CustomerRecord, models.CASCADE, related_name="accounts")

    def __str__(self) -> str:
        return str(self.customer)

    @property
    def discount_percent(self) -> Decimal:
        return self.customer.discount_percent
