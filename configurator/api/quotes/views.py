"""Requesting, reading and answering quotes."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.exceptions import ParseError, UnsupportedMediaType
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from calculations.notices import error
from calculations.text import Text
from catalog import store
from configurator.api.authentication import BearerToken, token_of
from configurator.api.fields import validated
from configurator.api.files import FileView
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.problems import Refusal
from configurator.api.quotes.designs import design_lines, under_its_design
from configurator.api.quotes.filters import FILTERS, QuoteFilter, filtered
from configurator.api.quotes.input import (
    AcceptInput,
    DeclineInput,
    QuoteInput,
    UnnumberedQuoteInput,
    line_request,
)
from configurator.api.quotes.output import QuoteShape, quote_json
from configurator.api.schema import problems
from configurator.documents.pdf.download import PDF_TYPE
from configurator.quotes.answering import answer
from configurator.quotes.drafting import InvalidLines
from configurator.quotes.models import Revision, Role
from configurator.quotes.pdf import quote_pdf_response
from configurator.quotes.records import Refused
from configurator.quotes.requesting import Customer, KeyReused, QuoteRequest, request_quote
from configurator.web.formats import language

_KEY = "Idempotency-Key"
_LONGEST_KEY = 255
_KEY_PARAMETER = OpenApiParameter(
    _KEY,
    {"type": "string", "maxLength": _LONGEST_KEY},
    OpenApiParameter.HEADER,
    description="The same key and body return the first quote; another body gets 422.",
)
_EXAMPLE = OpenApiExample(
    "Two joined rails",
    {
        "customer": {"name": "Purchasing", "email": "orders@example.com", "company": "Example Ltd"},
        "lines": [{"code": "TLC-04560/2/NSW28-4B-2Z-N", "quantity": 2, "preload": "K2"}],
    },
    request_only=True,
)
_ANSWERED = {200: QuoteShape, **problems(400, 401, 404, 409)}


class QuoteView(APIView):
    authentication_classes = [BearerToken]
    permission_classes = [IsAuthenticated]

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        add_never_cache_headers(response)
        return super().finalize_response(request, response, *args, **kwargs)


def _visible(request: Request) -> QuerySet[Revision]:
    revisions = Revision.objects.select_related("quote").defer("quote__draft", "quote__search_text")
    if is_sales_token(request):
        return revisions
    return revisions.filter(quote__owner=token_of(request).user)


def is_sales_token(request: Request) -> bool:
    return token_of(request).role == Role.SALES


def json_for(request: Request, revision: Revision) -> dict[str, object]:
    return quote_json(revision, is_sales_token(request))


def actor_of(request: Request) -> str:
    return token_of(request).user.get_username() if is_sales_token(request) else ""


def visible_revision(request: Request, revision_id: UUID) -> Revision:
    return get_object_or_404(_visible(request), pk=revision_id)


def _key(request: Request) -> str:
    key = request.headers.get(_KEY, "").strip()
    if len(key) > _LONGEST_KEY:
        message = Text("Use a key of at most {most} characters.", most=_LONGEST_KEY)
        raise Refusal([error("out-of-range", _KEY, message)])
    return key


def _input_for(request: Request) -> type[QuoteInput]:
    number = request.data.get("customer_number") if isinstance(request.data, dict) else None
    if not str(number or "").strip():
        return UnnumberedQuoteInput
    if not is_sales_token(request):
        message = Text("Only a sales token may do this. Ask for one.")
        raise Refusal([error("sales-only", "customer_number", message)], 403)
    return QuoteInput


class QuoteList(QuoteView):
    pagination_class = Pages

    @extend_schema(
        summary="The latest revision of each quote, newest first",
        description="A customer's token sees its user's quotes; a sales token sees all.",
        operation_id="quotes_list",
        parameters=[QuoteFilter],
        responses={200: QuoteShape(many=True), **problems(400, 401)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("limit", "offset", *FILTERS))
        latest = _visible(request).filter(revision=F("quote__revision")).order_by("-quote_id")
        return page_of(request, filtered(latest, request), partial(json_for, request))

    @extend_schema(
        summary="Request a quote",
        description="It is `offered` at once if every line has a price, none is on request, "
        "and the site's settings ask for no review.",
        request=QuoteInput,
        parameters=[_KEY_PARAMETER],
        responses={201: QuoteShape, **problems(400, 401, 403, 415, 422)},
        examples=[_EXAMPLE],
    )
    def post(self, request: Request) -> Response:
        key, data = _key(request), validated(_input_for(request), request)
        catalog, lines = store.current(), [line_request(line) for line in data.get("lines", ())]
        lines += design_lines(catalog, data.get("designs", ()))
        wanted = QuoteRequest(
            Customer(**{"name": "", "email": ""} | data.get("customer", {})),
            lines,
            data.get("message", ""),
            owner_id=token_of(request).user_id,
            language=language(),
            origin=request.build_absolute_uri("/").rstrip("/"),
            reference=data.get("reference", ""),
            actor=actor_of(request),
            customer_number=data.get("customer_number", ""),
        )
        try:
            revision = request_quote(catalog, wanted, key)
        except InvalidLines as invalid:
            raise Refusal(under_its_design(n, lines) for n in invalid.notices) from None
        except KeyReused:
            message = Text("This key came before with another body. Use a new key for each quote.")
            raise Refusal([error("idempotency-key-reused", _KEY, message)], 422) from None
        location = reverse("api-quote", args=[revision.pk])
        return Response(json_for(request, revision), 201, headers={"Location": location})


class QuoteDetail(QuoteView):
    @extend_schema(summary="One revision", responses={200: QuoteShape, **problems(401, 404)})
    def get(self, request: Request, **path: UUID) -> Response:
        return Response(json_for(request, visible_revision(request, path["id"])))


class QuotePdf(QuoteView, FileView):
    @extend_schema(
        summary="One revision as a PDF",
        responses={(200, PDF_TYPE): OpenApiTypes.BINARY, **problems(401, 404)},
    )
    def get(self, request: Request, **path: UUID) -> HttpResponse:
        return quote_pdf_response(visible_revision(request, path["id"]))


@contextmanager
def conflicts() -> Iterator[None]:
    try:
        yield
    except Refused as refused:
        field = "order_number" if refused.rule == "order-number-differs" else "status"
        raise Refusal([error(refused.rule, field, refused.message)], 409) from None


def _answer(request: Request, revision_id: UUID, accept: bool, said: Mapping[str, str]) -> Response:
    with conflicts():
        seen = visible_revision(request, revision_id)
        return Response(json_for(request, answer(seen, accept, actor_of(request), **said)))


def _said(request: Request, shape: Serializer[Any]) -> Mapping[str, str]:
    try:
        body = request.data
    except (ParseError, UnsupportedMediaType):
        return {}
    return dict(shape.run_validation(body)) if isinstance(body, dict) else {}


class AcceptQuote(QuoteView):
    @extend_schema(
        summary="Accept an offer",
        description="Accepting again adds an `order_number` that was left out.",
        request=AcceptInput,
        responses=_ANSWERED,
    )
    def post(self, request: Request, **path: UUID) -> Response:
        return _answer(request, path["id"], accept=True, said=_said(request, AcceptInput()))


class DeclineQuote(QuoteView):
    @extend_schema(summary="Decline an offer", request=DeclineInput, responses=_ANSWERED)
    def post(self, request: Request, **path: UUID) -> Response:
        return _answer(request, path["id"], accept=False, said=_said(request, DeclineInput()))
