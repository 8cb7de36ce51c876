"""Machines for the axis tests, as request bodies."""

import json

from django.test import Client
from hypothesis import settings
from hypothesis import strategies as st

examples = settings(max_examples=100, deadline=None, derandomize=True, database=None)

T_AND_U = ["TLC-02640/2/NSW43-3-2Z", "ULC-02640/2/NSW43-3-2Z"]
TABLE = {
    "rails": 2,
    "sliders_per_rail": 2,
    "rail_spacing_mm": 600,
    "slider_spacing_mm": 400,
    "masses": [{"kg": 120, "at_mm": [50, 80, 150]}],
    "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
}


def table(**changes):
    motion = TABLE["motion"] | changes.pop("motion", {})
    return TABLE | changes | {"motion": motion}


def post(route, **body):
    return Client().post(f"/api/v1/axis/{route}/", body, content_type="application/json")


def _not_a_number(word):
    raise AssertionError(f"The answer holds {word}")


def ask(route, **body):
    response = post(route, **body)
    assert response.status_code == 200, response.content
    return json.loads(response.content, parse_constant=_not_a_number)


def rules(answer, severity="error"):
    return {notice["rule"] for notice in answer["notices"] if notice["severity"] == severity}


def one_of(*values):
    return st.sampled_from(values)


def _vector(part, length=3):
    return st.lists(part, min_size=length, max_size=length)


def _axes(spacing, offset, kg, force, gravity, motion):
    placed = {"at_mm": _vector(offset), "during": one_of("always", "out", "back")}
    on_rails = {
        rails: st.fixed_dictionaries(
            {
                "rails": st.just(rails),
                "sliders_per_rail": one_of(2, 1, 3, 4),
                "rail_spacing_mm": spacing,
                "slider_spacing_mm": spacing,
                "rail_mounting": _vector(one_of("side", "flat"), rails),
                "gravity": gravity,
                "drive_at_mm": _vector(offset, 2),
                "masses": st.lists(
                    st.fixed_dictionaries({"kg": kg, **placed}), min_size=1, max_size=2
                ),
                "forces": st.lists(
                    st.fixed_dictionaries({"n": _vector(force), **placed}), max_size=2
                ),
                "motion": st.fixed_dictionaries(motion),
            }
        )
        for rails in (1, 2)
    }
    return one_of(2, 2, 1).flatmap(on_rails.get)


axes = _axes(
    spacing=one_of(400, 600, 250, 137.5, 60),
    offset=st.just(0) | st.integers(-200, 200),
    kg=one_of(20, 2, 75, 300),
    force=st.just(0) | st.integers(-300, 300),
    gravity=one_of([0, 0, -1], [0, -1, 0], [-1, 0, 0], [0, 0, 1], [-1, 0, -2], [1, -2, -3]),
    motion={
        "stroke_mm": one_of(2000, 120, 310.5, 900, 7000),
        "speed_m_s": one_of(0.8, 0.2, 2, 4, 8),
        "acceleration_m_s2": one_of(3, 0.5, 12, 18),
        "deceleration_m_s2": one_of(2, 0.5, 12, 30),
    },
)
constraints = st.fixed_dictionaries(
    {},
    optional={
        "conditions": one_of("smooth", "harsh"),
        "environment": one_of("indoor", "outdoor", "corrosive"),
        "temperature_c": one_of(20, 70, -25, 90, 110),
        "max_height_mm": one_of(100, 43, 28),
        "machine_tool": st.booleans(),
        "misalignment": one_of(
            {"sideways_mm": 0.01}, {"height_mm": 0.05}, {"sideways_mm": 1, "height_mm": 3}
        ),
        "required": one_of(
            {"life_km": 5000}, {"life_km": 500, "reliability_percent": 99}, {"static_safety": 5}
        ),
        "factors": one_of({"service": 1.2}, {"contact": 0.9, "stroke": 0.7, "temperature": 0.9}),
    },
)


@st.composite
def questions(draw):
    axis, question = draw(axes), draw(constraints)
    if axis["rails"] == 1:
        question.pop("misalignment", None)
    return {"axis": axis, **question}


extreme_axes = _axes(
    spacing=one_of(1, 300, 100_000),
    offset=one_of(0, 5e-324, 1e-7, -100_000, 100_000),
    kg=one_of(0, 5e-324, 1e-7, 1e-4, 1, 1e6),
    force=one_of(0, 1e-300, 2e-6, -1e7, 1e7),
    gravity=one_of([0, 0, -1], [1e-9, 0, 0], [1e6, -1e6, 1e6], [5e-324, 1e-9, -1e6]),
    motion={
        "stroke_mm": one_of(0.1, 1000, 99_000, 100_000),
        "speed_m_s": one_of(1e-4, 1, 100),
        "acceleration_m_s2": one_of(1e-3, 1000),
        "deceleration_m_s2": one_of(1e-3, 1000),
        "cycles_per_min": one_of(1e-5, 10_000),
    },
)
extreme_constraints = st.fixed_dictionaries(
    {},
    optional={
        "temperature_c": one_of(-273, 1000),
        "max_height_mm": one_of(1, 10_000),
        "misalignment": one_of({"sideways_mm": 5e-324}, {"sideways_mm": 1000}),
        "required": one_of({"life_km": 1e-3}, {"life_h": 1e9, "static_safety": 1000}),
        "factors": one_of({"service": 20, "contact": 0.01, "stroke": 0.01, "temperature": 0.01}),
    },
)
