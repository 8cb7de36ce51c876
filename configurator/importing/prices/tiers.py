"""Quantity breaks. A list holds each as an item of its own, such as “TLC28 ≥ 50”."""

from collections.abc import Mapping
from decimal import Decimal

_FROM = " ≥ "
Tiers = Mapping[str, Mapping[Decimal, Decimal]]  # By item, then by the least quantity.


def tier_name(item: str, minimum: Decimal) -> str:
    return f"{item}{_FROM}{minimum.normalize():f}" if minimum else item


def split_tier(name: str) -> tuple[str, Decimal]:
    item, _, minimum = name.partition(_FROM)
    return item, Decimal(minimum or 0)


def tiers_of(amounts: Mapping[str, Decimal]) -> Tiers:
    tiers: dict[str, dict[Decimal, Decimal]] = {}
    for name, price in amounts.items():
        item, minimum = split_tier(name)
        tiers.setdefault(item, {})[minimum] = price
    return tiers


def in_order(amounts: Mapping[str, Decimal]) -> list[tuple[str, Decimal]]:
    return sorted(amounts.items(), key=lambda each: split_tier(each[0]))
