"""A price list from a file, whole or not at all, and as rows for one."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from calculations.notices import Notice, errors_in
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.spreadsheets.writing import Cell
from configurator.importing.prices.columns import price_reading
from configurator.importing.prices.items import read_item
from configurator.importing.prices.rows import ItemFinder, PriceRows
from configurator.importing.prices.tiers import in_order, split_tier
from configurator.importing.tables.choices import Choices
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import UnreadableFile, refusal
from configurator.web.money import PRICE_PLACES


@dataclass(frozen=True, slots=True)
class PriceFile:
    """`notices` are warnings about rows that were passed over or converted."""

    amounts: Mapping[str, Decimal]
    notices: list[Notice]


@dataclass(frozen=True, slots=True)
class PricePreview:
    """`rows` is None while a column is in question."""

    reading: Reading
    rows: PriceRows | None

    @property
    def faults(self) -> list[Notice]:
        faults = [*self.reading.questions, *errors_in(self.rows.notices if self.rows else ())]
        if not faults and not (self.rows and self.rows.found):
            message = Text("The list has no prices. Put one item in each row.")
            return refusal("file-empty", message).notices
        return faults

    def prices(self) -> PriceFile:
        """Raises UnreadableFile with every question and bad row."""
        if self.faults or self.rows is None:
            raise UnreadableFile(self.faults)
        amounts = {
            name: Decimal(spell_price(price)) for name, (price, _) in self.rows.found.items()
        }
        return PriceFile(amounts, [*self.reading.notices, *self.rows.notices])


def read_prices(
    catalog: Catalog, content: bytes, currency: str, decimal_mark: str = ""
) -> PriceFile:
    """Raises UnreadableFile with a notice for every bad row."""
    return preview_prices(catalog, content, currency, Choices(decimal_mark=decimal_mark)).prices()


def preview_prices(
    catalog: Catalog, content: bytes, currency: str, choices: Choices
) -> PricePreview:
    """Raises UnreadableFile if none of it can be read."""
    finder = ItemFinder(catalog)
    reading = price_reading(content, finder.find, choices)
    if reading.questions:
        return PricePreview(reading, None)
    rows = PriceRows(reading, finder, currency, choices)
    rows.read()
    return PricePreview(reading, rows)


def spell_price(price: Decimal) -> str:
    """Two decimals or four: three could be taken for thousands."""
    return f"{price:.2f}" if price == round(price, 2) else f"{price:.{PRICE_PLACES}f}"


def unit_of(catalog: Catalog, name: str) -> str:
    """Empty for an item that has left the catalogue."""
    item = read_item(catalog, name)
    return item.unit if item else ""


def price_rows(catalog: Catalog, amounts: Mapping[str, Decimal], currency: str) -> list[list[Cell]]:
    """The heading is never translated, so that the rows can be imported again."""
    has_breaks = any(split_tier(name)[1] for name in amounts)
    rows: list[list[Cell]] = [["item", "unit", "price", "currency", "min_quantity"]]
    for name, price in in_order(amounts):
        item, minimum = split_tier(name)
        figure = Decimal(spell_price(price))
        rows.append([item, unit_of(catalog, item), figure, currency, _spell_minimum(minimum)])
    return rows if has_breaks else [row[:-1] for row in rows]


def _spell_minimum(minimum: Decimal) -> Cell:
    return int(minimum) or "" if minimum == int(minimum) else Decimal(spell_price(minimum))
