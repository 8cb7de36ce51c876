"""A verdict is about a whole kit, and goes when sales break the kit up."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from fractions import Fraction

from configurator.engine.kit import FACING_LABELS, FOR_RAIL, mounting_label
from configurator.quotes.lines import QuoteLine

KitKey = tuple[int, str]


def kit_key(line: QuoteLine) -> KitKey | None:
    """Lines stored without a kit number are tied by their report."""
    if line.calculation:
        return line.kit, line.calculation.path
    if line.sheet_query:
        return line.kit, line.sheet_query
    labels = {label.template for label, _ in line.details}
    return (line.kit, "") if line.kit and labels & {FOR_RAIL.template, *FACING_LABELS} else None


def in_place_of(old: QuoteLine, new: QuoteLine) -> QuoteLine:
    """A changed line keeps its place in its kit, and its rail's mounting if that is the same."""
    labels = {FOR_RAIL.template}
    if (new.code, new.pieces_mm) == (old.code, old.pieces_mm):
        labels.add(mounting_label(1).template)
    kept = (detail for detail in old.details if detail[0].template in labels)
    machine = old.machine and replace(old.machine, axis="")
    return replace(
        new, details=(*new.details, *kept), kit=old.kit, kit_name=old.kit_name, machine=machine
    )


def broken_kits(
    before: Iterable[QuoteLine], after: Iterable[QuoteLine], identity: Callable[[QuoteLine], str]
) -> set[KitKey]:
    """Those that have lost a product, or whose quantities are no longer in proportion."""
    old, new = _quantities(before, identity), _quantities(after, identity)
    return {
        key
        for key in old.keys() & new.keys()
        if len({Fraction(new[key][product], count) for product, count in old[key].items()}) > 1
    }


def _quantities(
    lines: Iterable[QuoteLine], identity: Callable[[QuoteLine], str]
) -> dict[KitKey, Counter[str]]:
    kits: defaultdict[KitKey, Counter[str]] = defaultdict(Counter)
    for line in lines:
        if key := kit_key(line):
            kits[key][identity(line)] += line.quantity
    return kits
