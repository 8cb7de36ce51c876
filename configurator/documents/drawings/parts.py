"""Figures that several views read off a rail or a slider."""

import re
from collections.abc import Iterable
from itertools import groupby

from catalog.features import span_mm
from catalog.products import BallBlock, BallRail, Rail, RollerRail, Slider
from catalog.snapshot import Line
from configurator.documents.drawings.model import Span
from configurator.documents.drawings.profiles import Outline, ball_block

_METRIC_THREAD = re.compile(r"[MØ]([0-9]+(?:\.[0-9]+)?)")
_DEPTH = re.compile(r"M[0-9.]+x([0-9]+(?:\.[0-9]+)?)")


def thread_radius_mm(thread: str) -> float:
    """Half the nominal diameter; 0 for a thread that does not state one."""
    match = _METRIC_THREAD.search(thread)
    return float(match[1]) / 2 if match else 0


def thread_depth_mm(thread: str) -> float | None:
    """12 of M8x12."""
    match = _DEPTH.fullmatch(thread)
    return float(match[1]) if match else None


def block_outline(block: BallBlock, rail: BallRail, clearance_mm: float | None = None) -> Outline:
    holes_from = block.hole_across_mm / 2 - thread_radius_mm(block.thread)
    sizes = block.width_mm, block.height_mm, rail.width_mm, rail.height_mm
    return ball_block(block.shape, *sizes, holes_from, thread_depth_mm(block.thread), clearance_mm)


def raceway_role(line: Line, rail: RollerRail) -> str:
    """Where tracks share a profile, the first one gives the raceways their shape."""
    return next((track.role for track in line.tracks if track.profile == rail.profile), "guiding")


def face_height_mm(line: Line, rail: RollerRail, slider: Slider, setting_mm: float | None) -> float:
    spec = line.spec("system_height_mm", slider, rail.profile)
    return setting_mm or (spec.value if spec else slider.height_mm)


def hole_offset_mm(line: Line, rail: Rail, slider: Slider) -> float:
    """How far a face-mounted roller slider's holes lie off its rail's, toward its strong side."""
    spec = (
        line.spec("hole_offset_mm", slider, rail.profile) if isinstance(rail, RollerRail) else None
    )
    return spec.value if spec and not edge_mounted(slider) else 0


def bore_radius_mm(rail: Rail) -> float:
    """Of a rail's hole. Where the table gives no bore, the screw stands for it."""
    if isinstance(rail, BallRail) and rail.holes != "bottom" and rail.hole_mm:
        return rail.hole_mm / 2
    return thread_radius_mm(rail.thread)


def face_width_mm(rail: Rail) -> float:
    """Across the face that has the holes."""
    return rail.height_mm if isinstance(rail, RollerRail) else rail.width_mm


def body_length_mm(slider: Slider) -> float:
    return slider.body_length_mm if isinstance(slider, BallBlock) else slider.body.body_length_mm


def edge_mounted(slider: Slider) -> bool:
    return not isinstance(slider, BallBlock) and slider.body.mounting == "edge"


def across_mm(slider: Slider, rail: Rail, offset_mm: float = 0, line: Line | None = None) -> Span:
    """The slider's two edges, from the rail's centre line. `line` knows a rail's own span."""
    if isinstance(slider, BallBlock):
        return -slider.width_mm / 2, slider.width_mm / 2
    body = slider.body
    span = span_mm(line, rail, slider) if line else body.system_span_mm
    if body.mounting == "edge" and span:
        # The span runs from the rail's far edge to the edge that has the holes.
        top = span - face_width_mm(rail) / 2
        return top - body.width_mm, top
    return offset_mm - body.width_mm / 2, offset_mm + body.width_mm / 2


def runs(steps: Iterable[float]) -> list[tuple[int, float]]:
    """Equal neighbours as (how many, step)."""
    return [(len(list(run)), step) for step, run in groupby(steps)]
