"""From what a customer asks for to checked and priced lines."""

from collections.abc import Sequence
from dataclasses import replace

from calculations.notices import Notice, error, errors_in
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.holes import hole_pattern
from catalog.ordering import order_details, stated_option
from catalog.snapshot import Catalog
from configurator.engine.line_request import MOST_LINES, MOST_QUANTITY, LineRequest
from configurator.quotes.lines import LinePart, QuoteLine, text_line
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.pricing import needs_of, parts_of, price_of, priced_needs

_KINDS = {"assembly": Text("rail with sliders"), "rail": Text("rail"), "slider": Text("slider")}


class InvalidLines(Exception):
    """Each notice's field starts with its line, as in `lines[2].length_mm`."""

    def __init__(self, notices: Sequence[Notice]) -> None:
        super().__init__()
        self.notices = list(notices)


def request_for(line: QuoteLine) -> LineRequest:
    """What to ask for to get the same line again."""
    return LineRequest(
        line.code,
        line.quantity,
        line.preload,
        line.arrangement,
        line.pieces_mm,
        line.note,
        line.calculation,
        kit=line.kit,
        kit_name=line.kit_name,
        sheet_query=line.sheet_query,
        is_quoted=True,
        machine=line.machine,
    )


def draft_lines(
    catalog: Catalog, requests: Sequence[LineRequest], prices: Prices
) -> list[QuoteLine]:
    """Raises InvalidLines with the faults of every line."""
    if not 1 <= len(requests) <= MOST_LINES:
        message = Text("A quote has 1 to {most} lines.", most=MOST_LINES)
        raise InvalidLines([error("out-of-range", "lines", message)])
    lines, products, faults = [], list[Configuration | None](), list[Notice]()
    for index, request in enumerate(requests):
        if request.text:
            lines.append(replace(text_line(request.text, request.quantity), note=request.note))
            products.append(None)
            continue
        checked = request.check(catalog)
        refusals = errors_in(checked.notices)
        if not 1 <= request.quantity <= MOST_QUANTITY:
            message = Text("Give a quantity from 1 to {most}.", most=MOST_QUANTITY)
            refusals.append(error("out-of-range", "quantity", message))
        faults += [replace(notice, field=f"lines[{index}].{notice.field}") for notice in refusals]
        if checked.configuration and not refusals:
            lines.append(snapshot(checked.configuration, checked.notices, request))
            products.append(checked.configuration)
    if faults:
        raise InvalidLines(faults)
    return at_list_prices(lines, products, prices)


def at_list_prices(
    lines: Sequence[QuoteLine], products: Sequence[Configuration | None], prices: Prices
) -> list[QuoteLine]:
    """Each line has its product, or None. One that the list cannot price loses its price."""
    pairs = list(zip(lines, products, strict=True))
    order = [(needs_of(product) if product else [], line.quantity) for line, product in pairs]
    made_up = zip(lines, priced_needs(order, prices.tiers), parts_of(order, prices), strict=True)
    return [
        replace(
            line.priced(price_of(items, prices.currency), line.discount_percent, prices.currency),
            items=items or (),
            parts=parts or line.parts,
        )
        for line, items, parts in made_up
    ]


def listed_parts(
    catalog: Catalog, lines: Sequence[QuoteLine], prices: Prices
) -> list[tuple[LinePart, ...]]:
    """Each line's, as this list has them."""
    return [line.parts for line in at_list_prices(lines, products_of(catalog, lines), prices)]


def products_of(catalog: Catalog, lines: Sequence[QuoteLine]) -> list[Configuration | None]:
    """None for free text, and for what has left the catalogue."""
    return [request_for(n).check(catalog).configuration if n.code else None for n in lines]


def describe(product: Configuration) -> Text:
    what = product.accessory.label if product.accessory else _KINDS[product.kind]
    return Text(
        "{line}, size {size}: {what}", line=product.line.title, size=product.size, what=what
    )


def snapshot(
    product: Configuration, notices: tuple[Notice, ...], request: LineRequest
) -> QuoteLine:
    preload, arrangement = (stated_option(product, group) for group in ("preload", "arrangement"))
    from_loads = request.calculation.order_details if request.calculation else ()
    return QuoteLine(
        code=write_order_code(product),
        quantity=request.quantity,
        description=describe(product),
        preload=preload.code if preload else "",
        arrangement=arrangement.code if arrangement else "",
        pieces_mm=product.pieces_mm,
        hole_pattern=hole_pattern(product) or "",
        details=(*order_details(product), *from_loads, *request.kit_details),
        notices=notices,
        calculation=request.calculation,
        note=request.note,
        kit=request.kit,
        kit_name=request.kit_name,
        sheet_query=request.sheet_query,
        machine=request.machine,
    )
