"""Fitting a long view on a page: stretches are left out, and the rest keeps one scale."""

from collections.abc import Sequence
from dataclasses import dataclass

from configurator.documents.drawings.model import Box, Features, Span, View

# A rail that is cut into more stretches is hard to read.
_MOST_WINDOWS = 4


@dataclass(frozen=True, slots=True)
class Projection:
    """From millimetres to page units, y downward. The windows stand side by side from x = 0."""

    scale: float
    windows: tuple[Span, ...]
    top_mm: float

    def x(self, x_mm: float) -> float:
        """A point that is left out lands on its break."""
        shown_mm = 0.0
        for start, end in self.windows:
            if x_mm <= end:
                return (shown_mm + max(x_mm - start, 0)) * self.scale
            shown_mm += end - start
        return shown_mm * self.scale

    def y(self, y_mm: float) -> float:
        return (self.top_mm - y_mm) * self.scale

    def shows(self, x_mm: float) -> bool:
        return any(start <= x_mm <= end for start, end in self.windows)

    @property
    def breaks(self) -> list[float]:
        return [self.x(end) for _, end in self.windows[:-1]]


def project(view: View, width: float, height: float, least_rail_width: float = 0) -> Projection:
    """The whole view, unless its rail would come out narrower than `least_rail_width`."""
    box = view.box
    largest = height / box.height
    whole = Projection(min(width / box.width, largest), ((box.left, box.right),), box.top)
    if view.features is None:
        return whole
    least = min(least_rail_width / view.features.rail_width_mm, 0.75 * largest)
    if whole.scale >= least:
        return whole
    windows = _choose(view.features, box, room_mm=width / least)
    # Breaking gains nothing where the features already cover most of the view.
    if _total(windows) > 0.8 * box.width:
        return whole
    windows = _widen(windows, box, wanted_mm=2 * width / (least + largest))
    return Projection(min(width / _total(windows), largest), windows, box.top)


def _total(windows: Sequence[Span]) -> float:
    return sum(end - start for start, end in windows)


def _merge(spans: Sequence[Span], box: Box) -> tuple[Span, ...]:
    """Spans closer than the view is high are joined: so short a break would only confuse."""
    windows: list[Span] = []
    for start, end in sorted(spans):
        if windows and start <= windows[-1][1] + box.height:
            windows[-1] = windows[-1][0], min(max(windows[-1][1], end), box.right)
        else:
            windows.append((max(start, box.left), min(end, box.right)))
    return tuple(windows)


def _choose(features: Features, box: Box, room_mm: float) -> tuple[Span, ...]:
    windows = _merge(features.essential, box)
    for feature in features.further:
        wider = _merge([*windows, feature], box)
        if _total(wider) <= room_mm and len(wider) <= max(len(windows), _MOST_WINDOWS):
            windows = wider
    return windows


def _widen(windows: tuple[Span, ...], box: Box, wanted_mm: float) -> tuple[Span, ...]:
    """Share spare room between the two sides of every break."""
    margin_mm = max(wanted_mm - _total(windows), 0) / max(2 * (len(windows) - 1), 1)
    return _merge([(start - margin_mm, end + margin_mm) for start, end in windows], box)
