"""A design's loads and moves as rows of a table."""

from collections.abc import Iterator, Sequence

from calculations.axis import Force, Mass, Vector
from calculations.motion import Move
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


def _rows(
    design: Design, path: str, masses: Sequence[Mass], forces: Sequence[Force]
) -> Iterator[tuple[Text, ...]]:
    for n, mass in enumerate(masses):
        place = _vector(mass.at_mm, "mm")
        if mass.to_mm:
            place = Text("from {one} to {other}", one=place, other=_vector(mass.to_mm, "mm"))
        yield (
            Text("Mass {n}", n=n + 1),
            marked(design, f"{path}.masses[{n}].kg", quantity(mass.kg, "kg")),
            marked(design, f"{path}.masses[{n}].at_mm", place),
            during_in_words(mass.during),
        )
    for n, force in enumerate(forces):
        size = _vector(force.n, "N")
        if any(force.nm):
            moment = _vector(force.nm, "Nm")
            size = Text("{one} and {other}", one=size, other=moment) if any(force.n) else moment
        yield (
            Text("Force {n}", n=n + 1),
            marked(design, f"{path}.forces[{n}].n", size),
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
