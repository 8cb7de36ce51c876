"""Projects for the tests of a machine's files."""

from django.test import Client
from django.urls import reverse

from configurator.engine.projects.as_json import project_from_json
from configurator.pages.sizing.project_link import packed
from tests.engine.axis.real_machines import BLOCK, frame, mass, motion

JOINED = {"codes": ["TLC-04560/2/NSW28-4B-2Z", "ULC-04560/2/NSW28-4B-2Z"]}
BALLS = {"codes": ["NSR S 20 B 2 L1600 N Z0 II"]}


def table(name, guide, kg=40, stroke_mm=1000, **cycle):
    travel = motion(stroke_mm, 1, 2) | cycle
    return {"name": name, "axis": frame(400, 300, mass(kg, 0, 0, 100), motion=travel), **guide}


def body_of(*axes, name="Cell"):
    return {"name": name, "axes": list(axes)}


def troubled():
    """One axis of each kind that is not simply in order."""
    return body_of(
        table("Good", BALLS),
        table("Weak", JOINED, kg=900),
        table("Heavy", {}, kg=90_000),
        table("Own", BLOCK),
        table("Typo", {"codes": ["TLC-01040/2/NSW99-4B"]}),
    )


def fetched(route, project, language="en"):
    project = project_from_json(project) if isinstance(project, dict) else project
    query, headers = {"project": packed(project)}, {"Accept-Language": language}
    return Client().get(reverse(route), query, headers=headers)
