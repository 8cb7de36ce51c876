import json

import pytest

from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.pictures import PICTURES, pictured
from configurator.pages.sizing.project_link import packed, unpacked
from tests.engine.projects.machines import gantry, post
from tests.pages.conftest import Page
from tests.projects.saving import a_gantry, opened, project_at

pytestmark = pytest.mark.django_db
NAMED = json.dumps(gantry() | {"name": "Fräse"}, ensure_ascii=False, indent=1)


@pytest.mark.parametrize("picture", PICTURES)
def test_a_download_is_the_apis_body_and_opens_again(client, picture):
    project = unpacked(packed(pictured(picture, "Línea 3/4")))
    file = client.get("/machine.json", {"project": packed(project)})
    assert file["Content-Disposition"] == "attachment; filename*=utf-8''l%C3%ADnea-34.json"
    assert post(file.json()).status_code == 200
    assert project_json(project_at(opened(client, file.content).url)) == project_json(project)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_a_file_opens_as_editors_save_it(client, encoding):
    project = project_at(opened(client, NAMED.replace("\n", "\r\n").encode(encoding)).url)
    assert (project.name, project.member("Z").design.masses[0].kg) == ("Fräse", 45)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "This file is empty"),
        (b"%PDF-1.7\n\xe2\xe3", "does not describe a machine"),
        (b"code;quantity\n", "does not describe a machine"),
        (b'{"axis": {}}', "does not describe a machine"),
        (b"{" + b" " * 1_000_000, "at most 1,000 kB"),
        (b'{"axes": ' + b"[" * 5000, "nested at most 20"),
        (b'{"axes": ' + b"1" * 5000 + b"}", "does not describe a machine"),
        (b'{"name": "A",\n "axes": [', "not valid JSON at line 2, column 11"),
        (b"// Mine\n" + NAMED.encode(), "not valid JSON at line 1, column 1"),
        (b'{"axes": [], "axes": []}', "“axes” is given twice"),
        (NAMED.encode("cp1252"), "Line 2 has a damaged character"),
        (NAMED.replace("Fräse", "\\ud800").encode(), "name: This field may not be blank"),
        (NAMED.replace('"kg": 45', '"kg": NaN').encode(), "axes[2].axis.masses[0].kg: Enter"),
        (NAMED.replace('"axis": "Y"', '"axis": "W"').encode(), "No axis is named “W”"),
        (NAMED.replace('"masses"', '"<b>"').encode(), "axes[0].axis.<b>: Unknown field"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_file_is_refused_by_its_cause_and_the_machine_stays(client, content, cause):
    page = Page(opened(client, content, a_gantry(name="On the page")))
    assert (page.status, cause in page.text) == (422, True), page.text
    assert project_json(unpacked(page.form["project"])) == project_json(
        a_gantry(name="On the page")
    )


def test_a_refusal_needs_no_machine_on_the_page(client):
    page = Page(client.post("/machine/open/"))
    assert (page.status, "Choose a file first." in page.text) == (422, True)


def test_a_machine_that_no_link_can_hold_is_refused(client, monkeypatch):
    monkeypatch.setattr("configurator.pages.sizing.project_link.LONGEST_ENTRY", 100)
    assert "too large for its page" in Page(opened(client, NAMED.encode())).text
