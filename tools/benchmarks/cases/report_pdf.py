from pypdfium2 import PdfDocument  # type: ignore[import-untyped]

from benchmarks.case import Case, Request, post_json

# The reference case, with a radial load of 400 N.
REFERENCE_LOAD_N = 617.4


def _extra_n(serial: int) -> int:
    return serial % 300


def _request(serial: int) -> Request:
    body = {
        "title": f"Gantry {serial}",
        "code": "TLC-04560/2/NSW28-4B-2Z-N",
        "loads": {"radial_n": 400 + _extra_n(serial), "axial_n": 20, "mz_nm": 2},
        "stroke_mm": 2000 + serial % 997,
        "cycles_per_min": 10,
        "factors": {"service": 1.5},
    }
    return post_json("/api/v1/life/report.pdf", body)


def _is_right(serial: int, body: bytes) -> bool:
    """Radial load adds to the equivalent load."""
    with PdfDocument(body) as pages:
        words = " ".join(pages[0].get_textpage().get_text_range().split())
    return f"Gantry {serial}" in words and f"{REFERENCE_LOAD_N + _extra_n(serial):.1f} N" in words


CASES = [Case("report-pdf", 400, _request, _is_right, per_round=3)]
