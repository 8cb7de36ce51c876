"""A verdict is about a whole kit, and goes when sales break the kit up."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction

from configurator.quotes.lines import QuoteLine

KitKey = tuple[int, str]


def kit_key(line: QuoteLine) -> KitKey | None:
    """Lines stored without a kit number are tied by their report."""
    return (line.kit, line.calculation.path) if line.calculation else None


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
