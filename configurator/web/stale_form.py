"""The answer to a form whose CSRF token is out of date: the same entries, ready to send again."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    context = {"fields": _fields_to_resend(request), "had_file": bool(request.FILES)}
    response = render(request, "stale_form.html", context, status=403)
    add_never_cache_headers(response)
    return response


def _fields_to_resend(request: HttpRequest) -> list[tuple[str, str]]:
    """None from another site, whose forgery would be one click from working, nor a password."""
    ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if not ours or any("password" in name for name in request.POST):
        return []
    return [
        (name, value)
        for name, values in request.POST.lists()
        for value in values
        if name != "csrfmiddlewaretoken"
    ]
