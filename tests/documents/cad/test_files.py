import io
import re
from xml.etree import ElementTree
from zipfile import ZipFile

import ezdxf
import pytest

from calculations.text import ENGLISH
from catalog.equivalents import example_of
from configurator.documents.cad.picture import kit_picture
from configurator.documents.drawings.axis import axis_drawing
from configurator.engine.kit import kit_of
from configurator.engine.placement import Placement
from configurator.pages.reports.kit_links import read_kit
from configurator.web.entries import Entries
from tests.browser.pages import AXIS_REPORT

PAIR = {"code": "TLC-06000/2/NSW43-3-2Z", "second_code": "ULC-06000/2/NSW43-3-2Z"}
SPACED = {"rail_spacing_mm": 600, "slider_spacing_mm": 400}


def figures(view):
    return sorted(round(dimension.step_mm, 2) for dimension in view.dimensions)


def test_a_six_metre_pair_is_under_a_megabyte(client):
    assert len(client.get("/api/v1/model.step", PAIR).content) < 1_000_000


def test_a_99_metre_rail_repeats_its_pieces(client):
    step = client.get("/api/v1/model.step", {"code": "TLC-43-99920"}).content
    assert step.count(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE") == 28  # 27 × 3600 + 2720
    assert step.count(b"MANIFOLD_SOLID_BREP") == 3  # first, middle and last


@pytest.mark.parametrize(
    ("route", "query", "field"),
    [
        ("model.step", {"code": "AT43"}, "code"),
        ("model.step", {"code": "NSW28-3-2Z", "frame": "x"}, "frame"),
        ("axis.svg", PAIR, "rail_spacing_mm"),
        ("axis.dxf", PAIR | SPACED | {"slider_spacing_mm": 20}, "slider_spacing_mm"),
        ("axis.svg", {"code": "NSW28-3-2Z"}, "code"),
    ],
)
def test_a_refusal_names_its_field(client, route, query, field):
    response = client.get(f"/api/v1/{route}", query)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)


def test_the_axis_drawing_of_a_roller_pair(catalog):
    drawing = axis_drawing(read_kit(catalog, Entries(PAIR)), Placement(400, 600))
    first, second, section, carriage = drawing.plans
    assert 3600 in figures(first)
    assert 3600 not in figures(second)
    # The rails are 21 mm deep; the floating sliders stand in the middle of their range.
    assert figures(section) == [37, 37.55, 621 - 37 - 37.55, 621]
    assert figures(carriage) == [29.5, 29.5, 55, 400]


def test_the_axis_drawing_of_a_ball_pair(catalog):
    kit = read_kit(catalog, Entries({"code": "BR 25 HA 2 L1500 P Z1 II (E=25)"}))
    frame, section, plate = axis_drawing(kit, Placement(400, 600)).plans
    assert figures(frame) == [25, 35, 60, 1500]
    assert figures(section) == [36, 36, 600, 600]
    assert figures(plate) == [45, 57, 57, 400, 600 - 57]


def test_the_axis_dxf_has_every_hole_and_a_font_for_cyrillic(client):
    content = client.get("/api/v1/axis.dxf", PAIR | SPACED).content
    space = ezdxf.read(io.StringIO(content.decode())).modelspace()
    counts = [
        len(space.query(f'CIRCLE[layer=="{n}"]')) for n in ("HOLES", "JOINT-HOLES", "SLIDER-HOLES")
    ]
    assert counts == [150, 4, 8]
    assert {text.dxf.style for text in space.query("TEXT")} == {"unicode"}


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("NFL-25 CC 1 T 500 I C Z0", ["12 mm deep", "with M6 screws", "M6x1; it stands out 12 mm"]),
        ("NSD43-3A-2Z", ["15 mm deep", "take M6 screws"]),
        ("NGM12HA", ["Lubrication hole: Ø1.6"]),
        ("V63-3-Z", ["8 × M8", "confirm it before drilling"]),
        ("TLC-28-01040 + 1x CS28-080-2Z", ["0.25 mm off the rail"]),
    ],
)
def test_a_drawing_says_what_the_tables_add(client, code, words):
    svg = client.get("/api/v1/drawing.svg", {"code": code}).content
    text = " ".join(ElementTree.fromstring(svg).itertext())
    assert [each for each in words if each not in text] == []


def test_a_picture_of_each_series_stays_in_its_frame(catalog):
    for line in catalog.lines.values():
        for slider in {slider.series: slider for slider in line.sliders}.values():
            root = ElementTree.fromstring(kit_picture(kit_of([example_of(line, slider)]), ENGLISH))
            paths = root.findall("{*}g/{*}path")
            numbers = [float(n) for path in paths for n in re.findall("-?[0-9.]+", path.get("d"))]
            assert len(paths) > 20
            assert 0 <= min(numbers) < max(numbers) <= 360


def test_an_arrow_points_where_its_slider_is_strong(catalog):
    def rise(facing):
        query = {"code": "TLC-00400/1/NSW43-3-2Z", "opens": "minus-y", "facing": facing}
        root = ElementTree.fromstring(kit_picture(read_kit(catalog, Entries(query)), ENGLISH))
        ys = [float(n) for n in re.findall("[0-9.]+", root.findall("{*}path")[-1].get("d"))][1::2]
        return ys[0] - ys[3]

    assert rise("p") > 0 > rise("m")


def test_download_all(client):
    response = client.get(AXIS_REPORT.replace("/size/report/", "/axis-report.zip"))
    archive = ZipFile(io.BytesIO(response.content))
    drawings = [
        f"drawings/{name}.{kind}"
        for name in ("rail-1", "rail-2", "axis")
        for kind in ("svg", "dxf")
    ]
    assert archive.namelist() == [
        "report.pdf",
        "installation.pdf",
        "model.step",
        *drawings,
        "parts.csv",
        "parts.xlsx",
    ]
    assert archive.read("installation.pdf").startswith(b"%PDF")
    assert b"Rail 2, slider 2" in archive.read("model.step")
