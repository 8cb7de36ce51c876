"""Speed and load along the cycle, and life against mass."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from calculations.motion import Phase
from calculations.text import Text, Voice
from configurator.documents.drawings.charts.scale import Scale, linear_scale, log_scale
from configurator.documents.drawings.markup import ACCENT, GREY, INK, document
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.sketch import marks
from configurator.engine.axis.check import AxisReport

_WIDTH, _LEFT, _RIGHT = 760, 84, 740
_GRID, _FAINT = "#d9dee5", "#9aa5b3"
_STEPS_ASIDE = [(0, 0), *((dx, dy) for dy in (-24, 24, -46) for dx in (0, 22, -22))]


class Spot(NamedTuple):
    """A guide in the plot; one with a `mark` stands out."""

    mass_kg: float
    life_km: float
    mark: str = ""


def _rules(scale: Scale, voice: Voice, unit: str) -> Iterator[str]:
    for tick in scale.ticks:
        y = scale.at(tick)
        yield marks.stroke([(_LEFT, y), (_RIGHT, y)], _GRID if tick else GREY, 0.7)
        yield marks.label(_tick(tick, voice, unit), _LEFT - 7, y + 4, GREY, "end")


def _tick(value: float, voice: Voice, unit: str) -> str:
    """Ticks are round in the reader's own units, so they are converted back."""
    return voice.number(voice.units[unit].to_metric(value), unit)


def _caption(words: Text, voice: Voice, unit: str) -> str:
    return f"{voice.say(words)} ({voice.symbol(unit)})"


def cycle_chart_svg(report: AxisReport, voice: Voice) -> str:
    phases = report.case.axis.motion.phases
    times_s = [0.0, *accumulate(phase.duration_s for phase in phases)]
    clock = Scale(0, times_s[-1], _LEFT, _RIGHT, ())
    edges = [clock.at(time_s) for time_s in times_s]
    parts = [
        *_ramps(phases, edges, voice),
        *_speeds(phases, edges, voice),
        *_loads(report, edges, voice),
        *_times(times_s, edges, voice),
    ]
    title = voice.say(Text("Speed and load along the cycle"))
    return document(title, "".join(parts), _WIDTH, 336, marks.FONT_SIZE)


def _ramps(phases: Sequence[Phase], edges: Sequence[float], voice: Voice) -> Iterator[str]:
    for phase, (start, end) in zip(phases, pairwise(edges), strict=True):
        if phase.name != "run":
            yield marks.box((start, 28), (end, 124), "#f1f3f6")
            yield marks.box((start, 166), (end, 292), "#f1f3f6")
    yield marks.stroke([(edges[3], 28), (edges[3], 292)], GREY, 0.7, "4 3")
    yield marks.label(voice.say(Text("Outward")), (edges[0] + edges[3]) / 2, 116, GREY)
    yield marks.label(voice.say(Text("Return")), (edges[3] + edges[6]) / 2, 44, GREY)


def _speeds(phases: Sequence[Phase], edges: Sequence[float], voice: Voice) -> Iterator[str]:
    speeds = [0, *(voice.units["m_s"].from_metric(phase.end_m_s) for phase in phases)]
    peak = max(speeds)
    scale = Scale(-peak * 1.15, peak * 1.15, 124, 28, (-peak, 0, peak))
    yield marks.heading(_caption(Text("Speed"), voice, "m_s"), _LEFT, 18)
    yield from _rules(scale, voice, "m_s")
    yield marks.stroke([(x, scale.at(v)) for x, v in zip(edges, speeds, strict=True)], INK, 2)


def _loads(report: AxisReport, edges: Sequence[float], voice: Voice) -> Iterator[str]:
    shown = voice.units["N"].from_metric
    series = [
        (rating is report.worst, [shown(load_n) for load_n in rating.endurance.loads_n])
        for rating in report.ratings
        if rating.endurance
    ]
    scale = linear_scale(max((max(loads) for _, loads in series), default=0), 292, 166)
    yield marks.heading(_caption(Text("Equivalent load"), voice, "N"), _LEFT, 156)
    key = Text("Thick: the governing slider. Thin: the others.")
    yield marks.label(voice.say(key), _RIGHT, 156, GREY, "end")
    yield from _rules(scale, voice, "N")
    for governs, loads in sorted(series):
        spans = zip(pairwise(edges), loads, strict=True)
        points = [(x, scale.at(load)) for span, load in spans if span[1] > span[0] for x in span]
        yield marks.stroke(points, ACCENT if governs else _FAINT, 2.5 if governs else 1)


def _times(times_s: Sequence[float], edges: Sequence[float], voice: Voice) -> Iterator[str]:
    written: list[float] = []
    for index in (0, 6, 3, 1, 4, 2, 5):
        if all(abs(edges[index] - x) > 36 for x in written):
            written.append(edges[index])
            yield marks.label(voice.number(times_s[index], "s"), edges[index], 308, GREY)
    caption = _caption(Text("Time in motion"), voice, "s")
    yield marks.label(caption, (_LEFT + _RIGHT) / 2, 327, GREY)


def life_plot_svg(spots: Sequence[Spot], required_km: float | None, voice: Voice) -> str:
    """Both scales are logarithmic. Needs at least one spot."""
    kg, km = voice.units["kg"].from_metric, voice.units["km"].from_metric
    lives = [km(spot.life_km) for spot in spots] + ([km(required_km)] if required_km else [])
    # Far beyond the shortest life, more of it decides nothing; those spots sit on the top edge.
    ceiling = max([min(lives) * 1e3, *(km(spot.life_km) for spot in spots if spot.mark)])
    across = log_scale([kg(spot.mass_kg) for spot in spots], _LEFT, _RIGHT, (1, 2, 5))
    up = log_scale([min(life, ceiling, max(9e7, min(lives))) for life in lives], 236, 34, (1,))
    parts = [
        marks.heading(_caption(Text("Life"), voice, "km"), _LEFT, 18),
        *_rules(up, voice, "km"),
    ]
    for tick in across.ticks:
        x = across.at(tick)
        parts.append(marks.stroke([(x, 34), (x, 236)], _GRID, 0.7))
        parts.append(marks.label(_tick(tick, voice, "kg"), x, 254, GREY))
    caption = _caption(Text("Mass of rails and sliders"), voice, "kg")
    parts.append(marks.label(caption, (_LEFT + _RIGHT) / 2, 273, GREY))
    if required_km:
        y, words = up.at(km(required_km)), Text("Required: {life:km}", life=required_km)
        parts.append(marks.stroke([(_LEFT, y), (_RIGHT, y)], INK, 1, "5 3"))
        parts.append(marks.label(voice.say(words), _RIGHT - 4, y - 5, INK, "end"))
    places = [(across.at(kg(spot.mass_kg)), up.at(km(spot.life_km))) for spot in spots]
    placed = list(zip(places, (spot.mark for spot in spots), strict=True))
    parts += [_spot(at) for at, mark in placed if not mark]
    parts += _numbered([((x, max(y, 34)), mark) for (x, y), mark in placed if mark])
    title = voice.say(Text("Life against mass"))
    return document(title, "".join(parts), _WIDTH, 282, marks.FONT_SIZE)


def _spot(at: Point) -> str:
    x, y = at
    return marks.arrowhead((x, 43), (x, 29), _FAINT, 8) if y < 34 else marks.dot(at, 3, _FAINT)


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
