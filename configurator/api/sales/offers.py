"""Revising and withdrawing an offer."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import store
from configurator.api.fields import validated
from configurator.api.problems import Refusal
from configurator.api.quotes.input import ReviseInput, WithdrawInput, line_request
from configurator.api.quotes.output import QuoteShape
from configurator.api.quotes.views import actor_of, conflicts, json_for, visible_revision
from configurator.api.sales.guard import SalesView
from configurator.api.schema import problems
from configurator.quotes.drafting import InvalidLines
from configurator.quotes.revising import Revised, revise
from configurator.quotes.withdrawing import withdraw

_CHANGED = {200: QuoteShape, **problems(400, 401, 403, 404, 409, 415)}
_EXAMPLE = OpenApiExample(
    "A discount and freight",
    {
        "lines": [
            {"code": "TLC-04560/2/NSW28-4B-2Z-N", "quantity": 2, "discount_percent": "5"},
            {"text": "Freight", "unit_price": "45.00"},
        ],
        "terms": "Ex works, 30 days net.",
    },
    request_only=True,
)


def _revised(line: Mapping[str, Any]) -> Revised:
    names = ("text", "unit_price", "discount_percent", "delivery_time")
    return Revised(line_request(line), **{name: line[name] for name in names if name in line})


class ReviseQuote(SalesView):
    @extend_schema(
        summary="Issue an offer with these lines",
        description="A request becomes its own first offer; any other quote gets a new revision.",
        request=ReviseInput,
        responses=_CHANGED,
        examples=[_EXAMPLE],
    )
    def post(self, request: Request, **path: UUID) -> Response:
        seen, changes = visible_revision(request, path["id"]), dict(validated(ReviseInput, request))
        lines = [_revised(line) for line in changes.pop("lines")] if "lines" in changes else None
        actor = actor_of(request)
        try:
            with conflicts():
                revision = revise(store.current(), seen, lines, changes, actor)
        except InvalidLines as invalid:
            raise Refusal(invalid.notices) from None
        return Response(json_for(request, revision))


class WithdrawQuote(SalesView):
    @extend_schema(
        summary="Withdraw an offer, or close a request", request=WithdrawInput, responses=_CHANGED
    )
    def post(self, request: Request, **path: UUID) -> Response:
        seen, data = visible_revision(request, path["id"]), validated(WithdrawInput, request)
        with conflicts():
            revision = withdraw(seen, actor_of(request), data.get("reason", ""))
        return Response(json_for(request, revision))
