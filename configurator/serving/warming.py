"""Reads a few pages from within a new worker, so that its first reader need not wait for them.

Whatever those pages compile, import or tabulate on first use is then ready.
"""

import io
import logging
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import unquote, urlsplit

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.core.handlers.wsgi import WSGIRequest
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.template import engines
from django.template.backends.jinja2 import Jinja2
from django.urls import resolve
from django.utils.module_loading import import_string

logger = logging.getLogger(__name__)

Handler = Callable[[HttpRequest], HttpResponse]
_RATE_LIMITS = "configurator.security.limiting."


def compile_templates() -> None:
    for engine in engines.all():
        if isinstance(engine, Jinja2):
            for name in engine.env.list_templates(["html"]):
                engine.env.get_template(name)


def visit_pages(starts: Sequence[str], forms: Sequence[str]) -> dict[str, int]:
    """Read each address in `starts` in English, and each in `forms` in every language.

    Returns the status of each address. A page that fails is logged and left out.
    """
    visits = [(url, "en") for url in starts]
    visits += [(url, language) for url in forms for language, _ in settings.LANGUAGES]
    site, statuses = _site(), {}
    for url, language in visits:
        if (response := _visit(site, url, language)) is not None:
            statuses[url] = response.status_code
    return statuses


def _visit(site: Handler, url: str, language: str) -> HttpResponse | None:
    try:
        with connection.execute_wrapper(_only_reading):
            return site(_request(url, language))
    except Exception:
        logger.warning("Could not warm up %s", url, exc_info=True)
        return None


def _only_reading(execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
    if not sql.lstrip().upper().startswith("SELECT"):
        raise PermissionError("The warm-up may not write to the database.")
    return execute(sql, *rest)


def _site() -> Handler:
    """The middleware without the rate limits, and without its `process_view` hooks."""
    handler: Handler = _view
    for name in reversed(settings.MIDDLEWARE):
        if not name.startswith(_RATE_LIMITS):
            with suppress(MiddlewareNotUsed):
                handler = import_string(name)(handler)
    return handler


def _view(request: HttpRequest) -> HttpResponse:
    match = request.resolver_match = resolve(request.path_info)
    response: HttpResponse = match.func(request, *match.args, **match.kwargs)
    if render := getattr(response, "render", None):
        render()
    request.session.modified = False  # Nobody will come back for it.
    return response


def _request(url: str, language: str) -> HttpRequest:
    parts = urlsplit(url)
    return WSGIRequest(
        {
            "REQUEST_METHOD": "GET",
            "PATH_INFO": unquote(parts.path, "latin-1"),
            "QUERY_STRING": parts.query,
            "HTTP_HOST": "localhost",
            "HTTP_ACCEPT_LANGUAGE": language,
            "wsgi.url_scheme": "https",  # Or a site behind a proxy would only redirect.
            "wsgi.input": io.BytesIO(),
        }
    )
