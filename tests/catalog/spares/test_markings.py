import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.codes.reading import check_code
from catalog.spares.identify import Enquiry, identify
from catalog.spares.questions import name_of


def ask(catalog, text, **more):
    return identify(catalog, Enquiry(text, **more))


def rules(found):
    return {notice.rule for notice in found.notices}


@pytest.mark.parametrize(
    ("text", "model", "length_mm", "count", "options"),
    [
        ("HGW25CC2R1600ZAP", "HGW25CC", 1600, 2, "ZA P"),
        ("HG W 25 C A 2 R 1600 ZA P II", "HGW25CA", 1600, 2, "ZA P II"),
        ("HGW25CA2R1600ZAPII+DD/E2/RC", "HGW25CA", 1600, 2, "ZA P II DD E2 RC"),
        ("HGH20CAZ0C", "HGH20CA", None, None, "Z0 C"),
        ("MGN12C2R1600Z1PMII+U/RC", "MGN12C", 1600, 2, "Z1 P II U M RC"),
        ("HSR25A2UU+1200L", "HSR25A", 1200, 2, "UU"),
        ("SHS25LC2QZKKHHC0+1200LPTZ-II", "SHS25LC", 1200, 2, "KKHH C0 P QZ T Z II"),
        ("HSR12R2UUC1M+670LHTM", "HSR12RM", 670, 2, "UU C1 H M T"),
        ("SR25W2UUC0M+1240LYPTM", "SR25W", 1240, 2, "UU C0 P M Y T"),
        ("mgn12h 400mm", "MGN12H", 400, None, ""),
        ("MGN9H-L300", "MGN9H", 300, None, ""),
        ("MGN12-H 0.4m", "MGN12H", 400, None, ""),
        ("MGN 12 H L=400", "MGN12H", 400, None, ""),
        ("400mm MGN12H linear rail", "MGN12H", 400, None, ""),
        ("MGN12H 12mm linear rail 40cm", "MGN12H", 400, None, ""),
        ("MGN12H 2 pcs 350 mm", "MGN12H", 350, None, ""),
        ("MGN12H Z axis 250mm, stroke 180 mm", "MGN12H", 250, None, ""),
        ("MGN12H x 2", "MGN12H", None, None, ""),
        ("2pcs HGR20-1000mm + 4pcs HGH20CA", "HGH20CA", 1000, 2, ""),
        ("HGR20T 1,000 mm with 2x HGW20CC", "HGW20CC", 1000, 2, ""),
    ],
)
def test_a_marking_is_read_whole(catalog, text, model, length_mm, count, options):
    (part,) = ask(catalog, text).parts
    stated = " ".join(option.code for option in (*part.options.values(), *part.extras))
    assert (part.slider.model, part.length_mm, part.count, stated) == (
        model,
        length_mm,
        count,
        options,
    )
    assert not part.slider_special


def test_every_reference_is_found_by_its_name_and_is_never_sold(catalog):
    for line in catalog.references.values():
        for block in line.sliders:
            found = identify(catalog, Enquiry(f"{block.model} 1000mm"))
            assert [(part.slider, part.length_mm) for part in found.parts] == [(block, 1000)]
            assert block.model not in catalog.sliders
            checked = check_code(catalog, block.model)
            assert (checked.valid, checked.suggestions) == (False, ())


@pytest.mark.parametrize(
    ("model", "figures"),
    [
        ("HGH20CA", (30, 32, 36, 27_100)),
        ("MGN12H", (13, 20, 20, 3720)),
        ("HSR25A", (36, 57, 45, 19_900)),
    ],
)
def test_the_printed_figures(catalog, model, figures):
    block = ask(catalog, model).parts[0].slider
    assert (
        block.height_mm,
        block.hole_across_mm,
        block.hole_along_mm,
        block.ratings.c_n,
    ) == figures


@pytest.mark.parametrize(
    ("text", "rule", "choices"),
    [
        ("MGN12 x 400", "block-unknown", ["MGN12C", "MGN12H"]),
        ("MGNR9R300", "block-unknown", ["MGN9C", "MGN9H"]),
        ("CSW28-100-2Z-T", "variant-unknown", ["CS28-100-A", "CS28-100-B"]),
        ("CD28-080", "variant-unknown", ["CD28-080-A", "CD28-080-B"]),
        (
            "Rollon NT43",
            "model-unknown",
            ["NTE43", *(f"NTE43L-{n}" for n in ("3-A", "4-A", "4-B", "4-C", "5-A", "5-B"))],
        ),
    ],
)
def test_a_half_known_marking_gets_a_question(catalog, text, rule, choices):
    found = ask(catalog, text)
    assert (found.question.rule, list(map(name_of, found.parts))) == (rule, choices)
    assert not found.replacements
    assert all(notice.severity != "error" for notice in found.notices)
    assert ask(catalog, text, model=choices[-1]).replacements


@pytest.mark.parametrize(("text", "rail"), [("HGR20 rail", "HGR20R"), ("ULV43", "ULV")])
def test_a_rail_asks_for_its_slider(catalog, text, rail):
    found = ask(catalog, text)
    assert found.rail.code == rail
    assert all(part.line.fits(part.rail, part.slider) for part in found.parts)
    assert found.question.measure


def test_a_round_shaft_is_explained(catalog):
    found = ask(catalog, "SBR16 1000mm")
    assert (found.parts, rules(found)) == ([], {"round-shaft"})


SCREWS = [
    f"{kind} M{d}x{n}"
    for kind in ("DIN 912", "SHS", "ISO 4762")
    for d in (3, 5, 12)
    for n in (12, 20, 25)
]
BEARINGS = [
    "608ZZ",
    "6204-2RS",
    "SR20ZZ",
    "SR8-2RS",
    "NU2205",
    "NK43/20",
    "CSK20",
    "LM8UU",
    "UCP204",
]
MOTORS = ["NEMA17", "HG-SR52", "HG-KR43", "HG-SR152B", "17HS4401", "SR20VE", "MG996R", "EG20"]
OTHERS = [
    "SHS 25x25x2",
    "SHS20x20",
    "M3x8 screw for MGN12H",
    "MGN12H adapter plate",
    "GT2-20T",
    "SR44",
]


@pytest.mark.parametrize("texts", [SCREWS, BEARINGS, MOTORS, OTHERS])
def test_no_other_thing_gets_a_replacement(catalog, texts):
    assert [text for text in texts if ask(catalog, text).parts] == []


@pytest.mark.parametrize("text", ["HGW25CAE2R1600ZAP", "HGW25CA2R1600ZAPQX"])
def test_what_is_special_or_not_understood_never_bolts_on(catalog, text):
    assert not any(each.equivalent.bolts_on for each in ask(catalog, text).replacements)


PIECES = [
    "MGN12H",
    "HGR20",
    "HSR25A",
    "NT43",
    "ULV43",
    "R",
    "L",
    "+",
    "-",
    " ",
    "mm",
    "x",
    "E=",
    "0",
    "2",
    "400",
    "9" * 30,
    ".",
    ",",
    "ZA",
    "ß",
    "İ",
    "m",
]


@settings(max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join))
def test_any_text_is_answered_with_orderable_codes(catalog, text):
    found = ask(catalog, text.strip() or "x")
    assert found.replacements or found.notices
    assert all(check_code(catalog, each.equivalent.code).valid for each in found.replacements[:2])
