"""HIWIN HG 20 and 25, sold from a folder. Figures: HIWIN, G99TE20-1808, section 2-1-13."""

import io
import re

import ezdxf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog import store
from catalog.codes.reading import check_code
from catalog.importing import add_lines
from catalog.loading import load_catalog
from configurator.importing.prices.items import read_item
from tests.api.test_quotes import BODY, Caller
from tests.catalog.added_lines import CODE, HIWIN, Copy, catalog_with

AXIS = {
    "rails": 2,
    "sliders_per_rail": 2,
    "rail_spacing_mm": 400,
    "slider_spacing_mm": 300,
    "masses": [{"kg": 400, "at_mm": [0, 0, 100]}],
    "motion": {"stroke_mm": 700, "speed_m_s": 0.2, "acceleration_m_s2": 1},
}


@pytest.fixture(scope="module")
def catalog():
    return catalog_with(HIWIN)


def test_it_is_configured_sized_drawn_priced_and_quoted(db, client, ask):
    add_lines(HIWIN)
    store.install(load_catalog())
    choices = {"line": "hiwin-hg", "slider": "HGH25CA", "sliders_per_rail": 2, "length_mm": 1200}
    assert ask("codes/build/", choices)["code"] == CODE

    question = {"code": CODE, "loads": {"radial_n": 5000}, "stroke_mm": 700}
    life = ask("life/", question | {"factors": {"service": 1.5, "contact": 1}})
    assert life["life_km"] == pytest.approx(50 * (34_900 / 1.5 / 5000) ** 3)
    assert life["static_safety"] == pytest.approx(52_820 / 5000)
    assert ask("axis/check/", {"codes": [CODE], "axis": AXIS})["verdict"] == "pass"

    svg, dxf, step = (
        client.get(f"/api/v1/{name}", {"code": CODE}).content.decode()
        for name in ("drawing.svg", "drawing.dxf", "model.step")
    )
    assert {"1200", "84", "48", "40"} <= set(re.findall(r">([0-9]+)<", svg.replace(",", "")))
    circles = ezdxf.read(io.StringIO(dxf)).modelspace().query("CIRCLE")
    bores_mm = sorted(c.dxf.center.x for c in circles if c.dxf.radius == pytest.approx(7 / 2))
    assert (len(bores_mm), bores_mm[-1] - bores_mm[0]) == (20, pytest.approx(19 * 60))
    assert step.startswith("ISO-10303-21")
    assert ("HGH25CA" in step, "HGR25R" in step) == (True, True)

    prices = b"item,price\nHGR25R,50.00\nHGH25CA,40.00\nHGR25R seal DD,6.00\ncut,2.00\n"
    upload = {"file": SimpleUploadedFile("prices.csv", prices), "currency": "EUR"}
    sales = Caller(client, "sam", "sales")
    assert client.post("/api/v1/prices/", upload, headers=sales.headers).status_code < 300
    lines = [
        {"code": CODE, "quantity": 2},
        {"code": "HGH25CA2R1200ZACII+DD"},
        {"code": "HGH25CAZ0C"},
    ]
    ada = Caller(client, "ada")
    quote = ada.post(BODY | {"lines": lines}).json()
    # 1.2 m at 50, two blocks at 40 and a cut; then two such rails, with seals at 6 a block.
    assert [line["unit_price"] for line in quote["lines"]] == ["142.00", "308.00", "40.00"]
    assert (quote["status"], quote["lines"][0]["code"]) == ("offered", CODE)
    assert ada.get(f"{quote['id']}/quote.pdf").content.startswith(b"%PDF")


def test_a_finer_blocks_price_is_not_taken_for_the_standard_ones(catalog):
    assert read_item(catalog, "HGH25CAZ0C").name == "HGH25CAZ0"
    assert read_item(catalog, "HGH25CAZ0H") is None


def test_the_lines_on_sale_are_listed(client, catalog):
    lines = client.get("/api/v1/lines/").json()["results"]
    assert [line["id"] for line in lines] == list(catalog.lines)
    assert lines[-1].items() >= {"maker": "HIWIN", "kind": "ball", "sizes": [20, 25]}.items()
    assert all(check_code(catalog, line["example_code"]).line.id == line["id"] for line in lines)
    store.sell_only(["sefra-br"])
    assert [line["id"] for line in client.get("/api/v1/lines/").json()["results"]] == ["sefra-br"]


@pytest.mark.parametrize(
    ("extra", "preload"),
    [({}, "Z0"), ({"application": {"job": "precision"}}, "ZA"), ({"machine_tool": True}, "ZA")],
)
def test_a_job_gets_the_makers_own_preload(ask, extra, preload):
    body = {"axis": AXIS, "application": {}} | extra
    best = ask("axis/select/", body | {"lines": ["hiwin-hg"]})["recommendation"]
    assert preload in best["kit"]["lines"][0]["code"]
    for code, is_soft in ((CODE, preload != "Z0"), (CODE.replace("Z0", "ZA"), False)):
        notices = ask("axis/check/", body | {"codes": [code]})["notices"]
        said = [n["message"] for n in notices if n["rule"] == "job-not-suited"]
        assert ["preload ZA" in message for message in said] == [True] * is_soft


@pytest.mark.parametrize(
    ("text", "model", "is_reference", "offered"),
    [
        (CODE, "HGH25CA", False, CODE),
        ("HGH25CAZ0H", "HGH25CA", False, "HGH25CAZ0H"),
        ("HGR20 1000 mm + 2x HGH20CA", "HGH20CA", False, "HGH20CA2R1000Z0C"),
        ("HGH20CA on HIWIN rail", "HGH20CA", False, "HGH20CA"),
        ("HSR25A2UU+1200L", "HSR25A", True, "HGW25CA2R1200Z0C"),
        ("HGH30CA2R1200Z0C", "HGH30CA", True, "BR 30 HB 2 L1200 H Z0"),
    ],
)
def test_spares_offer_it(ask, text, model, is_reference, offered):
    answer = ask("codes/identify/", {"text": text})
    assert [(each["model"], each["reference"]) for each in answer["found"]] == [
        (model, is_reference)
    ]
    assert offered in [each["code"] for each in answer["replacements"]]


@pytest.mark.parametrize(("text", "rail"), [("HGR20T 800", "HGR20T"), ("HG25 800", "HGR25R")])
def test_its_rail_alone_asks_for_the_block(ask, text, rail):
    answer = ask("codes/identify/", {"text": text})
    assert (answer["found"][0]["model"], answer["found"][0]["length_mm"]) == (rail, 800)
    assert answer["question"]["rule"] == "block-unknown"


def test_a_series_that_is_sold_in_part(tmp_path, ask):
    folder = Copy(tmp_path)
    folder.keep_blocks("HGH25CA", "HGH20CA")
    store.install(catalog_with(folder.path))
    for text, is_reference in (("HGR25 900 mm + 2x HGH25CA", False), ("HGH25HA2R900Z0C", True)):
        assert ask("codes/identify/", {"text": text})["found"][0]["reference"] is is_reference
    notices = ask("codes/check/", {"code": "HGH25CA2R1200Z5C"})["notices"]
    assert notices[0]["rule"] == "preload-not-available"


def test_a_parts_list_orders_it(client):
    rows = [
        "HIWIN HGW20CC2R800ZAH", "HGH25CAZ0C", "HIWIN linear guide HGH25CA2R1200Z5C",
        "Linear rail HIWIN HGR25 L=800", "HGH30CA2R1200Z0C",
    ]  # fmt: skip
    text = "code;qty\n" + "".join(f"{row};3\n" for row in rows)
    upload = {"file": SimpleUploadedFile("list.csv", text.encode())}
    lines = client.post("/api/v1/boms/check/", upload).json()["lines"]
    assert [(line["kind"], line["code"], line["quantity"]) for line in lines] == [
        ("product", "HGW20CC2R800ZAH", 3), ("product", "HGH25CAZ0C", 3), ("product", None, 3),
        ("product", None, 3), ("other-maker", None, 3),
    ]  # fmt: skip
    assert lines[2]["suggestions"][0] == CODE


@pytest.mark.parametrize("language", ["en", "de", "fr", "it", "ru"])
def test_it_shows_in_every_language_without_translations(db, client, language):
    def page(path, **query):
        response = client.get(path, query, headers={"Accept-Language": language}, follow=True)
        assert response.status_code == 200
        return response.content

    assert b"Four-row ball guides for heavy loads" in page("/")
    assert b"5 to 7 % of the dynamic rating." in page(
        "/configure/", line="hiwin-hg", step="preload"
    )
    assert b"HGH25CA" in page("/catalogue/HGH25CA/")
    report = {"code": CODE, "radial_n": 900, "stroke_mm": 500}
    assert b"Chosen for the tests" in page("/report/", **report)
    assert page("/report.pdf", **report).startswith(b"%PDF")
    assert page("/api/v1/installation.pdf", code=CODE).startswith(b"%PDF")
