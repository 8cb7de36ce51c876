"""The body of a request for a quote."""

from collections.abc import Mapping
from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculations.text import Text
from configurator.api.codes import OrderLineInput
from configurator.api.fields import Strict, Whole, Words, fault
from configurator.quotes.contact import CONTACT_RULES, TextRule
from configurator.quotes.drafting import LineRequest
from configurator.quotes.lines import LONGEST_NOTE, MOST_LINES, MOST_QUANTITY
from configurator.web.inputs import NumberInput


class RuledWords(Words):
    def __init__(self, rule: TextRule, **options: Any) -> None:
        self.rule = rule
        optional = not rule.required
        super().__init__(
            required=rule.required, allow_blank=optional, max_length=rule.longest, **options
        )

    def to_internal_value(self, data: Any) -> str:
        words = super().to_internal_value(data)
        if broken := self.rule.fault(words):
            raise ValidationError(fault(*broken))
        return words


class CustomerInput(Strict):
    name = RuledWords(CONTACT_RULES["name"])
    email = RuledWords(CONTACT_RULES["email"], help_text="Gets the quote's link.")
    company = RuledWords(CONTACT_RULES["company"])
    phone = RuledWords(CONTACT_RULES["phone"])


class QuoteLineInput(OrderLineInput):
    quantity = Whole(NumberInput(Text("Quantity"), "", 1, MOST_QUANTITY, whole=True), default=1)
    note = RuledWords(TextRule(Text("Note"), LONGEST_NOTE), help_text="Such as your part number.")


class QuoteInput(Strict):
    customer = CustomerInput()
    # Counts the lines before it reads them, which a ListField does not.
    lines: Any = serializers.ListSerializer(
        child=QuoteLineInput(), allow_empty=False, min_length=1, max_length=MOST_LINES
    )
    message = RuledWords(CONTACT_RULES["message"])


def line_request(line: Mapping[str, Any]) -> LineRequest:
    return LineRequest(**{**line, "pieces_mm": tuple(line.get("pieces_mm", ()))})
