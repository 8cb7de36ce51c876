import pytest

REPORT = "/report/"


def test_the_reference_report_shows_its_figures_and_sources(visit, reference):
    page = visit(REPORT, reference)
    assert page.status == 200
    for expected in ("Passes", "4,980 km", "2,080 h", "3.5", "617", "Tab.", reference["code"]):
        assert expected in page.text


def test_the_order_line_survives_the_way_back_to_the_guide(visit, reference):
    page = visit(REPORT, reference | {"preload": "K2", "pieces": "3280+1280"})
    guide = visit("/configure/", page.query_of("/configure/?"))
    assert "2,020 km" in page.text
    assert "2,020 km" in guide.text
    assert (guide.form["preload"], guide.form["pieces"]) == ("K2", "3280+1280")


def test_a_failure_links_to_a_report_that_passes(visit, reference):
    page = visit(REPORT, reference | {"life_km": "20000"})
    assert "Fails" in page.text
    other = page.query_of("/report/?")
    assert other["life_km"] == "20000"
    assert "Passes" in visit(REPORT, other).text


def test_a_corrected_rating_is_disclosed(visit, reference):
    assert "9540" in visit(REPORT, reference | {"code": "TLC-04560/2/NSD43-5A-2Z"}).text


@pytest.mark.parametrize(
    ("name", "value", "named"),
    [
        ("stroke_mm", "-1", "Stroke"),
        ("radial_n", "NaN", "Radial load"),
        ("conditions", "nice", "Conditions"),
        ("preload", "K9", "K9"),
        ("pieces", "many", "Pieces"),
        ("code", "TLC-04500/2/NSW28-4B-2Z", "TLC-04480/2/NSW28-4B-2Z"),
        ("code", "T" * 10_000, "characters"),
    ],
    ids=lambda text: text[:12],
)
def test_a_tampered_link_says_what_is_wrong(visit, reference, name, value, named):
    page = visit(REPORT, reference | {name: value})
    assert page.status == 422
    assert named in page.text


def test_a_report_leads_with_verdict_kit_and_drawing_and_folds_the_proof(client):
    query = {"code": "TLC-04560/2/NSW28-4B-2Z-N", "radial_n": 400, "stroke_mm": 2000}
    page = client.get("/report/", query).text
    marks = 'class="verdict', "data-order", "Cross-section", 'id="working-fold">', 'class="working"'
    places = [page.index(mark) for mark in marks]
    assert places == sorted(places)
