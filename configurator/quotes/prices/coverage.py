"""How much of what is on sale a price list prices."""

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass

from calculations.text import Text
from catalog.snapshot import Catalog, Line
from configurator.importing.prices.items import CUT, JOINT
from configurator.importing.prices.needed import needed_by, needed_on_sale

KINDS = {
    "rail": Text("Rails"),
    "slider": Text("Sliders"),
    "surcharge": Text("Surcharges"),
    "accessory": Text("Accessories"),
}
FREE_WORDS = {
    JOINT: Text("Joints are free. Give the item “joint” a price, or 0 if that is meant."),
    CUT: Text("Cuts are free. Give the item “cut” a price, or 0 if that is meant."),
}


@dataclass(frozen=True, slots=True)
class LineCoverage:
    """Both count items by their kind."""

    line: Line
    priced: Counter[str]
    needed: Counter[str]

    @property
    def missing(self) -> int:
        return self.needed.total() - self.priced.total()


@dataclass(frozen=True, slots=True)
class Coverage:
    """`free` names the joint and the cut, where the list leaves them out."""

    priced: int
    needed: int
    free: list[str]

    @property
    def is_little(self) -> bool:
        return 2 * self.priced < self.needed


def coverage(catalog: Catalog, listed: Container[str]) -> Coverage:
    """`listed` has a list's names. A break alone does not count: it prices no single unit."""
    needed = needed_on_sale(catalog)
    missing = [name for name in needed if name not in listed]
    free = [name for name in missing if needed[name].kind == "work"]
    return Coverage(len(needed) - len(missing), len(needed), free)


def coverage_by_line(catalog: Catalog, listed: Container[str]) -> list[LineCoverage]:
    return [
        LineCoverage(
            line,
            Counter(each.kind for name, each in needed_by(line).items() if name in listed),
            Counter(each.kind for each in needed_by(line).values()),
        )
        for line in catalog.on_sale.values()
    ]
