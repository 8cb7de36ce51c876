"""Which slider, move and load case decide a report's figures, in words."""

import math
from collections.abc import Iterator

from calculations.axis import Axis, StaticCase
from calculations.motion import Cycle, Phase
from calculations.states import States
from calculations.text import Text, quantity, verbatim
from configurator.engine.axis.check import AxisReport
from configurator.engine.axis.deflection import Deflection
from configurator.engine.axis.static_cases import CaseResult, situations
from configurator.engine.lives import shown_safety

DURING_LABELS = {"always": Text("Always"), "out": Text("Outward"), "back": Text("Return")}
AT_THEIR_WORST = Text(
    "Where a load changes its place, each figure is the worst of its phase, with the masses where "
    "they wear that slider most."
)
_PHASES = {"accelerate": Text("accelerate"), "run": Text("run"), "brake": Text("brake")}


def move_name(axis: Axis, index: int) -> Text:
    move = axis.cycle.moves[index]
    if not isinstance(axis.motion, Cycle):
        return DURING_LABELS[move.way]
    if move.name and move.name != str(index + 1):
        return Text("Move {n}, “{name}”", n=index + 1, name=move.name)
    return Text("Move {n}", n=index + 1)


def phase_name(axis: Axis, phase: Phase) -> Text:
    return Text("{way}, {phase}", way=move_name(axis, phase.move), phase=_PHASES[phase.name])


def case_in_words(case: StaticCase) -> Text:
    if case.is_unnamed and case.slews:
        return Text("Slewing, at rest, in load case {n}", n=case.name)
    if case.is_unnamed:
        return Text("At rest, in load case {n}", n=case.name)
    if case.slews:
        return Text("Slewing, at rest, in “{name}”", name=case.name)
    return Text("At rest, in “{name}”", name=case.name)


def during_in_words(during: str | tuple[str, ...]) -> Text:
    return DURING_LABELS[during] if isinstance(during, str) else verbatim(", ".join(during))


def governing_words(report: AxisReport) -> Iterator[tuple[Text, Text]]:
    """Each figure's name, and where it is decided."""
    axis = report.case.axis
    worn = next((each for each in report.sliders if each.rating is report.worst), None)
    if not (worn and (endurance := worn.rating.endurance) and endurance.life_km):
        return
    wear = [0.0] * len(axis.cycle.moves)
    levels = zip(axis.states.each, endurance.loads_n, worn.rating.profile.distances_mm, strict=True)
    for state, load_n, distance_mm in levels:
        wear[axis.cycle.phases[state.phase or 0].move] += load_n**3 * distance_mm
    parts = [worn.name, *_placing(axis, axis.states, worn.rating.placing)]
    if (share := max(wear) / sum(wear)) > 1.1 / len(wear):
        move = move_name(axis, wear.index(max(wear)))
        parts.append(
            Text("{move}: {share:percent} of the wear", move=move, share=round(100 * share))
        )
    yield Text("Life"), _listed(parts)
    yield Text("Static safety"), _of_the_safety(report)
    if report.deflection:
        yield Text("Deflection"), _of_the_deflection(axis, report.deflection)


def safety_rows(report: AxisReport) -> Iterator[tuple[Text, float | None, float | None, Text]]:
    """The cycle, each load case and the stop: its safety, what it needs, and where it is least."""
    if not (report.load_cases and report.worst and report.endurance):
        return
    least = report.worst.factors.least_safety.value
    yield Text("The cycle"), report.running_safety, least, _running_place(report)
    for each in report.load_cases:
        yield each.situation.title, each.static_safety, each.required, _case_place(report, each)


def _running_place(report: AxisReport) -> Text:
    """Where the cycle's own static safety is least."""
    slider = min(
        report.sliders,
        key=lambda s: (s.rating.endurance and s.rating.endurance.static_safety) or math.inf,
    )
    axis = report.case.axis
    return _listed([slider.name, *_state(axis, axis.states, slider.rating.peak_at)])


def _case_place(report: AxisReport, result: CaseResult) -> Text:
    if result.slider is None:
        return Text("not carried")
    axis, number = report.case.axis, report.load_cases.index(result)
    state = _state(axis, axis.static_states[number], result.peak_at, result.situation.is_at_rest)
    peak_n = result.peaks_n[report.sliders.index(result.slider)]
    return _listed([result.slider.name, *state, quantity(round(peak_n), "N")])


def limiting_case(report: AxisReport) -> Text | None:
    """The load case or stop with the least static safety, if that is less than the cycle's."""
    least = report.static_safety
    result = next((each for each in report.load_cases if each.static_safety == least), None)
    if result is None or least is None or least == report.running_safety:
        return None
    return Text(
        "{case} is its hardest test: a static safety of {safety}, where {least} is required.",
        case=result.situation.title,
        safety=shown_safety(least),
        least=result.required,
    )


def _of_the_safety(report: AxisReport) -> Text:
    least = report.static_safety
    if least == report.running_safety:
        return _running_place(report)
    result = next(each for each in report.load_cases if each.static_safety == least)
    return _listed([result.situation.title, _case_place(report, result)])


def _of_the_deflection(axis: Axis, found: Deflection) -> Text:
    if not found.source:
        return _listed(list(_state(axis, axis.states, found.state)))
    states, title = axis.static_states[found.source - 1], situations(axis)[found.source - 1].title
    return _listed([title, *_state(axis, states, found.state)])


def _state(axis: Axis, states: States, row: int, with_phase: bool = True) -> Iterator[Text]:
    state, _ = states.at(row)
    if state.phase is not None:
        phase = axis.cycle.phases[state.phase]
        yield phase_name(axis, phase) if with_phase else move_name(axis, phase.move)
    if axis.rails_move:
        yield Text("rails at {position:mm}", position=round(state.position_mm, 1))
    others = zip(axis.stack.others, state.others_m_s2, strict=False)
    if ramping := [other.name for other, rate in others if rate]:
        yield Text("{axes} accelerating or braking", axes=ramping)
    yield from _placing(axis, states, row // len(states.each))


def _placing(axis: Axis, states: States, placing: int) -> Iterator[Text]:
    moved = states.placings[placing]
    for rider, standing in zip(axis.stack.riders, states.standings[placing], strict=True):
        if standing.at_mm == rider.ends_mm[0]:
            yield Text("{axis} at the start of its travel", axis=rider.axis.name)
        else:
            yield Text("{axis} at the end of its travel", axis=rider.axis.name)
    for n, mass in enumerate(axis.masses):
        if mass.to_mm and n in moved:
            yield Text("mass {n} at its second place", n=n + 1)
        elif mass.to_mm:
            yield Text("mass {n} at its first place", n=n + 1)


def _listed(parts: list[Text]) -> Text:
    first, *others = parts
    return Text("{first}; {second}", first=first, second=_listed(others)) if others else first
