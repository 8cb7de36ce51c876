"""What a kit costs at list prices, where the site shows that while it is configured."""

from dataclasses import dataclass
from decimal import Decimal

from catalog.snapshot import Catalog
from configurator.engine.kit import Kit
from configurator.engine.recommending.choosing import PriceOf
from configurator.quotes.customer.basket.items import check_item, item_of_kit
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.pricing import make_up, price_of
from configurator.quotes.site.store import shown_prices


@dataclass(frozen=True, slots=True)
class ShownPrice:
    amount: Decimal
    currency: str
    is_made_up: bool


def _list_price(kit: Kit, prices: Prices) -> Decimal | None:
    order = [(line.configuration, line.quantity) for line in kit.order.lines]
    total = Decimal(0)
    for items, (_, quantity) in zip(make_up(order, prices.tiers), order, strict=True):
        if (price := price_of(items, prices.currency)) is None:
            return None
        total += price * quantity
    return total


def ranking_price() -> PriceOf | None:
    prices = shown_prices()
    return (lambda kit: _list_price(kit, prices)) if prices else None


def shown_price(catalog: Catalog, kit: Kit) -> ShownPrice | None:
    """For one kit without tools. None for one that only sales can offer."""
    prices = shown_prices()
    if not (prices and kit.rails and kit.is_orderable):
        return None
    amount = _list_price(kit, prices)
    if amount is None:
        return None
    checked = check_item(catalog, item_of_kit(kit, None, ""))
    if any(not part.line or part.line.on_request for part in checked.parts or (checked,)):
        return None
    return ShownPrice(amount, prices.currency, prices.made_up)
