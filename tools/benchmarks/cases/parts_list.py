import json
from functools import partial

from benchmarks.case import Case, Request

_BOUNDARY = "parts-list"
_SLIDERS = ("NSW28-3-2Z", "NSW28-4B-2Z-N", "NSW43-3-2Z", "NSW43-4A-2Z", "NSD43-5A-2Z")
_EVERY_INVALID = 20


def _line(number: int) -> tuple[str, bool]:
    """No code comes twice in 10,000 rows; one in twenty is off the 80 mm pitch."""
    valid = number % _EVERY_INVALID != 0
    length_mm = 1200 + 80 * (number % 251) + (0 if valid else 30)
    rail, slider = ("TLC", "ULC")[number % 2], _SLIDERS[number // 2 % 5]
    return f"{rail}-{length_mm:05}/{1 + number // 10 % 4}/{slider}", valid


def _lines(rows: int, serial: int) -> list[tuple[str, bool]]:
    return [_line(serial * 1013 + row) for row in range(rows)]


def _request(rows: int, serial: int) -> Request:
    lines = (f"{code};{1 + row % 9} pcs" for row, (code, _) in enumerate(_lines(rows, serial)))
    body = (
        f"--{_BOUNDARY}",
        'Content-Disposition: form-data; name="file"; filename="parts.csv"',
        "",
        "code;quantity",
        *lines,
        f"--{_BOUNDARY}--",
    )
    headers = {"Content-Type": f"multipart/form-data; boundary={_BOUNDARY}"}
    return Request("POST", "/api/v1/boms/check/", "\r\n".join(body).encode(), headers)


def _is_right(rows: int, serial: int, body: bytes) -> bool:
    found = [(line["input"], line["valid"]) for line in json.loads(body)["lines"]]
    return found == _lines(rows, serial)


def _case(rows: int, target: float) -> Case:
    request, is_right = partial(_request, rows), partial(_is_right, rows)
    return Case(f"parts list, {rows:,}", target, request, is_right, per_round=1)


PARTS_LIST = _case(1000, 1000)
# Measured against PARTS_LIST, not /livez, so it is not among the CASES.
LONG_PARTS_LIST = _case(10_000, 12)
CASES = [PARTS_LIST]
