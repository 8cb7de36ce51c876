"""What the user said stays said, and what we assumed stays ours."""

import re

import pytest

from tests.documents.pdf.reading import Pdf
from tests.engine.axis.machines import T_AND_U, TABLE, ask, post, rules
from tests.pages.visitor import Visitor, design_in, fields_in
from tests.quotes.test_basket import items

pytestmark = pytest.mark.django_db
WELDED = {"mass1_kg": "200", "stroke_mm": "1200", "frame": "welded"}
TWO_T_RAILS = "TLC-01760/2/NSW35-3-2Z"


def described(picture="table", **typed):
    return Visitor("/size/").send(machine=picture).send(**typed)


def design_on(visitor):
    return design_in(visitor.links("/size/report/?")[0])


def test_a_check_holds_the_kit_to_the_frame_and_says_whose_figure_that_is(catalog):
    page = described(**WELDED).send(view="check", code=TWO_T_RAILS)
    assert page.verdict == "fail"
    assert "That error is our assumption for this frame" in page.words
    assert "rails 1.5 mm out of parallel" in page.marked("assumed")[0]
    assert page.form["sideways_mm"] == ""
    assert page.send(sideways_mm="0").verdict == "pass"


@pytest.mark.parametrize("code", ["TLC-01760/2/NSW28-3-2Z", "NSW28-3-2Z", "BR15HA"])
@pytest.mark.parametrize("frame", ["welded", "machined"])
def test_each_remedy_passes_on_the_page_that_offers_it(catalog, code, frame):
    page = described(**WELDED | {"frame": frame, "mass1_kg": "320"})
    page.send(view="check", code=code, life_km="40000")
    assert page.verdict == "fail"
    remedies = page.links("/size/?")
    assert remedies or frame == "welded"
    assert ("No similar guide" in page.words) == (not remedies)
    assert [Visitor(url).verdict for url in remedies] == ["pass"] * len(remedies)


@pytest.mark.parametrize(
    ("printed", "first", "second"),
    [
        (f"1 × {T_AND_U[0]} + 1 × {T_AND_U[1]}", *T_AND_U),
        (f"{T_AND_U[0]} + {T_AND_U[1]}", *T_AND_U),
        (f"{T_AND_U[0]} (DD) · {T_AND_U[1]} (DS)", *T_AND_U),
        (f"2 x {T_AND_U[0]}", T_AND_U[0], T_AND_U[0]),
    ],
)
def test_a_kit_is_read_as_we_print_it(catalog, printed, first, second):
    page = described(mass1_kg="80", stroke_mm="1200").send(view="check", code=printed)
    report = fields_in(page.link("Open the axis report"))
    assert (report["code"], report.get("second_code", first)) == (first, second)
    assert (report.get("arrangement") == "DD") == ("(DD)" in printed)
    assert Visitor("/configure/", {"code": printed}).marked("code")[0] == first
    assert "Open in the configurator" in Visitor("/", {"code": printed}).words


@pytest.mark.parametrize("picture", ["table", "door", "drawer", "gantry", "cantilever", "lift"])
def test_the_recommended_codes_can_be_pasted_into_the_check(catalog, picture):
    page = described(picture)
    life, printed = page.marked("life")[0], " + ".join(page.marked("code"))
    page.send(view="check", code=printed)
    assert (page.verdict, page.marked("life")[0]) == ("pass", life)


def test_a_dusty_precision_axis_comes_back_from_its_report_with_the_same_kit(catalog):
    page = described("lift", mass1_kg="15", stroke_mm="600", surroundings="dusty", job="precision")
    back = Visitor(Visitor(page.links("/size/report/?")[0]).links("/size/?")[0])
    assert back.send(view="select").marked("code") == page.marked("code")
    answers = [back.form[name] for name in ("machine", "surroundings", "job")]
    assert answers == ["lift", "dusty", "precision"]


def test_a_typed_figure_is_the_users_even_if_it_is_the_examples(catalog):
    assert "data-example" in Visitor("/size/").html
    page = described(mass1_kg="100", stroke_mm="1500", mass1_z_mm="150")
    assert "data-example" not in page.html
    door = design_on(Visitor(page.url).send(machine="door"))["axis"]
    assert (door["masses"][0]["kg"], door["masses"][0]["at_mm"][2]) == (100, 150)
    assert (door["motion"]["stroke_mm"], door["rail_spacing_mm"]) == (1500, 2000)
    (item,) = items(page.add_to_basket().client)
    assert item.calculation.passes


def test_a_picture_takes_its_own_figures_and_answers_away_with_it(catalog):
    page = described("door", stroke_mm="900")
    door = design_on(page)
    assert door["application"] == {"frame": "welded", "dirt": "clean", "job": "manual"}
    assert door["axis"]["motion"]["cycles_per_day"] == 100
    lift = design_on(page.send(machine="lift"))
    assert lift["application"] == {"frame": "machined", "dirt": "clean", "job": "handling"}
    assert lift["axis"]["motion"] == {"stroke_mm": 900, "speed_m_s": 0.5}
    assert lift["axis"]["masses"][0]["kg"] == 40


def test_a_frame_that_was_clicked_outlives_a_picture_that_has_the_same(catalog):
    page = described(frame="welded").send(machine="gantry").send(machine="table")
    assert page.form["frame"] == "welded"


def test_openings_a_day_can_be_left(catalog):
    driven = described("door", job="handling")
    assert "Openings a day" not in driven.words
    by_the_minute = design_on(described("door", cycles_per_min="2"))["axis"]["motion"]
    assert (by_the_minute["cycles_per_min"], by_the_minute.get("cycles_per_day")) == (2, None)
    cleared = described("door", cycles_per_day="30", job="handling").send(cycles_per_day="")
    assert "cycles_per_day" not in design_on(cleared)["axis"]["motion"]


def test_years_are_those_of_the_chosen_reliability(catalog):
    page = described(mass1_kg="300", stroke_mm="1500", cycles_per_min="5", life_years="5")
    page.send(view="check", code=" + ".join(T_AND_U), reliability="99")
    # A quarter of 29,100 km, at 3 m a cycle and 5 cycles a minute for 2,000 hours a year.
    assert (page.verdict, page.marked("life")[0]) == ("fail", "29,100 km")
    for shown in (page, Visitor(page.link("Open the axis report"))):
        years = {float(n) for n in re.findall(r"([\d.]+) years", shown.words)} - {5}
        assert years
        assert all(n == pytest.approx(29_100 / 4 / 1800, abs=0.1) for n in years)


def test_the_pdf_tells_assumptions_from_inputs(catalog):
    report = Visitor(described(**WELDED).links("/size/report/?")[0])
    pdf = Pdf(report.client.get(report.url.replace("/size/report/", "/axis-report.pdf")).content)
    assert not pdf.first_page_lacks("Welded frame", "Moving a load", "1.5 mm out of parallel")
    assert pdf.lacks("Out of parallel, in total", "Life required") == [
        "Out of parallel, in total",
        "Life required",
    ]


def test_with_no_recommendation_the_obstacle_is_named_and_pairs_are_offered(catalog):
    page = described(mass1_kg="5000", stroke_mm="1500", max_height_mm="20")
    assert "Life too short" not in page.words
    assert "against a limit of 20 mm" in page.words
    ways = page.links("/size/?")
    assert ways
    assert "Allow a height of" in page.words
    assert all("data-recommended" in Visitor(url).html for url in ways)


def test_the_api_makes_the_assumptions_only_for_an_application(catalog):
    body = {"axis": TABLE, "codes": ["TLC-02640/2/NSW43-3-2Z"]}
    plain, welded = ask("check", **body), ask("check", **body, application={"frame": "welded"})
    assert (plain["verdict"], welded["verdict"]) == ("pass", "fail")
    ours = {"required.life_km", "misalignment.sideways_mm"}
    assert not ours & {each["field"] for each in plain["assumed"]}
    assert ours <= {each["field"] for each in welded["assumed"]}
    assert [Visitor(each["url"]).verdict for each in (plain, welded)] == ["pass", "fail"]


def test_a_kit_that_does_not_suit_the_job_passes_with_a_warning(catalog):
    answer = ask("check", axis=TABLE, codes=T_AND_U, application={"job": "precision"})
    assert (answer["verdict"], "job-not-suited" in rules(answer, "warning")) == ("pass", True)


def test_two_rates_are_refused(catalog):
    motion = TABLE["motion"] | {"cycles_per_min": 2, "cycles_per_day": 100}
    response = post("select", axis=TABLE | {"motion": motion})
    assert response.status_code == 400
    assert "axis.motion.cycles_per_day" in response.text


def test_a_precise_axis_on_a_welded_frame_owns_up_to_milled_seats(catalog):
    page = described(**WELDED, job="precision").send(view="check", code=TWO_T_RAILS)
    assert "the rails' seats milled true" in page.marked("assumed")[0]


@pytest.mark.parametrize(
    ("typed", "count"), [(f"1 × {TWO_T_RAILS}", 1), ("2 × NSR S 20 B 2 L1800 H Z0 II", 4)]
)
def test_a_pasted_count_that_the_machine_overrules_is_named(catalog, typed, count):
    page = described(mass1_kg="50", stroke_mm="1000").send(view="check", code=typed)
    assert f"is {count} in what you typed, and 2 in the machine" in page.words
    assert "in what you typed" not in page.send(code=f"2 × {TWO_T_RAILS}").words


def test_too_hot_names_the_limit_and_offers_a_temperature(catalog):
    page = described(mass1_kg="50", stroke_mm="1000", temperature_c="140")
    assert "140 °C is too hot: the maker allows up to" in page.words
    assert design_on(page.click("Make this change"))["temperature_c"] == 120


def test_another_picture_keeps_the_number_of_rails_that_was_chosen(catalog):
    page = described("lift", axis_rails="1").send(machine="door")
    assert page.form["axis_rails"] == "1"
    assert described("cantilever").send(machine="door").form["axis_rails"] == "2"


def test_the_configurator_says_that_a_machine_doubles_a_single_rail(catalog):
    page = described(mass1_kg="50", stroke_mm="1000").send(view="check", code=TWO_T_RAILS)
    page.click("Open in the configurator").send(go="rail").send(system="T")
    assert "Your machine has two rails, so two of this rail" in page.words


def test_a_second_change_comes_before_next_to_no_life(catalog):
    page = described(mass1_kg="4000", stroke_mm="900", max_height_mm="25")
    first = design_on(page.click("Make this change"))
    assert first["max_height_mm"] > 25
    assert "life_km" not in first["required"]


def test_too_many_valid_codes_get_no_spelling_help(catalog):
    page = described(**WELDED).send(view="check", code=f"3 × {TWO_T_RAILS}")
    assert "These codes name 3 rails" in page.words
    assert "Did you mean" not in page.words
