"""The axis drawing in a report."""

from calculations.text import Voice
from configurator.documents.drawings.axis import axis_drawing
from configurator.documents.drawings.svg.sheets import drawing_svg
from configurator.engine.placement import placement_of
from configurator.engine.report import Report


def axis_sheet(report: Report, spacing_mm: float | None, voice: Voice) -> str:
    """Empty for one slider on one rail, whose own drawing says it all."""
    kit = report.kit
    is_more = sum(rail.count for rail in kit.mounted_rails) > 1
    drawing = axis_drawing(kit, placement_of(report.duty, spacing_mm)) if is_more else None
    return drawing_svg(drawing, voice) if drawing else ""
