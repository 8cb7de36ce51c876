"""How one price list differs from another."""

from dataclasses import dataclass
from decimal import Decimal

from configurator.importing.prices.supplies import UNSTATED, Supply
from configurator.quotes.models import PriceList


@dataclass(frozen=True, slots=True)
class Change:
    """`percent` is None unless both prices exist, in one currency."""

    item: str
    old: Decimal | None
    new: Decimal | None
    percent: float | None = None


@dataclass(frozen=True, slots=True)
class Changes:
    added: list[Change]
    changed: list[Change]
    removed: list[Change]
    unchanged: int


def changes(before: PriceList | None, after: PriceList) -> Changes:
    """The largest changes come first, since a slipped decimal mark is among them."""
    old, new = before.amounts if before else {}, after.amounts
    comparable = before is not None and before.currency == after.currency
    kept = sorted(old.keys() & new.keys())
    changed = [
        Change(item, old[item], new[item], _percent(old[item], new[item]) if comparable else None)
        for item in kept
        if not comparable or old[item] != new[item]
    ]
    return Changes(
        added=[Change(item, None, new[item]) for item in sorted(new.keys() - old.keys())],
        changed=sorted(changed, key=lambda change: -abs(change.percent or 0)),
        removed=[Change(item, old[item], None) for item in sorted(old.keys() - new.keys())],
        unchanged=len(kept) - len(changed),
    )


def supply_changes(before: PriceList | None, after: PriceList) -> list[tuple[str, Supply, Supply]]:
    """Each item whose article number or lead time differs, with the old and the new."""
    old, new = before.supplies if before else {}, after.supplies
    pairs = ((n, old.get(n, UNSTATED), new.get(n, UNSTATED)) for n in sorted({*old, *new}))
    return [(item, was, now) for item, was, now in pairs if was != now]


def _percent(old: Decimal, new: Decimal) -> float | None:
    return float(100 * (new - old) / old) if old else None
