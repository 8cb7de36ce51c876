"""The machines that a project can start from. Their figures are Railwright's own rough ones.

Each is worked out from a few numbers, so that a heavier payload gets heavier carriages. The lowest
axis runs along the machine's length, which is x; y is its width and z its height.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.axis import Force, Layout, Mass, Mounting, Moving, StaticCase, Vector
from calculations.text import Text
from configurator.engine.design.model import Design, Travel
from configurator.engine.projects.model import Member, Mount, Project
from configurator.engine.recommending.application import Application

_CENTRE = tuple(f"axis.masses[0].at_mm[{n}]" for n in range(3))
_OF_EVERY_AXIS = frozenset(
    {
        *("axis.masses[0].kg", *_CENTRE, "axis.motion.stroke_mm", "axis.motion.speed_m_s"),
        *("axis.rail_spacing_mm", "axis.slider_spacing_mm", "application.frame", "application.job"),
    }
)
_OF_A_SECOND_MASS = {"axis.masses[1].kg", *(f"axis.masses[1].at_mm[{n}]" for n in range(3))}


class Numbers(NamedTuple):
    """What a picture is worked out from. `travels_mm` go by the picture's axes."""

    payload_kg: float
    travels_mm: Sequence[float]


@dataclass(frozen=True, slots=True)
class Picture:
    """The payload is the first mass of its last axis, and is called `load`."""

    title: Text
    usual: Numbers
    members: Callable[[Numbers], Sequence[Member]]
    load: Text | None


def _rough(figure: float) -> float:
    """To two figures, as befits a guess."""
    return float(f"{figure:.2g}")


def _tens(length_mm: float) -> float:
    return float(round(length_mm, -1))


def _scale(payload_kg: float) -> float:
    """Lengths grow with the cube root of the mass, from 1 at 20 kg."""
    return min(max(math.cbrt(payload_kg / 20), 0.6), 5)


def _axis(
    travel: tuple[float, float],
    spacings_mm: tuple[float, float],
    masses: Sequence[tuple[float, Vector]],
    mounting: Mounting = "side",
    moving: Moving = "sliders",
) -> Design:
    across_mm, along_mm = map(_tens, spacings_mm)
    return Design(
        Layout((mounting, mounting), 2, across_mm, along_mm),
        Travel(*travel),
        masses=tuple(Mass(kg, (_tens(x), _tens(y), _tens(z))) for kg, (x, y, z) in masses),
        application=Application(),
        typical=_OF_EVERY_AXIS | (_OF_A_SECOND_MASS if masses[1:] else set()),
        moving=moving,
    )


def _on(axis: str, at_mm: Vector, x: str, z: str) -> Mount:
    return Mount(axis, (_tens(at_mm[0]), _tens(at_mm[1]), _tens(at_mm[2])), x, z, True)


def _xy_table(numbers: Numbers) -> list[Member]:
    kg, (x_mm, y_mm), k = numbers.payload_kg, numbers.travels_mm, _scale(numbers.payload_kg)
    masses = [(kg, (0.0, 0.0, 130 * k)), (_rough(4 + 0.3 * kg), (0.0, 0.0, 40 * k))]
    saddle = _rough((8 + 0.3 * kg) * (y_mm + 350 * k) / 750), (0.0, 0.0, 45 * k)
    x = _axis((x_mm, 0.5), (0.7 * (y_mm + 250 * k), 280 * k), [saddle])
    y = _axis((y_mm, 0.5), (250 * k, 250 * k), masses)
    return [Member("X", x), Member("Y", y, _on("X", (0, 0, 110 * k), "+y", "+z"))]


def _ram(kg: float, stroke_mm: float) -> Design:
    """Its rails move on fixed sliders. Its x is up, and its places are those at its lowest."""
    k = _scale(kg)
    ram_kg = _rough((6 + 0.25 * kg) * (stroke_mm + 400 * k) / 900)
    masses = [(kg, (-stroke_mm - 280 * k, 0.0, 80 * k)), (ram_kg, (-stroke_mm / 2, 0.0, 60 * k))]
    return _axis((stroke_mm, 0.8), (150 * k, 250 * k), masses, moving="rails")


def _gantry(numbers: Numbers) -> list[Member]:
    kg, (x_mm, y_mm, z_mm), k = numbers.payload_kg, numbers.travels_mm, _scale(numbers.payload_kg)
    span_mm = y_mm + 500 * k
    bridge = _rough((20 + 0.8 * kg) * span_mm / 1000), (-100 * k, 0.0, 200 * k)
    x = _axis((x_mm, 1), (span_mm, max(span_mm / 4, 400 * k)), [bridge])
    y = _axis((y_mm, 1), (250 * k, 300 * k), [(_rough(6 + 0.3 * kg), (0.0, 0.0, 50 * k))], "flat")
    return [
        Member(
            "X",
            replace(
                x,
                driven="both",
                application=Application("profile"),
                typical=x.typical | {"axis.driven"},
            ),
        ),
        Member("Y", y, _on("X", (0, 0, 230 * k), "+y", "+x")),
        Member("Z", _ram(kg, z_mm), _on("Y", (0, 0, 110 * k), "+y", "+z")),
    ]


def _cantilever(numbers: Numbers) -> list[Member]:
    kg, (x_mm, z_mm), k = numbers.payload_kg, numbers.travels_mm, _scale(numbers.payload_kg)
    arm = _rough(12 + 0.6 * kg), (0.0, -200 * k, 100 * k)
    x = _axis((x_mm, 1), (350 * k, 400 * k), [arm])
    return [
        Member("X", x),
        Member("Z", _ram(kg, z_mm), _on("X", (0, -500 * k, 150 * k), "+z", "-y")),
    ]


def _robot(numbers: Numbers) -> list[Member]:
    """The robot is no linear axis, so it is a mass and a moment that slews."""
    kg, (x_mm,), k = numbers.payload_kg, numbers.travels_mm, _scale(numbers.payload_kg / 15)
    masses = [(kg, (0.0, 0.0, 700 * k)), (_rough(20 + 0.25 * kg), (0.0, 0.0, 60 * k))]
    x = _axis((x_mm, 1), (600 * k, 700 * k), masses)
    reach = StaticCase("1", forces=(Force(nm=(_rough(10 * kg * k), 0, 0)),), slews=True)
    ours = x.typical | {"axis.load_cases[0].forces[0].nm[0]", "axis.emergency_stop_m_s2"}
    track = replace(x, machine="robot", load_cases=(reach,), emergency_stop_m_s2=8, typical=ours)
    return [Member("X", track)]


def plain_axis() -> Design:
    """A table, as an axis that is added to a project starts."""
    return _axis((1000, 1), (400, 300), [(50, (0, 0, 100))])


def _separate(_: Numbers) -> list[Member]:
    return [Member(name, plain_axis()) for name in "AB"]


_PAYLOAD = Text("Payload")
PICTURES: Mapping[str, Picture] = {
    "xy": Picture(Text("XY table"), Numbers(30, (600, 400)), _xy_table, _PAYLOAD),
    "gantry": Picture(Text("XYZ gantry"), Numbers(20, (2000, 1200, 400)), _gantry, _PAYLOAD),
    "cantilever": Picture(
        Text("Cantilever, X with Z"), Numbers(15, (1500, 400)), _cantilever, _PAYLOAD
    ),
    "robot": Picture(Text("Robot on a track"), Numbers(300, (6000,)), _robot, Text("Robot")),
    "separate": Picture(Text("Separate axes"), Numbers(0, ()), _separate, None),
}


def pictured(picture: str, name: str) -> Project:
    drawn = PICTURES[picture]
    return Project(name, tuple(drawn.members(drawn.usual)), picture)


def as_pictured(
    project: Project, kg: float | None = None, ends_mm: Sequence[tuple[float, float]] = ()
) -> list[Member]:
    """Its first axes as its picture would have them for its payload and travels.

    With `kg` or `ends_mm`, they are worked out for that payload or those travels, but still bear
    and move as the project says. Empty if it has no picture, or its axes no longer stand on each
    other as that has them.
    """
    drawn = PICTURES.get(project.picture)
    if drawn is None or drawn.load is None:
        return []
    usual = drawn.members(drawn.usual)
    own = project.members[: len(usual)]
    if _shape(own) != _shape(usual) or not own[-1].design.masses:
        return []
    payload_kg = own[-1].design.masses[0].kg
    ends_mm = ends_mm[: len(own)] or [member.design.travel.ends_mm for member in own]
    travels_mm = [round(high - low, 9) for low, high in ends_mm]
    members = []
    sized = drawn.members(Numbers(payload_kg if kg is None else kg, travels_mm))
    for given, member, (low_mm, _) in zip(own, sized, ends_mm, strict=True):
        design = _started(member.design, -low_mm)
        first, *others = design.masses
        masses = replace(first, kg=payload_kg) if given is own[-1] else first, *others
        travel = replace(design.travel, stroke_mm=given.design.travel.stroke_mm)
        members.append(replace(member, design=replace(design, masses=masses, travel=travel)))
    return members


def _started(design: Design, along_mm: float) -> Design:
    """Places on rails that move are those at the start of the cycle, this far along the travel."""
    if design.moving != "rails" or not along_mm:
        return design
    masses = tuple(
        replace(mass, at_mm=(mass.at_mm[0] + along_mm, *mass.at_mm[1:])) for mass in design.masses
    )
    return replace(design, masses=masses)


def _shape(members: Sequence[Member]) -> list[object]:
    names = [member.name for member in members]
    return [
        m.on and (m.on.axis in names and names.index(m.on.axis), m.on.x, m.on.z) for m in members
    ]
