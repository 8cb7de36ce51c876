"""The reference table. Its mass, spacings and temperature change with each request."""

import json
import math

from benchmarks.case import Case, Request, chance, post_json

REFERENCE_KG = 120
REFERENCE_LIFE_KM = 63_423
REQUIRED_KM = 20_000


def _kg(serial: int) -> float:
    return REFERENCE_KG + chance(serial).uniform(0, 50)


def _axis(serial: int) -> dict[str, object]:
    """Scaling every length of the carriage alike leaves its sliders' loads as they are."""
    scale = 1 + serial % 997 / 5000
    return {
        "rails": 2,
        "sliders_per_rail": 2,
        "rail_spacing_mm": 600 * scale,
        "slider_spacing_mm": 400 * scale,
        "masses": [{"kg": _kg(serial), "at_mm": [50 * scale, 80 * scale, 150 * scale]}],
        "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
    }


def _machine(serial: int, **changes: object) -> dict[str, object]:
    return {"axis": _axis(serial) | changes, "temperature_c": 10 + serial % 2999 / 100}


def _check(serial: int) -> Request:
    codes = ["TLC-02640/2/NSW43-3-2Z", "ULC-02640/2/NSW43-3-2Z"]
    return post_json("/api/v1/axis/check/", {"codes": codes, **_machine(serial)})


def _is_checked(serial: int, body: bytes) -> bool:
    answer, life_km = json.loads(body), REFERENCE_LIFE_KM * (REFERENCE_KG / _kg(serial)) ** 3
    return answer["verdict"] == "pass" and math.isclose(answer["life_km"], life_km, rel_tol=1e-3)


def _select(serial: int) -> Request:
    random = chance(serial)
    motion = {
        "stroke_mm": random.uniform(1000, 3000),
        "speed_m_s": random.uniform(1, 1.5),
        "acceleration_m_s2": random.uniform(2.5, 4),
    }
    scope = {"required": {"life_km": REQUIRED_KM}, "previous_generation": True}
    return post_json("/api/v1/axis/select/", _machine(serial, motion=motion) | scope)


def _is_selected(_: int, body: bytes) -> bool:
    answer = json.loads(body)
    masses_kg = [result["mass_kg"] for result in answer["results"]]
    return (
        len(masses_kg) == 20
        and math.isclose(masses_kg[0], min(masses_kg))
        and all(result["life_km"] >= REQUIRED_KM for result in answer["results"])
        and answer["count"] + len(answer["rejected"]) >= 440
    )


SELECT = Case("axis select", 40, _select, _is_selected, per_round=5)
CASES = [Case("axis check", 10, _check, _is_checked), SELECT]


def _select_for_a_cycle(serial: int) -> Request:
    """Fifty distinct moves, three masses with two places, and ten load cases."""
    random = chance(serial)

    def place() -> list[float]:
        return [random.uniform(-80, 80), random.uniform(-80, 80), random.uniform(50, 200)]

    ways_mm = [(-1) ** n * random.uniform(100, 900) for n in range(49)]
    moves = [
        {
            "by_mm": by_mm,
            "speed_m_s": random.uniform(0.3, 1.5),
            "acceleration_m_s2": random.uniform(1, 4),
            "deceleration_m_s2": random.uniform(1, 4),
        }
        for by_mm in (*ways_mm, -sum(ways_mm))
    ]
    axis = {name: value for name, value in _axis(serial).items() if name != "motion"} | {
        "cycle": {"moves": moves},
        "masses": [{"kg": _kg(serial) / 3, "at_mm": place(), "to_mm": place()} for _ in range(3)],
        "load_cases": [
            {"name": str(n), "forces": [{"n": [5 * part for part in place()], "at_mm": place()}]}
            for n in range(10)
        ],
    }
    scope = {"required": {"life_km": REQUIRED_KM}, "previous_generation": True}
    return post_json("/api/v1/axis/select/", {"axis": axis, **scope})


SELECT_FOR_A_CYCLE = Case("select, 50 moves", 15, _select_for_a_cycle, _is_selected, per_round=5)
