"""The template has exactly the items that orderable products need."""

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from itertools import product as combinations

import pytest

from catalog.codes.keys import write_order_code
from catalog.codes.reading import verdict_on
from catalog.configuration import Draft
from catalog.importing import read_catalog
from catalog.rules import resolve
from configurator.documents.spreadsheets.writing import csv_bytes
from configurator.importing.prices.file import read_prices
from configurator.importing.prices.needed import needed_by, needed_on_sale
from configurator.quotes.prices.listing import template_rows
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.pricing import make_up
from tests.catalog.sample_catalog import Sample


def filled_in(catalog):
    """The template with a price in every row, as it is read."""
    heading, *rows = template_rows(catalog, Prices("EUR"))
    for row in rows:
        row[heading.index("price")] = 7
    amounts = read_prices(catalog, csv_bytes([heading, *rows]), "EUR").amounts
    assert list(amounts) == [row[0] for row in rows]
    return Prices("EUR", amounts)


def every_choice(options):
    return [dict(zip(options, codes, strict=True)) for codes in combinations(*options.values())]


def drafts(line):
    for slider in line.sliders:
        offered = line.options_for(slider.series, slider.size)
        alone = offered if line.kind == "roller" else {"preload": offered.get("preload", [""])}
        for options in [{}, *every_choice(alone)]:
            yield Draft("slider", slider=slider.model, options=options)
        for rail, options in combinations(line.rails_for(slider), every_choice(offered)):
            code = rail.code if line.kind == "roller" else ""
            yield Draft("assembly", code, None, rail.holes, 2000, (), slider.model, 2, options)
    for rail in line.rails if line.kind == "roller" else ():
        treatments = line.options_for("", rail.size).get("treatment", [""])
        for treatment, length_mm in combinations(treatments, (2000, 6000)):
            yield Draft(
                "rail", rail.code, rail.size, "", length_mm, options={"treatment": treatment}
            )


def products(catalog, line):
    yield from filter(None, (resolve(line, draft).configuration for draft in drafts(line)))
    yield from (verdict_on(catalog, each.code).configuration for each in line.accessories)


def assert_complete(catalog):
    tiers, used = filled_in(catalog).tiers, set()
    for line in catalog.on_sale.values():
        names, models = set(), set()
        for product in products(catalog, line):
            (items,) = make_up([(product, 1)], tiers)
            assert items, write_order_code(product)
            names |= {item.name for item in items}
            models.add(product.slider)
        assert models >= set(line.sliders)
        assert names - {"joint", "cut"} == set(needed_by(line))
        used |= names
    assert used == set(tiers)


def test_a_full_template_prices_every_product_with_every_option(catalog):
    assert_complete(catalog)


def test_a_line_from_a_folder_is_covered_by_its_data(tmp_path, catalog):
    sample = Sample(tmp_path)
    sample.edit("balls/line.csv", 2, ordering_key="sefra")
    added = read_catalog(sample.path).lines["balls"]
    assert set(needed_by(added)) == {
        *("B7", "B15", "B20", "R7", "R15", "R20"),
        *("R7 accuracy P", "R15 accuracy P", "R20 accuracy P"),
    }
    assert_complete(replace(catalog, lines={**catalog.lines, "balls": added}).selling(["balls"]))


def test_sefra_needs_its_seven_rails_their_blocks_and_two_finer_classes(catalog):
    needed = needed_on_sale(catalog.selling(["sefra-br"]))
    kinds = Counter(each.kind for each in needed.values())
    assert kinds == {"rail": 7, "slider": 42, "surcharge": 14, "work": 1}
    assert "joint" not in needed


@pytest.mark.parametrize("typed", ["PUSH PULL TORX M5x10", "push pull torx m5X10"])
def test_a_rail_screw_is_an_item(catalog, typed):
    amounts = read_prices(catalog, f"item,price\n{typed},0.35".encode(), "EUR").amounts
    assert amounts == {"PUSH PULL TORX M5x10": Decimal("0.35")}
