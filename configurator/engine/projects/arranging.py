"""Adding, renaming, moving and removing a project's axes."""

from dataclasses import replace
from itertools import chain, count

from configurator.engine.design.model import Design
from configurator.engine.projects.model import Member, Mount, Project, direction_name


def added(project: Project, design: Design) -> Project:
    """It stands on the frame, under the first name that is free."""
    taken = {member.name for member in project.members}
    name = next(each for each in chain("ABCDEF", map(str, count(1))) if each not in taken)
    return replace(project, members=(*project.members, Member(name, replace(design, within=None))))


def rates_of(project: Project) -> set[tuple[float | None, float | None]]:
    """Its axes' cycles by the minute and by the day."""
    travels = (member.design.travel for member in project.members)
    return {(travel.cycles_per_min, travel.cycles_per_day) for travel in travels}


def at_its_rate(project: Project, design: Design) -> Design:
    """With the rate that all the project's axes share, if they do."""
    (by_minute, by_day), *others = rates_of(project)
    travel = replace(design.travel, cycles_per_min=by_minute, cycles_per_day=by_day)
    return design if others else replace(design, travel=travel)


def renamed(project: Project, names: list[str]) -> Project:
    """One name for each axis."""
    new = dict(zip((member.name for member in project.members), names, strict=True))
    members = (
        replace(m, name=new[m.name], on=m.on and replace(m.on, axis=new[m.on.axis]))
        for m in project.members
    )
    return replace(project, members=tuple(members))


def on_the_frame(project: Project, name: str) -> Project:
    """It keeps the gravity that it had."""
    design = replace(project.design_of(name), within=None, machine="")
    return project.with_member(replace(project.member(name), design=design, on=None))


def removed(project: Project, name: str) -> Project:
    """What rode on it stays where it is, on that axis's carrier."""
    mount = project.member(name).on
    for rider in project.riders_on(name):
        if mount is None:
            project = on_the_frame(project, rider.name)
        else:
            at_mm, x, z = project.pose_of(rider.name, mount.axis)
            moved = Mount(mount.axis, at_mm, direction_name(x), direction_name(z))
            project = project.with_member(replace(rider, on=moved))
    return replace(project, members=tuple(m for m in project.members if m.name != name))
