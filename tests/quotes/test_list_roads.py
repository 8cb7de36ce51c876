"""From a parts list to the basket and the quote: no row and no quantity is lost."""

import html
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.quotes.models import Revision
from tests.importing.test_parts_meaning import FIXED, SLIDER
from tests.quotes.samples import ADA, set_prices
from tests.quotes.test_basket import items, offered_links, sent_lines, submit
from tests.quotes.test_previews import answer

pytestmark = pytest.mark.django_db
UNKNOWN = "Rexroth runner block R162229420"
MINIATURE = "NGM-12 HA 1 R 400 I C Z0"


def preview(client, text):
    return submit(client, do="preview", pasted=text)


def entered(page):
    """The form as a browser would send it untouched."""
    form = page.text.partition('id="preview"')[2].partition("</form>")[0]
    typed = re.findall(r'<input[^>]* name="([^"]+)"[^>]* type="text"[^>]* value="([^"]*)"', form)
    ticked = re.findall(r'type="checkbox" name="([^"]+)" checked', form)
    return {name: html.unescape(value) for name, value in typed} | dict.fromkeys(ticked, "on")


def press(client, page, do="", **fields):
    return answer(client, page, **entered(page) | {"do": do} | fields)


def link_to(page, start):
    return html.unescape(re.search(rf'href="({start}[^"]+)"', page.text)[1])


def in_basket(client):
    return [(item.code or item.text, item.quantity) for item in items(client)]


ROADS = {
    "as it is": (FIXED, {}),
    "a suggestion": ("TLV28 1000mm", {"code-0": "TLV-28-01040"}),
    "a typed code": ("Rollon rail", {"typed-0": FIXED}),
    "a typed length": ("TLV28", {"length_mm-0": "1040"}),
    "a replacement": ("MGN12H 400mm", {"replace-0": "on"}),
    "a completed replacement": ("MGN12H", {"length_mm-0": "400", "replace-0": "on"}),
    "a chosen block": ("MGN12 rail 400mm", {"model-0": "MGN12H", "replace-0": "on"}),
    "our code for an unknown guide": (UNKNOWN, {"typed-0": MINIATURE}),
    "a request": (UNKNOWN, {"ask-0": "on"}),
    "a request for another thing": ("Carriage 7", {"ask-0": "on"}),
}
LISTS = {
    "a column": "Part\tQty\n{}\t6",
    "sets": "Part\tQty\n{}\t6 sets",
    "levels": "Level\tPart\tQty\n1\tAxis\t3\n2\t{}\t2",
    "a total": "Part\tQty each\tTotal\n{}\t2\t6",
}


@pytest.mark.parametrize("form", LISTS)
@pytest.mark.parametrize("road", ROADS)
def test_the_quantity_in_a_list_is_that_in_the_basket_and_the_quote(client, road, form):
    part, fields = ROADS[road]
    if (road, form) == ("a request for another thing", "levels"):
        fields = {"ask-1": "on"}
    page = answer(client, preview(client, LISTS[form].format(part)), **fields)
    answer(client, page, do="add", **fields)
    assert [item.quantity for item in items(client)] == ["6"]
    assert [line.quantity for line in sent_lines(client)] == [6]


@pytest.mark.parametrize("form", LISTS)
def test_the_quantity_is_kept_without_a_preview_and_through_an_export(client, form):
    submit(client, pasted=LISTS[form].format(FIXED))
    submit(client, file=SimpleUploadedFile("a.csv", client.get("/basket/basket.csv").content))
    assert in_basket(client) == [(FIXED, "6")] * 2


@pytest.mark.parametrize(
    ("rows", "measured"),
    [
        ("MGN12H 400mm,6", ""),
        ("2x MGN12H 400mm,3 sets", ""),
        ("HGR20 900mm,6\nHGH20CA,12", ""),
        ("CSW28-100-2Z-T,6", "&model=CS28-100-A"),
        (f"{UNKNOWN} 900 mm,6", "&height_mm=30&hole_across_mm=32&hole_along_mm=36"),
    ],
)
def test_the_quantity_is_kept_through_the_spares_page(client, rows, measured):
    link = link_to(preview(client, f"Part,Qty\n{rows}"), r"/spare/\?")
    assert "quantity=6" in link
    client.post("/basket/add/", {"link": offered_links(client, link + measured)[0]})
    assert [item.quantity for item in items(client)] == ["6"]


def test_a_request_reaches_sales_in_its_own_words_and_waits_for_them(client):
    set_prices()
    page = preview(client, f"Part,Length,Qty\n{SLIDER},,1\n<b>{UNKNOWN},900,4")
    page = press(client, press(client, page, "all"), "add")
    assert "&lt;b&gt;Rexroth" in page.text
    text = f"<b>{UNKNOWN}; rail length 900 mm"
    assert text in client.get("/basket/basket.csv").text
    refused = submit(client, do="send", **ADA, **{f"text-{items(client)[1].id}": ""})
    assert refused.status_code == 422
    submit(client, **{f"text-{items(client)[1].id}": text})
    line = sent_lines(client)[1]
    assert (line.code, line.text, line.quantity, line.unit_price) == ("", text, 4, None)
    assert Revision.objects.get().quote.status == "requested"


def test_a_row_is_completed_in_place(client):
    page = preview(client, "Part,Qty\nBR25HA,2\nHGR20 + HGH20CA,2")
    fields = {"length_mm-0": "500", "end_mm-0": "25", "length_mm-1": "900", "end_mm-1": "20"}
    fields |= {"sliders_per_rail-0": "3", "sliders_per_rail-1": "2", "replace-1": "on"}
    page = press(client, page, "add", **fields)
    assert (page.status_code, items(client)) == (422, [])
    press(client, page, "add")
    assert in_basket(client) == [
        ("BR 25 HA 3 L500 H Z0 (E=25)", "2"),
        ("NGL-20 CA 2 R 900 I C Z0 SS (E=20)", "2"),
    ]


@pytest.mark.parametrize("field", ["length_mm-0", "end_mm-0", "quantity-0"])
def test_a_bad_entry_is_marked_and_kept(client, field):
    page = press(client, preview(client, "Part,Qty\nTLV28,2"), "add", **{field: "some"})
    assert (page.status_code, entered(page)[field], items(client)) == (422, "some", [])
    assert f'id="{field}-fault"' in page.text


def test_answers_outlast_a_change_of_column(client):
    page = preview(client, f"Part,Qty,Hall\nTLV28,2,7\n{SLIDER},1,8\nMGN12H 400mm,3,9")
    page = press(client, page, **{"length_mm-0": "1040", "without-1": "on", "replace-2": "on"})
    page = press(client, page, **{"column-B": "quantity", "column-C": "quantity"})
    assert entered(page) == {}
    columns = {"column-B": "ignore", "column-C": "quantity"}
    press(client, press(client, page, **columns), "add", **columns)
    assert in_basket(client) == [("TLV-28-01040", "7"), (MINIATURE, "9")]


def test_rows_left_out_are_named_and_the_list_opens_again(client):
    page = preview(client, f"Part,Qty\nTLV28,2\n{SLIDER},1\n{UNKNOWN},4\nDowel pin,9")
    basket = press(client, page, "add", **{"length_mm-0": "1040", "without-1": "on"})
    told = re.sub("<[^>]+>", "", basket.text)
    assert all(w in told for w in (f"3: 1 × {SLIDER}", f"4: 4 × {UNKNOWN}", "5: 9 × Dowel pin"))
    submit(client, **{f"quantity-{items(client)[0].id}": "5"})
    page = client.get(link_to(basket, "/basket/list"))
    assert entered(page)["length_mm-0"] == "1040"
    basket = press(client, page, "add", **{"ask-2": "on"})
    assert in_basket(client) == [("TLV-28-01040", "5"), (UNKNOWN, "4")]
    assert f"4: 4 × {UNKNOWN}" not in re.sub("<[^>]+>", "", basket.text)
    page = client.get(link_to(basket, "/basket/list"))
    press(client, page, "add", **{"length_mm-0": "1200"})
    assert in_basket(client) == [(UNKNOWN, "4"), ("TLV-28-01200", "2")]
