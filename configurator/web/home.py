"""The home page, with its box that explains a pasted code."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from catalog import store
from catalog.codes.explanation import explain
from catalog.codes.reading import check_code
from catalog.labels import LABELS
from catalog.ordering import order_details
from configurator.web.htmx import page_or_fragment


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    catalog, typed = store.current(), request.GET.get("code", "").strip()
    checked = check_code(catalog, typed) if typed else None
    configuration = checked.configuration if checked else None
    context = {
        "catalog": catalog,
        "typed": typed,
        "checked": checked,
        "segments": explain(configuration) if configuration else [],
        "details": list(order_details(configuration)) if configuration else [],
        "labels": LABELS,
    }
    url = reverse("home") + (f"?{urlencode({'code': typed[:400]})}" if typed else "")
    invalid = checked is not None and not checked.valid
    return page_or_fragment(request, "home.html", "code_box.html", context, url, invalid)
