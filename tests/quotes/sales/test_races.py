"""Parallel requests to two real server processes, on the database that the tests run on."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from threading import Barrier
from urllib.parse import urlencode

import pytest

from benchmarks.server import HOST, installation
from tests.quotes.samples import ADA

ROUNDS = 8
CSRF = "a" * 32
SEED = f"""
import json
from tests.quotes.sales.desk import load_prices, new_quote, open_quote, sales_client
load_prices()
anna, ben = sales_client("anna"), sales_client("ben")
quotes = [new_quote() for _ in range({7 * ROUNDS})]
anna.defaults["SERVER_NAME"] = "localhost"
print(json.dumps({{
    "sessions": [client.session.session_key for client in (anna, ben)],
    "quotes": [[q.number, q.link_secret, open_quote(anna, q).fields] for q in quotes],
}}))
"""
STATE = """
import json
from configurator.quotes.models import Quote
print(json.dumps({q.number: {
    "draft": q.draft and q.draft["lines"][0]["unit_price"],
    "notes": q.events.exclude(note="").count(),
    "copies": Quote.objects.filter(reference=q.number).count(),
    "order_number": q.latest().order_number,
    "revisions": [[r.status, r.stored_total] for r in q.revisions.order_by("revision")],
} for q in Quote.objects.all()}))
"""


class Office:
    def __init__(self, *servers):
        self.servers = servers
        seeded = self.shell(SEED)
        self.sessions, self.quotes = seeded["sessions"], iter(seeded["quotes"])

    def shell(self, code):
        return json.loads(self.servers[0].run("shell", "-c", code).stdout.splitlines()[-1])

    def race(self, requests_for, same_person=False):
        """Each quote's two statuses, and the state that they left it in."""
        statuses, sessions = {}, self.sessions[:1] * 2 if same_person else self.sessions
        with ThreadPoolExecutor(2) as pool:
            for _ in range(ROUNDS):
                number, secret, fields = next(self.quotes)
                requests = requests_for(f"/sales/quotes/{number}/", f"/quote/{secret}/1/", fields)
                barriers = [Barrier(2)] * 2
                statuses[number] = list(pool.map(post, self.servers, sessions, requests, barriers))
        state = self.shell(STATE)
        return [(pair, state[number]) for number, pair in statuses.items()]


def post(server, session, request, barrier):
    path, fields = request
    headers = {
        "Content-Type": "application/x-www-form-urlencoded",
        "Cookie": f"sessionid={session}; csrftoken={CSRF}",
    }
    with closing(HTTPConnection(HOST, server.port, timeout=60)) as client:
        client.connect()
        barrier.wait(60)
        client.request("POST", path, urlencode(fields | {"csrfmiddlewaretoken": CSRF}), headers)
        return client.getresponse().status


@pytest.fixture(scope="module")
def office():
    with (
        installation({"RAILWRIGHT_RATE_LIMITS": "off"}) as shared,
        shared.serve("--workers", "1") as first,
        shared.serve("--workers", "1") as second,
    ):
        yield Office(first, second)


def test_of_two_people_saving_at_once_one_is_told(office):
    prices = ["400.00", "410.00"]
    for statuses, state in office.race(
        lambda page, _, fields: [(page, fields | {"price1": price}) for price in prices]
    ):
        assert sorted(statuses) == [302, 409]
        assert state["draft"] == prices[statuses.index(302)]


def test_accepting_races_issuing_and_only_one_wins(office):
    for statuses, state in office.race(
        lambda page, link, fields: [
            (page, fields | {"price1": "500", "action": "issue"}),
            (link, {"answer": "accept"}),
        ]
    ):
        assert (statuses, state["revisions"]) in (
            ([302, 409], [["superseded", "962.32"], ["offered", "1000.00"]]),
            ([409, 302], [["accepted", "962.32"]]),
        )


def test_the_same_offer_issued_twice_at_once_is_one_revision(office):
    for statuses, state in office.race(
        lambda page, _, fields: [(page, fields | {"price1": "500", "action": "issue"})] * 2
    ):
        assert (statuses, len(state["revisions"])) == ([302, 302], 2)


def test_the_same_note_posted_twice_at_once_is_one_note(office):
    for statuses, state in office.race(
        lambda page, _, fields: [(page + "notes/", {"once": fields["once"], "note": "Rang"})] * 2,
        same_person=True,
    ):
        assert (statuses, state["notes"]) == ([302, 302], 1)


def test_the_same_copy_posted_twice_at_once_is_one_quote(office):
    def copying(page, _, fields):
        number = page.split("/")[-2]
        form = ADA | {"language": "en", "once": fields["once"], "reference": number}
        return [(f"/sales/new-quote/?copy={number}", form)] * 2

    for statuses, state in office.race(copying, same_person=True):
        assert (statuses, state["copies"]) == ([302, 302], 1)


def test_of_two_acceptances_at_once_the_order_number_is_kept(office):
    for statuses, state in office.race(
        lambda _, link, __: [(link, {"answer": "accept", "order_number": n}) for n in ("", "PO-1")]
    ):
        assert (statuses, state["order_number"]) == ([302, 302], "PO-1")


def test_of_two_order_numbers_at_once_one_is_refused(office):
    numbers = ["PO-1", "PO-2"]
    for statuses, state in office.race(
        lambda _, link, __: [(link, {"answer": "accept", "order_number": n}) for n in numbers]
    ):
        assert sorted(statuses) == [302, 409]
        assert state["order_number"] == numbers[statuses.index(302)]
