"""What a reader sees in the PDFs, and gets by copying from them."""

import os
import re

import pytest
import typst
from pypdfium2 import PdfDocument

from configurator.documents.pdf import typeset
from configurator.engine.line_request import LineRequest
from configurator.quotes.models import Quote
from configurator.quotes.pdf import quote_pdf
from tests.documents.pdf.reading import Pdf
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import CODE, ask_for, pdf_text, set_prices

pytestmark = pytest.mark.django_db

JAPANESE, THAI = "山田 太郎", "บริษัท สยามอุตสาหกรรมเครื่องจักรกลการเกษตร จำกัด"
LONG_RAIL = "TLC-30000/2/NSW28-4B-2Z-N"
RIGHT_MARGIN_PT = (210 - 15) / 25.4 * 72
CANNOT_PRINT = "data-unprintable"


@pytest.fixture
def system_fonts():
    if not {"IPAGothic", "Loma"} <= set(typst.Fonts().families()):
        missing = "Install fonts-ipafont-gothic and fonts-tlwg-loma-otf."
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(missing)


def offer(*lines, **customer):
    set_prices()
    quote = ask_for(*lines).quote
    Quote.objects.update(**customer)
    return Quote.objects.get(pk=quote.pk).latest()


def sales_page(revision):
    return sales_client("anna").get(f"/sales/quotes/{revision.quote.number}/").text


def overflow_pt(content):
    with PdfDocument(content) as pages:
        texts = [page.get_textpage() for page in pages]
        right = max(text.get_rect(n)[2] for text in texts for n in range(text.count_rects()))
    return right - RIGHT_MARGIN_PT


def test_japanese_and_thai_names_are_printed(system_fonts):
    revision = offer(customer_name=JAPANESE, customer_company=THAI)
    pdf = Pdf(quote_pdf(revision))
    assert (pdf.missing_glyphs, pdf.lacks(JAPANESE, THAI)) == (0, [])
    assert CANNOT_PRINT not in sales_page(revision)


def test_sales_are_told_what_no_font_can_print(without_system_fonts):
    line = LineRequest(CODE, 2, note=THAI)
    revision = offer(line, customer_name=JAPANESE, customer_company="Müller Ω Завод Nguyễn")
    assert Pdf(quote_pdf(revision)).missing_glyphs > 0
    [notice] = re.findall(f"{CANNOT_PRINT}>(.*?)</p>", sales_page(revision), re.DOTALL)
    assert "Name, line 1." in notice
    assert "Company" not in notice


def test_a_european_quotes_page_does_not_wait_for_the_typesetter(monkeypatch):
    revision = offer(customer_name="Łukasz Müller", customer_company="ООО «Завод №1» – Ελλάς")
    monkeypatch.setattr(typeset, "_typesetter", None)
    assert CANNOT_PRINT not in sales_page(revision)


def test_an_offer_is_copied_as_it_is_written():
    address = "purchasing.department.north@example-machines.com"
    revision = offer(LineRequest(CODE, 2), LineRequest(LONG_RAIL, 1), customer_email=address)
    content = quote_pdf(revision)
    text = pdf_text(content)
    assert "\u200b" not in text
    assert all(words in text for words in (CODE, LONG_RAIL, address))
    assert Pdf(content).lacks(revision.lines[1].hole_pattern) == []
    assert overflow_pt(content) < 1


@pytest.mark.parametrize("route", ["/report.pdf", "/report-installation.pdf"])
def test_a_report_is_copied_as_it_is_written(client, route):
    query = {"code": LONG_RAIL, "radial_n": 400, "stroke_mm": 2000, "title": "W" * 150}
    content = client.get(route, query).content
    assert LONG_RAIL in pdf_text(content)
    assert "\u200b" not in pdf_text(content)
    assert overflow_pt(content) < 1


@pytest.mark.parametrize("word", ["W", "1+", "W" * 60 + "//", "山", "ก", "สยาม"])
def test_a_word_longer_than_its_line_wraps(word):
    words = (word * 300)[:300]
    content = quote_pdf(offer(LineRequest(CODE, 2, note=words), message=words))
    assert "\u200b" not in pdf_text(content)
    assert overflow_pt(content) < 1
