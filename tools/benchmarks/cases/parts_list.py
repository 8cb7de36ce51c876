import json
from collections.abc import Callable
from functools import partial
from itertools import product

from benchmarks.case import Case, Request, chance

Line = Callable[[int], tuple[str, bool]]
_BOUNDARY = "parts-list"
_EVERY_INVALID = 20
_KINDS = [
    (rail, f"{count}/{series}{size}-{rollers}-{seal}{finish}")
    for rail, count, size, seal, finish in product(
        ("TLC", "ULC", "TLV", "ULV"), (1, 2, 3, 4), (28, 35, 43), ("2Z", "2RS"), ("", "-N")
    )
    for series, variants in (("NSW", ("3", "4A", "4B", "5", "6A")), ("NSD", ("3A", "5A")))
    for rollers in variants
]
chance(0).shuffle(_KINDS)


def _line(number: int, all_valid: bool = False) -> tuple[str, bool]:
    """No code comes twice in 337,000 rows; one in twenty is off the 80 mm pitch."""
    valid = all_valid or number % _EVERY_INVALID != 0
    length_mm = 1200 + 80 * (number % 251) + (0 if valid else 30)
    rail, sliders = _KINDS[number % len(_KINDS)]
    return f"{rail}-{length_mm:05}/{sliders}", valid


def _wrong_line(number: int) -> tuple[str, bool]:
    """A length, a slider, a rail or a seal that is not made, in turn."""
    code = _right_line(number)[0]
    slips = (("0/", "5/"), ("/NS", "/MS"), (f"{code[1:3]}-", "LX-"), ("-2", "-2X"))
    return code.replace(*slips[number // 2 % 4], 1), False


def _right_line(number: int) -> tuple[str, bool]:
    return _line(number, all_valid=True)


def _lines(rows: int, line: Line, serial: int) -> list[tuple[str, bool]]:
    return [line(serial * rows + row) for row in range(rows)]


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


def _case(name: str, rows: int, target: float, line: Line, first: int) -> Case:
    """Each case starts at a row of its own, so that they share no code."""

    def own_line(number: int) -> tuple[str, bool]:
        return line(first + number)

    request, is_right = partial(_request, rows, own_line), partial(_is_right, rows, own_line)
    return Case(f"{name}, {rows:,}", target, request, is_right, per_round=1)


PARTS_LIST = _case("parts list", 1000, 1000, _line, 0)
# Measured against PARTS_LIST, not /livez, so it is not among the CASES.
LONG_PARTS_LIST = _case("parts list", 10_000, 12, _line, 60_000)
RIGHT_CODES = _case("right codes", 10_000, 1, _right_line, 160_000)
WRONG_CODES = _case("wrong codes", 10_000, 3, _wrong_line, 220_000)
CASES = [PARTS_LIST]
