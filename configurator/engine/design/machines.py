"""The kinds of machine that a design can be."""

import math
from dataclasses import dataclass

from calculations.axis import Mounting, Vector
from calculations.text import Text

USUAL_ANGLE_DEG = 30


def uphill(angle_deg: float) -> Vector:
    """Gravity on an axis whose outward stroke climbs at this angle."""
    angle = math.radians(angle_deg)
    return -round(math.sin(angle), 15), 0, -round(math.cos(angle), 15)


def slope_deg(gravity: Vector) -> float | None:
    """The angle that `uphill` turns into this gravity, if there is one."""
    angle_deg = round(math.degrees(math.atan2(-gravity[0], -gravity[2])), 7)
    return angle_deg if abs(angle_deg) <= 90 and uphill(angle_deg) == gravity else None


@dataclass(frozen=True, slots=True)
class Machine:
    title: Text
    gravity: Vector
    mountings: tuple[Mounting, ...]


_LEVEL, _ON_A_WALL = (0, 0, -1), (0, -1, 0)
_SIDES: tuple[Mounting, ...] = ("side", "side")
_HUNG: tuple[Mounting, ...] = ("flat", "side")
MACHINES = {
    "table": Machine(Text("Horizontal table"), _LEVEL, _SIDES),
    "lift": Machine(Text("Vertical lift"), (-1, 0, 0), _SIDES),
    "gantry": Machine(Text("Gantry"), _LEVEL, _SIDES),
    "door": Machine(Text("Hung door"), _ON_A_WALL, _HUNG),
    "guard": Machine(Text("Machine guard"), _ON_A_WALL, _HUNG),
    "drawer": Machine(Text("Drawer or pull-out"), _LEVEL, _SIDES),
    "wall": Machine(Text("Wall-mounted"), _ON_A_WALL, ("flat", "flat")),
    "inverted": Machine(Text("Inverted"), (0, 0, 1), _SIDES),
    "inclined": Machine(Text("Inclined"), uphill(USUAL_ANGLE_DEG), _SIDES),
    "cantilever": Machine(Text("Cantilever"), _LEVEL, ("side",)),
    "robot": Machine(Text("Robot track"), _LEVEL, _SIDES),
    "mill": Machine(Text("Machine tool"), _LEVEL, _SIDES),
}


def machine_like(gravity: Vector, mountings: tuple[Mounting, ...]) -> str | None:
    """The machine with this gravity, and if there are two, with these rails."""
    alike = [name for name, machine in MACHINES.items() if machine.gravity == gravity]
    if alike:
        usual = "wall" if "wall" in alike else alike[0]
        return next((name for name in alike if MACHINES[name].mountings == mountings), usual)
    return None if slope_deg(gravity) is None else "inclined"


def title_of(machine: str | None, gravity: Vector) -> Text:
    """A machine's name holds only while gravity is as its picture shows."""
    if machine == "inclined" and (angle_deg := slope_deg(gravity)) is not None:
        return Text("Inclined at {angle:deg}", angle=angle_deg)
    if machine and MACHINES[machine].gravity == gravity:
        return MACHINES[machine].title
    return Text("Axis with its own direction of gravity")
