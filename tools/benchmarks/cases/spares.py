import json

from benchmarks.case import Case, Request, post_json

_MODELS = (
    *(f"NSW{size}-{rollers}" for size in (18, 28, 35, 43, 63) for rollers in ("3", "4A", "5")),
    *("RV28G-3", "RV43G-5", "CS28-080", "CD43-120", "NTE43", "V35-3", "H43-3A"),
    *(
        f"{series}{size}{style}"
        for size in (20, 25, 30, 35)
        for series, style in (("BR", "HA"), ("NFL", "CA"), ("NSRH", "A"))
    ),
)
_BLOCKS = (
    *(f"MGN{size}{style}" for size in (9, 12, 15) for style in "CH"),
    *(
        f"{series}{size}{style}"
        for size in (20, 25, 30, 35)
        for series, style in (("HGH", "CA"), ("HGW", "CC"), ("HSR", "A"))
    ),
)


def _model(serial: int) -> str:
    return _MODELS[serial % len(_MODELS)]


def _equivalents(serial: int) -> Request:
    return Request("GET", f"/api/v1/sliders/{_model(serial)}/equivalents/")


def _are_equivalents(serial: int, body: bytes) -> bool:
    found = json.loads(body)["results"]
    return bool(found) and all(each["model"] != _model(serial) for each in found)


def _part(serial: int) -> tuple[str, int]:
    return _BLOCKS[serial % len(_BLOCKS)], 300 + serial % 701


def _identify(serial: int) -> Request:
    return post_json("/api/v1/codes/identify/", {"text": "{} {}mm".format(*_part(serial))})


def _is_identified(serial: int, body: bytes) -> bool:
    answer = json.loads(body)
    found = answer["found"][0]
    return (found["model"], found["length_mm"]) == _part(serial) and answer["replacements"][0][
        "bolts_on"
    ]


CASES = [
    Case("equivalents", 8, _equivalents, _are_equivalents),
    Case("identification", 8, _identify, _is_identified),
]
