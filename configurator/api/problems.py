"""What a view raises, turned into a refusal with a notice for each fault."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.http import Http404, HttpResponse
from rest_framework import exceptions

from calculations.notices import Notice, error
from calculations.text import Text, verbatim
from configurator.web.problems import problem

_RULES = {
    "required": "field-required",
    "null": "field-required",
    "blank": "field-required",
    "invalid": "wrong-type",
    "not_a_list": "wrong-type",
    "invalid_choice": "choice-unknown",
    "parse_error": "request-malformed",
    **dict.fromkeys(
        ("min_length", "max_length", "min_value", "max_value", "empty"), "out-of-range"
    ),
}


class Refusal(Exception):
    """Raised in a view to answer with these notices."""

    def __init__(self, notices: Iterable[Notice], status: int = 400, **more: object) -> None:
        super().__init__()
        self.notices, self.status, self.more = list(notices), status, more


def handle(exception: Exception, context: dict[str, Any]) -> HttpResponse | None:
    if isinstance(exception, Refusal):
        return problem(exception.status, exception.notices, **exception.more)
    if isinstance(exception, Http404):
        exception = exceptions.NotFound()
    if not isinstance(exception, exceptions.APIException):
        return None
    response = problem(exception.status_code, list(notices_of(exception.detail)))
    if challenge := getattr(exception, "auth_header", None):
        response["WWW-Authenticate"] = challenge
    return response


def notices_of(detail: object, path: str = "") -> Iterator[Notice]:
    """One for each fault in an exception's detail, under its field's path."""
    if isinstance(detail, dict):
        for name, inner in detail.items():
            if isinstance(name, int):
                yield from notices_of(inner, f"{path}[{name}]")
            else:
                own = name == "non_field_errors"
                yield from notices_of(inner, path if own else f"{path}.{name}".lstrip("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from notices_of(inner, path if isinstance(inner, str) else f"{path}[{index}]")
    else:
        code = getattr(detail, "code", None) or "invalid"
        message = (
            Text("{field}: {fault}", field=path, fault=detail) if path else verbatim(str(detail))
        )
        yield error(_RULES.get(code, code.replace("_", "-")), path, message)
