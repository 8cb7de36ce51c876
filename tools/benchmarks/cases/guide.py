from benchmarks.case import Case, Request

_SIZES = (18, 28, 35, 43, 63)


def _rail(serial: int) -> tuple[int, int]:
    """Its size and length."""
    return _SIZES[serial % 5], 800 + 80 * (serial % 211)


def _request(serial: int) -> Request:
    path = "/configure/?line=compact-rail&size={}&length_mm={}&step=slider".format(*_rail(serial))
    return Request("GET", path, headers={"HX-Request": "true"})


def _is_right(serial: int, body: bytes) -> bool:
    """A fragment that offers the sliders and shows the code for this length."""
    page, (size, length_mm) = body.decode(), _rail(serial)
    return f"NSW{size}" in page and f"{length_mm:05}" in page and "<html" not in page


CASES = [Case("guide step", 25, _request, _is_right)]
