"""Data that version 1 (commit b0c0efd) and version 2 (5b41b9d) wrote opens whole.

`site-N.*` hold that release's demo and more quotes. `answers-N.json` has what its API said of them,
the body of its request with the key `order-17`, and a basket from its session. Version 2 adds
`earlier` revisions, the `site`'s settings, an `account`, and the lines `ordered` from the basket.
"""

import json
import lzma
import re
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from benchmarks.server import HOST, installation
from tests.quotes.samples import Api, pdf_text
from tests.quotes.test_basket import items, sent_lines, submit
from tests.released.opening import has

HERE = Path(__file__).parent
ANSWERS = json.loads((HERE / "answers-1.json").read_text("utf-8"))
ANSWERS_2 = json.loads((HERE / "answers-2.json").read_text("utf-8"))


def assert_holds(now, then):
    """Fields may have been added since."""
    if isinstance(then, dict):
        if (then.get("status"), now.get("status")) == ("offered", "expired"):
            now = now | {"status": "offered"}
        for name in then:
            assert_holds(now[name], then[name])
    elif isinstance(then, list):
        for pair in zip(now, then, strict=True):
            assert_holds(*pair)
    else:
        assert now == then


def ask(server, path, body=None, **headers):
    client = HTTPConnection(HOST, server.port, timeout=60)
    headers["Content-Type"] = "application/json"
    client.request("POST" if body else "GET", path, body and json.dumps(body), headers)
    with client.getresponse() as response:
        assert response.status in (200, 201), (path, server.log())
        content = response.read()
    client.close()
    return content


@contextmanager
def serving(release, source):
    """The backup goes into a site that has been started, and so holds today's catalogue."""
    env = {"RAILWRIGHT_RATE_LIMITS": "off"} | ({"DATABASE_URL": ""} if source == "database" else {})
    with installation(env, empty=source == "database") as site:
        if source == "backup":
            assert "Restored" in site.run("restore", HERE / f"site-{release}.backup").stdout
        else:
            database = lzma.decompress((HERE / f"site-{release}.sqlite3.xz").read_bytes())
            (site.data_dir / "railwright.sqlite3").write_bytes(database)
        with site.serve() as server:
            token = site.run("create_token", "erp", "--role", "sales").stdout.split()[-1]
            yield server, {"Authorization": f"Bearer {token}"}


def whole_quotes(server, auth, answers):
    """Each is as it was, in the API and on its page, and a repeated request makes no new one."""
    quotes = json.loads(ask(server, "/api/v1/quotes/", **auth))["results"]
    assert_holds(quotes, answers["quotes"])
    italian = json.loads(ask(server, "/api/v1/quotes/", **auth, **{"Accept-Language": "it"}))
    assert_holds([quote["lines"] for quote in italian["results"]], answers["italian"])
    for quote in quotes:
        page = ask(server, "/quote/" + quote["url"].rpartition("/quote/")[2]).decode()
        assert all(line["code"] in page for line in quote["lines"])
        for line in quote["lines"]:
            if line["calculation"]:
                assert line["code"].encode() in ask(server, line["calculation"]["path"])
    key = {"Idempotency-Key": "order-17"}
    again = ask(server, "/api/v1/quotes/", answers["request"], **auth, **key)
    assert json.loads(again)["id"] == quotes[0]["id"]
    return quotes


def sales_page(server, path):
    password = server.run("create_sales_user", "anna").stdout.split()[-1]
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    login = f"{server.url}/sales/login/"
    with browser.open(login) as page:
        token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', page.read().decode())[1]
    form = {"username": "anna", "password": password, "csrfmiddlewaretoken": token}
    browser.open(login, urlencode(form).encode()).close()
    with browser.open(server.url + path) as page:
        return page.read().decode()


@pytest.mark.parametrize("source", ["database", "backup"])
def test_a_site_of_version_1_opens_whole(source):
    with serving(1, source) as (server, auth):
        quotes = whole_quotes(server, auth, ANSWERS)
        for quote in quotes:
            is_answered = quote["status"] in ("accepted", "declined")
            assert quote["answered_at"] == (quote["updated_at"] if is_answered else None)
            assert (quote["tax"], quote["updated_at"] >= quote["created_at"]) == (None, True)
        assert ask(server, f"/api/v1/quotes/{quotes[1]['id']}/quote.pdf", **auth)[:4] == b"%PDF"
        doubted = {"code": "NMRN09N", "loads": {"radial_n": 9}, "stroke_mm": 99}
        assert b"rating-doubtful" in ask(server, "/api/v1/life/", doubted)


@pytest.mark.parametrize("source", ["database", "backup"])
def test_a_site_of_version_2_opens_whole(source):
    with serving(2, source) as (server, auth):

        def answer(route, body=None):
            return json.loads(ask(server, f"/api/v1/{route}/", body, **auth))

        quotes = {quote["number"]: quote for quote in whole_quotes(server, auth, ANSWERS_2)}
        for revision in ANSWERS_2["earlier"]:
            assert_holds(answer(f"quotes/{revision['id']}"), revision)
        assert_holds(answer("site"), ANSWERS_2["site"])
        assert_holds(answer("accounts/ada"), ANSWERS_2["account"])
        carried = {"number": "", "name": "ada", "api_users": ["ada"]}
        carried["discount_percent"] = ANSWERS_2["account"]["discount_percent"]
        assert_holds(answer("customers")["results"], [carried])
        token = server.run("create_token", "ada").stdout.split()[-1]
        hers = ask(server, "/api/v1/quotes/", ANSWERS_2["request"], Authorization=f"Bearer {token}")
        assert json.loads(hers)["lines"][0]["discount_percent"] == carried["discount_percent"]
        pdf = ask(server, f"/api/v1/quotes/{quotes['Q2026-00007']['id']}/quote.pdf", **auth)
        printed = ("Example Guides", "X axis", "Freight", "5,074.18", "Delivered, 60 days net.")
        assert [words for words in printed if not has(pdf_text(pdf), words)] == []
        page = sales_page(server, "/sales/quotes/Q2026-00008/")
        drafted = ("Draft terms, not yet issued.", "123.45", "Ask about the overloaded roller.")
        assert [words for words in drafted if words not in page] == []
        new = answer("quotes", ANSWERS_2["request"])
        assert (new["total"], new["number"] in quotes) == ("962.32", False)
        assert b"is 14 mm above" in ask(server, "/api/v1/drawing.svg?code=BR45HA")


@pytest.mark.django_db
def test_a_basket_of_version_1_opens_whole_with_its_verdicts_rated_again(client):
    session = client.session
    session["basket"] = ANSWERS["basket"]
    session.save()
    assert client.get("/basket/").text.count("Open the report") == 3
    stored = ANSWERS["basket"]["items"]
    assert [(i.code, i.quantity, i.pieces) for i in items(client)] == [
        (i["code"], i["quantity"], i["pieces"]) for i in stored
    ]
    assert not any(i.calculation.is_outdated for i in items(client) if i.calculation)
    submit(client, remove=stored[-1]["id"])
    lines = sent_lines(client)
    assert [line.arrangement for line in lines] == ["DS", "DD", "DA"]
    assert [line.calculation.life_km for line in lines] == [
        i["calculation"]["life_km"] for i in stored[:3]
    ]
    assert "Strong side, from −x to +x" in [str(label) for label, _ in lines[0].details]


@pytest.mark.django_db
def test_a_basket_of_version_2_orders_the_same_kits(client):
    session = client.session
    session["basket"] = ANSWERS_2["basket"]
    session.save()
    page = client.get("/basket/").text
    assert page.count("Open the report") == 6
    assert "NSW28-4A-2Z" in page  # Suggested for the last row, which is mistyped.
    stored = ANSWERS_2["basket"]["items"]
    assert [(i.code, i.quantity, i.name) for i in items(client)] == [
        (i["code"], i["quantity"], i["name"]) for i in stored
    ]
    submit(client, remove=stored[-1]["id"])
    submit(client, do="send")  # The contact details are in the basket.
    (quote,) = Api("erp", "sales")("GET", "quotes/")["results"]
    from_the_site = {"unit_price", "discount_percent", "total", "items", "delivery_time"}
    ordered = [{n: line[n] for n in line.keys() - from_the_site} for line in ANSWERS_2["ordered"]]
    assert_holds(quote["lines"], ordered)
