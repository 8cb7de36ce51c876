"""Generated designs survive every link and switch, and have one verdict wherever they are rated."""

from dataclasses import replace

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from configurator.engine.design.as_json import design_from_json, design_json
from configurator.engine.design.machines import MACHINES
from tests.documents.pdf.reading import Pdf
from tests.engine.axis.machines import ask, examples, one_of, questions
from tests.engine.axis.real_machines import real_questions
from tests.pages.visitor import Visitor, design_in
from tests.quotes.test_basket import items, sent_lines, submit
from tests.quotes.test_one_kit import LINES, draw_order

pytestmark = pytest.mark.django_db
few = settings(examples, max_examples=16, suppress_health_check=list(HealthCheck))
SWITCHES = ("inch", "de", "metric", "ru", "inch", "fr", "it", "metric", "en")
PAGES = ("/size/?", "/size/report/?", "/configure/?")

answers = {
    "frame": one_of("welded", "profile", "machined"),
    "dirt": one_of("dusty", "clean"),
    "job": one_of("precision", "manual", "handling"),
}
# Several of these figures equal a picture's own.
entries = st.fixed_dictionaries(
    {"mass1_kg": one_of("100", "60", "25", "12.5"), "stroke_mm": one_of("1500", "800", "1234")},
    optional={
        "speed_m_s": one_of("0.5", "1"),
        "rail_spacing_mm": one_of("500", "333"),
        "slider_spacing_mm": one_of("400", "275"),
        "mass1_z_mm": one_of("150", "0", "85"),
        "frame": answers["frame"],
        "job": answers["job"],
        "surroundings": one_of("dusty", "outdoor"),
        "cycles_per_min": one_of("2", "0.5"),
        "life_km": one_of("10000", "750"),
        "reliability": one_of("95", "99"),
        "sideways_mm": one_of("0", "1.5"),
        "conditions": one_of("normal", "smooth"),
    },
)


@st.composite
def bodies(draw):
    body = draw(questions() | real_questions())
    axis = body["axis"]
    if "motion" in axis and draw(st.booleans()):
        del axis["drive_at_mm"], axis["motion"]["acceleration_m_s2"]
        axis["motion"] |= draw(one_of({"cycles_per_min": 0.5}, {"cycles_per_day": 80}))
    if draw(one_of(True, True, False)):
        body["application"] = draw(st.fixed_dictionaries({}, optional=answers))
    return body


def machine_in(body):
    """Links always name a picture."""
    design = design_from_json(body)
    return design_json(replace(design, machine=design.picture or "table", guide=None))


def assert_each_page_agrees(url, machine, answer):
    """From this page, through each link to another that shows the same kit, and back."""
    visitor, verdict = Visitor(url), answer["verdict"]
    life, assumed = visitor.marked("life")[:1], visitor.marked("assumed")
    assert all(
        each["message"][len("We assumed: ") : -1] in assumed[0] for each in answer["assumed"]
    )
    report = Visitor(visitor.link("Open the axis report"))
    guide = Visitor(visitor.link("Open in the configurator"))
    loads = Visitor(guide.url).send(go="loads")
    for page in (visitor, report, guide, loads):
        assert (page.verdict, page.marked("life")[:1]) == (verdict, life), page.url
        assert page.marked("assumed") == assumed, page.url
        for link in page.links(*PAGES):
            back = Visitor(link).link("Back to your machine") if "described=" in link else link
            assert design_in(back) == machine, link
    for page in (visitor, report, guide):
        for choice in SWITCHES:
            assert page.switch(choice).verdict == verdict, page.url
        assert (page.marked("life")[:1], page.marked("assumed")) == (life, assumed)
        assert design_in(page.links(*PAGES)[0]) == machine
    pdf = Pdf(report.client.get(report.url.replace("/size/report/", "/axis-report.pdf")).content)
    assert not pdf.first_page_lacks("Passes" if verdict == "pass" else "Fails", *life, *assumed)
    assert design_in(pdf.link) == machine
    return report


def assert_the_quote_agrees(report, machine, answer):
    client = report.add_to_basket().client
    (item,) = items(client)
    assert design_in(submit(client, change=item.id).redirect_chain[-1][0]) == machine
    rated = sent_lines(client)[0].calculation
    assert design_in(rated.path) == machine
    assert rated.passes == (answer["verdict"] == "pass")
    assert rated.static_safety == pytest.approx(answer["static_safety"])
    assert Visitor(rated.path).verdict == answer["verdict"]


@settings(examples)
@given(body=bodies())
def test_a_design_is_the_same_after_its_json_and_its_link(catalog, body):
    design = design_from_json(body)
    assert design_from_json(design_json(design)) == design
    recommended = body | {"application": body.get("application", {})}
    assert design_in(ask("select", **body, limit=1)["url"]) == machine_in(recommended)


@few
@given(body=bodies(), line_id=one_of(*LINES), data=st.data())
def test_any_kit_on_a_design_from_the_api_has_one_verdict(catalog, body, line_id, data):
    order = draw_order(data, catalog, line_id, {"axis": body["axis"]})
    answer = ask("check", **body, **order)
    assume(answer["kit"] and answer["static_safety"])
    report = assert_each_page_agrees(answer["url"], machine_in(body), answer)
    assert_the_quote_agrees(report, machine_in(body), answer)


@few
@given(picture=one_of(*MACHINES), typed=entries)
def test_the_kit_recommended_on_the_page_has_one_verdict(catalog, picture, typed):
    visitor = Visitor("/size/").send(machine=picture).send(**typed)
    assume("data-recommended" in visitor.html)
    machine = design_in(visitor.links("/size/report/?")[0])
    assert machine["machine"] == picture
    assert machine["axis"]["masses"][0]["kg"] == float(typed["mass1_kg"])
    assert "data-example" not in visitor.html
    for choice in SWITCHES:
        assert design_in(visitor.switch(choice).links("/size/report/?")[0]) == machine

    kit = ask("select", **machine, limit=1)["recommendation"]["kit"]
    answer = ask("check", **machine, **kit["check"])
    assert answer["verdict"] == "pass"
    report = assert_each_page_agrees(answer["url"], machine, answer)
    recommended = Visitor(visitor.links("/size/report/?")[0])
    assert recommended.marked("code") == report.marked("code")
    assert recommended.marked("life") == report.marked("life")
    assert_the_quote_agrees(recommended, machine, answer)
