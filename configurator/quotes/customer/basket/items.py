"""A basket's line. It keeps what was typed, so a wrong one can be shown again and corrected."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from calculations.notices import Notice, error, errors_in
from calculations.text import Text
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.joints import read_composition
from catalog.parts import stated_pieces
from catalog.snapshot import Catalog
from configurator.quotes.contact import printable
from configurator.quotes.drafting import LineRequest, snapshot
from configurator.quotes.lines import (
    LONGEST_NOTE,
    MOST_QUANTITY,
    Calculation,
    QuoteLine,
    dump_calculation,
    load_calculation,
)
from configurator.quotes.stored_text import dump_text, load_text

TYPED_FIELDS = {
    "code": Text("Order code"),
    "quantity": Text("Quantity"),
    "preload": Text("Preload"),
    "arrangement": Text("Arrangement"),
    "pieces": Text("Pieces"),
    "note": Text("Note"),
}
_LONGEST_ENTRY = 4000


@dataclass(frozen=True, slots=True)
class Item:
    """`remarks` are what the reader of a parts list said about its `row`."""

    code: str
    quantity: str = "1"
    preload: str = ""
    arrangement: str = ""
    pieces: str = ""
    note: str = ""
    calculation: Calculation | None = None
    row: int | None = None
    remarks: tuple[Notice, ...] = ()
    id: str = field(default_factory=lambda: secrets.token_hex(6))

    def edited(self, typed: Mapping[str, str]) -> "Item":
        """A calculation holds only for the product that it was made for."""
        cleaned: dict[str, Any] = {n: printable(v[:_LONGEST_ENTRY]) for n, v in typed.items()}
        changed = {name for name, value in cleaned.items() if value != getattr(self, name)}
        if not changed:
            return self
        calculation = self.calculation if changed <= {"quantity", "note"} else None
        return replace(self, **cleaned, calculation=calculation, remarks=())


@dataclass(frozen=True, slots=True)
class CheckedItem:
    """`line` describes a product that exists; `request` is there once nothing is at fault."""

    item: Item
    request: LineRequest | None
    product: Configuration | None
    line: QuoteLine | None
    faults: tuple[Notice, ...]
    suggestions: tuple[str, ...]

    @property
    def notices(self) -> list[Notice]:
        """The reader's word on a field is the more exact, so it stands in for ours."""
        remarked = {notice.field for notice in errors_in(self.item.remarks)}
        return [*self.item.remarks, *(n for n in self.faults if n.field not in remarked)]

    def is_at_fault(self, name: str) -> bool:
        wrong = {notice.field.removesuffix("_mm") for notice in self.faults}
        return name in wrong or (name == "code" and bool(wrong - set(TYPED_FIELDS)))


def item_for(product: Configuration, quantity: int, calculation: Calculation | None) -> Item:
    stated = product.options if product.line.kind == "roller" else {}
    return Item(
        write_code(product),
        str(quantity),
        preload=stated["preload"].code if "preload" in stated else "",
        arrangement=stated["arrangement"].code if "arrangement" in stated else "",
        pieces=stated_pieces(product),
        calculation=calculation,
    )


def check_item(catalog: Catalog, item: Item) -> CheckedItem:
    quantity = _quantity(item.quantity)
    pieces_mm = read_composition(item.pieces) if item.pieces else ()
    request = LineRequest(
        item.code,
        quantity or 1,
        item.preload,
        item.arrangement,
        pieces_mm or (),
        item.note,
        item.calculation,
    )
    checked = request.check(catalog)
    faults, product = errors_in(checked.notices), checked.configuration
    if pieces_mm is None:
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        faults.append(error("pieces-unreadable", "pieces_mm", message))
    if len(item.note) > LONGEST_NOTE:
        message = Text("Shorten the note to {most} characters.", most=LONGEST_NOTE)
        faults.append(error("out-of-range", "note", message))
    line = snapshot(product, checked.notices, request) if product and not faults else None
    if quantity is None:
        message = Text("Give a quantity from 1 to {most}, in digits only.", most=MOST_QUANTITY)
        faults.append(error("out-of-range", "quantity", message))
    wanted = None if faults else request
    return CheckedItem(item, wanted, product, line, tuple(faults), checked.suggestions)


def _quantity(typed: str) -> int | None:
    is_number = typed.isascii() and typed.isdigit() and len(typed) < 10
    return int(typed) if is_number and 1 <= int(typed) <= MOST_QUANTITY else None


def dump_item(item: Item) -> dict[str, Any]:
    stored = {f.name: getattr(item, f.name) for f in fields(item)}
    stored["calculation"] = item.calculation and dump_calculation(item.calculation)
    stored["remarks"] = [[n.rule, n.severity, n.field, dump_text(n.message)] for n in item.remarks]
    return stored


def load_item(stored: Mapping[str, Any]) -> Item:
    values = dict(stored)
    values["calculation"] = stored["calculation"] and load_calculation(stored["calculation"])
    values["remarks"] = tuple(Notice(*load_text(notice)) for notice in stored["remarks"])
    return Item(**values)
