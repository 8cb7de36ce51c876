import json

from benchmarks.case import Case, Request, post_json


def _length_mm(serial: int) -> int:
    """Single and joined rails, all on the 80 mm pitch."""
    return 800 + 80 * (serial % 211)


def _sliders(serial: int) -> int:
    return 1 + serial % 4


def _request(serial: int) -> Request:
    code = f"tlc-{_length_mm(serial)}/{_sliders(serial)}/nsw28-4b-2z-n"
    return post_json("/api/v1/codes/check/", {"code": code})


def _is_right(serial: int, body: bytes) -> bool:
    answer = json.loads(body)
    code = f"TLC-{_length_mm(serial):05}/{_sliders(serial)}/NSW28-4B-2Z-N"
    return answer["valid"] is True and answer["code"] == code


CASES = [Case("code check", 4, _request, _is_right)]
