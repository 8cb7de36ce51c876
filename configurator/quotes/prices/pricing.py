"""What a price list's items are called, and what a product costs by them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from catalog.codes.keys import write_code
from catalog.codes.reading import verdict_on
from catalog.codes.spelling import LONGEST_CODE, normalise, squeeze
from catalog.configuration import Configuration
from catalog.products import Rail, RollerRail
from catalog.snapshot import Catalog
from configurator.quotes.money import rounded

JOINT = "joint"
# A price list prices a ball block in its standard form only.
_SURCHARGED = ("accuracy", "seal", "cover")


@dataclass(frozen=True, slots=True)
class Item:
    name: str
    unit: Literal["m", "each"]


def _rail_item(rail: Rail, treatment: str) -> str:
    name = f"{rail.code}{rail.size}" if isinstance(rail, RollerRail) else rail.code
    return f"{name}-{treatment}" if treatment else name


@lru_cache(maxsize=4)
def _rail_items(catalog: Catalog) -> Mapping[str, str]:
    items = {}
    for line in catalog.lines.values():
        for rail in line.rails:
            items[squeeze(_rail_item(rail, ""))] = _rail_item(rail, "")
            for option in line.options_for("", rail.size).get("treatment", {}).values():
                for spelling in (option.code, *option.aliases):
                    items[squeeze(_rail_item(rail, spelling))] = _rail_item(rail, option.code)
    return items


def read_item(catalog: Catalog, typed: str) -> Item | None:
    """A price list's item in its canonical spelling, or None if it is none."""
    spelled = squeeze(normalise(typed[: LONGEST_CODE + 1]))
    if spelled == JOINT.upper():
        return Item(JOINT, "each")
    if rail := _rail_items(catalog).get(spelled):
        return Item(rail, "m")
    product = verdict_on(catalog, typed).configuration
    if product and product.kind in ("slider", "accessory"):
        return Item(_slider_items(product)[0] if product.slider else write_code(product), "each")
    return None


def _slider_items(product: Configuration) -> list[str]:
    """The slider's own code; then the same without what need not change its price."""
    options = {g: o for g, o in product.options.items() if g != "arrangement"}
    alone = replace(product, kind="slider", rail=None, options=options)
    plain = replace(
        alone, options={g: o for g, o in options.items() if g not in ("preload", "hand")}
    )
    return [write_code(alone), write_code(plain)]


def items_of(product: Configuration) -> list[tuple[list[str], Decimal]]:
    """Each priced part of one rail: the item names that may price it, and how much of it."""
    if product.accessory:
        return [([product.accessory.code], Decimal(1))]
    parts = []
    if product.rail and product.length_mm:
        item = _rail_item(product.rail, product.option_code("treatment"))
        parts.append(([item], Decimal(product.length_mm) / 1000))
    if product.slider:
        parts.append((_slider_items(product), Decimal(product.count or 1)))
    return parts


def unit_price(
    product: Configuration, prices: Mapping[str, Decimal], currency: str
) -> Decimal | None:
    """None if any part has no price: a missing price is never zero."""
    if product.line.kind == "ball" and any(
        not option.default for group, option in product.options.items() if group in _SURCHARGED
    ):
        return None
    amount = max(len(product.pieces_mm) - 1, 0) * prices.get(JOINT, Decimal(0))
    for names, how_much in items_of(product):
        price = next((prices[name] for name in names if name in prices), None)
        if price is None:
            return None
        amount += price * how_much
    return rounded(amount * product.rails, currency)
