"""What a spare keeps on its way to the basket, and what goes with it."""

import html
import re

import pytest

from configurator.pages.browse.search import matching
from tests.quotes.test_basket import add_from, items, offered_links, sent_lines, submit
from tests.quotes.test_list_roads import MINIATURE, entered, in_basket, link_to, press, preview

pytestmark = pytest.mark.django_db
RAIL = "LRC28-960/1/V28-3-Z"  # 12 holes, 80 mm apart.
LIST = "Part,Qty\nMGN12H 400mm,3\nMGN9H 300mm,2"


def add(client, link):
    return client.post("/basket/add/", {"link": offered_links(client, link)[0]}, follow=True)


def chip(page, words):
    return html.unescape(re.search(rf'href="([^"]+)">{words}<', page.text)[1])


@pytest.mark.parametrize("loads", ["", "&radial_n=500&stroke_mm=600"])
def test_the_configurator_keeps_a_spares_quantity_and_note(client, loads):
    page = client.get("/spare/?text=HGW25CC2R1600ZAP&quantity=5")
    link = chip(page, "Check it with your loads") + loads
    assert '<input type="hidden" name="quantity" value="5">' in client.get(link).text
    add(client, link)
    note = "In place of HGW25CC; end distance not measured"
    add(client, f"{items(client)[0].link}&item={items(client)[0].id}")
    assert [(line.quantity, line.note) for line in sent_lines(client)] == [(5, note)]


def test_a_measured_end_is_not_noted_as_open(client):
    page = client.get("/spare/?text=HGW25CC2R1600ZAP&quantity=5")
    add(client, chip(page, "Check it with your loads") + "&end_mm=30")
    assert [(i.quantity, i.note) for i in items(client)] == [("5", "In place of HGW25CC")]


@pytest.mark.parametrize("road", [{"new": RAIL, "new_quantity": "4"}, {"pasted": f"4x {RAIL}"}])
def test_a_rails_own_screws_are_offered(client, road):
    assert "48 × " in submit(client, **road).text.partition("data-screws")[2]
    assert "data-screws" not in submit(client, with_screws=items(client)[0].id).text
    assert "data-screws" in submit(client, without_screws=items(client)[0].id).text
    submit(client, with_screws=items(client)[0].id)
    assert [line.quantity for line in sent_lines(client)] == [4, 48]


def test_screws_that_the_basket_has_are_not_offered_again(client):
    offer = submit(client, new=RAIL, new_quantity="4").text.partition("data-screws")[2]
    screw = html.unescape(re.search('class="code">([^<]+)', offer)[1])
    assert "data-screws" in submit(client, new=screw, new_quantity="40").text
    assert "data-screws" not in submit(client, new=screw, new_quantity="8").text


def test_a_whole_spare_brings_its_screws(client):
    add_from(client, "/spare/", {"text": RAIL, "quantity": "4"})
    assert [line.quantity for line in sent_lines(client)] == [4, 48]


def test_a_measured_block_keeps_its_name_and_is_asked_for_its_rails(client):
    link = link_to(preview(client, "Part,Qty\nRexroth runner block R165121420,4"), r"/spare/\?")
    link += "&rail_width_mm=23&height_mm=36&hole_along_mm=45&hole_across_mm=57"
    link += "&length_mm=1000&model=NFL25CA"
    page = client.get(link)
    assert "Drop-in" not in page.text
    assert "ratings are not known" in page.text
    assert not offered_links(client, link)
    add(client, chip(page, "Rails: 2; sliders on each: 2"))
    (line,) = sent_lines(client)
    assert (line.code[:18], line.quantity) == ("NFL-25 CA 2 R 1000", 2)
    assert "Rexroth runner block R165121420" in line.note


def test_a_measured_guide_is_offered_the_lengths_that_are_made(client):
    query = "kind=roller&rail_width_mm=43&height_mm=37&hole_along_mm=55&model=NSW43-3"
    page = client.get(f"/spare/?{query}&length_mm=2010")
    assert "length_mm=2080" in chip(page, r"2,080\smm")
    add(client, chip(page, r"2,000\smm"))
    assert "2000" in items(client)[0].code


def test_a_row_added_from_the_spares_page_is_not_added_again(client):
    page = preview(client, LIST)
    add(client, link_to(page, r"/spare/\?"))
    page = press(client, page, "all")
    assert "in the basket already" in page.text
    press(client, page, "add")
    assert [quantity for _, quantity in in_basket(client)] == ["3", "2"]


def test_the_spares_page_changes_the_line_that_its_row_has(client):
    page = preview(client, LIST)
    link = link_to(page, r"/spare/\?")
    press(client, press(client, page, "all"), "add")
    add(client, f"{link}&end_mm=10")
    assert in_basket(client)[0] == (f"{MINIATURE} (E=10)", "3")
    assert len(items(client)) == 2
    add(client, link.replace("MGN12H", "MGN15H"))
    assert len(items(client)) == 3


def test_the_preview_keeps_its_answers_on_the_way_back(client):
    page = preview(client, LIST)
    address = page.redirect_chain[-1][0]
    assert press(client, page).redirect_chain == [(address, 302)]
    back = press(client, page, "back", **{"replace-0": "on", "quantity-1": "7"})
    assert back.redirect_chain == [("/basket/", 302)]
    assert entered(client.get(address)).items() >= {"replace-0": "on", "quantity-1": "7"}.items()


def test_oil_is_spoken_of_where_the_mounting_is_not_known(client):
    code, words = "NFL-25 CA 2 R 1000 I C Z0", "state the mounting orientation"
    assert words in client.get("/configure/", {"code": code}).text
    assert words not in submit(client, new=code).text


@pytest.mark.parametrize(
    ("typed", "found", "absent"),
    [("TLC-02000", "NSW43-3", "NSA43-3"), ("rail caps", "NFL25CA", "NSW43-3")],
)
def test_the_search_finds_models_by_a_rail_or_its_caps(catalog, typed, found, absent):

    models = [slider.model for slider in matching(catalog, typed)]
    assert found in models
    assert absent not in models
