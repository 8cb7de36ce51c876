"""What a change to a whole machine moves, and what it leaves alone."""

import io

import pytest
from pypdf import PdfReader

from configurator.pages.sizing.project_link import unpacked
from tests.engine.projects.machines import post
from tests.pages.test_machine import axes_on, body_on, card, machine
from tests.pages.visitor import Visitor, design_in
from tests.projects.saving import saved
from tests.quotes.test_basket import sent_lines
from tests.quotes.test_machines import add

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("catalog")]
STROKES = {"a1_stroke_mm": "3000", "a2_stroke_mm": "1500", "a3_stroke_mm": "600"}
LONG = "NSR S 15 BS 2 L2600 N Z0 II"


def gantry(**typed):
    return machine(**STROKES | {"a3_kg": "45", "a1_speed_m_s": "2", "cycles_per_min": "10"} | typed)


def masses(page, name):
    return axes_on(page)[name]["axis"]["masses"]


def quoted(client, project):
    add(client, project)
    return Visitor(sent_lines(client)[0].machine.path)


@pytest.mark.parametrize(
    ("picture", "name", "n"),
    [("xy", "Y", 2), ("gantry", "Z", 3), ("cantilever", "Z", 2), ("robot", "X", 1)],
)
def test_both_pages_assume_the_same_for_the_same_entries(picture, name, n):
    whole = machine(picture, **{f"a{n}_kg": "60", f"a{n}_stroke_mm": "700"})
    axis = machine(picture).click(f"Open {name}").send(mass1_kg="60").send(stroke_mm="700")
    assert axis.marked("life")[0] == whole.marked("life")[n - 1]
    assert axes_on(axis.click("Back to the machine")) == axes_on(whole)


def test_an_axiss_own_page_moves_its_typical_figures_and_no_typed_one():
    start = gantry(cycles_per_min="5")
    url, before = start.link("Open Z"), axes_on(start)
    heavy = Visitor(url).send(mass1_kg="100")
    # (6 + 100 / 4) × (600 + 400 × ∛5) / 900
    assert masses(Visitor(heavy.link("Back to the machine")), "Z")[1]["kg"] == 44
    assert axes_on(heavy.send(mass1_kg="45").click("Back to the machine")) == before
    long = Visitor(url).send(mass2_kg="22").send(stroke_mm="1400").click("Back to the machine")
    payload, ram = masses(long, "Z")
    assert (payload["at_mm"][0], ram["kg"]) == (-1770, 22)  # 1400 + 280 × ∛2.25
    moves = Visitor(url).send(add="move").send(drop="move3").send(m1_by="1400", m2_by="-1400")
    assert masses(moves.click("Back to the machine"), "Z")[0]["at_mm"][0] == -1770


def test_a_quoted_machine_keeps_its_structure_under_another_payload(client):
    page = quoted(client, unpacked(gantry(a3_kg="50").form["project"]))
    body, axis = body_on(page), Visitor(page.link("Open Z"))
    body["axes"][2]["axis"]["masses"][0]["kg"] = 75
    body["axes"] = [each | {"built_for_kg": 50} for each in body["axes"]]
    assert body_on(page.send(a3_kg="75")) == body
    assert body_on(axis.send(mass1_kg="75").click("Back to the machine")) == body
    assert (page.verdict, masses(page, "X")[0]["kg"]) == ("pass", 130)
    assert post(body).json()["axes"][0]["result"]["life_km"] == pytest.approx(50_400, abs=100)
    assert masses(page.send(a2_kg="33").send(a2_kg=""), "Y")[0]["kg"] == 21  # 6 + 0.3 × 50


def test_a_quoted_machines_ram_and_bridge_follow_their_strokes(client):
    page = quoted(client, unpacked(gantry().form["project"]))
    before, axis = body_on(page), Visitor(page.link("Open Z"))
    for long in (
        page.send(a3_stroke_mm="1400"),
        axis.send(stroke_mm="1400").click("Back to the machine"),
    ):
        payload, ram = masses(long, "Z")
        # 1400 + 280 × ∛2.25, and (6 + 45 / 4) × (1400 + 400 × ∛2.25) / 900
        assert (payload["at_mm"][0], ram["kg"]) == (-1770, 37)
        assert body_on(long)["axes"][2]["codes"] == before["axes"][2]["codes"]
    assert body_on(page.send(a3_stroke_mm="600")) == before
    wide, built = axes_on(page.send(a2_stroke_mm="3000"))["X"]["axis"], before["axes"][0]["axis"]
    # 3000 + 500 × ∛2.25, and (20 + 0.8 × 45) × 3.655
    assert (wide["rail_spacing_mm"], wide["masses"][0]["kg"]) == (3660, 200)
    assert wide["slider_spacing_mm"] == built["slider_spacing_mm"]


def test_a_small_change_of_stroke_does_not_rebuild_a_machine_for_its_payload(client):
    page = quoted(client, unpacked(gantry(a3_kg="100", cycles_per_min="4").form["project"]))
    before = body_on(page)
    page.send(a3_kg="10").send(a2_stroke_mm="1520", a3_stroke_mm="620")
    x = axes_on(page)["X"]["axis"]
    assert x["rail_spacing_mm"] == 2370  # 1520 + 500 × ∛5
    assert x["masses"][0]["kg"] == 240  # (20 + 0.8 × 100) × 2.37
    assert masses(page, "Z")[1]["kg"] == 45  # (6 + 100 / 4) × (620 + 400 × ∛5) / 900
    assert body_on(page.send(**STROKES).send(a3_kg="100")) == before


def test_a_shorter_stroke_leaves_the_bridge_and_ram_as_long_as_their_chosen_rails(client):
    page = quoted(client, unpacked(gantry().form["project"]))
    before = body_on(page)
    short = axes_on(page.send(a2_stroke_mm="200", a3_stroke_mm="50"))
    # Built for 1500 + 500 × ∛2.25 and 600 + 280 × ∛2.25, less a hole pitch and some overtravel
    assert 2000 <= short["X"]["axis"]["rail_spacing_mm"] <= 2160
    assert -970 <= short["Z"]["axis"]["masses"][0]["at_mm"][0] <= -800
    assert body_on(page.send(**STROKES)) == before


def test_longer_rails_and_a_longer_stroke_give_one_ram_in_either_order(client):
    def with_long_rails(page):
        return page.click("Open Z").send(view="check", code=LONG).click("Back to the machine")

    path = quoted(client, unpacked(gantry().form["project"])).url
    rails_first = with_long_rails(Visitor(path))
    assert masses(rails_first, "Z")[1]["kg"] > 45
    rails_first.send(a3_stroke_mm="2200")
    # 2200 + 280 × ∛2.25
    assert masses(rails_first, "Z")[0]["at_mm"][0] == -2570
    assert body_on(with_long_rails(Visitor(path).send(a3_stroke_mm="2200"))) == body_on(rails_first)


def test_no_order_of_edits_leaves_a_trace_in_the_bridge(client):
    page = quoted(client, unpacked(gantry(a3_kg="120", cycles_per_min="4").form["project"]))
    built = axes_on(page)["X"]
    page.send(a2_stroke_mm="3000").send(a3_kg="10").send(a2_stroke_mm="500").send(do="free-2")
    assert axes_on(page.send(a2_stroke_mm="1500").send(a3_kg="120"))["X"] == built


@pytest.mark.parametrize(
    "typed", [{"length_mm": "2600"}, {"length_from": "stroke", "stroke_mm": "2200"}]
)
def test_the_configurator_moves_the_ram_as_the_axiss_page_does(client, typed):
    axis = quoted(client, unpacked(gantry().form["project"])).click("Open Z")
    guide = Visitor(axis.link("Open in the configurator")).send(**typed)
    life = guide.marked("life")[0]
    page = guide.click("Use this kit in the machine")
    assert masses(page, "Z")[0]["at_mm"][0] < -2200
    assert page.marked("life")[2] == life
    assert body_on(page) == body_on(
        page.send(a1_stroke_mm="2990").send(
            **STROKES | {"a3_stroke_mm": typed.get("stroke_mm", "600")}
        )
    )


def test_a_chosen_kit_keeps_its_overtravel_when_its_length_is_taken_from_the_stroke(client):
    page = quoted(client, unpacked(gantry().form["project"]))
    codes = page.marked("code")
    page.click("Open Z").click("Open in the configurator").send(length_from="stroke")
    assert page.click("Back to the machine").marked("code") == codes


def test_taking_the_recommended_kits_sizes_the_machine_as_a_new_one(client):
    page = quoted(client, unpacked(gantry(a3_kg="10").form["project"]))
    page.click("Open Z").send(view="check", code=LONG).click("Back to the machine").send(a3_kg="90")
    page.send(do="free-1").send(do="free-2").send(do="free-3")
    assert body_on(page) == body_on(gantry(a3_kg="90"))


@pytest.mark.parametrize("is_built", [False, True])
def test_a_ram_that_starts_downward_reaches_as_low_as_one_that_starts_upward(client, is_built):
    start = gantry()
    start = quoted(client, unpacked(start.form["project"])) if is_built else start
    table = Visitor(start.link("Open Z")).send(add="move").send(drop="move3")
    up = table.send(m1_by="600", m2_by="-600").marked("life")[0]
    assert table.send(m1_by="-600", m2_by="600").marked("life")[0] == up
    payload = masses(table.click("Back to the machine"), "Z")[0]
    assert payload["at_mm"][0] == -370  # 280 × ∛2.25 below the sliders, at the top


def test_a_drawer_with_a_table_of_moves_overhangs_as_far_whichever_way_it_starts():
    page = Visitor("/size/?machine=drawer").send(stroke_mm="500").send(add="move")
    page.send(drop="move3")
    # Sliders 0.4 × 900 apart; pulled out, its middle is (360 + 900) / 2 from theirs.
    for out, start_mm in ((900, 630 - 900), (-900, 630)):
        page.send(m1_by=str(out), m2_by=str(-out))
        assert (
            design_in(page.links("/size/report/")[0])["axis"]["masses"][0]["at_mm"][0] == start_mm
        )


@pytest.mark.parametrize("tab", ["select", "custom"])
def test_another_tab_leaves_the_chosen_kit_in_the_machine(tab):
    page = gantry().click("Open Y").send(more="yes")
    page.go(page.links("/size/report/")[-1]).click("Use this kit in the machine")
    code = page.marked("code")[1]
    page.click("Open Y").send(set=f"view={tab}")
    assert f"keeps the kit that you chose, {code}." in page.words
    assert page.click("Back to the machine").marked("code")[1] == code
    assert "Your choice" in card(page, "Y")


def test_a_quoted_revision_is_named_until_it_is_changed(client):
    first = saved(client, unpacked(gantry().form["project"]))
    changed = Visitor(f"/m/{first.key}/")
    changed.path = "/machine/"
    second = saved(client, unpacked(changed.send(a3_kg="50").form["project"]))
    page = quoted(client, second.project)
    assert ("Revision 2, saved on" in page.words, second.key in page.words) == (True, True)
    pdf = PdfReader(io.BytesIO(client.get(page.links("/machine.pdf")[0]).content))
    assert "Not saved" not in pdf.pages[0].extract_text()
    assert "Revision 2" not in page.send(a3_kg="51").words


def test_a_new_axis_takes_the_rate_and_rates_that_differ_are_said_to():
    page = gantry().send(do="add")
    assert axes_on(page)["A"]["axis"]["motion"]["cycles_per_min"] == 10
    assert (page.form["cycles_per_min"], "different cycle rates" in page.words) == ("10", False)
    page.click("Open A").send(cycles_per_min="4").click("Back to the machine")
    assert (page.form["cycles_per_min"], "different cycle rates" in page.words) == ("", True)


def test_an_axis_can_be_added_to_a_machine_that_is_too_quick_for_it():
    page = machine("xy", a1_stroke_mm="50", a2_stroke_mm="50", cycles_per_min="100").send(do="add")
    assert (page.status, "Must change" in card(page, "A")) == (200, True)


def test_removing_an_axis_says_what_went_with_it():
    page = gantry().send(do="remove-3")
    assert "The payload of 45 kg was removed with Z." in page.words
    assert "was removed" not in page.send(a1_name="Long").words
    assert "A mass of 20 kg was removed with Y." in page.send(do="remove-2").words


def test_the_chosen_pictures_tile_leads_nowhere():
    pictures = [link.partition("=")[2] for link in gantry().links("/machine/?picture=")]
    assert pictures == ["xy", "cantilever", "robot", "separate"]
