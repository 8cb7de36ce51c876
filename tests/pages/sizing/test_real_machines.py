"""Moves, load cases and the pictures' own questions on the sizing page."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.engine.axis.machines import ask
from tests.engine.axis.real_machines import INDEXER, PULL_OUT, ROLLERS, move
from tests.pages.sizing.test_design import described, design_on
from tests.pages.visitor import Visitor

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("catalog")]


def axis_on(page):
    return design_on(page)["axis"]


def test_out_and_back_becomes_a_table_that_one_click_closes():
    page = described(mass1_kg="50", stroke_mm="800", acceleration_m_s2="3").send(add="move")
    assert [(m["by_mm"], m["acceleration_m_s2"]) for m in axis_on(page)["cycle"]["moves"]] == [
        (800, 3),
        (-800, 3),
    ]
    assert "data-example" not in page.html
    page.send(m2_by="-300")
    assert (page.status, "Add a move of −500 mm" in page.words) == (422, True)
    assert axis_on(page.send(set="moves=close"))["cycle"]["moves"][2]["by_mm"] == -500
    assert axis_on(page.send(drop="moves"))["motion"]["stroke_mm"] == 800


def test_a_load_stays_with_its_move_when_another_is_removed():
    page = described(mass1_kg="50", stroke_mm="800").send(add="move").send(add="move")
    page.send(m2_by="-300", m3_by="-500").send(add="mass").send(mass2_kg="9", mass2_during="moves")
    assert "Tick the moves" in page.words
    page.send(mass2_in3="yes").send(drop="move2").send(m2_by="-800")
    axis = axis_on(page)
    assert axis["masses"][1]["during"] == [axis["cycle"]["moves"][1]["name"]]


def test_pasted_moves_are_shown_and_then_used_on_the_same_machine():
    page = described("lift", mass1_kg="33", stroke_mm="700")
    url = page.link("Paste a table or read a trace")
    trace = SimpleUploadedFile("trace.csv", b"t_s,x_mm\n0,0\n0.6,300.125\n1.0,300.125\n1.9,0")
    page._show(page.client.post(url, {"file": trace}))
    assert "a third of their time is assumed" in page.words
    kept = page.html.partition('wrap="off">')[2].partition("</textarea>")[0]
    use = page.link("Use these moves")
    assert page._show(page.client.post(url, {"text": kept})).link("Use these moves") == use
    axis = axis_on(page.go(use))
    assert (axis["masses"][0]["kg"], axis["cycle"]["moves"][0]["by_mm"]) == (33, 300.125)


def test_fifty_moves_reach_the_basket():
    moves = [
        move((-1) ** n * (100 + n // 2), 0.5, 2.5, dwell_s=0.25, name=f"step {n}")
        for n in range(50)
    ]
    axis = INDEXER | {"cycle": {"moves": moves}, "masses": INDEXER["masses"][:1]}
    page = Visitor(ask("check", axis=axis, **ROLLERS)["url"]).switch("inch").send()
    assert [m["by_mm"] for m in axis_on(page)["cycle"]["moves"]] == [m["by_mm"] for m in moves]
    assert "NSW43-4A" in page.add_to_basket().words


def test_a_press_at_rest_decides_the_size():
    page = described(mass1_kg="30", stroke_mm="500").send(add="case")
    light = page.marked("code")
    page.send(case1_name="press", case1_force1_z_n="-20000")
    assert page.marked("code") != light
    report = page.click("See the report")
    assert "Static safety Load case “press”; Rail 1" in report.words
    assert report.html.index("Each slider") < report.html.index("<details")


def test_a_drawers_overhang_follows_its_travel_and_the_part_that_moves():
    page = described("drawer", mass1_kg="60", stroke_mm="900", slider_spacing_mm="300")
    axis = axis_on(page)
    assert (axis["moving"], axis["masses"][0]["at_mm"][0]) == ("rails", -300)
    assert axis_on(page.send(moving="sliders"))["masses"][0]["at_mm"][0] == 600
    assert axis_on(page.send(mass1_x_mm="20").send(stroke_mm="500"))["masses"][0]["at_mm"][0] == 20


def test_a_gantry_has_a_cross_carriage_and_a_side_that_is_driven():
    page = described("gantry", mass1_kg="60", mass2_kg="35", rail_spacing_mm="1600")
    carriage = axis_on(page)["masses"][1]
    assert (carriage["at_mm"][1], carriage["to_mm"][1]) == (-600, 600)
    assert "a drive on both sides" in page.marked("assumed")[0]
    assert "D = drive (y 800)" in page.send(driven="side").words


@pytest.mark.parametrize("picture", ["gantry", "robot", "mill", "drawer"])
def test_another_picture_takes_away_what_was_left_untouched(picture):
    typed = {"mass1_kg": "50", "stroke_mm": "700"}
    assert design_on(described(picture, **typed).send(machine="table")) == design_on(
        described(**typed)
    )


def test_another_picture_keeps_a_load_that_was_typed():
    page = described("robot", case1_force1_x_nm="900").send(machine="table")
    (case,) = axis_on(page)["load_cases"]
    assert (case["forces"][0]["nm"], case["slews"]) == ([900, 0, 0], True)


def test_a_door_on_one_rail_hangs_plumb_and_needs_a_floor_guide():
    page = described("door", mass1_kg="80", stroke_mm="1200").send(axis_rails="1")
    assert axis_on(page)["masses"][0]["at_mm"] == [0, -1000, 0]
    assert "Fit a floor guide" in page.words
    assert "Fit a safety catch" in page.words


def test_a_machine_tool_is_watched_at_its_tool():
    page = described("mill", mass1_kg="180", force1_x_mm="250", deflection_mm="0.015")
    assert design_on(page)["deflection"]["at_mm"] == [250, 0, 350]
    assert " P Z2" in page.marked("code")[0]
    assert float(page.marked("deflection")[0].split()[0]) <= 0.015


def test_the_configurator_keeps_the_recommended_overtravel():
    page = described(mass1_kg="100", stroke_mm="1500", job="precision")
    code = page.marked("code")[0]
    assert code in page.click("Change its options").send(go="order").marked("code")


def test_the_list_says_why_a_lighter_kit_was_passed_over():
    page = described(mass1_kg="10", stroke_mm="1500").send(more="yes")
    assert "Lighter, but a miniature guide suits only" in page.words
    assert "static safety more than 20" in page.words


@pytest.mark.parametrize("codes", [ROLLERS["codes"], ["BR 25 HA 2 L1400 H Z0 II"]])
@pytest.mark.parametrize("mounting", ["side", "flat"])
def test_every_file_says_what_moves(client, codes, mounting):
    axis = PULL_OUT | {"rail_mounting": mounting}
    answer = ask("check", axis=axis, codes=codes)
    files, report = answer["kit"]["files"], Visitor(answer["url"]).click("Open the axis report")
    assert "Rail 1, piece 1 (on the moving part)" in client.get(files["step"]).text
    assert "Holes in the moving part" in client.get(files["axis_svg"]).text
    assert client.get(files["axis_dxf"]).status_code == 200
    for words in ("The rails move; the sliders are fixed.", "screwed to the moving part", "(blue)"):
        assert words in report.words
    sheet = report.go(report.links("/installation/")[0]).words
    assert "its sliders to the fixed frame" in sheet
    assert "Fit end stops" in sheet


def test_an_oversized_pair_on_a_wall_comes_with_the_turn_that_halves_it():
    page = described("wall", mass1_kg="50", stroke_mm="1500", surroundings="corrosive")
    assert "the lower rail turned" in page.words
    assert design_on(page.click("Make this change"))["axis"]["rail_mounting"] == ["flat", "side"]


@pytest.mark.parametrize(("count", "spacing_mm"), [(2, 600), (3, 300), (4, 200)])
def test_a_drawer_overhangs_its_front_slider_however_many_there_are(count, spacing_mm):
    typed = {"mass1_kg": "250", "stroke_mm": "900", "slider_spacing_mm": spacing_mm}
    page = described("drawer", **typed).send(axis_sliders=count)
    assert axis_on(page)["masses"][0]["at_mm"][0] == 300 + 450 - 900


def test_a_change_that_is_offered_is_the_one_that_typing_gives():
    page = described("drawer", mass1_kg="250", stroke_mm="900", slider_spacing_mm="200")
    offered = page.links("/size/?view=select")
    assert len(offered) > 1
    for url in offered:
        changed = Visitor(url)
        before = design_on(changed), changed.marked("code")
        assert (design_on(changed.send()), changed.marked("code")) == before


def test_a_gantry_that_is_driven_on_one_side_is_told_to_drive_both():
    typed = {"mass1_kg": 40, "mass2_kg": 55, "stroke_mm": 2500, "speed_m_s": 2}
    typed |= {"rail_spacing_mm": 1600, "slider_spacing_mm": 250, "acceleration_m_s2": 5}
    assert "Fit a drive on both sides." in described("gantry", **typed).send(driven="side").words


def test_braking_follows_the_acceleration_into_the_table():
    page = described(mass1_kg="30", stroke_mm="500").send(add="move").send(m1_a="8")
    assert axis_on(page)["cycle"]["moves"][0].get("deceleration_m_s2") is None


def test_a_load_whose_moves_are_gone_is_asked_about():
    page = described(mass1_kg="30", stroke_mm="500").send(add="move")
    page.send(mass1_during="moves", mass1_in1="yes").send(drop="moves")
    assert "The moves in which it acted are gone" in page.words


def test_the_card_and_the_report_name_a_load_case_that_governs():
    press = {"case1_name": "Press", "case1_force1_z_n": "-20000"}
    page = described(mass1_kg="40", stroke_mm="600", **press)
    assert "Load case “Press” is its hardest test" in page.words
    assert "; 5,098 N" in page.click("See the report").words  # (20,000 + 40 · 9.81) / 4


@pytest.mark.parametrize(
    ("picture", "typed", "words"),
    [
        ("lift", {}, {"holding brake"}),
        ("inverted", {}, {"safety catch"}),
        ("door", {}, {"safety catch"}),
        ("door", {"axis_rails": "1"}, {"safety catch", "floor guide"}),
        ("table", {}, set()),
        ("drawer", {}, set()),
    ],
)
def test_the_installation_sheet_guards_against_a_fall(picture, typed, words):
    report = (
        described(picture, mass1_kg="40", stroke_mm="600").send(**typed).click("See the report")
    )
    sheet = report.go(report.links("/installation/")[0]).words
    assert {w for w in ("holding brake", "safety catch", "floor guide") if w in sheet} == words
