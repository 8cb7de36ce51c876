"""A gantry of three stacked axes, each with a recommended kit."""

import json
from typing import Any

from benchmarks.case import Case, Request, chance, post_json

# Spacings, mass and its place, stroke, speed and acceleration, and the axis that it rides on.
_AXES: dict[str, Any] = {
    "X": ((1600, 400), (150, (0, 0, 100)), (3000, 2, 4), None),
    "Y": ((200, 250), (40, (0, 0, 60)), (1200, 1.5, 5), ("X", (100, 0, 200), "+y", "+x")),
    "Z": ((150, 200), (45, (-200, 0, 120)), (500, 1, 6), ("Y", (0, 0, 100), "+y", "+z")),
}


def _request(serial: int) -> Request:
    random, axes = chance(serial), []

    def varied(names: tuple[str, ...], figures: tuple[float, ...]) -> dict[str, float]:
        return {n: f * random.uniform(0.9, 1.1) for n, f in zip(names, figures, strict=True)}

    for name, (spacings_mm, (kg, at_mm), travel, mount) in _AXES.items():
        motion = varied(("stroke_mm", "speed_m_s", "acceleration_m_s2"), travel)
        axis = {
            "rails": 2,
            "sliders_per_rail": 2,
            "motion": motion | {"cycles_per_min": 8},
            **varied(("rail_spacing_mm", "slider_spacing_mm"), spacings_mm),
            "masses": [{**varied(("kg",), (kg,)), "at_mm": at_mm}],
        }
        on = {"on": dict(zip(("axis", "at_mm", "x", "z"), mount, strict=True))} if mount else {}
        axes.append({"name": name, "axis": axis, **on})
    return post_json("/api/v1/machines/size/", {"name": "Gantry", "axes": axes})


def _is_right(_: int, body: bytes) -> bool:
    answer = json.loads(body)
    return answer["verdict"] == "pass" and len(answer["lines"]) >= len(_AXES)


GANTRY = Case("a gantry's three axes", 15, _request, _is_right, per_round=5)
CASES: list[Case] = []
