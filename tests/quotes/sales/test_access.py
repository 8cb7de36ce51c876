"""Who may reach each route. A new route fails here until it has a row."""

import re

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve

from configurator.quotes.access import create_token, find_token, revoke_token
from configurator.quotes.models import ApiToken, CustomerRecord, PriceList
from configurator.quotes.site.store import change_site
from tests.projects.saving import a_gantry, saved
from tests.quotes.sales.desk import load_prices, new_quote, sales_client
from tests.quotes.samples import picture

WHO = (
    "anonymous", "customer's token", "other customer's token", "sales token", "revoked token",
    "customer's session", "other customer's session", "sales session",
)  # fmt: skip
IN, LOGIN = "in", "login"
PUBLIC = (IN,) * len(WHO)
# The secret in the path is the key, whoever holds it; see the test of wrong links.
LINK = PUBLIC
ANY_TOKEN = (401, IN, IN, IN, 401, 401, 401, 401)
OWN_TOKEN = (401, IN, 404, IN, 401, 401, 401, 401)
SALES_TOKEN = (401, 403, 403, IN, 401, 401, 401, 401)
SALES = (LOGIN,) * 7 + (IN,)
ADMINS = (LOGIN,) * len(WHO)

DOWNLOAD = r"sales/^quotes/(?P<number>[^/]+)/(?P<revision>[0-9]{1,6})\.(?P<kind>pdf|csv|xlsx)$"
LOGO = r"^site/logo-(?P<digest>[0-9a-f]{64})\.png$"
ACCENT = r"^site/accent-(?P<digits>[0-9a-f]{6})\.css$"
TABLE = {
    LOGO: ("GET", PUBLIC),
    ACCENT: ("GET", PUBLIC),
    "livez": ("GET", PUBLIC),
    "readyz": ("GET", PUBLIC),
    "deliveryz": ("GET", PUBLIC),
    "robots.txt": ("GET", PUBLIC),
    "sitemap.xml": ("GET", PUBLIC),
    "api/v1/codes/check/": ("POST", PUBLIC),
    "api/v1/codes/build/": ("POST", PUBLIC),
    "api/v1/codes/identify/": ("POST", PUBLIC),
    "spare/": ("GET", PUBLIC),
    "api/v1/cycles/read/": ("POST", PUBLIC),
    "api/v1/boms/check/": ("POST", PUBLIC),
    "api/v1/life/": ("POST", PUBLIC),
    "api/v1/life/report.pdf": ("POST", PUBLIC),
    "api/v1/axis/report.pdf": ("POST", PUBLIC),
    "api/v1/axis/check/": ("POST", PUBLIC),
    "api/v1/axis/select/": ("POST", PUBLIC),
    "api/v1/machines/size/": ("POST", PUBLIC),
    "api/v1/machines/report.pdf": ("POST", PUBLIC),
    "api/v1/lines/": ("GET", PUBLIC),
    "api/v1/sliders/": ("GET", PUBLIC),
    "api/v1/sliders/<str:model>/": ("GET", PUBLIC),
    "api/v1/sliders/<str:model>/equivalents/": ("GET", PUBLIC),
    "api/v1/accessories/": ("GET", PUBLIC),
    "api/v1/drawing.svg": ("GET", PUBLIC),
    "api/v1/drawing.dxf": ("GET", PUBLIC),
    "api/v1/axis.svg": ("GET", PUBLIC),
    "api/v1/axis.dxf": ("GET", PUBLIC),
    "api/v1/model.step": ("GET", PUBLIC),
    "api/v1/installation.pdf": ("GET", PUBLIC),
    "installation/": ("GET", PUBLIC),
    "report.zip": ("GET", PUBLIC),
    "axis-report.zip": ("GET", PUBLIC),
    "api/v1/parts.csv": ("GET", PUBLIC),
    "api/v1/parts.xlsx": ("GET", PUBLIC),
    "files/drawing.svg": ("GET", PUBLIC),
    "files/drawing.dxf": ("GET", PUBLIC),
    "files/axis.svg": ("GET", PUBLIC),
    "files/axis.dxf": ("GET", PUBLIC),
    "files/model.step": ("GET", PUBLIC),
    "files/installation.pdf": ("GET", PUBLIC),
    "files/parts.csv": ("GET", PUBLIC),
    "files/parts.xlsx": ("GET", PUBLIC),
    "api/v1/schema/": ("GET", PUBLIC),
    "api/v1/docs/": ("GET", PUBLIC),
    "": ("GET", PUBLIC),
    "preferences/": ("POST", PUBLIC),
    "configure/": ("GET", PUBLIC),
    "size/": ("GET", PUBLIC),
    "size/report/": ("GET", PUBLIC),
    "size/moves/": ("GET", PUBLIC),
    "machine/": ("GET", PUBLIC),
    "spare/loads/": ("GET", PUBLIC),
    "catalogue/": ("GET", PUBLIC),
    "catalogue/accessories/": ("GET", PUBLIC),
    "catalogue/compare/": ("GET", PUBLIC),
    "catalogue/corrections/": ("GET", PUBLIC),
    "catalogue/equivalents/": ("GET", PUBLIC),
    "catalogue/<str:model>/": ("GET", PUBLIC),
    "machine/save/": ("POST", PUBLIC),
    "machine/open/": ("POST", PUBLIC),
    "machine.json": ("GET", PUBLIC),
    **{f"machine.{kind}": ("GET", PUBLIC) for kind in ("pdf", "step", "zip", "csv", "xlsx")},
    "m/<str:key>/": ("GET", LINK),
    "basket/": ("GET POST", PUBLIC),
    "basket/add/": ("POST", PUBLIC),
    "basket/lists/<uuid:upload_id>/": ("GET POST", PUBLIC),
    "basket/basket.csv": ("GET", PUBLIC),
    "basket/basket.xlsx": ("GET", PUBLIC),
    "report/": ("GET", PUBLIC),
    "report.pdf": ("GET", PUBLIC),
    "axis-report.pdf": ("GET", PUBLIC),
    "report-installation.pdf": ("GET", PUBLIC),
    "axis-report-installation.pdf": ("GET", PUBLIC),
    "quote/<slug:secret>/": ("GET", LINK),
    "quote/<slug:secret>/<int:number>/": ("GET POST", LINK),
    "quote/<slug:secret>/<int:number>/quote.pdf": ("GET", LINK),
    "quote/<slug:secret>/<int:number>/again/": ("POST", LINK),
    "api/v1/quotes/": ("GET POST", ANY_TOKEN),
    "api/v1/quotes/<uuid:id>/": ("GET", OWN_TOKEN),
    "api/v1/quotes/<uuid:id>/quote.pdf": ("GET", OWN_TOKEN),
    "api/v1/quotes/<uuid:id>/accept/": ("POST", OWN_TOKEN),
    "api/v1/quotes/<uuid:id>/decline/": ("POST", OWN_TOKEN),
    "api/v1/quotes/<uuid:id>/revise/": ("POST", SALES_TOKEN),
    "api/v1/quotes/<uuid:id>/withdraw/": ("POST", SALES_TOKEN),
    "api/v1/prices/": ("POST", SALES_TOKEN),
    "api/v1/prices/items/": ("GET", SALES_TOKEN),
    "api/v1/accounts/<str:username>/": ("GET PUT", SALES_TOKEN),
    "api/v1/customers/": ("GET", SALES_TOKEN),
    "api/v1/customers/<path:number>/": ("GET PUT DELETE", SALES_TOKEN),
    "api/v1/site/": ("GET PATCH", SALES_TOKEN),
    "api/v1/webhooks/": ("GET", SALES_TOKEN),
    # Without an address there is nothing to resume.
    "api/v1/webhooks/resume/": ("POST", (401, 403, 403, 409, 401, 401, 401, 401)),
    "sales/login/": ("GET POST", PUBLIC),
    "sales/logout/": ("POST", (LOGIN,) * len(WHO)),
    "sales/": ("GET", SALES),
    "sales/quotes.csv": ("GET", SALES),
    "sales/customers/": ("GET", SALES),
    "sales/customers/new/": ("GET POST", SALES),
    "sales/customers/<int:record_id>/": ("GET POST", SALES),
    "sales/customers/<int:record_id>/erase/": ("GET POST", SALES),
    "sales/logins/": ("GET", SALES),
    "sales/logins/<int:user_id>/": ("GET POST", SALES),
    "sales/password/": ("GET POST", SALES),
    "sales/mail/retry/": ("POST", SALES),
    "sales/webhooks/retry/": ("POST", SALES),
    "sales/webhooks/resume/": ("POST", SALES),
    "sales/site/": ("GET POST", SALES),
    "sales/tokens/discount/": ("POST", SALES),
    "sales/new-quote/": ("GET POST", SALES),
    "sales/quotes/<str:number>/customer/": ("GET POST", SALES),
    "sales/quotes/<str:number>/webhooks/": ("POST", SALES),
    "sales/quotes/<str:number>/<int:revision>/withdraw/": ("GET POST", SALES),
    "sales/tokens/": ("GET POST", SALES),
    "sales/tokens/<int:token_id>/revoke/": ("POST", SALES),
    "sales/quotes/<str:number>/": ("GET POST", SALES),
    "sales/quotes/<str:number>/assign/": ("POST", SALES),
    "sales/quotes/<str:number>/notes/": ("POST", SALES),
    "sales/quotes/<str:number>/mail/": ("POST", SALES),
    "sales/quotes/<str:number>/erase/": ("GET POST", SALES),
    DOWNLOAD: ("GET", SALES),
    "sales/machines/": ("GET", SALES),
    "sales/machines/<int:number>/erase/": ("GET POST", SALES),
    "sales/prices/": ("GET POST", SALES),
    "sales/prices/items/": ("GET", SALES),
    "sales/prices/template.<slug:kind>": ("GET", SALES),
    "sales/prices/reading/<uuid:upload_id>/": ("GET POST", SALES),
    "sales/prices/<int:number>/": ("GET POST", SALES),
    "sales/prices/<int:number>/export.<slug:kind>": ("GET", SALES),
}


def routes(patterns=None, prefix=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(pattern.pattern)
        yield from (
            routes(pattern.url_patterns, route) if isinstance(pattern, URLResolver) else [route]
        )


def path_of(route, values):
    parameter = r"\(\?P<(\w+)>[^)]*\)|<(?:\w+:)?(\w+)>"
    filled = re.sub(parameter, lambda match: str(values.get(match[1] or match[2], 1)), route)
    return "/" + re.sub(r"[\^$\\]", "", filled)


@pytest.fixture
def clients(db):
    tokens = [create_token(name, "customer") for name in ("customer", "other")]
    tokens += [create_token("erp", "sales"), create_token("erp", "sales")]
    revoke_token(find_token(tokens[-1]).pk)
    sessions = [Client(), Client()]
    for client, name in zip(sessions, ("customer", "other"), strict=True):
        client.force_login(User.objects.get(username=name))
    bearers = [Client(headers={"Authorization": f"Bearer {token}"}) for token in tokens]
    return dict(zip(WHO, [Client(), *bearers, *sessions, sales_client("anna")], strict=True))


@pytest.fixture
def quote(clients):
    load_prices()
    return new_quote(owner_id=User.objects.get(username="customer").pk)


def outcome(client, method, path):
    """Being told that a request is incomplete still counts as getting in."""
    with transaction.atomic():
        response = client.generic(method, path)
        transaction.set_rollback(True)
    if "/login/" in response.get("Location", ""):
        return LOGIN
    return (
        IN if response.status_code in (200, 204, 302, 303, 400, 415, 422) else response.status_code
    )


def test_every_route_has_a_row():
    assert {route for route in routes() if not route.startswith("admin/")} == set(TABLE)


@pytest.mark.parametrize("route", TABLE)
def test_access(route, clients, quote):
    number = quote.number if route.startswith("sales/quotes/") or route == DOWNLOAD else 1
    values = {
        "number": PriceList.objects.get().pk if "prices" in route else number,
        "secret": quote.link_secret,
        "id": quote.latest().pk,
        "token_id": ApiToken.objects.first().pk,
        "record_id": CustomerRecord.objects.create(number="1", name="Example Works").pk,
        "user_id": clients["sales session"].user.pk,
        "model": "NSW43-3",
        "upload_id": quote.latest().pk,
        "key": "<str:key>" in route and saved(Client(), a_gantry()).key,
        "kind": "csv",
        "username": "customer",
        "digits": "0b5cad",
        "digest": "digest" in route and change_site({}, "anna", logo=picture()).logo,
    }
    path, (methods, expected) = path_of(route, values), TABLE[route]
    assert resolve(path).route == route.replace("/^", "/", 1)
    for method in methods.split():
        found = {who: outcome(client, method, path) for who, client in clients.items()}
        assert found == dict(zip(WHO, expected, strict=True)), method


def test_the_admin_lets_none_of_them_in(clients):
    values = {"app_label": "auth"}
    paths = {path_of(route, values) for route in routes() if route.startswith("admin/")}
    for path in paths - {"/admin/login/", "/admin/logout/"}:
        found = tuple(outcome(client, "GET", path) for client in clients.values())
        assert found == ADMINS, path


def test_nothing_but_its_secret_opens_a_customers_link(clients, quote):
    for route in (route for route in TABLE if "secret" in route):
        for wrong in (quote.number, quote.latest().pk, quote.link_secret[:-1]):
            path = path_of(route, {"secret": wrong})
            assert {outcome(client, "GET", path) for client in clients.values()} == {404}


def test_a_customers_list_holds_only_their_quotes(clients, quote):
    listed = [clients[who].get("/api/v1/quotes/").json()["results"] for who in WHO[1:4]]
    assert [[row["number"] for row in rows] for rows in listed] == [
        [quote.number],
        [],
        [quote.number],
    ]
