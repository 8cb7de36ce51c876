import json
from collections.abc import Callable
from functools import partial

from benchmarks.case import Case, Request

Line = Callable[[int], tuple[str, bool]]
_BOUNDARY = "parts-list"
_SLIDERS = ("NSW28-3-2Z", "NSW28-4B-2Z-N", "NSW43-3-2Z", "NSW43-4A-2Z", "NSD43-5A-2Z")
_EVERY_INVALID = 20


def _line(number: int) -> tuple[str, bool]:
    """No code comes twice in 10,000 rows; one in twenty is off the 80 mm pitch."""
    valid = number % _EVERY_INVALID != 0
    length_mm = 1200 + 80 * (number % 251) + (0 if valid else 30)
    rail, slider = ("TLC", "ULC")[number % 2], _SLIDERS[number // 2 % 5]
    return f"{rail}-{length_mm:05}/{1 + number // 10 % 4}/{slider}", valid


def _wrong_line(number: int) -> tuple[str, bool]:
    """A length, a slider, a rail or a seal that is not made, in turn."""
    code = _right_line(number)[0]
    slips = (("0/", "5/"), ("/NS", "/MS"), ("LC-", "LX-"), ("-2Z", "-2X"))
    return code.replace(*slips[number // 2 % 4], 1), False


def _right_line(number: int) -> tuple[str, bool]:
    return _line(number + (number % _EVERY_INVALID == 0))


def _lines(rows: int, line: Line, serial: int) -> list[tuple[str, bool]]:
    return [line(serial * 1013 + row) for row in range(rows)]


def _request(rows: int, line: Line, serial: int) -> Request:
    lines = (
        f"{code};{1 + row % 9} pcs" for row, (code, _) in enumerate(_lines(rows, line, serial))
    )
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


def _is_right(rows: int, line: Line, serial: int, body: bytes) -> bool:
    answered = json.loads(body)["lines"]
    found = [(row["input"], row["valid"]) for row in answered]
    is_helped = all(row["valid"] or row["suggestions"] for row in answered)
    return is_helped and found == _lines(rows, line, serial)


def _case(rows: int, target: float, line: Line = _line, name: str = "parts list") -> Case:
    request, is_right = partial(_request, rows, line), partial(_is_right, rows, line)
    return Case(f"{name}, {rows:,}", target, request, is_right, per_round=1)


PARTS_LIST = _case(1000, 1000)
# Measured against PARTS_LIST, not /livez, so it is not among the CASES.
LONG_PARTS_LIST = _case(10_000, 12)
RIGHT_CODES = _case(10_000, 1, _right_line, "right codes")
WRONG_CODES = _case(10_000, 3, _wrong_line, "wrong codes")
CASES = [PARTS_LIST]
