"""Real requests at once, to two servers on one database. DATABASE_URL makes that PostgreSQL."""

import json
import re
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from threading import Barrier
from urllib.parse import urlencode

import pytest
from aiosmtpd.controller import Controller

from benchmarks.server import HOST, TIMEOUT_S, free_port, installation
from configurator.pages.sizing.project_link import packed
from tests.projects.saving import a_gantry
from tests.quotes.samples import ADA, BODY, CODE, PRICES_CSV

CALLERS = 12
FORM = {"Content-Type": "application/x-www-form-urlencoded"}


class Subjects(list):
    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.append(re.search(r"Subject: (.*)\r", envelope.content.decode())[1])
        return "250 OK"


class Shop:
    def __init__(self, ports, token, subjects):
        self.ports, self.subjects = ports, subjects
        self.headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def call(self, method, path, body=None, headers=(), caller=0):
        connection = HTTPConnection(HOST, self.ports[caller % 2], timeout=TIMEOUT_S)
        connection.request(method, path, body, self.headers | dict(headers))
        response = connection.getresponse()
        response.text = response.read().decode()
        connection.close()
        return response

    def at_once(self, request_of):
        """`request_of` gives each caller's path, body and headers."""
        barrier = Barrier(CALLERS)

        def post(caller):
            barrier.wait()
            return self.call("POST", *request_of(caller), caller)

        with ThreadPoolExecutor(CALLERS) as pool:
            return list(pool.map(post, range(CALLERS)))

    def count(self):
        return json.loads(self.call("GET", "/api/v1/quotes/?limit=1").text)["count"]


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    prices = tmp_path_factory.mktemp("prices") / "prices.csv"
    prices.write_text(PRICES_CSV)
    smtp = Controller(Subjects(), HOST, free_port(), server_hostname="localhost")
    smtp.start()
    env = {"RAILWRIGHT_RATE_LIMITS": "off", "RAILWRIGHT_SMTP_URL": f"smtp://{HOST}:{smtp.port}"}
    try:
        with installation(env) as fresh:
            token = fresh.run("create_token", "sam", "--role", "sales").stdout.splitlines()[-1]
            fresh.run("import_prices", prices, "--currency", "EUR")
            with fresh.serve() as one, fresh.serve() as two:
                yield Shop((one.port, two.port), token, smtp.handler)
    finally:
        smtp.stop()


def request_with(key="", quantity=2):
    body = BODY | {"lines": [{"code": CODE, "quantity": quantity}]}
    return "/api/v1/quotes/", json.dumps(body), {"Idempotency-Key": key}


def test_races_make_each_number_quote_answer_and_mail_once(shop):
    """One test, so that parallel test workers do not each start two servers."""
    quotes = numbers_have_no_twins_or_gaps(shop)
    one_key_makes_one_quote(shop)
    one_body_wins_a_key(shop)
    one_basket_keeps_all_additions_and_makes_one_quote(shop)
    one_answer_wins(shop, quotes[0])
    saves_get_a_number_each(shop)
    each_offer_is_mailed_once(shop, CALLERS + 3)


def numbers_have_no_twins_or_gaps(shop):
    quotes = [json.loads(reply.text) for reply in shop.at_once(lambda _: request_with())]
    assert sorted(int(quote["number"][-5:]) for quote in quotes) == list(range(1, CALLERS + 1))
    assert {quote["total"] for quote in quotes} == {"962.32"}
    return quotes


def one_key_makes_one_quote(shop):
    replies = shop.at_once(lambda _: request_with("same"))
    assert {reply.status for reply in replies} == {201}
    assert len({json.loads(reply.text)["id"] for reply in replies}) == 1
    assert shop.count() == CALLERS + 1


def one_body_wins_a_key(shop):
    replies = shop.at_once(lambda caller: request_with("contested", caller + 1))
    assert sorted(reply.status for reply in replies) == [201] + [422] * (CALLERS - 1)
    assert shop.count() == CALLERS + 2


def one_basket_keeps_all_additions_and_makes_one_quote(shop):
    jar = SimpleCookie()

    def headers():
        return FORM | {"Cookie": "; ".join(f"{name}={c.value}" for name, c in jar.items())}

    def visit(method, body=None):
        reply = shop.call(method, "/basket/", body and urlencode(body), headers())
        for cookie in reply.headers.get_all("Set-Cookie", []):
            jar.load(cookie)
        return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', reply.text))

    visit("POST", (first := visit("GET")) | {"new": CODE})
    adding = urlencode(first | {"link": f"/configure/?code={CODE}"})
    added = shop.at_once(lambda _: ("/basket/add/", adding, headers()))
    assert {reply.status for reply in added} == {302}
    visit("GET")
    assert jar["basket_count"].value == str(1 + CALLERS)
    form = urlencode(visit("GET") | ADA | {"do": "send"})
    (landing,) = {
        r.getheader("Location") for r in shop.at_once(lambda _: ("/basket/", form, headers()))
    }
    assert landing.startswith("/quote/")
    assert shop.count() == CALLERS + 3


def saves_get_a_number_each(shop):
    token = "t" * 32
    headers = FORM | {"Cookie": f"csrftoken={token}", "X-CSRFToken": token}

    def links(project_of):
        replies = shop.at_once(
            lambda n: ("/machine/save/", urlencode({"project": packed(project_of(n))}), headers)
        )
        return {reply.getheader("Location") for reply in replies}

    (first,) = links(lambda _: a_gantry())
    later = links(lambda n: a_gantry(author=f"Author {n}", saved_as=first.split("/")[2]))
    pages = (shop.call("GET", link).text for link in later)
    numbers = [int(re.search(r"Revision ([0-9]+), saved", page)[1]) for page in pages]
    assert sorted(numbers) == list(range(2, CALLERS + 2))


def one_answer_wins(shop, quote):
    path, words = f"/api/v1/quotes/{quote['id']}/", ("accept/", "decline/")
    replies = shop.at_once(lambda caller: (path + words[caller % 2], None, {}))
    assert sorted(reply.status for reply in replies) == [200] * 6 + [409] * 6
    winners = {json.loads(reply.text)["status"] for reply in replies if reply.status == 200}
    assert winners == {json.loads(shop.call("GET", path).text)["status"]}


def each_offer_is_mailed_once(shop, count):
    def offers():
        return [subject for subject in shop.subjects if subject.startswith("Your offer")]

    deadline = time.monotonic() + TIMEOUT_S
    while len(set(offers())) < count and time.monotonic() < deadline:
        time.sleep(0.05)
    assert len(offers()) == len(set(offers())) == count
