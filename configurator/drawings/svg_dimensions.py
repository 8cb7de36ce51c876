"""Dimensions as SVG, stacked so that no figure touches another."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from configurator.drawings.breaks import Projection
from configurator.drawings.markup import GREY, short, text, text_width
from configurator.drawings.model import Dimension, Point, Side, Span

_CLEARANCE = 2
_ROOM_FOR_ARROWS = 14


@dataclass(slots=True)
class _Mark:
    """A dimension in page units. Its points are (along the dimension line, across it)."""

    start: Point
    end: Point
    words: str
    half_width: float
    level: int
    middle: float = 0
    reach: Span = (0, 0)  # what the line and its figure cover together


@dataclass(frozen=True, slots=True)
class Band:
    """The dimensions on one side of a view: how far they stand out, and reach along it."""

    markup: str = ""
    depth: float = 0
    reach: Span = (0, 0)


def draw_band(
    labelled: Sequence[tuple[Dimension, str]], edge: float, projection: Projection, size: float
) -> Band:
    """The dimensions share a side, and `edge` is where the view ends on that side."""
    side = labelled[0][0].side
    marks = _stack([_mark(dimension, words, projection, size) for dimension, words in labelled])
    # Figures stand above or left of their line: outside it on two sides, inside on the others.
    outward, first = (-1, 8.0) if side in ("above", "left") else (1, size + 6)
    lines = [edge + outward * (first + mark.level * (size + 6)) for mark in marks]
    placed = list(zip(marks, lines, strict=True))
    strokes = "".join([_strokes(mark, line, outward) for mark, line in placed])
    arrows = "".join([_arrows(mark, line) for mark, line in placed])
    figures = "".join([_figure(mark, line, side) for mark, line in placed])
    # An upright band is a level one with its axes swapped.
    swap = "" if labelled[0][0].horizontal else ' transform="matrix(0 1 1 0 0 0)"'
    return Band(
        f'<path{swap} fill="none" stroke="{GREY}" stroke-width=".6" d="{strokes}"/>'
        f'<path{swap} d="{arrows}"/><g text-anchor="middle">{figures}</g>',
        max(abs(line - edge) for line in lines) + (size + 2 if outward < 0 else 3),
        (min(mark.reach[0] for mark in marks), max(mark.reach[1] for mark in marks)),
    )


def _mark(dimension: Dimension, words: str, projection: Projection, size: float) -> _Mark:
    points = [(projection.x(x), projection.y(y)) for x, y in (dimension.start, dimension.end)]
    start, end = sorted(points if dimension.horizontal else [(y, x) for x, y in points])
    return _Mark(start, end, words, text_width(words, size) / 2, dimension.level)


def _stack(marks: list[_Mark]) -> list[_Mark]:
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


def _figure_position(mark: _Mark, uprights: list[float]) -> float:
    """Between the arrows if it fits, else beside them, clear of the extension lines."""
    start, end, half = mark.start[0], mark.end[0], mark.half_width
    middle, aside = (start + end) / 2, half + _CLEARANCE + 1
    if end - start >= 2 * half + _CLEARANCE:
        return middle
    beside = (start - aside, end + aside)
    return min(beside, key=lambda at: sum(abs(at - x) < half + _CLEARANCE for x in uprights))


def _collide(first: _Mark, second: _Mark) -> bool:
    (start, end), (other_start, other_end) = first.reach, second.reach
    crowded = abs(first.middle - second.middle) < first.half_width + second.half_width + _CLEARANCE
    return crowded or min(end, other_end) - max(start, other_start) > 0.01


def _strokes(mark: _Mark, line: float, outward: int) -> str:
    (start, start_foot), (end, end_foot) = mark.start, mark.end
    tip, gap, (first, last) = line + 2.5 * outward, 1.5 * outward, mark.reach
    strokes = (
        f"M{start:.1f} {start_foot + gap:.1f}V{tip:.1f}M{end:.1f} {end_foot + gap:.1f}V{tip:.1f}"
        f"M{first:.1f} {line:.1f}H{last:.1f}"
    )
    if end - start >= _ROOM_FOR_ARROWS:
        return strokes
    return f"{strokes}M{start - 2:.1f} {line + 2:.1f}l4-4M{end - 2:.1f} {line + 2:.1f}l4-4"


def _arrows(mark: _Mark, line: float) -> str:
    start, end = mark.start[0], mark.end[0]
    if end - start < _ROOM_FOR_ARROWS:
        return ""
    return f"M{start:.1f} {line:.1f}l5-1.5v3zM{end:.1f} {line:.1f}l-5-1.5v3z"


def _figure(mark: _Mark, line: float, side: Side) -> str:
    if side in ("above", "below"):
        return text(mark.words, mark.middle, line - 3)
    turn = f"translate({short(line - 3)} {short(mark.middle)}) rotate(-90)"
    return f'<text transform="{turn}">{escape(mark.words)}</text>'
