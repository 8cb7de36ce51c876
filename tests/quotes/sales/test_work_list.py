import re
from datetime import timedelta
from importlib import import_module

import pytest
from django.apps import apps
from django.db import connection
from django.test.utils import CaptureQueriesContext

from configurator.engine.line_request import LineRequest
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.requesting import Customer
from tests.quotes.sales.desk import SLIDER, new_quote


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


@pytest.mark.parametrize("query", ["", "status=offered"])
def test_pages_hold_each_quote_once_without_counting(anna, query):
    Quote.objects.bulk_create(offer(f"N{n:02d}", n % 4) for n in range(60))
    with CaptureQueriesContext(connection) as queries:
        assert sorted(listed(anna, query)) == [f"N{n:02d}" for n in range(60)]
    assert not any(re.search(r"COUNT\(|OFFSET", query["sql"]) for query in queries)
