"""Probes for load balancers and process supervisors."""

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.serving import outage


@require_safe
def livez(request: HttpRequest) -> JsonResponse:
    return _answer(200, status="ok")


@require_safe
def readyz(request: HttpRequest) -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
        catalog = store.current()
    except Error as error:
        outage.report(error)
        return _answer(503, status="unavailable", reason="database")
    except store.CatalogMissing:
        return _answer(503, status="unavailable", reason="catalog")
    return _answer(200, status="ok", catalog=catalog.version)


def _answer(code: int, **body: str) -> JsonResponse:
    retry = {"Retry-After": str(outage.RETRY_AFTER_S)} if code == 503 else {}
    return JsonResponse(body, status=code, headers={"Cache-Control": "no-store", **retry})
