"""The key, bound and value that a spec takes."""

from dataclasses import dataclass
from typing import Literal

Key = Literal[
    "",
    "condition",
    "count",
    "preload",
    "accuracy",
    "profile",
    "rail",
    "material",
    "cover",
    "thread",
    "instruction",
    "topic",
]


@dataclass(frozen=True)
class Shape:
    key: Key = ""
    bound: bool = False
    value: Literal["positive", "not negative", "signed", "text"] = "positive"


FIGURE, MAYBE_ZERO, TEXT = Shape(), Shape(value="not negative"), Shape(value="text")
