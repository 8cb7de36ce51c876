import re

import pytest

from calculations.text import ENGLISH
from catalog.codes.reading import check_code
from configurator.documents.drawings.facing import facing_svgs
from configurator.documents.drawings.markup import ACCENT
from configurator.engine.bearings import Bearings
from configurator.engine.kit import Kit, KitRail


def pictures(catalog, **mounting):
    product = check_code(catalog, "TLC-02640/2/NSW43-3-2Z").configuration
    return [svg for _, svg in facing_svgs(Kit((KitRail(product, 2, **mounting),)), ENGLISH)]


def rollers(svg, fill):
    found = re.findall(rf'<circle cx="(\S+)" cy="(\S+)" r="\S+" fill="{fill}"', svg)
    return [(float(x), float(y)) for x, y in found]


@pytest.mark.parametrize(("opens", "starts_left"), [("−y", True), ("+y", False)])
def test_a_tables_rails_are_drawn_with_their_strong_sides_down(catalog, opens, starts_left):
    (svg,) = pictures(catalog, opens=opens, senses=(-1, -1), bearings=Bearings(plus="up"))
    strong, weak = rollers(svg, ACCENT), rollers(svg, "#fff")
    assert (len(strong), len(weak)) == (4, 2)
    assert min(y for _, y in strong) > max(y for _, y in weak)
    assert (weak[0][0] < weak[1][0]) == starts_left
    assert "downward" in svg


def test_a_lifts_rail_stands_upright(catalog):
    seen = Bearings(plus="load", start="down")
    (svg,) = pictures(catalog, opens="−y", senses=(-1, 1), bearings=seen)
    lower, upper = rollers(svg, "#fff")
    assert lower[1] > upper[1]
    assert lower[0] < upper[0]  # Seen from −y with +x up, +z is on the left.


def test_there_is_no_picture_where_facing_does_not_matter(catalog):
    assert pictures(catalog) == []
