"""A machine, and what a browser does with it."""

from dataclasses import replace
from urllib.parse import parse_qs, urlsplit

from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.engine.projects.as_json import project_from_json
from configurator.pages.sizing.project_link import packed, unpacked
from configurator.projects.revisions import find
from tests.engine.projects.machines import gantry


def a_gantry(**changes):
    """Its kits are recommended."""
    return replace(unpacked(packed(project_from_json(gantry({})))), **changes)


def with_payload(project, kg):
    top = project.members[-1]
    masses = (replace(top.design.masses[0], kg=kg), *top.design.masses[1:])
    design = replace(top.design, masses=masses, typical=top.design.typical - {"axis.masses[0].kg"})
    return project.with_member(replace(top, design=design))


def project_at(url):
    return unpacked(parse_qs(urlsplit(url).query)["project"][0])


def saved(client, project):
    """The revision that "Save" leads to."""
    response = client.post("/machine/save/", {"project": packed(project)})
    assert response.status_code == 302, response.text
    return find(response.url.split("/")[2])


def opened(client, content, shown=None):
    fields = {"file": SimpleUploadedFile("machine.json", content)}
    return client.post("/machine/open/", fields | ({"project": packed(shown)} if shown else {}))
