"""The page of a whole machine."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest

from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.pictures import PICTURES
from configurator.pages.sizing.project_link import unpacked
from tests.engine.projects.machines import gantry, post
from tests.pages.sizing.test_design import described, design_on
from tests.pages.visitor import Visitor

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("catalog")]
OWN = {"a3_kg": "40", "a1_stroke_mm": "2500", "a2_stroke_mm": "1000", "a3_stroke_mm": "300"}


def machine(picture="gantry", **typed):
    return Visitor("/machine/", {"picture": picture}).send(**typed)


def body_on(page):
    return project_json(unpacked(page.form["project"]))


def axes_on(page):
    return {axis["name"]: axis for axis in body_on(page)["axes"]}


def card(page, name):
    found = re.search(
        rf'<li [^>]*data-axis="{name}">(.*?)(?=<li [^>]*data-axis|</ol>)', page.html, re.DOTALL
    )
    return " ".join(re.sub("<[^>]*>", " ", found[1]).split())


@pytest.mark.parametrize("picture", PICTURES)
def test_every_picture_gives_a_kit_for_every_axis_as_the_api_does(picture):
    page = machine(picture)
    assert (page.verdict, "data-example" in page.html) == ("pass", True)
    answer = post(body_on(page)).json()
    for code, axis in zip(page.marked("code"), answer["axes"], strict=True):
        assert all(each in code for each in axis["result"]["codes"])
    assert body_on(page.send()) == body_on(page)


def test_a_few_numbers_make_it_the_user_s_machine():
    page = machine(**OWN, cycles_per_min="6")
    axes = axes_on(page)
    assert "data-example" not in page.html
    assert [axes[n]["axis"]["motion"]["stroke_mm"] for n in "XYZ"] == [2500, 1000, 300]
    assert {axes[n]["axis"]["motion"]["cycles_per_min"] for n in "XYZ"} == {6}
    assert axes["X"]["axis"]["rail_spacing_mm"] > 1000
    assert "from those of X" in card(page, "Y")
    assert "a mass of 40 kg" not in card(page, "Z")


def test_typical_masses_follow_the_payload_and_given_ones_do_not():
    page = machine(**OWN, a2_kg="33")
    before, after = axes_on(page), axes_on(page.send(a3_kg="160"))
    assert after["X"]["axis"]["masses"][0]["kg"] > 2 * before["X"]["axis"]["masses"][0]["kg"]
    assert after["Y"]["axis"]["masses"][0]["kg"] == 33
    assert all("Before: " in card(page, name) for name in "XYZ")
    assert axes_on(page.send(a3_kg="40", a2_kg="")) == axes_on(machine(**OWN))


def test_an_axis_opens_with_its_verdict_and_returns_with_its_change():
    page = machine(**OWN)
    codes, lives, before = page.marked("code"), page.marked("life"), axes_on(page)
    for n, name in enumerate("XYZ"):
        axis = Visitor(page.link(f"Open {name}"))
        assert "data-example" not in axis.html
        assert (axis.send().marked("life")[0], axis.marked("code")[0] in codes[n]) == (
            lives[n],
            True,
        )
        assert axes_on(axis.click("Back to the machine")) == before
        report = Visitor(page.links("/size/report/")[n])
        assert axes_on(report.click("Back to the machine")) == before
    axis = Visitor(page.link("Open Z")).send(add="force").send(force1_y_n="1500")
    assert len(axis.marked("change")) == 2
    life = axis.marked("life")[0]
    assert axis.click("Back to the machine").marked("life")[2] == life
    assert "Before: " in card(axis, "X")


def test_a_chosen_kit_is_kept_until_its_replacement_is_taken():
    axis = Visitor(machine(**OWN).link("Open Y"))
    code = axis.marked("code")[0]
    page = axis.send(view="check").send(code=code).click("Back to the machine")
    assert "Your choice; passes" in card(page, "Y")
    page.send(a3_kg="170")
    assert (page.verdict, code in card(page, "Y")) == ("fail", True)
    assert "Must change" in card(page, "Y")
    assert "This would pass" in card(page, "Y")
    assert "Recommended" in card(page.send(do="free-2"), "Y")
    assert code not in page.marked("code")


def test_an_axis_without_a_kit_is_offered_a_change_that_gives_it_one():
    page = machine(**OWN | {"a3_kg": "250"})
    assert (page.verdict, "Must change" in card(page, "X")) == ("fail", True)
    assert page.click("Make this change").verdict == "pass"


def test_one_line_and_size_is_offered_where_it_costs_little():
    page = machine("xy", a2_kg="30", a1_stroke_mm="600", a2_stroke_mm="400")
    assert len({code.split()[0][:3] for code in page.marked("code")}) == 2
    page.click("Use it throughout")
    assert (page.verdict, len({code[:3] for code in page.marked("code")})) == ("pass", 1)
    assert "data-alike" not in page.html
    assert "data-alike" not in machine(**OWN | {"a1_stroke_mm": "9000"}, frame="welded").html


def test_axes_are_placed_in_plain_directions():
    page = machine("separate").send(a2_on="1").send(a2_runs="y", a2_on_z_mm="120")
    assert axes_on(page)["B"]["on"] == {"axis": "A", "at_mm": [0, 0, 120], "x": "+y", "z": "+z"}
    page.send(do="add").send(a3_on="2").send(a3_runs="z", a3_on_x_mm="80", a3_name="Lift")
    # B's own y points backward.
    assert axes_on(page)["Lift"]["on"] == {
        "axis": "B",
        "at_mm": [0, -80, 100],
        "x": "+z",
        "z": "-y",
    }
    assert "Rides on B; runs up and down" in page.words
    mount = axes_on(page.send(do="remove-2"))["Lift"]["on"]
    assert mount == {"axis": "A", "at_mm": [80, 0, 220], "x": "+z", "z": "+x"}
    assert axes_on(page.send(do="remove-1"))["Lift"]["axis"]["gravity"] == [-1, 0, 0]


def test_a_single_design_starts_a_machine_or_joins_one():
    single = described("lift", mass1_kg="70", stroke_mm="650")
    url, design, code = single.url, design_on(single), single.marked("code")[0]
    first = single.click("Make this one axis")
    joined = machine(**OWN).send(design=f"http://testserver{url}", do="link")
    for page in (first, joined):
        assert {n: v for n, v in axes_on(page)["A"].items() if n != "name"} == design
        assert code in page.marked("code")[-1]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"a3_kg": "heavy"}, "is not a number"),
        ({"a1_stroke_mm": "0"}, "X: Stroke"),
        ({"a2_name": "X"}, "Two axes are named"),
        ({"a1_on": "3"}, "would ride on itself"),
        ({"a2_faces": "+y"}, "cannot travel the way that its sliders face"),
        ({"design": "https://[", "do": "link"}, "Paste the whole address"),
        ({"author": "x" * 101}, "Shorten the name"),
        ({"job": "dancing"}, "not one of the choices"),
    ],
)
def test_a_bad_entry_is_named_and_loses_nothing(typed, words):
    page = machine(**OWN)
    before = page.form["project"]
    page.send(**typed, a2_speed_m_s="0.7")
    assert (page.status, words in page.words) == (422, True)
    assert (page.form["project"], page.form["a2_speed_m_s"]) == (before, "0.7")


@pytest.mark.parametrize("choice", ["de", "inch"])
def test_a_switch_changes_nothing(choice):
    page = machine(**OWN, cycles_per_min="6.5")
    before = body_on(page)
    assert body_on(page.switch(choice).send()) == before


def test_the_api_s_link_opens_the_same_machine():
    answer = post(gantry()).json()
    page = Visitor(answer["url"])
    assert page.marked("life") == ["67,300 km", "more than 100,000 km", "more than 100,000 km"]
    token = parse_qs(urlsplit(answer["url"]).query)["project"][0]
    assert Visitor("/machine/", {"project": token[:-9]}).status == 422


def test_the_page_leads_to_its_files_and_says_what_to_grease():
    page = machine(**OWN, cycles_per_min="6")
    assert page.words.count("At this duty, grease it every") >= 3
    links = page.links("/machine.")
    assert [page.client.get(link).status_code for link in links] == [200] * 6


def test_a_pasted_name_loses_only_what_does_not_print():
    page = machine(name="Line\u00a07\u200b", a1_name=" Long\taxis ")
    assert (body_on(page)["name"], *axes_on(page)) == ("Line 7", "Long axis", "Y", "Z")
