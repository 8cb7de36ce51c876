"""Long roller rails as pieces joined end to end."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise

from catalog.products import RollerRail

_RUN = re.compile(r"(?:([0-9]{1,3})X)?([0-9]{1,6})")
MOST_PIECES = 700


def split(rail: RollerRail, length_mm: int) -> tuple[int, ...]:
    """The fewest standard pieces, longest first."""
    full, rest = divmod(length_mm, rail.max_length_mm)
    pieces = [rail.max_length_mm] * full + ([rest] if rest else [])
    while len(pieces) > 1 and pieces[-1] < rail.min_length_mm:
        pieces[-2] -= rail.pitch_mm
        pieces[-1] += rail.pitch_mm
    return tuple(pieces)


def joint_positions_mm(pieces_mm: Sequence[int]) -> list[int]:
    return list(accumulate(pieces_mm[:-1]))


def _least_gap_mm(first: Sequence[int], second: Sequence[int]) -> int:
    marks = sorted(
        (at, side)
        for side, pieces in enumerate((first, second))
        for at in joint_positions_mm(pieces)
    )
    return min((b[0] - a[0] for a, b in pairwise(marks) if a[1] != b[1]), default=sum(first))


def side_by_side(rail: RollerRail, first: Sequence[int], second: Sequence[int]) -> bool:
    """Whether two parallel rails have joints less than a shortest piece apart."""
    return _least_gap_mm(first, second) < rail.min_length_mm


@lru_cache(maxsize=256)
def staggered(rail: RollerRail, pieces_mm: tuple[int, ...], length_mm: int) -> tuple[int, ...]:
    """Pieces for a parallel rail, so that no two joints pass under the carriage side by side.

    The same pieces in reverse order are preferred; a further piece is the last resort.
    """
    clear_mm = rail.min_length_mm
    if length_mm == sum(pieces_mm) and not side_by_side(rail, pieces_mm, pieces_mm[::-1]):
        return pieces_mm[::-1]
    longest_mm = min(rail.max_length_mm, length_mm - rail.min_length_mm)
    candidates = [
        (first, *split(rail, length_mm - first))
        for first in range(rail.min_length_mm, longest_mm + 1, rail.pitch_mm)
    ]

    def merit(pieces: tuple[int, ...]) -> tuple[bool, int, int]:
        gap_mm = _least_gap_mm(pieces_mm, pieces)
        return gap_mm >= clear_mm, -len(pieces), gap_mm

    return max(candidates, key=merit, default=split(rail, length_mm))


def write_composition(pieces_mm: Sequence[int]) -> str:
    return "+".join(f"{len(list(run))}x{length}" for length, run in groupby(pieces_mm))


def read_composition(text: str) -> tuple[int, ...] | None:
    """Read `1x880+2x2400` or `3280+1280`; None if it is neither."""
    pieces: list[int] = []
    for run in "".join(text.upper().replace("×", "X").split()).split("+"):
        match = _RUN.fullmatch(run)
        if not match or not int(match[1] or 1) or len(pieces) > MOST_PIECES:
            return None
        pieces += [int(match[2])] * int(match[1] or 1)
    return tuple(pieces) if len(pieces) <= MOST_PIECES else None
