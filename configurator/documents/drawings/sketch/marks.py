"""The marks of a sketch or chart, in pixels."""

import math

from configurator.documents.drawings.markup import GREY, INK, path_data, short, text, text_width
from configurator.documents.drawings.model import Point

FONT_SIZE = 12


def stroke(points: list[Point], colour: str = GREY, width: float = 1, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    paint = f'fill="none" stroke="{colour}" stroke-width="{width:g}"{dashed}'
    return f'<path {paint} d="{path_data(points)}"/>'


def box(one: Point, other: Point, fill: str, edge: str = "none", more: str = "") -> str:
    left = f"{one[0]:.1f}"
    outline = f"M{left} {one[1]:.1f}H{other[0]:.1f}V{other[1]:.1f}H{left}z".replace(".0", "")
    return f'<path fill="{fill}" stroke="{edge}"{more} d="{outline}"/>'


def dot(at: Point, radius: float, fill: str, edge: str = "none") -> str:
    place = f'cx="{short(at[0])}" cy="{short(at[1])}" r="{radius:g}"'
    return f'<circle {place} fill="{fill}" stroke="{edge}"/>'


def label(words: str, x: float, y: float, colour: str = INK, anchor: str = "middle") -> str:
    return text(words, x, y, f' fill="{colour}" text-anchor="{anchor}"')


def upright_label(words: str, x: float, y: float, colour: str = INK) -> str:
    turned = f"translate({short(x)} {short(y)}) rotate(-90)"
    return f'<g transform="{turned}">{label(words, 0, 0, colour)}</g>'


def heading(words: str, x: float, y: float) -> str:
    return text(words, x, y, f' fill="{INK}" font-weight="bold"')


def arrowhead(start: Point, tip: Point, colour: str, size: float = 7) -> str:
    angle = math.atan2(tip[1] - start[1], tip[0] - start[0])
    barbs = [
        (tip[0] - size * math.cos(angle + turn), tip[1] - size * math.sin(angle + turn))
        for turn in (-0.36, 0.36)
    ]
    return f'<path fill="{colour}" d="{path_data([tip, *barbs])}z"/>'


def arrow(start: Point, tip: Point, colour: str, width: float = 1.2) -> str:
    # The shaft stops short, or it would blunt the point.
    end = (tip[0] + (start[0] - tip[0]) * 0.15, tip[1] + (start[1] - tip[1]) * 0.15)
    if math.dist(start, tip) > 40:
        end = tip
    return stroke([start, end], colour, width) + arrowhead(start, tip, colour, 5 + 2 * width)


def end_on(at: Point, toward_viewer: bool, colour: str) -> str:
    """An arrow seen from its point or from its tail."""
    x, y = at
    cross = "".join(stroke([(x - 3.5, y - d), (x + 3.5, y + d)], colour) for d in (-3.5, 3.5))
    return dot(at, 5.5, "#fff", colour) + (dot(at, 1.8, colour) if toward_viewer else cross)


def centre_of_mass(at: Point) -> str:
    centre = f"M{short(at[0])} {short(at[1])}"
    quarters = f"{centre}h7a7 7 0 0 0-7-7z{centre}h-7a7 7 0 0 0 7 7z"
    return f'{dot(at, 7, "#fff", INK)}<path fill="{INK}" d="{quarters}"/>'


def dimension(one: Point, other: Point, at: float, level: bool, words: str, colour: str) -> str:
    """Between two points; `at` is the y of a level dimension line, or the x of an upright one."""
    ends = [(p[0], at) if level else (at, p[1]) for p in (one, other)]
    marks = [
        stroke([p, end], colour, 0.5, "3 2") for p, end in zip((one, other), ends, strict=True)
    ]
    marks.append(stroke(ends, colour, 0.8))
    if math.dist(*ends) > 14:
        marks += [arrowhead(ends[0], ends[1], colour, 6), arrowhead(ends[1], ends[0], colour, 6)]
    x, y = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
    beyond = at > one[1 if level else 0]
    shift = 14 if beyond else -5
    marks.append(
        label(words, x, y + shift, colour) if level else upright_label(words, x + shift, y, colour)
    )
    return "".join(marks)


def flow(items: list[tuple[str, str]], top: float, width: float) -> tuple[str, float]:
    """Coloured phrases set in lines. Returns them and the last line's y."""
    marks, x, y = [], 10.0, top
    for words, colour in items:
        length = text_width(words, FONT_SIZE) * 0.88
        if x > 10 and x + length > width - 10:
            x, y = 10, y + 15
        marks.append(label(words, x, y, colour, "start"))
        x += length + 14
    return "".join(marks), y
