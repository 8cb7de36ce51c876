"""Shows a posted form again without acting on it, as after a change of language or a new login.

The page's view is asked with a GET, so it cannot save or send, and `unsent_entries` gives it what
was in the form.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from django.http import HttpRequest, HttpResponse, QueryDict
from django.urls import Resolver404, resolve, reverse
from django.utils.cache import add_never_cache_headers

from configurator.web.addresses import plain

SWITCH = "switch"  # The name of the language and unit buttons.
EXPIRED = "expired"  # Marks the entries that wait on the page of an expired form.
_UNSENT = "railwright.unsent"
_NO_ENTRIES = ("csrfmiddlewaretoken", SWITCH)
_Handler = Callable[[HttpRequest], HttpResponse]
_View = TypeVar("_View", bound=Callable[..., Any])


def show_switched_forms(get_response: _Handler) -> _Handler:
    """Middleware. Nothing is changed, so the form's CSRF token may be out of date."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not _is_switched(request):
            return get_response(request)
        if EXPIRED in request.POST:
            # Without a token, the CSRF check shows the page of an expired form again.
            without_token = request.POST.copy()
            without_token.pop("csrfmiddlewaretoken", None)
            request.POST = without_token  # type: ignore[assignment]
        else:
            show_again(request, entries_sent(request))
            request.method, request.POST = "GET", QueryDict()
        response = get_response(request)
        add_never_cache_headers(response)
        return response

    return middleware


def _is_switched(request: HttpRequest) -> bool:
    if request.method != "POST" or plain(request.path).startswith(("/api/", "/preferences/")):
        return False
    return SWITCH in request.POST


def show_again(request: HttpRequest, entries: QueryDict) -> None:
    """Give the view of this GET request some entries to put in its form."""
    request.META[_UNSENT] = entries


def unsent_entries(request: HttpRequest) -> QueryDict:
    """What the page's forms held, to be shown and not acted on. Empty on an ordinary visit."""
    entries: QueryDict = request.META.get(_UNSENT) or QueryDict()
    return entries


def entries_sent(request: HttpRequest) -> QueryDict:
    """The entries that a page may carry on: no password, and of a file only its name.

    There are none from another site, whose forgery would be one click from working.
    """
    if _UNSENT in request.META or not is_from_our_page(request):
        return unsent_entries(request)
    entries = QueryDict(mutable=True)
    for name, values in request.POST.lists():
        if name not in _NO_ENTRIES and "password" not in name:
            entries.setlist(name, values)
    for name, file in request.FILES.items():
        entries[name] = str(file)
    return entries


def is_from_our_page(request: HttpRequest) -> bool:
    origin = request.headers.get("Origin")
    return bool(origin) and origin == f"{request.scheme}://{request.get_host()}"


def posted_from(route: str, *arguments: str) -> Callable[[_View], _View]:
    """Name the page whose form posts to this view, and which of its arguments that page takes."""

    def mark(view: _View) -> _View:
        vars(view)["posted_from"] = route, arguments
        return view

    return mark


def page_address(request: HttpRequest) -> str:
    """Where a GET finds the page that this request shows, or was posted from."""
    try:
        match = request.resolver_match or resolve(request.path_info)
    except Resolver404:
        return request.get_full_path()
    route, arguments = getattr(match.func, "posted_from", ("", ()))
    if not route:
        return request.get_full_path()
    return reverse(route, kwargs={name: match.kwargs[name] for name in arguments})
