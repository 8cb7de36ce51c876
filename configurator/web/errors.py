"""Error pages; under /api/ they are problem documents."""

import logging
import sys
from functools import partial

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from calculations.notices import error
from calculations.text import Text
from configurator.serving import outage
from configurator.web.problems import problem
from configurator.web.reader import speak_to_reader
from configurator.web.unsent import entries_sent

_NO_ROOM_WAIT_S = 60
_logger = logging.getLogger(__name__)


def error_page(
    request: HttpRequest, status: int, rule: str, title: Text, remedy: Text
) -> HttpResponse:
    if request.path.startswith("/api/"):
        return problem(status, [error(rule, "", remedy)])
    # A malformed or oversized request has no entries that could be read.
    entries = None if status in (400, 411, 413) else entries_sent(request)
    context = {"title": title, "remedy": remedy, "carried_entries": entries}
    return render(request, "error.html", context, status=status)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("The request is malformed, too large, or for a host name that is not set up.")
    return error_page(request, 400, "request-malformed", Text("Bad request"), remedy)


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("This account may not do that. Log in with one that may.")
    return error_page(request, 403, "forbidden", Text("Not allowed"), remedy)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    remedy = Text("There is nothing at this address. Check that the link is complete.")
    return error_page(request, 404, "not-found", Text("Page not found"), remedy)


def unavailable(request: HttpRequest) -> HttpResponse:
    remedy = Text(
        "The database cannot be reached just now, so the basket, quotes and logins must wait. "
        "Try again in a few seconds. Configuring and calculating still work."
    )
    if request.method == "POST" and not request.path.startswith("/api/"):
        remedy = Text(
            "The database cannot be reached just now. Keep this page open and reload it in a few "
            "seconds to send your entries again."
        )
    response = error_page(request, 503, "database-unavailable", Text("Back in a moment"), remedy)
    response["Retry-After"] = outage.RETRY_AFTER_S
    add_never_cache_headers(response)
    return response


def no_room(request: HttpRequest, fault: BaseException | None) -> HttpResponse:
    _logger.error("Cannot write a temporary file: %s", fault)
    remedy = Text(
        "The server has no room for this request just now. "
        "Keep this page open, and send it again in a minute."
    )
    response = error_page(request, 503, "storage-full", Text("Back in a moment"), remedy)
    response["Retry-After"] = _NO_ROOM_WAIT_S
    add_never_cache_headers(response)
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    # Unlike a middleware's process_exception, this also sees other middleware fail, such as the
    # saving of a session. By then the reader's language is no longer active.
    if outage.is_outage(sys.exception()):
        return speak_to_reader(unavailable)(request)
    if outage.is_out_of_room(fault := sys.exception()):
        return speak_to_reader(partial(no_room, fault=fault))(request)
    remedy = Text("The fault is ours and has been logged. Try again in a moment.")
    return error_page(request, 500, "server-error", Text("Something went wrong"), remedy)
