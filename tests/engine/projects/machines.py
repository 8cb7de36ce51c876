"""Whole machines, as request bodies."""

import copy

from django.test import Client

from tests.engine.axis.real_machines import BLOCK, frame, mass, motion


def on(carrier, at_mm, x, z):
    return {"axis": carrier, "at_mm": list(at_mm), "x": x, "z": z}


def _axis(name, spacings_mm, load, travel, mount=None):
    axis = frame(*spacings_mm, load, motion=motion(*travel) | {"cycles_per_min": 8})
    return {"name": name, "axis": axis} | ({"on": mount} if mount else {})


_XYZ = [
    _axis("X", (1600, 400), mass(150, 0, 0, 100), (3000, 2, 4)),
    _axis("Y", (200, 250), mass(40, 0, 0, 60), (1200, 1.5, 5), on("X", (100, 0, 200), "+y", "+x")),
    _axis("Z", (150, 200), mass(45, -200, 0, 120), (500, 1, 6), on("Y", (0, 0, 100), "+y", "+z")),
]


def gantry(guide=BLOCK):
    """Three axes; with `{}` for the guide, their kits are recommended."""
    return {"name": "Pick and place", "axes": [copy.deepcopy(axis | guide) for axis in _XYZ]}


def post(body, route="size/"):
    return Client().post(f"/api/v1/machines/{route}", body, content_type="application/json")


def sized(body):
    """Each axis's result by its name."""
    response = post(body)
    assert response.status_code == 200, response.content
    return {axis["name"]: axis["result"] for axis in response.json()["axes"]}
