"""What the picture of a whole machine shows: its guides, thickened, among plain stand-ins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal, NamedTuple

from calculations.stack import Pose
from configurator.documents.cad.boxes import Box, about, around_all, box_of
from configurator.documents.cad.machine import guides_of, rail_middle_mm, side_by_side, stacks_of
from configurator.documents.cad.solids import Assembly, Part, Placed, Prism
from configurator.documents.cad.stand_ins import beams, carriage, legs, payload
from configurator.engine.projects.model import Project
from configurator.engine.projects.sizing import SizedAxis, SizedProject

Kind = Literal["guide", "outline", "fixed", "moving", "payload"]
_LEAST_SLIDER = 1 / 34  # How wide it is drawn, as a share of the machine's size.


class Body(NamedTuple):
    """`box` is in the machine's frame. A guide has `solids`, in the frame of `pose`."""

    axis: str
    kind: Kind
    box: Box
    pose: Pose
    solids: Assembly | None = None


class Scene(NamedTuple):
    bodies: list[Body]
    is_thickened: bool


class _Rail(NamedTuple):
    """In its axis's frame. `room` holds it and its sliders, which are in `sliders`."""

    room: Box
    sliders: list[Box]
    solids: Assembly | None = None


def scene_of(sized: SizedProject) -> Scene:
    project, stacks = sized.project, stacks_of(sized)
    size_mm = max(math.hypot(_length_mm(a), a.design.layout.rail_spacing_mm) for a in sized.axes)
    least_mm = _LEAST_SLIDER * size_mm * len(stacks) ** 0.3
    drawn = {axis.name: _rails(axis, least_mm) for axis in sized.axes}
    rails = {name: each for name, (each, _) in drawn.items()}
    built = [list(_stack(project, stack, rails)) for stack in stacks]
    rooms = [around_all(body.box for body in bodies) for bodies in built]
    gap_mm = max(size_mm / 5, *(room.z[1] - room.z[0] for room in rooms))
    bodies = list[Body]()
    for stack, by_mm in zip(built, side_by_side(rooms, gap_mm), strict=True):
        aside = Pose((0, by_mm, 0))
        bodies += (
            b._replace(box=b.box.placed(aside), pose=aside.then(b.pose)) if by_mm else b
            for b in stack
        )
    return Scene(bodies, any(times > 1 for _, times in drawn.values()))


def _length_mm(axis: SizedAxis) -> float:
    layout, ordered = axis.design.layout, axis.report.kit.configurations if axis.report else ()
    span_mm = (layout.sliders_per_rail - 1) * layout.slider_spacing_mm
    lengths = (each.length_mm or 0 for each in ordered)
    return max(lengths, default=0) or 1.15 * (axis.design.travel.stroke_mm + span_mm)


def _rails(axis: SizedAxis, least_mm: float) -> tuple[list[_Rail], float]:
    """With how many times thicker they are drawn."""
    layout, guides = axis.design.layout, guides_of(axis)
    if guides is None or len({part.is_slider for part in guides.parts}) < 2:
        return list(_outlines(axis, least_mm)), 1
    slider = around_all(box_of(part) for part in guides.parts if part.is_slider and part.rail == 1)
    width_mm = max(slider.y[1] - slider.y[0], slider.z[1] - slider.z[0])
    times = min(least_mm, 0.45 * layout.rail_spacing_mm or least_mm) / width_mm
    times = times if times > 1.2 else 1
    rails = []
    for number, group in groupby(guides.parts, lambda part: part.rail):
        parts, y_mm = list(group), ((layout.rails + 1) / 2 - number) * layout.rail_spacing_mm
        longer = _longer(parts, times)
        thick = [_thickened(part, y_mm, times, longer if part.is_slider else 1) for part in parts]
        boxes = list(map(box_of, thick))
        sliders = [box for box, part in zip(boxes, thick, strict=True) if part.is_slider]
        rails.append(_Rail(around_all(boxes), sliders, Assembly("", tuple(thick))))
    return rails, times


def _longer(parts: Sequence[Placed], times: float) -> float:
    """Sliders grow in length too, as far as they stay on their rail and clear of each other."""
    sliders = [part for part in parts if part.is_slider]
    if times == 1 or not sliders:
        return 1
    centres = [part.frame.origin[0] for part in sliders]
    low, high = around_all(map(box_of, parts)).x
    rooms = [2 * (centres[0] - low), 2 * (high - centres[-1])]
    rooms += [0.8 * (centres[1] - centres[0])] if centres[1:] else []
    length_mm = 2 * max(prism.end for prism in sliders[0].part.prisms)
    return max(min(times, min(rooms) / length_mm), 1)


def _thickened(placed: Placed, y_mm: float, times: float, longer: float) -> Placed:
    """About its rail's centre line, and without holes, which would not show."""
    prisms = (
        Prism(
            tuple((y * times, z * times) for y, z in prism.outline),
            prism.start * longer,
            prism.end * longer,
            prism.finish,
        )
        for prism in placed.part.prisms
    )
    x, y, z = placed.frame.origin
    frame = replace(placed.frame, origin=(x, y_mm + (y - y_mm) * times, z * times))
    return Placed("", Part("", tuple(prisms)), frame, is_slider=placed.is_slider)


def _outlines(axis: SizedAxis, least_mm: float) -> Iterator[_Rail]:
    layout = axis.design.layout
    half = min(least_mm, 0.45 * layout.rail_spacing_mm or least_mm) / 2
    long = min(1.5 * half, 0.4 * layout.slider_spacing_mm or 1.5 * half)
    along = about(rail_middle_mm(axis), _length_mm(axis) / 2)
    for y_mm, places in groupby(layout.positions_mm, lambda place: place[1]):
        across, high = about(y_mm, half), about(0, half / 2)
        yield _Rail(
            Box(along, across, high), [Box(about(x, long), across, high) for x, _ in places]
        )


def _stack(
    project: Project, stack: Sequence[SizedAxis], rails: dict[str, list[_Rail]]
) -> Iterator[Body]:
    supports = {axis.name: _supports(axis, rails[axis.name]) for axis in stack}
    lowest_mm = 0.0
    for axis in stack:
        name, pose = axis.name, project.upright_pose(axis.name)
        fixed, moving = supports[name]
        boxes: list[tuple[Kind, Box]] = [("fixed", box) for box in fixed]
        bases = [
            around_all(supports[rider.name][0]).placed(project.pose_of(rider.name, name))
            for rider in project.riders_on(name)
        ]
        boxes += (("moving", box) for box in carriage(moving, fixed, bases))
        if axis.design.masses and not bases:
            load, *holder = payload(axis.design.masses[0], moving)
            boxes.append(("payload", load))
            boxes += (("moving", box) for box in holder)
        for rail in rails[name]:
            if rail.solids:
                yield Body(name, "guide", rail.room.placed(pose), pose, rail.solids)
            else:
                thin = about(sum(rail.room.y) / 2, (rail.room.y[1] - rail.room.y[0]) / 5)
                boxes += (("outline", box) for box in (rail.room._replace(y=thin), *rail.sliders))
        for kind, box in boxes:
            yield (body := Body(name, kind, box.placed(pose), pose))
            lowest_mm = min(lowest_mm, body.box.z[0])
    yield from _legs(project, stack[0], supports[stack[0].name][0], lowest_mm)


def _supports(axis: SizedAxis, rails: Sequence[_Rail]) -> tuple[list[Box], Box]:
    """What is fixed, on the guides' −z side, and what moves, on the other."""
    whole = around_all(rail.room for rail in rails)
    plate = around_all(box for rail in rails for box in rail.sliders or [rail.room])
    (low, high), thick = whole.z, 0.5 * (whole.z[1] - whole.z[0])
    if axis.design.moving == "rails":
        return [plate._replace(z=(low - thick, low))], whole._replace(z=(high, high + thick))
    bed, rooms = (low - 2 * thick, low), [rail.room for rail in rails]
    fixed = [whole._replace(z=bed)] if axis.member.on else beams(rooms, bed)
    return fixed, plate._replace(z=(high, high + thick))


def _legs(project: Project, axis: SizedAxis, beds: list[Box], lowest_mm: float) -> Iterator[Body]:
    """A level bed stands on legs where something hangs below it."""
    pose, (low, high) = project.upright_pose(axis.name), beds[0].z
    if pose.z[2] > 0 and lowest_mm < low - (high - low):
        floor_mm = lowest_mm - (high - low)
        yield from (Body(axis.name, "fixed", b.placed(pose), pose) for b in legs(beds, floor_mm))
