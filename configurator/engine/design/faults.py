"""The rules that a design must keep before it can be rated."""

from collections.abc import Iterator, Sequence

from calculations.axis import Load
from calculations.loads import Mass
from calculations.motion import Cycle, Move
from calculations.notices import Notice, error
from calculations.text import Text
from configurator.engine.design.model import Design

_MOST_MOVABLE_MASSES = 3
MOST_STATES = 24_000  # About 1.5 s for a machine's page.
_SLEWING_ANGLES = 36
_USUAL_SLIDERS = 4
_WITH_MOVING_RAILS = 26  # States in a move, at most.
_LONGEST_STROKE_MM = 100_000
_SHORTEST_MOVE_MM = 0.001


def faults_of(design: Design) -> Iterator[Notice]:
    """What contradicts itself or lacks a partner. Only a design without any can be rated."""
    layout, travel, required = design.layout, design.travel, design.required
    if layout.rails > 1 and layout.rail_spacing_mm < 1:
        message = Text("Two rails cannot lie in one place. Give their spacing, or choose one rail.")
        yield error("spacing-zero", "axis.rail_spacing_mm", message)
    if layout.sliders_per_rail > 1 and layout.slider_spacing_mm < 1:
        message = Text(
            "Two sliders cannot stand in one place. Give their spacing, or choose one on each rail."
        )
        yield error("spacing-zero", "axis.slider_spacing_mm", message)
    if max(map(abs, design.gravity)) < 1e-9:
        message = Text(
            "Gravity needs a direction. Make one of x, y and z not zero, or leave them out."
        )
        yield error("gravity-zero", "axis.gravity", message)
    if travel.cycles_per_min and travel.cycles_per_day:
        message = Text("Give the cycles by the minute or by the day, not both. Leave one out.")
        yield error(
            "option-conflict",
            f"axis.{'cycle' if travel.moves else 'motion'}.cycles_per_day",
            message,
        )
    if (required.life_h or required.life_years) and not travel.has_rate:
        message = Text("A life in hours or years needs the cycles per minute. Enter them too.")
        yield error("field-required", "axis.motion.cycles_per_min", message)
    if design.height_offset_mm and layout.rails == 1:
        message = Text("A height offset needs two rails. Clear it, or add a rail.")
        yield error("out-of-range", "misalignment.height_mm", message)
    if required.deflection_mm and not design.probe:
        message = Text("A limit on the deflection needs the point that is watched. Give its place.")
        yield error("field-required", "deflection.at_mm", message)
    if design.driven and design.drive_at_mm and design.drive_at_mm[0]:
        message = Text("Say on which side it is driven, or give the drive's y, but not both.")
        yield error("option-conflict", "axis.driven", message)
    yield from _cycle_faults(travel.moves) if travel.moves else ()
    yield from _load_faults(design)
    yield from stack_faults(design)


def stack_faults(design: Design) -> Iterator[Notice]:
    """The states multiply with every axis of a stack, and would take minutes to rate."""
    if design.stack.ways > 1 and (states := states_to_rate(design)) > MOST_STATES:
        message = Text(
            "With the other axes, this one has {states} states to rate, and the most is {most}. "
            "Use fewer moves, masses with two places, or loads that act only at times.",
            states=states,
            most=MOST_STATES,
        )
        yield error("stack-too-large", "axis", message)


def states_to_rate(design: Design) -> int:
    """Without making them. One at rest counts half, and one on eight sliders double."""
    stack, layout, rails_move = design.stack, design.layout, design.moving == "rails"
    moves, ends = len(design.travel.moves) or 2, 2 if rails_move else 1
    running = stack.ways * moves * (_WITH_MOVING_RAILS if rails_move else 3)
    stopping = stack.ways * moves * ends if design.emergency_stop_m_s2 else 0
    cases = [*design.load_cases, *(case for _, case in stack.load_cases)]
    angles = sum((_SLEWING_ANGLES if c.slews else 1) * _placings(c.masses) for c in cases)
    resting = stack.ways // 3 ** len(stack.others) * ends * angles
    states = (running + (stopping + resting) // 2) * _placings(design.masses)
    return int(states * max(layout.rails * layout.sliders_per_rail / _USUAL_SLIDERS, 1))


def _placings(masses: Sequence[Mass]) -> int:
    return 1 << sum(bool(mass.to_mm) for mass in masses)


def _cycle_faults(moves: tuple[Move, ...]) -> Iterator[Notice]:
    for n, move in enumerate(moves):
        if abs(move.by_mm) < _SHORTEST_MOVE_MM:
            message = Text("A move needs a distance. For a pause, lengthen the dwell before it.")
            yield error("out-of-range", f"axis.cycle.moves[{n}].by_mm", message)
            return
    if gap_mm := (cycle := Cycle(moves)).gap_mm:
        message = Text(
            "The moves end {gap:mm} from their start. Add a move of {back:mm}, or correct one.",
            gap=abs(gap_mm),
            back=-gap_mm,
        )
        yield error("cycle-open", "axis.cycle.moves", message)
    elif cycle.stroke_mm > _LONGEST_STROKE_MM:
        message = Text(
            "The moves may span at most {most:mm}. Shorten them.", most=_LONGEST_STROKE_MM
        )
        yield error("out-of-range", "axis.cycle.moves", message)


def _load_faults(design: Design) -> Iterator[Notice]:
    known = {move.name for move in design.travel.moves}
    kinds: dict[str, Sequence[Load]] = {"masses": design.masses, "forces": design.forces}
    for kind, loads in kinds.items():
        for n, load in enumerate(loads):
            names = () if isinstance(load.during, str) else load.during
            if unknown := [name for name in names if name not in known]:
                message = Text(
                    "No move is named “{name}”. Name one so, or correct it.", name=unknown[0]
                )
                yield error("move-unknown", f"axis.{kind}[{n}].during", message)
    together = [("axis.masses", design.masses)] + [
        (f"axis.load_cases[{n}].masses", design.masses + case.masses)
        for n, case in enumerate(design.load_cases)
    ]
    for path, masses in together:
        if sum(bool(mass.to_mm) for mass in masses) > _MOST_MOVABLE_MASSES:
            message = Text(
                "At most {most} masses may have a second place. Put the others at their worse end.",
                most=_MOST_MOVABLE_MASSES,
            )
            yield error("out-of-range", path, message)
            return
