import csv
import html
import io
import re
import subprocess
import sys

import openpyxl
import pytest
from django.urls import reverse

from catalog.codes.reading import check_code
from catalog.custom_block import CustomBlock, custom_configuration
from catalog.joints import read_composition
from configurator.pages.reports.downloads import downloads_for

CODE, FLOATING = "TLC-04560/2/NSW28-4B-2Z-N", "ULC-04560/2/NSW28-4B-2Z-N"
DRAWINGS = ["drawing.svg", "drawing.dxf"]
FILES = [*DRAWINGS, "parts.csv", "parts.xlsx"]


@pytest.fixture
def get(client):
    return lambda name, **query: client.get(f"/api/v1/{name}", query)


def table(response):
    assert response.status_code == 200, response.content
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def parts(rows):
    return [(row["part"], int(row["part quantity"])) for row in rows if row["part"]]


@pytest.mark.parametrize("name", FILES)
def test_a_file_has_its_documented_type_whatever_is_accepted(client, name):
    response = client.get(f"/api/v1/{name}", {"code": CODE}, headers={"Accept": "image/png"})
    paths = client.get("/api/v1/schema/", {"format": "json"}).json()["paths"]
    documented = paths[f"/api/v1/{name}"]["get"]["responses"]["200"]["content"]
    assert list(documented) == ["application/octet-stream", response["Content-Type"].split(";")[0]]
    assert 'filename="TLC-04560-2-NSW28-4B-2Z-N' in response["Content-Disposition"]


@pytest.mark.parametrize("name", FILES)
def test_bad_input_is_a_problem_and_not_a_file(get, faults, name):
    assert "code" in faults(get(name))
    assert faults(get(name, code="TLC-04560/2/NSW99"))
    assert faults(get(name, code="\x00"))
    assert faults(get(name, code=CODE, pieces="3280+1200"))
    assert faults(get(name, code=CODE, pieces="two")) == {"pieces": "wrong-type"}
    assert faults(get(name, code=CODE, pieces_mm="4560")) == {"pieces_mm": "field-unknown"}


@pytest.mark.parametrize("name", DRAWINGS)
def test_what_cannot_be_drawn_is_refused(get, faults, name):
    assert faults(get(name, code="AT28")) == {"code": "nothing-to-draw"}
    for spacing in ("nan", "-1", "1e999", "wide"):
        assert "slider_spacing_mm" in faults(get(name, code=CODE, slider_spacing_mm=spacing))


def test_a_drawing_shows_the_pieces_and_spacing_asked_for(client):
    url = f"/api/v1/drawing.svg?code={CODE}&pieces=3280+1280&slider_spacing_mm=700"
    figures = re.findall(r">([0-9,]+)<", client.get(url).content.decode())
    assert {"3,280", "1,280", "700"} <= set(figures)


def test_the_catalogues_example_is_broken_down(get):
    rows = table(get("parts.csv", code=CODE, pieces="3280+1280", preload="K2"))
    assert ",".join(rows[0]) == (
        "code,quantity,preload,pieces,arrangement,description,part,part quantity"
    )
    assert list(rows[0].values())[:4] == [CODE, "1", "K2", "1x3280+1x1280"]
    screw = "M5x10 Torx"
    assert parts(rows) == [("TLC 28", 1), ("TLC 28", 1), ("NSW28-4B", 2), (screw, 57), (screw, 2)]
    assert "40-15x80-40" in rows[2]["description"]
    assert ("AT28", "1") in [(row["code"], row["quantity"]) for row in rows]


def test_parts_count_every_rail(get, faults):
    twice = table(get("parts.csv", code="TLV-43-00400", second_code="TLV-43-00400"))
    assert (twice[0]["quantity"], parts(twice)) == ("2", [("TLV 43", 2), ("M8 DIN 7991", 10)])
    matched = table(get("parts.csv", code="NSR H 15 A 2 L1000 N Z0 II"))
    assert (matched[0]["quantity"], [count for _, count in parts(matched)]) == ("1", [2, 4, 34])
    assert set(faults(get("parts.csv", code=CODE, second_code="?"))) == {"second_code"}


@pytest.mark.parametrize(
    "query",
    [
        {"code": CODE, "second_code": FLOATING, "preload": "K2", "arrangement": "DD"},
        {"code": "TLC-28-04000", "pieces": "4000"},
        {"code": "TLC-18-02000 + 2x NT18"},
        {"code": "LRC28-4000(1x3040+1x960)/2/V28-3-Z"},
        {"code": "BR 15 HA 2 L2000 H Z0"},
        {"code": "NSW28-4B-2RS"},
        {"code": "AT28"},
    ],
)
def test_coded_rows_order_the_same_again_and_only_once(get, catalog, query):
    rows = table(get("parts.csv", **query))
    for row in rows:
        assert bool(row["code"]) == bool(row["quantity"]) != bool(row["part"])
    products = [
        check_code(
            catalog,
            row["code"],
            read_composition(row["pieces"]) or (),
            {group: row[group] for group in ("preload", "arrangement")},
        ).configuration
        for row in rows
        if row["code"]
    ]
    assert all(products)
    codes = [query[name] for name in ("code", "second_code") if name in query]
    assert [row["code"] for row in rows if row["code"]][: len(codes)] == codes
    assert all(product.accessory for product in products[len(codes) :])
    assert "pieces" not in query or products[0].pieces_mm == (4000,)
    sheet = openpyxl.load_workbook(io.BytesIO(get("parts.xlsx", **query).content)).active
    cells = [[str(cell or "") for cell in row] for row in sheet.values]
    assert cells[1:] == [list(row.values()) for row in rows]
    assert sheet["B2"].value == 1


@pytest.mark.parametrize("page", ["configure", "report"])
def test_a_page_links_each_rail_of_a_pair_with_its_own_pieces(client, page):
    query = {"code": CODE, "second_code": FLOATING, "radial_n": 400, "stroke_mm": 2000}
    text = client.get(reverse(page), query, follow=True).content.decode()
    links = [html.unescape(url) for url in re.findall(r'href="(/files/(?:draw|part)[^"]+)"', text)]
    assert [client.get(url).status_code for url in links] == [200] * 6
    assert "pieces=1x3200%2B1x1360" in links[1]
    assert "pieces=1x2240%2B1x2320" in links[3]
    listed = [row["pieces"] for row in table(client.get(links[4])) if row["pieces"]]
    assert listed == ["1x3200+1x1360", "1x2240+1x2320"]


def test_a_custom_block_has_no_downloads(catalog):
    assert downloads_for([custom_configuration(catalog, CustomBlock(1e4, 2e4), 2)], None) is None


def test_the_file_libraries_load_only_when_needed():
    script = (
        "import sys, django; django.setup(); import configurator.urls;"
        "print({'ezdxf', 'openpyxl'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout == "set()\n"
