"""Only sales engineers reach the sales pages."""

from collections.abc import Callable
from functools import wraps
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.cache import never_cache

from configurator.quotes.access import is_sales

View = Callable[..., HttpResponseBase]


def sales_required(view: View) -> View:
    @wraps(view)
    @never_cache
    def guarded(request: HttpRequest, /, *args: object, **kwargs: object) -> HttpResponseBase:
        if is_sales(request.user):
            return view(request, *args, **kwargs)
        login = reverse("sales-login")
        if request.method in ("GET", "HEAD"):
            login += "?" + urlencode({"next": request.get_full_path()})
        if request.headers.get("HX-Request"):
            # htmx would follow a redirect and put the login page inside this one.
            return HttpResponse(status=401, headers={"HX-Redirect": login})
        return HttpResponseRedirect(login)

    return guarded
