import csv
import io
import json
from zipfile import ZipFile

import pytest
from django.test import Client
from django.urls import reverse

from calculations.text import Voice
from configurator.engine.projects.as_json import project_from_json
from configurator.engine.projects.maintenance import maintenance_rows
from configurator.engine.projects.pictures import PICTURES, pictured
from configurator.engine.projects.sizing import size_project
from configurator.importing.parts.file import read_parts_list
from configurator.pages.sizing.project_link import packed
from tests.documents.machines import BALLS, JOINED, body_of, fetched, table, troubled
from tests.documents.pdf.reading import Pdf
from tests.engine.axis.real_machines import BLOCK
from tests.engine.projects.machines import post

ROUTES = ("machine-pdf", "machine-step", "machine-parts", "machine-csv", "machine-zip")


def rows_of(project):
    content = fetched("machine-csv", project).content
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def test_each_line_names_its_axis_and_one_tool_serves_all():
    rows = rows_of(body_of(table("A", JOINED), table("B", BALLS), table("C", JOINED)))
    assert all(row["axis"] for row in rows)
    ordered = [(r["axis"], r["code"], r["quantity"]) for r in rows if r["code"]]
    rails = [(code, "1") for code in JOINED["codes"]]
    assert [line for line in ordered if "/" in line[1] or " " in line[1]] == [
        *(("A", *rail) for rail in rails),
        ("B", *BALLS["codes"], "1"),
        *(("C", *rail) for rail in rails),
    ]
    assert [line for line in ordered if line[1].startswith("AT")] == [("A, C", "AT28", "1")]


def test_the_list_says_which_axes_it_lacks_and_which_kit_fails():
    said = {r["axis"]: r["description"] for r in rows_of(troubled()) if not r["code"] + r["part"]}
    assert said == {
        "Weak": "This kit fails its check. See the report before you order it.",
        "Heavy": "This axis has no kit yet, so nothing is listed for it.",
        "Own": "This axis has your own block, which is not listed.",
        "Typo": "This axis has no kit yet, so nothing is listed for it.",
    }


def _named(*names):
    return body_of(*(table(name, (JOINED, BALLS)[n % 2]) for n, name in enumerate(names)))


@pytest.mark.parametrize("route", ["machine-csv", "machine-parts"])
@pytest.mark.parametrize(
    "project",
    [
        *(pictured(picture, "Cell") for picture in PICTURES),
        troubled(),
        _named("1", "2", "3"),
        _named("1", "1.1", "2"),
        _named("NSW28-3", "=2+2", "K2"),
        _named("HGH20CA", "2 machines", "deleted"),
    ],
)
def test_the_list_is_imported_again_as_it_was_written(catalog, route, project):
    written = [(r["code"], int(r["quantity"])) for r in rows_of(project) if r["code"]]
    parts = read_parts_list(catalog, fetched(route, project, "de").content)
    assert (parts.reading.questions, parts.reading.notices) == ([], [])
    assert [(row.input, row.quantity) for row in parts.rows] == written
    assert all(row.valid for row in parts.rows)


def upkeep(catalog, *axes):
    sized = size_project(catalog, project_from_json(body_of(*axes)))
    return [(row.axis, *map(Voice().say, row[1:5])) for row in maintenance_rows(sized)]


def test_maintenance_turns_each_maker_s_interval_into_days(catalog):
    """20 m a minute is 1.2 km an hour, and a year has 2,000 running hours.

    NITEK's 100 km are 83 h, or 15 days. Rollon's 1,000 km and 500,000 cycles are 833 h, or 152.
    """
    balls, rollers = upkeep(
        catalog, table("B", BALLS, cycles_per_min=10), table("R", JOINED, cycles_per_min=10)
    )
    assert balls[:2] == ("B", "The blocks, 4\u00a0×\u00a0NSRS20B")
    assert "every 15 days" in balls[4]
    assert rollers[:2] == ("R", "The raceways of 4\u00a0×\u00a0NSW28-4B")
    assert "every 152 days" in rollers[4]


def test_maintenance_leaves_no_axis_out_and_invents_no_days(catalog):
    rows = upkeep(catalog, table("A", BALLS), table("B", BLOCK), table("C", {}, kg=90_000))
    assert rows[0][4] == "Give a cycle rate to get this in days."
    assert [row[:2] for row in rows[1:]] == [
        ("B", "Your own block: ask its maker."),
        ("C", "No kit"),
    ]


def test_the_zip_holds_the_whole_and_each_axis_s_sheets():
    body = body_of(table("../X", JOINED), table("Own", BLOCK), table("X", BALLS))
    archive = ZipFile(io.BytesIO(fetched("machine-zip", body).content))
    names = archive.namelist()
    whole = ["report.pdf", "machine.json", "model.step", "parts.csv", "parts.xlsx"]
    assert names[:5] == whole
    assert {name.split("/")[0] for name in names[5:]} == {"axis-1-X", "axis-3-X"}
    assert {"axis-1-X/drawings/axis.dxf", "axis-3-X/model.step"} < set(names)
    sheet = Pdf(archive.read("axis-3-X/installation.pdf"))
    assert not sheet.first_page_lacks("Axis X of “Cell”", *BALLS["codes"])
    again = post(json.loads(archive.read("machine.json")))
    assert again.json()["lines"] == post(body).json()["lines"]


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("link", ["", "?", packed(pictured("xy", "Cell"))[:-20]])
def test_a_damaged_link_is_refused_in_words(route, link):
    response = Client().get(reverse(route), {"project": link})
    assert response.status_code == 422
    assert "may have been cut off" in response.text


@pytest.mark.parametrize("route", ROUTES)
def test_without_any_catalogue_kit_there_is_a_report_and_no_parts(route):
    response = fetched(route, body_of(table("Own", BLOCK), table("Heavy", {}, kg=90_000)))
    if route in ("machine-pdf", "machine-zip"):
        assert response.status_code == 200
        assert 'filename="machine-Cell.' in response["Content-Disposition"]
    else:
        assert response.status_code == 422
        assert "no parts to model or list" in response.text
        assert 'href="/machine/?project=' in response.text
