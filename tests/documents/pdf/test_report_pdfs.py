import re
from html import unescape
from urllib.parse import urlsplit

import pytest
from django.http import QueryDict

from configurator import VERSION
from configurator.api.life import life_question
from configurator.engine.life import life_report
from configurator.engine.ordered import read_rails
from configurator.pages.reports.forms import read_load_case
from configurator.pages.reports.kit_links import read_ordered
from configurator.pages.reports.reopening import life_report_url
from configurator.web.entries import Entries
from tests.documents.pdf.reading import Pdf

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
# Rollon's method gives 617.4 N and 4,983 km.
LIFE = {
    "code": CODE,
    "loads": {"radial_n": 400, "axial_n": 20, "mz_nm": 2},
    "stroke_mm": 2000,
    "cycles_per_min": 10,
    "factors": {"service": 1.5},
}
PAIR = ["TLC-02640/2/NSW43-3-2Z", "ULC-02640/2/NSW43-3-2Z"]
# 100 kg in the middle puts 245.2 N on each slider, in every phase.
AXIS = {
    "rails": 2,
    "sliders_per_rail": 2,
    "rail_spacing_mm": 600,
    "slider_spacing_mm": 400,
    "masses": [{"kg": 100}],
    "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
}
ONE_OF_EACH_LINE = [
    CODE,
    "TGV-03600/2/RV43G-4A-N",
    "CS28-100-2RS-B",
    "LRC43-10480(1x3440+2x3520-S01)/2/V43-4A-Z-S01 W.P.",
    "BR 25 HA 2 L500 P Z1 II",
    "NFL-25 CA 2 R 1800 II P Z1",
    "NSR H 25 A 2 L500 N Z0 II",
    "NMRN 15 N 2 L500 N Z0 II",
]


def read(response):
    assert response.status_code == 200, response.content
    assert response["Content-Type"] == "application/pdf"
    return Pdf(response.content)


@pytest.fixture
def post(client):
    def post(kind, body, **headers):
        url = f"/api/v1/{kind}/report.pdf"
        return client.post(url, body, content_type="application/json", headers=headers)

    return post


def test_the_life_report(post, catalog):
    response = post("life", LIFE | {"title": "Портал №3"})
    assert response["Content-Disposition"].endswith('"life-TLC-04560-2-NSW28-4B-2Z-N.pdf"')
    pdf = read(response)
    assert not pdf.first_page_lacks(
        "Портал №3", "Passes", CODE, "4,980 km", "617.4 N", "Hole pattern", "Cross-section"
    )
    chapters = ["Warnings and notes", "Inputs", "Working", "Factors", "Load shares", "Design data"]
    text = pdf.text(slice(1, None))
    places = [text.index(chapter.replace(" ", "")) for chapter in [*chapters, "Sources"]]
    assert places == sorted(places)
    assert not pdf.lacks("4,260", "18.4 %", f"Railwright {VERSION}, catalogue {catalog.version}")
    assert pdf.link.startswith("http://testserver/report/?")
    assert not pdf.lacks(pdf.link)


def test_the_axis_report(post, client):
    pdf = read(post("axis", {"codes": PAIR, "axis": AXIS, "title": "Table"}))
    assert not pdf.first_page_lacks("Axis report", "Table", *PAIR, "245.2 N", "Facing the rails")
    assert not pdf.lacks("100 kg", "Rail 2, slider 2", "Return, brake", f"drawing of {PAIR[1]}")
    assert pdf.missing_glyphs == 0
    assert "245.2" in client.get(pdf.link).content.decode()


def test_the_inputs_come_before_the_drawings_and_those_before_the_proof(post):
    pdf = read(post("axis", {"codes": PAIR, "axis": AXIS}))
    assert not pdf.first_page_lacks("downward (every slider)", "A hole pattern runs")
    chapters = ("Inputs", "What governs", "How the sliders face", "Envelope drawing", "Working")
    text = pdf.text(slice(1, None))
    places = [text.index(chapter.replace(" ", "")) for chapter in chapters]
    assert places == sorted(places)


def test_the_link_of_a_machine_with_many_masses_stays_on_the_page(post):
    masses = [{"kg": 1.25 + n, "at_mm": [12.5, 13.5, 40.25]} for n in range(20)]
    pdf = read(post("axis", {"codes": PAIR, "axis": AXIS | {"masses": masses}}))
    assert len(pdf.link) > 1500
    assert not pdf.lacks(pdf.link)
    for page in pdf.reader.pages:
        for note in page.get("/Annots", ()):
            assert note.get_object()["/Rect"][2] < page.mediabox.width - 40


def test_a_preloaded_ball_axis_says_which_figures_count_the_preload(post):
    heavy = AXIS | {"masses": [{"kg": 300}]}
    pdf = read(post("axis", {"codes": ["NFL-25 CA 2 R 2800 II P Z2"], "axis": heavy}))
    assert not pdf.first_page_lacks("Life with the preload", "Life without the preload")
    assert pdf.lacks("On its side")


def test_a_custom_block_shows_its_ratings(post):
    pdf = read(
        post("axis", {"custom_block": {"c_n": 20000, "c0_n": 30000, "basis_km": 50}, "axis": AXIS})
    )
    assert not pdf.first_page_lacks("20,000 N", "30,000 N", "245.2 N")
    assert not pdf.lacks("The ratings are your own figures.")


@pytest.mark.parametrize("code", ONE_OF_EACH_LINE)
def test_every_line(post, code):
    pdf = read(post("life", {"code": code, "loads": {"radial_n": 321}, "stroke_mm": 200}))
    assert not pdf.first_page_lacks(code, "321 N", "Cross-section")
    assert pdf.missing_glyphs == 0


@pytest.mark.parametrize("pieces_mm", [[], [400, 480] * 112 + [480]], ids=["usual", "many"])
def test_page_one_holds_a_pair_of_99_m_rails(post, pieces_mm):
    first, second = "TLC-99040/2/NSW43-3-2Z", "ULC-99040/2/NSW43-3-2Z"
    body = {"code": first, "second_code": second, "pieces_mm": pieces_mm, "title": "Ж" * 200}
    pdf = read(post("life", LIFE | body))
    assert not pdf.first_page_lacks("Ж" * 200, first, second, "Joint screws", "Cross-section")
    assert not pdf.lacks(f"drawing of {second}", pages=slice(1, 2))


@pytest.mark.parametrize(
    ("kind", "body", "phrase"),
    [
        ("life", LIFE | {"loads": {"radial_n": 9000}}, "Fails"),
        ("life", LIFE | {"loads": {"lateral_n": 10}}, "Fails"),
        ("life", LIFE | {"code": "ULC-02640/2/NSW43-3-2Z"}, "Fails"),
        ("life", LIFE | {"loads": {}}, "unlimited"),
        ("axis", {"codes": PAIR[1:], "axis": AXIS | {"gravity": [0, 1, 0]}}, "Fails"),
        ("axis", {"codes": PAIR, "axis": AXIS | {"masses": []}}, "unlimited"),
    ],
)
def test_a_design_that_fails_or_has_no_load_is_still_a_pdf(post, kind, body, phrase):
    assert not read(post(kind, body)).first_page_lacks(phrase)


@pytest.mark.parametrize(
    ("title", "shown"),
    [
        ('#panic() $x^2$ *a* _b_ \\ \\u{41} `c` <d> @e // "f" ]', None),
        ("a\x07b\x1b\tc\r\nd\u202ee\x85f", "a b c d e f"),
    ],
)
def test_a_title_stays_text(post, title, shown):
    pdf = read(post("life", LIFE | {"title": title}))
    assert not pdf.first_page_lacks(shown or title)
    assert pdf.missing_glyphs == 0


@pytest.mark.parametrize("accept", ["application/pdf", "text/html", "nonsense"])
def test_any_accept_header_works(post, accept):
    read(post("life", LIFE, accept=accept))
    assert post("life", {}, accept=accept)["Content-Type"] == "application/problem+json"


@pytest.mark.parametrize(
    ("kind", "body", "field"),
    [
        ("life", LIFE | {"code": "nonsense"}, "code"),
        ("life", LIFE | {"code": "AT28"}, "code"),
        ("life", LIFE | {"title": "x" * 201}, "title"),
        ("life", LIFE | {"title": 3}, "title"),
        ("life", LIFE | {"title": "\0"}, "title"),
        ("axis", {"codes": ["nonsense"], "axis": AXIS}, "code"),
    ],
)
def test_refusals(post, kind, body, field):
    response = post(kind, body)
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert response.json()["errors"][0]["field"].startswith(field)


def test_templates_hold_no_words(settings):
    for template in (settings.RESOURCES / "templates" / "pdf").glob("*.typ"):
        source = re.sub(r"(?m)^\s*//.*|\\p\{\w+\}", "", template.read_text("utf-8"))
        assert not re.findall(r"\[[^\]#]*[A-Za-z]{2}[^\]]*\]", source), template.name


STEPS = [{"load_percent": 25 + n, "distance_mm": 100.125 + n} for n in range(50)]
EVERYTHING = {
    "second_code": "ULC-04560/2/NSW28-4B-2Z-N",
    "preload": "K2",
    "arrangement": "DS",
    "pieces_mm": [3280, 1280],
    "loads": {"radial_n": 1.234, "axial_n": -1 / 3, "mx_nm": 1e-7, "my_nm": 2, "mz_nm": 3}
    | {"mz_sense": "d", "radial_side": "either"},
    "speed_m_s": 2,
    "acceleration_m_s2": 4,
    "vertical": True,
    "slider_spacing_mm": 300,
    "rail_spacing_mm": 700,
    "conditions": "harsh",
    "environment": "outdoor",
    "temperature_c": 0,
    "machine_tool": True,
    "required": {"life_km": 9, "life_years": 2, "hours_per_year": 100, "reliability_percent": 99},
    "misalignment": {"sideways_mm": 0.5, "height_mm": 1},
}


@pytest.mark.parametrize(
    "changes",
    [
        EVERYTHING,
        *({"code": code} for code in ONE_OF_EACH_LINE),
        {"profile": {"shape": "linear", "least_percent": 30}, "loads": {"lateral_n": 5}},
        {"profile": {"shape": "half-sinusoidal"}},
        {"profile": {"shape": "stepped", "steps": STEPS}},
    ],
)
def test_the_link_reopens_what_the_api_was_asked(catalog, changes):
    ordered, case = life_question(LIFE | changes)
    report = life_report(read_rails(catalog, ordered), case)
    entries = Entries(QueryDict(urlsplit(life_report_url(report, case)).query))
    assert read_load_case(entries) == case
    assert read_rails(catalog, read_ordered(entries)).configurations == report.rails
    assert not entries.faults


@pytest.mark.parametrize(
    ("kind", "body"), [("life", LIFE), ("axis", {"codes": PAIR, "axis": AXIS})]
)
def test_a_pages_button_gives_the_same_report(client, post, kind, body):
    link = read(post(kind, body)).link
    page = client.get(link).content.decode()
    action, form = re.search(r'(?s)class="pdf-form.*?action="(.*?)"(.*?)</form>', page).groups()
    fields = {name: unescape(v) for name, v in re.findall(r'name="(.*?)".*?value="(.*?)"', form)}
    pdf = read(client.get(action, fields | {"title": "y" * 300}))
    assert pdf.link == link
    assert not pdf.first_page_lacks("y" * 199 + "…")


@pytest.mark.parametrize("route", ["/report.pdf", "/axis-report.pdf"])
def test_a_bad_link_leads_to_the_page_that_explains_it(client, route):
    response = client.get(route, {"code": "nonsense", "stroke_mm": "far"}, follow=True)
    assert response.status_code == 422
    assert "is not a number" in response.content.decode()
