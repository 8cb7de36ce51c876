"""Ordering keys that are given as a pattern, and the import's check that codes read back."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.codes.explanation import explain
from catalog.codes.mentions import holds_a_code
from catalog.codes.reading import check_code, check_draft
from catalog.codes.recognition import names_of
from catalog.configuration import Draft
from catalog.importing import InvalidCatalogError, check_lines
from tests.catalog.added_lines import CODE, HIWIN, Copy, catalog_with

SPACED = "{holes:/K} {seal} {cover}"
REST = "{holes:R/T}{length}{preload}{accuracy}{rails}+{seal}/{cover}"


@pytest.fixture(scope="module")
def sold():
    return catalog_with(HIWIN)


@pytest.fixture
def folder(tmp_path):
    return Copy(tmp_path)


def faults(folder):
    with pytest.raises(InvalidCatalogError) as caught:
        check_lines(folder.path)
    assert {problem.path.parent for problem in caught.value.problems} == {folder.path}
    return [(p.path.name, p.line, p.column, p.message) for p in caught.value.problems]


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("hg w 25 c a 2 r 1600 za p ii + dd/rc", "HGW25CA2R1600ZAPII+DD/RC"),
        ("НGН25СА–2–R1 200–Z0–С", CODE),
        ("HGH25CA2R01200Z0CI", CODE),
        ("HGH25CA2R1200Z0C/RC", f"{CODE}+RC"),
        ("HGH25CA2T1200ZBUP KK", "HGH25CA2T1200ZBUP+KK"),
        ("HGH25CA2R1200Z0C E=25", f"{CODE} (E=25)"),
        ("hgw25cc", "HGW25CC"),
        ("HGW25CC ZA H + ZZ", "HGW25CCZAH+ZZ"),
    ],
)
def test_reading_is_tolerant_and_writing_canonical(sold, typed, code):
    assert check_code(sold, typed).code == code


def test_each_segment_is_explained(sold):
    product = check_code(sold, "HGW25CA2T1600ZAPII+DD").configuration
    assert [(each.field, each.before + each.text) for each in explain(product)] == [
        ("slider", "HGW25CA"), ("sliders_per_rail", "2"), ("holes", "T"), ("length_mm", "1600"),
        ("preload", "ZA"), ("accuracy", "P"), ("rails", "II"), ("seal", "+DD"),
    ]  # fmt: skip
    assert (product.rail.code, product.rails) == ("HGR25T", 2)


@pytest.mark.parametrize(
    ("typed", "rule", "first"),
    [
        ("HGH25CA2R1200Z5HII+DD", "preload-not-available", "HGH25CA2R1200Z0HII+DD"),
        ("HGH25CA2R1200ZAX", "accuracy-not-available", "HGH25CA2R1200ZAC"),
        ("HGH25CA2R1200C", "preload-missing", CODE),
        ("HGH25CA2X1200Z0C", "holes-not-available", CODE),
        ("HGH25CAR1200Z0C", "slider-count", "HGH25CA1R1200Z0C"),
        ("HGH25XA2R1200Z0C", "slider-unknown", CODE),
        ("HGH25CA2R12O0Z0C", "segment-unknown", CODE),
        ("HGH25CA2R1200EZ0C", "segment-unknown", CODE),
        ("HHG25CA2R1200Z0C", "code-unknown", CODE),
        ("HGH25CA2R100Z0C", "sliders-do-not-fit", "HGH25CA2R168Z0C"),
        ("HGR20T1000H", "slider-unknown", "HGH20CA1T1000Z0H"),
    ],
)
def test_a_slip_is_named_and_mended(sold, typed, rule, first):
    checked = check_code(sold, typed)
    assert (checked.valid, checked.notices[0].rule, checked.suggestions[0]) == (False, rule, first)


@given(st.lists(st.sampled_from([*"0129 -+/CHRTZ", "HGH25CA", "HGR20", "Z0", "II"]), max_size=12))
def test_whatever_is_typed_every_suggestion_is_valid(sold, pieces):
    checked = check_code(sold, "".join(pieces))
    codes = [checked.code] if checked.valid else checked.suggestions
    assert [check_code(sold, code).code for code in codes] == list(codes)


@pytest.mark.parametrize(
    ("pattern", "code"),
    [
        (
            "{series}-{size} {style} {count} L{length} {accuracy} {preload} {rails} " + SPACED,
            "HGH-25 CA 2 L600 P ZA II K DD",
        ),
        (
            "{model}{count}{seal}{preload}+{length}L{accuracy}{holes:/K}-{rails}/{cover}",
            "HGH25CA2DDZA+600LPK-II",
        ),
        (
            "{MODEL}-{count:2}-{holes:a/b}{length:5}-{preload}-{accuracy}-{rails}-{seal}-{cover}",
            "HGH25CA-02-B00600-ZA-P-II-DD",
        ),
    ],
)
def test_other_makers_orders_and_separators(folder, pattern, code):
    folder.edit("line.csv", 2, ordering_key=pattern)
    catalog = catalog_with(folder.path)
    options = {"preload": "ZA", "accuracy": "P", "rails": "II", "seal": "DD"}
    draft = Draft(
        "assembly", holes="bottom", length_mm=600, slider="HGH25CA", count=2, options=options
    )
    assert check_draft(catalog.lines["hiwin-hg"], draft).code == code
    assert check_code(catalog, code.replace(" ", "").lower()).code == code


def test_a_model_that_starts_with_a_digit_is_found_in_a_text(folder):
    folder.replace("HGH", "7Q")
    assert holds_a_code(names_of(catalog_with(folder.path)), "Guide 7Q25CA2R1200Z0C, X axis")


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("{model}{count}R{length", "no partner"),
        ("{model}{blocks}R{length}", "{blocks} is not a field. Use one of: {model}"),
        ("{model}R{length}", "no {count}"),
        ("{count}{model}R{length}", "starts with its block"),
        ("HG{model}{count}R{length}", "starts with its block"),
        ("{model}{count}{holes}{length}", "{holes:R/T}"),
        ("{model}{count}R{length}{seal}{seal}", "{seal} is repeated"),
        ("{model}{count}({length})", "'(' cannot follow {count}"),
        ("{model}{count}R{length:x}", "{length:4}"),
        ("{model}{count}{length}{preload}{accuracy}", "HGH20CA2155Z0C is refused"),
        ("sefra", "is not read back as one of this line's. Write the maker's key as a pattern"),
        ("rollon", "Write the maker's key as a pattern"),
        ("pushpull", "Write the maker's key as a pattern"),
        ("rollon_classic", "Write the maker's key as a pattern"),
    ],
)
def test_a_key_that_cannot_work_is_told_once(folder, pattern, words):
    folder.edit("line.csv", 2, ordering_key=pattern)
    [(*place, message)] = faults(folder)
    assert place == ["line.csv", 2, "ordering_key"]
    assert words in message


def test_a_choice_that_the_pattern_lacks_is_told_at_its_row(folder):
    pattern = "{model}{count}R{length}{preload}{accuracy}{rails}+{seal}"
    folder.edit("line.csv", 2, ordering_key=pattern)
    found = faults(folder)
    assert [each[:2] for each in found] == [
        ("ball_rails.csv", 4), ("ball_rails.csv", 5), ("options.csv", 19),
    ]  # fmt: skip
    assert "Add {holes:R/T} to the pattern" in found[0][3]
    assert "with the cover '', not 'RC'. Add {cover}" in found[2][3]


def test_blocks_that_the_pattern_cannot_tell_apart_are_told_at_their_rows(folder):
    folder.edit("line.csv", 2, ordering_key="{series}{size}-{count}" + REST)
    *place, message = faults(folder)[0]
    assert place == ["ball_blocks.csv", 2, "model"]
    assert "with the model 'HGH20HA', not 'HGH20CA'" in message


def test_two_options_that_spell_a_third_are_refused(folder):
    folder.edit("options.csv", 8, code="PII")
    name, line, _, message = faults(folder)[0]
    assert (name, line) == ("options.csv", 11)
    assert "with the accuracy 'PII', not 'P'" in message


def test_a_block_and_an_option_that_spell_another_block_are_refused(folder):
    folder.edit("ball_blocks.csv", 3, model="HGH20CAH")
    assert any("HGH20CAH is read back with the model" in each[3] for each in faults(folder))


@pytest.mark.parametrize("position", ["0", "20"])
def test_a_line_cannot_take_over_anothers_code(folder, position):
    folder.edit("line.csv", 2, position=position)
    folder.edit("ball_blocks.csv", 3, model="BR-25-HA")
    [(*place, message)] = faults(folder)
    assert place == ["ball_blocks.csv", 3, "model"]
    assert "SEFRA BR" in message


def test_a_line_cannot_take_over_a_references_model(folder):
    folder.edit("ball_blocks.csv", 3, model="MGN12")
    assert faults(folder)[0][:3] == ("ball_blocks.csv", 3, "model")
    assert "takes over MGN12C, a code of HIWIN" in faults(folder)[0][3]


def test_a_rail_cannot_take_anothers_price(folder):
    folder.edit("ball_rails.csv", 3, code="BR25")
    [(*place, message)] = faults(folder)
    assert place == ["ball_rails.csv", 3, "code"]
    assert "sefra-br/ball_rails.csv" in message
