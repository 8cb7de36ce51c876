"""A design's loads and moves as rows of a table."""

from collections.abc import Iterator, Sequence

from calculations.axis import Force, Load, Mass, Vector
from calculations.motion import Move
from calculations.stack import Rider, Stack
from calculations.text import Text, quantity, verbatim
from configurator.engine.axis.governing import case_in_words, during_in_words
from configurator.engine.design.model import Design
from configurator.engine.design.words import marked

LOAD_HEAD = Text("Load"), Text("Magnitude"), Text("At x; y; z"), Text("Acts")
MOVE_HEAD = (
    *(Text("Move"), Text("Distance"), Text("Speed"), Text("Acceleration")),
    *(Text("Braking"), Text("Dwell"), Text("Times")),
)


def load_rows(design: Design) -> Iterator[tuple[Text, ...]]:
    """Under `LOAD_HEAD`."""
    yield from _rows(design, "axis", design.masses, design.forces)
    for n, case in enumerate(design.load_cases):
        rows = _rows(design, f"axis.load_cases[{n}]", case.masses, case.forces)
        yield from ((*row[:-1], case_in_words(case)) for row in rows)
    yield from stack_rows(design.stack)


def stack_rows(stack: Stack) -> Iterator[tuple[Text, ...]]:
    """What the other axes pass to this one, in its own frame. Under `LOAD_HEAD`."""
    for rider, mass in stack.lumps:
        name = Text("{axis}, with its kit and all that it carries", axis=rider.axis.name)
        yield name, quantity(round(mass.kg, 1), "kg"), _place(mass), during_in_words("always")
    for n, rider in enumerate(stack.riders):
        for mass in (each for each in rider.masses if each.during != "always"):
            name = Text("Of that, from {axis}", axis=rider.axis.name)
            yield (
                name,
                quantity(mass.kg, "kg"),
                _place(stack.placed(n, mass).load),
                _while(rider, mass),
            )
    for n, rider in enumerate(stack.riders):
        whens: list[tuple[Load, Text]] = [(force, _while(rider, force)) for force in rider.forces]
        for case in rider.load_cases:
            whens += [(load, case_in_words(case)) for load in case.loads]
        for own, when in whens:
            load, name = stack.placed(n, own).load, Text("From {axis}", axis=rider.axis.name)
            size = quantity(load.kg, "kg") if isinstance(load, Mass) else _size(load)
            yield name, size, _place(load), when
    for other in stack.others:
        rate = Text(
            "±{rate:m_s2} along {way}",
            rate=other.cycle.peak_acceleration_m_s2,
            way="xyz"[max(range(3), key=lambda n: abs(other.along[n]))],
        )
        share = Text("{share:percent} of the time", share=round(100 * other.ramp_share))
        yield Text("{axes} accelerating or braking", axes=[other.name]), rate, verbatim("–"), share


def _while(rider: Rider, load: Load) -> Text:
    """It names the rider, as the moves are not those of the axis that takes the load."""
    axis = rider.axis.name
    if not isinstance(load.during, str):
        return Text(
            "In these moves of {axis}: {moves}", axis=axis, moves=during_in_words(load.during)
        )
    return {
        "always": during_in_words("always"),
        "out": Text("While {axis} moves outward", axis=axis),
        "back": Text("While {axis} returns", axis=axis),
    }[load.during]


def _place(load: Load) -> Text:
    place = _vector(load.at_mm, "mm")
    if isinstance(load, Mass) and load.to_mm:
        return Text("from {one} to {other}", one=place, other=_vector(load.to_mm, "mm"))
    return place


def _size(force: Force) -> Text:
    size, moment = _vector(force.n, "N"), _vector(force.nm, "Nm")
    if not any(force.nm):
        return size
    return Text("{one} and {other}", one=size, other=moment) if any(force.n) else moment


def _rows(
    design: Design, path: str, masses: Sequence[Mass], forces: Sequence[Force]
) -> Iterator[tuple[Text, ...]]:
    for n, mass in enumerate(masses):
        yield (
            Text("Mass {n}", n=n + 1),
            marked(design, f"{path}.masses[{n}].kg", quantity(mass.kg, "kg")),
            marked(design, f"{path}.masses[{n}].at_mm", _place(mass)),
            during_in_words(mass.during),
        )
    for n, force in enumerate(forces):
        yield (
            Text("Force {n}", n=n + 1),
            marked(design, f"{path}.forces[{n}].n", _size(force)),
            marked(design, f"{path}.forces[{n}].at_mm", _vector(force.at_mm, "mm")),
            during_in_words(force.during),
        )


def _vector(parts: Vector, unit: str) -> Text:
    x, y, z = (quantity(part, unit) for part in parts)
    return Text("{x}; {y}; {z}", x=x, y=y, z=z)


def move_rows(moves: Sequence[Move]) -> Iterator[tuple[Text, ...]]:
    """Under `MOVE_HEAD`."""
    for n, move in enumerate(moves, 1):
        yield (
            verbatim(str(n) if move.name in ("", str(n)) else f"{n} {move.name}"),
            quantity(move.by_mm, "mm"),
            quantity(move.speed_m_s, "m_s"),
            quantity(move.acceleration_m_s2, "m_s2"),
            quantity(move.braking_m_s2, "m_s2"),
            quantity(move.dwell_s, "s"),
            quantity(move.repeat),
        )
