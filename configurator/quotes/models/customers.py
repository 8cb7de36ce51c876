from decimal import Decimal

from django.db import models


class CustomerRecord(models.Model):
    """A customer as the ERP knows them. One made of a standing discount has no number yet.

    `version` rises with every change, so that an edit made on an older one can be refused.
    """

    number = models.CharField(max_length=50, null=True, blank=True, unique=True)
    name = models.CharField(max_length=200, db_index=True)
    address = models.TextField(blank=True)
    country = models.CharField(max_length=2, blank=True)
    vat_id = models.CharField(max_length=30, blank=True)
    stored_discount = models.CharField(max_length=10, default="0")
    search_text = models.TextField(blank=True)
    version = models.PositiveIntegerField(default=0)
    changed_at = models.DateTimeField(null=True)
    changed_by = models.CharField(max_length=150, blank=True)

    def __str__(self) -> str:
        return " · ".join(filter(None, (self.number, self.name)))

    @property
    def discount_percent(self) -> Decimal:
        return Decimal(self.stored_discount)

    @property
    def emails(self) -> list[str]:
        return [each.email for each in self.mailboxes.all()]


class CustomerMailbox(models.Model):
    """`key` is the address as it is compared. One buyer may order for several customers."""

    customer = models.ForeignKey(CustomerRecord, models.CASCADE, related_name="mailboxes")
    email = models.CharField(max_length=254)
    key = models.TextField(db_index=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.email
