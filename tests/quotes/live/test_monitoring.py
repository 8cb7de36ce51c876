"""The probe for stuck mail and webhooks, and the webhooks as the schema declares them."""

import re
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.utils import timezone
from jsonschema import Draft202012Validator

from configurator.quotes.delivery import outbox
from configurator.quotes.delivery.webhooks.sending import send_due
from configurator.quotes.expiry import note_expiries
from configurator.quotes.models import Email, Quote, Revision, Webhook
from configurator.quotes.models.mail import Trouble
from configurator.quotes.models.quotes import today


def ago(minutes):
    return timezone.now() - timedelta(minutes=minutes)


def stuck(client):
    reply = client.get("/deliveryz")
    names = [name for name in ("mail", "webhooks") if reply.json()[name]["stuck"]]
    assert (reply.status_code, reply.json()["status"]) == ((503, "stuck") if names else (200, "ok"))
    assert client.get("/readyz").status_code == client.get("/livez").status_code == 200
    return names


def test_a_quiet_site_is_not_stuck(client, db):
    reply, quiet = client.get("/deliveryz"), {"stuck": False, "waiting": 0, "oldest_s": None}
    assert reply.json() == {
        "status": "ok",
        "mail": {"state": "off", **quiet, "given_up": 0},
        "webhooks": {"state": "off", **quiet},
    }
    assert reply["Cache-Control"] == "no-store"


def test_a_webhook_that_keeps_failing_is_stuck_until_it_goes(client, receiver, ada, erp):
    receiver.answer = lambda event: 500
    ada.quote()
    send_due()
    Webhook.objects.update(created_at=ago(14))
    assert stuck(client) == []
    Webhook.objects.update(created_at=ago(16))
    assert stuck(client) == ["webhooks"]
    assert client.get("/deliveryz").json()["webhooks"] == {
        "state": "sending", "stuck": True, "waiting": 1, "oldest_s": pytest.approx(960, abs=30),
    }  # fmt: skip
    receiver.answer = lambda event: 200
    erp("POST", "webhooks/resume/")
    send_due()
    assert stuck(client) == []


def test_paused_webhooks_are_stuck_at_once_unless_they_are_turned_off(
    client, receiver, ada, settings
):
    receiver.answer = lambda event: 410
    ada.quote()
    send_due()
    assert stuck(client) == ["webhooks"]
    settings.WEBHOOK_URL = ""
    assert stuck(client) == []


def test_mail_that_no_sender_takes_is_stuck(client, ada):
    ada.quote()
    assert stuck(client) == []
    Email.objects.update(created_at=ago(16), due_at=ago(16))
    assert stuck(client) == ["mail"]
    outbox.send_due()
    assert stuck(client) == []


def test_held_mail_is_stuck_and_tells_nothing_of_itself(client, ada):
    ada.quote()
    failed = {"attempts": 5, "last_error": "550 ada@example.com", "created_at": ago(16)}
    Email.objects.update(trouble=Trouble.HELD, due_at=ago(-5), **failed)
    assert stuck(client) == ["mail"]
    mail = client.get("/deliveryz").json()["mail"]
    assert [value for value in mail.values() if isinstance(value, str)] == ["held"]
    Email.objects.update(trouble=Trouble.GIVEN_UP, due_at=None)
    assert stuck(client) == []
    assert client.get("/deliveryz").json()["mail"]["given_up"] == 1


def test_the_probe_without_a_database(client, db):
    def fail(*args):
        raise OperationalError("private detail")

    with connection.execute_wrapper(fail):
        reply = client.get("/deliveryz")
    assert reply.status_code == 503
    assert reply.json() == {"status": "unavailable", "reason": "database"}


def strict(part):
    """OpenAPI 3.0 as JSON Schema, in which a field that is not declared is a fault."""
    if isinstance(part, list):
        return [strict(each) for each in part]
    if not isinstance(part, dict):
        return part
    own = {name: strict(each) for name, each in part.items()}
    if "properties" in own:
        own["additionalProperties"] = False
    return {"anyOf": [own, {"type": "null"}]} if own.get("nullable") else own


def test_the_schema_declares_what_is_posted(client, receiver, erp, ada):
    sent, take = [], receiver.take
    receiver.take = lambda body, headers: sent.append(headers) or take(body, headers)
    for answer in ("accept", "decline"):
        ada("POST", f"quotes/{ada.quote()['id']}/{answer}/")
    erp("POST", f"quotes/{ada.quote(('BR25HA', 1))['id']}/withdraw/")
    erp("POST", f"quotes/{ada.quote()['id']}/revise/", {"terms": "Ex works"})
    yesterday = today() - timedelta(1)
    Revision.objects.update(valid_until=yesterday)
    Quote.objects.filter(expiry_due__isnull=False).update(
        valid_until=yesterday, expiry_due=yesterday
    )
    note_expiries()
    send_due()
    schema = client.get("/api/v1/schema/", {"format": "json"}).json()
    assert {event["type"] for event in receiver.taken} == set(schema["x-webhooks"])
    components = {"components": strict(schema["components"])}
    for event, headers in zip(receiver.taken, sent, strict=True):
        post = schema["x-webhooks"][event["type"]]["post"]
        body = post["requestBody"]["content"][headers["Content-Type"]]["schema"]
        Draft202012Validator(body | components).validate(event)
        declared = {each["name"]: each["schema"]["pattern"] for each in post["parameters"]}
        assert set(declared) >= {name for name in headers if name.startswith("webhook-")}
        assert all(re.search(pattern, headers[name]) for name, pattern in declared.items())
