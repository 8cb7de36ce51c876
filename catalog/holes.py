"""Where a rail's fixing holes are."""

import re
from dataclasses import dataclass

from catalog.configuration import Configuration
from catalog.joints import joint_positions_mm
from catalog.products import Rail, RollerRail, Spec

_THREAD = re.compile(r"M([0-9]+(?:\.[0-9]+)?)")


@dataclass(frozen=True, slots=True)
class DrilledPiece:
    start_mm: float
    length_mm: int
    end_mm: float
    pitches: int
    pitch_mm: float

    @property
    def last_end_mm(self) -> float:
        return round(self.length_mm - self.end_mm - self.pitches * self.pitch_mm, 6)

    @property
    def holes_mm(self) -> list[float]:
        """Hole centres from the start of the whole rail."""
        first = self.start_mm + self.end_mm
        return [first + step * self.pitch_mm for step in range(self.pitches + 1)]

    def __str__(self) -> str:
        return f"{self.end_mm:g}-{self.pitches}x{self.pitch_mm:g}-{self.last_end_mm:g}"


def on_pitch(rail: RollerRail, length_mm: int) -> bool:
    return (length_mm - 2 * rail.end_mm) % rail.pitch_mm == 0


def hole_radius_mm(rail: Rail) -> float:
    """At its widest: a hole nearer to an end than this breaks through it."""
    thread = _THREAD.search(rail.thread)
    return (rail.recess_diameter_mm or (float(thread[1]) if thread else 0)) / 2


def drill(
    rail: Rail, length_mm: int, start_mm: float = 0, end_mm: float | None = None
) -> DrilledPiece:
    """As many holes as keep the least end distance, centred on the piece.

    From a given first end distance, the holes run on for as long as they are whole.
    """
    if end_mm is None:
        pitches = max(int((length_mm - 2 * rail.end_mm) // rail.pitch_mm), 0)
        end_mm = (length_mm - pitches * rail.pitch_mm) / 2
    else:
        room_mm = round(length_mm - end_mm - hole_radius_mm(rail), 6)
        pitches = max(int(room_mm // rail.pitch_mm), 0)
    return DrilledPiece(start_mm, length_mm, end_mm, pitches, rail.pitch_mm)


def drilled_pieces(configuration: Configuration) -> list[DrilledPiece]:
    """Empty without a rail, and for a special length, whose holes are agreed with the maker."""
    rail, pieces_mm = configuration.rail, configuration.pieces_mm
    if rail is None or not pieces_mm:
        return []
    if isinstance(rail, RollerRail) and not all(on_pitch(rail, piece) for piece in pieces_mm):
        return []
    starts = [0, *joint_positions_mm(pieces_mm)]
    laid = zip(pieces_mm, starts, strict=True)
    return [drill(rail, piece, start, configuration.end_mm) for piece, start in laid]


def hole_pattern(configuration: Configuration) -> str | None:
    return "//".join(map(str, drilled_pieces(configuration))) or None


def hole_count(configuration: Configuration) -> int | None:
    return sum(piece.pitches + 1 for piece in drilled_pieces(configuration)) or None


def joint_holes_mm(configuration: Configuration) -> list[float]:
    """The two further threaded holes that the frame needs at each joint."""
    rail = configuration.rail
    if not isinstance(rail, RollerRail) or rail.joint_hole_mm is None:
        return []
    joints = joint_positions_mm(configuration.pieces_mm)
    return [joint + side * rail.joint_hole_mm for joint in joints for side in (-1, 1)]


def hole_offset_limits(configuration: Configuration) -> tuple[Spec, Spec] | None:
    """The least and the most by which a roller slider's holes lie off its rail's."""
    line, rail, slider = configuration.line, configuration.rail, configuration.slider
    if not (rail and slider):
        return None
    least, most = (line.spec(f"hole_offset_{end}_mm", slider, rail.code) for end in ("min", "max"))
    return (least, most) if least and most else None
