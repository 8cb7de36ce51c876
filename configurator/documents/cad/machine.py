"""Where each guide of a whole machine stands."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.stack import Pose
from configurator.documents.cad.assembly import axis_assembly
from configurator.documents.cad.boxes import Box, around_all, box_of
from configurator.documents.cad.solids import Assembly, Placed
from configurator.documents.cad.step import nested_step_bytes
from configurator.engine.placement import Placement
from configurator.engine.projects.sizing import SizedAxis, SizedProject

_GAP_MM = 500


def machine_step(sized: SizedProject) -> bytes:
    """For one that `has_parts`. Each axis is an assembly, placed in its stack's frame."""
    project = sized.project
    guides = {axis.name: found for axis in sized.axes if (found := guides_of(axis))}
    stacks = [[a.name for a in stack if a.name in guides] for stack in stacks_of(sized)]
    stacks = [stack for stack in stacks if stack]
    rooms = [
        around_all(
            box_of(part).placed(project.upright_pose(name))
            for name in stack
            for part in guides[name].parts
        )
        for stack in stacks
    ]
    placed = [
        (
            replace(guides[name], name=f"{project.name}, {name}: {guides[name].name}"),
            Pose((0, by_mm, 0)).then(project.upright_pose(name)),
        )
        for stack, by_mm in zip(stacks, side_by_side(rooms, _GAP_MM), strict=True)
        for name in stack
    ]
    title = project.name + " (distance between separate axes assumed)" * (len(stacks) > 1)
    if lacking := [axis.name for axis in sized.axes if axis.name not in guides]:
        title += f" (without {', '.join(lacking)})"
    return nested_step_bytes(title, placed)


def guides_of(axis: SizedAxis) -> Assembly | None:
    """In its own frame, at its zero. None without a kit that has dimensions."""
    if axis.report is None or not axis.report.kit.is_orderable:
        return None
    layout, by_mm = axis.design.layout, rail_middle_mm(axis)
    placement = Placement(layout.slider_spacing_mm or None, layout.rail_spacing_mm or None)
    assembly = axis_assembly(axis.report.kit, placement)
    parts = (part if part.is_slider else _moved(part, by_mm) for part in assembly.parts)
    return replace(assembly, parts=tuple(parts))


def rail_middle_mm(axis: SizedAxis) -> float:
    """Rails that move stand as at the start of the cycle, which need not be mid-travel."""
    if axis.design.moving != "rails":
        return 0
    return -sum(axis.design.aligned_case.axis.cycle.ends_mm) / 2


def _moved(part: Placed, by_mm: float) -> Placed:
    x, y, z = part.frame.origin
    return replace(part, frame=replace(part.frame, origin=(x + by_mm, y, z)))


def stacks_of(sized: SizedProject) -> list[list[SizedAxis]]:
    """Each from its lowest axis up."""
    axes, project = {axis.name: axis for axis in sized.axes}, sized.project
    return [
        [axis, *(axes[member.name] for member in project.above(axis.name))]
        for axis in sized.axes
        if axis.member.on is None
    ]


def side_by_side(rooms: Sequence[Box], gap_mm: float) -> Iterator[float]:
    """How far along y to move each, so that it stands to the left of the one before."""
    edge_mm = rooms[0].y[0]
    for room in rooms:
        yield edge_mm - room.y[0]
        edge_mm += room.y[1] - room.y[0] + gap_mm
