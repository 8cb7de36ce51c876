"""What a kit costs at list prices, where the site shows that while it is configured."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.snapshot import Catalog
from configurator.engine.kit import Kit
from configurator.engine.recommending.choosing import PriceOf
from configurator.quotes.customer.basket.items import check_item, item_of_kit
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.pricing import Need, at_length, needs_of, price_of, priced_needs
from configurator.quotes.site.store import shown_prices


@dataclass(frozen=True, slots=True)
class ShownPrice:
    amount: Decimal
    currency: str
    is_made_up: bool


def _total(order: Sequence[tuple[Sequence[Need], int]], prices: Prices) -> Decimal | None:
    total = Decimal(0)
    for items, (_, quantity) in zip(priced_needs(order, prices.tiers), order, strict=True):
        if (price := price_of(items, prices.currency)) is None:
            return None
        total += price * quantity
    return total if order else None


def ranking_price() -> PriceOf | None:
    """For one request. It leaves out a cut that staggering the joints may add."""
    prices, totals = shown_prices(), dict[object, Decimal | None]()
    if prices is None:
        return None

    needs: dict[str, list[Need]] = {}

    def needs_at(sample: Configuration, length_mm: int) -> list[Need]:
        if (code := write_code(sample)) not in needs:
            needs[code] = needs_of(sample)
        return at_length(needs[code], sample, length_mm)

    def price(samples: Sequence[Configuration], length_mm: int) -> Decimal | None:
        key = length_mm, *sorted(map(write_code, samples))  # A pair comes both ways round.
        if key not in totals:
            order = [(needs_at(each, length_mm), 1) for each in samples]
            totals[key] = _total(order, prices)
        return totals[key]

    return price


def shown_price(catalog: Catalog, kit: Kit) -> ShownPrice | None:
    """For one kit without tools. None for one that only sales can offer."""
    prices = shown_prices()
    if not (prices and kit.rails and kit.is_orderable):
        return None
    amount = _total([(needs_of(n.configuration), n.quantity) for n in kit.order.lines], prices)
    if amount is None:
        return None
    checked = check_item(catalog, item_of_kit(kit, None, ""))
    if any(not part.line or part.line.on_request for part in checked.parts or (checked,)):
        return None
    return ShownPrice(amount, prices.currency, prices.made_up)
