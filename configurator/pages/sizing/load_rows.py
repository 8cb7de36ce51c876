"""The masses, forces and load cases in a form or a link."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast, get_args

from calculations.axis import During, Force, Mass, StaticCase, Vector
from calculations.motion import Move
from calculations.text import Text
from configurator.pages.reports.links import number_fields
from configurator.pages.sizing.rows import CASES, FORCES, MASSES, Rows
from configurator.web.entries import Entries, Fault
from configurator.web.inputs import INPUTS, LONGEST_NAME, plain_name

COUNTS = {"mass": "masses", "force": "forces"}
CHOSEN_MOVES = "moves"
_ROW = re.compile(r"(case[1-9][0-9]?_)?(mass|force|case)([1-9][0-9]?)?")
_NEW = {"mass": {"kg": "0"}, "force": {"x_n": "0"}, "case": {"forces": "1"}}
_KINDS = {"mass": MASSES, "force": FORCES, "case": CASES}


def row_count(entries: Entries, kind: str) -> int:
    return _KINDS[kind].count(entries)


def edit_rows(entries: Entries) -> None:
    """Act on a button such as `add=mass`, `drop=force2` or `add=case1_force`.

    A button named "remove" would hide the form's own `remove()`, which htmx calls.
    """
    for action in ("add", "drop"):
        if found := _ROW.fullmatch(entries.typed.pop(action, "")):
            case, kind, number = found.groups()
            rows = _KINDS[kind].within(case[:-1]) if case else _KINDS[kind]
            if action == "add":
                rows.add(entries, _NEW[kind])
            else:
                rows.remove(entries, int(number or 0))


def read_vector(entries: Entries, pattern: str, spec: str, label: Text) -> Vector:
    """`pattern` names the three fields, like `mass1_{}_mm`. An empty one is zero."""
    x, y, z = (read_part(entries, pattern, axis, spec, label) for axis in "xyz")
    return x, y, z


def read_part(entries: Entries, pattern: str, axis: str, spec: str, label: Text) -> float:
    part = replace(INPUTS[spec], label=Text("{thing}, {axis}", thing=label, axis=axis))
    return entries.number(pattern.format(axis), part) or 0.0


def read_name(entries: Entries, name: str, label: Text, most: int = LONGEST_NAME) -> str:
    typed = plain_name(entries.text(name))
    if len(typed) > most:
        entries.faults[name] = Fault(
            label, Text("Shorten the name to {most} characters.", most=most)
        )
    return typed[:most]


def _read_place(entries: Entries, pattern: str, label: Text) -> Vector:
    return read_vector(entries, pattern, "offset_mm", Text("{thing}: position", thing=label))


def _read_during(
    entries: Entries, row: str, label: Text, moves: Sequence[Move]
) -> During | tuple[str, ...]:
    """A ticked move goes by its name or, if it has none, by its number."""
    during = entries.choice(f"{row}_during", (*get_args(During), CHOSEN_MOVES), "always", label)
    if during != CHOSEN_MOVES:
        return cast(During, during)
    ticked = [m.name or str(n) for n, m in enumerate(moves, 1) if entries.flag(f"{row}_in{n}")]
    if not ticked:
        message = Text("Tick the moves in which it acts.")
        if not moves:
            message = Text("The moves in which it acted are gone. Choose when it acts now.")
        entries.faults[f"{row}_during"] = Fault(label, message)
    return tuple(dict.fromkeys(ticked)) or "always"


def _within(case: Text | None, label: Text) -> Text:
    return Text("{case}: {message}", case=case, message=label) if case else label


def read_masses(
    entries: Entries, moves: Sequence[Move] = (), rows: Rows = MASSES, case: Text | None = None
) -> Iterator[Mass]:
    for n in range(1, rows.count(entries) + 1):
        row, label = f"{rows.prefix}{n}", _within(case, Text("Mass {n}", n=n))
        kg = entries.number(f"{row}_kg", replace(INPUTS["mass_kg"], label=label), required=True)
        yield Mass(
            kg or 0.0,
            _read_place(entries, row + "_{}_mm", label),
            "always" if case else _read_during(entries, row, label, moves),
            _read_place(entries, row + "_to_{}_mm", label) if _roams(entries, row) else None,
        )


def _roams(entries: Entries, row: str) -> bool:
    """A second place that has just been asked for starts as the first."""
    typed, places = entries.typed, {f"{row}_to_{a}_mm": f"{row}_{a}_mm" for a in "xyz"}
    has_place = any(name in typed for name in places)
    typed.setdefault(f"{row}_roams", "yes" if has_place else "no")
    roams = entries.flag(f"{row}_roams")
    if roams and not has_place:
        typed |= {second: typed.get(first, "") for second, first in places.items()}
    return roams


def read_forces(
    entries: Entries, moves: Sequence[Move] = (), rows: Rows = FORCES, case: Text | None = None
) -> Iterator[Force]:
    for n in range(1, rows.count(entries) + 1):
        row, label = f"{rows.prefix}{n}", _within(case, Text("Force {n}", n=n))
        yield Force(
            read_vector(entries, row + "_{}_n", "force_n", label),
            _read_place(entries, row + "_{}_mm", label),
            "always" if case else _read_during(entries, row, label, moves),
            read_vector(entries, row + "_{}_nm", "moment_nm", Text("{thing}: moment", thing=label)),
        )


def read_load_cases(entries: Entries) -> Iterator[StaticCase]:
    for n in range(1, CASES.count(entries) + 1):
        row, label = f"case{n}", Text("Load case {n}", n=n)
        safety = replace(INPUTS["static_safety"], label=_within(label, Text("Static safety")))
        yield StaticCase(
            read_name(entries, f"{row}_name", label) or str(n),
            tuple(read_masses(entries, (), MASSES.within(row), label)),
            tuple(read_forces(entries, (), FORCES.within(row), label)),
            entries.number(f"{row}_safety", safety),
            entries.flag(f"{row}_slews"),
        )


def load_fields(
    masses: Sequence[Mass], forces: Sequence[Force], moves: Sequence[Move], case: str = ""
) -> Iterator[tuple[str, str]]:
    """The fields that `read_masses` and `read_forces` turn back into these."""
    for n, mass in enumerate(masses, 1):
        row = f"{case}mass{n}"
        yield from number_fields({f"{row}_kg": mass.kg}).items()
        # The first mass has a typical place, so its zeros say something.
        yield from vector_fields(row + "_{}_mm", mass.at_mm, with_zeros=row == "mass1")
        yield from vector_fields(row + "_to_{}_mm", mass.to_mm, True) if mass.to_mm else ()
        yield from _during_fields(row, mass.during, moves)
    for n, force in enumerate(forces, 1):
        row = f"{case}force{n}"
        for column, vector in (("n", force.n), ("mm", force.at_mm), ("nm", force.nm)):
            yield from vector_fields(f"{row}_{{}}_{column}", vector)
        yield from _during_fields(row, force.during, moves)


def load_case_fields(cases: Sequence[StaticCase]) -> Iterator[tuple[str, str]]:
    for n, case in enumerate(cases, 1):
        numbers = {
            "cases": len(cases),
            f"case{n}_masses": len(case.masses) or None,
            f"case{n}_forces": len(case.forces) or None,
            f"case{n}_safety": case.static_safety,
        }
        yield from number_fields(numbers).items()
        if case.slews:
            yield f"case{n}_slews", "yes"
        if case.name != str(n):
            yield f"case{n}_name", case.name
        yield from load_fields(case.masses, case.forces, (), f"case{n}_")


def _during_fields(
    row: str, during: During | tuple[str, ...], moves: Sequence[Move]
) -> Iterator[tuple[str, str]]:
    if during != "always":
        yield f"{row}_during", during if isinstance(during, str) else CHOSEN_MOVES
    for n, move in enumerate(() if isinstance(during, str) else moves, 1):
        if move.name in during:
            yield f"{row}_in{n}", "yes"


def vector_fields(
    pattern: str, vector: Vector, with_zeros: bool = False
) -> Iterator[tuple[str, str]]:
    parts = zip("xyz", vector, strict=True)
    figures = {pattern.format(axis): part for axis, part in parts if part or with_zeros}
    yield from number_fields(figures).items()
