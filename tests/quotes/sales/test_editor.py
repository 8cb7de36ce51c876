import csv
import io
from dataclasses import replace
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from calculations.text import Text
from configurator.engine.line_request import Calculation, LineRequest
from configurator.quotes.answering import answer
from configurator.quotes.editing import draft_of, save_draft
from tests.quotes.sales.desk import ASSEMBLY, SLIDER, load_prices, new_quote, open_quote

FAILED = Calculation("/report/?code=X", False, Text("The life is too short."))


def saved(quote):
    quote.refresh_from_db()
    return draft_of(quote)


def test_a_request_is_priced_issued_and_revised(anna):
    quote = new_quote()
    page = open_quote(anna, quote).press("issue", price1="481,16", discount1="10", terms="Ex works")
    assert "Revision 1 is issued." in page.text
    page = open_quote(anna, quote).press(
        "issue", quantity1="3", code2=SLIDER, quantity2="1", price2="0"
    )
    first, second = quote.revisions.order_by("revision")
    # 2 × 481.16 × 0.9 = 866.088 and 3 × 481.16 × 0.9 = 1299.132
    assert (first.status, first.total, first.lines[0].quantity) == (
        "superseded",
        Decimal("866.09"),
        2,
    )
    assert (second.status, second.total, second.terms) == (
        "offered",
        Decimal("1299.13"),
        "Ex works",
    )
    assert "Issued revision 2." in page.text


def test_a_draft_leaves_the_offer_alone_and_can_be_discarded(anna):
    load_prices()
    quote = new_quote()
    page = open_quote(anna, quote).press("save", price1="400")
    assert (saved(quote).lines[0].total, quote.latest().total) == (800, Decimal("962.32"))
    page.press("discard", price1="nonsense")
    assert saved(quote).lines[0].unit_price == Decimal("481.16")


def test_a_double_click_saves_once(anna):
    quote = new_quote(LineRequest(ASSEMBLY, calculation=FAILED))
    page = open_quote(anna, quote)
    assert [page.press("save", price1="5").status for _ in range(2)] == [200, 200]
    assert quote.events.filter(actor="anna").count() == 1


def test_a_double_click_issues_once(anna):
    quote = new_quote()
    page = open_quote(anna, quote)
    assert [page.press("issue", price1="5").status for _ in range(2)] == [200, 200]
    assert quote.revisions.count() == quote.emails.filter(subject__contains="offer").count() == 1


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"price1": ""}, "Enter a price"),
        ({"price1": "1.210"}, "two ways"),
        ({"price1": "0.125"}, "at most 2 decimals"),
        ({"price1": "10.5", "currency": "jpy"}, "whole number"),
        ({"price1": "-1"}, "from 0 to"),
        ({"price1": "1e300"}, "from 0 to"),
        ({"price1": "NaN"}, "not a number"),
        ({"discount1": "101"}, "from 0 to 100"),
        ({"quantity1": "0"}, "from 1 to"),
        ({"quantity1": "1.5"}, "whole number"),
        ({"quantity1": ""}, "Enter a quantity"),
        ({"currency": "EURO"}, "currency code"),
        ({"valid_days": ""}, "how many days"),
        ({"terms": "x" * 2001}, "Shorten"),
        ({"pieces1": "long"}, "Write the pieces"),
        ({"preload1": "K9"}, "K9"),
        ({"code1": ""}, "Enter an order code"),
        ({"remove1": "yes"}, "at least one line"),
    ],
)
def test_bad_input_is_named_and_kept(anna, typed, words):
    quote = new_quote()
    page = open_quote(anna, quote).press("issue", **{"price1": "5"} | typed)
    assert (page.status, quote.latest().status) == (422, "requested")
    assert words in page.text
    assert typed.items() <= page.fields.items()


def test_an_ambiguous_price_is_settled_with_one_click(anna):
    quote = new_quote()
    page = open_quote(anna, quote).press("save", price1="1.210")
    assert page.fixes == ["price1=1.21", "price1=1210.00"]
    page.press("", set=page.fixes[1])
    assert saved(quote).lines[0].unit_price == 1210


def test_a_price_with_three_decimals_reads_back_unasked(anna):
    quote = new_quote()
    open_quote(anna, quote).press("save", currency="KWD", price1="1.2150").press("issue")
    assert quote.latest().total == Decimal("2.430")


@pytest.mark.parametrize(("typed", "price"), [({}, None), ({"price1": "7"}, 7)])
@pytest.mark.parametrize("change", [{"preload1": "K1"}, {"code1": "TLC-04560/3/NSW28-4B-2Z-N"}])
def test_a_changed_product_drops_its_calculation_and_old_price(anna, change, typed, price):
    load_prices()
    quote = new_quote(LineRequest(ASSEMBLY, 2, "K2", note="Left axis", calculation=FAILED))
    page = open_quote(anna, quote)
    assert "Fails The life is too short. Open the report" in page.text
    assert "different product" in page.press("save", **change, **typed).text
    line = saved(quote).lines[0]
    assert (line.calculation, line.unit_price, line.note) == (None, price, "Left axis")


def test_another_spelling_or_quantity_is_the_same_product(anna):
    load_prices()
    quote = new_quote(LineRequest(ASSEMBLY, 2, "K2", calculation=FAILED))
    open_quote(anna, quote).press("save", code1=ASSEMBLY.lower(), quantity1="1")
    line = saved(quote).lines[0]
    assert (line.calculation, line.total) == (FAILED, Decimal("481.16"))


def test_a_line_that_has_left_the_catalogue_stays(anna):
    quote = new_quote()
    draft = draft_of(quote)
    gone = replace(draft.lines[0], code="GONE-1")
    save_draft(quote.pk, quote.version, replace(draft, lines=(gone,)), "anna")
    load_prices()
    page = open_quote(anna, quote).press("fill")
    assert "cannot price: 1" in page.text
    page.press("issue", price1="5")
    assert [(line.code, line.total) for line in quote.latest().lines] == [("GONE-1", 10)]


def test_filling_keeps_typed_prices_and_replacing_does_not(anna):
    quote = new_quote(LineRequest(ASSEMBLY), LineRequest(SLIDER))
    assert "no price list" in open_quote(anna, quote).press("fill").text
    load_prices(made_up=True)
    page = open_quote(anna, quote).press("fill", price2="80")
    assert (page.fields["price1"], page.fields["price2"]) == ("481.16", "80.00")
    assert saved(quote).made_up_prices
    load_prices("USD")
    assert "price list is in USD" in page.press("fill").text
    page = page.press("reprice")
    assert (page.fields["price2"], page.fields["currency"]) == ("88.20", "USD")
    assert not saved(quote).made_up_prices


def test_old_prices_are_not_issued_in_a_new_currency_unawares(anna):
    load_prices()
    quote = new_quote()
    assert "not converted" in open_quote(anna, quote).press("issue", currency="USD").text
    assert quote.revisions.count() == 1


def test_a_stale_save_shows_the_colleagues_work_and_keeps_what_was_typed(anna, ben):
    quote = new_quote(LineRequest(SLIDER), LineRequest(ASSEMBLY, calculation=FAILED))
    mine = open_quote(anna, quote)
    open_quote(ben, quote).press("save", remove1="yes")
    # A fault in between must not make the form look current.
    refused = mine.press("save", price2="x").press("save", price2="77")
    assert (refused.status, refused.fields["price2"]) == (409, "77")
    told = refused.text.partition("nothing was saved.")[2].partition("The lines as")[0]
    assert told.startswith(" ben")
    assert told.endswith(f"Edited the draft: {SLIDER} removed. ")
    assert len(saved(quote).lines) == 1
    refused.press("save")
    assert [(n.unit_price, n.calculation) for n in saved(quote).lines] == [
        (None, None),
        (77, FAILED),
    ]


def test_an_accepted_quote_cannot_be_changed(anna):
    load_prices()
    quote = new_quote()
    page = open_quote(anna, quote)
    answer(quote.latest(), accept=True)
    assert "Accepted revision 1." in page.press("issue", price1="1").text
    assert "cannot be changed" in page.press("issue", price1="1", version="2").text
    assert quote.revisions.get().total == Decimal("962.32")


def test_the_longest_quote_is_editable(anna):
    quote = new_quote(*[LineRequest(SLIDER)] * 500)
    page = open_quote(anna, quote)
    assert "code501" not in page.fields
    removed = {f"remove{n}": "yes" for n in range(1, 499)}
    page.press("issue", price499="1", price500="2", **removed)
    assert quote.latest().total == 3


def test_more_lines_saves_nothing(anna):
    quote = new_quote()
    page = open_quote(anna, quote).press("more", price1="5")
    assert (page.fields["price1"], page.fields["code6"]) == ("5", "")
    assert saved(quote).lines[0].unit_price is None


def test_assigning_and_notes_do_not_spoil_an_edit(anna, ben):
    quote = new_quote()
    page = open_quote(anna, quote)
    ben.post(page.url + "assign/", {"assignee": ben.user.pk, "seen": ""})
    ben.post(page.url + "notes/", {"note": "Thin\0 margin"})
    assert (
        anna.post(page.url + "assign/", {"assignee": anna.user.pk, "seen": ""}).status_code == 422
    )
    page = page.press("issue", price1="5")
    assert all(words in page.text for words in ("ben has this", "Thin margin", "is issued"))


def test_a_revision_downloads_with_the_customers_text_as_text(anna):
    load_prices()
    url = open_quote(anna, new_quote(LineRequest(ASSEMBLY, 2, note="=1+1"))).url
    (row,) = csv.DictReader(anna.get(url + "1.csv").content.decode("utf-8-sig").splitlines())
    assert (row["code"], row["note"], row["total net of tax"]) == (ASSEMBLY, "'=1+1", "962.32")
    sheet = load_workbook(io.BytesIO(anna.get(url + "1.xlsx").content)).active
    assert (sheet["G2"].data_type, sheet["J2"].value) == ("s", 962.32)
    assert anna.get(url + "1.pdf").content.startswith(b"%PDF")
    assert anna.get(url + "2.pdf").status_code == 404
