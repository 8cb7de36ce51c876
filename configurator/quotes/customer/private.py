"""Pages that belong to one customer."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers

View = Callable[..., HttpResponse]


def private(view: View) -> View:
    """Kept out of caches and search engines, with its address withheld from other sites."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        response = view(request, **arguments)
        add_never_cache_headers(response)
        response["X-Robots-Tag"] = "noindex, nofollow"
        # Under no-referrer, browsers send "Origin: null", which fails the CSRF check.
        response["Referrer-Policy"] = "same-origin"
        return response

    return guarded
