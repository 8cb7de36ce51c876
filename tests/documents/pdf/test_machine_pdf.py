from datetime import date
from urllib.parse import parse_qs, urlsplit

import pytest

from configurator.documents.pdf.machine_cover import Revision
from configurator.engine.projects.pictures import PICTURES, pictured
from configurator.pages.pdfs import machines
from configurator.pages.sizing.project_link import unpacked
from tests.documents.machines import BALLS, body_of, fetched, table, troubled
from tests.documents.pdf.reading import Pdf, squeezed
from tests.engine.axis.real_machines import move
from tests.engine.projects.machines import gantry, post


def pdf_of(body):
    response = post(body, "report.pdf")
    assert (response.status_code, response["Content-Type"]) == (200, "application/pdf")
    return Pdf(response.content)


def between(pdf, start, end):
    text = pdf.text(slice(1, None))
    return text[(at := text.index(squeezed(start))) : text.index(squeezed(end), at)]


def test_page_one_is_what_a_checker_signs():
    body = gantry({}) | {"author": "A. Rossi"}
    pdf = pdf_of(body)
    assert not pdf.first_page_lacks(
        *("Pick and place", "A. Rossi", "Not saved", "Checked by", "Signature"),
        *("Every axis meets its requirements.", "Static safety, governing case"),
    )
    for axis in post(body).json()["axes"]:
        assert not pdf.first_page_lacks(*(n["code"] for n in axis["result"]["kit"]["lines"]))
    assert pdf.lacks("example")
    assert pdf.text().count(squeezed("Mean load")) == 3
    reopened = unpacked(parse_qs(urlsplit(pdf.link).query)["project"][0])
    assert [member.name for member in reopened.members] == ["X", "Y", "Z"]


def test_each_carrier_lists_what_it_bears():
    """Custom blocks weigh nothing: Y bears Z's 45 kg, and X those and Y's 40."""
    pdf = pdf_of(gantry())
    assert squeezed("all that it carries 45 kg") in between(pdf, "Onto axis Y", "Onto axis X")
    assert squeezed("all that it carries 85 kg") in between(pdf, "Onto axis X", "Parts list")
    assert squeezed("±4 m/s² along z") in between(pdf, "Onto axis Z", "Onto axis Y")


def test_a_given_place_is_an_input_and_a_typical_one_an_assumption():
    body = gantry()
    body["axes"][2]["on"]["typical"] = True
    pdf = pdf_of(body)
    inputs = between(pdf, "Each axis has its own x", "These figures were not given")
    assumed = between(pdf, "These figures were not given", "Loads passed between axes")
    given = squeezed("100 mm forward, 0 mm left and 200 mm up from those of X")
    typical = squeezed("100 mm forward, 0 mm left and 0 mm up from those of Y")
    assert (given in inputs, typical in inputs) == (True, False)
    assert (given in assumed, typical in assumed) == (False, True)


@pytest.mark.parametrize("picture", PICTURES)
def test_a_picture_s_report_says_that_it_is_an_example(picture):
    pdf = Pdf(fetched("machine-pdf", pictured(picture, "Cell")).content)
    assert not pdf.first_page_lacks("Design review: an example", "not on yours")
    assert not pdf.lacks("Moving a load (assumed)")
    assert not pdf.missing_glyphs


def test_axes_that_fail_or_have_no_kit_are_plain_on_page_one():
    pdf = pdf_of(troubled())
    assert not pdf.first_page_lacks(
        "The kit does not pass on: Weak.", "There is no kit for: Heavy, Typo.", "NSW99"
    )
    assert pdf.lacks("Every axis meets")


def test_what_a_code_does_not_hold_stands_beside_it():
    code = "TLC-01520/2/NSW28-4B-2Z"
    pdf = pdf_of(body_of(table("X", {"codes": [code], "preload": "K2"})))
    assert not pdf.first_page_lacks(f"2 × {code} (K2)")
    assert squeezed(f"{code} (K2)") in between(pdf, "Parts list", "Maintenance")


def test_a_saved_revision_is_named_and_linked(monkeypatch):
    saved = Revision(3, date(2026, 5, 4), "/machine/saved/abc/")
    monkeypatch.setattr(machines, "revision_of", lambda _: saved)
    pdf = Pdf(fetched("machine-pdf", body_of(table("X", BALLS))).content)
    assert not pdf.first_page_lacks("No. 3, saved May 4, 2026")
    assert not pdf.lacks("No. 3, saved", pages=slice(-1, None))
    assert pdf.link == "http://testserver/machine/saved/abc/"


def test_six_long_names_fit_page_one_and_stay_text():
    names = [f"#emph[{n}]$" + "W" * 31 for n in range(6)]
    body = body_of(*(table(name, BALLS, kg=9000) for name in names), name="<b>" + "M" * 97)
    pdf = pdf_of(body | {"author": "N" * 100})
    assert not pdf.first_page_lacks(*names, "<b>MMM", "Signature")
    assert not pdf.lacks("Warnings and notes Axis", pages=slice(1, 2))


def test_thousands_of_states_take_no_more_pages_than_their_phases():
    body = gantry({"codes": ["NSR S 30 B 2 L3600 N Z0 II"]})
    for axis in body["axes"]:
        del axis["axis"]["motion"]
        axis["axis"]["cycle"] = {"moves": [move(by, 1, 4) for by in (400, -400) * 10]}
    assert len(pdf_of(body).reader.pages) <= 24


def test_a_body_that_cannot_be_sized_is_refused_by_its_field():
    body = gantry()
    body["axes"][1]["on"]["axis"] = "W"
    response = post(body, "report.pdf")
    assert response.status_code == 400
    assert "axes[1].on.axis" in response.text


def test_a_load_of_some_moves_says_whose_moves_they_are():
    body = gantry()
    body["axes"][2]["axis"]["forces"] = [{"n": [0, 300, 0], "at_mm": [0, 0, 0], "during": "out"}]
    body["axes"][2]["axis"]["masses"].append({"kg": 7, "at_mm": [0, 0, 0], "during": "back"})
    pdf = pdf_of(body)
    for passed in (
        between(pdf, "Onto axis Y", "Onto axis X"),
        between(pdf, "Onto axis X", "Parts list"),
    ):
        assert squeezed("While Z moves outward") in passed
        assert squeezed("Of that, from Z 7 kg") in passed
        assert squeezed("While Z returns") in passed
