"""From a configuration to its drawing."""

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.parts import rail_name
from configurator.documents.drawings.model import Drawing
from configurator.documents.drawings.section_view import section_view
from configurator.documents.drawings.side_view import side_view
from configurator.documents.drawings.slider_view import slider_view


def drawing_of(configuration: Configuration, spacing_mm: float | None = None) -> Drawing | None:
    """None for an accessory. `spacing_mm` is from the centre of one slider to the next."""
    rail, slider = configuration.rail, configuration.slider
    if rail is None and slider is None:
        return None
    names = [rail_name(rail) if rail else "", slider.model if slider else ""]
    return Drawing(
        title=Text("Envelope drawing of {parts}", parts=[name for name in names if name]),
        side=side_view(configuration, spacing_mm),
        section=section_view(configuration.line, rail, slider),
        slider=slider_view(slider) if slider else None,
    )
