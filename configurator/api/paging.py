"""Lists, a page at a time."""

from collections.abc import Callable, Collection
from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.text import Text
from configurator.api.fields import fault

_LARGEST = 10**9


def whole_parameter(request: Request, name: str, low: int, high: int = _LARGEST) -> int | None:
    typed = request.query_params.get(name, "")
    if not typed:
        return None
    if not (typed.isascii() and typed.isdigit() and len(typed) < 12 and low <= int(typed) <= high):
        message = Text("Give a whole number from {low} to {high}.", low=low, high=high)
        raise ValidationError({name: fault("out-of-range", message)})
    return int(typed)


def refuse_unknown_parameters(request: Request, known: Collection[str]) -> None:
    message = Text("Unknown field. The fields here are: {names}.", names=list(known))
    if unknown := [name[:60] for name in request.query_params if name not in known]:
        raise ValidationError({name: fault("field-unknown", message) for name in unknown})


class Pages(LimitOffsetPagination):
    default_limit = 100
    max_limit = 500

    def get_limit(self, request: Request) -> int:
        return whole_parameter(request, "limit", 1, self.max_limit) or self.default_limit

    def get_offset(self, request: Request) -> int:
        return whole_parameter(request, "offset", 0) or 0

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        limit, offset = super().get_schema_operation_parameters(view)
        limit["schema"] |= {"minimum": 1, "maximum": self.max_limit}
        offset["schema"] |= {"minimum": 0, "maximum": _LARGEST}
        return [limit, offset]


def page_of(request: Request, items: Any, as_json: Callable[[Any], object]) -> Response:
    pages = Pages()
    page: list[Any] = pages.paginate_queryset(items, request) or []
    return pages.get_paginated_response([as_json(item) for item in page])
