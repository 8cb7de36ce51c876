"""A price list from a file, whole or not at all, and as rows for one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from calculations.notices import Notice, errors_in
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.spreadsheets.writing import Cell
from configurator.importing.prices.columns import price_reading
from configurator.importing.prices.rows import ItemFinder, PriceRows
from configurator.importing.prices.supplies import UNSTATED, Supply
from configurator.importing.prices.tiers import tiers_of
from configurator.importing.tables.choices import Choices
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import UnreadableFile, refusal
from configurator.web.money import PRICE_PLACES

_UNPRICED = {Decimal(0): None}


@dataclass(frozen=True, slots=True)
class PriceFile:
    """`notices` are warnings about rows that were passed over or converted."""

    amounts: Mapping[str, Decimal]
    notices: list[Notice]
    supplies: Mapping[str, Supply] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class PricePreview:
    """`rows` is None while a column is in question."""

    reading: Reading
    rows: PriceRows | None

    @property
    def faults(self) -> list[Notice]:
        faults = [*self.reading.questions, *errors_in(self.rows.notices if self.rows else ())]
        if not faults and not (self.rows and (self.rows.found or self.rows.supplies)):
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
        return PriceFile(amounts, [*self.reading.notices, *self.rows.notices], self.rows.supplies)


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
    item = ItemFinder(catalog).find(name)
    return item.unit if item else ""


def price_rows(
    catalog: Catalog,
    amounts: Mapping[str, Decimal],
    currency: str,
    supplies: Mapping[str, Supply] | None = None,
) -> list[list[Cell]]:
    """The heading is never translated, so that the rows can be imported again."""
    tiers, supplies = tiers_of(amounts), supplies or {}
    columns = ["item", "unit", "price", "currency"]
    columns += ["min_quantity"] if any(map(any, tiers.values())) else []
    columns += ["article", "lead_days"] if supplies else []
    rows: list[list[Cell]] = [list(columns)]
    for name in sorted({*tiers, *supplies}):
        prices: Mapping[Decimal, Decimal | None] = tiers.get(name) or _UNPRICED
        for row in item_rows(name, prices, supplies.get(name, UNSTATED)):
            row |= {"unit": unit_of(catalog, name), "currency": currency}
            rows.append([row.get(column) for column in columns])
    return rows


def item_rows(
    name: str, tiers: Mapping[Decimal, Decimal | None], supply: Supply
) -> Iterator[dict[str, Cell]]:
    """One for each break, by column. The supply is in the first alone, to be edited once."""
    once: dict[str, Cell] = {"article": supply.article, "lead_days": supply.lead_days}
    for minimum in sorted(tiers):
        price = tiers[minimum]
        figure = None if price is None else Decimal(spell_price(price))
        yield {"item": name, "price": figure, "min_quantity": _spell_minimum(minimum), **once}
        once = {}


def _spell_minimum(minimum: Decimal) -> Cell:
    return int(minimum) or "" if minimum == int(minimum) else Decimal(spell_price(minimum))
