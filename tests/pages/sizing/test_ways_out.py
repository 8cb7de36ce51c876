import html
import re

import pytest

TABLE = "/size/?machine=table&mass1_kg=100&stroke_mm=1500&speed_m_s=1"
WAY = re.compile(r'<li><strong>([^<]*)</strong><span>([^<]*)</span>\s*<a [^>]*href="([^"]*)"')


def page_of(client, url):
    return html.unescape(client.get(url).text)


@pytest.mark.parametrize(
    ("machine", "change"),
    [
        ("job=precision&surroundings=corrosive", "Enclose the axis"),
        ("job=precision&sideways_mm=0.5", "Machine the rails' seats"),
        ("job=manual&mass1_kg=25&max_height_mm=15", "Allow a height of 18"),
        ("mass1_kg=1200&frame=welded", "Machine the rails' seats"),
        ("mass1_kg=5000", "Use 4 sliders"),
        ("mass1_kg=5000", "Accept a life of"),
        ("mass1_kg=25&max_height_mm=17&stroke_mm=400", "lying flat"),
    ],
)
def test_each_change_offered_leads_to_the_kit_that_it_names(client, catalog, machine, change):
    ways = WAY.findall(page_of(client, f"{TABLE}&{machine}"))
    assert any(change in way[0] for way in ways), ways
    for _, product, url in ways:
        assert f"<h2>{product}</h2>" in page_of(client, url)


@pytest.mark.parametrize(
    ("machine", "said"),
    [
        ("stroke_mm=400&speed_m_s=0.5&cycles_per_min=37", "more than gravity's"),
        ("stroke_mm=400&speed_m_s=0.5&cycles_per_min=40", "40 cycles a minute need more than 0.5"),
        ("machine=lift&mass1_kg=40&job=manual", "Fit a counterweight"),
        ("speed_m_s=12&acceleration_m_s2=20&stroke_mm=12000", "the maker publishes no limit"),
    ],
)
def test_a_hard_motion_is_told_outside_any_fold(client, catalog, machine, said):
    page = page_of(client, f"{TABLE}&{machine}")
    assert said in re.sub(r"<(details|svg).*?</\1>", "", page, flags=re.DOTALL)
