"""Where the sliders are drawn: at their spacing, and off whatever carries a dimension."""

from collections.abc import Sequence

from catalog.configuration import Configuration
from catalog.holes import drill

_TRIES = 40


def place_sliders(
    configuration: Configuration, spacing_mm: float | None, joints_mm: Sequence[float]
) -> tuple[list[float], bool]:
    """The sliders' centres, and whether the spacing could be kept."""
    rail, slider = configuration.rail, configuration.slider
    if rail is None or slider is None:
        return [], False
    length_mm, count = configuration.length_mm or 0, configuration.count or 1
    widest_mm = (length_mm - slider.length_mm) / max(count - 1, 1)
    spaced = spacing_mm is not None and count > 1 and slider.length_mm <= spacing_mm <= widest_mm
    snug_mm = max(min(1.12 * slider.length_mm, widest_mm), slider.length_mm)
    step_mm = spacing_mm if spacing_mm and spaced else snug_mm
    offsets = [slider.length_mm / 2 + index * step_mm for index in range(count)]
    room_mm = length_mm - slider.length_mm - (count - 1) * step_mm
    piece = drill(rail, length_mm, end_mm=configuration.end_mm)
    pitch_mm, end_mm = rail.pitch_mm, piece.end_mm
    reach_mm = slider.length_mm / 2 + 0.2 * pitch_mm

    def covered(start_mm: float) -> list[bool]:
        holes = (end_mm, length_mm - piece.last_end_mm, end_mm + pitch_mm)
        marks = (*joints_mm[:1], *holes, *joints_mm[1:])
        return [any(abs(start_mm + at - mark) < reach_mm for at in offsets) for mark in marks]

    usual_mm = min(end_mm + 1.4 * pitch_mm, max(room_mm - end_mm - 0.3 * pitch_mm, room_mm / 2))
    best_mm = usual_mm
    if any(covered(usual_mm)):
        shifts = [way * n * pitch_mm / 4 for n in range(_TRIES) for way in (1, -1)]
        starts = [usual_mm + shift for shift in shifts if 0 <= usual_mm + shift <= room_mm]
        best_mm = min(starts, key=covered, default=usual_mm)
    return [best_mm + offset for offset in offsets], spaced
