"""No verdict rests on a load or stroke that the user did not give, unless it says so."""

import pytest

from tests.documents.pdf.reading import Pdf

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
EXAMPLE = "These figures rest on an example's load or stroke, not on yours."


@pytest.mark.parametrize("step", ["rail", "loads", "order"])
@pytest.mark.parametrize(
    "given", [{}, {"radial_n": 400}, {"stroke_mm": 900}, {"length_from": "stroke"}]
)
def test_the_guide_waits_for_both_a_load_and_a_stroke(visit, step, given):
    page = visit("/configure/", {"code": CODE, "step": step, **given})
    assert (page.status, page.codes) == (200, [CODE])
    assert "What one slider can carry" in page.text
    assert not any(
        word in page.text for word in ("Passes", "Fails", "lasts about", "lasts more than")
    )
    assert not [link for link in page.links if link.startswith("/report/")]
    assert {name for name in ("radial_n", "stroke_mm") if page.form.get(name)} <= set(given)


def test_the_home_pages_sample_says_so_on_its_report_and_pdf(visit, client):
    query = visit("/").query_of("/report/")
    text = visit("/report/", query).text
    assert text.index(EXAMPLE) < text.index("Passes")
    pdf = Pdf(client.get("/report.pdf", query).content)
    first = pdf.text(slice(1))
    assert first.index("Example") < first.index("Passes")
    assert pdf.link.endswith("example=yes")


def test_the_sizing_page_is_an_example_until_mass_and_stroke_are_the_users(visit):
    page = visit("/size/")
    assert EXAMPLE in page.text
    page = visit("/size/", page.form | {"mass1_kg": "80"})
    assert EXAMPLE in page.text
    assert page.query_of("/size/report/")["example"] == "yes"
    # The mass is now the user's, even if it goes back to the example's figure.
    page = visit("/size/", page.form | {"mass1_kg": "100", "stroke_mm": "900"})
    assert EXAMPLE not in page.text
    assert "example" not in page.query_of("/size/report/")


def test_the_user_may_call_the_examples_figures_their_own(visit):
    assert EXAMPLE not in visit("/size/", visit("/size/").form | {"set": "example=no"}).text


def test_an_example_stays_one_in_inches_and_in_the_guide(visit, client):
    client.cookies["units"] = "inch"
    page = visit("/size/", visit("/size/").form)
    assert EXAMPLE in page.text
    guide = visit("/configure/", page.query_of("/configure/?"))
    assert EXAMPLE in visit("/configure/", guide.form | {"go": "slider"}).text
    assert EXAMPLE in visit("/size/report/", guide.query_of("/size/report/")).text


@pytest.mark.parametrize("path", ["/report/", "/report.pdf"])
def test_a_report_without_a_load_asks_for_one(client, path):
    query = {"code": "TLC-04560/2/NSW28-4B-2Z-N", "stroke_mm": 400}
    page = client.get(path, query, follow=True)
    assert page.redirect_chain[-1][0].startswith("/configure/?")
    assert "unlimited" not in page.text
    assert client.get(path, query | {"radial_n": 0}).status_code == 200
