"""What a person adds to a row of a parts list, or puts in place of what it says."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType


@dataclass(frozen=True, slots=True)
class Answer:
    """`code` is ours or another maker's. `model` is a rail's block, and `count` those on each."""

    code: str = ""
    model: str = ""
    quantity: int | None = None
    length_mm: int | None = None
    end_mm: float | None = None
    count: int | None = None


Answers = Mapping[str, Answer]  # By `PartRow.key`.
NO_ANSWER = Answer()
NO_ANSWERS: Answers = MappingProxyType({})
