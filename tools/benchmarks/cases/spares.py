"""The equivalents of each model in turn, and other makers' blocks on rails of any length."""

import csv
import json

from benchmarks.case import Case, Request, chance, post_json
from benchmarks.scaling import FIXTURES


def _models(*patterns: str) -> list[str]:
    """Shuffled, so that a short run meets every line."""
    models = [
        row["model"]
        for pattern in patterns
        for path in sorted(FIXTURES.glob(pattern))
        for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    ]
    chance(0).shuffle(models)
    return models


_BLOCKS = _models("reference-*/ball_blocks.csv")
# 440 of them, of which a run of 40 rounds asks for 410.
_MODELS = [m for m in _models("*/roller_sliders.csv", "*/ball_blocks.csv") if m not in _BLOCKS]


def _model(serial: int) -> str:
    return _MODELS[serial % len(_MODELS)]


def _equivalents(serial: int) -> Request:
    return Request("GET", f"/api/v1/sliders/{_model(serial)}/equivalents/")


def _are_equivalents(serial: int, body: bytes) -> bool:
    """A few models have none."""
    found = json.loads(body)["results"]
    return all(each["differences"] and each["model"] != _model(serial) for each in found)


def _part(serial: int) -> tuple[str, int]:
    return _BLOCKS[serial % len(_BLOCKS)], 300 + serial % 701


def _identify(serial: int) -> Request:
    return post_json("/api/v1/codes/identify/", {"text": "{} {}mm".format(*_part(serial))})


def _is_identified(serial: int, body: bytes) -> bool:
    found = json.loads(body)["found"][0]
    return (found["model"], found["length_mm"]) == _part(serial)


CASES = [
    Case("equivalents", 15, _equivalents, _are_equivalents, per_round=10),
    Case("identification", 12, _identify, _is_identified),
]
