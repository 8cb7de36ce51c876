"""What a product costs by a price list."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from catalog.configuration import Configuration
from catalog.joints import split
from catalog.products import Option, RollerRail
from configurator.importing.prices.items import (
    CUT,
    JOINT,
    SURCHARGED,
    rail_item,
    slider_items,
    surcharge_item,
)
from configurator.importing.prices.supplies import UNSTATED
from configurator.importing.prices.tiers import Tiers, tiers_of
from configurator.quotes.lines import LinePart, PricedItem
from configurator.quotes.prices.lists import Prices
from configurator.web.money import rounded


@dataclass(frozen=True, slots=True)
class Need:
    """The first of `names` that the list has prices it. If none, an optional one is free."""

    names: Sequence[str]
    quantity: Decimal
    unit: str = "each"
    is_optional: bool = False
    is_goods: bool = True


def items_of(product: Configuration) -> list[tuple[list[str], Decimal]]:
    """Each priced part of one rail: the item names that may price it, and how much of it."""
    if product.accessory:
        return [([product.accessory.code], Decimal(1))]
    parts = []
    if product.rail and product.length_mm:
        item = rail_item(product.rail, product.option_code("treatment"))
        parts.append(([item], Decimal(product.length_mm) / 1000))
    if product.slider:
        parts.append((slider_items(product), Decimal(product.count or 1)))
    return parts


def needs_of(product: Configuration) -> list[Need]:
    """For all the rails that its code orders."""
    extras = [
        option
        for group, option in product.options.items()
        if product.line.kind == "ball" and group in SURCHARGED and not option.default
    ]
    if product.line.kind == "ball" and product.kind == "assembly":
        product = _with_stated_preload(product)
    parts = items_of(_in_standard_form(product, extras) if extras else product)
    units = ("m", "each") if product.rail and product.length_mm else ("each",)
    needs = [Need(*part, unit) for part, unit in zip(parts, units, strict=False)]
    needs += (need for option in extras for need in _surcharges(product, option))
    needs = [replace(n, quantity=n.quantity * product.rails) for n in needs if n.quantity]
    has_rail = product.rail and product.length_mm
    return needs + _cuts(len(product.pieces_mm) or 1, product.rails) if has_rail else needs


def _with_stated_preload(product: Configuration) -> Configuration:
    """As its code has it, so that a kit costs the same before and after it is written."""
    preload = product.option("preload")
    return replace(product, options={**product.options, "preload": preload}) if preload else product


def _cuts(pieces: int, rails: int) -> list[Need]:
    counts = (JOINT, pieces - 1), (CUT, pieces)
    return [
        Need([name], Decimal(n * rails), is_optional=True, is_goods=False)
        for name, n in counts
        if n
    ]


def at_length(needs: Sequence[Need], product: Configuration, length_mm: int) -> list[Need]:
    """The product's `needs` if its rail had this length, in its standard pieces."""
    metres = Decimal(length_mm * product.rails) / 1000
    kept = [
        Need(need.names, metres, "m", need.is_optional, need.is_goods) if need.unit == "m" else need
        for need in needs
        if need.names[0] not in (JOINT, CUT)
    ]
    pieces = len(split(product.rail, length_mm)) if isinstance(product.rail, RollerRail) else 1
    return kept + _cuts(pieces, product.rails)


def _in_standard_form(product: Configuration, extras: Sequence[Option]) -> Configuration:
    offered, options = product.offered_options, dict(product.options)
    for extra in extras:
        del options[extra.group]
        options |= {o.group: o for o in offered.get(extra.group, {}).values() if o.default}
    return replace(product, options=options)


def _surcharges(product: Configuration, option: Option) -> Iterator[Need]:
    """A finer class is paid for with the blocks, and by the metre too where the list says so."""
    slider = product.slider
    rail = product.rail or (product.line.rails_for(slider)[0] if slider else None)
    assert rail is not None
    metres = Decimal(product.length_mm or 0) / 1000
    blocks = Decimal(product.count or 1) if slider else Decimal(0)
    item = surcharge_item(rail, option.group, option)
    yield Need([item.name], metres if item.unit == "m" else blocks, item.unit, is_goods=False)
    if option.group == "accuracy":
        name = surcharge_item(rail, "rail accuracy", option).name
        yield Need([name], metres, "m", bool(slider), is_goods=False)


def unit_price(
    product: Configuration, prices: Mapping[str, Decimal], currency: str
) -> Decimal | None:
    """Of one alone. None if any part has no price: a missing price is never zero."""
    (made_up,) = make_up([(product, 1)], tiers_of(prices))
    return price_of(made_up, currency)


def make_up(
    order: Sequence[tuple[Configuration, int]], tiers: Tiers
) -> list[tuple[PricedItem, ...] | None]:
    """The items in one unit of each product. A break goes by the item's total in the order."""
    return priced_needs([(needs_of(product), quantity) for product, quantity in order], tiers)


def priced_needs(
    order: Sequence[tuple[Sequence[Need], int]], tiers: Tiers
) -> list[tuple[PricedItem, ...] | None]:
    listed, totals = _listed(order, tiers)
    return [_priced(needs, totals, tiers) for needs in listed]


def parts_of(
    order: Sequence[tuple[Sequence[Need], int]], prices: Prices
) -> list[tuple[LinePart, ...]]:
    """The items in one unit of each product, priced or not."""
    listed, totals = _listed(order, prices.tiers)
    return [tuple(_parts(needs, totals, prices)) for needs in listed]


def _listed(
    order: Sequence[tuple[Sequence[Need], int]], tiers: Tiers
) -> tuple[list[list[tuple[Need, str]]], Mapping[str, Decimal]]:
    """Each need with the name that the list prices it by, and the order's total of each name."""
    listed = [
        [(need, next((n for n in need.names if n in tiers), "")) for need in needs]
        for needs, _ in order
    ]
    totals: defaultdict[str, Decimal] = defaultdict(Decimal)
    for needs, (_, quantity) in zip(listed, order, strict=True):
        for need, name in needs:
            totals[name] += need.quantity * quantity
    return listed, totals


def _parts(
    needs: Sequence[tuple[Need, str]], totals: Mapping[str, Decimal], prices: Prices
) -> Iterator[LinePart]:
    for need, priced_as in needs:
        known = next((n for n in need.names if n == priced_as or n in prices.supplies), "")
        if need.is_optional and not known:
            continue
        supply = prices.supplies.get(known, UNSTATED)
        is_priced = (
            min(prices.tiers[priced_as]) <= totals[priced_as] if priced_as else need.is_optional
        )
        yield LinePart(
            known or need.names[-1],
            need.unit,
            need.quantity,
            supply.article,
            supply.lead_days,
            is_priced,
            need.is_goods,
        )


def _priced(
    needs: Sequence[tuple[Need, str]], totals: Mapping[str, Decimal], tiers: Tiers
) -> tuple[PricedItem, ...] | None:
    items = []
    for need, name in needs:
        if not name and need.is_optional:
            continue
        reached = [minimum for minimum in tiers.get(name, ()) if minimum <= totals[name]]
        if not reached:
            return None
        minimum = max(reached)
        items.append(PricedItem(name, need.unit, need.quantity, tiers[name][minimum], minimum))
    return tuple(items)


def price_of(items: Sequence[PricedItem] | None, currency: str) -> Decimal | None:
    if not items:
        return None
    return rounded(sum((item.price * item.quantity for item in items), Decimal(0)), currency)
