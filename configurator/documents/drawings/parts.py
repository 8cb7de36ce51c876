"""Figures that several views read off a rail or a slider."""

import re
from collections.abc import Iterable
from itertools import groupby

from catalog.products import BallBlock, Rail, RollerRail, Slider
from configurator.documents.drawings.model import Span

_METRIC_THREAD = re.compile(r"[MØ]([0-9]+(?:\.[0-9]+)?)")


def thread_radius_mm(thread: str) -> float:
    """Half the nominal diameter; 0 for a thread that does not state one."""
    match = _METRIC_THREAD.search(thread)
    return float(match[1]) / 2 if match else 0


def face_width_mm(rail: Rail) -> float:
    """Across the face that has the holes."""
    return rail.height_mm if isinstance(rail, RollerRail) else rail.width_mm


def body_length_mm(slider: Slider) -> float:
    return slider.body_length_mm if isinstance(slider, BallBlock) else slider.body.body_length_mm


def edge_mounted(slider: Slider) -> bool:
    return not isinstance(slider, BallBlock) and slider.body.mounting == "edge"


def across_mm(slider: Slider, rail: Rail) -> Span:
    """The slider's two edges, from the rail's centre line."""
    if isinstance(slider, BallBlock):
        return -slider.width_mm / 2, slider.width_mm / 2
    body = slider.body
    if body.mounting == "edge" and body.system_span_mm:
        # The span runs from the rail's far edge to the edge that has the holes.
        top = body.system_span_mm - face_width_mm(rail) / 2
        return top - body.width_mm, top
    return -body.width_mm / 2, body.width_mm / 2


def runs(steps: Iterable[float]) -> list[tuple[int, float]]:
    """Equal neighbours as (how many, step)."""
    return [(len(list(run)), step) for step, run in groupby(steps)]
