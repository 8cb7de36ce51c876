"""The number on the header's Basket link. A cookie holds it, so that no page needs the session."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

COOKIE = "basket_count"
View = Callable[..., HttpResponse]


def basket_count(request: HttpRequest) -> int:
    """The basket ends with its session, as at a logout, whatever the cookie says."""
    if settings.SESSION_COOKIE_NAME not in request.COOKIES:
        return 0
    count = request.COOKIES.get(COOKIE, "")
    return int(count) if count.isascii() and count.isdigit() and len(count) < 5 else 0


def counts_basket(view: View) -> View:
    """For a view that opens the basket, and so has read the session anyway."""

    @wraps(view)
    def counting(request: HttpRequest, **arguments: Any) -> HttpResponse:
        response = view(request, **arguments)
        if count := len(request.session.get("basket", {}).get("items", ())):
            response.set_cookie(
                COOKIE,
                str(count),
                settings.SESSION_COOKIE_AGE,
                secure=request.is_secure(),
                httponly=True,
                samesite="Lax",
            )
        elif COOKIE in request.COOKIES:
            response.delete_cookie(COOKIE, samesite="Lax")
        return response

    return counting
