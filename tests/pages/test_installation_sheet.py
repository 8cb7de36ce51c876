"""The installation sheet as a page and as a PDF."""

import html
import re

import pytest

from tests.documents.pdf.reading import Pdf

PAGE, PDF = "/installation/", "/api/v1/installation.pdf"
CODE = "TLC-04560/2/NSW43-3-2Z"
AXIS = {
    "code": CODE,
    "second_code": "ULC-04560/2/NSW43-3-2Z",
    "opens": "minus-y",
    "facing": "pm",
    "second_opens": "plus-y",
    "second_facing": "mm",
    "rail_spacing_mm": "500",
    "stroke_mm": "2000",
    "cycles_per_min": "10",
}


def words(response):
    return html.unescape(response.content.decode())


def test_the_page_and_its_pdf_give_the_same_kit(client):
    page = words(client.get(PAGE, AXIS))
    response = client.get(re.search(r'href="([^"]*installation\.pdf[^"]*)"', page)[1])
    assert response["Content-Type"] == "application/pdf"
    assert "TLC-04560-2-NSW43-3-2Z-installation.pdf" in response["Content-Disposition"]
    phrases = (
        *("class 10.9", "22 N·m", "37.55 mm", "1.5 mm, as they are 500 mm apart", "AT43", "416 h"),
        "Rail 2, seen from its open side",
    )
    assert [phrase for phrase in phrases if phrase not in page] == []
    pdf = Pdf(response.content)
    assert pdf.lacks(*phrases) == []
    assert pdf.missing_glyphs == 0


def test_inches_convert_the_figures_but_not_the_screws(client):
    client.post("/preferences/", {"units": "inch", "next": "/"})
    page = words(client.get(PAGE, {"code": "NFL-25 CA 2 R 1800 II P Z1"}))
    assert [each for each in ("121.3 lbf·in", "1.417 in", "M6x20") if each not in page] == []


def test_a_first_end_distance_reaches_the_code(client):
    page = words(client.get(PAGE, {"code": "BR 25 HA 2 L500 P Z1", "end_mm": "15"}))
    assert "(E=15)" in page


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({}, "code"),
        ({"code": "nonsense"}, "code"),
        ({"code": "AT43"}, "code"),
        ({"code": CODE, "second_code": "AT43"}, "second_code"),
        ({"code": CODE, "second_code": "BR 25 HA 2 L500 P Z1"}, "second_code"),
        ({"code": CODE, "facing": "x"}, "facing"),
        ({"code": CODE, "pieces": "a+b"}, "pieces"),
        ({"code": CODE, "seen": "nowhere"}, "seen"),
        ({"code": CODE, "end_mm": "x"}, "end_mm"),
        ({"code": CODE, "stroke_mm": "nan"}, "stroke_mm"),
        ({"code": CODE, "cycles_per_min": "0"}, "cycles_per_min"),
        ({"code": CODE, "slider_spacing_mm": "-1"}, "slider_spacing_mm"),
    ],
)
def test_bad_input_names_its_field(client, query, field):
    page, pdf = client.get(PAGE, query), client.get(PDF, query)
    assert (page.status_code, pdf.status_code) == (422, 400)
    assert re.search(f'<strong>{field}</strong>|id="{field}"[^>]*aria-invalid', words(page))
    assert f'"{field}"' in words(pdf)


@pytest.mark.parametrize(
    "query",
    [
        {"code": "BR 25 HA 2 L500 P Z1 II", "opens": "plus-z", "facing": "pm", "seen": "up-up"},
        {
            "code": CODE,
            "second_code": "ULC-43-04560",
            "second_opens": "plus-y",
            "second_facing": "p",
        },
        {"code": "ULC-43-04560", "second_code": "NSW43-3-2Z", "setting": "tilted"},
        {"code": "ULC-02000/2/NSW43-3-2Z", "setting": "nominal"},
        {"code": "NSD43-3A-2Z", "sliders": "3", "opens": "plus-z", "facing": "mmm"},
    ],
)
def test_an_odd_kit_still_has_a_page(client, query):
    assert client.get(PAGE, query).status_code == 200
