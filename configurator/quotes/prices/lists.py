"""Storing price lists, and the one that is current."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from django.conf import settings
from django.utils import timezone

from configurator.quotes.models import PriceList


@dataclass(frozen=True, slots=True)
class Prices:
    currency: str
    amounts: Mapping[str, Decimal] = field(default_factory=dict)
    made_up: bool = False


def current_list() -> PriceList | None:
    return (
        PriceList.objects.filter(activated_at__isnull=False)
        .order_by("-activated_at", "-pk")
        .first()
    )


def current_prices() -> Prices:
    """Without a price list nothing has a price, and sales price each request by hand."""
    price_list = current_list()
    if price_list is None:
        return Prices(settings.DEFAULT_CURRENCY)
    return Prices(price_list.currency, price_list.amounts, price_list.made_up)


def store_list(
    name: str, currency: str, amounts: Mapping[str, Decimal], by: str, made_up: bool = False
) -> PriceList:
    """A stored list prices nothing until it is activated."""
    items = {item: f"{amount:f}" for item, amount in amounts.items()}
    return PriceList.objects.create(
        name=name[:200], currency=currency, items=items, created_by=by, made_up=made_up
    )


def activate(price_list: PriceList, by: str) -> None:
    price_list.activated_at, price_list.activated_by = timezone.now(), by
    price_list.save(update_fields=["activated_at", "activated_by"])
