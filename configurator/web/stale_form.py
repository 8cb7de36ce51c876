"""The answer to a form whose CSRF token is out of date: the same entries, ready to send again."""

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers

from configurator.web.unsent import EXPIRED, SWITCH, entries_sent


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    entries = _to_send_again(request)
    had_file = bool(request.FILES) or entries.pop(EXPIRED, None) == ["file"]
    carried = entries.copy()
    if entries and SWITCH not in entries:
        carried[EXPIRED] = "file" if had_file else "form"
    context = {"entries": entries, "had_file": had_file, "carried_entries": carried}
    # A switch must meet the same refusal, so it goes where the form went.
    context["address"] = request.get_full_path() if entries else reverse("home")
    response = render(request, "stale_form.html", context, status=403)
    add_never_cache_headers(response)
    return response


def _to_send_again(request: HttpRequest) -> QueryDict:
    """A form cannot be sent without its password. A login that holds edits is shown again."""
    entries = entries_sent(request).copy()
    for name in request.FILES:
        entries.pop(name, None)
    if not any("password" in name for name in request.POST):
        return entries
    if not entries.get("edits"):
        return QueryDict(mutable=True)
    entries[SWITCH] = ""
    return entries
