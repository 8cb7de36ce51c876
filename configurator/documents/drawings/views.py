"""From a configuration to its drawing."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.labels import GROUP_LABELS
from catalog.parts import rail_name
from configurator.documents.drawings.model import Drawing
from configurator.documents.drawings.notes import part_notes
from configurator.documents.drawings.section_view import section_view
from configurator.documents.drawings.side_view import side_view
from configurator.documents.drawings.slider_view import slider_view
from configurator.engine.kit import KitRail


def drawing_of(
    configuration: Configuration, spacing_mm: float | None = None, mounted: KitRail | None = None
) -> Drawing | None:
    """None for an accessory. `spacing_mm` is from the centre of one slider to the next.

    With `mounted`, the configuration is drawn as that rail of a kit.
    """
    rail, slider = configuration.rail, configuration.slider
    if rail is None and slider is None:
        return None
    sliders = [each.slider for each in mounted.sliders] if mounted else [slider]
    names = [rail_name(rail)] if rail else []
    names += dict.fromkeys(each.model for each in sliders if each)
    side, setting = side_view(configuration, spacing_mm), mounted and mounted.setting
    if side and mounted:
        side = replace(side, notes=(*side.notes, *_mounting_notes(mounted)))
    return Drawing(
        title=Text("Envelope drawing of {parts}", parts=names),
        side=side,
        section=section_view(
            configuration.line, rail, slider, setting.height_mm if setting else None
        ),
        slider=slider_view(slider) if slider else None,
        notes=tuple(part_notes(configuration.line, rail, slider)) if slider else (),
    )


def _mounting_notes(rail: KitRail) -> Iterator[Text]:
    yield Text("The stroke starts at the left end of this drawing.")
    yield from rail.alone.mounting
    if (arrangement := rail.configuration.options.get("arrangement")) and not arrangement.default:
        yield Text("{label}: {value}.", label=GROUP_LABELS["arrangement"], value=arrangement.code)
    for label, value in rail.facing_details:
        yield Text("{label}: {value}.", label=label, value=value)
