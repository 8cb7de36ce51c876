"""What the configurator does, and says, when a choice rules out an earlier one."""

import pytest

from catalog.choices import Wishes, walk_guide
from catalog.equivalents import dynamic_rating_n


def after(catalog, start, **changes):
    return walk_guide(catalog, Wishes(walk_guide(catalog, Wishes(start)).choices | changes))


def told(walk):
    return [str(change.message) for change in walk.changes if not change.routine]


def test_another_line_keeps_the_capacity_on_one_basis(catalog):
    """BR20HA's printed rating would do, but it is for 50 km."""
    walk = after(catalog, {"slider": "NSW43-3"}, line="sefra-br")
    (message,) = told(walk)
    assert message == (
        "BR25HA takes over from NSW43-3. "
        "Its dynamic rating is 16,657 N against 12,280 N, both for a life of 100 km."
    )


def test_no_change_of_line_loses_capacity_in_silence(catalog):
    for old in list(catalog.sliders.values())[::11]:
        before_n = dynamic_rating_n(catalog.lines[old.line_id], old)
        for line in (line for line in catalog.lines.values() if line.id != old.line_id):
            walk = after(catalog, {"slider": old.model}, line=line.id)
            is_weaker = dynamic_rating_n(line, walk.rails[0].slider) < 0.95 * before_n
            assert is_weaker == ("carries less" in told(walk)[0])
            assert not any("There is no “" in message for message in told(walk))


def test_a_size_named_with_the_new_line_is_kept(catalog):
    assert after(catalog, {"slider": "NSW43-3"}, line="sefra-br", size="35").choices["size"] == "35"


def test_a_pair_stays_a_pair(catalog):
    walk = after(catalog, {"system": "K+U"}, line="pushpull-compact")
    assert walk.choices["system"] == "LR+LUR"


@pytest.mark.parametrize(
    ("start", "change", "cause"),
    [
        ({"holes": "V"}, {"line": "sefra-br"}, "you choose the side it is screwed from"),
        ({"treatment": "N"}, {"line": "sefra-br"}, "is not made with N (Nickel plated)"),
        ({"slider": "BR25HA"}, {"line": "compact-rail"}, "At rest it carries only 12,500 N"),
        ({"slider": "BR25HA"}, {"shape": "square"}, "BR25HA is a block of another shape"),
        ({"size": "43"}, {"system": "K"}, "NSW43-3 is not made for rail type K"),
        ({}, {"size": "30"}, "Rollon Compact Rail is not made in size 30"),
    ],
)
def test_a_change_names_its_cause(catalog, start, change, cause):
    assert cause in " ".join(told(after(catalog, start, **change)))


def test_a_program_is_not_told_of_an_adjustment_that_was_not_made(catalog):
    (change,) = after(catalog, {}, size="30").changes
    assert str(change.as_error().message).endswith("The nearest choice is Size 28.")
