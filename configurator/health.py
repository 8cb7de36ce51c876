"""Probes for load balancers, process supervisors and monitors."""

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from catalog import store
from configurator.quotes.delivery.backlog import mail_backlog, webhook_backlog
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


@require_safe
def deliveryz(request: HttpRequest) -> JsonResponse:
    """For alerts only. It is apart from `readyz`, as a site whose mail is stuck still serves."""
    try:
        mail, webhooks = mail_backlog(), webhook_backlog()
    except Error as error:
        outage.report(error)
        return _answer(503, status="unavailable", reason="database")
    code, status = (503, "stuck") if mail["stuck"] or webhooks["stuck"] else (200, "ok")
    return _answer(code, status=status, mail=mail, webhooks=webhooks)


def _answer(code: int, **body: object) -> JsonResponse:
    retry = {"Retry-After": str(outage.RETRY_AFTER_S)} if code == 503 else {}
    return JsonResponse(body, status=code, headers={"Cache-Control": "no-store", **retry})
