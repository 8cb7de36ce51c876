"""The items on sale with what a price list says of them, and the template to complete it in."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from calculations.text import Text
from catalog.snapshot import Catalog, Line
from configurator.documents.spreadsheets.writing import Cell
from configurator.importing.prices.file import item_rows, unit_of
from configurator.importing.prices.needed import needed_by, needed_on_sale
from configurator.importing.prices.supplies import UNSTATED, Supply
from configurator.quotes.prices.lists import Prices
from configurator.web.voice import say

_COLUMNS = (
    "item", "description", "unit", "price", "currency", "min_quantity", "article", "lead_days",
)  # fmt: skip
_KEPT = Text("Kept from the current list")


@dataclass(frozen=True, slots=True)
class ListedItem:
    """`price` is that of a single unit. `breaks` pair a least quantity with its price."""

    name: str
    unit: str
    description: Text
    price: Decimal | None
    breaks: list[tuple[Decimal, Decimal]]
    supply: Supply


def items_on_sale(
    catalog: Catalog, prices: Prices, line: Line | None = None, only_missing: bool = False
) -> list[ListedItem]:
    needed = needed_by(line) if line else needed_on_sale(catalog)
    return [
        ListedItem(
            name,
            each.item.unit,
            each.description,
            prices.amounts.get(name),
            sorted(tier for tier in prices.tiers.get(name, {}).items() if tier[0]),
            prices.supplies.get(name, UNSTATED),
        )
        for name, each in needed.items()
        if not (only_missing and name in prices.amounts)
    ]


def template_rows(catalog: Catalog, prices: Prices) -> list[list[Cell]]:
    """The heading is never translated, so that the rows can be imported again."""
    rows: list[list[Cell]] = [list(_COLUMNS)]
    for name, unit, description in _template_items(catalog, prices):
        tiers = {Decimal(0): None, **prices.tiers.get(name, {})}
        for row in item_rows(name, tiers, prices.supplies.get(name, UNSTATED)):
            row |= {"description": say(description), "unit": unit, "currency": prices.currency}
            rows.append([row.get(column) for column in _COLUMNS])
    return rows


def _template_items(catalog: Catalog, prices: Prices) -> Iterator[tuple[str, str, Text]]:
    """An import replaces the whole list, so the list's other items come along."""
    needed = needed_on_sale(catalog)
    yield from ((name, each.item.unit, each.description) for name, each in needed.items())
    for name in sorted({*prices.tiers, *prices.supplies}.difference(needed)):
        if unit := unit_of(catalog, name):
            yield name, unit, _KEPT
