"""What is rated is what is ordered. Expected lives follow from the cube law or the catalogue."""

import csv
import io
import re
from itertools import accumulate

import pytest
from django.test import Client

from configurator.engine.remedies import NONE_PASSES
from tests.engine.axis.machines import T_AND_U, ask, post, rules, table

SLOW = {"speed_m_s": 0.8, "acceleration_m_s2": 1}
CENTRED = table(masses=[{"kg": 400, "at_mm": [0, 0, 50]}], motion=SLOW)
OVERHUNG = table(masses=[{"kg": 120, "at_mm": [500, 80, 150]}], motion=SLOW)
FAR_OUT = table(masses=[{"kg": 150, "at_mm": [1000, 0, 50]}], motion=SLOW)
WALL = table(
    masses=[{"kg": 20, "at_mm": [0, 0, 40]}], rail_mounting="flat", gravity=[0, -1, 0], motion=SLOW
)
ALIGN = "No similar guide of this line passes. Align the rails more closely"
K_AND_U = ["KLC-02640/2/NSA43-3-2Z", T_AND_U[1]]
PUSH_PULL = ["LRC43-2640/2/V43-3-Z", "LURC43-2640/2/V43-3-Z"]
EDGE_MOUNTED = {
    "compact-rail": ["TLC-02640/2/NSD43-3{}-2Z", "ULC-02640/2/NSD43-3{}-2Z"],
    "plus": ["TGV-02640/2/RDV43G-3{}", "TGV-02640/2/RDP43G-3{}"],
    "classic": ["TLC-43-02640 + 2x CD43-120-2Z-{}", "ULC-43-02640 + 2x CD43-120-2Z-{}"],
    "pushpull": ["LRC43-2640/2/H43-3{}-Z", "LURC43-2640/2/H43-3{}-Z"],
}


def edge(letter, line="compact-rail"):
    return [code.format(letter) for code in EDGE_MOUNTED[line]]


def message(answer, rule):
    return next(notice["message"] for notice in answer["notices"] if notice["rule"] == rule)


def parts_list(kit):
    rows = csv.DictReader(
        io.StringIO(Client().get(kit["files"]["parts_csv"]).content.decode("utf-8-sig"))
    )
    return [row for row in rows if row["code"]]


def test_a_b_slider_is_rated_as_a_b_slider():
    answer = ask("check", codes=edge("B"), axis=CENTRED, required={"life_km": 10_000})
    assert rules(answer) == {"life-too-short"}
    assert answer["life_km"] == pytest.approx(1570, abs=0.5)
    assert answer["static_safety"] == pytest.approx(2.73, abs=0.005)
    assert answer["better_kit"]["codes"] == edge("A")
    assert answer["better_kit"]["life_km"] == pytest.approx(12_559, abs=1)
    assert f"This would pass: {edge('A')[0]}" in answer["summary"]


@pytest.mark.parametrize("line", EDGE_MOUNTED)
def test_the_wrong_variant_lasts_an_eighth_on_every_line(line):
    right, wrong = (ask("check", codes=edge(letter, line), axis=CENTRED) for letter in "AB")
    assert wrong["life_km"] == pytest.approx(right["life_km"] / 2**3)
    assert ("variant-needed" in rules(wrong, "warning"), right["better_kit"]) == (True, None)
    assert "have the maker confirm it" in right["order_text"]


def test_two_variants_on_one_rail_are_offered_and_never_assumed():
    question = {"codes": edge("A"), "axis": FAR_OUT, "required": {"life_km": 1000}}
    answer = ask("check", **question, alternatives=True)
    assert (answer["verdict"], round(answer["life_km"])) == ("fail", 465)
    assert "B + A" in message(answer, "variant-needed")
    offered = answer["better_kit"]["kit"]["check"]
    assert offered["variants"] == [["B", "A"], ["B", "A"]]
    assert answer["alternatives"][0]["kit"]["check"] == offered

    mixed = ask("check", **question, variants=offered["variants"])
    assert (mixed["verdict"], round(mixed["life_km"])) == ("pass", 1103)
    sliders = ["NSD43-3B-2Z", "NSD43-3A-2Z"]
    codes = ["TLC-43-02640", *sliders, "ULC-43-02640", *sliders]
    assert [line["code"] for line in mixed["kit"]["lines"]] == codes == mixed["codes"]
    assert [row["code"] for row in parts_list(mixed["kit"])][:6] == codes
    assert "K1 (Standard preload), set on site" in mixed["order_text"]


def test_a_variant_does_not_matter_without_a_radial_load():
    answer = ask("check", codes=edge("B"), axis=table(masses=[], forces=[{"n": [0, 200, 0]}]))
    assert "variant-needed" not in rules(answer, "warning")


@pytest.mark.parametrize(
    ("codes", "rule"),
    [(T_AND_U, "variants-not-offered"), (["KLC-02640/2/NSDA43-3A-2Z"], "variants-not-possible")],
)
def test_variants_that_are_not_made_are_refused(codes, rule):
    answer = ask("check", codes=codes, axis=CENTRED, variants=[["B", "A"]] * 2)
    assert (rules(answer), answer["kit"]) == ({rule}, None)


@pytest.mark.parametrize("variants", [[["A", "B"]], [["A"], ["B"]], [["A", "C"], ["A", "B"]], "AB"])
def test_malformed_variants_name_their_field(variants):
    response = post("check", codes=edge("A"), axis=CENTRED, variants=variants)
    assert response.status_code == 400
    assert response.json()["errors"][0]["field"].startswith("variants")


@pytest.mark.parametrize("codes", [T_AND_U, PUSH_PULL])
def test_an_overhung_pair_is_ds_and_dd_in_every_output(codes):
    kit = ask("check", codes=codes, axis=OVERHUNG)["kit"]
    assert [line["arrangement"] for line in kit["lines"]] == ["DS", "DD"]
    assert [row["arrangement"] for row in parts_list(kit)[:2]] == ["DS", "DD"]
    drawing = re.sub("<[^>]+>", " ", Client().get(kit["files"]["drawing_2_svg"]).text)
    assert "Arrangement: DD." in " ".join(drawing.split())


@pytest.mark.parametrize(
    ("stated", "facings"),
    [
        ({"arrangement": "DA"}, ["−z", "−z", "−z", "−z"]),
        ({"arrangement": "DS"}, ["+z", "−z", "−z", "+z"]),
        ({"arrangement": "DD", "second_arrangement": "DS"}, ["−z", "+z", "−z", "+z"]),
    ],
)
def test_a_stated_arrangement_is_rated_as_stated(stated, facings):
    best, answer = (ask("check", codes=T_AND_U, axis=OVERHUNG, **s) for s in ({}, stated))
    assert [slider["facing"] for slider in answer["sliders"]] == facings
    assert answer["kit"]["lines"][0]["arrangement"] == stated["arrangement"]
    assert "arrangement-needed" in rules(answer, "warning")
    assert answer["life_km"] <= best["life_km"]


def test_push_pull_codes_fix_their_arrangement():
    axis = table(masses=[{"kg": 60, "at_mm": [600, 0, 0]}])
    best = ask("check", codes=PUSH_PULL, axis=axis)
    answer = ask("check", codes=[f"{PUSH_PULL[0]}-DD", f"{PUSH_PULL[1]}-DS"], axis=axis)
    assert answer["life_km"] == pytest.approx(best["life_km"] / 2**3)
    assert answer["better_kit"]["codes"] == best["codes"]


def test_rails_that_lie_flat_side_by_side_share_an_arrangement():
    axis = WALL | {"masses": [{"kg": 20, "at_mm": [600, 0, 40]}]}
    lines = ask("check", codes=T_AND_U, axis=axis)["kit"]["lines"]
    assert [line["arrangement"] for line in lines] == ["DS", "DS"]


def test_a_bare_slider_is_ordered_once_for_each_place():
    kit = ask("check", codes=["V43-3-Z"], axis=OVERHUNG)["kit"]
    assert {line["code"] for line in kit["lines"]} == {"V43-3-Z"}
    assert sum(line["quantity"] for line in kit["lines"]) == 4
    assert sum(int(row["quantity"]) for row in parts_list(kit) if row["code"] == "V43-3-Z") == 4


@pytest.mark.parametrize(
    ("mounting", "sideways_mm", "height_mm", "broken"),
    [
        ("flat", 3.5, 0, {"sideways-offset-too-large"}),
        ("flat", 0.05, 3.9, set()),
        ("flat", 0, 4, {"height-offset-too-large"}),
        (["flat", "side"], 3.9, 0, set()),
        (["side", "flat"], 0.06, 0, {"sideways-offset-too-large"}),
        (["flat", "side"], 0, 1.9, {"height-offset-too-large"}),
    ],
)
def test_float_follows_the_floating_rails_mounting(mounting, sideways_mm, height_mm, broken):
    declared = {"sideways_mm": sideways_mm, "height_mm": height_mm}
    answer = ask(
        "check", codes=T_AND_U, axis=WALL | {"rail_mounting": mounting}, misalignment=declared
    )
    assert rules(answer) == broken


def test_float_in_height_twists_nothing():
    level, offset = (
        ask("check", codes=T_AND_U, axis=WALL, misalignment={"height_mm": mm}) for mm in (0, 3)
    )
    assert offset["life_km"] == level["life_km"]


def test_nothing_selected_for_a_wall_claims_to_float_sideways():
    assert ask("select", axis=WALL, misalignment={"sideways_mm": 3.5})["count"] == 0


@pytest.mark.parametrize(
    ("codes", "height_mm", "setting_mm", "each_way_mm"),
    [(T_AND_U, 0, 37.55, 1.95), (K_AND_U, 0, 37.55, 1.95), (K_AND_U, 20, 38.85, 1.25)],
)
def test_the_floating_slider_is_set_and_drawn_in_the_middle_of_its_range(
    codes, height_mm, setting_mm, each_way_mm
):
    axis = table(masses=[{"kg": 120, "at_mm": [0, 0, 50]}], motion=SLOW)
    answer = ask("check", codes=codes, axis=axis, misalignment={"height_mm": height_mm})
    fixed, floating = answer["kit"]["rails"]
    assert (fixed["setting_height_mm"], floating["setting_height_mm"]) == (37, setting_mm)
    assert floating["float_inward_mm"] == floating["float_outward_mm"] == each_way_mm
    assert f"Allow {setting_mm} mm from the rail's back" in answer["order_text"]
    assert f"float {each_way_mm} mm each way" in answer["order_text"]
    assert f">{setting_mm}<" in Client().get(answer["kit"]["files"]["drawing_2_svg"]).text


@pytest.mark.parametrize("length_mm", [3680, 4560, 7200, 8000, 10_800])
def test_joints_are_staggered_whichever_way_the_rails_face(length_mm):
    codes = [code.replace("02640", f"{length_mm:05}") for code in T_AND_U]
    kit = ask("check", codes=codes, axis=OVERHUNG, preload="K2")["kit"]
    first, second = (rail["joints_mm"] for rail in kit["rails"])
    assert [first, second] == [[*accumulate(n["pieces_mm"][:-1])] for n in kit["lines"]]
    turned = [length_mm - at for at in second]
    assert min(abs(a - b) for a in first for b in second + turned) >= 400
    assert {"code": "AT43", "quantity": 1, "needed": True} in kit["accessories"]


def test_own_pieces_are_kept_and_joints_side_by_side_are_pointed_out():
    codes = [code.replace("02640", "04000") for code in T_AND_U]
    answer = ask("check", codes=codes, axis=OVERHUNG, second_pieces_mm=[3600, 400])
    assert "joints-side-by-side" in rules(answer, "warning")
    assert [row["pieces"] for row in parts_list(answer["kit"])[:2]] == ["1x3600+1x400"] * 2


def test_a_classic_pair_says_how_many_sliders_it_holds():
    text = ask("check", codes=["TLC-43-02640 + 2x CS43-150-2Z-A"], axis=CENTRED)["order_text"]
    assert text.count("1 x TLC-43-02640 + 2x CS43-150-2Z-A") == 2
    assert "In all: 2 rails and 4 sliders" in text


@pytest.mark.parametrize(
    ("codes", "sideways_mm", "remedy"),
    [
        (T_AND_U, 4, "This would pass: TLC-02640/2/NSW35-3-2Z · ULC-02640/2/NSW35-3-2Z."),
        (T_AND_U[:1], 2, "This would pass: TLC-02640/2/NSW43-3-2Z · ULC-02640/2/NSW43-3-2Z."),
        (T_AND_U, 4.1, f"this guide absorbs at most 3.9 mm. {ALIGN}, or try another line."),
        (
            ["NFL-25 CA 2 R 2800 II P Z0"],
            1,
            f"absorbs at most 0.03 mm. {ALIGN}, or try another line.",
        ),
    ],
)
def test_a_remedy_is_named_only_if_it_passes(codes, sideways_mm, remedy):
    answer = ask("check", codes=codes, axis=table(), misalignment={"sideways_mm": sideways_mm})
    assert message(answer, "sideways-offset-too-large").endswith(remedy)


@pytest.mark.parametrize(
    ("sideways_mm", "advice"), [(0, str(NONE_PASSES)), (9, f"{ALIGN} and ease the duty")]
)
def test_an_easier_duty_is_advised_where_the_load_is_too_much(sideways_mm, advice):
    axis, declared = table(masses=[{"kg": 9000, "at_mm": [0, 0, 50]}]), {"sideways_mm": sideways_mm}
    assert advice in ask("check", codes=T_AND_U, axis=axis, misalignment=declared)["summary"]


def test_a_pair_that_must_float_is_offered_with_its_rails_swapped():
    masses = [{"kg": 360, "at_mm": [-400, 100, 30]}]
    motion = {"stroke_mm": 1200, "speed_m_s": 1.5, "acceleration_m_s2": 2}
    axis = table(
        sliders_per_rail=3, rail_spacing_mm=300, slider_spacing_mm=300, masses=masses, motion=motion
    )
    question = {"required": {"life_km": 10_000}, "misalignment": {"sideways_mm": 0.5}}
    codes = ["TLC-02000/3/NSW43-3-2Z", "ULC-02000/3/NSW43-3-2Z"]
    [offer] = ask("check", axis=axis, codes=codes, alternatives=True, **question)["alternatives"]
    assert offer["codes"] == ["ULC-02080/3/NSW63-3-2ZR", "TLC-02080/3/NSW63-3-2ZR"]
    assert ask("check", axis=axis, codes=offer["codes"], **question)["verdict"] == "pass"


def test_a_floating_rail_is_offered_where_two_guiding_rails_wear_out():
    masses = [{"kg": 360, "at_mm": [100, -200, 30]}]
    motion = {"stroke_mm": 1200, "speed_m_s": 1, "acceleration_m_s2": 2}
    axis = table(rail_spacing_mm=300, slider_spacing_mm=300, masses=masses, motion=motion)
    codes, required = ["TLC-01760/2/NSW63-3-2ZR"] * 2, {"life_km": 10_000}
    answer = ask("check", axis=axis, codes=codes, required=required, alternatives=True)
    assert answer["alternatives"][0]["codes"] == [codes[0], "ULC-01760/2/NSW63-3-2ZR"]


def test_sliders_alone_say_that_no_rail_is_ordered():
    text = ask("check", codes=["NTE43", "NUE43"], axis=table())["order_text"]
    assert re.findall(r"The rail is not included; the sliders are rated in (\w+)", text) == [
        "TLC",
        "ULC",
    ]
    assert (
        "not included"
        not in ask("check", codes=edge("A"), axis=OVERHUNG, variants=[["B", "A"]] * 2)["order_text"]
    )


def test_a_size_that_floats_enough_but_wears_out_is_not_named():
    question = {"misalignment": {"sideways_mm": 4}, "required": {"life_km": 200_000}}
    assert "would pass" not in ask("check", codes=T_AND_U, axis=table(), **question)["summary"]


def test_edge_mounted_sliders_are_selected_only_as_their_codes_order_them():
    question = {"axis": FAR_OUT, "required": {"life_km": 1000}}
    answer = ask("select", **question, lines=["compact-rail"], limit=500)
    offered = [result["codes"] for result in answer["results"]]
    assert ["TLC-02560/2/NSW43-3-2Z", "ULC-02560/2/NSW43-3-2Z"] in offered
    [miss] = [m for m in answer["rejected"] if (m["system"], m["models"]) == ("T+U", ["NSD43-3A"])]
    checked = ask("check", codes=edge("A"), **question)
    assert miss["rule"] == "static-safety-too-low"
    assert miss["value"] == pytest.approx(checked["static_safety"])


def test_two_guiding_rails_are_offered_where_only_they_pass():
    masses = [{"kg": 300, "at_mm": [0, 0, 60]}]
    motion = {"speed_m_s": 0.8, "acceleration_m_s2": 1}
    wall = table(masses=masses, gravity=[0, -1, 0], rail_mounting="flat", motion=motion)
    answer = ask("check", axis=wall, codes=T_AND_U, required={"life_km": 5000}, alternatives=True)
    assert answer["verdict"] == "fail"
    assert [code[:3] for code in answer["alternatives"][0]["codes"]] == ["TLC", "TLC"]


@pytest.mark.parametrize(("first", "kept"), [("1x800+2x3600", True), ("2x3600+1x800", False)])
def test_pieces_in_a_code_change_only_if_they_must_and_never_silently(first, kept):
    codes = [f"LRV43-8000({first})/2/V43-3-Z", "LURV43-8000(2x3600+1x800)/2/V43-3-Z"]
    answer = ask("check", axis=table(), codes=codes)
    assert (answer["kit"]["rails"][1]["joints_mm"] == [3600, 7200]) is kept
    assert ("joints-staggered" in rules(answer, "warning")) is not kept


@pytest.mark.parametrize(
    ("sideways_mm", "errors", "warns"),
    [(0.015, set(), False), (0.025, set(), True), (0.5, {"sideways-offset-too-large"}, False)],
)
def test_an_unpublished_mounting_tolerance_goes_by_the_other_lines(sideways_mm, errors, warns):
    code, declared = "NSR H 25 A 2 L3000 N Z0 II", {"sideways_mm": sideways_mm}
    answer = ask("check", axis=table(), codes=[code], misalignment=declared)
    assert rules(answer) == errors
    assert ("limit-not-published" in rules(answer, "warning")) is warns


def test_only_a_load_that_acts_is_called_uncarried():
    wall = table(masses=[{"kg": 20, "at_mm": [0, 0, 50]}], gravity=[0, -1, 0], rail_mounting="flat")
    answer = ask("check", axis=wall, codes=["KLC-02640/2/NSA43-3-2Z", T_AND_U[1]])
    assert "carries the roll moment (about x)." in answer["summary"]
