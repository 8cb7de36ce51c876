"""Recognises valid tokens and sales logins without a query."""

from wsgiref.types import WSGIEnvironment

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.http import HttpRequest, HttpResponseBase
from django.utils.module_loading import import_string

from configurator.security.clients import client_in
from configurator.security.meter import METER, Meter
from configurator.security.tokens import token_digest

PASS_COOKIE = "sales_pass"  # noqa: S105 (a name)
_PASS_AGE_S = 24 * 3600
_STAFF_PATHS = ("/sales/", "/admin/")


def is_exempt(request: HttpRequest, meter: Meter) -> bool:
    scheme, _, token = request.META.get("HTTP_AUTHORIZATION", "").strip().partition(" ")
    if scheme.lower() == "bearer" and token_digest(token.strip()) in meter.token_digests:
        meter.was_token_used = True
        return True
    return _has_pass(request)


def limited_client(environ: WSGIEnvironment) -> str | None:
    """For use before Django has the request. None if no limit applies to it."""
    if not settings.RATE_LIMITS:
        return None
    may_be_exempt = "HTTP_AUTHORIZATION" in environ or PASS_COOKIE in environ.get("HTTP_COOKIE", "")
    if may_be_exempt and is_exempt(WSGIRequest(dict(environ)), METER):
        return None
    return client_in(environ)


def _has_pass(request: HttpRequest) -> bool:
    if PASS_COOKIE not in request.COOKIES:
        return False
    salt = request.COOKIES.get(settings.SESSION_COOKIE_NAME, "")
    return bool(request.get_signed_cookie(PASS_COOKIE, "", salt, _PASS_AGE_S))


def give_pass_to_sales(request: HttpRequest, response: HttpResponseBase) -> None:
    """The pass is signed with the session's key, so it is useless beside any other session."""
    if not request.path_info.startswith(_STAFF_PATHS) or response.status_code >= 400:
        return
    session_key = request.session.session_key
    is_same_session = session_key == request.COOKIES.get(settings.SESSION_COOKIE_NAME)
    is_sales = import_string(settings.RATE_LIMIT_EXEMPT_USER)
    if session_key and not (is_same_session and _has_pass(request)) and is_sales(request.user):
        response.set_signed_cookie(
            PASS_COOKIE,
            "1",
            session_key,
            max_age=_PASS_AGE_S,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
