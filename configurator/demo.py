"""Made-up prices and sample quotes, to try the product with."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from urllib.parse import urlencode

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.urls import reverse

from catalog.snapshot import Catalog
from configurator.engine.line_request import LineRequest
from configurator.importing.prices.items import CUT, JOINT
from configurator.importing.prices.needed import needed_by
from configurator.pages.basket.sources import items_from
from configurator.quotes import editing
from configurator.quotes.answering import answer
from configurator.quotes.models import PriceList, Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.prices.lists import activate, store_list
from configurator.quotes.requesting import Customer, QuoteRequest, request_quote
from configurator.quotes.sales.logins import create_login

USERNAME = "demo"
_JOINED, _LARGE = "TLC-04560/2/NSW28-4B-2Z-N", "TLC-02640/2/NSW43-3-2Z"
_FLOATING, _BALL = "ULC-02640/2/NSW43-3-2Z", "BR 25 HA 2 L500 P Z1 II"
_PER_SIZE = {"roller": {"rail": 2, "slider": 3}, "ball": {"rail": 4, "slider": 3}}


def holds_real_data() -> bool:
    if Quote._meta.db_table not in connection.introspection.table_names():
        return False
    real = Quote.objects.filter(is_demo=False), PriceList.objects.filter(made_up=False)
    return any(rows.exists() for rows in real)


@transaction.atomic
def load_demo(catalog: Catalog) -> str:
    """Adds what is missing, and returns the login's new password."""
    password = create_login(USERNAME)
    if not PriceList.objects.exists():
        amounts = dict(_made_up_prices(catalog))
        activate(store_list("Made-up demo prices", "EUR", amounts, USERNAME, True), USERNAME)
    if not Quote.objects.exists():
        _add_quotes(catalog)
    return password


def _made_up_prices(catalog: Catalog) -> Iterator[tuple[str, Decimal]]:
    """Round figures that follow the kind of item and its size, and nothing else."""
    yield from ((JOINT, Decimal(20)), (CUT, Decimal(0)))
    for line in catalog.lines.values():
        for name, needed in needed_by(line).items():
            per_size = _PER_SIZE[line.kind].get(needed.kind)
            yield name, Decimal(per_size * needed.size if per_size else 10)


def _calculated(catalog: Catalog, code: str, quantity: int, radial_n: int) -> LineRequest:
    query = {"code": code, "radial_n": radial_n, "stroke_mm": 1500, "life_km": 10_000}
    (item,) = items_from(catalog, f"{reverse('report')}?{urlencode(query)}")
    return LineRequest(code, quantity, item.preload, calculation=item.calculation)


def _request(catalog: Catalog, company: str, *lines: LineRequest, message: str = "") -> Quote:
    email = f"{company.partition(' ')[0].lower()}@example.com"
    request = QuoteRequest(Customer("Purchasing", email, company), lines, message, is_demo=True)
    return request_quote(catalog, request).quote


def _add_quotes(catalog: Catalog) -> None:
    pair = LineRequest(_LARGE), LineRequest(_FLOATING)
    expired = _request(catalog, "Placeholder Presses", *pair)
    for rows in (Quote.objects.filter(pk=expired.pk), expired.revisions.all()):
        rows.update(valid_until=today() - timedelta(1))
    answer(_request(catalog, "Imaginary Instruments", LineRequest(_BALL)).latest(), accept=False)
    answer(_request(catalog, "Fictional Forklifts", LineRequest(_JOINED, 4)).latest(), accept=True)
    _revise(catalog, _request(catalog, "Sample Sawmills", *(replace(n, quantity=12) for n in pair)))
    _request(catalog, "Example Elevators", _calculated(catalog, _JOINED, 2, radial_n=200))
    _request(
        catalog,
        "Make-Believe Machines",
        _calculated(catalog, _LARGE, 2, radial_n=9000),
        LineRequest("V43-4A-Z-S01", note="The special version, as last time."),
        message="The first line fails its calculation. What do you suggest?",
    )


def _revise(catalog: Catalog, quote: Quote) -> None:
    editing.assign(quote.pk, None, User.objects.get(username=USERNAME), USERNAME)
    editing.add_note(quote, "They asked for a discount on twelve pairs.", USERNAME)
    draft = editing.draft_of(quote)
    lines = tuple(n.priced(n.unit_price, Decimal(10), draft.currency) for n in draft.lines)
    draft = replace(draft, lines=lines, terms="Sample terms: ex works, in three weeks.")
    editing.issue(quote.pk, quote.version, draft, USERNAME, catalog.version)
