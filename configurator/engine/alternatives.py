"""The nearest sliders that pass, for a report that fails."""

from collections.abc import Callable, Iterator, Sequence

from catalog.capacity import role_of, slider_of
from catalog.configuration import Configuration
from catalog.limits import needed_length_mm
from catalog.ordering import with_staggered_joints
from catalog.products import RollerSlider, Slider
from catalog.variations import partner_in, with_slider
from configurator.engine.life import Rails
from configurator.engine.report import Report


def nearest_passing(
    report: Report, assess: Callable[[Rails], Report], spacing_mm: float | None = None
) -> list[Report]:
    """The lightest slider that passes in the same size, and in the nearest other size."""
    if report.passes or not report.rails or report.rails[0].rail is None:
        return []
    first = report.rails[0]
    sizes = sorted(first.line.sizes, key=lambda size: (size < first.size, abs(size - first.size)))
    for role in dict.fromkeys([role_of(first), "guiding"]):
        found = []
        for size in sizes:
            variants = _variants(report.rails, size, role, report.duty.stroke_mm, spacing_mm)
            reports = (assess(Rails(rails, ())) for rails in variants)
            if passing := next((other for other in reports if other.passes), None):
                found.append(passing)
                if size != first.size:
                    break
        if found:
            return found
    return []


def _fixing(slider: Slider) -> tuple[str, ...]:
    if isinstance(slider, RollerSlider):
        return (slider.body.mounting,)
    return slider.shape, slider.mounting


def _variants(
    rails: Sequence[Configuration], size: int, role: str, stroke_mm: float, spacing_mm: float | None
) -> Iterator[tuple[Configuration, ...]]:
    first, *others = rails
    line, present = first.line, slider_of(first)
    sliders = [s for s in line.sliders if s.size == size and _fixing(s) == _fixing(present)]
    sliders.sort(key=lambda s: (s is not present, s.series != present.series, s.mass_kg or 1e9))
    for slider in sliders:
        length_mm = needed_length_mm(slider, first.count or 1, stroke_mm, spacing_mm)
        variant = [with_slider(first, line, slider, role, length_mm)]
        for other in others:
            partner: Slider | None = slider
            if isinstance(slider, RollerSlider) and other.track:
                partner = partner_in(line, slider, other.track)
            variant.append(with_slider(other, line, partner, "", length_mm) if partner else None)
        complete = [rail for rail in variant if rail]
        if len(complete) == len(rails):
            yield tuple(with_staggered_joints(complete))
