"""Clients are charged for processor time. At 1 %, they have 0.2 s a minute; 20 s of it is left."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from types import SimpleNamespace

import pytest
from django.test import Client

from configurator.quotes.access import create_token
from configurator.security import exemptions, sharing
from configurator.security.limits import WORK_US
from configurator.security.meter import Meter
from configurator.serving import work
from configurator.serving.turns import CROWDED

PAGE = "/configure/"


@pytest.mark.parametrize(
    ("method", "path"),
    [
        ("get", "/size/"),
        ("get", "/report.zip"),
        ("post", "/api/v1/machines/size/"),
        ("post", "/api/v1/cycles/read/"),
        ("post", "/basket/"),  # Stopped by the CSRF check.
        ("get", "/nowhere/"),
        ("get", "/sales/login/"),
        ("get", "/api/v1/quotes/"),
    ],
)
def test_every_route_is_charged_for(db, meter, clock, method, path):
    ask, clock.work_s = getattr(Client(enforce_csrf_checks=True), method), 0.11
    assert 429 not in {ask(path).status_code for _ in range(2)}
    refusal = ask(path)
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "20")
    assert "share of the server" in refusal.text
    assert "in 20 s" in refusal.text
    if path.startswith("/api/"):
        assert refusal.json()["errors"][0]["rule"] == "rate-limited"


def test_a_debt_is_carried_on_and_asking_again_adds_nothing(client, meter, clock):
    clock.work_s = 0.5
    client.get(PAGE)
    assert {client.get(PAGE)["Retry-After"] for _ in range(5)} == {"80"}
    assert client.get(PAGE, REMOTE_ADDR="192.0.2.1").status_code == 200
    assert client.get("/livez").status_code == 200
    assert client.get("/static/js/railwright.js").status_code == 200
    clock.now_s += 79
    assert client.get(PAGE).status_code == 429
    clock.now_s += 1
    assert client.get(PAGE).status_code == 200


def test_quick_requests_are_only_counted(client, meter, clock):
    clock.work_s = 0.004
    assert {client.get("/api/v1/sliders/NSW28-3/").status_code for _ in range(100)} == {200}


def test_an_office_that_types_all_day_is_never_refused(meter, settings):
    """Thirty people, an entry each every 3 s, and one in twenty without a recommendation."""
    settings.RATE_LIMIT_PERCENT = 100
    for entry in range(6000):
        assert not meter.wait_s(WORK_US, "office", entry // 10)
        meter.charge(WORK_US, "office", entry // 10, 15_000 if entry % 20 else 300_000)


def test_tokens_and_sites_without_limits_are_not_charged(db, meter, clock, settings, monkeypatch):
    monkeypatch.setattr(exemptions, "METER", meter)
    clock.work_s, token = 9, f"Bearer {create_token('ada', 'customer')}"
    sharing.share(meter)
    assert {Client().get(PAGE, HTTP_AUTHORIZATION=token).status_code for _ in range(3)} == {200}
    environ = {"REQUEST_METHOD": "GET", "wsgi.input": sys.stdin, "REMOTE_ADDR": "192.0.2.1"}
    assert exemptions.limited_client(environ | {"HTTP_AUTHORIZATION": token}) is None
    assert exemptions.limited_client(environ | {"HTTP_AUTHORIZATION": "Bearer rw_1"})
    settings.RATE_LIMITS = False
    assert exemptions.limited_client(environ) is None
    assert {Client().get(PAGE).status_code for _ in range(3)} == {200}
    assert not meter.unshared()


def test_processes_add_up_their_time(db, meter):
    other = Meter()
    for each in (meter, other):
        each.charge(WORK_US, "office", 0, 120_000)
        assert each.wait_s(WORK_US, "office", 0) == 0
        sharing.share(each)
    assert other.wait_s(WORK_US, "office", 0) == 60


def test_no_debt_builds_up_while_the_database_is_down(meter):
    meter.is_cut_off = True
    meter.charge(WORK_US, "office", 0, 10**9)
    assert meter.wait_s(WORK_US, "office", 0) == 0
    meter.is_cut_off = False
    assert meter.wait_s(WORK_US, "office", 0) == 60


def test_a_client_with_too_many_waiting_is_refused(client, meter):
    refusal = client.get(PAGE, **{CROWDED: True})
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "5")


def test_work_that_is_done_elsewhere_counts(monkeypatch):
    ticks = count(step=7)
    still = SimpleNamespace(thread_time=lambda: 0, monotonic=lambda: next(ticks))
    monkeypatch.setattr(work, "time", still)
    before_s = work.worked_s()
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(work.counted_here(abs), -1).result() == 1
    assert work.worked_s() - before_s == pytest.approx(7)
    with work.counting_subprocess():
        subprocess.run([sys.executable, "-c", "sum(range(5_000_000))"], check=True)
    assert work.worked_s() - before_s > 7.001
