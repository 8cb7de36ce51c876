import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    AXIS_REPORT,
    BALL,
    CODE,
    MACHINE,
    MAIN,
    OPEN_FOLDS,
    OTHERS,
    REPORT,
    ROLLER,
)
from tests.documents.pdf.reading import page_texts

METRIC_FIGURE = re.compile(r"[0-9]\s(?:mm|N|N·m|kg|kg/m|m/s²?|°C)(?![\w²/])")
# An order's lengths, the working's results and a grease's viscosity keep their metric figures.
METRIC_ON_PURPOSE = re.compile(r"in \([0-9,.]+ mm\)|[0-9] N = [0-9,.]+ lbf|mm²/s at 40 °C")
# Corrections quote the catalogues, and an N in a code is no newton.
DROP_QUOTED = """document.querySelectorAll('.corrections, .code, .visually-hidden')
    .forEach(quoted => quoted.remove())"""


@pytest.fixture
def inches(page, site):
    page.context.add_cookies([{"name": "units", "value": "inch", "url": site}])
    return page


def metric_figures(text):
    text = METRIC_ON_PURPOSE.sub("", " ".join(text.split()))
    return [text[max(m.start() - 40, 0) : m.end()] for m in METRIC_FIGURE.finditer(text)]


def fields_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def test_no_page_shows_a_metric_figure(inches):
    found = []
    for path in [*MAIN, *OTHERS, "/report/?code=BR 25 HA 2 L500 P Z1 II&radial_n=900&stroke_mm=99"]:
        inches.goto(path)
        inches.evaluate(DROP_QUOTED)
        inches.evaluate(OPEN_FOLDS)
        found += [(path, figure) for figure in metric_figures(inches.inner_text("main"))]
    assert found == []


@pytest.mark.parametrize(
    "path",
    [
        REPORT.replace("/report/", "/report.pdf"),
        AXIS_REPORT.replace("size/report/", "axis-report.pdf"),
    ],
)
def test_nor_does_a_pdf_and_its_link_is_never_alone(inches, path):
    pages = page_texts(inches.request.get(path).body())
    text = " ".join(pages).partition("Corrections to the catalogue")[0]
    assert "makers' metric figures" in text
    assert metric_figures(text) == []
    assert "Sources" in pages[-1]


@pytest.mark.parametrize(
    "path",
    [
        f"/size/?{MACHINE}&max_height_mm=60&sideways_mm=0.5&deceleration_m_s2=3",
        f"/size/?{MACHINE}&view=custom&c_n=20000&c0_n=35000&block_mx_nm=300&block_length_mm=80",
        BALL + "loads&radial_n=900&mx_nm=4&stroke_mm=300&speed_m_s=1.5&temperature_c=-5",
        "/catalogue/?least_c_n=5000&most_height_mm=30",
    ],
)
def test_a_form_sent_back_in_inches_means_the_same(inches, path):
    inches.goto(path)
    sent = inches.evaluate(
        "`?${new URLSearchParams(new FormData(document.querySelector('[data-live-form]')))}`"
    )
    inches.goto(urlsplit(path).path + sent)
    wanted = {name: value for name, value in fields_of(path).items() if name != "code"}
    assert {name: fields_of(inches.url).get(name) for name in wanted} == wanted


def test_positions_forces_and_fractions_are_read_in_inches(inches):
    inches.goto(f"/size/?{MACHINE}")
    inches.evaluate(OPEN_FOLDS)
    typed = {"mass1_z_mm": "1 1/2", "force1_y_n": "100", "drive_y_mm": "-2", "stroke_mm": '40"'}
    for name, text in typed.items():
        inches.locator(f"#{name}").fill(text)
    inches.wait_for_url(re.compile("stroke_mm=1016"))
    figures = [float(fields_of(inches.url)[name]) for name in typed]
    assert figures == [38.1, 444.822, -50.8, 1016]


def test_another_machine_or_tab_does_in_inches_what_it_does_in_millimetres(page, site):
    links = []
    for units in ("metric", "inch"):
        page.context.add_cookies([{"name": "units", "value": units, "url": site}])
        page.goto("/size/?view=custom")
        page.get_by_text("Cantilever").click()
        page.wait_for_url(re.compile("machine=cantilever"))
        page.get_by_role("button", name="Check a code").click()
        page.wait_for_url(re.compile("view=check"))
        links.append(fields_of(page.url))
    assert links[0] == links[1]


def test_the_working_gives_both_and_only_the_picture_follows_the_reader(inches):
    inches.goto(REPORT)
    # 400 + 2 / 27.2 × 2170 = 559.6 N, and a pound-force is 4.448 N.
    expect(inches.locator(".working")).to_contain_text("559.6 N = 125.8 lbf")
    expect(inches.locator("[data-order]")).to_contain_text("1x3200+1x1360")
    svg, dxf = (
        inches.request.get(inches.get_by_role("link", name=name).get_attribute("href")).text()
        for name in ("SVG", "DXF")
    )
    assert ">179.53<" in svg  # 4560 / 25.4
    assert "179.53" not in dxf
    assert "4560" in dxf


def test_the_switch_keeps_the_step_the_folds_and_what_was_just_typed(page):
    page.goto(ROLLER + "loads")
    page.route(
        "**/configure/*",
        lambda r: r.abort() if "hx-request" in r.request.headers else r.continue_(),
    )
    page.get_by_text("Your own factors").click()
    page.locator("#stroke_mm").fill("2540")
    page.get_by_role("button", name="inch").click()
    expect(page.locator("#stroke_mm")).to_have_value("100")
    expect(page.locator("#service_factor")).to_be_visible()


def test_the_switch_keeps_a_half_written_request(page):
    page.goto(f"/?code={CODE}")
    page.get_by_role("button", name="Add to basket").click()
    page.get_by_label("Name").fill("Test Buyer")
    page.get_by_role("button", name="inch").click()
    expect(page.get_by_role("button", name="inch")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_label("Name")).to_have_value("Test Buyer")
