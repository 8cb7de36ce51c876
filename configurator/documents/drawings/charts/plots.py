"""Life against mass."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculations.text import Text, Voice
from configurator.documents.drawings.charts.grid import (
    FAINT,
    GRID,
    LEFT,
    RIGHT,
    WIDTH,
    caption,
    rules,
    tick_label,
)
from configurator.documents.drawings.charts.scale import log_scale
from configurator.documents.drawings.markup import ACCENT, GREY, INK, document
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.sketch import marks

_STEPS_ASIDE = [(0, 0), *((dx, dy) for dy in (-24, 24, -46) for dx in (0, 22, -22))]


class Spot(NamedTuple):
    """A guide in the plot; one with a `mark` stands out."""

    mass_kg: float
    life_km: float
    mark: str = ""


def life_plot_svg(spots: Sequence[Spot], required_km: float | None, voice: Voice) -> str:
    """Both scales are logarithmic. Needs at least one spot."""
    kg, km = voice.units["kg"].from_metric, voice.units["km"].from_metric
    lives = [km(spot.life_km) for spot in spots] + ([km(required_km)] if required_km else [])
    # Far beyond the shortest life, more of it decides nothing; those spots sit on the top edge.
    ceiling = max([min(lives) * 1e3, *(km(spot.life_km) for spot in spots if spot.mark)])
    across = log_scale([kg(spot.mass_kg) for spot in spots], LEFT, RIGHT, (1, 2, 5))
    up = log_scale([min(life, ceiling, max(9e7, min(lives))) for life in lives], 236, 34, (1,))
    parts = [
        marks.heading(caption(Text("Life"), voice, "km"), LEFT, 18),
        *rules(up, voice, "km"),
    ]
    for tick in across.ticks:
        x = across.at(tick)
        parts.append(marks.stroke([(x, 34), (x, 236)], GRID, 0.7))
        parts.append(marks.label(tick_label(tick, voice, "kg"), x, 254, GREY))
    across_words = caption(Text("Mass of rails and sliders"), voice, "kg")
    parts.append(marks.label(across_words, (LEFT + RIGHT) / 2, 273, GREY))
    if required_km:
        y, words = up.at(km(required_km)), Text("Required: {life:km}", life=required_km)
        parts.append(marks.stroke([(LEFT, y), (RIGHT, y)], INK, 1, "5 3"))
        parts.append(marks.label(voice.say(words), RIGHT - 4, y - 5, INK, "end"))
    places = [(across.at(kg(spot.mass_kg)), up.at(km(spot.life_km))) for spot in spots]
    placed = list(zip(places, (spot.mark for spot in spots), strict=True))
    parts += [_spot(at) for at, mark in placed if not mark]
    parts += _numbered([((x, max(y, 34)), mark) for (x, y), mark in placed if mark])
    title = voice.say(Text("Life against mass"))
    return document(title, "".join(parts), WIDTH, 282, marks.FONT_SIZE)


def _spot(at: Point) -> str:
    x, y = at
    return marks.arrowhead((x, 43), (x, 29), FAINT, 8) if y < 34 else marks.dot(at, 3, FAINT)


def _numbered(spots: Sequence[tuple[Point, str]]) -> Iterator[str]:
    """A number that would hide another steps aside, on a leader."""
    taken: list[Point] = []
    badges = []
    for (x, y), mark in spots:
        nearby = [(x + dx, y + dy) for dx, dy in _STEPS_ASIDE if y + dy > 12]
        free = (at for at in nearby if all(math.dist(at, other) >= 19 for other in taken))
        taken.append(at := next(free, (x, y)))
        yield marks.stroke([(x, y), at], ACCENT) + marks.dot((x, y), 2.5, ACCENT)
        badges.append(
            marks.dot(at, 9.5, ACCENT, "#fff") + marks.label(mark, at[0], at[1] + 4, "#fff")
        )
    yield from badges
