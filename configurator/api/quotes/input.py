"""The bodies that request, revise, accept and withdraw a quote."""

from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculations.text import Text
from configurator.api.axis.check import AxisCheckInput
from configurator.api.axis.input import design_from
from configurator.api.codes import OrderLineInput
from configurator.api.fields import Exact, Flag, Strict, Whole, Words, fault
from configurator.engine.line_request import LONGEST_NOTE, MOST_LINES, MOST_QUANTITY, LineRequest
from configurator.quotes.answering import DECLINE_RULE
from configurator.quotes.contact import CONTACT_RULES, ORDER_NUMBER_RULE, TextRule, vat_fault
from configurator.quotes.customer.basket.items import LONGEST_NAME
from configurator.quotes.customer_records import NUMBER_RULE
from configurator.quotes.lines import DELIVERY_RULE, TERMS_RULE, TEXT_RULE
from configurator.quotes.sales.editor import MOST_DAYS
from configurator.quotes.site.rules import PERCENT, TAX_NOTE_RULE, TAX_PERCENT
from configurator.quotes.withdrawing import REASON_RULE
from configurator.web.inputs import NumberInput
from configurator.web.money import HIGHEST_PRICE, PRICE_PLACES

_MOST_DESIGNS = 100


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


_UNLESS_NUMBERED = "Needed without `customer_number`."


class CustomerInput(Strict):
    name = RuledWords(CONTACT_RULES["name"])
    email = RuledWords(CONTACT_RULES["email"], help_text="Gets the quote's link.")
    company = RuledWords(CONTACT_RULES["company"])
    phone = RuledWords(CONTACT_RULES["phone"])
    address = RuledWords(CONTACT_RULES["address"])
    country = RuledWords(CONTACT_RULES["country"], help_text="ISO 3166, two letters.")
    vat_id = RuledWords(CONTACT_RULES["vat_id"], help_text="An EU number must be well formed.")

    def validate(self, attrs: dict[str, str]) -> dict[str, str]:
        if broken := vat_fault(attrs):
            raise ValidationError({"vat_id": fault(*broken)})
        return attrs


class QuoteCustomerInput(CustomerInput):
    name = RuledWords(replace(CONTACT_RULES["name"], required=False), help_text=_UNLESS_NUMBERED)
    email = RuledWords(
        replace(CONTACT_RULES["email"], required=False),
        help_text=f"Gets the quote's link. {_UNLESS_NUMBERED}",
    )


def _quantity(**options: Any) -> Whole:
    spec = NumberInput(Text("Quantity"), "", 1, MOST_QUANTITY, whole=True)
    return Whole(spec, default=1, **options)


class QuoteLineInput(OrderLineInput):
    quantity = _quantity()
    note = RuledWords(TextRule(Text("Note"), LONGEST_NOTE), help_text="Such as your part number.")


class QuotedDesignInput(AxisCheckInput):
    quantity = _quantity(help_text="Of kits.")
    name = RuledWords(TextRule(Text("Name"), LONGEST_NAME), help_text="Of the kit, such as X axis.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "custom_block" in attrs:
            message = Text("A custom block cannot be ordered here. Give codes in its place.")
            raise ValidationError({"custom_block": fault("option-conflict", message)})
        attrs = super().validate(attrs)
        design_from(attrs)
        return attrs


class QuoteInput(Strict):
    customer: CustomerInput = QuoteCustomerInput(required=False, help_text=_UNLESS_NUMBERED)
    customer_number = RuledWords(
        NUMBER_RULE,
        help_text="For a sales token. That customer's record gives the discount, and the details "
        "that `customer` leaves out.",
    )
    # Counts the lines before it reads them, which a ListField does not.
    lines: Any = serializers.ListSerializer(
        child=QuoteLineInput(),
        max_length=MOST_LINES,
        required=False,
        help_text="Give lines, designs or both.",
    )
    designs: Any = serializers.ListSerializer(
        child=QuotedDesignInput(),
        max_length=_MOST_DESIGNS,
        required=False,
        help_text="Each is quoted as a kit, with its tools and calculation, after the lines.",
    )
    message = RuledWords(CONTACT_RULES["message"])
    reference = RuledWords(CONTACT_RULES["reference"], help_text="Such as your project's number.")

    def to_internal_value(self, data: Any) -> Any:
        """Not in `validate`, so that the other fields' faults come with this one."""
        faults: dict[Any, Any] = {}
        if isinstance(data, dict) and not (data.get("lines") or data.get("designs")):
            rule = "out-of-range" if "lines" in data else "field-required"
            faults["lines"] = fault(rule, Text("Give at least one line or design."))
        try:
            values = super().to_internal_value(data)
        except ValidationError as refusal:
            if not isinstance(refusal.detail, dict):
                raise
            raise ValidationError(faults | refusal.detail) from None
        if faults:
            raise ValidationError(faults)
        return values


class UnnumberedQuoteInput(QuoteInput):
    customer = CustomerInput()


class RevisedLineInput(QuoteLineInput):
    code = Words(required=False, allow_blank=True)
    text = RuledWords(TEXT_RULE, help_text="In place of a code, such as Freight.")
    unit_price = Exact(HIGHEST_PRICE, PRICE_PLACES, help_text="Net; the list's, if left out.")
    discount_percent = Exact(
        PERCENT.high, PERCENT.places, help_text="If left out with the price: the standing discount."
    )
    delivery_time = RuledWords(DELIVERY_RULE)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.get("text") and not attrs.get("code"):
            raise ValidationError({"code": fault("field-required", Text("Give a code or a text."))})
        if not attrs.get("text"):
            return super().validate(attrs)
        if any(map(attrs.get, ("code", "pieces_mm", "preload", "arrangement", "end_mm"))):
            message = Text("Give an order code or free text, not both.")
            raise ValidationError({"text": fault("option-conflict", message)})
        return attrs


class ReviseInput(Strict):
    lines: Any = serializers.ListSerializer(
        child=RevisedLineInput(),
        allow_empty=False,
        min_length=1,
        max_length=MOST_LINES,
        required=False,
        help_text="All lines of the new offer. Like each field here, kept if left out.",
    )
    terms = RuledWords(TERMS_RULE)
    tax_percent = Exact(TAX_PERCENT.high, TAX_PERCENT.places, allow_null=True)
    tax_note = RuledWords(
        TAX_NOTE_RULE, help_text="If left out, it comes and goes with a rate of 0."
    )
    valid_days = Whole(NumberInput(Text("Valid for, days"), "", 1, MOST_DAYS, whole=True))
    waives_minimum = Flag(help_text="No line tops the offer up to the minimum order.")


class AcceptInput(serializers.Serializer[Any]):
    """Not strict, as clients that send any other body here must keep working."""

    order_number = RuledWords(ORDER_NUMBER_RULE)


class DeclineInput(serializers.Serializer[Any]):
    """Not strict either."""

    reason = RuledWords(DECLINE_RULE, help_text="For sales.")


class WithdrawInput(Strict):
    reason = RuledWords(REASON_RULE, help_text="For the history; the customer does not see it.")


def line_request(line: Mapping[str, Any]) -> LineRequest:
    asked = {each.name: line[each.name] for each in fields(LineRequest) if each.name in line}
    return LineRequest(**{"code": "", **asked, "pieces_mm": tuple(line.get("pieces_mm", ()))})
