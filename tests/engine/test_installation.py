"""The installation sheet's figures, against the catalogues' mounting chapters."""

import re

import pytest

from calculations.text import Voice
from calculations.units import IMPERIAL
from catalog.configuration import Configuration
from catalog.importing.mounting_specs import INSTRUCTIONS
from configurator.engine.installation import NotInstallable, installation_of
from configurator.engine.kit import kit_of
from configurator.engine.placement import Placement
from configurator.pages.reports.kit_links import read_kit
from configurator.web.entries import Entries

T43, U43, K43 = (
    f"{r}-02000/2/{s}43-3-2Z" for r, s in (("TLC", "NSW"), ("ULC", "NSW"), ("KLC", "NSA"))
)
NFL, BR = "NFL-25 CA 2 R 1800 II P Z1", "BR 30 HA 2 L1000 P Z1 II"
PUSH, PLUS = "LRC28-960/2/V28-3-Z", "TGC-02000/2/RV43G-3"
PARALLEL, LEVEL = (
    "The distance between the rails must be true within",
    "The rails must lie in one plane within",
)
HOURS = "Longest running time between lubrications"


class Sheet:
    def __init__(self, installation):
        self.chapters = {chapter.name: chapter for chapter in installation.chapters}
        every = self.chapters.values()
        self.facts = {str(f.label): f for chapter in every for f in chapter.facts}
        self.notes = [note for chapter in every for note in chapter.notes]
        self.procedures = [each for chapter in every for each in chapter.procedures]
        self.doubts = [str(doubt.subject) for doubt in installation.doubts]

    def __getitem__(self, label):
        return str(self.facts[label].value)

    def cited(self, label):
        return self[label], str(self.facts[label].source)

    def titles(self, chapter):
        return [str(each.title) for each in self.chapters[chapter].procedures]

    def says(self, words):
        texts = [n.words for n in self.notes] + [s for p in self.procedures for s in p.steps]
        return any(words in str(text) for text in texts)

    @property
    def days(self):
        return next((self[label] for label in self.facts if label.startswith("Days")), None)


@pytest.fixture
def sheet(catalog):
    def make(code, second_code="", placement=None, **fields):
        kit = read_kit(catalog, Entries({"code": code, "second_code": second_code, **fields}))
        return Sheet(installation_of(kit, Placement(**placement or {})))

    return make


@pytest.mark.parametrize(
    ("code", "label", "value", "source"),
    [
        (T43, "Rail screws", "M8x16 Torx, supplied", "Tab. 49"),
        (T43, "Screw class", "10.9", "p. CR-85"),
        (T43, "Rail screw torque", "22 N·m", "Tab. 69"),
        (T43, "Torx bit", "T40", "Tab. 49"),
        (T43, "Usable thread", "14.6 mm", "Tab. 50"),
        (T43, "Chamfer on the frame's threads", "1 mm × 45°", "Tab. 66"),
        (T43, "Play of a screw in the rail's hole", "within a circle of 2 mm", "Tab. 65"),
        (T43, "Least flank support, if one is used", "A = 14 mm, B = 5 mm", "Tab. 53"),
        (T43, "Roller screw torque", "12 N·m", "Tab. 67"),
        ("TLV-43-02000", "Rail screw torque", "25 N·m", "Tab. 69"),
        ("TLV-43-02000", "Screw length", "not published", ""),
        (K43, "Setting height", "37 mm from the rail's back to the slider's face", "Tab. 43"),
        (PLUS, "Roller screw torque", "22 N·m", "Tab. 28"),
        (PLUS, "Force to push the slider into the rail", "2 N to 10 N", "Tab. 29"),
        (PLUS, "Least flank support, if one is used", "not published", ""),
        ("NTE28", "Nipple torque, after changing a wiper head", "0.4 N·m to 0.5 N·m", "Tab. 37"),
        (PUSH, "Rail screws", "M5x10 Torx, not supplied", "Rails and screws"),
        (PUSH, "Carriage screw class", "10.9", "Mounting"),
        (PUSH, "Carriage screw torque", "not published", ""),
        (PUSH, "Deviation between two sliders", "not published", ""),
        (BR, "Rail screws", "M8x30, not supplied", "Assembly advice"),
        (BR, "Rail screw torque", "21.6 N·m", "Tightening torques"),  # 220 kgf·cm
        (BR, "Carriage screw torque", "43.1 N·m", "Tightening torques"),  # 440 kgf·cm
        (BR, "Slider fixing holes", "4 × M10, 12 mm deep", "HA and HAL table"),
        (BR, "Screw class", "not published", ""),
        (BR, "Largest corner radius", "1.2 mm", "Assembly advice"),
        (BR, PARALLEL, "0.03 mm", "Mounting errors"),
        (BR, LEVEL, "0.11 mm", "Mounting errors"),
        (NFL, "Rail screw torque in aluminium", "6.8 N·m", "Tightening torques"),
        (NFL, "Shoulder height at the rail", "5 mm", "Shoulders"),
        (NFL, "Oil feed, if oil is used", "about 0.3 cm³ an hour", "Lubrication"),
        ("NFL-25 CA 2 T 1800 II P Z1", "Rail screw torque", "not published", ""),
        ("NSR H 25 A 2 L500 N Z0 II", PARALLEL, "not published", ""),
        ("NMRN 15 N 2 L500 N Z0 II", "Rail screw torque", "not published", ""),
        ("NGM-12 HA 1 R 400 I C Z0", "Largest corner radius", "not published", ""),
    ],
)
def test_a_figure_is_the_printed_one_or_is_said_to_be_missing(sheet, code, label, value, source):
    assert sheet(code).cited(label) == (value, source)


def test_one_rail_has_no_pair_tolerances_joints_or_days(sheet):
    lone = sheet(T43)
    assert not {PARALLEL, LEVEL, HOURS} & lone.facts.keys()
    assert "joints" not in lone.chapters
    assert lone.titles("work") == [
        "The rail, against a shoulder",
        "The rail, if there is no shoulder",
    ]
    assert lone.says("class 10.9 in every hole")


def test_a_countersunk_rail_is_not_aligned(sheet):
    countersunk = sheet("TLV-02000/2/NSW43-3-2Z")
    assert not countersunk.says("dial gauge")
    assert "Torx bit" not in countersunk.facts


def test_the_guiding_rail_comes_first_wherever_the_link_has_it(sheet):
    pair = sheet(U43, T43, {"rail_spacing_mm": 500})
    assert pair.titles("work")[0] == "Rail 2, against a shoulder"
    assert pair.titles("work")[-1] == "Rail 1, which floats"
    assert pair["Setting height (rail 1)"].startswith("37.55 mm")
    assert pair["Setting height (rail 2)"].startswith("37 mm")
    assert pair[PARALLEL].startswith("3.9 mm in total")
    assert pair.cited(LEVEL) == ("1.5 mm, as they are 500 mm apart", "Tab. 70")
    assert pair.says("loses 30 %")
    assert pair.says("thin shim")


@pytest.mark.parametrize(("preload", "within"), [("K1", "0.05 mm"), ("K2", "0.04 mm")])
def test_two_guiding_rails_are_measured_parallel(sheet, preload, within):
    pair = sheet(T43, T43, preload=preload)
    assert pair.cited(PARALLEL) == (within, "Tab. 71")
    assert pair.titles("work")[-1] == "Rail 2, parallel to the first"
    assert not pair.says("thin shim")


def test_a_floating_rail_that_lies_flat_floats_in_height_only(sheet):
    pair = sheet(T43, U43, {"rail_spacing_mm": 500}, opens="plus-z", second_opens="plus-z")
    assert pair[PARALLEL] == "0.05 mm"
    assert pair[LEVEL].startswith("3.9 mm in total")


def test_a_tilted_k_rail_changes_the_setting_and_the_float(sheet):
    level, tilted = sheet(K43, U43), sheet(K43, U43, setting="tilted")
    assert level.says(
        "set the floating sliders to 38.85 mm instead. They then float 1.25 mm each way"
    )
    assert tilted["Setting height (rail 2)"].startswith("38.85 mm")
    assert tilted[PARALLEL].startswith("2.5 mm")
    assert tilted.says("Never mount KLC 43 vertically")
    assert sheet("KLV-43-02000").says("Never mount KLV 43 vertically")


def test_of_two_preloads_the_stricter_tolerance_holds(sheet):
    codes = [f"BR 30 HA 2 L1000 P {preload}" for preload in ("Z0", "Z3")]
    for pair in (sheet(*codes), sheet(*codes[::-1])):
        assert (pair[PARALLEL], pair[LEVEL]) == ("0.02 mm", "0.08 mm")


def test_opposed_sliders_deviate_five_times_as_much(sheet):
    label = "Deviation ΔL between two sliders"
    assert sheet(T43).cited(label) == ("0.2 mm, but 1 mm if they face opposite ways", "Tab. 52")
    for opposed in (sheet(T43, arrangement="DS"), sheet(T43, opens="minus-y", facing="pm")):
        assert opposed[label] == "1 mm, as they face opposite ways"
    assert "only for 3-roller sliders" in sheet("TLC-02000/2/NSW43-5-2Z")[label]
    assert label not in sheet("TLC-02000/1/NSW43-3-2Z").facts


def test_joint_screws_keep_their_own_thread_and_torque_in_a_countersunk_rail(sheet):
    joined = sheet("TLV-63-08000")
    assert (joined["Rail screws"], joined["Rail screw torque"]) == (
        "M10 DIN 7991, not supplied",
        "30 N·m",
    )
    assert joined["Joint screws per rail"] == "4 × M8x20 Torx, supplied"
    assert joined["Joint screw torque"] == "35 N·m"
    assert joined["From a joint to the extra hole on each side"] == "8 mm"
    assert joined["Alignment tool for rail joints"] == "AT63"
    assert joined.doubts == ["Countersunk rail screw"]
    assert sheet("TLC-63-08000").doubts == []


def test_joints_side_by_side_are_a_warning(sheet):
    codes = T43.replace("02000", "04000"), U43.replace("02000", "04000")
    assert sheet(*codes).says("joints are staggered")
    assert sheet(*codes, pieces="2000+2000", second_pieces="2000+2000").says("side by side")


def test_each_roller_line_has_its_own_steps(sheet):
    assert sheet(PLUS).titles("preload") == ["With the flat key", "With two hex keys"]
    assert sheet("RVG18-3").titles("preload") == ["With two hex keys"]
    assert [sheet(code).says("low-head") for code in (PUSH, T43)] == [True, False]
    assert [sheet(code).says("Loctite 243") for code in (PUSH, T43)] == [True, False]
    assert [sheet(code).says("wipers, so") for code in ("CS43-120", "NTE43")] == [True, False]


def test_loose_sliders_must_be_set_on_site(sheet):
    mixed = sheet("TLC-02000/2/NSD43-3A-2Z", variants="AB")
    assert mixed.says("come loose are not set")
    assert sheet(T43).says("set at the factory")


def test_a_bare_part_gets_only_its_own_chapters(sheet):
    assert list(sheet("TLC-43-02000").chapters) == ["kit", "handling", "screws", "seat", "work"]
    slider = sheet("NSW43-3-2Z")
    assert "Rail screws" not in slider.facts
    assert "work" not in slider.chapters


def test_no_maker_lends_another_its_steps(sheet):
    nitek, sefra = sheet(NFL), sheet(BR)
    for words in ("dummy rail", "straightedge", "C-clamp", "Never mix"):
        assert (nitek.says(words), sefra.says(words)) == (True, False)
    assert (nitek.says("diagonally"), sefra.says("diagonally")) == (False, True)
    assert (nitek.says("hammer"), sheet(f"{NFL} /MC").says("hammer")) == (False, True)
    assert not sheet("NFL-25 CA 2 R 1800 I P Z1").says("master")


def test_greasing_and_short_strokes_count_in_block_lengths(sheet):
    """NFL25CA is 84 mm long."""
    long, short, tiny = (sheet(NFL, placement={"stroke_mm": mm}) for mm in (500, 100, 40))
    assert long.says("over at least 252 mm")
    assert [each.says("both ends of each block") for each in (long, short, tiny)] == [
        False,
        True,
        True,
    ]
    assert [each.says("at least 168 mm") for each in (long, short, tiny)] == [False, False, True]


@pytest.mark.parametrize(
    ("code", "duty", "hours", "days"),
    [
        (T43, (2000, 10, None), "416 h", "76"),  # 1000 km at 2.4 km/h
        (T43, (100, 10, 8760), "833 h", "34"),  # 500,000 cycles
        (T43, (100, 0.1, 2000), None, "365"),  # one year
        (NFL, (100, 1, 2000), None, "91"),  # three months
        (BR, (800, 60, 8760), "8.68 h", "less than one"),  # 50 km at 5.76 km/h
    ],
)
def test_the_interval_is_the_first_limit_reached(sheet, code, duty, hours, days):
    names = "stroke_mm", "cycles_per_min", "hours_per_year"
    placed = sheet(code, placement=dict(zip(names, duty, strict=True)))
    assert (placed[HOURS] if HOURS in placed.facts else None, placed.days) == (hours, days)


def test_no_days_without_a_published_interval_or_a_cycle_rate(sheet):
    assert sheet("NT18", placement={"stroke_mm": 500, "cycles_per_min": 10}).days is None
    assert sheet(T43, placement={"stroke_mm": 500}).days is None


@pytest.mark.parametrize(
    ("codes", "field"),
    [(("AT43",), "code"), ((T43, "AT43"), "second_code"), ((T43, BR), "second_code")],
)
def test_accessories_and_unlike_rails_are_refused(sheet, codes, field):
    with pytest.raises(NotInstallable) as refused:
        sheet(*codes)
    assert refused.value.notice.field == field


def test_every_model_in_every_rail_has_a_sheet_whose_figures_are_cited(catalog):
    inches, placement = Voice(units=IMPERIAL), Placement(stroke_mm=30, cycles_per_min=10)
    for line in catalog.lines.values():
        for slider in line.sliders:
            for rail in line.rails_for(slider):
                product = Configuration(line, "assembly", slider.size, rail, 400, (400,), slider, 2)
                made = Sheet(installation_of(kit_of([product, product]), placement))
                assert {"screws", "seat", "sliders", "work", "lubrication"} <= made.chapters.keys()
                assert ("preload" in made.chapters) == (line.kind == "roller")
                assert all(each.source and each.steps for each in made.procedures)
                uncited = {
                    label
                    for label, fact in made.facts.items()
                    if not fact.source and re.search("[0-9]", inches.say(fact.value))
                }
                own = {"Order code", "Preload", "Number of rails", "Screws per rail", "Stroke"}
                assert uncited <= own | {"Cycles per minute"}, slider.model


def test_every_instruction_is_used_and_every_doubt_names_a_correction(catalog):
    used = {kind: set() for kind in INSTRUCTIONS}
    for line in catalog.lines.values():
        subjects = {correction.subject.template for correction in line.corrections}
        assert {spec.text for spec in line.specs if spec.name == "doubt"} <= subjects
        used[line.kind] |= {spec.key for spec in line.specs if spec.name == "instruction"}
    assert used == {kind: set(names) for kind, names in INSTRUCTIONS.items()}


@pytest.mark.parametrize("code", [BR, "NMRN 15 N 2 L500 N Z0 II"])
def test_a_longer_interval_that_the_maker_claims_is_noted(sheet, code):
    assert "Relubrication" in sheet(code).doubts
