"""The parts list's former reader of words, which is now `catalog.spares.prose`."""

from collections.abc import Iterable

from catalog.spares.prose import subject
from catalog.spares.prose.beside import (
    AFTER_A_CODE,
    NUMBERING,
    Count,
    arrangements,
    count_after,
    count_before,
    preloads,
)
from catalog.spares.prose.lengths import described_lengths_mm as lengths_mm
from catalog.spares.prose.lengths import end_distances_mm as ends_mm
from catalog.spares.prose.lengths import length_beside, millimetres
from catalog.spares.prose.subject import Bearing, bearing_of, is_filler
from catalog.spares.prose.vocabulary import ASSEMBLY, OTHERS, OURS, TREATED

__all__ = [
    "AFTER_A_CODE", "ASSEMBLY", "NUMBERING", "OTHERS", "OURS", "TREATED", "Bearing", "Count",
    "arrangements", "bearing_of", "count_after", "count_before", "ends_mm", "is_filler",
    "length_beside", "lengths_mm", "millimetres", "names_another_thing", "preloads",
]  # fmt: skip


def names_another_thing(texts: Iterable[str]) -> bool:
    return subject.names_another_thing(";".join(texts))
