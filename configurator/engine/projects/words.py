"""Where an axis sits in its machine, in words that need no turned frames."""

from collections.abc import Iterator

from calculations.stack import Pose
from calculations.text import Text
from configurator.engine.design.words import Assumption, assumptions
from configurator.engine.projects.model import Mount, Project, direction_name
from configurator.engine.projects.sizing import SizedAxis

# By direction in the stack's upright frame.
TRAVELS = {"x": Text("lengthwise"), "y": Text("crosswise"), "z": Text("up and down")}
FACES = {
    "+z": Text("on top"),
    "-z": Text("underneath"),
    "+x": Text("in front"),
    "-x": Text("behind"),
    "+y": Text("on the left"),
    "-y": Text("on the right"),
}


def upright_mount(project: Project, name: str) -> Mount | None:
    """Its mount with the place and directions of the upright frame: forward, left and up."""
    if (mount := project.member(name).on) is None:
        return None
    _, x, z = project.upright_pose(mount.axis)
    pose = Pose(x=x, z=z).then(mount.pose)
    return Mount(
        mount.axis, pose.at_mm, direction_name(pose.x), direction_name(pose.z), mount.is_typical
    )


def carried_mount(project: Project, upright: Mount) -> Mount:
    """The reverse of `upright_mount`."""
    seen = project.upright_pose(upright.axis).seen_from_inside
    at_mm, x, z = map(seen, upright.pose)
    return Mount(upright.axis, at_mm, direction_name(x), direction_name(z), upright.is_typical)


def place_in_words(project: Project, name: str) -> Text:
    pose, mount = project.upright_pose(name), project.member(name).on
    travel = TRAVELS[direction_name(pose.x)[1]]
    if mount is None:
        return Text("On the frame; runs {way}", way=travel)
    return Text("Rides on {carrier}; runs {way}", carrier=mount.axis, way=travel)


def offset_in_words(upright: Mount) -> Text:
    forward, left, up = upright.at_mm
    return Text(
        "its sliders {forward:mm} forward, {left:mm} left and {up:mm} up from those of {carrier}",
        forward=forward,
        left=left,
        up=up,
        carrier=upright.axis,
    )


def axis_assumptions(project: Project, axis: SizedAxis) -> Iterator[Assumption]:
    """Those of its design, and its place if that came with the picture."""
    yield from assumptions(axis.design if axis.design.guide else axis.design.to_recommend)
    if (upright := upright_mount(project, axis.name)) and upright.is_typical:
        yield Assumption("on.at_mm", offset_in_words(upright))
