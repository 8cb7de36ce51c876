"""The sitemap and robots.txt."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.sitemaps import Sitemap
from django.contrib.sitemaps.views import sitemap
from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from catalog import store
from configurator.pages.indexing import indexed_pages, origin_of
from configurator.web.addresses import in_language, plain_path

_PREFIXES = ["", *(f"/{code}" for code, _ in settings.LANGUAGES)]
_PRIVATE = ("/basket/", "/quote/", "/m/", "/sales/", "/files/")


class _Pages(Sitemap):  # type: ignore[type-arg]
    i18n = alternates = x_default = True

    def __init__(self, origin: str) -> None:
        self.protocol, self._host = urlsplit(origin)[:2]
        self._paths = [page.path for page in indexed_pages(store.current())]

    def items(self) -> list[str]:
        return self._paths

    def location(self, item: str) -> str:
        return in_language(item, str(get_language()))

    def get_domain(self, site: object = None) -> str:
        return self._host


@require_safe
def sitemap_xml(request: HttpRequest) -> HttpResponse:
    return sitemap(request, {"pages": _Pages(origin_of(request))})


@require_safe
def robots_txt(request: HttpRequest) -> HttpResponse:
    """Designs are addresses with a query. There is no end to them, and each is a calculation."""
    queries = f"{plain_path('accessories')}?line=", f"{plain_path('catalogue')}?page="
    rows = [
        "User-agent: *",
        f"Allow: {settings.STATIC_URL}",
        *(f"Allow: {prefix}{path}" for path in queries for prefix in _PREFIXES),
        *(f"Disallow: {path}" for path in ("/*?", "/admin/", "/api/")),
        *(f"Disallow: {prefix}{path}" for path in _PRIVATE for prefix in _PREFIXES),
        "",
        f"Sitemap: {origin_of(request)}{plain_path('sitemap')}",
    ]
    return HttpResponse("\n".join(rows) + "\n", content_type="text/plain; charset=utf-8")
