"""Examples for placeholders and help. Each is the usual one while its line is on sale.

`usual` is always a literal of ours, never a user's text, as the answers are kept.
"""

from catalog.codes.keys import write_order_code
from catalog.codes.reading import check_code
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.equivalents import example_of
from catalog.products import Rail, RollerRail
from catalog.snapshot import Catalog

_MIDDLING_SIZE = 27


@derived
def stand_in(catalog: Catalog) -> Configuration:
    """A rail with sliders of a middling size, from the first line on sale that is still made."""
    line = min(catalog.on_sale.values(), key=lambda line: bool(line.successor))
    sliders = sorted(line.sliders, key=lambda slider: abs(slider.size - _MIDDLING_SIZE))
    return example_of(line, sliders[0])


@derived
def example_code(catalog: Catalog, usual: str) -> str:
    product = check_code(catalog, usual).configuration
    is_sold = product and product.line.id in catalog.on_sale
    return usual if is_sold else write_order_code(stand_in(catalog))


def example_model(catalog: Catalog, usual: str) -> str:
    slider = catalog.sliders.get(usual)
    if not (slider and slider.line_id in catalog.on_sale):
        slider = stand_in(catalog).slider
    assert slider
    return slider.model


@derived
def example_rail(catalog: Catalog, usual: str) -> str:
    if any(_name(rail) == usual for line in catalog.on_sale.values() for rail in line.rails):
        return usual
    rail = stand_in(catalog).rail
    assert rail
    return _name(rail)


def _name(rail: Rail) -> str:
    return f"{rail.code}{rail.size}" if isinstance(rail, RollerRail) else rail.code
