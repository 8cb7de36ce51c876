"""Refuses requests that are too large, incomplete, too deep or not text."""

from collections.abc import Callable
from itertools import accumulate

from django.conf import settings
from django.db import DataError
from django.http import HttpRequest, HttpResponse

from calculations.text import Text
from configurator.security.sizes import most_bytes
from configurator.serving.receiving import INCOMPLETE, NOT_STORED, UNMEASURED
from configurator.web.errors import error_page, no_room

_STEP = {"[": 1, "{": 1, "]": -1, "}": -1}


def is_too_deep(json_text: str) -> bool:
    deepest: int = settings.JSON_MAX_DEPTH
    if json_text.count("[") + json_text.count("{") <= deepest:
        return False
    unescaped = json_text.replace("\\\\", "").replace('\\"', "")
    outside_strings = "".join(unescaped.split('"')[::2])
    depths = accumulate(filter(None, map(_STEP.get, outside_strings)))
    return deepest + 1 in depths


class BodyLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        declared = str(request.META.get("CONTENT_LENGTH", ""))
        if declared.isdecimal() and int(declared[:20]) > most_bytes(request.content_type or ""):
            return _too_large(request)
        if request.META.get(INCOMPLETE):
            return _incomplete(request)
        if request.META.get(UNMEASURED):
            return _unmeasured(request)
        if fault := request.META.get(NOT_STORED):
            return no_room(request, fault)
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, fault: Exception) -> HttpResponse | None:
        """Our own fields refuse a NUL by name. PostgreSQL refuses it in all the others."""
        if not (isinstance(fault, DataError | ValueError) and _has_nul(request)):
            return None
        remedy = Text("The request holds a NUL character. Go back and type the entry again.")
        return error_page(request, 400, "request-malformed", Text("Bad request"), remedy)


def _has_nul(request: HttpRequest) -> bool:
    fields = (*request.GET.lists(), *request.POST.lists())
    return "\0" in request.path or any("\0" in "".join([name, *values]) for name, values in fields)


def _incomplete(request: HttpRequest) -> HttpResponse:
    remedy = Text("The request did not arrive in full. Check your connection and send it again.")
    return error_page(request, 400, "request-incomplete", Text("Bad request"), remedy)


def _unmeasured(request: HttpRequest) -> HttpResponse:
    remedy = Text(
        "A form that is sent in chunks may be cut short unnoticed. "
        "Send it with a Content-Length, or as multipart/form-data."
    )
    return error_page(request, 411, "length-required", Text("Bad request"), remedy)


def _too_large(request: HttpRequest) -> HttpResponse:
    remedy = Text(
        "A request may be at most {megabytes} MB. Send a smaller file, or split the list.",
        megabytes=most_bytes(request.content_type or "") // 10**6,
    )
    response = error_page(request, 413, "request-too-large", Text("Too much at once"), remedy)
    response["Content-Length"] = len(response.content)  # So it is whole before the body is drained.
    return response
