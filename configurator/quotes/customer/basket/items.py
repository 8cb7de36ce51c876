"""A basket's line. It keeps what was typed, so a wrong one can be shown again and corrected."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from calculations.notices import Notice, by_urgency, error, errors_in
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.joints import read_composition
from catalog.ordering import Detail
from catalog.parts import stated_pieces
from catalog.snapshot import Catalog
from configurator.engine.kit import Kit
from configurator.engine.line_request import (
    LONGEST_NOTE,
    MOST_QUANTITY,
    Calculation,
    InMachine,
    LineRequest,
)
from configurator.quotes.contact import TextRule, printable
from configurator.quotes.drafting import snapshot
from configurator.quotes.lines import TEXT_RULE, QuoteLine, dump_calculation, load_calculation
from configurator.quotes.machines import dump_machine, load_machine
from configurator.quotes.stored_text import dump_text, load_text

TYPED_FIELDS = {
    "code": Text("Order code"),
    "quantity": Text("Quantity"),
    "preload": Text("Preload"),
    "arrangement": Text("Arrangement"),
    "pieces": Text("Pieces"),
    "note": Text("Note"),
}
LONGEST_NAME = 100
_LONGEST_ENTRY = 4000
_NOTE_RULE = TextRule(TYPED_FIELDS["note"], LONGEST_NOTE)
_BAD_QUANTITY = error(
    "out-of-range",
    "quantity",
    Text("Give a quantity from 1 to {most}, in digits only.", most=MOST_QUANTITY),
)


@dataclass(frozen=True, slots=True)
class Item:
    """`remarks` are what the reader of a parts list said about its `row`, with `suggestions`.

    A kit of several products has them in `parts`, each with its quantity for one kit. `link`
    reopens a kit, and `tools` are the codes of those that its joints need. `supplies` are
    what each kit uses up in mounting.
    """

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
    name: str = ""
    link: str = ""
    kit_details: tuple[Detail, ...] = ()
    parts: tuple["Item", ...] = ()
    tools: tuple[str, ...] = ()
    with_tools: bool = False
    suggestions: tuple[str, ...] = ()
    sheet_query: str = ""
    origin: str = field(default="", kw_only=True)  # The list's row that it stands for.
    supplies: tuple["Item", ...] = ()
    is_request: bool = False  # It has a `text` for sales to answer, and no code.
    text: str = ""
    source: str = ""  # The list that it came from, and how its row was read.
    machine: InMachine | None = None
    tools_elsewhere: tuple[str, ...] = ()  # Another kit of its machine brings them.

    @property
    def own_tools(self) -> list[str]:
        return [code for code in self.tools if code not in self.tools_elsewhere]

    @property
    def has_quantity(self) -> bool:
        return _quantity(self.quantity) is not None

    @property
    def lines(self) -> list["Item"]:
        """What a quote lists for it. One tool serves any number of kits."""
        count = _quantity(self.quantity) or 1
        parts = [
            replace(
                part,
                quantity=str(int(part.quantity) * count),
                calculation=self.calculation,
                sheet_query=self.sheet_query,
                machine=self.machine,
            )
            for part in self.parts
        ]
        tools = [Item(code) for code in self.own_tools if self.with_tools]
        supplies = [replace(s, quantity=str(int(s.quantity) * count)) for s in self.supplies]
        return [*(parts or [self]), *supplies, *tools]

    def split(self) -> list["Item"]:
        """Its lines as items of their own. The verdict was about all of them together."""
        return [
            replace(
                line, calculation=None, sheet_query="", note=self.name, supplies=(), machine=None
            )
            for line in self.lines
        ]

    def edited(self, typed: Mapping[str, str]) -> "Item":
        """A calculation holds only for the product that it was made for."""
        cleaned: dict[str, Any] = {n: printable(v[:_LONGEST_ENTRY]) for n, v in typed.items()}
        changed = {name for name, value in cleaned.items() if value != getattr(self, name)}
        if not changed:
            return self
        if changed <= {"quantity", "note", "name"}:
            return replace(self, **cleaned, remarks=self._remarks_but(changed))
        if self.parts:
            return self.edited({n: typed[n] for n in ("quantity", "name") if n in typed})
        kit: dict[str, Any] = {
            "link": "",
            "kit_details": (),
            "tools": (),
            "supplies": (),
            "calculation": None,
            "sheet_query": "",
            "machine": None,
        }
        return replace(self, **cleaned, **kit, remarks=self._remarks_but(changed), suggestions=())

    def in_place_of(self, old: "Item") -> "Item":
        """A changed kit keeps its name, its quantity and the choice about its tools."""
        with_tools = old.with_tools if set(self.tools) <= set(old.tools) else self.with_tools
        return replace(self, id=old.id, name=old.name, quantity=old.quantity, with_tools=with_tools)

    def using(self, code: str) -> "Item":
        """Confirming the code that it has also answers the reader's question about it."""
        item = self.edited({"code": code})
        return replace(item, remarks=item._remarks_but({"code"}), suggestions=())

    def _remarks_but(self, answered: set[str]) -> tuple[Notice, ...]:
        return tuple(n for n in self.remarks if _field_of(n) not in answered)

    @property
    def open_questions(self) -> list[Notice]:
        """What the reader asked about a row whose fields may all look right."""
        return [
            n for n in errors_in(self.remarks) if _field_of(n) in ("code", "preload", "arrangement")
        ]


def _field_of(notice: Notice) -> str:
    name = notice.field.removesuffix("_mm")
    return name if name in TYPED_FIELDS else "code"


@dataclass(frozen=True, slots=True)
class CheckedItem:
    """`line` describes a product that exists; `request` is there once nothing is at fault.

    `parts` has each of the item's lines, if it has more than one.
    """

    item: Item
    request: LineRequest | None
    product: Configuration | None
    line: QuoteLine | None
    faults: tuple[Notice, ...]
    suggestions: tuple[str, ...]
    parts: tuple["CheckedItem", ...] = ()

    def requests(self, kit: int) -> list[LineRequest]:
        """`kit` numbers the lines, if they are several or have a name."""
        if self.request is None:
            return []
        if not self.parts and not self.item.name:
            return [self.request]
        requests = (part.request for part in self.parts or (self,))
        return [replace(each, kit=kit, kit_name=self.item.name) for each in requests if each]

    @property
    def notices(self) -> list[Notice]:
        """The reader's word on a field is the more exact, so it stands in for ours."""
        remarked = {notice.field for notice in errors_in(self.item.remarks)}
        return [*self.item.remarks, *(n for n in self.faults if n.field not in remarked)]

    def is_at_fault(self, name: str) -> bool:
        wrong = {notice.field.removesuffix("_mm") for notice in self.faults}
        return name in wrong or (name == "code" and bool(wrong - {"name", *TYPED_FIELDS}))


def item_for(product: Configuration, quantity: int, calculation: Calculation | None) -> Item:
    stated = product.options if product.line.kind == "roller" else {}
    return Item(
        write_order_code(product),
        str(quantity),
        preload=stated["preload"].code if "preload" in stated else "",
        arrangement=stated["arrangement"].code if "arrangement" in stated else "",
        pieces=stated_pieces(product),
        calculation=calculation,
    )


def item_of_kit(kit: Kit, calculation: Calculation | None, link: str) -> Item:
    """A pair comes with its tools. A lone rail costs what its code does, so it only offers them."""
    order = kit.order
    parts = [
        replace(item_for(line.configuration, line.quantity, None), kit_details=line.kit_details)
        for line in order.lines
    ]
    is_one_product = len(parts) == 1 and order.lines[0].quantity == 1
    return replace(
        parts[0] if is_one_product else Item(kit.name, parts=tuple(parts)),
        calculation=calculation,
        link=link,
        tools=tuple(extra.accessory.code for extra in order.extras if extra.is_tool),
        supplies=tuple(
            Item(extra.accessory.code, str(extra.quantity))
            for extra in order.extras
            if extra.needed and not extra.is_tool
        ),
        with_tools=len(kit.rails) > 1,
    )


def check_item(catalog: Catalog, item: Item) -> CheckedItem:
    parts = [_check_line(catalog, line) for line in item.lines]
    faults = [*item.open_questions, *(fault for part in parts for fault in part.faults)]
    if not item.has_quantity:
        faults.append(_BAD_QUANTITY)
    if len(item.name) > LONGEST_NAME:
        message = Text("Shorten the name to {most} characters.", most=LONGEST_NAME)
        faults.append(error("out-of-range", "name", message))
    return replace(
        parts[0],
        item=item,
        request=None if faults else parts[0].request,
        faults=by_urgency(faults),
        line=None if item.open_questions else parts[0].line,
        suggestions=() if item.parts else item.suggestions or parts[0].suggestions,
        parts=tuple(parts) if item.parts or len(parts) > 1 else (),
    )


def line_request_of(line: Item, quantity: int) -> LineRequest:
    """For one of an item's `lines`."""
    pieces_mm = read_composition(line.pieces) if line.pieces else ()
    return LineRequest(
        line.code,
        quantity,
        line.preload,
        line.arrangement,
        pieces_mm or (),
        line.note,
        line.calculation,
        line.kit_details,
        sheet_query=line.sheet_query,
        machine=line.machine,
    )


def _check_line(catalog: Catalog, item: Item) -> CheckedItem:
    if item.is_request:
        return _check_request(item)
    quantity = _quantity(item.quantity)
    request = line_request_of(item, quantity or 1)
    checked = request.check(catalog)
    faults, product = errors_in(checked.notices), checked.configuration
    if item.pieces and read_composition(item.pieces) is None:
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        faults.append(error("pieces-unreadable", "pieces_mm", message))
    if len(item.note) > LONGEST_NOTE:
        message = Text("Shorten the note to {most} characters.", most=LONGEST_NOTE)
        faults.append(error("out-of-range", "note", message))
    line = snapshot(product, checked.notices, request) if product and not faults else None
    if quantity is None:
        faults.append(_BAD_QUANTITY)
    wanted = None if faults else request
    return CheckedItem(item, wanted, product, line, tuple(faults), checked.suggestions)


def _check_request(item: Item) -> CheckedItem:
    quantity = _quantity(item.quantity)
    rules = {"text": replace(TEXT_RULE, required=True), "note": _NOTE_RULE}
    broken = {name: rule.fault(getattr(item, name).strip()) for name, rule in rules.items()}
    faults = [error(fault[0], name, fault[1]) for name, fault in broken.items() if fault]
    faults += [] if quantity else [_BAD_QUANTITY]
    request = LineRequest("", quantity or 1, note=item.note, text=item.text.strip())
    return CheckedItem(item, None if faults else request, None, None, tuple(faults), ())


def _quantity(typed: str) -> int | None:
    is_number = typed.isascii() and typed.isdigit() and len(typed) < 10
    return int(typed) if is_number and 1 <= int(typed) <= MOST_QUANTITY else None


def dump_item(item: Item) -> dict[str, Any]:
    stored = {f.name: getattr(item, f.name) for f in fields(item)}
    stored["calculation"] = item.calculation and dump_calculation(item.calculation)
    stored["remarks"] = [[n.rule, n.severity, n.field, dump_text(n.message)] for n in item.remarks]
    stored["machine"] = dump_machine(item.machine)
    stored["kit_details"] = dump_text(item.kit_details)
    stored |= {name: [*map(dump_item, getattr(item, name))] for name in ("parts", "supplies")}
    return stored


def load_item(stored: Mapping[str, Any]) -> Item:
    values = dict(stored)
    values["calculation"] = stored["calculation"] and load_calculation(stored["calculation"])
    values["remarks"] = tuple(Notice(*load_text(notice)) for notice in stored["remarks"])
    values["machine"] = load_machine(stored.get("machine"))
    values["kit_details"] = tuple(map(tuple, load_text(stored.get("kit_details", []))))
    values |= {name: tuple(map(load_item, stored.get(name, ()))) for name in ("parts", "supplies")}
    values |= {
        name: tuple(stored.get(name, ())) for name in ("tools", "tools_elsewhere", "suggestions")
    }
    return Item(**values)
