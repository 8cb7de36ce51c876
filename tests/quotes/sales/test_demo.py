import io

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from configurator.quotes.models import Email, PriceList, Quote, Revision
from tests.quotes.sales.desk import load_prices, new_quote

pytestmark = pytest.mark.usefixtures("prepared")


def test_the_demo_is_repeatable_marked_and_sends_no_mail(client):
    for _ in range(2):
        call_command("demo", stdout=(out := io.StringIO()))
    assert client.login(username="demo", password=out.getvalue().split()[-1])
    quotes = list(Quote.objects.order_by("pk"))
    assert [(quote.status, quote.revision, quote.flagged) for quote in quotes] == [
        ("expired", 1, False),
        ("declined", 1, False),
        ("accepted", 1, False),
        ("offered", 2, False),
        ("offered", 1, False),
        ("requested", 1, True),
    ]
    assert PriceList.objects.get().made_up
    assert all(revision.made_up_prices for revision in Revision.objects.all())
    assert all(quote.customer_email.endswith("@example.com") for quote in quotes)
    assert not Email.objects.exists()
    assert {client.get(f"/sales/quotes/{quote}/").status_code for quote in quotes} == {200}


@pytest.mark.parametrize("add_real_data", [new_quote, load_prices])
def test_the_demo_refuses_real_data(add_real_data):
    add_real_data()
    with pytest.raises(CommandError, match="nothing was changed"):
        call_command("demo")
    assert not User.objects.exists()
    assert not Quote.objects.filter(is_demo=True).exists()
