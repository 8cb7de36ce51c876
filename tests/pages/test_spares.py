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
