import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.web.numbers import readings, spell


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        (1.5, ["1,5", "1.5", " 1.5 ", "+1,50", "1.5000", "15e-1"]),
        (4560, ["4560", "04560", "4 560", "4\u00a0560", "4\u202f560", "4'560", "4,560.0"]),
        (1234.5, ["1.234,5", "1,234.5", "1 234,5", "1234.500"]),
        (1_000_000, ["1,000,000", "1.000.000", "1 000 000"]),
        (0.125, ["0,125", "0.125", ".125"]),
        (-20, ["-20", "\u221220", "\u201320"]),
    ],
)
def test_a_clear_spelling_has_one_reading(value, spellings):
    assert {text: readings(text) for text in spellings} == {text: [value] for text in spellings}


@pytest.mark.parametrize("text", ["4,560", "4.560"])
def test_a_mark_before_three_digits_has_two_readings(text):
    assert readings(text) == [4.56, 4560]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "-",
        "NaN",
        "inf",
        "1e999",
        "1_000",
        "1,5,5",
        "1 5",
        "45 60",
        "0x10",
        "10²",
        "1½",
        "9" * 99,
    ],
)
def test_anything_else_is_no_number(text):
    assert readings(text) == []


@given(st.floats(-1e9, 1e9), st.sampled_from(".,"))
def test_our_own_spelling_reads_back_without_a_question(value, mark):
    assert readings(spell(value, mark)) == [pytest.approx(value, rel=1e-9)]


@pytest.mark.parametrize("text", ["4 560", "4560 mm", "4.560,0"])
def test_the_guide_takes_any_clear_spelling(visit, reference, text):
    page = visit("/configure/", reference | {"length_mm": text, "service_factor": "1,5"})
    assert page.codes == [reference["code"]]
    assert "4,980 km" in page.text


def test_the_guide_asks_about_an_ambiguous_spelling(visit, reference):
    page = visit("/configure/", reference | {"step": "loads", "radial_n": "1,200"})
    assert (page.status, page.form["radial_n"]) == (422, "1,200")
    assert "Which is it?" in page.text
    assert "Passes" not in page.text
    assert page.fixes == ["radial_n=1.2", "radial_n=1200"]
    answered = visit("/configure/", page.form | {"set": "radial_n=1200"})
    assert (answered.status, answered.form["radial_n"]) == (200, "1200")
