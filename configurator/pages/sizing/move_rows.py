"""The table of moves in a form or a link."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.motion import Cycle, Move
from calculations.text import Text
from configurator.pages.reports.links import number_fields
from configurator.pages.sizing.load_rows import read_name
from configurator.pages.sizing.rows import MOVES
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS

# A column, and its field of a `Move`.
MOVE_COLUMNS = {
    "by": "by_mm",
    "v": "speed_m_s",
    "a": "acceleration_m_s2",
    "d": "deceleration_m_s2",
    "wait": "dwell_s",
    "n": "repeat",
}
_NEEDED = ("by", "v", "a")
_TICK = re.compile(r"((?:mass|force)[0-9]{1,2}_in)([0-9]{1,2})")


def read_moves(entries: Entries) -> tuple[Move, ...]:
    """A move that is ticked under a load, and has no name, is named by its number."""
    ticked = {int(found[2]) for found in map(_TICK.fullmatch, entries.typed) if found}
    return tuple(_read_move(entries, n, n in ticked) for n in range(1, MOVES.count(entries) + 1))


def _read_move(entries: Entries, n: int, needs_name: bool) -> Move:
    title = Text("Move {n}", n=n)

    def figure(column: str) -> float | None:
        spec = INPUTS[MOVE_COLUMNS[column]]
        label = Text("{case}: {message}", case=title, message=spec.label)
        return entries.number(f"m{n}_{column}", replace(spec, label=label), column in _NEEDED)

    by_mm, speed, up, down, dwell_s, repeat = map(figure, MOVE_COLUMNS)
    name = read_name(entries, f"m{n}_name", title) or (str(n) if needs_name else "")
    by_mm = 1 if by_mm is None else by_mm
    return Move(by_mm, speed or 1, up or 1, down, dwell_s or 0.0, int(repeat or 1), name)


def move_fields(moves: Sequence[Move]) -> Iterator[tuple[str, str]]:
    """The fields that `read_moves` turns back into these."""
    if moves:
        yield "moves", str(len(moves))
    for n, move in enumerate(moves, 1):
        yield from ((f"m{n}_{column}", value) for column, value in _columns(move).items())


def _columns(move: Move) -> dict[str, str]:
    figures = {column: getattr(move, name) or None for column, name in MOVE_COLUMNS.items()}
    figures["n"] = move.repeat if move.repeat > 1 else None
    return number_fields(figures) | ({"name": move.name} if move.name else {})


def edit_moves(entries: Entries, cycle: Cycle) -> None:
    """Act on `add=move`, `drop=move3` or `drop=moves`. `cycle` is the one on the page so far."""
    typed, count = entries.typed, MOVES.count(entries)
    if typed.pop("add", "") and not count:
        typed |= move_fields([*map(_without_like_braking, cycle.moves)])
    elif not (dropped := typed.pop("drop", "")):
        last = cycle.moves[-1]
        closing = Move(-cycle.gap_mm, last.speed_m_s, last.acceleration_m_s2)
        MOVES.add(entries, _columns(closing))
    elif (number := dropped.removeprefix("move")).isdecimal() and count > 1:
        MOVES.remove(entries, int(number[:3]))
        _shift_ticks(typed, int(number[:3]))
    else:
        forget_moves(typed)
        out_and_back = {"stroke_mm": cycle.stroke_mm, "speed_m_s": round(cycle.peak_speed_m_s, 4)}
        typed |= number_fields(out_and_back | {"acceleration_m_s2": cycle.peak_acceleration_m_s2})


def _without_like_braking(move: Move) -> Move:
    """It then follows the acceleration, as it did."""
    is_alike = move.deceleration_m_s2 == move.acceleration_m_s2
    return replace(move, deceleration_m_s2=None) if is_alike else move


def forget_moves(fields: dict[str, str]) -> None:
    """A load that acted in some of them must then be given its moves anew."""
    for name in [n for n in fields if n == "moves" or MOVES.number_in(n) or _TICK.fullmatch(n)]:
        del fields[name]


def _shift_ticks(typed: dict[str, str], removed: int) -> None:
    ticks = [found for found in map(_TICK.fullmatch, list(typed)) if found]
    values = [typed.pop(found[0]) for found in ticks]
    for found, value in zip(ticks, values, strict=True):
        if (number := int(found[2])) != removed:
            typed[f"{found[1]}{number - (number > removed)}"] = value
