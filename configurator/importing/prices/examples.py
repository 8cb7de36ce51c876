"""Items of the lines on sale, for the words that say how a price list names them."""

from calculations.text import Text
from catalog.derived import derived
from catalog.examples import stand_in
from catalog.snapshot import Catalog
from configurator.importing.prices.items import rail_item, surcharge_item


@derived
def example_items(catalog: Catalog) -> dict[str, object]:
    """`rails` is a plain rail and any treated one, and `surcharge` an accuracy class."""
    guide = stand_in(catalog)
    assert guide.rail
    treatments = guide.line.options_for("", guide.rail.size).get("treatment", {})
    treated = [code for code, option in treatments.items() if not option.default]
    surcharges = (
        surcharge_item(rail, "accuracy", option).name
        for line in catalog.on_sale.values()
        for block in line.ball_blocks
        for rail in line.rails_for(block)
        for option in line.options_for(block.series, block.size).get("accuracy", {}).values()
        if not option.default
    )
    return {
        "rails": [rail_item(guide.rail, code) for code in ("", *treated[:1])],
        "surcharge": next(surcharges, Text("for ball guides")),
    }
