import re

import pytest

GUIDE = "/configure/"
STEPS = ["rail", "size", "slider", "preload", "finish", "loads", "order"]


@pytest.fixture
def change(visit, reference):
    """Open the reference case on a step, then send its form with these changes."""

    def change(step, **changes):
        form = visit(GUIDE, reference | {"preload": "K2", "step": step}).form
        return visit(GUIDE, form | changes)

    return change


def test_the_first_screen_has_a_code_and_asks_for_the_loads(visit):
    page = visit(GUIDE)
    assert page.status == 200
    assert len(page.codes) == 1
    assert "What one slider can carry at rest Radial load 2,170 N" in page.text
    assert "Give your loads and stroke to see whether it holds" in page.text


def test_walking_through_every_step_loses_nothing(visit, reference):
    page = visit(GUIDE, reference | {"pieces": "3280+1280"})
    for step in [*reversed(STEPS), *STEPS]:
        page = visit(GUIDE, page.form | {"go": step})
        assert page.codes == [reference["code"]]
        assert "4,980 km" in page.text
        assert "What changed" not in page.text
    assert "40-40x80-40//40-15x80-40" in page.text


def test_another_size_keeps_what_fits_and_names_the_new_slider(change):
    page = change("size", size="43")
    assert page.codes == ["TLC-04560/2/NSW43-4B-2Z-N"]
    assert (page.form["preload"], page.form["mz_nm"]) == ("K2", "2")
    assert "NSW28-4B does not fit a size 43 rail. NSW43-4B is selected instead." in page.text
    assert page.text.count("selected instead") == 1


def test_size_63_says_that_it_has_changed_the_seal(change):
    page = change("size", size="63")
    assert "-2ZR" in page.codes[0]
    assert "is not made with 2Z (Steel shield). 2ZR (Steel shield) is selected" in page.text


def test_another_line_keeps_length_count_and_finish(change):
    page = change("rail", line="compact-rail-plus")
    assert page.codes == ["TGC-04560/2/RV28G-4B-N"]
    assert "RV28G-4B takes over from NSW28-4B" in page.text


def test_a_t_and_u_pair_has_two_codes_and_the_guiding_rails_life(change):
    page = change("rail", system="T+U", preload="K1")
    assert page.codes == ["TLC-04560/2/NSW28-4B-2Z-N", "ULC-04560/2/NSW28-4A-2Z-N"]
    assert "4,980 km" in page.text
    assert "What changed" not in page.text


def test_a_k_and_u_pair_moves_to_a_size_that_is_made(change):
    page = change("rail", system="K+U")
    assert [code.split("-")[0] for code in page.codes] == ["KLC", "ULC"]
    assert ["NSA43" in page.codes[0], "NSW43" in page.codes[1]] == [True, True]
    assert "Rail type K+U is not made in size 28. Size 43 is selected instead." in page.text


def test_every_system_of_every_line_opens_again_from_its_codes(visit, catalog):
    for line in catalog.lines.values():
        for system in line.systems:
            page = visit(GUIDE, {"line": line.id, "system": system.code})
            assert page.status == 200
            query = dict(zip(("code", "second_code"), page.codes, strict=False))
            assert visit(GUIDE, query).codes == page.codes, (line.id, system.code)


def test_a_length_off_the_pitch_is_kept_as_typed_with_both_neighbours(change):
    page = change("size", length_mm="4500")
    assert (page.status, page.form["length_mm"], page.codes) == (422, "4500", [])
    assert page.fixes == ["length_mm=4480", "length_mm=4560"]


@pytest.mark.parametrize("typed", ["-80", "0", "1e99", "NaN", "long", "960.5", ""])
def test_a_bad_length_is_kept_through_other_steps_until_corrected(visit, change, typed):
    page = change("size", length_mm=typed, go="order")
    assert (page.status, page.form["length_mm"], page.codes) == (422, typed, [])
    corrected = visit(GUIDE, page.form | {"length_mm": "4560"})
    assert corrected.codes == ["TLC-04560/2/NSW28-4B-2Z-N"]


def test_a_bad_load_keeps_the_code_but_gives_no_verdict(change):
    page = change("loads", radial_n="NaN")
    assert (page.status, page.form["radial_n"]) == (422, "NaN")
    assert page.codes == ["TLC-04560/2/NSW28-4B-2Z-N"]
    assert "is not a number" in page.text
    assert "Passes" not in page.text


def test_the_stroke_gives_the_length(visit):
    query = {"slider": "NSW28-3", "length_from": "stroke", "stroke_mm": "1000"}
    assert visit(GUIDE, query).codes == ["TLC-01120/1/NSW28-3-2Z"]


def test_an_axial_load_on_a_u_rail_fails_without_a_life(visit, reference):
    page = visit(GUIDE, reference | {"code": "ULC-04560/2/NSW28-4B-2Z-N"})
    assert "Fails" in page.text
    assert "unlimited" not in page.text


def test_no_load_is_an_unlimited_life(change):
    page = change("loads", preload="K1", radial_n="0", axial_n="", mz_nm="")
    assert "unlimited" in page.text


def test_a_code_that_cannot_be_opened_is_explained(visit):
    page = visit(GUIDE, {"code": "TLC-04500/2/NSW28-4B-2Z"})
    assert page.status == 422
    assert "TLC-04480/2/NSW28-4B-2Z" in page.text


@pytest.mark.parametrize(
    ("query", "asked"),
    [({}, True), ({"line": "nitek"}, False), ({"code": "NSW28-3-2Z", "step": "rail"}, False)],
)
def test_the_line_is_asked_for_only_until_it_is_chosen(client, query, asked):
    assert ('class="chosen-line" open' in client.get(GUIDE, query).text) == asked


@pytest.mark.parametrize(
    ("slider", "side", "upright"), [("NSW28-3", "axial_n", "My"), ("BR25HA", "lateral_n", "Mz")]
)
def test_the_load_diagram_shows_each_field_on_the_chosen_slider(client, slider, side, upright):
    page = client.get(GUIDE, {"slider": slider, "step": "loads"}).text
    drawn = re.findall(r'data-load="(\w+)"', page)
    assert drawn == ["radial_n", side, "mx_nm", "my_nm", "mz_nm"]
    assert all(f'<input id="{name}"' in page for name in drawn)
    assert f"Moments on {slider}" in page
    assert f'text-anchor="middle">Moment {upright}<' in page


def test_the_load_diagram_says_what_a_floating_rail_cannot_carry(visit):
    page = visit(GUIDE, {"system": "U", "step": "loads"})
    assert "drawn dashed: Axial load, Moment Mx, Moment My." in page.text
