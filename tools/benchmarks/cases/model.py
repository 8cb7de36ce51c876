from urllib.parse import urlencode

from benchmarks.case import Case, Request

_MOST_BYTES = 1_000_000


def _request(serial: int) -> Request:
    length = f"{5840 + 80 * (serial % 7):05}"
    slider = f"NSW{(35, 43)[serial % 2]}-{('3', '4A', '4B', '5', '6A')[serial % 5]}-2Z"
    query = {
        "code": f"TLC-{length}/2/{slider}",
        "second_code": f"ULC-{length}/2/{slider}",
        "rail_spacing_mm": 400 + serial / 2,
        "slider_spacing_mm": 400 + serial / 4,
    }
    return Request("GET", f"/api/v1/model.step?{urlencode(query)}")


def _is_right(_: int, body: bytes) -> bool:
    # Two pieces and two sliders on each rail.
    return len(body) < _MOST_BYTES and body.count(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE") == 8


CASES = [Case("STEP of a 6 m pair", 60, _request, _is_right, per_round=4)]
