from decimal import Decimal

from django.db import models
from django.utils import timezone

from configurator.importing.prices.supplies import Supply
from configurator.importing.prices.tiers import in_order


class PriceList(models.Model):
    """One row holds a whole list, so a quote is never priced from half of one.

    `items` maps item names to decimal strings. The list activated last is the current one.
    `form_key` stands for the post that stored it, so that the same post stores no second one.
    """

    name = models.CharField(max_length=200)
    currency = models.CharField(max_length=3)
    items = models.JSONField()
    stored_supplies = models.JSONField(default=dict)
    form_key = models.CharField(max_length=64, null=True, blank=True, unique=True)
    made_up = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)
    created_by = models.CharField(max_length=150, blank=True)
    activated_at = models.DateTimeField(null=True, db_index=True)
    activated_by = models.CharField(max_length=150, blank=True)

    def __str__(self) -> str:
        return self.name

    @property
    def amounts(self) -> dict[str, Decimal]:
        return dict(in_order({item: Decimal(amount) for item, amount in self.items.items()}))

    @property
    def supplies(self) -> dict[str, Supply]:
        return {item: Supply(*stored) for item, stored in self.stored_supplies.items()}
