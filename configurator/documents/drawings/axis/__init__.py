"""A whole axis: its section, and the holes to drill in the frame and the carriage."""

from calculations.text import Text
from configurator.documents.cad.assembly import all_spaced, axis_assembly, mounted
from configurator.documents.drawings.axis.carriage import carriage_views
from configurator.documents.drawings.axis.frame import frame_views
from configurator.documents.drawings.axis.section import axis_section
from configurator.documents.drawings.model import Drawing
from configurator.documents.drawings.notes import part_notes
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement

WHAT_LACKS = {
    "code": Text("An axis drawing needs rails with their sliders. Give each rail's whole code."),
    "rail_spacing_mm": Text("Give the distance between the rails, centre to centre."),
    "slider_spacing_mm": Text("Give a slider spacing at which the sliders fit on their rail."),
}


def lacking(kit: Kit, placement: Placement) -> str | None:
    """The field without which the drawing would hold a made-up dimension."""
    if not kit.is_orderable or any(each.kind != "assembly" for each in kit.configurations):
        return "code"
    rails = kit.mounted_rails
    if len(rails) > 1 and not placement.rail_spacing_mm:
        return "rail_spacing_mm"
    if not all_spaced(rails, placement.slider_spacing_mm):
        return "slider_spacing_mm"
    return None


def axis_drawing(kit: Kit, placement: Placement) -> Drawing | None:
    if lacking(kit, placement):
        return None
    rails, assembly = mounted(kit), axis_assembly(kit, placement)
    notes = (
        note
        for product in kit.configurations
        if product.slider
        for note in part_notes(product.line, product.rail, product.slider)
    )
    return Drawing(
        Text("Axis drawing of {code}", code=kit.name),
        None,
        None,
        None,
        notes=tuple(dict.fromkeys(notes)),
        plans=(
            *frame_views(rails),
            axis_section(rails, assembly, placement.rail_spacing_mm),
            *carriage_views(assembly, kit.configurations, rails[0].moves),
        ),
    )
