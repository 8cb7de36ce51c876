"""One view serves a page and its fragment."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.cache import patch_vary_headers

from configurator.web.measures import has_inch_fields


def wants_fragment(request: HttpRequest) -> bool:
    meta = request.META
    return meta.get("HTTP_HX_REQUEST") == "true" and "HTTP_HX_HISTORY_RESTORE_REQUEST" not in meta


def page_or_fragment(
    request: HttpRequest,
    page: str,
    fragment: str,
    context: Mapping[str, object],
    url: str = "",
    invalid: bool = False,
) -> HttpResponse:
    """While the user types, only the fragment's `live` regions are swapped, never the inputs."""
    partial = wants_fragment(request)
    if url and not (partial or invalid or context.get("changes")) and has_inch_fields(request.GET):
        return redirect(url)  # Without JavaScript too, the link to share is metric.
    typing = partial and "X-Typing" in request.headers
    context = {**context, "partial": partial, "typing": typing}
    response = render(
        request, fragment if partial else page, context, status=422 if invalid else 200
    )
    patch_vary_headers(response, ["HX-Request"])
    if typing:
        response["HX-Reswap"] = "none"
    if partial and url:
        response["HX-Replace-Url" if typing else "HX-Push-Url"] = url
    return response
