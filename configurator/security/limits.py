"""The rate limits, and which of them a request counts against."""

from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase


@dataclass(frozen=True, slots=True)
class Limit:
    name: str
    standard: int
    period_s: int = 300

    @property
    def most(self) -> int:
        percent: int = settings.RATE_LIMIT_PERCENT
        return max(1, self.standard * percent // 100)


CALCULATIONS = Limit("calculations", 10_000)
FILES = Limit("files", 1000)
LISTS = Limit("lists", 500)
QUOTES = Limit("quotes", 200, period_s=3600)
SAVES = Limit("saves", 300, period_s=3600)
LOGINS = Limit("logins", 200)
GUESSES = Limit("guesses", 300)
WORK_US = Limit("work", 20_000_000, period_s=60)  # A third of a core.

_FILE_ROUTES = (".pdf", ".dxf", ".step", ".zip", ".csv", ".xlsx", ".json", "api/v1/schema/")
_LOGIN_ROUTES = ("sales/login/", "admin/login/")
_POSTED = {"size/moves/": LISTS, "machine/open/": LISTS, "machine/save/": SAVES}
# Probes, and routes that do nothing without a login or a token.
_FREE_ROUTES = (
    "livez",
    "readyz",
    "sales/",
    "admin/",
    "api/v1/quotes/",
    "api/v1/prices/",
    "api/v1/accounts/",
    "api/v1/site/",
)


def limits_for(request: HttpRequest, route: str) -> list[Limit]:
    """A new public route counts as a calculation until it is named here."""
    if route in _LOGIN_ROUTES:
        return [LOGINS] if request.method == "POST" else []
    if route.startswith(_FREE_ROUTES):
        return []
    if route.endswith(_FILE_ROUTES):
        return [FILES]
    if route.startswith(("api/v1/boms/check/", "basket/lists/", "api/v1/cycles/read/")):
        return [LISTS]
    if route in _POSTED and request.method == "POST":
        return [_POSTED[route]]
    if route.startswith("quote/") and request.POST.get("answer") == "ask-for-change":
        return [QUOTES]
    if route == "basket/" and request.method == "POST":
        return _basket_limits(request)
    return [CALCULATIONS]


def _basket_limits(request: HttpRequest) -> list[Limit]:
    limits = [CALCULATIONS]
    if request.FILES or request.POST.get("pasted", "").strip():
        limits.append(LISTS)
    if request.POST.get("do") == "send":
        limits.append(QUOTES)
    return limits


def was_wrong_guess(request: HttpRequest, response: HttpResponseBase) -> bool:
    """Known only from the answer, so that a neighbour's guesses never stop a right one."""
    if response.status_code == 401:
        return request.path_info.startswith("/api/") and "HTTP_AUTHORIZATION" in request.META
    return response.status_code == 404 and request.path_info.startswith(("/quote/", "/m/"))
