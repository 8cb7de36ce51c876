"""Data that version 1 (commit b0c0efd) wrote opens whole.

`site-1.*` hold its demo and two more quotes. `answers-1.json` has what its API said of them, the
body of its request with the key `order-17`, and a basket from its session.
"""

import json
import lzma
from http.client import HTTPConnection
from pathlib import Path

import pytest

from benchmarks.server import HOST, installation
from tests.quotes.test_basket import items, sent_lines, submit

HERE = Path(__file__).parent
ANSWERS = json.loads((HERE / "answers-1.json").read_text("utf-8"))


def assert_holds(now, then):
    """Fields may have been added since."""
    if isinstance(then, dict):
        for name in then.keys() - {"status"}:  # Offers expire.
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


@pytest.mark.parametrize("source", ["database", "backup"])
def test_a_site_opens_whole(source):
    """The backup goes into a site that has been started, and so holds today's catalogue."""
    env = {"RAILWRIGHT_RATE_LIMITS": "off"} | ({"DATABASE_URL": ""} if source == "database" else {})
    with installation(env, empty=source == "database") as site:
        if source == "backup":
            assert "dropped first" in site.run("restore", HERE / "site-1.backup").stderr
        else:
            database = lzma.decompress((HERE / "site-1.sqlite3.xz").read_bytes())
            (site.data_dir / "railwright.sqlite3").write_bytes(database)
        with site.serve() as server:
            token = site.run("create_token", "erp", "--role", "sales").stdout.split()[-1]
            auth = {"Authorization": f"Bearer {token}"}
            quotes = json.loads(ask(server, "/api/v1/quotes/", **auth))["results"]
            assert_holds(quotes, ANSWERS["quotes"])
            for quote in quotes:
                is_answered = quote["status"] in ("accepted", "declined")
                assert quote["answered_at"] == (quote["updated_at"] if is_answered else None)
                assert (quote["tax"], quote["updated_at"] >= quote["created_at"]) == (None, True)
            italian = json.loads(
                ask(server, "/api/v1/quotes/", **auth, **{"Accept-Language": "it"})
            )
            assert_holds([quote["lines"] for quote in italian["results"]], ANSWERS["italian"])
            for quote in quotes:
                page = ask(server, "/quote/" + quote["url"].rpartition("/quote/")[2]).decode()
                assert all(line["code"] in page for line in quote["lines"])
            for line in quotes[1]["lines"]:
                assert line["code"].encode() in ask(server, line["calculation"]["path"])
            assert ask(server, f"/api/v1/quotes/{quotes[1]['id']}/quote.pdf", **auth)[:4] == b"%PDF"
            again = ask(
                server,
                "/api/v1/quotes/",
                ANSWERS["request"],
                **auth,
                **{"Idempotency-Key": "order-17"},
            )
            assert json.loads(again)["id"] == quotes[0]["id"]
            assert b"rating-doubtful" in ask(
                server,
                "/api/v1/life/",
                {"code": "NMRN09N", "loads": {"radial_n": 9}, "stroke_mm": 99},
            )


@pytest.mark.django_db
def test_a_basket_opens_whole_with_its_verdicts_rated_again(client):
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
