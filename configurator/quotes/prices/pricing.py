"""What a price list's items are called, and what a product costs by them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from catalog.codes.keys import write_code
from catalog.codes.reading import verdict_on
from catalog.codes.spelling import LONGEST_CODE, normalise, squeeze
from catalog.configuration import Configuration
from catalog.joints import split
from catalog.products import Option, Rail, RollerRail
from catalog.snapshot import Catalog
from configurator.quotes.lines import PricedItem
from configurator.quotes.money import rounded
from configurator.quotes.prices.tiers import Tiers, tiers_of

JOINT, CUT = "joint", "cut"
# A ball guide is listed in its standard form. These options each add an item.
_SURCHARGED = ("accuracy", "seal", "cover")
_PER_METRE = ("rail accuracy", "cover")


@dataclass(frozen=True, slots=True)
class Item:
    name: str
    unit: Literal["m", "each"]
    is_surcharge: bool = False


@dataclass(frozen=True, slots=True)
class Need:
    """The first of `names` that the list has prices it. If none, an optional one is free."""

    names: Sequence[str]
    quantity: Decimal
    unit: str = "each"
    is_optional: bool = False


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


def _surcharge(rail: Rail, what: str, option: Option) -> Item:
    return Item(f"{rail.code} {what} {option.code}", "m" if what in _PER_METRE else "each", True)


@lru_cache(maxsize=4)
def _surcharge_items(catalog: Catalog) -> Mapping[str, Item]:
    items = (
        _surcharge(rail, what, option)
        for line in catalog.lines.values()
        for block in line.ball_blocks
        for rail in line.rails_for(block)
        for what in (*_SURCHARGED, "rail accuracy")
        for option in line.options_for(block.series, block.size).get(what.split()[-1], {}).values()
        if not option.default
    )
    return {squeeze(normalise(item.name)): item for item in items}


def read_surcharge(catalog: Catalog, typed: str) -> Item | None:
    if not any(word in typed.lower() for word in _SURCHARGED):
        return None
    return _surcharge_items(catalog).get(squeeze(normalise(typed[: LONGEST_CODE + 1])))


def read_item(catalog: Catalog, typed: str) -> Item | None:
    """A price list's item in its canonical spelling, or None if it is none."""
    spelled = squeeze(normalise(typed[: LONGEST_CODE + 1]))
    if spelled.lower() in (JOINT, CUT):
        return Item(spelled.lower(), "each")
    if surcharge := read_surcharge(catalog, typed):
        return surcharge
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


def needs_of(product: Configuration) -> list[Need]:
    """For all the rails that its code orders."""
    extras = [
        option
        for group, option in product.options.items()
        if product.line.kind == "ball" and group in _SURCHARGED and not option.default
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
    return [Need([name], Decimal(n * rails), is_optional=True) for name, n in counts if n]


def at_length(needs: Sequence[Need], product: Configuration, length_mm: int) -> list[Need]:
    """The product's `needs` if its rail had this length, in its standard pieces."""
    metres = Decimal(length_mm * product.rails) / 1000
    kept = [
        Need(need.names, metres, "m", need.is_optional) if need.unit == "m" else need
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
    item = _surcharge(rail, option.group, option)
    yield Need([item.name], metres if item.unit == "m" else blocks, item.unit)
    if option.group == "accuracy":
        yield Need([_surcharge(rail, "rail accuracy", option).name], metres, "m", bool(slider))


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
    listed = [
        [(need, next((n for n in need.names if n in tiers), "")) for need in needs]
        for needs, _ in order
    ]
    totals: defaultdict[str, Decimal] = defaultdict(Decimal)
    for needs, (_, quantity) in zip(listed, order, strict=True):
        for need, name in needs:
            totals[name] += need.quantity * quantity
    return [_priced(needs, totals, tiers) for needs in listed]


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
