"""No slider is offered alone for a rail that it does not run in, by any road."""

import re
from html import unescape

import pytest

from catalog.codes.keys import write_order_code
from catalog.codes.reading import check_code
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import identify
from catalog.spares.measuring import readings_of
from catalog.spares.questions import name_of
from catalog.spares.rail_names import name_of_rail

# From the catalogues, not from the fixtures: the series that each maker lists for a rail.
# Rollon, Compact Rail, Tab. 36 and 41-43, and for Plus Tab. 1-3; classic, Tab. 1-4 and 12-15;
# PUSH PULL, load ratings. A ball block runs on the rail of its own series and size.
RUNS_IN = {
    "TL[CV]": "NSW NSD NT NTE CS CD",
    "UL[CV]": "NSW NSD NU NUE CS CD",
    "KL[CV]": "NSA NSDA NKE CSK CDK",
    "TRC": "NT NTE CS CD",
    "TG[CV]": "RV RA RP RU RDV RDA RDP RDU",
    "TMG[CV]": "RVG RAG RPG RUG",
    "LU?R[CV]": "V H VF HF",
    "NSR": "NSRH NSRS",
    **{name: name for name in ("BR", "NGM", "NFL", "NGL", "NFR", "NGR", "NMRN", "NMRW")},
}


def runs(model, rail):
    (series, size), (code, rail_size) = (re.match(r"(\D+)(\d+)", n).groups() for n in (model, rail))
    (listed,) = (names for pattern, names in RUNS_IN.items() if re.fullmatch(pattern, code))
    return int(size) == int(rail_size) and series in listed.split()


def ask(catalog, text="", **more):
    return identify(catalog, Enquiry(text, **more))


def alone(found):
    return [each for each in found.replacements if each.scope == "slider"]


def codes(found):
    return [write_order_code(each.product) for each in alone(found)]


def rules(found):
    return {notice.rule for notice in found.notices}


def post(client, **body):
    return client.post("/api/v1/codes/identify/", body, content_type="application/json").json()


def rails_of(catalog):
    return {name_of_rail(r): r.size for line in catalog.lines.values() for r in line.rails}


def test_every_slider_beside_every_rail_of_its_size(catalog, monkeypatch):
    # Whole guides take most of the time, and are not what is tested.
    monkeypatch.setattr("catalog.spares.identify.guides_for", lambda *_, **__: [])
    offered = 0
    for model, slider in catalog.sliders.items():
        for rail in (name for name, size in rails_of(catalog).items() if size == slider.size):
            found = ask(catalog, f"{model} in {rail}", model=f"{model}-A")
            new = [each.product.slider.model for each in alone(found)]
            assert [each for each in new if not runs(each, rail)] == [], (model, rail)
            assert (model in new) == runs(model, rail), (model, rail)
            if not runs(model, rail):
                assert rules(found) & {"slider-rail-mismatch", "slider-for-rail"}, (model, rail)
            offered += len(new)
    assert offered > 2000


def test_without_a_rail_every_slider_says_its_rails_or_runs_in_all(catalog, client):
    for model in catalog.sliders:
        answer = post(client, text=model, model=f"{model}-A")
        possible = {rail for rail in rails_of(catalog) if runs(model, rail)}
        sliders = [each for each in answer["replacements"] if each["scope"] == "slider"]
        assert sliders, model
        for each in sliders:
            assert each["rails"], model
            assert all(runs(each["model"], rail) for rail in each["rails"]), model
            assert all(rail in each["notes"][0] for rail in each["rails"]), model
            assert answer["question"] or set(each["rails"]) == possible, model


def test_every_rail_asks_only_for_sliders_that_run_in_it(catalog, client):
    for rail in rails_of(catalog):
        found = {name_of(part) for part in ask(catalog, rail).parts}
        assert found == {model for model in catalog.sliders if runs(model, rail)}, rail
        answer = post(client, text=rail, model=min(found))
        sliders = [each["model"] for each in answer["replacements"] if each["scope"] == "slider"]
        assert sliders, rail
        assert all(runs(model, rail) for model in sliders), rail


def test_no_measured_part_gets_a_slider_alone_whichever_card_is_chosen(catalog):
    for line in catalog.lines.values():
        for slider in line.sliders:
            measured = {name: each[0] for name, each in readings_of(line, slider).items()}
            found = ask(catalog, measured=measured, model=slider.model)
            assert {each.scope for each in found.replacements} == {"guide"}, slider.model


def test_the_equivalents_are_whole_guides_whose_sliders_run_in_their_rails(catalog, client):
    shown = 0
    # One model of each series and size.
    for slider in {(s.series, s.size): s for s in catalog.sliders.values()}.values():
        page = client.get("/catalogue/equivalents/", {"code": slider.model}).text
        listed = client.get(f"/api/v1/sliders/{slider.model}/equivalents/").json()["results"]
        on_page = map(unescape, re.findall(r"data-code>([^<]+)<", page))
        for code in {*on_page, *(each["code"] for each in listed)}:
            part = check_code(catalog, code).configuration
            assert part.kind == "assembly", code
            assert runs(part.slider.model, name_of_rail(part.rail)), code
            shown += 1
    assert shown > 500


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("CSW43-120 in KLC43", ["CSW43-120-2Z-K", "NSA43-3-2Z"]),
        ("KLC-43-02000, CSW43-120", ["CSW43-120-2Z-K", "NSA43-3-2Z"]),
        ("csw43-120 in a K rail", ["CSW43-120-2Z-K", "NSA43-3-2Z"]),
        ("slider for ULV 43: CSW43-120", ["CSW43-120-2Z-U", "NSW43-3-2Z"]),
        ("CSW43-120 TRC", ["CSW43-120-2Z"]),
        ("TLC43 + CSW43-120", ["CSW43-120-2Z", "NSW43-3-2Z"]),
        ("NSW43-3 in TLC43 and ULC43", ["NSW43-3-2Z"]),
        ("NMRN07N on NMRN07", ["NMRN07N"]),
        ("BR25HA for the linear rail of a Bosch press", ["BR25HA", "BR25HAL"]),
        ("NSW43-3 for a Rollon rail", ["NSW43-3-2Z"]),
        ("BR25HA ON BR25", ["BR25HA", "BR25HAL"]),
    ],
)
def test_a_rail_is_read_wherever_it_stands(catalog, text, expected):
    found = ask(catalog, text)
    assert (codes(found), found.question) == (expected, None)


@pytest.mark.parametrize(
    ("text", "rail", "rule"),
    [
        ("NSW28-3 in TLC43", "", "slider-rail-mismatch"),
        ("NSW43-3 in TLC43 and KLC43", "", "slider-rail-mismatch"),
        ("BR25HA on MSA25 rail", "", "slider-rail-mismatch"),
        ("NFL25CA for a Rexroth rail", "", "slider-rail-mismatch"),
        ("NSW43-3", "KLC43", "slider-rail-mismatch"),
        ("CSW43-120-2Z-U in TLC43", "", "rail-conflict"),
        ("CSW43-120 in TLC43", "ULC43", "rail-conflict"),
        ("TLC-02000/2/NSW43-3-2Z", "ULC43", "rail-conflict"),
        ("NSW43-3", "the long one", "rail-not-known"),
        ("BR25HA on HGR25", "", "several-guides"),
    ],
)
def test_a_rail_that_does_not_go_with_the_slider_is_named(catalog, text, rail, rule):
    found = ask(catalog, text, rail=rail)
    assert (rule in rules(found), codes(found)) == (True, [])


def test_a_mismatch_suggests_the_slider_that_does_run_there(catalog):
    assert ask(catalog, "NSW43-3 in KLC43").suggestions == ("NSA43-3 KLC43", "KLC43")


def test_a_second_slider_is_not_passed_over_in_silence(catalog):
    assert "several-guides" in rules(ask(catalog, "NSW28-3 and NSW43-3"))


@pytest.mark.parametrize(
    ("text", "is_asked"),
    [
        ("CSW43-120", True),
        ("NTE43", True),  # The current slider does not run in TRC.
        ("CSW43-120-2Z-U", False),
        ("NSW43-3", False),
        ("V43-3", False),
        ("NFL25CA", False),
    ],
)
def test_the_rail_is_asked_for_only_where_it_decides(catalog, text, is_asked):
    assert bool(ask(catalog, text).question) == is_asked


def test_a_program_answers_one_question_after_another_with_model(client):
    first = post(client, text="CSW43-150")["question"]["choices"]
    second = post(client, text="CSW43-150", model=first[1])["question"]
    assert second["rule"] == "rail-unknown"
    answer = post(client, text="CSW43-150", model=second["choices"][2])
    best = answer["replacements"][0]
    assert (answer["question"], best["code"], best["rails"]) == (
        None,
        "CSW43-150-2Z-B-U",
        ["ULC43"],
    )


@pytest.mark.parametrize(
    ("text", "length_mm"),
    [
        ("NSW43-3-2Z", 1234),
        ("NSW43-3-2Z", 300),
        ("NSW43-3-2Z 1234 mm", None),
        ("NSW43-3-2Z in ULV43-1234", None),
        ("TLC-01234/1/NSW43-3-2Z", None),
        ("TLC-02000/1/NSW43-3-2Z", 1234),
    ],
)
def test_a_length_that_is_not_made_blocks_only_a_new_rail(catalog, text, length_mm):
    found = ask(catalog, text, length_mm=length_mm)
    assert [write_order_code(each.product) for each in found.replacements] == ["NSW43-3-2Z"]
    assert {n.severity for n in found.notices if n.field == "length_mm"} == {"warning"}


def test_a_slider_that_is_longer_than_its_rail_is_refused(catalog):
    found = ask(catalog, "NSW43-3-2Z", length_mm=100)
    assert (codes(found), "sliders-do-not-fit" in rules(found)) == ([], True)


def test_the_other_slider_is_named_by_the_code_that_orders_it(catalog):
    [warned] = [
        n for n in ask(catalog, "CSW43-120 in KLC43").notices if n.rule == "slider-for-rail"
    ]
    assert str(warned.message).endswith("Its order code is CSW43-120-2Z-K.")
