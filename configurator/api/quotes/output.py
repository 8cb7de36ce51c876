"""A quote's revision as JSON. The draft and the internal notes are never part of it."""

from dataclasses import fields
from decimal import Decimal

from rest_framework import serializers

from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, words
from configurator.quotes.letters import customer_url
from configurator.quotes.lines import Calculation, QuoteLine
from configurator.quotes.models import Revision, Status
from configurator.quotes.requesting import Customer
from configurator.web.problems import notices_json
from configurator.web.voice import say

_MONEY = "A decimal string, net of tax; null while it is unknown."


class QuoteCustomerShape(Shape):
    name = words()
    email = words()
    company = words()
    phone = words()


class OrderDetailShape(Shape):
    name = words()
    value = words()


class LineCalculationShape(Shape):
    passes = serializers.BooleanField()
    headline = words()
    life_km = figure()
    static_safety = figure()
    warnings = list_of_words()
    path = words("The report's page on this site.")


class LineKitShape(Shape):
    number = serializers.IntegerField()
    name = words()


class QuoteLineShape(Shape):
    code = words()
    quantity = serializers.IntegerField()
    preload = words(null=True)
    unit_price = words(_MONEY, null=True)
    discount_percent = words("A decimal string.")
    total = words(_MONEY, null=True)
    description = words()
    arrangement = words(null=True)
    pieces_mm = serializers.ListField(child=serializers.IntegerField())
    hole_pattern = words(null=True)
    details = OrderDetailShape(many=True)
    on_request = serializers.BooleanField()
    notices = NoticeShape(many=True)
    calculation = LineCalculationShape(allow_null=True)
    note = words()
    kit = LineKitShape(allow_null=True, help_text="Shared by the lines of one basket item.")


class QuoteShape(Shape):
    id = serializers.UUIDField(help_text="Of this revision.")
    number = words("Shared by all revisions.")
    revision = serializers.IntegerField()
    status = serializers.ChoiceField(Status.values)
    currency = words()
    total = words(_MONEY, null=True)
    valid_until = serializers.DateField(allow_null=True, help_text="The last day to accept.")
    lines = QuoteLineShape(many=True)
    customer = QuoteCustomerShape()
    message = words()
    terms = words()
    made_up_prices = serializers.BooleanField(help_text="True of a demonstration's prices.")
    latest_id = serializers.UUIDField(help_text="Of the latest revision.")
    url = words("The customer's page. Anyone who has it can read and answer the quote.")
    created_at = serializers.DateTimeField()
    issued_at = serializers.DateTimeField(allow_null=True)


def quote_json(revision: Revision) -> dict[str, object]:
    quote = revision.quote
    return {
        "id": revision.pk,
        "number": quote.number,
        "revision": revision.revision,
        "status": revision.status,
        "currency": revision.currency,
        "total": _decimal(revision.total),
        "valid_until": revision.valid_until,
        "lines": [_line_json(line) for line in revision.lines],
        "customer": {f.name: getattr(quote, f"customer_{f.name}") for f in fields(Customer)},
        "message": quote.message,
        "terms": revision.terms,
        "made_up_prices": revision.made_up_prices,
        "latest_id": (revision if revision.revision == quote.revision else quote.latest()).pk,
        "url": customer_url(quote),
        "created_at": quote.created_at,
        "issued_at": revision.issued_at,
    }


def _decimal(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:f}"


def _line_json(line: QuoteLine) -> dict[str, object]:
    return {
        "code": line.code,
        "quantity": line.quantity,
        "preload": line.preload or None,
        "unit_price": _decimal(line.unit_price),
        "discount_percent": _decimal(line.discount_percent),
        "total": _decimal(line.total),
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
    }


def _calculation_json(calculation: Calculation) -> dict[str, object]:
    return {
        "passes": calculation.passes,
        "headline": say(calculation.headline),
        "life_km": calculation.life_km,
        "static_safety": calculation.static_safety,
        "warnings": [say(each) for each in calculation.warnings],
        "path": calculation.path,
    }
