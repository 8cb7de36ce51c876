from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
from django.test import Client
from django.utils import timezone

from configurator.engine.line_request import LineRequest
from configurator.quotes.editing import add_note, draft_of, save_draft
from configurator.quotes.models import Email, Quote, Revision
from configurator.quotes.pdf import quote_pdf
from tests.documents.pdf.reading import Pdf
from tests.quotes.samples import CODE, ask_for, reissue, set_prices


@pytest.fixture
def offer(db):
    set_prices()
    return ask_for(LineRequest(CODE, 2, "K2", note="#panic() <b>door</b>"))


def link(revision):
    return f"/quote/{revision.quote.link_secret}/"


def ten_percent_off(draft):
    lines = tuple(line.priced(line.unit_price, Decimal(10), "EUR") for line in draft.lines)
    return replace(draft, lines=lines, terms="Four weeks")


def test_the_link_shows_the_offer_and_is_private(client, offer):
    page = client.get(link(offer))
    for words in ("€481.16", "€962.32", "net of tax", "K2", "&lt;b&gt;door", "Accept the offer"):
        assert words in page.text
    for response in (page, client.get(f"{link(offer)}1/quote.pdf")):
        assert "no-store" in response["Cache-Control"]
        assert "noindex" in response["X-Robots-Tag"]
        assert response["Referrer-Policy"] == "same-origin"


def test_a_wrong_link_is_not_found(client, offer):
    for path in ("/quote/x/", "/quote/%00/", f"{link(offer)}2/", f"{link(offer)}{10**30}/"):
        assert client.get(path).status_code == 404


def test_the_link_shows_neither_draft_nor_notes_nor_the_price_list(client, offer):
    quote = offer.quote
    save_draft(quote.pk, quote.version, ten_percent_off(draft_of(quote)), "sam")
    add_note(quote, "Pays late", "sam")
    page, pdf = client.get(link(offer)).text, Pdf(client.get(f"{link(offer)}1/quote.pdf").content)
    hidden = ["866.09", "Four weeks", "Pays late", "61.35", "88.20"]
    assert [words for words in hidden if words not in page] == pdf.lacks(*hidden) == hidden


def test_an_answer_is_tied_to_the_revision_that_was_read(client, offer):
    reissue(offer, ten_percent_off)
    late = client.post(f"{link(offer)}1/", {"answer": "accept"})
    assert (late.status_code, Quote.objects.get().status) == (409, "offered")
    assert "€866.09" in late.text  # 962.32 × 0.9 = 866.088
    earlier = client.get(f"{link(offer)}1/").text
    assert "€962.32" in earlier
    assert "Accept the offer" not in earlier
    client.post(f"{link(offer)}2/", {"answer": "accept"})
    assert [r.status for r in Revision.objects.order_by("revision")] == ["superseded", "accepted"]


def test_an_expired_offer_cannot_be_accepted(client, offer):
    Revision.objects.update(valid_until=timezone.localdate() - timedelta(1))
    assert "Accept the offer" not in client.get(link(offer)).text
    assert client.post(f"{link(offer)}1/", {"answer": "accept"}).status_code == 409


def test_only_a_proper_answer_from_the_page_counts(client, offer):
    address = f"{link(offer)}1/"
    assert Client(enforce_csrf_checks=True).post(address, {"answer": "accept"}).status_code == 403
    assert client.post(address, {"answer": "maybe"}).status_code == 400
    assert "declined" in client.post(address, {"answer": "decline"}, follow=True).text


def test_the_pdf_has_the_whole_offer_but_not_its_link(offer):
    pdf = Pdf(quote_pdf(reissue(offer, ten_percent_off)))
    figures = ("€481.16", "less 10 %", "€866.09", "Total, net of tax")
    assert not pdf.lacks(CODE, *figures, "revision 2", "K2", "Four weeks", "#panic() <b>door</b>")
    assert pdf.lacks(offer.quote.link_secret)


def test_a_long_quote_keeps_every_line_and_word(db):
    set_prices()
    lines = [LineRequest(CODE, n + 1, note=f"Двер{n}" + "w" * 480) for n in range(40)]
    pdf = Pdf(quote_pdf(ask_for(*lines)))
    # 1 + 2 + … + 40 = 820 assemblies at 481.16.
    assert not pdf.lacks("€394,551.20", *(line.note for line in lines))
    assert not pdf.missing_glyphs


@pytest.mark.parametrize(
    ("language", "currency", "total"), [("fr", "EUR", "4 811,60 €"), ("ru", "RUB", "4 811,60 ₽")]
)
def test_money_is_set_in_the_readers_language(client, db, language, currency, total):
    set_prices(currency=currency)
    address = f"{link(ask_for(LineRequest(CODE, 10)))}1/quote.pdf"
    pdf = Pdf(client.get(address, headers={"Accept-Language": language}).content)
    assert not pdf.lacks(total)
    assert not pdf.missing_glyphs


def test_a_request_shows_no_price(client, db):
    set_prices()
    request = ask_for(LineRequest(CODE, pieces_mm=(3280, 1280)))
    assert "€" not in client.get(link(request)).text
    assert Pdf(quote_pdf(request)).lacks("€", "3280", "Request for a quote") == ["€"]


def test_made_up_prices_are_marked_everywhere(client, db):
    set_prices(made_up=True)
    offer = ask_for()
    assert "prices are made up" in client.get(link(offer)).text
    assert "prices are made up" in Email.objects.get().body
    assert not Pdf(quote_pdf(offer)).lacks("prices are made up")
