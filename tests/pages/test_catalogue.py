import html
import re

import pytest


def text(response):
    return html.unescape(response.content.decode())


def listed(client, **query):
    return re.findall(r"data-model>([^<]+)<", text(client.get("/catalogue/", query)))


def test_the_pages_hold_every_model_once(client, catalog):
    models = [model for page in range(1, 16) for model in listed(client, page=page)]
    assert models == list(catalog.sliders)


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("nsw 28–4b", "NSW28-4B"),
        ("v28-3", "V28-3"),
        ("Н43-3А", "H43-3A"),  # Cyrillic, as the catalogue prints it
        ("tlc-4560/2/nsw28-4b-2z-n", "NSW28-4B"),
        ("NFL-25 CA 2 R 1800 II P Z1", "NFL25CA"),
        ("sefra 25 hal", "BR25HAL"),
        ("NSQ63-3", "NSW63-3"),
    ],
)
def test_search_is_tolerant(client, typed, first):
    assert listed(client, q=typed)[0] == first


def test_filters_and_sorting(client):
    """Tab. 36: in size 28, five and six rollers carry 5065 N, and the fewer 4260 N."""
    query = {"line": "compact-rail", "size": 28, "least_c_n": "5 000", "sort": "mass"}
    models = listed(client, **query)
    assert set(models) == {"NSW28-5", "NSW28-6A", "NSW28-6B", "NSD28-5A", "NSD28-5B"}
    assert models[-2:] == ["NSW28-6A", "NSW28-6B"]
    assert listed(client, **query, least_c0_n=2581) == []
    assert listed(client, **query, most_height_mm="23,8") == []
    assert listed(client, **query, kind="ball") == []


def test_the_list_filters_on_one_basis(client):
    """BR25HA: 2140 kgf for 50 km is 16 657 N for 100 km."""
    assert "BR25HA" in listed(client, q="BR25HA", least_c_n=16650)
    assert "BR25HA" not in listed(client, q="BR25HA", least_c_n=16660)


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("?least_c_n=lots&q=NSW", 422, "“lots” is not a number"),
        ("?line=nope", 422, "not one of the choices"),
        ("?models=nope", 422, "No model is called"),
        ("?page=-3", 200, "Models found: 440"),
        ("?q=%00%E2%98%83", 200, "No model matches"),
        ("NSW28-9/", 404, "NSW28-3"),
        ("compare/?add=NSW28-9", 422, "Add NSW28-3"),
        ("compare/?models=NSW28-3,V28-3,RV28G-3,BR25HA&add=NT18", 422, "Remove one first"),
        ("compare/?basis_km=0", 422, "not one of the choices"),
        ("equivalents/?code=TLC-04570/2/NSW28-3-2Z", 422, "TLC-04560/2/NSW28-3-2Z"),
        ("equivalents/?code=AT28", 422, "is an accessory"),
        ("equivalents/?code=TLV-43-02000", 200, "LRV43-2000/1/V43-3-Z"),
        ("equivalents/?code=br25ha", 200, "the rest is filled in"),
    ],
)
def test_doubtful_input_is_explained(client, path, status, words):
    response = client.get(f"/catalogue/{path}")
    assert response.status_code == status
    assert words in text(response)


def test_a_model_page(client):
    page = text(client.get("/catalogue/nsw28-3/", follow=True))
    for words in ("4,260 N", "23.9 mm", "120 °C", "Tab. 36", "<svg", "LRC28-1200/1/V28-3-Z"):
        assert words in page
    assert "Replace rail and slider together" in page


def test_each_line_has_model_pages_that_lead_into_the_guide(client, catalog):
    for line in catalog.lines.values():
        model = line.sliders[-1].model
        page = text(client.get(f"/catalogue/{model}/"))
        guide = client.get(re.search(r'href="(/configure/\?[^"]+)">Open in', page)[1])
        assert guide.status_code == 200
        assert model in text(guide)


@pytest.mark.parametrize(
    ("basis_km", "ratings"), [(100, ("4,260 N", "16,657 N")), (50, ("5,367 N", "20,986 N"))]
)
def test_a_comparison_has_one_basis(client, basis_km, ratings):
    query = {"models": "NSW28-3", "add": "br 25 ha", "basis_km": basis_km}
    assert "<td>{}</td><td>{}</td>".format(*ratings) in text(
        client.get("/catalogue/compare/", query)
    )


def test_every_correction_is_listed_and_shown_with_its_model(client, catalog):
    page = text(client.get("/catalogue/corrections/"))
    every = [correction for line in catalog.lines.values() for correction in line.corrections]
    assert page.count("Printed: ") >= len(every) > 0
    assert all(str(correction.reason) in page for correction in every)
    slider = catalog.sliders["RDU28G-5B"]
    assert str(slider.corrections[0].reason) in text(client.get("/catalogue/RDU28G-5B/"))


def test_the_code_box_links_to_equivalents(client):
    assert "/catalogue/equivalents/?code=NSW28-3-2Z" in text(client.get("/?code=NSW28-3-2Z"))


def test_the_guide_offers_the_successor_with_the_same_loads(client):
    query = {"code": "TLC-28-02000 + 2x CS28-080-2RS", "radial_n": 777, "stroke_mm": 1234}
    page = text(client.get("/configure/", query))
    href, code = re.search(r'data-successor.*?href="([^"]+)">([^<]+)', page, re.DOTALL).groups()
    assert code == "TLC-02000/2/NSW28-3-2RS"
    assert "radial_n=777" in href
    assert "stroke_mm=1234" in href
    assert "data-successor" not in text(client.get(href))


def test_the_api_lists_equivalents(client):
    reply = client.get("/api/v1/sliders/NSW28-3/equivalents/").json()
    assert set(reply) == {"count", "next", "previous", "results"}
    twin = next(result for result in reply["results"] if result["model"] == "V28-3")
    assert (twin["line"], twin["fit"]) == ("pushpull-compact", "drop-in")
    assert twin["code"] == "LRC28-1200/1/V28-3-Z"
    first = twin["differences"][0]
    assert (first["original"], first["replacement"]) == ("120 °C", "70 °C")
    assert client.get("/api/v1/sliders/NSW28-9/equivalents/").status_code == 404
    assert client.get("/api/v1/sliders/NSW28-3/equivalents/?fit=x").status_code == 400


def test_search_finds_what_a_model_is(client):
    assert {model[:3] for model in listed(client, q="miniatures")} == {"NGM", "NMR"}
    assert listed(client, q="stainless")[0].startswith("NGM")
    assert listed(client, q="corrosion-resistant", line="pushpull-compact")
    assert listed(client, q="corrosion", line="sefra-br") == []
    assert listed(client, q="stainless", line="pushpull-compact") == []
    found = client.get("/catalogue/", {"q": "stainless steel NSW28"})
    assert "Stainless steel rollers as an option" in text(found)


@pytest.mark.parametrize("path", ["", "compare/", "equivalents/", "corrections/", "NT18/"])
def test_every_page_hands_the_selection_to_the_compare_tab(client, path):
    page = text(client.get(f"/catalogue/{path}?models=NSW28-3,V28-3"))
    assert re.search(r'compare/\?models=NSW28-3%2CV28-3"[^>]*>Compare \(2\)', page)


def test_the_bases_of_a_comparison_are_in_each_readers_language(client):
    for language, label in (("en", "100 km"), ("ru", "100 км")):
        page = client.get(
            "/catalogue/compare/?models=NSW28-3,BR25HA", headers={"Accept-Language": language}
        )
        assert f">{label}</option>" in " ".join(page.text.split())


@pytest.mark.parametrize(("other", "is_said"), [("BR25HA", True), ("V28-3", False)])
def test_a_comparison_of_rollers_and_balls_says_which_moments_match(visit, other, is_said):
    text = visit("/catalogue/compare/", {"models": f"NSW28-3,{other}"}).text
    assert ("as a ball block's Mz does" in text) == is_said
