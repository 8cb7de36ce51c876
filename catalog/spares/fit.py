"""What keeps a replacement from bolting on where the original was. Each is a feature's field."""

import math
from collections.abc import Iterator

from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.features import height_mm, hole_line_mm, mounting_of, span_mm
from catalog.holes import drilled_pieces, joint_holes_mm
from catalog.products import BallRail, RollerSlider, Slider

# Roller guides of one size are printed as 23.9 or 24 high. Ball guides' heights must be equal.
_ROUNDING_MM = {"roller": 0.1, "ball": 0.0}


def misfits(original: Configuration, other: Configuration) -> frozenset[str]:
    found = {*_placing(original, other), *_rail(original, other)}
    if original.rail_special or original.slider_special:
        # A version agreed with the maker has no published dimensions to match.
        found.add("special")
    return hole_misfits(slider_of(original), slider_of(other)) | found


def is_end_known(original: Configuration) -> bool:
    """Our own codes fix their holes. Another maker's leave the end distance to the order."""
    return original.end_mm is not None or not original.line.is_reference


def thread_size(thread: str) -> str:
    """M8 of M8x12."""
    return thread.partition("x")[0]


def hole_misfits(old: Slider, new: Slider) -> frozenset[str]:
    differs = {
        "thread": thread_size(old.thread) != thread_size(new.thread),
        "holes_mm": not all(
            any(math.dist(a, b) < 0.01 for b in new.holes_mm) for a in old.holes_mm
        ),
        "mounting": mounting_of(new) not in (mounting_of(old), "both"),
    }
    return frozenset(field for field, is_so in differs.items() if is_so)


def is_level(kind: str, old_mm: float | None, new_mm: float | None) -> bool:
    if old_mm is None or new_mm is None:
        return False
    return round(abs(old_mm - new_mm), 6) <= _ROUNDING_MM[kind]


def _placing(original: Configuration, other: Configuration) -> Iterator[str]:
    """An edge-mounted body places the carriage by its edge and its line of holes, not its face."""
    old, new, kind = slider_of(original), slider_of(other), original.line.kind
    if mounting_of(old) == mounting_of(new) == "edge":
        assert isinstance(old, RollerSlider)
        assert isinstance(new, RollerSlider)
        if not is_level(kind, hole_line_mm(original), hole_line_mm(other)):
            yield "hole_line_mm"
        spans = span_mm(original.line, original.rail, old), span_mm(other.line, other.rail, new)
        if not is_level(kind, *spans):
            yield "span_mm"
    elif not is_level(kind, height_mm(original), height_mm(other)):
        yield "height_mm"


def _rail(original: Configuration, other: Configuration) -> Iterator[str]:
    old, new = original.rail, other.rail
    assert old is not None
    assert new is not None
    if old.pitch_mm != new.pitch_mm:
        yield "pitch_mm"
    if thread_size(old.thread) != thread_size(new.thread):
        yield "rail_thread"
    if isinstance(old, BallRail) and old.holes != new.holes:
        yield "holes"
    if not is_end_known(original):
        if original.length_mm != other.length_mm:
            yield "length_mm"
    elif not has_same_holes(original, other):
        yield "hole_pattern"
    if not are_joints_met(original, other):
        yield "joint_holes_mm"


def has_same_holes(original: Configuration, other: Configuration) -> bool:
    return _runs(original) == _runs(other)


def _runs(assembly: Configuration) -> list[tuple[float, float, int]]:
    """The holes as (first, pitch, count), with runs that go on across a joint made one."""
    runs: list[tuple[float, float, int]] = []
    for piece in drilled_pieces(assembly):
        first_mm, count = round(piece.start_mm + piece.end_mm, 2), piece.pitches + 1
        if runs and runs[-1][0] + runs[-1][1] * runs[-1][2] == first_mm:
            first_mm, _, before = runs.pop()
            count += before
        runs.append((first_mm, piece.pitch_mm, count))
    return runs


def are_joints_met(original: Configuration, other: Configuration) -> bool:
    """Whether the frame has the two further holes that each of the replacement's joints needs."""
    if len(other.pieces_mm) < 2:
        return True
    needed_mm = set(joint_holes_mm(other))
    return bool(needed_mm) and needed_mm <= set(joint_holes_mm(original))
