"""Prices a draft from the current price list."""

from dataclasses import replace

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.quotes.drafting import request_for
from configurator.quotes.editing import QuoteDraft
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.pricing import unit_price
from configurator.quotes.records import Refused


def fill_prices(catalog: Catalog, draft: QuoteDraft, prices: Prices, every: bool) -> QuoteDraft:
    """With `every`, all prices are replaced, and a line that the list lacks is left without."""
    if not prices.amounts:
        raise Refused("no-price-list", Text("There is no price list yet. Type the prices."))
    keeps = not every and any(line.unit_price is not None for line in draft.lines)
    if keeps and prices.currency != draft.currency:
        message = Text(
            "The price list is in {listed} and this quote in {quoted}. "
            "Type the missing prices, or replace them all.",
            listed=prices.currency,
            quoted=draft.currency,
        )
        raise Refused("other-currency", message)
    lines, made_up = [], keeps and draft.made_up_prices
    for line in draft.lines:
        price = line.unit_price
        if every or price is None:
            product = request_for(line).check(catalog).configuration
            price = unit_price(product, prices.amounts, prices.currency) if product else None
            made_up |= prices.made_up and price is not None
        lines.append(line.priced(price, line.discount_percent, prices.currency))
    return replace(draft, lines=tuple(lines), currency=prices.currency, made_up_prices=made_up)
