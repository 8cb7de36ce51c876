"""What the page of a whole machine says when an axis fails, and what saying it costs."""

import pytest

from configurator.engine.selection import screening
from tests.pages.test_machine import axes_on, card, machine
from tests.pages.visitor import Visitor

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("catalog")]
GANTRY = {
    "a3_kg": "45",
    "cycles_per_min": "10",
    "a1_speed_m_s": "2",
    "a1_stroke_mm": "3000",
    "a2_stroke_mm": "1500",
    "a3_stroke_mm": "600",
}


def with_kits_kept(page):
    for n in range(len(page.marked("code"))):
        code = page.marked("code")[n]
        axis = Visitor(page.link(f"Open {'XYZ'[n]}")).send(view="check")
        page = axis.send(code=code).click("Back to the machine")
    return page


@pytest.mark.parametrize("prepared", [lambda page: page, with_kits_kept])
def test_a_rate_that_the_motion_cannot_make_is_the_only_cause_named(prepared):
    """X takes 3 m / 2 m/s = 1.5 s each way without ramps, and Y as long: 20 cycles a minute."""
    page = prepared(machine(**GANTRY)).send(cycles_per_min="40")
    # At 2 m/s², the ramps add 1 s to X's stroke and 0.5 s to Y's.
    for name, most in (("X", 12), ("Y", 15)):
        words = card(page, name)
        assert words.split("Error ")[1].startswith(f"This motion allows at most {most} cycles")
        assert "always fewer than 20. Lower the rate, or raise the speed." in words
        assert (words.count("Error "), "strong enough" in words) == (1, False)


def test_an_axis_s_own_page_does_not_blame_the_load_for_the_rate():
    axis = machine(**GANTRY).click("Open X").send(acceleration_m_s2="2", cycles_per_min="15")
    assert "This motion allows at most 12 cycles a minute, not 15." in axis.words
    assert not any(words in axis.words for words in ("Reduce the load", "strong enough"))


def test_the_same_kit_on_longer_rails_is_offered_first():
    page = machine("xy", a2_kg="30", a1_stroke_mm="600", a2_stroke_mm="400")
    kept = page.click("Use it throughout").marked("code")[0]
    length = next(word for word in kept.split() if word.lstrip("L").isdigit() and len(word) > 2)
    longer, recommended = page.send(a1_stroke_mm="900").marked("instead")
    (new,) = set(longer.split()) - set(kept.split())
    assert longer == kept.replace(length, new) != recommended
    # 300 mm more stroke, and a little more overtravel.
    assert 300 <= int(new.lstrip("L")) - int(length.lstrip("L")) <= 340
    page.click("Use this kit in the machine")
    assert (page.verdict, page.marked("code")[0]) == ("pass", longer)


def test_a_pair_of_roller_rails_is_lengthened_too():
    page = with_kits_kept(machine(**GANTRY)).send(a1_stroke_mm="3400")
    kept, longer = page.marked("code")[0], page.marked("instead")[0]
    assert longer == kept.replace("03920", "04320") != kept
    assert page.click("Use this kit in the machine").marked("code")[0] == longer


def test_a_stronger_kit_is_offered_with_its_code():
    page = with_kits_kept(machine(**GANTRY | {"a3_kg": "10"})).send(a3_kg="45")
    offered = page.marked("instead")[0]
    assert offered not in page.marked("code")
    assert page.click("Use this kit in the machine").marked("code")[0] == offered
    assert "Your choice; passes" in card(page, "X")


def test_the_robot_s_load_case_is_called_one():
    page = machine("robot")
    assert "N·m in load case 1" in card(page, "X")
    assert "“1”" not in page.words + page.click("See the report").words


def test_the_configurator_leads_back_to_the_machine():
    page = machine(**GANTRY)
    before, code = axes_on(page), page.marked("code")[1]
    guide = Visitor(page.links("/size/report/")[1]).click("Open in the configurator")
    assert axes_on(Visitor(guide.link("Back to the machine"))) == before
    assert axes_on(Visitor(guide.url).send(length_mm="long").click("Back to the machine")) == before
    page = guide.send(length_from="length", length_mm="2200").click("Use this kit in the machine")
    assert page.marked("code")[1] == code.replace("L2014", "L2200") != code
    assert "Your choice; passes" in card(page, "Y")


@pytest.mark.parametrize(
    ("typed", "most"),
    [({"a3_kg": "900"}, 12), ({"a3_kg": "3000"}, 12), ({"cycles_per_min": "40"}, 3)],
)
def test_a_machine_that_nothing_carries_takes_few_screenings(monkeypatch, typed, most):
    page, rated, rate = machine(**GANTRY), [], screening._rate
    monkeypatch.setattr(screening, "_rate", lambda *given: rated.append(1) or rate(*given))
    assert page.send(**typed).verdict == "fail"
    assert 3 <= len(rated) <= most


def test_changes_are_sought_from_the_top_down_and_pairs_on_the_axis_s_page():
    page = machine(**GANTRY | {"a3_kg": "3000"})
    assert ["Make this change" in card(page, name) for name in "XYZ"] == [False, False, True]
    page.click("Make this change")
    assert "Recommended" in card(page, "Z")
    assert "No single change is enough." in card(page, "Y")
    assert "apart. Accept a life of" in page.click("Try two changes together").words


def test_the_highest_rate_can_be_typed_back(client):
    # Each way takes 2.6 m / 1 m/s + 1 m/s / 2 m/s² = 3.1 s, so 9.677 cycles fit in a minute.
    query = {"stroke_mm": 2600, "speed_m_s": 1, "acceleration_m_s2": 2, "cycles_per_min": 12}
    assert "at most 9.67 cycles" in client.get("/size/", query).text
    assert "allows at most" not in client.get("/size/", query | {"cycles_per_min": "9.67"}).text
