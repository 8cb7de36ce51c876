"""What a benchmark is. Each module in `benchmarks.cases` lists its own in `CASES`."""

import json
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from random import Random

from benchmarks import cases
from benchmarks.server import Server


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    body: bytes | None = None
    headers: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Case:
    """`request` and `is_right` get the same serial number. No two numbers ask the same question."""

    name: str
    target: float  # The highest median allowed, as a multiple of /livez.
    request: Callable[[int], Request]
    is_right: Callable[[int, bytes], bool]
    status: int = 200
    per_round: int = 20  # Lower it for a slow case.
    prepare: Callable[[Server], None] | None = None


def post_json(path: str, body: object) -> Request:
    return Request("POST", path, json.dumps(body).encode(), {"Content-Type": "application/json"})


def chance(serial: int) -> Random:
    """The same random figures whenever it is given the same number."""
    return Random(serial)


def discover() -> list[Case]:
    modules = pkgutil.iter_modules(cases.__path__, f"{cases.__name__}.")
    return [case for module in modules for case in import_module(module.name).CASES]


BASELINE = Case(
    "livez",
    target=1,
    request=lambda _: Request("GET", "/livez"),
    is_right=lambda _, body: json.loads(body) == {"status": "ok"},
)
