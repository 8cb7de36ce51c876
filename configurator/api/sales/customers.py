"""Customers' records, by the ERP's number."""

from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.notices import error
from calculations.text import Text
from configurator.api.fields import Exact, Strict, Words, fault, validated
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.problems import Refusal
from configurator.api.quotes.input import RuledWords
from configurator.api.quotes.views import actor_of
from configurator.api.sales.guard import SalesView
from configurator.api.schema import Shape, list_of_words, problems, words
from configurator.quotes.contact import CONTACT_RULES, vat_fault
from configurator.quotes.customer_records import (
    MOST_EMAILS,
    NUMBER_RULE,
    RECORD_RULES,
    UNKNOWN_NUMBER,
    record_numbered,
    save_record,
    token_holders,
)
from configurator.quotes.erasing import erase_customer
from configurator.quotes.models import CustomerRecord
from configurator.quotes.refusals import Refused
from configurator.quotes.site.rules import PERCENT

_EMPTY = {"emails": [], "discount_percent": Decimal(0), "address": "", "country": "", "vat_id": ""}
_WITH_QUOTES = OpenApiParameter(
    "with_quotes", bool, description="Also erases the personal data in the customer's quotes."
)


class CustomerRecordInput(Strict):
    number = RuledWords(NUMBER_RULE, help_text="A new number, if it is to change.")
    name = RuledWords(RECORD_RULES["name"])
    emails = serializers.ListField(
        child=RuledWords(CONTACT_RULES["email"]),
        required=False,
        max_length=MOST_EMAILS,
        help_text="Offers go to the first. A basket request from any of them waits for sales.",
    )
    discount_percent = Exact(PERCENT.high, PERCENT.places)
    address = RuledWords(RECORD_RULES["address"])
    country = RuledWords(RECORD_RULES["country"], help_text="ISO 3166, two letters.")
    vat_id = RuledWords(RECORD_RULES["vat_id"], help_text="An EU number must be well formed.")
    api_users = serializers.ListField(
        child=Words(max_length=150),
        required=False,
        max_length=100,
        help_text="User names whose tokens get this discount. Kept if left out.",
    )

    def validate_api_users(self, names: list[str]) -> list[User]:
        users = list(token_holders().filter(username__in=names))
        if len(users) < len(set(names)):
            message = Text("No user has this name. Create a token for the name first.")
            raise ValidationError(fault("not-found", message))
        return users

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if broken := vat_fault(attrs):
            raise ValidationError({"vat_id": fault(*broken)})
        return attrs


class CustomerRecordShape(Shape):
    number = words("Empty for a standing discount that has not been given one.")
    name = words()
    emails = list_of_words()
    discount_percent = words("A decimal string.")
    address = words()
    country = words()
    vat_id = words()
    api_users = list_of_words()


def _json(record: CustomerRecord) -> dict[str, object]:
    return {
        **{name: getattr(record, name) or "" for name in RECORD_RULES},
        "emails": record.emails,
        "discount_percent": record.stored_discount,
        "api_users": sorted(account.user.username for account in record.accounts.all()),
    }


def _found(number: str) -> CustomerRecord:
    if not NUMBER_RULE.fault(number) and (record := record_numbered(number.strip())):
        return record
    raise Refusal([error("not-found", "number", UNKNOWN_NUMBER)], 404)


class CustomerList(SalesView):
    pagination_class = Pages

    @extend_schema(
        summary="Customers' records, oldest first",
        operation_id="customers_list",
        responses={200: CustomerRecordShape(many=True), **problems(400, 401, 403)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("limit", "offset"))
        records = CustomerRecord.objects.prefetch_related("mailboxes", "accounts__user")
        return page_of(request, records.order_by("pk"), _json)


class CustomerDetail(SalesView):
    @extend_schema(
        summary="A customer's record",
        responses={200: CustomerRecordShape, **problems(401, 403, 404)},
    )
    def get(self, request: Request, number: str) -> Response:
        return Response(_json(_found(number)))

    @extend_schema(
        summary="Create or replace a customer's record",
        description="Quotes that exist keep their details and discounts.",
        request=CustomerRecordInput,
        responses={200: CustomerRecordShape, **problems(400, 401, 403, 409, 415)},
    )
    def put(self, request: Request, number: str) -> Response:
        if broken := RECORD_RULES["number"].fault(number := number.strip()):
            raise Refusal([error(broken[0], "number", broken[1])])
        given = validated(CustomerRecordInput, request)
        values = {**_EMPTY, **given, "number": given.get("number") or number}
        try:
            saved = save_record(
                record_numbered(number) or CustomerRecord(), values, actor_of(request)
            )
        except Refused as refused:
            raise Refusal([error(refused.rule, "number", refused.message)], 409) from None
        return Response(_json(saved))

    @extend_schema(
        summary="Erase a customer's record",
        parameters=[_WITH_QUOTES],
        responses={204: None, **problems(400, 401, 403, 404)},
    )
    def delete(self, request: Request, number: str) -> Response:
        refuse_unknown_parameters(request, ("with_quotes",))
        if (with_quotes := request.GET.get("with_quotes", "false")) not in ("true", "false"):
            raise Refusal([error("wrong-type", "with_quotes", Text("Give true or false."))])
        erase_customer(_found(number), actor_of(request), with_quotes == "true")
        return Response(status=204)
