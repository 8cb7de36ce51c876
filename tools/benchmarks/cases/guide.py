from benchmarks.case import Case, Request


def _length_mm(serial: int) -> int:
    return 4560 + 80 * (serial % 101)


def _request(serial: int) -> Request:
    path = f"/configure/?line=compact-rail&size=28&length_mm={_length_mm(serial)}&step=slider"
    return Request("GET", path, headers={"HX-Request": "true"})


def _is_right(serial: int, body: bytes) -> bool:
    """A fragment that offers the sliders and shows the code for this length."""
    page = body.decode()
    return "NSW28" in page and f"{_length_mm(serial):05}" in page and "<html" not in page


CASES = [Case("guide step", 25, _request, _is_right)]
