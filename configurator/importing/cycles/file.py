"""From a file or pasted text to moves."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from calculations.motion import Cycle, Move
from calculations.notices import Notice, by_urgency, warning
from calculations.text import Text
from calculations.trace import TooManyMoves, split_trace
from configurator.importing.cycles.columns import Columns, columns_of, heading_merit, no_columns
from configurator.importing.tables.rows import UnreadableFile, on_row, refusal
from configurator.importing.tables.sheets import read_sheets
from configurator.web.inputs import INPUTS, LONGEST_NAME, MOST_MOVES

MOST_SAMPLES = 120_000
_FIGURES = ("by_mm", "speed_m_s", "acceleration_m_s2", "deceleration_m_s2", "dwell_s", "repeat")
_ALIKE = 0.03


@dataclass(frozen=True, slots=True)
class ReadMoves:
    moves: tuple[Move, ...]
    notices: tuple[Notice, ...]


def read_cycle(content: bytes | str, length_unit: str = "", time_unit: str = "") -> ReadMoves:
    """The units are for columns that name none. Raises UnreadableFile."""
    sheets = read_sheets(content, heading_merit, MOST_SAMPLES)
    sheet = max(sheets, key=lambda each: max(map(heading_merit, each.rows[:20])))
    units = {(1, 0): length_unit, (0, 1): time_unit}
    columns = columns_of(sheet.rows, {kind: unit for kind, unit in units.items() if unit})
    is_trace = {"time", "position"} <= columns.at.keys() and "by_mm" not in columns.at
    moves = _from_trace(columns) if is_trace else _from_table(columns)
    if not moves:
        raise refusal(
            "cycle-empty", Text("Nothing moves in this file. Check the position's column.")
        )
    if len(moves) > MOST_MOVES:
        raise _too_many()
    if gap_mm := Cycle(moves).gap_mm:
        message = Text(
            "The moves end {gap:mm} from their start. Add a move of {back:mm}, or correct one.",
            gap=abs(gap_mm),
            back=-gap_mm,
        )
        columns.notices.append(warning("cycle-open", "file", message))
    return ReadMoves(moves, by_urgency(columns.notices))


def _too_many() -> UnreadableFile:
    message = Text(
        "There are more than {most} moves. Cut the file down to one cycle.", most=MOST_MOVES
    )
    return refusal("too-many-moves", message)


def _from_table(columns: Columns) -> tuple[Move, ...]:
    """Positions are those that each move goes to, from where the last one ends."""
    has_way = columns.at.keys() & {"by_mm", "position"}
    if not (has_way and {"speed_m_s", "acceleration_m_s2"} <= columns.at.keys()):
        raise no_columns()
    if len(columns.rows) > MOST_MOVES + 1:
        raise _too_many()
    ways = columns.figures("by_mm" if "by_mm" in has_way else "position")
    columns.note_unread(["name", "by_mm" if "by_mm" in has_way else "position", *_FIGURES[1:]])
    if "by_mm" not in has_way:
        ways = [round(to - ways[n - 1], 6) for n, to in enumerate(ways)]
    others = [columns.figures(name, may_be_empty=True) for name in _FIGURES[1:]]
    moves = list[Move]()
    for row, name, *figures in zip(columns.rows, columns.words("name"), ways, *others, strict=True):
        by_mm, speed, up, down, dwell_s, repeat = (float(f"{each:.9g}") for each in figures)
        if not by_mm and moves:  # A pause.
            moves[-1] = replace(moves[-1], dwell_s=moves[-1].dwell_s + dwell_s / moves[-1].repeat)
        elif by_mm:
            if not repeat.is_integer():
                raise refusal("out-of-range", on_row(row.number, Text("Enter a whole number.")))
            rates = abs(speed), abs(up), abs(down) or None
            moves.append(Move(by_mm, *rates, dwell_s, int(repeat or 1), name[:LONGEST_NAME]))
            for fault in _range_faults(moves[-1]):
                raise refusal("out-of-range", on_row(row.number, fault))
    return tuple(moves)


def _range_faults(move: Move) -> Iterator[Text]:
    for name in _FIGURES:
        spec, value = INPUTS[name], getattr(move, name)
        if value is not None and not spec.low <= value <= spec.high:
            yield Text("{case}: {message}", case=spec.label, message=spec.range_message)


def _from_trace(columns: Columns) -> tuple[Move, ...]:
    times_s, places_mm = (np.array(columns.figures(role)) for role in ("time", "position"))
    if len(times_s) < 2:
        return ()
    # A sample that was written twice says nothing new.
    is_new = np.append(True, (np.diff(times_s) != 0) | (np.diff(places_mm) != 0))
    if len(late := np.flatnonzero(is_new[1:] & (np.diff(times_s) < 1e-9))):
        message = Text("The time does not rise here. Sort by time, or export it with more digits.")
        raise refusal("time-not-rising", on_row(columns.rows[late[0] + 1].number, message))
    if not np.ptp(places_mm):
        return ()
    try:
        split = split_trace(times_s[is_new], places_mm[is_new], 40 * MOST_MOVES)
    except TooManyMoves:
        raise _too_many() from None
    if split.assumed:
        message = Text(
            "Of some moves only the ends are given, so a third of their time is assumed for each "
            "of accelerating, running and braking. A harder ramp would load the guide more."
        )
        columns.notices.append(warning("ramps-assumed", "file", message))
    if split.blurred:
        message = Text(
            "The samples are too coarse or noisy for the shortest ramps, first in move {n}. The "
            "true acceleration may be higher, so enter the drive's own setting.",
            n=split.blurred[0],
        )
        columns.notices.append(warning("ramps-blurred", "file", message))
    for n, move in enumerate(split.moves, 1):
        for fault in _range_faults(move):
            check = Text("Move {n} is out of range, so check the units. {fault}", n=n, fault=fault)
            raise refusal("out-of-range", check)
    return split.moves if len(split.moves) <= MOST_MOVES else _with_repeats(split.moves)


def _with_repeats(moves: tuple[Move, ...]) -> tuple[Move, ...]:
    """Like moves in a row become one, with their highest peaks and mean distance and dwell."""
    runs: list[list[Move]] = []
    for move in moves:
        first = runs[-1][0] if runs else None
        if first and abs(move.by_mm / first.by_mm - 1) < _ALIKE:
            runs[-1].append(move)
        else:
            runs.append([move])
    return tuple(
        Move(
            round(sum(move.by_mm for move in run) / len(run), 6),
            max(move.speed_m_s for move in run),
            max(move.acceleration_m_s2 for move in run),
            dwell_s=round(sum(move.dwell_s for move in run) / len(run), 3),
            repeat=len(run),
        )
        for run in runs
    )
