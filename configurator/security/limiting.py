"""Answers 429 to a client that is over a limit."""

import time
from collections.abc import Callable, Iterable

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse

from calculations.text import Text
from configurator.security.clients import client_of
from configurator.security.exemptions import give_pass_to_sales, is_exempt
from configurator.security.limits import GUESSES, Limit, limits_for, was_wrong_guess
from configurator.security.meter import METER
from configurator.web.addresses import plain
from configurator.web.errors import error_page


class RateLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        if not settings.RATE_LIMITS:
            raise MiddlewareNotUsed
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        if was_wrong_guess(request, response):
            return _refusal(request, [GUESSES]) or response
        give_pass_to_sales(request, response)
        return response

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        assert request.resolver_match
        route = plain(f"/{request.resolver_match.route}")[1:]
        return _refusal(request, limits_for(request, route))


def _refusal(request: HttpRequest, limits: Iterable[Limit]) -> HttpResponse | None:
    if not limits or is_exempt(request, METER):
        return None
    client, now_s = client_of(request), int(time.time())
    for limit in limits:
        if wait_s := METER.take(limit, client, now_s):
            return _too_many(request, wait_s)
    return None


def _too_many(request: HttpRequest, wait_s: int) -> HttpResponse:
    minutes = -(-wait_s // 60)
    if request.path.startswith("/api/"):
        remedy = Text(
            "Too many requests have come from your address. "
            "Try again in {minutes} min, or send a valid token.",
            minutes=minutes,
        )
    else:
        remedy = Text(
            "Too many requests have come from your network. "
            "Keep this page open and reload it in {minutes} min to carry on.",
            minutes=minutes,
        )
    response = error_page(request, 429, "rate-limited", Text("Too many requests"), remedy)
    response["Retry-After"] = wait_s
    response["Cache-Control"] = "no-store"
    return response
