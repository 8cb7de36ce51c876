import json

from benchmarks.case import Case, Request, post_json

_SLIDERS = ("NSW28-4B-2Z-N", "NSW18-3-2Z", "NSW35-5-2RS", "NSD43-3A-2Z", "NSW43-6A-2RS-N")


def _code(serial: int) -> str:
    """Single and joined rails, all on the 80 mm pitch."""
    return f"TLC-{1200 + 80 * (serial % 211):05}/{1 + serial % 4}/{_SLIDERS[serial % 5]}"


def _request(serial: int) -> Request:
    return post_json("/api/v1/codes/check/", {"code": _code(serial).lower().replace("-0", "-", 1)})


def _is_right(serial: int, body: bytes) -> bool:
    answer = json.loads(body)
    return answer["valid"] is True and answer["code"] == _code(serial)


CASES = [Case("code check", 4, _request, _is_right)]
