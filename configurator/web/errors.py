"""Error pages; under /api/ they are problem documents."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculations.notices import error
from calculations.text import Text
from configurator.api.problems import problem


def error_page(
    request: HttpRequest, status: int, rule: str, title: Text, remedy: Text
) -> HttpResponse:
    if request.path.startswith("/api/"):
        return problem(status, [error(rule, "", remedy)])
    return render(request, "error.html", {"title": title, "remedy": remedy}, status=status)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("The request is malformed, too large, or for a host name that is not set up.")
    return error_page(request, 400, "request-malformed", Text("Bad request"), remedy)


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("This account may not do that. Log in with one that may.")
    return error_page(request, 403, "forbidden", Text("Not allowed"), remedy)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("There is nothing at this address. Check that the link is complete.")
    return error_page(request, 404, "not-found", Text("Page not found"), remedy)


def server_error(request: HttpRequest) -> HttpResponse:
    remedy = Text("The fault is ours and has been logged. Try again in a moment.")
    return error_page(request, 500, "server-error", Text("Something went wrong"), remedy)
