"""The site's logo and accent. Each address names its content, so browsers may keep it."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from configurator.quotes.models import Logo
from configurator.web.brand import current_brand
from configurator.web.colours import darker, tinted

_kept = cache_control(public=True, max_age=365 * 24 * 3600, immutable=True)


@require_safe
@_kept
def logo(request: HttpRequest, digest: str) -> HttpResponse:
    brand = current_brand()
    if digest == brand.logo_digest:
        return HttpResponse(brand.logo, "image/png")
    # Another worker has seen a change first.
    if stored := Logo.objects.filter(pk=digest).first():
        return HttpResponse(stored.png, "image/png")
    raise Http404


@require_safe
@_kept
def accent(request: HttpRequest, digits: str) -> HttpResponse:
    """A file, since the content security policy allows no style inside a page."""
    colour = f"#{digits}"
    shades = (
        f"--accent: {colour}; --accent-dark: {darker(colour)}; --accent-tint: {tinted(colour)};"
    )
    return HttpResponse(f":root {{ {shades} }}\n", "text/css")
