"""Long roller rails as pieces joined end to end."""

import re
from collections.abc import Sequence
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


def _evened(rail: RollerRail, length_mm: int) -> tuple[int, ...]:
    """As many pieces as `split` makes, of about one length."""
    count, (steps, odd_mm) = len(split(rail, length_mm)), divmod(length_mm, rail.pitch_mm)
    pieces = [(steps + n) // count * rail.pitch_mm for n in range(count)]
    return (pieces[0] + odd_mm, *pieces[1:])


def joint_positions_mm(pieces_mm: Sequence[int]) -> list[int]:
    return list(accumulate(pieces_mm[:-1]))


def _least_gap_mm(first: Sequence[int], second: Sequence[int], either_way: bool) -> int:
    marks = sorted(
        (at, side)
        for side, pieces in enumerate((first, second))
        for laid in ((pieces, pieces[::-1]) if either_way else (pieces,))
        for at in joint_positions_mm(laid)
    )
    return min((b[0] - a[0] for a, b in pairwise(marks) if a[1] != b[1]), default=sum(first))


def side_by_side(
    rail: RollerRail, first: Sequence[int], second: Sequence[int], either_way: bool = False
) -> bool:
    """Whether two parallel rails have joints less than a shortest piece apart.

    Pieces are laid from the same end of the machine or, with `either_way`, from any.
    """
    joined = len(first) > 1 and len(second) > 1
    return joined and _least_gap_mm(first, second, either_way) < rail.min_length_mm


def staggered(rail: RollerRail, pieces_mm: tuple[int, ...], length_mm: int) -> tuple[int, ...]:
    """Pieces for a parallel rail, so that no two joints pass under the carriage side by side.

    Rails that face each other are turned end for end, so the joints keep apart whichever end
    of either rail comes first, where the lengths allow it. A further piece is the last resort.
    """
    clear_mm = rail.min_length_mm
    longest_mm = min(rail.max_length_mm, length_mm - rail.min_length_mm)
    candidates = dict.fromkeys(
        (first, *rest)
        for first in range(rail.min_length_mm, longest_mm + 1, rail.pitch_mm)
        for rest in (split(rail, length_mm - first), _evened(rail, length_mm - first))
    )

    def merit(pieces: tuple[int, ...]) -> tuple[bool, bool, int, int]:
        gap_mm = _least_gap_mm(pieces_mm, pieces, either_way=True)
        is_clear = gap_mm >= clear_mm
        return is_clear, is_clear or not side_by_side(rail, pieces_mm, pieces), -len(pieces), gap_mm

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
