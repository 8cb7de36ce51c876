"""The whole sizing page. Its mass and stroke change with each request."""

from benchmarks.case import Case, Request


def _request(serial: int) -> Request:
    kg, stroke_mm = 120 + serial % 1000 / 20, 1500 + serial % 997
    return Request("GET", f"/size/?mass1_kg={kg:g}&stroke_mm={stroke_mm}")


def _is_right(_: int, body: bytes) -> bool:
    return b"<html" in body and b"data-life" in body


CASES = [Case("sizing page", 12, _request, _is_right, per_round=5)]
