"""Prices a draft from the current price list."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.quotes.drafting import at_list_prices, products_of
from configurator.quotes.editing import QuoteDraft
from configurator.quotes.lines import QuoteLine
from configurator.quotes.prices.lists import Prices, current_prices
from configurator.quotes.records import Refused


def fill_prices(
    catalog: Catalog,
    draft: QuoteDraft,
    prices: Prices,
    every: bool,
    standing_percent: Decimal = Decimal(0),
) -> QuoteDraft:
    """With `every`, all products' prices are replaced, and one that the list lacks is left without.

    A product that gets its first price also gets the standing discount, unless it has one.
    """
    if not prices.amounts:
        raise Refused("no-price-list", Text("There is no price list yet. Type the prices."))
    keeps = not every and any(line.unit_price is not None for line in draft.lines)
    is_converted = prices.currency != draft.currency
    if keeps and is_converted:
        message = Text(
            "The price list is in {listed} and this quote in {quoted}. "
            "Type the missing prices, or replace them all.",
            listed=prices.currency,
            quoted=draft.currency,
        )
        raise Refused("other-currency", message)
    products = products_of(catalog, draft.lines)
    lines, made_up = [], keeps and draft.made_up_prices
    for old, new in zip(draft.lines, at_list_prices(draft.lines, products, prices), strict=True):
        if old.unit_price is not None and (keeps or not (old.code or is_converted)):
            lines.append(old)
            continue
        is_first = old.unit_price is None and new.unit_price is not None
        discount = old.discount_percent or (standing_percent if is_first else Decimal(0))
        lines.append(new.priced(new.unit_price, discount, prices.currency))
        made_up |= prices.made_up and new.unit_price is not None
    return replace(draft, lines=tuple(lines), currency=prices.currency, made_up_prices=made_up)


def lacking_now(catalog: Catalog, lines: Mapping[int, QuoteLine]) -> dict[int, list[str]]:
    """For each product without a price, the items that today's list lacks; perhaps none."""
    if all(line.unit_price is not None or not line.code for line in lines.values()):
        return {}
    products = products_of(catalog, list(lines.values()))
    listed = at_list_prices(list(lines.values()), products, current_prices())
    return {
        number: now.missing_items
        for (number, line), product, now in zip(lines.items(), products, listed, strict=True)
        if product and line.unit_price is None
    }


def stale_breaks(
    catalog: Catalog, before: QuoteDraft, after: QuoteDraft, prices: Prices
) -> list[int]:
    """The numbers of the lines whose list price this edit has moved to another break."""
    has_breaks = any(min(tiers) or len(tiers) > 1 for tiers in prices.tiers.values())
    if not has_breaks or _ordered(before) == _ordered(after):
        return []
    listed = at_list_prices(after.lines, products_of(catalog, after.lines), prices)
    return [
        number
        for number, (line, now) in enumerate(zip(after.lines, listed, strict=True), 1)
        if line.items and [n.minimum for n in line.items] != [n.minimum for n in now.items]
    ]


def _ordered(draft: QuoteDraft) -> list[tuple[str, int]]:
    return [(line.code, line.quantity) for line in draft.lines if line.code]
