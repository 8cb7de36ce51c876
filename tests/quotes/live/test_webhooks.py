"""Webhooks, against a receiver on loopback that verifies them with the standard's library."""

from datetime import timedelta

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone

from configurator import webhook_settings
from configurator.quotes.delivery.webhooks.sending import send_due
from configurator.quotes.erasing import erase
from configurator.quotes.expiry import note_expiries
from configurator.quotes.models import Quote, Revision, Webhook
from configurator.quotes.models.quotes import today
from tests.quotes.samples import ADA


def kinds(receiver):
    return [event["type"].removeprefix("quote.") for event in receiver.taken]


def wait_out_the_delay():
    Webhook.objects.exclude(due_at=None).update(due_at=timezone.now())


def test_each_change_of_status_is_posted(receiver, erp, ada):
    erp("PATCH", "site/", {"offers": "review"})
    route = f"quotes/{ada.quote()['id']}/"
    erp("POST", route + "revise/", {})
    yesterday = today() - timedelta(1)
    Revision.objects.update(valid_until=yesterday)
    Quote.objects.update(valid_until=yesterday, expiry_due=yesterday)
    for _ in range(2):
        note_expiries()
    route = f"quotes/{erp('POST', route + 'revise/', {})['id']}/"
    erp("POST", route + "withdraw/")
    route = f"quotes/{erp('POST', route + 'revise/', {})['id']}/"
    for _ in range(2):
        ada("POST", route + "accept/")
    assert (send_due(), send_due()) == (7, 0)
    assert kinds(receiver) == [
        "requested", "offered", "expired", "offered", "withdrawn", "offered", "accepted",
    ]  # fmt: skip
    assert receiver.taken[-1]["data"] == erp("GET", route)
    assert set(receiver.paths) == {"/hook?from=shop"}
    assert not Webhook.objects.exclude(body="")


@pytest.mark.parametrize("status", [307, 400, 500])
def test_a_failure_holds_back_only_its_own_quote(receiver, ada, anna, status):
    first, second = ada.quote(), ada.quote()
    ada("POST", f"quotes/{first['id']}/decline/")
    receiver.answer = lambda event: status if event["data"]["id"] == first["id"] else 200
    assert (send_due(), send_due()) == (1, 0)
    assert [event["data"]["id"] for event in receiver.taken] == [second["id"]]
    assert f"HTTP {status}" in anna.get("/sales/").text
    assert second["number"] not in anna.get("/sales/?webhooks=yes").text
    receiver.answer = lambda event: 200
    anna.post("/sales/webhooks/retry/")
    assert send_due() == 2
    assert kinds(receiver) == ["offered", "offered", "declined"]
    refused, again, next_one = (
        d.id for d in receiver.deliveries if d.event["data"]["id"] == first["id"]
    )
    assert refused == again != next_one
    assert "/elsewhere" not in receiver.paths
    assert "data-webhook-trouble" not in anna.get("/sales/").text


def test_sales_can_skip_one_that_is_never_taken(receiver, ada, anna):
    quote = ada.quote()
    ada("POST", f"quotes/{quote['id']}/accept/")
    receiver.answer = lambda event: 422 if event["type"] == "quote.offered" else 200
    send_due()
    skip = {"skip": Webhook.objects.earliest("pk").pk}
    assert (
        "Skipped" in anna.post(f"/sales/quotes/{quote['number']}/webhooks/", skip, follow=True).text
    )
    send_due()
    assert kinds(receiver) == ["accepted"]


def test_one_that_waits_loses_the_erased_data(receiver, ada):
    ada.quote(reference="Line 7", message="Call me")
    receiver.answer = lambda event: 503
    send_due()
    erase(Quote.objects.get(), "anna")
    receiver.answer = lambda event: 200
    wait_out_the_delay()
    send_due()
    assert receiver.taken[0]["data"]["total"] == "962.32"
    assert not [n for n in (*ADA.values(), "Line 7", "Call me") if n in str(receiver.taken)]


def test_without_an_address_nothing_is_queued(ada):
    ada.quote()
    assert not Webhook.objects.exists()


@pytest.mark.parametrize(
    ("url", "secret", "named"),
    [
        ("ftp://erp.example/", "whsec_c2VjcmV0", "URL"),
        ("https://me:hunter2@erp.example/", "whsec_c2VjcmV0", "URL"),
        ("https://erp.example:port/", "whsec_c2VjcmV0", "URL"),
        ("https://erp.example/", "", "SECRET"),
        ("https://erp.example/", "whsec_hunter2!", "SECRET"),
    ],
)
def test_a_bad_environment_is_named_but_not_repeated(monkeypatch, url, secret, named):
    monkeypatch.setenv("RAILWRIGHT_WEBHOOK_URL", url)
    monkeypatch.setenv("RAILWRIGHT_WEBHOOK_SECRET", secret)
    with pytest.raises(ImproperlyConfigured, match=f"WEBHOOK_{named}") as raised:
        webhook_settings.receiver()
    assert "hunter2" not in str(raised.value)
