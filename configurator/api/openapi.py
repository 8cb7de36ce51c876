"""Serves the OpenAPI schema."""

from django.conf import settings
from django.http import HttpResponse
from django.utils.translation import get_language
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request

from catalog import store
from configurator.api.examples import with_lines_on_sale

_written: dict[tuple[str | None, str], tuple[object, bytes, dict[str, str]]] = {}


class Schema(SpectacularAPIView):
    """Writing the schema takes half a second, so each language and format is written once."""

    def _get_schema_response(self, request: Request) -> HttpResponse:
        key = language, media_type = get_language(), request.accepted_media_type
        # Nothing that a client can make up is kept.
        is_usual = (
            language in dict(settings.LANGUAGES)
            and media_type == request.accepted_renderer.media_type
            and "version" not in request.query_params
        )
        catalog = store.current()
        on_sale = catalog.version, catalog.off_sale  # The examples follow these.
        if is_usual and key in _written:
            written_for, content, headers = _written[key]
            if written_for == on_sale:
                return HttpResponse(content, headers=headers)
        schema = super()._get_schema_response(request)  # type: ignore[no-untyped-call]
        schema.data = with_lines_on_sale(catalog, schema.data)
        response: HttpResponse = self.finalize_response(request, schema).render()
        if is_usual:
            _written[key] = on_sale, response.content, dict(response.headers)
        return response
