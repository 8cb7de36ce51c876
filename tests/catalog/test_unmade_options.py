"""Options that cannot be made, and what a classic designation must not lose or gain."""

import pytest

from calculations.text import ENGLISH
from catalog.choices import Wishes, walk_guide
from catalog.codes.keys import write_order_code
from catalog.codes.reading import check_code
from catalog.ordering import write_order


@pytest.mark.parametrize(
    ("code", "valid"),
    [
        ("NFL-25 CA 2 T 1800 II P Z1 /MC", False),
        ("NFL-25 CA 2 T 1800 II P Z1 SS/CC", False),
        ("NGM-15 SA 2 R 600 I C Z0 /MC", False),
        ("NGM-7 SA 2 R 300 I C Z0 /MC", False),
        ("NFL-15 CA 2 R 1800 II P Z1 /MC", True),
        ("NFL-45 CA 2 R 1800 II P Z1 /CC", True),
    ],
)
def test_caps_and_covers(catalog, code, valid):
    checked = check_code(catalog, code)
    assert checked.valid == valid
    assert valid or (checked.notices[0].rule, "/MC" in checked.suggestions[0]) == (
        "cover-not-available",
        False,
    )


def test_caps_are_offered_exactly_for_screws_from_m4_to_m12(catalog):
    line = catalog.lines["nitek"]
    for block in line.ball_blocks:
        thread = next(rail.thread for rail in line.rails_for(block) if rail.holes == "top")
        offered = line.options_for(block.series, block.size)["cover"]
        assert ("MC" in offered) == (4 <= int(thread[1:]) <= 12)


def test_the_guide_rules_a_cover_out_on_a_rail_tapped_from_below(catalog):
    walk = walk_guide(catalog, Wishes({"slider": "NFL25CA", "holes": "bottom", "cover": "CC"}))
    assert [offer.value for offer in walk.questions["cover"].offers if not offer.blocked] == [""]
    assert [change.field for change in walk.changes] == ["cover"]


@pytest.mark.parametrize(
    ("typed", "ordered"),
    [
        ("CSW43-190-2Z-K", "CSW43-190-2Z-K"),
        ("csw28-100-2z-b-u", "CSW28-100-2Z-B-U"),
        ("CDW28-080-2Z-A", "CDW28-080-2Z-A"),
        ("KLC-43-02000 + 2x CSW43-190-2Z-K", "KLC-43-02000 + 2x CSW43-190-2Z-K"),
    ],
)
def test_wipers_survive_the_order_text_and_reading_it_again(catalog, typed, ordered):
    product = check_code(catalog, typed).configuration
    text = write_order([product]).as_text(ENGLISH)
    assert text.startswith(f"1 x {ordered}\n")
    assert "Wipers: With wipers" in text
    assert write_order_code(check_code(catalog, ordered).configuration) == ordered


def test_a_slider_without_the_letter_gets_no_wipers(catalog):
    assert "Wipers" not in write_order([check_code(catalog, "CS43-190-2Z").configuration]).as_text(
        ENGLISH
    )


def test_a_bare_classic_rail_hears_nothing_of_sliders(catalog):
    notices = check_code(catalog, "TRC-43-02000").notices
    assert {notice.rule for notice in notices} == {"confirm-designation", "previous-generation"}
    assert not [notice for notice in notices if "slider" in str(notice.message)]
