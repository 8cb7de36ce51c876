"""What would help most when no guide passes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calculations.axis import Axis
from calculations.duty import RELIABILITY_FACTORS
from calculations.motion import Motion
from calculations.text import AtLeast, AtMost, Text, sentences
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase, axis_case, impossible_motion
from configurator.engine.selection.obstacle import obstacle
from configurator.engine.selection.ranking import MISS_LABELS, Scope, Selection, select

MOST_SLIDERS_ON_AN_AXIS = 4
_USUAL_SPACING_MM = 400
_MOST_ADVICE = 4
_MOST_SLIDER_STATES = 60_000  # About three quarters of a second.
_RELAXATIONS = {
    "life-too-short": Text("Accept a shorter life: the longest on offer is {best:km}."),
    "static-safety-too-low": Text("Reduce the load: the best static safety is {best:safety}."),
    "height-over-limit": Text("Allow a height of {best:mm}."),
    "deflection-too-large": Text("Allow a deflection of {best:fine_mm}."),
    "sliders-overlap": Text("Space the sliders at least {best:mm} apart."),
    "rails-overlap": Text("Space the rails at least {best:mm} apart."),
}


@dataclass(frozen=True, slots=True)
class Advice:
    """`count` guides would pass if this one thing changed."""

    message: Text
    count: int


def advise(catalog: Catalog, selection: Selection, scope: Scope) -> list[Advice]:
    if selection.count:
        return []
    case = selection.screening.case
    if cause := impossible_motion(case):
        return [Advice(cause, 0)]
    changes = list(_redesigns(case.axis))
    tried = changes[: affordable_trials(case.axis)]
    redesigns = [
        Advice(message, select(catalog, _with_axis(case, axis), scope).count)
        for message, axis in tried
    ]
    # A better layout keeps the requirements, so it comes before giving one up.
    advice = [
        item
        for group in (redesigns, _relaxations(selection))
        for item in sorted(group, key=lambda item: -item.count)[:2]
        if item.count
    ]
    no_way = [Text("No single change is enough.")] if len(tried) == len(changes) else []
    return advice[:_MOST_ADVICE] or [Advice(sentences([*no_way, obstacle(selection)]), 0)]


def affordable_trials(axis: Axis) -> int:
    """How many changed machines may be rated in search of advice. A state at rest costs half."""
    states = len(axis.states.flat) + sum(len(each.flat) for each in axis.static_states) // 2
    return _MOST_SLIDER_STATES // (states * axis.layout.rails * axis.layout.sliders_per_rail)


def _with_axis(case: AxisCase, axis: Axis) -> AxisCase:
    return axis_case(axis, case.duty, case.max_height_mm, case.probe)


def wider(axis: Axis) -> Iterator[tuple[Text, Axis]]:
    layout, count = axis.layout, axis.layout.sliders_per_rail
    along_mm, across_mm = layout.slider_spacing_mm, layout.rail_spacing_mm
    if layout.rails == 1:
        message = Text("Add a second rail {spacing:mm} away.", spacing=_USUAL_SPACING_MM)
        apart = replace(layout, mountings=layout.mountings * 2, rail_spacing_mm=_USUAL_SPACING_MM)
    else:
        message = Text("Space the rails {spacing:mm} apart.", spacing=2 * across_mm)
        apart = replace(layout, rail_spacing_mm=2 * across_mm)
    yield message, replace(axis, layout=apart)
    if count > 1:
        message = Text("Space the sliders {spacing:mm} apart.", spacing=2 * along_mm)
        yield message, replace(axis, layout=replace(layout, slider_spacing_mm=2 * along_mm))


def more_sliders(axis: Axis, count: int) -> tuple[Text, Axis]:
    along_mm = axis.layout.slider_spacing_mm or _USUAL_SPACING_MM
    message = Text(
        "Use {count} sliders on each rail, {spacing:mm} apart.", count=count, spacing=along_mm
    )
    more = replace(axis.layout, sliders_per_rail=count, slider_spacing_mm=along_mm)
    return message, replace(axis, layout=more)


def _redesigns(axis: Axis) -> Iterator[tuple[Text, Axis]]:
    yield from wider(axis)
    if axis.layout.sliders_per_rail < MOST_SLIDERS_ON_AN_AXIS:
        yield more_sliders(axis, axis.layout.sliders_per_rail + 1)
    if not isinstance(motion := axis.motion, Motion):
        return
    gentler = replace(
        motion,
        acceleration_m_s2=motion.acceleration_m_s2 / 2,
        deceleration_m_s2=motion.deceleration_m_s2 / 2,
    )
    yield Text("Halve the acceleration and the braking."), replace(axis, motion=gentler)


def _relaxations(selection: Selection) -> Iterator[Advice]:
    """Limits that are the only thing in some candidates' way."""
    screening = selection.screening
    near = selection.rows[screening.miss_counts[selection.rows] == 1]
    for rule, miss in screening.misses.items():
        rows = near[miss.rows[near]]
        if not len(rows):
            continue
        if rule in _RELAXATIONS and miss.value is not None:
            values = miss.value[rows]
            best = float(values.min() if miss.unit.endswith("mm") else values.max())
            count = int((values == best).sum())
            if rule == "life-too-short":
                best *= RELIABILITY_FACTORS[screening.case.duty.required.reliability_percent]
            shown = AtLeast(best) if miss.unit.endswith("mm") else AtMost(best)
            yield Advice(Text(_RELAXATIONS[rule].template, best=shown), count)
        else:
            message = Text("Only this stands in the way: {obstacle}.", obstacle=MISS_LABELS[rule])
            yield Advice(message, len(rows))
