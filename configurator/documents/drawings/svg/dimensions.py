"""Dimensions as SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from configurator.documents.drawings.breaks import Projection
from configurator.documents.drawings.markup import GREY, short, text
from configurator.documents.drawings.model import Dimension, Side, Span
from configurator.documents.drawings.stacking import Mark, stacked

_ROOM_FOR_ARROWS = 14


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
    marks = stacked(labelled, projection, size)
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


def _strokes(mark: Mark, line: float, outward: int) -> str:
    (start, start_foot), (end, end_foot) = mark.start, mark.end
    tip, gap, (first, last) = line + 2.5 * outward, 1.5 * outward, mark.reach
    strokes = (
        f"M{start:.1f} {start_foot + gap:.1f}V{tip:.1f}M{end:.1f} {end_foot + gap:.1f}V{tip:.1f}"
        f"M{first:.1f} {line:.1f}H{last:.1f}"
    )
    if end - start >= _ROOM_FOR_ARROWS:
        return strokes
    return f"{strokes}M{start - 2:.1f} {line + 2:.1f}l4-4M{end - 2:.1f} {line + 2:.1f}l4-4"


def _arrows(mark: Mark, line: float) -> str:
    start, end = mark.start[0], mark.end[0]
    if end - start < _ROOM_FOR_ARROWS:
        return ""
    return f"M{start:.1f} {line:.1f}l5-1.5v3zM{end:.1f} {line:.1f}l-5-1.5v3z"


def _figure(mark: Mark, line: float, side: Side) -> str:
    if side in ("above", "below"):
        return text(mark.words, mark.middle, line - 3)
    turn = f"translate({short(line - 3)} {short(mark.middle)}) rotate(-90)"
    return f'<text transform="{turn}">{escape(mark.words)}</text>'
