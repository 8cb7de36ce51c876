"""Each refusal names its rule and field, and suggests only codes that can be ordered."""

import pytest

from catalog.codes.reading import check_code

REFUSALS = [
    ("TLC-04500/2/NSW28-3-2Z", "length-off-pitch", "length_mm", "TLC-04480/2/NSW28-3-2Z"),
    ("TLC-04500/2/NSW28-3-2Z", "length-off-pitch", "length_mm", "TLC-04560/2/NSW28-3-2Z"),
    ("TLC-43-00320", "length-too-short", "length_mm", "TLC-43-00400"),
    ("TLC-43-0", "length-too-short", "length_mm", "TLC-43-00400"),
    ("TLC-43-100000", "length-too-long", "length_mm", "TLC-43-99920"),
    ("TLC-43", "length-missing", "length_mm", "TLC-43-01200"),
    ("KLC-28-01200", "size-not-available", "size", "KLC-43-01200"),
    ("TGV-18-01200", "size-not-available", "size", "TMGV-18-01200"),
    ("TLC-43-01200/1/NSW28-3-2Z", "size-mismatch", "size", "TLC-01200/1/NSW43-3-2Z"),
    ("KLC-01200/1/NSW43-3-2Z", "slider-rail-mismatch", "rail", "KLC-01200/1/NSA43-3-2Z"),
    ("TLC-01200/1/NSA43-3-2Z", "slider-rail-mismatch", "rail", "KLC-01200/1/NSA43-3-2Z"),
    ("ULV-01200/1/NSDA43-3A-2Z", "slider-rail-mismatch", "rail", "KLV-01200/1/NSDA43-3A-2Z"),
    ("TGV-01200/1/RVG18-3", "slider-rail-mismatch", "rail", "TMGV-01200/1/RVG18-3"),
    ("TLV-01200/1/RV28G-3", "rail-unknown", "rail", "TGV-01200/1/RV28G-3"),
    ("NSW28-4-2Z", "slider-unknown", "slider", "NSW28-4A-2Z"),
    ("RV18G-3", "slider-unknown", "slider", "RVG18-3"),
    ("TLC-01200/0/NSW28-3-2Z", "slider-count", "sliders_per_rail", "TLC-01200/1/NSW28-3-2Z"),
    ("TLC-01200/NSW28-3-2Z", "slider-count", "sliders_per_rail", "TLC-01200/2/NSW28-3-2Z"),
    ("TLC-00240/3/NSW28-3-2Z", "sliders-do-not-fit", "sliders_per_rail", "TLC-00400/3/NSW28-3-2Z"),
    ("TLC-00240/3/NSW28-3-2Z", "sliders-do-not-fit", "sliders_per_rail", "TLC-00240/2/NSW28-3-2Z"),
    ("NSW63-3-2RS", "seal-not-available", "seal", "NSW63-3-2ZR"),
    ("NSW28-3-2ZR", "seal-not-available", "seal", "NSW28-3-2Z"),
    ("RV28G-3-2Z", "seal-not-available", "seal", "RV28G-3"),
    ("RVG18-3-N", "treatment-not-available", "treatment", "RVG18-3"),
    ("TMGV-18-01200-Y", "treatment-not-available", "treatment", "TMGV-18-01200"),
    ("NSW28-3-2Z-Q", "treatment-not-available", "treatment", "NSW28-3-2Z"),
    ("NSW28-3-2Z-N-7", "segment-unknown", "code", "NSW28-3-2Z-N"),
    ("LRV28-1000/1/V28-3-Z", "length-off-pitch", "length_mm", "LRV28-1040/1/V28-3-Z"),
    ("LRV28-960/1/V35-3-Z", "size-mismatch", "size", "LRV35-960/1/V35-3-Z"),
    ("LRV28-960/1/V28-3-Z-DS", "arrangement-not-possible", "arrangement", "LRV28-960/1/V28-3-Z"),
    ("LRV28-4000(2x1920)", "pieces-sum", "pieces_mm", "LRV28-4000(1x3040+1x960)"),
    ("V28-3-2RS", "seal-not-available", "seal", "V28-3-Z"),
    ("TLC-43-01200 + 1x NKE43", "slider-rail-mismatch", "rail", "KLC-43-01200 + 1x NKE43"),
    ("BR 25 HA 2 L500 Z1", "accuracy-missing", "accuracy", "BR 25 HA 2 L500 H Z1"),
    ("BR 25 HA 2 L500 P", "preload-missing", "preload", "BR 25 HA 2 L500 P Z0"),
    ("BR 25 HA 2 L500 C Z1", "accuracy-not-available", "accuracy", "BR 25 HA 2 L500 H Z1"),
    ("BR 20 HA 2 L100 P Z1", "sliders-do-not-fit", "sliders_per_rail", "BR 20 HA 2 L156 P Z1"),
    ("BR 20 HAL 2 L500 P Z1", "slider-unknown", "slider", "BR 20 HA 2 L500 P Z1"),
    ("NGM-7 SA 1 R 100 I C Z2", "preload-not-available", "preload", "NGM-7 SA 1 R 100 I C Z0"),
    ("NFL-25 CA 1 R 500 I C ZF", "preload-not-available", "preload", "NFL-25 CA 1 R 500 I C Z0"),
    ("NGM-7 SA 1 T 100 I C Z0", "holes-not-available", "holes", "NGM-7 SA 1 R 100 I C Z0"),
    ("NFL-25 CA 1 R 500 C Z0", "rails-missing", "rails", "NFL-25 CA 1 R 500 I C Z0"),
]


def errors(checked):
    return [(n.rule, n.field) for n in checked.notices if n.severity == "error"]


@pytest.mark.parametrize(("code", "rule", "field", "suggestion"), REFUSALS)
def test_refusal(catalog, code, rule, field, suggestion):
    checked = check_code(catalog, code)
    assert not checked.valid
    assert errors(checked) == [(rule, field)]
    assert suggestion in checked.suggestions
    assert tuple(check_code(catalog, s).code for s in checked.suggestions) == checked.suggestions


@pytest.mark.parametrize(
    ("code", "pieces_mm", "rule"),
    [
        ("TLC-28-04560", (3200, 1280), "pieces-sum"),
        ("TLC-28-04560", (4160, 400), "piece-not-made"),
        ("TLC-28-03360", (3200, 160), "piece-not-made"),
        ("TLC-28-04560", (2280, 2280), "piece-not-made"),
        ("NSW28-3-2Z", (400,), "pieces-not-offered"),
        ("BR 25 HA 2 L500 P Z1", (250, 250), "pieces-not-offered"),
        ("LRV28-4000(2x2000)", (3040, 960), "pieces-conflict"),
    ],
)
def test_own_pieces_are_checked(catalog, code, pieces_mm, rule):
    assert errors(check_code(catalog, code, pieces_mm)) == [(rule, "pieces_mm")]


@pytest.mark.parametrize(
    ("code", "group", "option", "rule"),
    [
        ("TLC-01200/2/NSW28-3-2Z", "preload", "K3", "preload-not-available"),
        ("TLC-01200/2/NSW28-3-2Z", "seal", "2RS", "option-conflict"),
        ("TLC-01200/1/NSW28-3-2Z", "arrangement", "DS", "arrangement-not-possible"),
        ("KLC-01200/2/NSA43-3-2Z", "arrangement", "DD", "arrangement-not-possible"),
        ("TLC-01200/2/NSD28-3A-2Z", "arrangement", "DS", "arrangement-not-possible"),
    ],
)
def test_options_beside_the_code_are_checked(catalog, code, group, option, rule):
    assert errors(check_code(catalog, code, options={group: option})) == [(rule, group)]


@pytest.mark.parametrize(
    ("code", "rules"),
    [
        ("NSW28-3-2Z", []),
        ("NSW28-3-2RS-N", []),
        ("V28-3-Z W.P.", []),
        ("NSW28-3-2Z-N", ["stainless-seal"]),
        ("NSW63-3-2ZR-N", ["stainless-seal"]),
    ],
)
def test_treated_sliders_get_a_note_on_their_stainless_rollers(catalog, code, rules):
    checked = check_code(catalog, code)
    assert checked.valid
    assert [notice.rule for notice in checked.notices] == rules


@pytest.mark.parametrize(
    ("code", "rules"),
    [
        ("LRV28-3040", []),
        ("LRV28-3920", ["piece-on-request"]),
        ("NTE28", ["confirm-designation"]),
        ("CD28-080-2Z", ["confirm-designation", "hand-missing"]),
        ("BR 25 HA 2 L4000 P Z3", []),
        ("BR 25 HA 2 L4001 P Z1", ["length-on-request"]),
        ("BR 15 HA 2 L500 P Z2", ["preload-on-request"]),
        ("NSR H 25 A 2 L401 N Z0 II + NSR25T", ["confirm-designation", "length-on-request"]),
        ("NGM-15 SA 1 R 50 I C Z0", ["single-hole"]),
    ],
)
def test_valid_codes_warn_of_what_the_maker_must_confirm(catalog, code, rules):
    checked = check_code(catalog, code)
    assert checked.code == code
    assert sorted(n.rule for n in checked.notices if n.severity == "warning") == rules


def test_several_faults_are_all_named_and_mended_together(catalog):
    checked = check_code(catalog, "TLC-01210/1/NSW63-3-2RS")
    assert errors(checked) == [("length-off-pitch", "length_mm"), ("seal-not-available", "seal")]
    assert checked.suggestions == ("TLC-01200/1/NSW63-3-2ZR", "TLC-01280/1/NSW63-3-2ZR")
