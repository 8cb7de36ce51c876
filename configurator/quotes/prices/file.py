"""A price list from a file, whole or not at all, and as rows for one."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, partial

from calculations.notices import Notice, error, errors_in, warning
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.spreadsheets.reading.numbers import (
    BadCell,
    column_mark,
    read_number,
    usable,
)
from configurator.documents.spreadsheets.reading.rows import Row, on_row, refusal, shown
from configurator.documents.spreadsheets.reading.sheets import UnreadableFile, read_sheets
from configurator.documents.spreadsheets.reading.table import (
    Column,
    Layout,
    Table,
    find_table,
    split_number,
)
from configurator.documents.spreadsheets.reading.words import (
    CODE,
    MAYBE_CODE,
    NOTE,
    UNIT,
    key,
    names,
)
from configurator.documents.spreadsheets.writing import Cell
from configurator.quotes.money import HIGHEST_PRICE, PRICE_PLACES
from configurator.quotes.prices import marks as price_marks
from configurator.quotes.prices.pricing import JOINT, Item, read_item

_LAYOUT = Layout(
    {
        "item": Column(CODE | names("item"), MAYBE_CODE),
        "unit": Column(UNIT),
        "price": Column(
            names("unitprice, listprice, netprice"),
            names("cost, rate, listino, importo, tarif, pu, pu ht, стоимость, eur, euro"),
            words=names("price, prices, prezzo, prezzi, prix, цена, цены"),
        ),
        "currency": Column(names("currency, valuta, divisa, devise, monnaie, валюта")),
        "per": Column(names("quantity, qty, quantità, qtà, quantité, qté, количество, кол-во")),
        "note": Column(NOTE),
    },
    code="item",
    figure="price",
)
_JOINTS = names("joints, giunto, giunzione, jonction, стык")
_LIKE_A_CODE = re.compile(r"[^\W\d][\w -]{0,9}[0-9]{2}(?![0-9]{2}\b)|[A-Z]+-[A-Z]")
_REMEDY = Text("Choose the file's decimal mark, or write the price with two or four decimals.")


@dataclass(frozen=True, slots=True)
class PriceFile:
    """`notices` are warnings about rows that were passed over."""

    amounts: Mapping[str, Decimal]
    notices: list[Notice]


def read_prices(
    catalog: Catalog, content: bytes, currency: str, decimal_mark: str = ""
) -> PriceFile:
    """Raises UnreadableFile with a notice for every bad row."""
    find_item = cache(partial(_item, catalog))
    table = find_table(read_sheets(content, _LAYOUT.merit), _LAYOUT, lambda t: bool(find_item(t)))
    if table is None:
        message = Text("No heading was found. Add a first row that names “item” and “price”.")
        raise refusal("heading-missing", message)
    mark = decimal_mark or column_mark(table.cell(row, "price") for row in table.rows)
    reader = _Reader(table, find_item, currency, mark, bool(decimal_mark))
    reader.read()
    if faults := errors_in(reader.notices):
        raise UnreadableFile(faults)
    if not reader.found:
        raise refusal("file-empty", Text("The list has no prices. Put one item in each row."))
    return PriceFile({name: price for name, (price, _) in reader.found.items()}, reader.notices)


def _item(catalog: Catalog, typed: str) -> Item | None:
    return read_item(catalog, JOINT if key(typed) in _JOINTS else typed)


@dataclass(slots=True)
class _Reader:
    table: Table
    find_item: Callable[[str], Item | None]
    currency: str
    mark: str
    mark_is_chosen: bool
    found: dict[str, tuple[Decimal, int]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    heading_unit: str = ""

    def read(self) -> None:
        for row in self.table.titles:
            self._check_remark(row, " ".join(map(str, row.cells)))
        if heading := self.table.heading:
            words = str(self.table.cell(heading, "price"))
            self.heading_unit = price_marks.unit_in(words)
            self._check_remark(heading, words)
            with self._noting(heading, "price"):
                price_marks.check_basis(words)
        for row in self.table.rows:
            if remark := self._remark(row):
                self._check_remark(row, remark)
                message = Text("“{words}” is not an item, and was left out.", words=shown(remark))
                self.notices.append(warning("row-skipped", "item", on_row(row.number, message)))
            else:
                self._read_row(row)

    @contextmanager
    def _noting(self, row: Row, name: str) -> Iterator[None]:
        try:
            yield
        except BadCell as bad:
            self.notices.append(error(bad.rule, name, on_row(row.number, bad.message)))

    def _remark(self, row: Row) -> str:
        """A section's title or a footnote."""
        filled = [cell for cell in row.cells if cell != ""]
        if len(filled) > 1 or not isinstance(filled[0], str):
            return ""
        priced = self.table.cell(row, "price") != "" and self.table.columns["price"] > 0
        first = re.split(r"[\s;,|]", filled[0])[0]
        is_item = self.find_item(filled[0]) or self.find_item(first) or _LIKE_A_CODE.match(first)
        return "" if priced or is_item else filled[0]

    def _check_remark(self, row: Row, words: str) -> None:
        with self._noting(row, "price"):
            price_marks.check_currency_in(words, self.currency)
            price_marks.check_net(words)

    def _read_row(self, row: Row) -> None:
        item = None
        with self._noting(row, "item"):
            item = self._item(row)
        with self._noting(row, "unit"):
            self._check_basis(row, item)
        with self._noting(row, "price"):
            price = self._price(row, item)
            if item:
                self._keep(row, item, price)

    def _item(self, row: Row) -> Item:
        typed = str(usable(self.table.cell(row, "item")))
        if not typed:
            raise BadCell("item-missing", Text("The item is missing. Name it, or delete the row."))
        if item := self.find_item(typed):
            return item
        message = Text(
            "“{item}” is not an item. Name a rail without its length (TLC28, TLC28-N), "
            "a slider or accessory by its code, or “joint”.",
            item=shown(typed),
        )
        raise BadCell("item-unknown", message)

    def _check_basis(self, row: Row, item: Item | None) -> None:
        for name in ("unit", "currency", "per"):
            price_marks.check_beside(str(usable(self.table.cell(row, name))), item, self.currency)
        if item and self.heading_unit and not self.table.cell(row, "unit"):
            price_marks.check_beside(self.heading_unit, item, self.currency)

    def _price(self, row: Row, item: Item | None) -> Decimal:
        column, cell = self.table.columns["price"], self.table.cell(row, "price")
        if cell == "":
            raise BadCell(
                "price-missing", Text("The price is missing. Give it, or delete the row.")
            )
        self.table.check_unsplit(row, "price")
        after = str(row.at(column + 1))
        in_note = self.table.separator == "," and self.table.columns.get("note") == column + 1
        if in_note and str(cell).isdigit() and after.isdigit():
            raise split_number(str(cell), after)
        price, words = read_number(cell, self.mark, _REMEDY, self.mark_is_chosen)
        price_marks.check_beside(words, item, self.currency)
        price_marks.check_currency_in(row.formats.get(column, ""), self.currency)
        if not 0 < price <= HIGHEST_PRICE:
            message = Text(
                "“{value}” is not a price. Give one above 0 and up to {most}, or delete the row.",
                value=shown(cell),
                most=int(HIGHEST_PRICE),
            )
            raise BadCell("out-of-range", message)
        if price != round(price, PRICE_PLACES):
            message = Text(
                "“{value}” has more than {most} decimals. Round it.",
                value=shown(cell),
                most=PRICE_PLACES,
            )
            raise BadCell("price-too-fine", message)
        return Decimal(spell_price(price))

    def _keep(self, row: Row, item: Item, price: Decimal) -> None:
        first, first_row = self.found.setdefault(item.name, (price, row.number))
        if first != price:
            message = Text(
                "{item} costs {price} here but {first} in row {row}. Keep one of the two.",
                item=item.name,
                price=f"{price:f}",
                first=f"{first:f}",
                row=str(first_row),
            )
            raise BadCell("price-conflict", message)


def spell_price(price: Decimal) -> str:
    """Two decimals or four: three could be taken for thousands."""
    return f"{price:.2f}" if price == round(price, 2) else f"{price:.{PRICE_PLACES}f}"


def unit_of(catalog: Catalog, name: str) -> str:
    """Empty for an item that has left the catalogue."""
    item = read_item(catalog, name)
    return item.unit if item else ""


def price_rows(catalog: Catalog, amounts: Mapping[str, Decimal], currency: str) -> list[list[Cell]]:
    """The heading is never translated, so that the rows can be imported again."""
    rows: list[list[Cell]] = [["item", "unit", "price", "currency"]]
    for name, price in sorted(amounts.items()):
        rows.append([name, unit_of(catalog, name), Decimal(spell_price(price)), currency])
    return rows
