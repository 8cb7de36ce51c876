"""A quote's revision as JSON. The draft and the internal notes are never part of it."""

from decimal import Decimal

from configurator.engine.line_request import Calculation, InMachine
from configurator.quotes.contact import CUSTOMER_FIELDS
from configurator.quotes.letters import customer_url
from configurator.quotes.lines import LinePart, PricedItem, QuoteLine
from configurator.quotes.models import Revision
from configurator.web.money import decimal_string
from configurator.web.problems import notices_json
from configurator.web.voice import say


def quote_json(revision: Revision, for_sales: bool = False) -> dict[str, object]:
    quote, sums, lines = revision.quote, revision.sums, revision.lines
    if revision.is_held and not for_sales:
        lines = [line.priced(None, Decimal(0), revision.currency) for line in lines]
    return {
        "id": revision.pk,
        "number": quote.number,
        "revision": revision.revision,
        "status": revision.status,
        "currency": revision.currency,
        "total": decimal_string(sums.net),
        "tax_percent": decimal_string(sums.tax_percent),
        "tax": decimal_string(sums.tax),
        "gross_total": decimal_string(sums.gross),
        "tax_note": revision.tax_note,
        "valid_until": revision.valid_until,
        "lines": [_line_json(line, for_sales) for line in lines],
        "customer": {name: getattr(quote, f"customer_{name}") for name in CUSTOMER_FIELDS},
        "customer_number": quote.customer_number,
        "reference": quote.reference,
        "order_number": revision.order_number,
        "decline_reason": revision.decline_reason,
        "message": quote.message,
        "terms": revision.terms,
        "made_up_prices": revision.made_up_prices,
        "latest_id": (revision if revision.revision == quote.revision else quote.latest()).pk,
        "url": customer_url(quote),
        "created_at": quote.created_at,
        "issued_at": revision.issued_at,
        "answered_at": revision.answered_at,
        "updated_at": quote.updated_at,
    }


def _line_json(line: QuoteLine, for_sales: bool) -> dict[str, object]:
    return {
        "code": line.code,
        "text": "" if line.code else say(line.description),
        "is_top_up": line.is_top_up,
        "quantity": line.quantity,
        "preload": line.preload or None,
        "unit_price": decimal_string(line.unit_price),
        "discount_percent": decimal_string(line.discount_percent),
        "total": decimal_string(line.total),
        "delivery_time": line.delivery_time,
        "description": say(line.description),
        "arrangement": line.arrangement or None,
        "pieces_mm": line.pieces_mm,
        "hole_pattern": line.hole_pattern or None,
        "details": [{"name": say(label), "value": say(value)} for label, value in line.details],
        "on_request": line.on_request,
        "notices": notices_json(line.notices),
        "calculation": line.calculation and _calculation_json(line.calculation),
        "note": line.note,
        "kit": {"number": line.kit, "name": line.kit_name} if line.kit else None,
        "machine": line.machine and _machine_json(line.machine),
        **(_make_up_json(line) if for_sales else {}),
    }


def _machine_json(machine: InMachine) -> dict[str, object]:
    return {"name": machine.name, "axis": machine.axis or None, "path": machine.path}


def _make_up_json(line: QuoteLine) -> dict[str, object]:
    return {
        "items": [_item_json(item, line.quantity) for item in line.items],
        "parts": [
            _amount_json(n, line.quantity) | {"article": n.article, "lead_days": n.lead_days}
            for n in line.parts
        ],
        "missing_items": line.missing_items,
    }


def _amount_json(item: PricedItem | LinePart, count: int) -> dict[str, object]:
    return {
        "item": item.name,
        "unit": item.unit,
        "quantity": decimal_string(item.quantity.normalize()),
        "total_quantity": decimal_string((item.quantity * count).normalize()),
    }


def _item_json(item: PricedItem, count: int) -> dict[str, object]:
    return _amount_json(item, count) | {
        "price": decimal_string(item.price),
        "min_quantity": decimal_string(item.minimum),
    }


def _calculation_json(calculation: Calculation) -> dict[str, object]:
    return {
        "passes": calculation.passes,
        "headline": say(calculation.headline),
        "life_km": calculation.life_km,
        "static_safety": calculation.static_safety,
        "warnings": [say(each) for each in calculation.warnings],
        "assumptions": calculation.assumptions and say(calculation.assumptions),
        "path": calculation.path,
    }
