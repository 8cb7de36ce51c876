"""The page that a download leads to when its file cannot be made."""

from collections.abc import Sequence
from urllib.parse import urlsplit

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme

from calculations.text import Text


def no_file(
    request: HttpRequest, reasons: Sequence[Text], page: tuple[Text, str] | None = None
) -> HttpResponse:
    """Give the reasons, and a way back to the page with the link, or else to the configurator.

    A file that is not the configurator's names its own `page`, by a label and an address.
    """
    came_from = request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(came_from, request.get_host())
    configurator = (
        Text("Open in the configurator"),
        f"{reverse('configure')}?{request.GET.urlencode()}",
    )
    edit_label, edit_url = page or configurator
    context = {
        "reasons": reasons,
        "back": came_from if is_ours and urlsplit(came_from).path != request.path else "",
        "edit_label": edit_label,
        "edit_url": edit_url,
    }
    return render(request, "no_file.html", context, status=422)
