from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from threading import Event

import pytest
from django.db import OperationalError
from django.test import Client
from django.utils import timezone

from configurator.quotes.access import create_token
from configurator.quotes.models import ApiToken
from configurator.quotes.sales.logins import create_login
from configurator.security import meter as meter_module
from configurator.security import sharing
from configurator.security.limits import CALCULATIONS, FILES
from configurator.security.meter import Meter
from configurator.security.models import Usage

FILE = "/api/v1/parts.csv?code=NSW28-4B-2Z"


def use_up_files(client, **options):
    assert {client.get(FILE, **options).status_code for _ in range(10)} == {200}


def bearer(token):
    return {"Authorization": f"Bearer {token}"}


@pytest.mark.parametrize(
    ("path", "form", "most"),
    [
        ("/api/v1/life/", {}, 100),
        ("/api/v1/life/report.pdf", {}, 10),
        ("/api/v1/drawing.dxf", None, 10),
        ("/api/v1/boms/check/", {}, 5),
        ("/configure/", None, 100),
        ("/report.pdf", None, 10),
        ("/basket/basket.csv", None, 10),
        ("/basket/", {"pasted": "NSW28-4B-2Z 1"}, 5),
        ("/basket/", {"file": BytesIO(b"x")}, 5),
        ("/basket/", {"do": "send"}, 2),
        ("/quote/wrong/", None, 3),
        ("/quote/any/1/", {"answer": "ask-for-change"}, 2),
        ("/m/wrong/", None, 3),
        ("/machine/save/", {"project": ""}, 3),
        ("/machine/open/", {}, 5),
        ("/machine.json", None, 10),
        ("/sales/login/", {}, 2),
        ("/admin/login/", {}, 2),
    ],
)
def test_each_limit_refuses_after_its_allowance(client, db, meter, path, form, most):
    ask = client.get if form is None else client.post
    assert 429 not in {ask(path, form).status_code for _ in range(most)}
    refusal = ask(path, form)
    assert refusal.status_code == 429
    is_hourly = {"do", "answer", "project"}.intersection(form or ())
    assert refusal["Retry-After"] == ("3500" if is_hourly else "200")
    if path.startswith("/api/"):
        assert refusal["Content-Type"] == "application/problem+json"
        assert refusal.json()["errors"][0]["rule"] == "rate-limited"
    else:
        assert "<h1>Too many requests</h1>" in refusal.text
    assert client.get("/livez").status_code == 200


def test_a_refusal_spares_other_clients_and_limits_and_ends_as_promised(client, meter, clock):
    use_up_files(client)
    assert client.get(FILE, REMOTE_ADDR="192.0.2.1").status_code == 200
    assert client.get("/configure/").status_code == 200
    clock.now_s += int(client.get(FILE)["Retry-After"]) - 1
    assert client.get(FILE).status_code == 429
    clock.now_s += 1
    assert client.get(FILE).status_code == 200


def test_an_integrators_suite_passes_at_the_standard_limits(meter, settings):
    settings.RATE_LIMIT_PERCENT = 100
    assert not any(meter.take(CALCULATIONS, "suite", second // 50) for second in range(6000))


def test_limits_can_be_turned_off(client, meter, settings):
    settings.RATE_LIMITS = False
    use_up_files(client)
    use_up_files(client)


def test_a_token_is_exempt_until_it_is_revoked(client, db, meter, clock, django_assert_num_queries):
    headers = bearer(create_token("ada", "customer"))
    sharing.share(meter)
    with django_assert_num_queries(0):
        use_up_files(client, headers=headers)
        use_up_files(client, headers=headers)
    ApiToken.objects.update(revoked_at=timezone.now())
    sharing.exchange(meter, clock.now_s, with_pruning=False)
    use_up_files(client)
    assert client.get(FILE, headers=headers).status_code == 429


def test_wrong_tokens_are_limited_and_a_right_one_still_works(client, db, meter):
    answers = [client.get("/api/v1/quotes/", headers=bearer(f"rw_{n}")) for n in range(4)]
    assert [answer.status_code for answer in answers] == [401, 401, 401, 429]
    right = bearer(create_token("ada", "customer"))
    assert client.get("/api/v1/quotes/", headers=right).status_code == 200


def test_a_sales_login_is_exempt_until_it_logs_out(client, db, meter, django_assert_num_queries):
    client.post("/sales/login/", {"username": "sam", "password": create_login("sam")})
    stranger = Client()
    stranger.cookies["sales_pass"] = client.cookies["sales_pass"].value
    with django_assert_num_queries(0):
        use_up_files(stranger)
        assert stranger.get(FILE).status_code == 429
        use_up_files(client)
    client.post("/sales/logout/")
    assert client.get(FILE).status_code == 429


def test_a_login_outside_sales_is_not_exempt(client, django_user_model, meter):
    client.force_login(django_user_model.objects.create_user("eve"))
    client.get("/sales/login/")
    use_up_files(client)
    assert client.get(FILE).status_code == 429


def test_processes_add_up_their_counts(db, meter):
    other = Meter()
    for each, count in ((meter, 6), (other, 3)):
        assert not any(each.take(FILES, "office", 0) for _ in range(count))
        sharing.share(each)
        sharing.share(each)
    assert Usage.objects.get().used == 9
    assert [other.take(FILES, "office", 0) for _ in range(2)] == [0, 300]


def test_nobody_is_refused_while_the_database_is_down(client, db, meter, clock, monkeypatch):
    def fail(counts):
        raise OperationalError

    use_up_files(client)
    with monkeypatch.context() as outage:
        outage.setattr(sharing, "_add", fail)
        sharing.exchange(meter, clock.now_s, with_pruning=False)
        use_up_files(client)
    sharing.exchange(meter, clock.now_s, with_pruning=False)
    assert client.get(FILE).status_code == 429
    assert Usage.objects.get().used == 10


def test_no_address_is_stored_and_ended_periods_go(client, db, meter, clock):
    client.get(FILE, REMOTE_ADDR="192.0.2.1")
    sharing.exchange(meter, clock.now_s + 199, with_pruning=True)
    assert Usage.objects.get().client.startswith("fd")
    sharing.exchange(meter, clock.now_s + 200, with_pruning=True)
    assert not Usage.objects.exists()
    assert meter.is_idle


def test_a_flood_of_addresses_takes_bounded_memory(db, meter, monkeypatch):
    monkeypatch.setattr(meter_module, "MOST_TALLIES", 450)
    for number in range(1000):
        meter.take(FILES, str(number), 0)
    sharing.share(meter)
    assert Usage.objects.count() == 450


def test_calculation_does_not_wait_for_a_slow_database(client, meter, monkeypatch):
    asked, answered = Event(), Event()

    def hang(counts):
        asked.set()
        assert answered.wait(30)
        return counts

    monkeypatch.setattr(sharing, "valid_tokens", ApiToken.objects.none)
    monkeypatch.setattr(sharing, "_add", hang)
    client.get("/configure/")
    with ThreadPoolExecutor(1) as thread:
        sharer = thread.submit(sharing.share, meter)
        assert asked.wait(30)
        assert client.get("/configure/").status_code == 200
        answered.set()
        sharer.result()
    assert list(meter.unshared().values()) == [1]
