"""Position, speed and load over the time of one cycle."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calculations.motion import Cycle, Phase
from calculations.text import Text, Voice
from configurator.documents.drawings.charts.grid import FAINT, LEFT, RIGHT, WIDTH, caption, rules
from configurator.documents.drawings.charts.scale import Scale, linear_scale
from configurator.documents.drawings.markup import ACCENT, GREY, INK, document
from configurator.documents.drawings.sketch import marks
from configurator.engine.axis.check import AxisReport
from configurator.engine.axis.sliders import SliderResult

CYCLE_TITLE = Text("Position, speed and load along the cycle")
_POSITION, _SPEED, _LOAD = (28, 98), (138, 208), (248, 358)  # Each panel's top and bottom.
_MOST_RUNS = 120
_BENDS = 6


class _Stretch(NamedTuple):
    """One run of a phase. A dwell has no `phase`, and the number of the braking before it."""

    number: int
    phase: Phase | None
    start_s: float
    end_s: float
    start_mm: float

    def place_mm(self, share: float) -> float:
        if not (phase := self.phase):
            return self.start_mm
        time_s = share * phase.duration_s
        return self.start_mm + 1000 * time_s * (
            phase.start_m_s + phase.acceleration_m_s2 * time_s / 2
        )


def _stretches(cycle: Cycle) -> Iterator[_Stretch]:
    """Of very many repeats, some are drawn at their true times, and the lines join them."""
    time_s, every = 0.0, sum(move.repeat for move in cycle.moves) // _MOST_RUNS + 1
    for number, move in enumerate(cycle.moves):
        phases = list(enumerate(cycle.phases))[3 * number : 3 * number + 3]
        period_s = sum(phase.duration_s for _, phase in phases) + move.dwell_s
        for run in sorted({*range(0, move.repeat, every), move.repeat - 1}):
            at_s, shift_mm = time_s + run * period_s, run * move.by_mm
            for index, phase in phases:
                if phase.duration_s:
                    yield _Stretch(
                        index, phase, at_s, at_s + phase.duration_s, phase.start_mm + shift_mm
                    )
                at_s += phase.duration_s
            if move.dwell_s:
                stop_mm = cycle.stops_mm[number] + shift_mm + move.by_mm
                yield _Stretch(phases[-1][0], None, at_s, at_s + move.dwell_s, stop_mm)
        time_s += period_s * move.repeat


def motion_chart_svg(cycle: Cycle, voice: Voice) -> str:
    stretches, clock = list(_stretches(cycle)), Scale(0, cycle.duration_s, LEFT, RIGHT, ())
    parts = [*_motion(cycle, stretches, clock, voice), *_times(clock, _SPEED[1], voice)]
    title = voice.say(Text("Position and speed along the cycle"))
    return document(title, "".join(parts), WIDTH, _SPEED[1] + 44, marks.FONT_SIZE)


def cycle_chart_svg(report: AxisReport, voice: Voice) -> str:
    cycle = report.case.axis.cycle
    stretches, clock = list(_stretches(cycle)), Scale(0, cycle.duration_s, LEFT, RIGHT, ())
    parts = [
        *_motion(cycle, stretches, clock, voice),
        *_loads(report, stretches, clock, voice),
        *_times(clock, _LOAD[1], voice),
    ]
    return document(voice.say(CYCLE_TITLE), "".join(parts), WIDTH, _LOAD[1] + 44, marks.FONT_SIZE)


def _motion(
    cycle: Cycle, stretches: Sequence[_Stretch], clock: Scale, voice: Voice
) -> Iterator[str]:
    mm, m_s = voice.units["mm"].from_metric, voice.units["m_s"].from_metric
    low, high = map(mm, cycle.ends_mm)
    room = 0.06 * (high - low)
    places = Scale(low - room, high + room, *_POSITION[::-1], (low, high))
    yield marks.heading(caption(Text("Position"), voice, "mm"), LEFT, _POSITION[0] - 10)
    yield from rules(places, voice, "mm")
    path = [
        (clock.at(s.start_s + share * (s.end_s - s.start_s)), places.at(mm(s.place_mm(share))))
        for s in stretches
        for share in (np.linspace(0, 1, _BENDS) if s.phase and s.phase.name != "run" else (0, 1))
    ]
    yield marks.stroke(path, INK, 1.6)
    peak = m_s(cycle.peak_speed_m_s)
    speeds = Scale(-peak * 1.12, peak * 1.12, *_SPEED[::-1], (-peak, 0, peak))
    yield marks.heading(caption(Text("Speed"), voice, "m_s"), LEFT, _SPEED[0] - 10)
    yield from rules(speeds, voice, "m_s")
    ends = [
        (clock.at(s.end_s), speeds.at(m_s(s.phase.end_m_s if s.phase else 0))) for s in stretches
    ]
    yield marks.stroke([(LEFT, speeds.at(0)), *ends], INK, 1.6)


def _loads(
    report: AxisReport, stretches: Sequence[_Stretch], clock: Scale, voice: Voice
) -> Iterator[str]:
    shown = voice.units["N"].from_metric
    rated = [slider for slider in report.sliders if slider.rating.endurance]
    most_n = max((max(slider.equivalent_n) for slider in rated), default=0)
    scale = linear_scale(shown(most_n), *_LOAD[::-1])
    yield marks.heading(caption(Text("Equivalent load"), voice, "N"), LEFT, _LOAD[0] - 10)
    key = Text("Thick: the governing slider. Thin: the others.")
    yield marks.label(voice.say(key), RIGHT, _LOAD[0] - 10, GREY, "end")
    yield from rules(scale, voice, "N")
    for slider in sorted(rated, key=lambda each: each.rating is report.worst):
        governs = slider.rating is report.worst
        points = [
            (clock.at(t), scale.at(shown(n))) for t, n in _over_time(report, slider, stretches)
        ]
        yield marks.stroke(points, ACCENT if governs else FAINT, 2.2 if governs else 1)


def _over_time(
    report: AxisReport, slider: SliderResult, stretches: Sequence[_Stretch]
) -> Iterator[tuple[float, float]]:
    """A dwell is drawn with the load of running, as its move's masses and forces still act."""
    assert slider.rating.endurance is not None
    by_phase: dict[int | None, dict[float, float]] = {}
    for state, load_n in zip(
        report.case.axis.states.each, slider.rating.endurance.loads_n, strict=True
    ):
        worst = by_phase.setdefault(state.phase, {})  # Other axes give a place several loads.
        worst[state.position_mm] = max(load_n, worst.get(state.position_mm, 0))
    for stretch in stretches:
        places, loads = zip(
            *sorted(by_phase[stretch.number - (not stretch.phase)].items()), strict=True
        )
        for share in (
            np.linspace(0, 1, 2 * _BENDS) if len(loads) > 1 and len(stretches) < 40 else (0, 1)
        ):
            time_s = stretch.start_s + share * (stretch.end_s - stretch.start_s)
            yield time_s, float(np.interp(stretch.place_mm(share), places, loads))


def _times(clock: Scale, bottom: float, voice: Voice) -> Iterator[str]:
    for n in range(5):
        time_s = clock.high * n / 4
        yield marks.label(voice.number(time_s, "s"), clock.at(time_s), bottom + 16, GREY)
    yield marks.label(caption(Text("Time"), voice, "s"), (LEFT + RIGHT) / 2, bottom + 35, GREY)
