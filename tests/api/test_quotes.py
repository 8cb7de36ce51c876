from datetime import timedelta

import pytest
from django.utils import timezone

from configurator.api.quotes.output import QuoteLineShape, QuoteShape
from configurator.quotes.access import create_token, revoke_token
from configurator.quotes.models import ApiToken, Counter, Email, Quote, Revision
from tests.quotes.samples import ADA, BODY, CODE, reissue, set_prices


class Caller:
    def __init__(self, client, name, role="customer"):
        self.client = client
        self.headers = {"Authorization": f"Bearer {create_token(name, role)}"}

    def get(self, route="", **headers):
        return self.client.get(f"/api/v1/quotes/{route}", headers=self.headers | headers)

    def post(self, body=BODY, route="", key=""):
        headers = self.headers | ({"Idempotency-Key": key} if key else {})
        return self.client.post(
            f"/api/v1/quotes/{route}", body, "application/json", headers=headers
        )


@pytest.fixture
def ada(db, client):
    set_prices()
    return Caller(client, "ada")


def test_a_priced_request_is_an_offer(ada):
    response = ada.post()
    quote, today = response.json(), timezone.localdate()
    assert response.status_code == 201
    assert quote.items() >= {"revision": 1, "status": "offered", "total": "962.32"}.items()
    assert (quote["number"], quote["currency"]) == (f"Q{today.year}-00001", "EUR")
    assert quote["valid_until"] == str(today + timedelta(30))
    line = {"code": CODE, "quantity": 2, "preload": "K2", "unit_price": "481.16", "total": "962.32"}
    assert quote["lines"][0].items() >= line.items()
    assert response["Location"] == f"/api/v1/quotes/{quote['id']}/"
    assert ada.get(f"{quote['id']}/").json() == quote
    assert set(quote) == set(QuoteShape().fields)
    assert set(quote["lines"][0]) == set(QuoteLineShape().fields) - {
        "items",
        "parts",
        "missing_items",
    }
    pdf = ada.get(f"{quote['id']}/quote.pdf", Accept="application/pdf")
    assert pdf.content.startswith(b"%PDF")
    assert "no-store" in pdf["Cache-Control"]


def test_without_a_price_list_it_is_a_request(db, client):
    quote = Caller(client, "ada").post().json()
    assert (quote["status"], quote["total"], quote["valid_until"]) == ("requested", None, None)
    assert (quote["lines"][0]["unit_price"], quote["lines"][0]["total"]) == (None, None)


def test_a_key_makes_one_quote_for_each_user(ada, client, faults):
    first = ada.post(key="a").json()
    set_prices({"joint": "1"})
    again = ada.post(dict(reversed(BODY.items())), key="a")
    assert (again.status_code, again.json()) == (201, first)
    other = ada.post(BODY | {"lines": [{"code": CODE, "quantity": 3}]}, key="a")
    assert faults(other, 422) == {"Idempotency-Key": "idempotency-key-reused"}
    assert (Quote.objects.count(), Email.objects.count()) == (1, 1)
    assert Caller(client, "bob").post(key="a").json()["id"] != first["id"]
    assert faults(ada.post(key="k" * 256)) == {"Idempotency-Key": "out-of-range"}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"lines": [{"code": CODE}, {"code": "TLC-01000/1/NSW28-3-2Z"}]}, "lines[1].length_mm"),
        ({"lines": [{"code": CODE, "preload": "K9"}]}, "lines[0].preload"),
        ({"lines": [{"code": CODE, "quantity": 0}]}, "lines[0].quantity"),
        ({"lines": [{"code": CODE, "quantity": 1.5}]}, "lines[0].quantity"),
        ({"lines": [{"code": CODE, "quantity": None}]}, "lines[0].quantity"),
        ({"lines": [{"code": CODE, "unit_price": "1"}]}, "lines[0].unit_price"),
        ({"lines": [{"code": CODE, "note": "a\0b"}]}, "lines[0].note"),
        ({"lines": [{"code": "a\0b"}]}, "lines[0].code"),
        ({"lines": [None]}, "lines[0]"),
        ({"lines": []}, "lines"),
        ({"lines": "x"}, "lines"),
        ({"lines": [{"code": CODE}] * 501}, "lines"),
        ({"customer": None}, "customer"),
        ({"customer": ADA | {"name": " "}}, "customer.name"),
        ({"customer": ADA | {"name": "a\0b"}}, "customer.name"),
        ({"customer": ADA | {"name": "a\r\nb"}}, "customer.name"),
        ({"customer": ADA | {"name": "\ud800"}}, "customer.name"),
        ({"customer": ADA | {"company": "x" * 201}}, "customer.company"),
        ({"customer": ADA | {"email": "a@example.com, b@example.com"}}, "customer.email"),
        ({"message": "a\x1bb"}, "message"),
    ],
)
def test_a_bad_request_names_its_field_and_stores_nothing(ada, faults, change, field):
    assert list(faults(ada.post(BODY | change, key="a"))) == [field]
    assert not Quote.objects.exists()
    assert not Counter.objects.exists()
    assert ada.post(key="a").status_code == 201


def test_five_hundred_lines_are_taken(ada):
    quote = ada.post(BODY | {"lines": [{"code": "ZK-WNS28"}] * 500}).json()
    assert (len(quote["lines"]), quote["total"]) == (500, "4875.00")


def test_every_route_needs_a_live_token(ada, admin_client, faults):
    at = ada.post().json()["id"]
    revoke_token(ApiToken.objects.get().pk)
    routes = [("GET", ""), ("POST", ""), ("GET", f"{at}/"), ("GET", f"{at}/quote.pdf")]
    for method, route in [*routes, ("POST", f"{at}/accept/"), ("POST", f"{at}/decline/")]:
        for header in ("", "Bearer", "Bearer é", "Basic eDp5", ada.headers["Authorization"]):
            headers = {"Authorization": header}
            response = admin_client.generic(method, f"/api/v1/quotes/{route}", headers=headers)
            faults(response, 401)
            assert response["WWW-Authenticate"].startswith("Bearer")


def test_customers_see_their_own_and_sales_see_all(ada, client, faults):
    bob, sam = Caller(client, "bob"), Caller(client, "sam", "sales")
    at, bobs = ada.post().json()["id"], bob.post().json()["id"]
    for route in (f"{at}/", f"{at}/quote.pdf"):
        faults(bob.get(route), 404)
        assert sam.get(route).status_code == 200
    for route in (f"{at}/accept/", f"{at}/decline/"):
        faults(bob.post({}, route), 404)
    assert [quote["id"] for quote in bob.get().json()["results"]] == [bobs]
    assert [quote["id"] for quote in sam.get().json()["results"]] == [bobs, at]
    assert [quote["id"] for quote in sam.get("?limit=1&offset=1").json()["results"]] == [at]


def test_only_the_latest_revision_is_listed_and_can_be_accepted(ada, faults):
    first = ada.post().json()["id"]
    second = str(reissue(Revision.objects.get()).pk)
    assert [quote["id"] for quote in ada.get().json()["results"]] == [second]
    old = ada.get(f"{first}/").json()
    assert (old["status"], old["latest_id"]) == ("superseded", second)
    assert faults(ada.post({}, f"{first}/accept/"), 409) == {"status": "quote-superseded"}
    for _ in range(2):
        assert ada.post({}, f"{second}/accept/").json()["status"] == "accepted"
    assert faults(ada.post({}, f"{second}/decline/"), 409) == {"status": "quote-accepted"}
    assert Email.objects.filter(subject__endswith="is accepted").count() == 1


def test_an_offer_is_open_through_its_last_day(ada, faults):
    at, today = ada.post().json()["id"], timezone.localdate()
    Revision.objects.update(valid_until=today - timedelta(1))
    assert ada.get(f"{at}/").json()["status"] == "expired"
    assert faults(ada.post({}, f"{at}/accept/"), 409) == {"status": "quote-expired"}
    Revision.objects.update(valid_until=today)
    assert ada.post({}, f"{at}/decline/").json()["status"] == "declined"
