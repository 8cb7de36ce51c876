"""Charges a client for its requests, and answers 429 to one that is over a limit."""

import time
from collections.abc import Callable, Iterable

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse

from calculations.text import Text
from configurator.security.clients import client_of
from configurator.security.exemptions import give_pass_to_sales, is_exempt
from configurator.security.limits import GUESSES, WORK_US, Limit, limits_for, was_wrong_guess
from configurator.security.meter import METER
from configurator.serving.turns import CROWDED, PROBES
from configurator.serving.work import worked_s
from configurator.web.errors import error_page

# The count of requests already limits this much of each, so quick calls never run out of time.
_FREE_US = 5000
_CROWDED_WAIT_S = 5
# Present if the request is charged for, with the part of it that is free.
_CHARGED = "railwright.free_us"


class WorkMiddleware:
    """The outermost, so that it also times the parsing of forms and the compressing of pages."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        if not settings.RATE_LIMITS:
            raise MiddlewareNotUsed
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path_info in PROBES:
            return self.get_response(request)
        before_s = worked_s()
        response = self.get_response(request)
        if (free_us := request.META.get(_CHARGED)) is not None:
            owed_us = round((worked_s() - before_s) * 1e6) - free_us
            if owed_us > 0:
                METER.charge(WORK_US, client_of(request), int(time.time()), owed_us)
        return response


class RateLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        if not settings.RATE_LIMITS:
            raise MiddlewareNotUsed
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # Not in `process_view`, which an unknown address or a stale form never reaches.
        if request.path_info not in PROBES and not is_exempt(request, METER):
            if wait_s := _wait_for_work_s(request):
                return _too_much_work(request, wait_s)
            request.META[_CHARGED] = 0
        response = self.get_response(request)
        if was_wrong_guess(request, response):
            return _refusal(request, [GUESSES]) or response
        give_pass_to_sales(request, response)
        return response

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        assert request.resolver_match
        limits = limits_for(request, request.resolver_match.route)
        refusal = _refusal(request, limits)
        if limits and not refusal and _CHARGED in request.META:
            request.META[_CHARGED] = _FREE_US
        return refusal


def _wait_for_work_s(request: HttpRequest) -> int:
    wait_s = METER.wait_s(WORK_US, client_of(request), int(time.time()))
    return wait_s or (_CROWDED_WAIT_S if request.META.get(CROWDED) else 0)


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
    return _refused(request, remedy, wait_s)


def _too_much_work(request: HttpRequest, wait_s: int) -> HttpResponse:
    if request.path.startswith("/api/"):
        remedy = Text(
            "Requests from your address have used up their share of the server's time. "
            "Try again in {seconds} s, or send a valid token.",
            seconds=wait_s,
        )
    else:
        remedy = Text(
            "Requests from your network have used up their share of the server's time. "
            "Keep this page open and reload it in {seconds} s to carry on.",
            seconds=wait_s,
        )
    return _refused(request, remedy, wait_s)


def _refused(request: HttpRequest, remedy: Text, wait_s: int) -> HttpResponse:
    response = error_page(request, 429, "rate-limited", Text("Too many requests"), remedy)
    response["Retry-After"] = wait_s
    response["Cache-Control"] = "no-store"
    return response
