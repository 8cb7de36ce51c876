import json
import math

from benchmarks.case import Case, Request, post_json

# The reference case, with a radial load of 400 N.
REFERENCE_LOAD_N = 617.4
REFERENCE_LIFE_KM = 4982.8


def _extra_n(serial: int) -> float:
    return serial / 10


def _request(serial: int) -> Request:
    loads = {"radial_n": 400 + _extra_n(serial), "axial_n": 20, "mx_nm": 0, "my_nm": 0, "mz_nm": 2}
    body = {
        "code": "TLC-04560/2/NSW28-4B-2Z-N",
        "preload": "K1",
        "conditions": "normal",
        "loads": loads | {"mz_sense": "either"},
        "stroke_mm": 2000,
        "cycles_per_min": 10 - serial % 997 / 1000,
        "speed_m_s": 0.8 + serial % 1999 / 10_000,
        "factors": {"service": 1.5},
        "required": {"life_km": 3000},
    }
    return post_json("/api/v1/life/", body)


def _is_right(serial: int, body: bytes) -> bool:
    """Radial load adds to the equivalent load, and life falls with the cube of that."""
    ratio = REFERENCE_LOAD_N / (REFERENCE_LOAD_N + _extra_n(serial))
    return math.isclose(json.loads(body)["life_km"], REFERENCE_LIFE_KM * ratio**3, rel_tol=1e-3)


CASES = [Case("life", 6, _request, _is_right)]
