import pytest
from django.test import Client
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.pages.guide.state import CHOICES
from configurator.web.inputs import INPUTS

MARKUP = '"><b id=injected>'
NAMES = [
    *CHOICES,
    *INPUTS,
    *[
        "code",
        "second_code",
        "pieces",
        "length_from",
        "length_basis",
        "set",
        "go",
        "conditions",
        "environment",
    ],
    *[
        "reliability",
        "vertical",
        "mz_sense",
        "radial_side",
        "profile",
        "least_percent",
        "step1_mm",
        "colour",
    ],
]
VALUES = [
    *[
        "0",
        "1",
        "2",
        "5",
        "18",
        "43",
        "63",
        "80",
        "99",
        "960",
        "99920",
        "-1",
        "1e7",
        "1e99",
        "1e-300",
        "NaN",
        "1,200",
        "²",
        "٣",
        "0x0",
        "9999x80",
    ],
    *[
        "T+U",
        "K+U",
        "U",
        "V",
        "K2",
        "DS",
        "DD",
        "2ZR",
        "S01",
        "yes",
        "stroke",
        "stepped",
        "linear",
        "either",
        "harsh",
        "size=63",
        "=",
        "AT28",
    ],
    *["", "\0", "\r\n", "{0}", "9" * 5000, MARKUP, "TLV-43-05680-N", "ULC-00960/1/NSW43-3"],
]


@pytest.mark.parametrize("path", ["/configure/", "/report/"])
@settings(max_examples=150, deadline=None, derandomize=True)
@given(data=st.data())
def test_a_tampered_link_gets_an_answer_or_a_message(catalog, path, data):
    models = st.sampled_from(sorted(catalog.sliders))
    values = st.sampled_from(VALUES) | st.sampled_from([*catalog.lines, *VALUES]) | st.text()
    query = {
        data.draw(st.sampled_from(["code", "slider"])): data.draw(models),
        "step": data.draw(st.sampled_from(["rail", "size", "slider", "finish", "loads", "order"])),
        "radial_n": "400",
        "stroke_mm": "500",
    }
    query |= data.draw(st.dictionaries(st.sampled_from(NAMES), values, max_size=4))
    response = Client().get(path, query, follow=True)
    html = response.content.decode()
    assert response.status_code in (200, 422)
    assert response.status_code == 200 or "notice error" in html
    assert MARKUP not in html


@pytest.mark.parametrize("path", ["/", "/configure/"])
def test_a_10000_character_code_gets_a_message(visit, path):
    page = visit(path, {"code": "T" * 10_000})
    assert page.status == 422
    assert "characters" in page.text


def test_an_unknown_page_keeps_the_navigation(visit):
    page = visit("/configure/nothing/")
    assert page.status == 404
    assert "/configure/" in page.links
