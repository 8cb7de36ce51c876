"""Parts lists, into the basket and out of it."""

from collections.abc import Sequence
from dataclasses import replace

from calculations.notices import Notice
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.spreadsheets.writing import Cell
from configurator.importing.parts.file import PartRow
from configurator.quotes.customer.basket.items import (
    TYPED_FIELDS,
    CheckedItem,
    Item,
    check_item,
    item_for,
)
from configurator.web.voice import say


def items_of_rows(
    catalog: Catalog, rows: Sequence[PartRow], content: bytes | str = ""
) -> list[Item]:
    """What is not from the catalogue is passed over. `content` is no longer needed."""
    return [item_of_row(catalog, row) for row in rows if row.kind == "product"]


def item_of_row(catalog: Catalog, row: PartRow) -> Item:
    """A bad row becomes a line too, with its cells as they were typed."""
    item = Item("").edited(row.typed)
    checked = check_item(catalog, item)
    said = {(n.rule, n.message) for n in (*checked.faults, *_product_notices(checked))}
    remarks = (n for n in row.notices if n.severity != "info" and (n.rule, n.message) not in said)
    return replace(item, row=row.row, remarks=tuple(remarks), suggestions=row.suggestions)


def _product_notices(checked: CheckedItem) -> Sequence[Notice]:
    return checked.line.notices if checked.line else ()


def basket_rows(checked_items: Sequence[CheckedItem]) -> list[list[Cell]]:
    """The headings are never translated: the importer finds the columns by them."""
    rows: list[list[Cell]] = [[*TYPED_FIELDS, "description"]]
    lines = [(part, whole.item) for whole in checked_items for part in whole.parts or (whole,)]
    for checked, whole in lines:
        cells: dict[str, Cell] = {name: getattr(checked.item, name) for name in TYPED_FIELDS}
        if checked.request and checked.product:
            tidy = item_for(checked.product, 1, None)
            cells = {name: getattr(tidy, name) for name in TYPED_FIELDS}
            cells |= {
                "quantity": checked.request.quantity,
                "note": checked.request.note or whole.name,
            }
        if whole.is_request:
            cells["code"] = whole.text
        if whole.parts and not whole.has_quantity:
            cells["quantity"] = whole.quantity
        rows.append([*cells.values(), _description(checked)])
    return rows


def _description(checked: CheckedItem) -> str:
    if checked.line is None:
        return ""
    details = (Text("{label}: {value}", label=a, value=b) for a, b in checked.line.details)
    return "; ".join(map(say, (checked.line.description, *details)))
