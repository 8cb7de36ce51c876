from dataclasses import replace
from decimal import Decimal

import pytest

from catalog import store
from catalog.choices import Wishes, walk_guide
from catalog.codes.keys import write_code
from configurator.engine.line_request import LineRequest
from configurator.quotes.drafting import draft_lines, request_for
from configurator.quotes.lines import dump_line, load_line
from configurator.quotes.models import Revision
from configurator.quotes.prices.lists import Prices
from configurator.web.formats import money
from configurator.web.money import line_total
from configurator.web.voice import active_voice, voice_for
from tests.quotes.samples import CODE, PRICES, ask_for, set_prices


def without(name):
    return {item: price for item, price in PRICES.items() if item != name}


def test_an_assembly_costs_rail_sliders_and_joint(db):
    """61.35 × 4.56 + 2 × 88.20 + 25.00 = 481.156"""
    set_prices()
    revision = ask_for()
    assert revision.status == "offered"
    assert revision.lines[0].unit_price == Decimal("481.16")
    assert revision.stored_total == "962.32"


def test_an_unlisted_joint_costs_nothing(db):
    set_prices(without("joint"))
    assert ask_for().lines[0].unit_price == Decimal("456.16")


@pytest.mark.parametrize("missing", ["TLC28-N", "NSW28-4B-2Z-N"])
def test_a_missing_price_is_never_zero(db, missing):
    set_prices(without(missing) | {"TLC28": "1", "NSW28-4B-2Z": "1"})
    revision = ask_for(LineRequest(CODE), LineRequest("ZK-WNS28", 4))
    assert (revision.status, revision.total, revision.valid_until) == ("requested", None, None)
    assert [line.total for line in revision.lines] == [None, Decimal("39.00")]


def test_a_piece_on_request_holds_the_offer_back(db):
    set_prices()
    revision = ask_for(LineRequest(CODE, pieces_mm=(3280, 1280)))
    assert (revision.status, revision.total) == ("requested", None)
    assert revision.lines[0].hole_pattern == "40-40x80-40//40-15x80-40"
    assert revision.quote.flagged


@pytest.mark.parametrize(
    ("listed", "currency", "each", "total"),
    [
        ("1.005", "EUR", "1.01", "3.03"),
        ("0.125", "EUR", "0.13", "0.39"),
        ("1.0049", "EUR", "1.00", "3.00"),
        ("2.5", "JPY", "3", "9"),
        ("1.0005", "KWD", "1.001", "3.003"),
    ],
)
def test_prices_round_half_up_to_the_minor_unit(db, listed, currency, each, total):
    set_prices({"ZK-WNS28": listed}, currency)
    revision = ask_for(LineRequest("ZK-WNS28", 3))
    assert (str(revision.lines[0].unit_price), revision.stored_total) == (each, total)


def test_a_discounted_line_is_rounded_once():
    """9.75 × 7 × 0.9 = 61.425; rounding each piece first would give 61.46."""
    assert line_total(Decimal("9.75"), 7, Decimal(10), "EUR") == Decimal("61.43")


def test_money_follows_the_language():
    assert money(Decimal("1210.00"), "EUR") == "€1,210.00"
    assert money(Decimal("0.1234"), "EUR") == "€0.1234"
    token = active_voice.set(voice_for("it"))
    try:
        assert money(Decimal("1210.00"), "EUR") == "1.210,00\u00a0€"
    finally:
        active_voice.reset(token)


def test_an_offer_outlives_new_prices_and_a_new_catalogue(db, catalog, client):
    set_prices()
    revision = ask_for()
    page = f"/quote/{revision.quote.link_secret}/"
    before = [dump_line(line) for line in revision.lines]
    set_prices(dict.fromkeys(PRICES, "1"), "USD")
    store.install(replace(catalog, version="other", lines={}))
    stored = Revision.objects.get()
    assert [dump_line(line) for line in stored.lines] == before
    assert "€962.32" in client.get(page).text
    assert client.get(f"{page}1/quote.pdf").status_code == 200


def test_a_line_of_every_product_line_is_stored_and_asked_for_again_unchanged(catalog):
    for product_line in catalog.lines.values():
        for count in ("1", "2"):
            wishes = Wishes({"line": product_line.id, "sliders_per_rail": count})
            code = write_code(walk_guide(catalog, wishes).rails[0])
            (line,) = draft_lines(catalog, [LineRequest(code)], Prices("EUR"))
            (again,) = draft_lines(catalog, [request_for(line)], Prices("EUR"))
            assert dump_line(load_line(dump_line(line))) == dump_line(line) == dump_line(again)
