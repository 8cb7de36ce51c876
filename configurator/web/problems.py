"""Notices as JSON, and refusals as `application/problem+json`."""

from collections.abc import Iterable
from http import HTTPStatus

from django.http import JsonResponse

from calculations.notices import Notice
from configurator.web.voice import say

PROBLEM_TYPE = "application/problem+json"
_MOST_ERRORS = 100


def notices_json(notices: Iterable[Notice]) -> list[dict[str, str]]:
    return [
        {"rule": n.rule, "severity": n.severity, "field": n.field, "message": say(n.message)}
        for n in notices
    ]


def problem(status: int, notices: list[Notice], **more: object) -> JsonResponse:
    errors = notices_json(notices[:_MOST_ERRORS])
    body = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
    body |= {"detail": errors[0]["message"], "errors": errors, **more}
    return JsonResponse(body, status=status, content_type=PROBLEM_TYPE)
