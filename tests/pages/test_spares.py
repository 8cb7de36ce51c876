import re
from html import unescape

import pytest

from tests.quotes.test_basket import items, sent_lines, submit
from tests.quotes.test_previews import answer

pytestmark = pytest.mark.django_db


def add(client, query):
    return client.post("/basket/add/", {"link": f"/spare/?{query}"})


@pytest.mark.parametrize(
    "url",
    [
        "/?code=MGN12H+400mm",
        "/?code=CSW28-100-2Z-T",
        "/?code=SBR16",
        "/catalogue/?q=mgn12h",
        "/catalogue/MGN12H/",
        "/catalogue/equivalents/?code=HGH20CA",
    ],
)
def test_other_pages_lead_here_and_offer_no_look_alike(client, url):
    page = client.get(url).text
    assert 'href="/spare/?text=' in page
    assert "NGM" not in page.partition("data-spare")[2].partition("Product lines")[0]


def test_four_rails_go_into_the_basket_as_two_pairs(client):
    add(client, "text=HGH20CA2R1000Z0CIV&pick=guide-NGL20CA")
    lines = [(line.code, line.quantity) for line in sent_lines(client)]
    assert lines == [("NGL-20 CA 2 R 1000 II C Z0 SS", 2)]


@pytest.mark.parametrize(
    "query", ["text=HGH20CA&pick=guide-NGL20CA", "text=HGH20CA+500mm&pick=guide-NSW28-3"]
)
def test_neither_an_assumed_length_nor_another_product_is_ordered(client, query):
    add(client, query)
    assert not items(client)


def test_an_end_distance_reaches_the_quote(client):
    add(client, "text=MGN12H+400mm&end_mm=10&pick=guide-NGM12HA")
    (line,) = sent_lines(client)
    assert (line.code, line.hole_pattern) == ("NGM-12 HA 1 R 400 I C Z0 (E=10)", "10-15x25-15")


def test_the_configurator_keeps_an_end_distance_only_on_a_ball_rail(client):
    query = {"code": "BR 25 HA 2 L500 P Z1", "end_mm": "25"}
    assert "25-7x60-55" in client.get("/configure/", query).text
    page = client.get("/configure/", {"line": "compact-rail", "end_mm": "25"}).text
    assert "has fixed end distances" in page
    assert 'name="end_mm"' not in page


def test_a_parts_list_row_is_replaced_only_when_ticked(client):
    page = submit(client, do="preview", pasted="3 x MGN12H 400mm\n2 x MGN9H 300mm")
    answer(client, page, do="add", **{"replace-1": "on"})
    lines = [(line.code, line.quantity) for line in sent_lines(client)]
    assert lines == [("NGM-9 HA 1 R 300 I C Z0", 2)]


def follow(client, page, words):
    links = re.findall(r'<a [^>]*href="([^"]+)"[^>]*>(.*?)</a>', page, re.DOTALL)
    return client.get(unescape(next(url for url, text in links if words in text))).text


def order(client, page):
    link = re.search(r'name="link" value="([^"]+)"', page)[1]
    client.post("/basket/add/", {"link": unescape(link)})
    return [(line.code, line.quantity) for line in sent_lines(client)]


def test_a_quantity_survives_both_questions_and_another_pick(client):
    page = client.get("/spare/", {"text": "CSW43-150", "quantity": "5"}).text
    page = follow(client, page, "CS43-150-A")
    assert "Which rail stays?" in page
    assert "Drop-in" not in page
    assert 'name="link"' not in page
    page = follow(client, follow(client, page, "KLV43"), "NSA43-4A-2Z")
    assert "For these rails only: KLV43." in page
    assert order(client, page) == [("NSA43-4A-2Z", 5)]


def test_a_guide_that_is_not_known_is_measured_and_keeps_its_quantity(client):
    query = {"text": "Rexroth runner block R165121420", "quantity": "4", "length_mm": "1000"}
    page = client.get("/spare/", query).text
    assert '<details id="measuring" class="fold" open>' in page
    page = client.get("/spare/", query | {"height_mm": "36", "hole_across_mm": "57"}).text
    page = follow(client, page, "NFL25CA")
    assert "slider alone" not in page
    page = follow(client, page, "Rails: 4;")
    assert order(client, page) == [("NFL-25 CA 1 R 1000 I C Z0", 4)]


@pytest.mark.parametrize("quantity", ["0", "2.5", "many", "100001"])
def test_a_bad_quantity_is_refused_and_loses_no_answer(client, quantity):
    query = f"text=MGN12+400mm&model=MGN12H&quantity={quantity}"
    response = client.get(f"/spare/?{query}")
    assert response.status_code == 422
    assert 'name="model" value="MGN12H"' in response.text
    add(client, f"{query}&pick=guide-NGM12HA")
    assert not items(client)


def test_a_slider_is_checked_in_the_rail_that_stays_and_ordered_alone(client):
    page = client.get("/spare/", {"text": "NSW43-3-2Z", "rail": "ULC43", "quantity": "3"}).text
    link = unescape(re.search(r'href="([^"]+)">Check it with your loads', page)[1])
    # A U rail carries no axial load, and the stroke is longer than any usual rail.
    assert "Fails" in client.get(f"{link}&axial_n=100&stroke_mm=3000").text
    page = client.get(f"{link}&radial_n=1000&stroke_mm=3000").text
    assert "Passes" in page
    assert "1200" not in page.partition('id="panel"')[2]
    assert order(client, page) == [("NSW43-3-2Z", 3)]


def test_a_stroke_is_checked_against_the_measured_rail(client):
    link = "/spare/loads/?text=NSW43-3-2Z&length_mm=1234&radial_n=1000&stroke_mm="
    assert "Passes" in client.get(f"{link}1000").text
    assert "Fails" in client.get(f"{link}1200").text


def test_a_guide_of_unknown_length_is_checked_but_not_ordered(client):
    page = follow(client, client.get("/spare/?text=HGH20CA").text, "Check it with your loads")
    assert "NGL20CA" in page
    assert 'name="link"' not in page


def test_loads_for_a_replacement_that_is_not_offered_lead_back(client):
    response = client.get("/spare/loads/?text=NSW43-3&quantity=2&pick=slider-V43-3")
    assert response["Location"] == "/spare/?text=NSW43-3&quantity=2"


def test_a_quantity_of_rails_says_how_many_sliders_that_makes(client):
    query = {"text": "HGH25CA", "quantity": "4", "length_mm": "1000", "sliders_per_rail": "2"}
    assert "replaces 8 sliders in all" in client.get("/spare/", query).text
