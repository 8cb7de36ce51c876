"""A project, and what its other axes do to each one."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from calculations.lazy import cached_property
from calculations.loads import Vector
from calculations.stack import Neighbour, Pose, Rider, Stack
from configurator.engine.design.model import Design
from configurator.engine.selection.ranking import Scope

MOST_AXES = 6
DEEPEST_STACK = 3
LONGEST_PROJECT_NAME = 100
DIRECTIONS: dict[str, Vector] = {
    "+x": (1, 0, 0),
    "-x": (-1, 0, 0),
    "+y": (0, 1, 0),
    "-y": (0, -1, 0),
    "+z": (0, 0, 1),
    "-z": (0, 0, -1),
}


def direction_name(direction: Vector) -> str:
    return next(name for name, unit in DIRECTIONS.items() if unit == direction)


@dataclass(frozen=True, slots=True)
class Mount:
    """How an axis rides on the one named `axis`, in that one's frame.

    `at_mm` is the centre of its sliders at the middle of its travel; `is_typical` says that it came
    with a picture. `x` and `z` are its own directions, as keys of `DIRECTIONS`.
    """

    axis: str
    at_mm: Vector = (0, 0, 0)
    x: str = "+x"
    z: str = "+z"
    is_typical: bool = False

    @property
    def pose(self) -> Pose:
        return Pose(self.at_mm, DIRECTIONS[self.x], DIRECTIONS[self.z])


@dataclass(frozen=True, slots=True)
class Outcome:
    """What sizing an axis came to. Without a kit, it has no name and does not pass.

    `kit_kg` is what its carrier bears of the kit. A figure of None is unlimited or not known.
    """

    kit: str = ""
    passes: bool = False
    life_km: float | None = None
    static_safety: float | None = None
    kit_kg: float = 0.0


@dataclass(frozen=True, slots=True)
class Member:
    """One axis of a project. Its design has a guide only if the user chose one.

    Without one, a kit is recommended within `scope`. `outcome` is that of the last sizing.
    `built_for_kg` is the payload that its typical figures are for, if that is not today's.
    """

    name: str
    design: Design
    on: Mount | None = None
    scope: Scope = field(default_factory=Scope)
    outcome: Outcome | None = None
    built_for_kg: float | None = None


@dataclass(frozen=True)
class Project:
    """Only one without `project_faults` can be asked for anything but its fields.

    `picture` is a key of `PICTURES`, or empty. `saved_as` is the key of the saved revision that it
    was opened from, and `count` how many of it are wanted. Only a link holds these two.
    """

    name: str
    members: tuple[Member, ...]
    picture: str = ""
    author: str = ""
    saved_as: str = ""
    count: int = 1

    def member(self, name: str) -> Member:
        return next(member for member in self.members if member.name == name)

    def with_member(self, member: Member) -> "Project":
        """In place of its namesake."""
        members = tuple(member if each.name == member.name else each for each in self.members)
        return replace(self, members=members)

    def beneath(self, name: str) -> list[Member]:
        """From its carrier down."""
        mount = self.member(name).on
        return [self.member(mount.axis), *self.beneath(mount.axis)] if mount else []

    def riders_on(self, name: str) -> list[Member]:
        return [member for member in self.members if member.on and member.on.axis == name]

    def above(self, name: str) -> Iterator[Member]:
        """Each after the one that it rides on."""
        for rider in self.riders_on(name):
            yield from (rider, *self.above(rider.name))

    @property
    def top_down(self) -> list[Member]:
        return sorted(self.members, key=lambda member: -len(self.beneath(member.name)))

    def pose_of(self, name: str, base: str | None = None) -> Pose:
        """In the frame of an axis beneath it, or else of the lowest. All stand at their zero.

        An axis's zero is the middle of its travel or, if its rails move, the start of its cycle.
        """
        mount = self.member(name).on
        if mount is None or name == base:
            return Pose()
        return self.pose_of(mount.axis, base).then(mount.pose)

    def upright_pose(self, name: str) -> Pose:
        """In the frame of its whole stack, whose z is as nearly upward as one of its axes is."""
        lowest = [self.member(name), *self.beneath(name)][-1].design
        up = min(
            DIRECTIONS.values(), key=lambda unit: Pose(x=unit).seen_from_inside(lowest.gravity)[0]
        )
        standing = Pose(x=(0, 0, 1) if up[0] else (1, 0, 0), z=up)
        room = Pose(x=standing.seen_from_inside((1, 0, 0)), z=standing.seen_from_inside((0, 0, 1)))
        return room.then(self.pose_of(name))

    def design_of(self, name: str) -> Design:
        """As it is rated: with its gravity, and within this project."""
        design = replace(self.member(name).design, within=Within(self, name))
        if beneath := self.beneath(name):
            gravity = self.pose_of(name).seen_from_inside(beneath[-1].design.gravity)
            design = replace(design, gravity=gravity)
        return design

    @property
    def is_example(self) -> bool:
        return any(self.design_of(member.name).is_example for member in self.members)


@dataclass(frozen=True)
class Within:
    """An axis's place in a project. Nothing here depends on that axis's own design."""

    project: Project
    name: str

    @cached_property
    def stack(self) -> Stack:
        project, beneath = self.project, []
        for member in project.beneath(self.name):
            along = project.pose_of(self.name, member.name).seen_from_inside((1, 0, 0))
            beneath.append(_neighbour(member, along))
        above = list(project.above(self.name))
        names = [member.name for member in above]
        return Stack(tuple(beneath), tuple(self._rider(member, names) for member in above))

    def _rider(self, member: Member, names: list[str]) -> Rider:
        design, pose = member.design, self.project.pose_of(member.name, self.name)
        axis, carrier = _neighbour(member, pose.x), member.on.axis if member.on else ""
        half_mm = axis.cycle.stroke_mm / 2
        return Rider(
            axis,
            pose,
            axis.cycle.ends_mm if design.moving == "rails" else (-half_mm, half_mm),
            names.index(carrier) if carrier in names else None,
            member.outcome.kit_kg if member.outcome else 0,
            design.masses,
            design.forces,
            design.load_cases,
        )

    def rests_on_an_example(self, design: Design) -> bool:
        riders = (self.project.design_of(m.name) for m in self.project.riders_on(self.name))
        return "axis.motion.stroke_mm" in design.typical or any(r.is_example for r in riders)


def _neighbour(member: Member, along: Vector) -> Neighbour:
    design = member.design
    return Neighbour(member.name, along, design.aligned_case.axis.cycle, design.emergency_stop_m_s2)
