from urllib.parse import parse_qs, urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.units import IMPERIAL
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS
from configurator.web.measures import spell_in, to_metric
from configurator.web.numbers import spell
from configurator.web.voice import active_voice, voice_for

GUIDE = "/configure/?code=TLC-04560/2/NSW28-4B-2Z-N&step=loads"
HTMX = {"HX-Request": "true"}


@pytest.fixture
def inches(client):
    client.post("/preferences/", {"units": "inch", "next": "/"})
    return client


def fields_of(url):
    return {name: values[0] for name, values in parse_qs(urlsplit(url).query).items()}


def test_a_metric_link_is_shown_in_inches(inches):
    page = inches.get(GUIDE + "&radial_n=444.822&stroke_mm=2540").text
    assert 'name="radial_n.lbf"' in page
    assert 'name="stroke_mm.in" type="text" inputmode="decimal" value="100"' in page
    assert "TLC-04560/2/NSW28-4B-2Z-N" in page


def test_inches_are_accepted_and_the_link_stays_metric(inches):
    reply = inches.get(GUIDE + "&radial_n.lbf=100&stroke_mm.in=40", headers=HTMX)
    fields = fields_of(reply["HX-Push-Url"])
    assert (float(fields["radial_n"]), float(fields["stroke_mm"])) == (444.822, 1016)


def test_without_javascript_the_page_moves_to_the_metric_link(inches):
    assert fields_of(inches.get(GUIDE + "&stroke_mm.in=40").url)["stroke_mm"] == "1016"


def test_a_typed_unit_beats_the_fields_own(inches):
    reply = inches.get(GUIDE + "&radial_n.lbf=400+N", headers=HTMX)
    assert fields_of(reply["HX-Push-Url"])["radial_n"] == "400"


def test_an_ambiguous_inch_figure_is_asked_about_in_inches(inches):
    page = inches.get(GUIDE + "&stroke_mm.in=1.250", headers=HTMX).text
    assert 'value="stroke_mm=31.75">1.25 in<' in page
    assert 'value="stroke_mm=31750">1250 in<' in page


def test_a_refused_metric_figure_keeps_its_unit_in_an_inch_form(inches):
    assert 'value="-5 mm"' in inches.get(GUIDE + "&stroke_mm=-5").text


def test_the_api_stays_metric(inches):
    reply = inches.post("/api/v1/codes/check/", {"code": "TLC-28-01000"}, "application/json")
    assert "960 mm" in reply.json()["notices"][0]["message"]


@given(st.integers(1, 99_999), st.sampled_from(["mm", "N", "Nm", "kg"]))
def test_resending_a_form_does_not_move_a_figure(value, unit):
    assert to_metric(float(spell_in(value, IMPERIAL[unit])), IMPERIAL[unit]) == value


@pytest.mark.parametrize("target", ["https://example.org/", "//example.org/", "/\\example.org", ""])
def test_the_switch_returns_only_to_this_site(client, target):
    assert client.post("/preferences/", {"language": "it", "next": target}).url == "/"


def test_a_rounded_field_keeps_its_figure_until_it_is_edited(inches, visit):
    form = visit(GUIDE + "&stroke_mm=1000&radial_n=400.5&speed_m_s=1").form
    shown = form["stroke_mm.in@1000"], form["radial_n.lbf@400.5"], form["speed_m_s.in/s@1"]
    assert shown == ("39.37", "90.04", "39.4")
    reply = inches.get("/configure/", form | {"speed_m_s.in/s@1": "50"}, headers=HTMX)
    fields = fields_of(reply["HX-Push-Url"])
    assert (fields["stroke_mm"], fields["radial_n"], fields["speed_m_s"]) == (
        "1000",
        "400.5",
        "1.27",
    )


@given(st.floats(0, 1))
def test_no_figure_drifts_through_an_inch_field(share):
    token = active_voice.set(voice_for("it", inches=True))
    try:
        for name, spec in INPUTS.items():
            first = Entries({name: spell(spec.low + share * (spec.high - spec.low), digits=5)})
            if (value := first.number(name)) is not None:
                assert Entries({first.input_name(name): first.shown(name)}).number(name) == value
    finally:
        active_voice.reset(token)
