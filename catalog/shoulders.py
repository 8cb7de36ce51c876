"""The room under a ball block, and whether it clears the shoulder that its rail lies against."""

from collections.abc import Iterator

from calculations.notices import Notice, warning
from calculations.text import AtMost, Text
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration
from catalog.products import Slider
from catalog.snapshot import Line


def clearance_mm(line: Line, slider: Slider) -> float | None:
    """From the rail's seat to the block's underside. None where the maker gives no figure."""
    spec = line.spec("block_clearance_mm", slider)
    return spec.value if spec else None


def shoulder_mm(assembly: Configuration) -> float | None:
    """The height that its maker prescribes beside the rail."""
    return figure(assembly, "shoulder_rail_mm")


def _clearance_of(assembly: Configuration) -> float | None:
    return clearance_mm(assembly.line, slider_of(assembly))


def hits_shoulder(original: Configuration, other: Configuration) -> bool:
    """Whether the new block would run into the shoulder that the original's maker prescribes."""
    prescribed_mm, room_mm = shoulder_mm(original), _clearance_of(other)
    return prescribed_mm is not None and room_mm is not None and room_mm < prescribed_mm


def may_hit_shoulder(original: Configuration, other: Configuration) -> bool:
    """Whether the published figures leave it open."""
    if original.line.kind != "ball" or original.slider is other.slider:
        return False
    before_mm, room_mm = _clearance_of(original), _clearance_of(other)
    if room_mm is None:
        return True
    # An unknown shoulder is no higher than the block that ran over it.
    return shoulder_mm(original) is None and (before_mm is None or room_mm < before_mm)


def has_less_clearance(original: Configuration, other: Configuration) -> bool:
    return (_clearance_of(other) or 0) < (_clearance_of(original) or 0)


def shoulder_notices(original: Configuration, other: Configuration) -> Iterator[Notice]:
    room_mm, maker = _clearance_of(other), original.line.maker
    if room_mm is None:
        if may_hit_shoulder(original, other):
            message = Text(
                "The clearance under the new block is not published. If the rail lies against a "
                "shoulder, ask the maker whether the block clears it."
            )
            yield warning("shoulder-unknown", "clearance_mm", message)
    elif hits_shoulder(original, other):
        message = Text(
            "The new block clears a shoulder of at most {room:mm}, and {maker} prescribes "
            "{shoulder:mm}. If the rail lies against a shoulder, measure it and machine it lower.",
            room=AtMost(room_mm),
            maker=maker,
            shoulder=shoulder_mm(original),
        )
        yield warning("shoulder-too-high", "shoulder_mm", message)
    elif may_hit_shoulder(original, other):
        message = Text(
            "The new block clears a shoulder of at most {room:mm}, and the height that {maker} "
            "prescribes is not known here. If the rail lies against a shoulder, measure it.",
            room=AtMost(room_mm),
            maker=maker,
        )
        yield warning("shoulder-unknown", "clearance_mm", message)
    elif room_mm == shoulder_mm(original):
        message = Text(
            "The new block has no gap to spare over the shoulder of {shoulder:mm} that {maker} "
            "prescribes. If the rail lies against a shoulder, measure it.",
            shoulder=room_mm,
            maker=maker,
        )
        yield warning("shoulder-tight", "clearance_mm", message)
