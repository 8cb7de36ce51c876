"""Receivers that are gone, busy, slow or talkative, all on loopback."""

import socket
import ssl
import threading
import time
from base64 import b64encode
from datetime import timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from django.utils import timezone

from benchmarks.server import HOST, free_port
from configurator import webhook_settings
from configurator.quotes.delivery.webhooks import sending
from configurator.quotes.delivery.webhooks.sending import send_due
from configurator.quotes.models import Webhook
from drills.client import wait_until
from drills.nginx import certify


def retry():
    Webhook.objects.exclude(due_at=None).update(due_at=timezone.now())
    return send_due()


def seconds_to_wait():
    return (Webhook.objects.get().due_at - timezone.now()).total_seconds()


@pytest.mark.parametrize("by", ["work list", "quote", "api"])
def test_410_pauses_all_webhooks_until_sales_resume(receiver, erp, ada, anna, by):
    first = ada.quote()
    receiver.answer = lambda event: 410
    send_due()
    receiver.answer = lambda event: 200
    ada("POST", f"quotes/{first['id']}/accept/")
    second = ada.quote()
    tried = anna.post("/sales/webhooks/retry/", follow=True).text
    assert ("Webhooks are paused" in tried, "being tried again" in tried) == (True, False)
    assert (retry(), len(receiver.deliveries)) == (0, 1)
    for quote in (first, second):
        page = anna.get(f"/sales/quotes/{quote['number']}/").text
        assert ("Resume the webhooks" in page, "Will be tried again" in page) == (True, False)
        assert quote["number"] in anna.get("/sales/?webhooks=yes").text
    state = erp("GET", "webhooks/")
    assert (state["state"], state["waiting"], state["last_error"]) == ("paused", 3, "HTTP 410")

    if by == "work list":
        anna.post("/sales/webhooks/resume/")
    elif by == "quote":
        anna.post(f"/sales/quotes/{second['number']}/webhooks/", {"resume": ""})
    else:
        assert erp("POST", "webhooks/resume/")["state"] == "sending"
    assert send_due() == 3
    told = [event["type"] for event in receiver.taken if event["data"]["id"] == first["id"]]
    assert told == ["quote.offered", "quote.accepted"]
    assert "data-webhook-trouble" not in anna.get("/sales/").text
    assert erp("GET", "webhooks/") == {
        "state": "sending", "paused_at": None, "held_until": None, "waiting": 0, "last_error": "",
    }  # fmt: skip


def test_a_pause_outlasts_the_webhook_that_caused_it(receiver, ada, anna):
    number = ada.quote()["number"]
    receiver.answer = lambda event: 410
    send_due()
    anna.post(f"/sales/quotes/{number}/webhooks/", {"skip": Webhook.objects.get().pk})
    assert "Webhooks are paused" in anna.get("/sales/").text


def test_without_an_address_there_is_nothing_to_resume(erp):
    assert erp("GET", "webhooks/")["state"] == "off"
    assert erp.refused("POST", "webhooks/resume/", status=409) == {"": "webhooks-off"}


@pytest.mark.parametrize(
    ("header", "seconds"),
    [
        ("600", 600),
        (lambda now: format_datetime(now + timedelta(hours=2), usegmt=True), 7200),
        (lambda now: time.asctime((now + timedelta(hours=2)).utctimetuple()), 7200),
        ("9" * 5000, 86_400),
        ("Fri, 31 Dec 9999 23:59:59 GMT", 86_400),
        *((unusable, 5) for unusable in ("0", "-9", "soon", "²", "Sun, 06 Nov 1994 08:49:37 GMT")),
    ],
    ids=lambda value: "date" if callable(value) else str(value)[:12],
)
def test_retry_after_is_honoured_for_up_to_a_day(receiver, ada, header, seconds):
    ada.quote()
    receiver.answer = lambda event: 503
    receiver.headers = {"Retry-After": header(timezone.now()) if callable(header) else header}
    assert send_due() == 0
    assert seconds_to_wait() == pytest.approx(seconds, abs=3)


@pytest.mark.parametrize(("status", "others_go"), [(429, 0), (503, 0), (409, 1)])
def test_a_busy_receiver_is_left_alone(receiver, erp, ada, anna, status, others_go):
    ada.quote()
    receiver.answer, receiver.headers = lambda event: status, {"Retry-After": "600"}
    send_due()
    receiver.answer = lambda event: 200
    ada.quote()
    assert erp("GET", "webhooks/")["state"] == ("sending" if others_go else "held")
    assert ("asked to wait until" in anna.get("/sales/").text) == (not others_go)
    assert send_due() == others_go
    anna.post("/sales/webhooks/retry/")
    assert send_due() == 2 - others_go


def test_webhooks_go_on_by_themselves_after_the_wait(receiver, ada):
    ada.quote()
    receiver.answer, receiver.headers = lambda event: 429, {"Retry-After": "1"}
    send_due()
    receiver.answer = lambda event: 200
    ada.quote()
    wait_until(send_due, "the second quote's webhook", 4)
    assert len(receiver.taken) == 1


@pytest.mark.parametrize("interim", [b"100 Continue", b"102 Processing", b"103 Early Hints"])
def test_an_interim_answer_is_read_past(receiver, ada, interim):
    ada.quote()
    receiver.preamble = lambda: [b"HTTP/1.1 %s\r\n\r\n" % interim] * 2
    assert send_due() == 1


def test_the_body_of_an_answer_is_not_waited_for(receiver, ada):
    ada.quote()
    receiver.answer, receiver.headers = lambda event: 200, {"Content-Length": "1000000000"}
    assert send_due() == 1


def slowly(pieces):
    for piece in pieces:
        yield piece
        time.sleep(0.1)


@pytest.mark.parametrize("slow", ["headers", "interim answers", "name"])
def test_the_deadline_covers_the_whole_exchange(receiver, ada, monkeypatch, settings, slow):
    ada.quote()
    monkeypatch.setattr(sending, "TIMEOUT_S", 0.5)
    if slow == "name":
        settings.WEBHOOK_URL = receiver.url.replace(HOST, "localhost")
        monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: time.sleep(4) or [])
    elif slow == "headers":
        receiver.preamble = lambda: slowly([b"HTTP/1.1 200 OK\r\nX-Slow: ", *[b"x"] * 40])
    else:
        receiver.preamble = lambda: slowly([b"HTTP/1.1 100 Continue\r\n\r\n"] * 40)
    started = time.monotonic()
    assert send_due() == 0
    assert time.monotonic() - started < 3
    assert Webhook.objects.get().last_error == "No answer within 0.5 s"


@pytest.mark.parametrize(("hanging", "attempts"), [(15, 0), (20, 1)])
def test_hanging_quotes_delay_no_other(receiver, ada, hanging, attempts):
    stuck = {ada.quote()["id"] for _ in range(hanging)}
    Webhook.objects.update(attempts=attempts)
    ada.quote()
    other_came, waits = threading.Event(), []

    def answer(event):
        if event["data"]["id"] in stuck:
            waits.append(other_came.wait(0 if False in waits else 5))
        else:
            other_came.set()
        return 200

    receiver.answer = answer
    assert (send_due(), waits) == (hanging + 1, [True] * hanging)


def test_a_failure_says_why_but_not_where(receiver, ada, settings, caplog):
    settings.WEBHOOK_URL = f"http://{HOST}:{free_port()}/hook?key=hunter2"
    ada.quote()
    assert (send_due(), Webhook.objects.get().last_error) == (0, "Connection refused")
    assert "hunter2" not in caplog.text


def test_no_proxy_is_used(receiver, ada, monkeypatch):
    monkeypatch.setenv("http_proxy", f"http://{HOST}:{free_port()}")
    monkeypatch.setenv("no_proxy", "")
    ada.quote()
    assert send_due() == 1


def test_webhooks_wait_for_a_trusted_certificate(receiver, ada, settings, tmp_path, monkeypatch):
    class Taking(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_response_only(204)
            self.end_headers()

    certify(tmp_path)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "fullchain.pem", tmp_path / "privkey.pem")
    with HTTPServer((HOST, 0), Taking) as server:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        settings.WEBHOOK_URL = f"https://{HOST}:{server.server_port}/"
        ada.quote()
        assert send_due() == 0
        assert "certificate verify failed" in Webhook.objects.get().last_error
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "fullchain.pem"))
        assert retry() == 1
        server.shutdown()


def key_of(length):
    return f"whsec_{b64encode(b'k' * length).decode()}"


@pytest.mark.parametrize("length", [24, 64])
def test_a_key_may_have_24_to_64_bytes(receiver, ada, settings, length):
    settings.WEBHOOK_SECRET = receiver.secret = key_of(length)
    ada.quote()
    assert send_due() == 1


@pytest.mark.parametrize("key", ["whsec_KEY", key_of(23), key_of(65)], ids=["KEY", "23", "65"])
def test_any_other_key_signs_nothing_but_the_site_starts_and_is_told(
    receiver, erp, ada, anna, settings, monkeypatch, caplog, key
):
    for name, value in (receiver.env | {"RAILWRIGHT_WEBHOOK_SECRET": key}).items():
        monkeypatch.setenv(name, value)
    settings.WEBHOOK_URL, settings.WEBHOOK_SECRET = webhook_settings.receiver()
    monkeypatch.setattr(sending, "repeat", lambda *_: None)
    sending.start_sending()
    for told in (caplog.text, anna.get("/sales/").text):
        assert ("RAILWRIGHT_WEBHOOK_SECRET" in told, "24 to 64 bytes" in told) == (True, True)
        assert key not in told
    ada.quote()
    assert (send_due(), receiver.paths, erp("GET", "webhooks/")["state"]) == (0, [], "key-refused")
    assert erp.refused("POST", "webhooks/resume/", status=409) == {"": "webhook-key-refused"}
    settings.WEBHOOK_SECRET = receiver.secret
    assert send_due() == 1
