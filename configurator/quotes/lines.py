"""A quote's line: all that was known about a product when it was asked for.

Lines are stored as JSON and never read the catalogue again. A new field needs a default, so that
stored quotes still open.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from decimal import Decimal
from typing import Any

from calculations.notices import Notice
from calculations.text import Text, verbatim
from catalog.ordering import Detail
from configurator.engine.kit import FACING_LABELS
from configurator.engine.line_request import Calculation, InMachine
from configurator.quotes.contact import TextRule
from configurator.quotes.machines import dump_machine, load_machine
from configurator.quotes.stored_text import dump_text, load_text
from configurator.web.money import line_total, rounded

TOP_UP = Text("Top-up to the minimum order value")
TEXT_RULE = TextRule(Text("Free text"), 300)
DELIVERY_RULE = TextRule(Text("Delivery time"), 100)
TERMS_RULE = TextRule(Text("Terms"), 2000, many_lines=True)
_MONEY = ("unit_price", "discount_percent", "total")


@dataclass(frozen=True, slots=True)
class PricedItem:
    """How much of a price list's item is in one unit of a line. `minimum` is its break."""

    name: str
    unit: str
    quantity: Decimal
    price: Decimal
    minimum: Decimal = Decimal(0)


@dataclass(frozen=True, slots=True)
class LinePart:
    """An item in one unit of a line, whoever priced that. Work and surcharges are not goods."""

    name: str
    unit: str
    quantity: Decimal
    article: str = ""
    lead_days: int | None = None
    is_priced: bool = False
    is_goods: bool = True


@dataclass(frozen=True, slots=True)
class QuoteLine:
    """`note` is the customer's own. A price of None is unknown.

    Lines that were asked for as one kit share a `kit` number above 0. A line of free text has
    no `code`. `items` make up the unit price, and are for sales only. `sheet_query` describes
    the whole kit to the installation sheet, where no calculation does. `timed_in` is the language
    in which the delivery time was worked out, and empty where someone typed it.
    """

    code: str
    quantity: int
    description: Text
    preload: str = ""
    arrangement: str = ""
    pieces_mm: tuple[int, ...] = ()
    hole_pattern: str = ""
    details: tuple[Detail, ...] = ()
    notices: tuple[Notice, ...] = ()
    calculation: Calculation | None = None
    note: str = ""
    unit_price: Decimal | None = None
    discount_percent: Decimal = Decimal(0)
    total: Decimal | None = None
    kit: int = 0
    kit_name: str = ""
    delivery_time: str = ""
    items: tuple[PricedItem, ...] = ()
    is_top_up: bool = False
    sheet_query: str = ""
    parts: tuple[LinePart, ...] = ()
    machine: InMachine | None = None
    timed_in: str = ""

    @property
    def text(self) -> str:
        """What sales typed, if it is free text."""
        return "" if self.code or self.is_top_up else str(self.description)

    @property
    def on_request(self) -> bool:
        return any(notice.rule.endswith("-on-request") for notice in self.notices)

    @property
    def missing_items(self) -> list[str]:
        """Those for whose price it waits."""
        return [n.name for n in self.parts if not n.is_priced] if self.unit_price is None else []

    @property
    def lead_days(self) -> int | None:
        """Of the slowest item that has any."""
        return max((n.lead_days for n in self.parts if n.lead_days is not None), default=None)

    @property
    def whole_lead_days(self) -> int | None:
        """None while any goods lack a lead time, as those may be the slowest."""
        is_known = all(part.lead_days is not None for part in self.parts if part.is_goods)
        return self.lead_days if is_known else None

    @property
    def articles(self) -> str:
        """As an offer prints them. Of several items, each is named."""
        if len(self.parts) == 1:
            return self.parts[0].article
        return ", ".join(f"{n.article} ({n.name})" for n in self.parts if n.article)

    @property
    def fails(self) -> bool:
        return self.calculation is not None and not self.calculation.passes

    @property
    def kit_title(self) -> Text:
        if self.kit_name:
            return Text("Kit {number}: {name}", number=self.kit, name=self.kit_name)
        return Text("Kit {number}", number=self.kit)

    def follows(self, previous: "QuoteLine | None") -> bool:
        """A kit's title and verdict are shown once, on its first line."""
        return bool(self.kit and previous and previous.kit == self.kit)

    def with_calculation(self, calculation: Calculation | None) -> "QuoteLine":
        """Which way the sliders face came from the present one, and holds only with it."""
        if calculation and calculation.order_details:
            return replace(self, calculation=calculation)
        details = tuple(each for each in self.details if each[0].template not in FACING_LABELS)
        machine = self.machine and replace(self.machine, axis="")
        return replace(
            self, calculation=calculation, details=details, sheet_query="", machine=machine
        )

    def priced(
        self, unit_price: Decimal | None, discount_percent: Decimal, currency: str
    ) -> "QuoteLine":
        total = None
        if unit_price is not None:
            total = line_total(unit_price, self.quantity, discount_percent, currency)
        items = self.items if unit_price == self.unit_price else ()
        return replace(
            self, unit_price=unit_price, discount_percent=discount_percent, total=total, items=items
        )


def text_line(text: str, quantity: int = 1) -> QuoteLine:
    return QuoteLine("", quantity, verbatim(text))


def topped_up(
    lines: Sequence[QuoteLine], minimum: Decimal | None, currency: str
) -> list[QuoteLine]:
    """With a last line for what their total lacks of the minimum order."""
    total = total_of(lines)
    if total is None or not minimum or (lacking := rounded(minimum - total, currency)) <= 0:
        return list(lines)
    top_up = QuoteLine("", 1, TOP_UP, is_top_up=True)
    return [*lines, top_up.priced(lacking, Decimal(0), currency)]


def total_of(lines: Sequence[QuoteLine]) -> Decimal | None:
    totals = [line.total for line in lines if line.total is not None]
    return sum(totals, Decimal(0)) if lines and len(totals) == len(lines) else None


def dump_calculation(calculation: Calculation) -> dict[str, Any]:
    return {f.name: dump_text(getattr(calculation, f.name)) for f in fields(calculation)}


def load_calculation(stored: Mapping[str, Any]) -> Calculation:
    values = {name: load_text(value) for name, value in stored.items()}
    values["order_details"] = tuple(map(tuple, values.get("order_details", ())))
    values.setdefault("is_outdated", "warnings" not in stored)
    values["warnings"] = tuple(values.get("warnings", ()))
    return Calculation(**values)


def dump_line(line: QuoteLine) -> dict[str, Any]:
    stored = {f.name: dump_text(getattr(line, f.name)) for f in fields(line)}
    stored |= {name: None if stored[name] is None else f"{stored[name]:f}" for name in _MONEY}
    stored["notices"] = [[n.rule, n.severity, n.field, dump_text(n.message)] for n in line.notices]
    stored["calculation"] = line.calculation and dump_calculation(line.calculation)
    stored["machine"] = dump_machine(line.machine)
    stored["items"] = [
        [n.name, n.unit, *(f"{figure:f}" for figure in (n.quantity, n.price, n.minimum))]
        for n in line.items
    ]
    stored["parts"] = [
        [n.name, n.unit, f"{n.quantity:f}", n.article, n.lead_days, n.is_priced, n.is_goods]
        for n in line.parts
    ]
    return stored


def load_line(stored: Mapping[str, Any]) -> QuoteLine:
    apart = ("calculation", "machine")
    values = {name: load_text(value) for name, value in stored.items() if name not in apart}
    values |= {name: Decimal(values[name]) for name in _MONEY if values[name] is not None}
    values["pieces_mm"] = tuple(values["pieces_mm"])
    values["details"] = tuple(map(tuple, values["details"]))
    values["notices"] = tuple(Notice(*notice) for notice in values["notices"])
    values["items"] = tuple(
        PricedItem(name, unit, *map(Decimal, figures))
        for name, unit, *figures in values.get("items", ())
    )
    values["parts"] = tuple(
        LinePart(name, unit, Decimal(quantity), *rest)
        for name, unit, quantity, *rest in values.get("parts", ())
    )
    calculation = stored["calculation"] and load_calculation(stored["calculation"])
    return QuoteLine(**values, calculation=calculation, machine=load_machine(stored.get("machine")))
