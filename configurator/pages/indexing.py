"""Which pages a search engine may list, and what it is told of them. All others stay out."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog, Line
from configurator.pages.browse.accessories import shown_line
from configurator.web.addresses import in_language, plain_path
from configurator.web.queries import query_of

# With a query, each of these shows someone's design or question.
_TOOLS = {
    "home": Text(
        "Configure a linear guide, size it for your machine or find a spare. Get its order code, "
        "life report, drawings and a quote."
    ),
    "configure": Text(
        "Choose rail, slider, preload and finish step by step. Only what can be ordered is offered."
    ),
    "size": Text(
        "Size a linear guide from your machine's masses and motion. Get one recommended guide, "
        "with its life and static safety."
    ),
    "machine": Text(
        "Size the linear guides of a whole machine, such as a gantry or an XY table, with the "
        "loads that its axes put on each other."
    ),
    "spare": Text(
        "Type the marking on the old part, or measure it. See what bolts on in its place, and "
        "what is lost."
    ),
    "compare": Text("Compare the load ratings and dimensions of linear guides side by side."),
    "equivalents": Text(
        "Find the equivalents of a linear guide in other product lines, with every difference."
    ),
}
# A query only filters or sorts these.
_LISTS = {
    "catalogue": Text(
        "Search the catalogue of linear guides by maker, size and load rating, with dimensions "
        "and drawings."
    ),
    "corrections": Text(
        "Misprints in the makers' catalogues, and the figures used in their place."
    ),
}
_NO_PAGES = ("livez", "readyz", "logo", "accent", "robots")
_Handler = Callable[[HttpRequest], HttpResponse]


@dataclass(frozen=True, slots=True)
class Indexed:
    """`path` is the page's plain address."""

    path: str
    description: Text

    def address(self, request: HttpRequest, language: str = "") -> str:
        return origin_of(request) + (in_language(self.path, language) if language else self.path)


def origin_of(request: HttpRequest) -> str:
    """The site's own name comes first, so that its other host names are not listed too."""
    return settings.BASE_URL or f"{request.scheme}://{request.get_host()}"


def indexed_pages(catalog: Catalog) -> Iterator[Indexed]:
    for route, description in (_TOOLS | _LISTS).items():
        yield Indexed(plain_path(route), description)
    for line in catalog.on_sale.values():
        if line.accessories:
            yield _accessories(line)
        yield from (_model(line, slider.model) for slider in line.sliders)


def indexed(request: HttpRequest) -> Indexed | None:
    match = request.resolver_match
    if match is None:
        return None
    route = match.view_name
    if route in _LISTS:
        return Indexed(plain_path(route), _LISTS[route])
    if route in _TOOLS and not request.META.get("QUERY_STRING"):
        return Indexed(plain_path(route), _TOOLS[route])
    if route == "model":
        catalog = store.current()
        slider = catalog.sliders.get(match.kwargs["model"])
        line = catalog.on_sale.get(slider.line_id) if slider else None
        return _model(line, match.kwargs["model"]) if line else None
    if route == "accessories":
        line = shown_line(store.current(), request.GET.get("line", ""))
        return _accessories(line) if line else None
    return None


def _model(line: Line, model: str) -> Indexed:
    description = Text(
        "{model} of {line}: load ratings, dimensions, drawing, accessories and equivalents.",
        model=model,
        line=line.title,
    )
    return Indexed(plain_path("model", model), description)


def _accessories(line: Line) -> Indexed:
    description = Text("Accessories for {line}, with order codes and dimensions.", line=line.title)
    return Indexed(f"{plain_path('accessories')}?{query_of({'line': line.id})}", description)


def keep_the_rest_unlisted(get_response: _Handler) -> _Handler:
    """Middleware. A header also covers files, which have no place for a meta tag."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        match = request.resolver_match
        # A rate limit or an outage says nothing about its page.
        if not match or match.view_name in _NO_PAGES or response.status_code >= 429:
            return response
        if not indexed(request):
            response.headers.setdefault("X-Robots-Tag", "noindex, nofollow")
        return response

    return middleware
