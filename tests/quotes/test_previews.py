"""The pages on which a list's reading is shown and corrected."""

import html
import io
import re
from unittest.mock import Mock

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.test import Client

from configurator.quotes.customer.basket import preview
from configurator.quotes.models import PriceList, Upload
from tests.importing.test_parts_meaning import CAD, FIXED, SLIDER, TWO
from tests.importing.workbooks import workbook
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import ADA
from tests.quotes.test_basket import items, sent_lines, submit

pytestmark = pytest.mark.django_db
ERP = f"item;cost;sell;10 pcs\n{SLIDER};40;70;60\n6204-2Z;1;2;2\n".encode()


def answer(client, page, **fields):
    action = re.search(r'list-preview" method="post" action="([^"]+)"', page.text)[1]
    hidden = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page.text)
    return client.post(action, dict(hidden) | fields, follow=True)


def test_a_parts_list_is_shown_before_it_is_added(client):
    page = submit(client, do="preview", file=SimpleUploadedFile("a.xlsx", workbook(TWO, CAD)))
    assert "Which sheet is meant" in page.text
    assert not answer(client, page, do="add").redirect_chain
    page = answer(client, page, sheet="List 2")
    assert "Rows that are not from our catalogue: 2" in page.text
    assert not items(client)
    for _ in range(2):
        answer(client, page, sheet="List 2", do="add")
    assert [(n.code, n.quantity) for n in sent_lines(client)] == [(FIXED, 3), (SLIDER, 5)]
    assert not Upload.objects.exists()


def test_nothing_is_added_but_what_was_shown(client):
    page = submit(client, do="preview", pasted=f"code,qty,hall\n{FIXED},2,7")
    page = answer(client, page, do="add", **{"column-C": "quantity"})
    assert (page.status_code, items(client)) == (422, [])
    answer(client, page, do="add", **{"column-C": "quantity"})
    assert items(client)[0].quantity == "7"


def test_rows_are_settled_in_the_preview(client):
    page = submit(client, do="preview", pasted=f"1. {FIXED}\n2. 4x TLV28 1000mm\n3. {SLIDER}")
    answer(
        client, page, do="add", **{"quantity-0": "6", "code-1": "TLV-28-01040", "without-2": "on"}
    )
    assert [(n.code, n.quantity) for n in sent_lines(client)] == [(FIXED, 6), ("TLV-28-01040", 4)]


def test_an_open_question_stops_the_sending_until_it_is_answered(client):
    submit(client, pasted=f"code,length,qty\n{FIXED},2000,1\nM8 screw,20,9")
    (item,) = items(client)
    page = submit(client, do="send", **ADA, **{f"quantity-{item.id}": "2"})
    assert page.status_code == 422
    assert "Use TLC-02000/2/NSW28-3-2Z" in page.text
    submit(client, use=f"{item.id}={FIXED}")
    assert [(n.code, n.quantity) for n in sent_lines(client)] == [(FIXED, 2)]


def test_a_preview_is_its_uploaders_alone(client):
    path, _ = submit(client, do="preview", pasted=f"2x {FIXED}").redirect_chain[-1]
    assert Client().get(path).url == "/basket/"


def test_a_price_list_is_settled_without_editing_it():
    sales = sales_client("anna")
    page = sales.post(
        "/sales/prices/", {"file": SimpleUploadedFile("a.csv", ERP), "currency": "CHF"}
    )
    assert "Does “10 pcs” hold the price" in page.text
    settled = {"column-D": "ignore", "currency": "CHF", "do": "store"}
    page = answer(sales, page, **settled)
    assert "Skip the rows that are not in the catalogue or have no price: 1" in page.text
    assert not PriceList.objects.exists()
    page = answer(sales, page, skip="yes", **settled)
    assert all(words in page.text for words in ("Selling price: column C, “sell”", "6204-2Z"))
    assert (PriceList.objects.get().amounts, PriceList.objects.get().currency) == (
        {SLIDER: 70},
        "CHF",
    )
    again = html.unescape(re.search(r'href="([^"]+)">Change how', page.text)[1])
    assert 'name="skip" value="yes" checked' in sales.get(again).text


def test_the_command_prints_the_same_and_takes_flags(tmp_path):
    path, out = tmp_path / "erp.csv", io.StringIO()
    path.write_bytes(ERP)
    with pytest.raises(CommandError, match=r"(?s)“sell”.*Ignored: “cost”.*“10 pcs”.*--column"):
        call_command("import_prices", path, "--currency=EUR")
    flags = "--currency=EUR", "--column=ignore=10 pcs", "--skip"
    call_command("import_prices", path, *flags, "--dry-run", stdout=out)
    assert (f"{SLIDER} 70.00" in out.getvalue(), PriceList.objects.count()) == (True, 0)
    call_command("import_prices", path, *flags, stdout=out)
    assert PriceList.objects.get().amounts == {SLIDER: 70}


def test_a_list_is_read_again_only_when_its_preview_would_change(client, monkeypatch):
    monkeypatch.setattr(preview, "read_parts_list", reader := Mock(wraps=preview.read_parts_list))
    page = submit(client, do="preview", pasted=f"code,qty,hall\n{FIXED},2,7")
    path = page.request["PATH_INFO"]
    assert FIXED in client.get(path).text
    assert reader.call_count == 0
    answer(client, page, **{"quantity-0": "613"})
    assert 'value="613"' in client.get(path).text
    assert reader.call_count == 1
    assert "Lines from our" not in client.get(path, headers={"Accept-Language": "de"}).text
    assert "Lines from our" in client.get(path).text
    assert Client().get(path).status_code == 302
    upload = Upload.objects.get()
    assert upload.size == len(upload.content) + len(upload.preview)
