import csv
import io
import re
from datetime import datetime, timedelta
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.db import connection
from django.test.utils import CaptureQueriesContext

from configurator.engine.line_request import LineRequest
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.requesting import Customer
from configurator.quotes.sales.work_sums import sums_by_status
from configurator.quotes.site.store import change_site
from tests.quotes.sales.desk import SLIDER, load_prices, new_quote


def listed(client, query):
    """The numbers on every page."""
    html = client.get(f"/sales/?{query}").content.decode()
    older = re.search(r'rel="next" href="\?([^"]+)"', html)
    numbers = re.findall(r'href="/sales/quotes/([^/]+)/"', html)
    return numbers + (listed(client, older[1].replace("&amp;", "&")) if older else [])


def offer(number, days, **more):
    valid_until = today() + timedelta(days)
    return Quote(
        number=number, stored_status="offered", valid_until=valid_until, currency="EUR", **more
    )


@pytest.mark.parametrize(
    "search", ["ZOË", "works buyer", "buyer@example.com", "tlc-04560", "-00001"]
)
def test_search_finds_any_part_in_any_case(anna, search):
    quote = new_quote()
    other = new_quote(LineRequest(SLIDER), customer=Customer("Stores", "stores@example.org"))
    assert listed(anna, f"q={search}") == [quote.number]
    assert listed(anna, f"q={other.number.lower()}") == [other.number]


@pytest.mark.parametrize("is_released", [False, True])
def test_search_ignores_accents_spaces_and_hyphens(anna, is_released):
    customer = Customer("Søren Müller", "s@example.com", "Łódź Straßenbau")
    quote, other = new_quote(customer=customer, reference="BR 25"), new_quote(reference="NGL35")
    if is_released:
        Quote.objects.update(search_text="")
        migration = import_module("configurator.quotes.migrations.0009_stored_quotes")
        migration.respell_search(apps, None)
    typed = ("muller", "MÜLLER", "mueller", "Mu\u0308ller", "soren", "lodz", "strassenbau")
    for search in (*typed, "BR25", "br-25", "BR 25", "muller nsw284b"):
        assert listed(anna, f"q={search}") == [quote.number], search
    assert listed(anna, "q=ngl 35 zoe") == [other.number]
    assert listed(anna, "q=25tlc") == []  # The end of one field and the start of the next.


def test_filters(anna, ben):
    Quote.objects.bulk_create(
        [
            offer("A", 0, assignee=anna.user),
            offer("B", -1, assignee=ben.user),
            offer("C", 5, flagged=True),
        ]
    )
    for query, numbers in {
        "": "CBA",
        "status=offered": "CA",
        "status=expired": "B",
        "status=requested": "",
        "assignee=me": "A",
        f"assignee={ben.user.pk}": "B",
        "assignee=nobody": "C",
        "flagged=yes": "C",
        "assignee=me&status=expired": "",
        "q=%25": "",
        "q=%00&status=x&assignee=9e99&before=x&date=y": "CBA",
    }.items():
        assert listed(anna, query) == list(numbers), query


@pytest.mark.parametrize("query", ["", "status=offered", "since=2020-01-01"])
def test_pages_hold_each_quote_once_without_counting(anna, query):
    Quote.objects.bulk_create(offer(f"N{n:02d}", n % 4) for n in range(60))
    with CaptureQueriesContext(connection) as queries:
        assert sorted(listed(anna, query)) == [f"N{n:02d}" for n in range(60)]
    assert not any(re.search(r"COUNT\(|OFFSET", query["sql"]) for query in queries)


def test_a_period_holds_both_of_its_days(anna):
    times = {
        "C": "02-28T23:59:59.999",
        "A": "01-31T23:59:59",
        "B": "02-01T00:00",
        "D": "03-01T00:00",
    }
    Quote.objects.bulk_create(
        offer(number, 0, created_at=datetime.fromisoformat(f"2026-{time}Z"))
        for number, time in times.items()
    )
    for query, numbers in {
        "since=2026-02-01&until=2026-02-28": "CB",
        "since=2026-02-28": "DC",
        "until=2026-01-31": "A",
        "since=0001-01-01&until=9999-12-31": "DCBA",
        "until=2026-02-01&status=offered": "BA",
    }.items():
        assert listed(anna, query) == list(numbers), query
    assert "Give a date like" in anna.get("/sales/quotes.csv?since=2026-02-30", follow=True).text
    assert "not before the first" in anna.get("/sales/?since=2026-02-02&until=2026-02-01").text


def test_sums_are_exact_and_keep_currencies_apart(anna):
    quotes = [offer(f"N{n}", 0, stored_total="0.10") for n in range(30)]
    quotes += [offer("old", -1, stored_total="99999999999999.99"), offer("CH", 1, stored_total="5")]
    quotes[-1].currency = "CHF"
    Quote.objects.bulk_create([*quotes, Quote(number="R", stored_status="requested")])
    sums = sums_by_status(Quote.objects.all())
    assert {status: (each.count, each.totals) for status, each in sums.items()} == {
        "requested": (1, {}),
        "offered": (31, {"EUR": Decimal("3.00"), "CHF": 5}),
        "expired": (1, {"EUR": Decimal("99999999999999.99")}),
    }
    page = anna.get("/sales/?sums=yes&status=offered").text
    assert ("€3.00" in page, re.findall(r'data-sum="(\w+)"', page)) == (True, ["offered"])


def test_the_export_has_every_match_and_keeps_text_as_text(anna):
    load_prices()
    change_site({"tax_percent": Decimal(19)}, "anna")
    customer = Customer("=1+1", "a@example.com", 'Müller, "Nord"')
    quote = new_quote(customer=customer, reference="@SUM(A1)")
    Quote.objects.bulk_create(offer(f"N{n}", -1) for n in range(30))

    def rows(query):
        content = anna.get(f"/sales/quotes.csv?{query}").content.decode("utf-8-sig")
        return list(csv.DictReader(io.StringIO(content)))

    assert [row["status"] for row in rows("before=5")] == ["expired"] * 30 + ["offered"]
    (row,) = rows("status=offered")
    assert (row["name"], row["company"], row["reference"]) == (
        "'=1+1",
        customer.company,
        "'@SUM(A1)",
    )
    figures = [row[name] for name in ("number", "total net of tax", "tax", "total with tax")]
    assert figures == [quote.number, "962.32", "182.84", "1145.16"]
