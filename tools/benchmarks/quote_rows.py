"""Fills a throwaway installation's work list. It runs in `railwright shell`."""

from datetime import UTC, datetime, timedelta

from django.contrib.auth.models import User
from django.db import connection
from django.test import Client

from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.sales.logins import create_login
from configurator.quotes.searching import search_text

_OPEN = 400  # However long the history, only the newest quotes are still being worked on.


def fill(count: int) -> str:
    """Returns a sales engineer's session key."""
    for name in ("first", "second", "third"):
        create_login(name)
    people = list(User.objects.order_by("pk"))
    Quote.objects.bulk_create((_quote(n, count, people) for n in range(count)), batch_size=2000)
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # As autovacuum would have, while the table grew.
    client = Client()
    client.force_login(people[0])
    return str(client.session.session_key)


def _quote(n: int, count: int, people: list[User]) -> Quote:
    age = count - n
    states = ("requested", "offered") if age <= _OPEN else ("accepted", "declined", "offered")
    status, number = states[n // 4 % len(states)], f"Q2020-{n:05d}"
    days = 30 - age // 20 if age <= _OPEN else -age // 50
    name, company, email = f"Buyer {n}", f"Example Works {n % 997}", f"buyer{n}@example.com"
    code = f"TLC-{n % 50 * 80:05d}/2/NSW28-4B-2Z"
    return Quote(
        number=number,
        stored_status=status,
        currency="EUR",
        stored_total="" if status == "requested" else "962.32",
        valid_until=None if status == "requested" else today() + timedelta(days),
        customer_name=name,
        customer_company=company,
        customer_email=email,
        assignee=[*people, None][n % 4],
        created_at=datetime(2020, 1, 1, tzinfo=UTC) + timedelta(minutes=30 * n),
        flagged=n % 7 == 0,
        search_text=search_text([number, name, company, email, code]),
    )
