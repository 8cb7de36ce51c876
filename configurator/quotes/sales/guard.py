"""Only sales engineers reach the sales pages. Edits outlive a lapsed login."""

from collections.abc import Callable
from functools import wraps
from urllib.parse import urlencode

from django.contrib import messages
from django.contrib.auth.forms import AuthenticationForm
from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    HttpResponseRedirect,
    QueryDict,
)
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from calculations.text import Text
from configurator.quotes.access import is_sales
from configurator.web.unsent import entries_sent, page_address, show_again
from configurator.web.voice import say

View = Callable[..., HttpResponseBase]
_EDITS = "edits"


def sales_required(view: View) -> View:
    @wraps(view)
    @never_cache
    def guarded(request: HttpRequest, /, *args: object, **kwargs: object) -> HttpResponseBase:
        if is_sales(request.user):
            _give_back_edits(request)
            return view(request, *args, **kwargs)
        login = reverse("sales-login")
        if request.method in ("GET", "HEAD"):
            login += "?" + urlencode({"next": request.get_full_path()})
        if request.headers.get("HX-Request"):
            # htmx would follow a redirect and put the login page inside this one.
            return HttpResponse(status=401, headers={"HX-Redirect": login})
        if entries := entries_sent(request):
            return _login_holding(request, entries)
        return HttpResponseRedirect(login)

    return guarded


def _login_holding(request: HttpRequest, entries: QueryDict) -> HttpResponse:
    """The login form carries the edits, so nothing is stored for someone who is not logged in."""
    context = {
        "form": AuthenticationForm(request),
        "next": page_address(request),
        "edits": entries.urlencode(),
        "username": "",
    }
    return render(request, "sales/login.html", context, status=403)


def keep_edits(request: HttpRequest, address: str, edits: str) -> None:
    """Hold what a login form carried until the redirect to its page has been followed."""
    request.session[_EDITS] = address, edits


def _give_back_edits(request: HttpRequest) -> None:
    address, edits = request.session.pop(_EDITS, ("", ""))
    if request.method == "GET" and address == request.get_full_path():
        show_again(request, QueryDict(edits))
        done = Text("You are logged in again. Your entries are below, and are not saved yet.")
        messages.info(request, say(done))
