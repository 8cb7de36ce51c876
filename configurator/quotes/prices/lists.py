"""Storing price lists, and the one that is current."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from configurator.importing.prices.supplies import Supply
from configurator.importing.prices.tiers import Tiers, tiers_of
from configurator.quotes.models import PriceList


@dataclass(frozen=True)
class Prices:
    """`amounts` are by item; a quantity break stands under its `tier_name`."""

    currency: str
    amounts: Mapping[str, Decimal] = field(default_factory=dict)
    made_up: bool = False
    supplies: Mapping[str, Supply] = field(default_factory=dict)

    @cached_property
    def tiers(self) -> Tiers:
        return tiers_of(self.amounts)


def activated() -> QuerySet[PriceList]:
    """The current one first."""
    return PriceList.objects.filter(activated_at__isnull=False).order_by("-activated_at", "-pk")


def current_list() -> PriceList | None:
    return activated().first()


def current_list_key() -> object:
    return activated().values_list("pk", "activated_at").first()


def list_currency() -> str:
    return activated().values_list("currency", flat=True).first() or settings.DEFAULT_CURRENCY


def current_prices() -> Prices:
    """Without a price list nothing has a price, and sales price each request by hand."""
    price_list = current_list()
    if price_list is None:
        return Prices(settings.DEFAULT_CURRENCY)
    return Prices(price_list.currency, price_list.amounts, price_list.made_up, price_list.supplies)


def store_list(
    name: str,
    currency: str,
    amounts: Mapping[str, Decimal],
    by: str,
    made_up: bool = False,
    *,
    supplies: Mapping[str, Supply] | None = None,
    form_key: str | None = None,
) -> PriceList:
    """A stored list prices nothing until it is activated. One `form_key` gives one list."""
    fields = {
        "name": name[:200],
        "currency": currency,
        "items": {item: f"{amount:f}" for item, amount in amounts.items()},
        "stored_supplies": {item: [n.article, n.lead_days] for item, n in (supplies or {}).items()},
        "created_by": by,
        "made_up": made_up,
    }
    if form_key:
        return PriceList.objects.get_or_create(form_key=form_key, defaults=fields)[0]
    return PriceList.objects.create(**fields)


def activate(price_list: PriceList, by: str) -> None:
    price_list.activated_at, price_list.activated_by = timezone.now(), by
    price_list.save(update_fields=["activated_at", "activated_by"])
