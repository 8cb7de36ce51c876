"""Where the dimensions on one side of a view stand, so that no figure touches another."""

from collections.abc import Sequence
from dataclasses import dataclass

from configurator.documents.drawings.breaks import Projection
from configurator.documents.drawings.markup import text_width
from configurator.documents.drawings.model import Dimension, Point, Span

_CLEARANCE = 2


@dataclass(slots=True)
class Mark:
    """A dimension in page units. Its points are (along the dimension line, across it)."""

    dimension: Dimension
    start: Point
    end: Point
    words: str
    half_width: float
    level: int
    middle: float = 0
    reach: Span = (0, 0)  # what the line and its figure cover together


def stacked(
    labelled: Sequence[tuple[Dimension, str]], projection: Projection, size: float
) -> list[Mark]:
    return _stack([_mark(dimension, words, projection, size) for dimension, words in labelled])


def _mark(dimension: Dimension, words: str, projection: Projection, size: float) -> Mark:
    points = [(projection.x(x), projection.y(y)) for x, y in (dimension.start, dimension.end)]
    start, end = sorted(points if dimension.horizontal else [(y, x) for x, y in points])
    return Mark(dimension, start, end, words, text_width(words, size) / 2, dimension.level)


def _stack(marks: list[Mark]) -> list[Mark]:
    """Each mark takes the innermost level on which it is clear of those before it."""
    uprights = [along for mark in marks for along in (mark.start[0], mark.end[0])]
    marks.sort(key=lambda mark: mark.level)
    for index, mark in enumerate(marks):
        mark.middle = _figure_position(mark, uprights)
        mark.reach = (
            min(mark.start[0], mark.middle - mark.half_width),
            max(mark.end[0], mark.middle + mark.half_width),
        )
        taken = {other.level for other in marks[:index] if _collide(mark, other)}
        mark.level = next(level for level in range(index + 1) if level not in taken)
    return marks


def _figure_position(mark: Mark, uprights: list[float]) -> float:
    """Between the arrows if it fits, else beside them, clear of the extension lines."""
    start, end, half = mark.start[0], mark.end[0], mark.half_width
    middle, aside = (start + end) / 2, half + _CLEARANCE + 1
    if end - start >= 2 * half + _CLEARANCE:
        return middle
    beside = (start - aside, end + aside)
    return min(beside, key=lambda at: sum(abs(at - x) < half + _CLEARANCE for x in uprights))


def _collide(first: Mark, second: Mark) -> bool:
    (start, end), (other_start, other_end) = first.reach, second.reach
    crowded = abs(first.middle - second.middle) < first.half_width + second.half_width + _CLEARANCE
    return crowded or min(end, other_end) - max(start, other_start) > 0.01
