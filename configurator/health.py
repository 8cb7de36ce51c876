"""Probes for load balancers and process supervisors."""

import logging

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from catalog import store

logger = logging.getLogger(__name__)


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
        logger.warning("The database is unavailable: %s", error)
        return _answer(503, status="unavailable", reason="database")
    except store.CatalogMissing:
        return _answer(503, status="unavailable", reason="catalog")
    return _answer(200, status="ok", catalog=catalog.version)


def _answer(code: int, **body: str) -> JsonResponse:
    return JsonResponse(body, status=code, headers={"Cache-Control": "no-store"})
