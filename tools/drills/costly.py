"""The costliest requests that the public routes take."""

import math
from collections.abc import Iterable, Mapping
from typing import Any
from urllib.parse import urlencode

from benchmarks.case import Request, chance, post_json
from benchmarks.cases.parts_list import WRONG_CODES

Json = dict[str, Any]

NEAR_MISSES = "A list of 10,000 near misses"
_LONGEST_GUIDE = "BR 25 HA 99 L99000 P Z1"


def upload(path: str, content: bytes) -> Request:
    head = b'--list\r\nContent-Disposition: form-data; name="file"; filename="list"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=list"}
    return Request("POST", path, head + content + b"\r\n--list--", headers)


def axis(moves: int, movable: int = 0, cases: int = 0, kg: float = 5) -> Json:
    random = chance(moves)

    def place() -> list[int]:
        return [random.randint(-80, 80), random.randint(-80, 80), random.randint(50, 200)]

    ways_mm = [(-1) ** n * random.randint(100, 200) for n in range(moves - 1)]
    cycle = [
        {"by_mm": by_mm, "speed_m_s": 0.3 + n / 100, "acceleration_m_s2": 1 + n / 20}
        for n, by_mm in enumerate((*ways_mm, -sum(ways_mm)))
    ]
    return {
        "rails": 2,
        "sliders_per_rail": 2,
        "rail_spacing_mm": 600,
        "slider_spacing_mm": 400,
        "cycle": {"moves": cycle},
        "masses": [
            {"kg": kg, "at_mm": place()} | ({"to_mm": place()} if n < movable else {})
            for n in range(max(movable, 1))
        ],
        "load_cases": [
            {"name": str(n), "forces": [{"n": place(), "at_mm": place()}], "slews": True}
            for n in range(cases)
        ],
    }


def stack(axes: Iterable[Json], carriers: Mapping[int, int]) -> Json:
    members: list[Json] = [{"name": str(n), "axis": each} for n, each in enumerate(axes)]
    for rider, carrier in carriers.items():
        members[rider]["on"] = {"axis": str(carrier), "at_mm": [10, 20, 150], "x": "+y", "z": "+z"}
    return {"name": "Stack", "axes": members}


def _trace(samples: int) -> bytes:
    rows = (f"{n / 1000},{500 * math.cos(n * 48 * math.pi / samples):.3f}" for n in range(samples))
    return "\n".join(["time (s),position (mm)", *rows]).encode()


def costly_requests() -> dict[str, Request]:
    select, select_500 = "/api/v1/axis/select/", {"limit": 500, "previous_generation": True}
    report = urlencode({"code": _LONGEST_GUIDE, "radial_n": 400, "stroke_mm": 2000})
    hopeless = {"machine": "gantry", "mass1_kg": 9000, "frame": "welded", "temperature_c": 150}
    return {
        "A ZIP of 99 blocks on 99 m": Request("GET", f"/report.zip?{report}"),
        "A selection of 500": post_json(select, {"axis": axis(2), **select_500}),
        NEAR_MISSES: WRONG_CODES.request(0),
        "A trace of 120,000 samples": upload("/api/v1/cycles/read/", _trace(119_999)),
        "50 moves, moving rails, 10 slewing cases": post_json(
            select, {"axis": busiest_axis(), **select_500}
        ),
        "The same on eight sliders, and nothing passes": post_json(
            select, {"axis": busiest_axis(kg=9000) | {"sliders_per_rail": 4}}
        ),
        "50 moves, and nothing passes": post_json(select, {"axis": axis(50, 3, kg=9000)}),
        "Six stacked axes, near the most states": largest_machine(),
        "A sizing page with no recommendation": Request("GET", f"/size/?{urlencode(hopeless)}"),
    }


def largest_machine() -> Request:
    towers = stack([axis(36, 1), axis(50), axis(50)] * 2, {1: 0, 2: 1, 4: 3, 5: 4})
    return post_json("/api/v1/machines/size/", towers)


def busiest_axis(kg: float = 5) -> Json:
    return axis(50, 3, 10, kg) | {"moving": "rails", "emergency_stop_m_s2": 10}
