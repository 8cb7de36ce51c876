"""A change between roller and ball guides keeps the machine that was described."""

import pytest

from tests.pages.visitor import Visitor

pytestmark = pytest.mark.django_db
PAIR = {"code": "TLC-02640/2/NSW28-3-2Z", "second_code": "ULC-02640/2/NSW28-3-2Z"}


def test_a_pair_of_rails_stays_a_pair(catalog):
    page = Visitor("/configure/", PAIR).send(line="sefra-br")
    assert page.marked("code")[0].endswith(" II")
    assert len(page.send(line="compact-rail").marked("code")) == 2


def test_each_moment_keeps_its_direction(catalog):
    loads = {"radial_n": "100", "axial_n": "30", "my_nm": "9", "mz_nm": "2", "stroke_mm": "1000"}
    page = Visitor("/configure/", PAIR | loads | {"step": "loads"}).send(line="sefra-br")
    assert [page.form[name] for name in ("lateral_n", "my_nm", "mz_nm")] == ["30", "2", "9"]
    assert "have changed places" in page.words
    page.send(line="compact-rail")
    assert {name: page.form[name] for name in loads} == loads


@pytest.mark.parametrize(
    ("start", "entry", "change"),
    [
        (PAIR, {"pieces": "long+short"}, {"line": "sefra-br"}),
        (PAIR, {"second_pieces": "long+short"}, {"line": "sefra-br"}),
        ({"code": "TLC-02640/2/NSD43-3A-2Z"}, {"variants": "AQ"}, {"slider": "NSW43-3"}),
        ({"code": "BR 25 HA 2 L500 P Z1 II"}, {"end_mm": "far"}, {"line": "compact-rail"}),
        ({"code": "BR 25 HA 2 L500 P Z1 II"}, {"profile": "linear"}, {"line": "compact-rail"}),
    ],
)
def test_an_entry_whose_field_has_gone_is_left_out_and_named(catalog, start, entry, change):
    page = Visitor("/configure/", start | {"radial_n": "100", "stroke_mm": "300"})
    page.send(**entry).send(**change)
    assert (page.status, bool(page.marked("life"))) == (200, True)
    assert "left out" in page.words
