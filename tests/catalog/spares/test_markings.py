import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.codes.reading import check_code
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import identify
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
        ("MGN12H Länge 450", "MGN12H", 450, None, ""),
        ("Направляющая MGN12H длина 1500", "MGN12H", 1500, None, ""),
        ("HSR25A2UU+1200L stainless", "HSR25A", 1200, 2, "UU M"),
        ("HSR25A2UU+1200L(G=15/g=45)", "HSR25A", 1200, 2, "UU"),
        ("HSR25A2SSC1+1240LH-Ⅱ", "HSR25A", 1240, 2, "SS C1 H II"),
        ("MGN12H with M3x8 screws, 400 mm", "MGN12H", 400, None, ""),
        ("Replacement for MGN12H 400mm", "MGN12H", 400, None, ""),
        ("MGN12H 400mm for the X axis motor", "MGN12H", 400, None, ""),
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


@pytest.mark.parametrize(
    ("text", "quantity", "count"),
    [
        ("HGR20 1500mm + 2 HGW20CC", 1, 2),
        ("HGR20 1000mm + HGH20CA x2", 1, 2),
        ("HGH20CA 1000mm with 2 carriages", 1, 2),
        ("2 HGR20 1000mm + 4 HGH20CA", 2, 2),
        ("2x HGR20-1000mm + 4x HGH20CA", 2, 2),
        ("2x HGR20-1000mm with 2x HGH20CA each", 2, 2),
        ("Profilschiene HGR20 L=1200 mit 2 Führungswagen HGH20CA", 1, 2),
        ("Guida lineare HGH20CA lunghezza 1200 con 2 pattini", 1, 2),
        ("4x MGN9H 400mm", 4, 1),
        ("Linear Rail MGN12H 350mm x2", 2, 1),
        ("Направляющая MGN12H 400 мм, 3 шт", 3, 1),
        ("Ender 3 MGN12H 12mm linear rail 300 mm", 1, 1),
        ("CSW28-80-2Z-T K2 x4", 4, None),
        ("CSW28-100-2Z-T-A x4", 4, None),
        ("MGN12H 400mm qty 3", 3, 1),
        ("MGN12H 400mm, 2 rails", 2, 1),
        ("HGH20CA2R1000Z0CII 2 rails", 1, 2),
        ("BR 25 HA 2 L500 P Z1 II, 4 rails", 2, 2),
        ("BR 25 HA 2 L500 P Z1 II qty 2", 2, 2),
        ("TLC-02000/2/NSW43-3-2Z 2 rails", 2, 2),
        ("TLC-43-02000 + 2x CS43-120-2Z qty 3", 3, 2),
        ("BR25HA qty: 3", 3, None),
        ("200x NSW43-3 for TLC43", 200, None),
        ("10x CSW43-120 for TLC43-400", 10, None),
        ("2x TLC43 + 3x NSW43-3", 3, None),
        ("2x TLC43-2000 + 4x NSW43-3", 4, None),
    ],
)
def test_numbers_in_words_are_kept(catalog, text, quantity, count):
    found = ask(catalog, text)
    best = found.replacements[0]
    assert (found.quantity_of(best), best.product.count) == (quantity, count)


def test_a_preload_beside_one_of_our_codes_is_kept(catalog):
    found = ask(catalog, "TLV-02000/2/NSW28-3-2Z K2")
    assert {each.product.option_code("preload") for each in found.replacements} == {"K2"}


def test_a_rail_for_larger_screws_is_marked_after_its_length(catalog):
    assert ask(catalog, "SR15W2UU+520LY").replacements[0].equivalent.bolts_on
    assert not ask(catalog, "SR15W2UU+520L").replacements[0].equivalent.bolts_on


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("HSR25CA2SSC1+1240LH", "block-not-listed"),
        ("HGH65CA", "size-not-listed"),
        ("HGH20CA 1000mm E1=15 E2=40", "ends-conflict"),
        ("ULV43-2000 + 1x CSW43-120-2Z-T", "segment-unknown"),
    ],
)
def test_what_cannot_be_answered_says_why(catalog, text, rule):
    found = ask(catalog, text)
    assert (rule in rules(found), found.replacements, found.question) == (True, (), None)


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


FOR_A_GUIDE = [
    "M3x8 BHCS MGN12H",
    "DIN 912 M3x8 MGN12H",
    "Винт М3х8 для MGN12H 400мм",
    "Подшипник для MGN12H 400мм",
    "Motore per MGN12H 400mm",
    "Cuscinetto per NSW28-3",
    "Roller for CSW43-120",
    "Wiper for NTE43",
]


@pytest.mark.parametrize("texts", [SCREWS, BEARINGS, MOTORS, OTHERS, FOR_A_GUIDE])
def test_no_other_thing_gets_a_replacement(catalog, texts):
    assert [text for text in texts if ask(catalog, text).parts] == []


@pytest.mark.parametrize("text", ["HGW25CAE2R1600ZAP", "HGW25CA2R1600ZAPQX", "HSR25A2SS+1000LK"])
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
