"""Other makers' guides in lists as machine builders and plants write them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.spares.questions import name_of
from configurator.importing.parts.answers import Answer
from configurator.importing.parts.file import read_parts, read_parts_list

SLIDER = "NSW43-3-2Z"


def guides(catalog, text, answers=()):
    """Quantity, block, length and blocks on each rail, of the rows that have a replacement."""
    rows = read_parts_list(catalog, text, answers=dict(answers)).other_makers
    return [
        (row.quantity, name_of(row.spare.parts[0]), row.spare.length_mm, row.spare.count or 1)
        for row in rows
        if row.spare.code
    ]


def rules(row):
    return [notice.rule for notice in row.notices]


TWO_AXES = {
    "by name": "Name,Type,Length,Qty\nPortal rail,HGR20,1200,2\nLift rail,HGR20,600,2\n"
    "Lift block,HGH20CA,,2\nPortal block,HGH20CA,,6",
    "by order": "Part,Qty\nHGR20 1200mm,2\nHGH20CA,6\nHGR20 600mm,2\nHGH20CA,2",
    "blocks first": "Part,Qty\nHGH20CA,6\nHGR20 1200mm,2\nHGH20CA,2\nHGR20 600mm,2",
    "a column": "Axis,Part,Qty\nX,HGR20 1200mm,2\nZ,HGR20 600mm,2\nZ,HGH20CA,2\nX,HGH20CA,6",
    "levels": "Level,Part,Qty\n1,Linear guide unit,2\n2,HGR20 1200mm,1\n2,HGH20CA,3\n"
    "1,Lift,1\n2,HGH20CA,2\n2,HGR20 600mm,2",
    "german": "Benennung;Typ;Länge;Menge\nPortal;;;\nProfilschiene;HGR20R;1.200;2\n"
    "Führungswagen;HGH20CA;;6\nHub;;;\nFührungswagen;HGH20CA;600;2\nProfilschiene;HGR20R;600;2",
    "italian": "Descrizione;Q.tà\nGuida HGR20 L=1200 asse X;2\nGuida HGR20 L=600 asse Z;2\n"
    "Pattino HGH20CA asse X;6\nPattino HGH20CA asse Z;2\nPattino HGH20CA di ricambio;1",
    "french": "Désignation;Qté\nRail HGR20 de 1,2 m et 3 patins HGH20CA;2 jeux\n"
    "Rail HGR20 600 mm + HGH20CA;2 rails et 2 patins",
    "russian": "Наименование;Кол-во\nРельс HGR20 1200 мм, ось Х;2\nРельс HGR20 600 мм, ось Z;2\n"
    "Каретка HGH20CA, ось Z;2\nКаретка HGH20CA, ось Х;6",
    "mail": "Hi,\nplease quote these linear guides:\n1. 2x HGR20 1200mm\n2. 6x HGH20CA\n"
    "3. two rails HGR20 600 mm with 1 HGH20CA each",
    "sets": "Part,Qty,Unit\nHGR20 1200 mm + 3x HGH20CA,2,set\n"
    "Lift kit HGR20: 2 x 600 mm + 2 HGH20CA,1,pcs",
}


@pytest.mark.parametrize("form", TWO_AXES)
def test_rails_and_blocks_are_paired_for_each_axis(catalog, form):
    assert guides(catalog, TWO_AXES[form]) == [(2, "HGH20CA", 1200, 3), (2, "HGH20CA", 600, 1)]


@pytest.mark.parametrize(
    "rows",
    [
        "HGR20 1200mm,2\nHGH20CA,5",
        "HGR20 1200mm,2\nHGR20 600mm,2\nHGH20CA,6\nHGH20CA,2",
        "HGR20 1200mm,2\nHGH20CA,2\nHGW20CC,2",
        "Y rail HGR20 1200mm,2\nZ block HGH20CA,4",
        "HGR20 1200mm,2\nHGH25CA,4",
        "HGR20 1200mm + HGH20CA,2 rails + 3 blocks",
    ],
)
def test_blocks_are_never_shared_by_guess(catalog, rows):
    assert guides(catalog, f"Part,Qty\n{rows}") == []


def test_blocks_that_an_answer_leaves_over_are_named(catalog):
    text, answers = "Part,Qty\nHGR20 1200mm,2\nHGH20CA,5", {"0.2.0": Answer(count=2)}
    assert guides(catalog, text, answers) == [(2, "HGH20CA", 1200, 2)]
    block = read_parts_list(catalog, text, answers=answers).rows[1]
    assert (rules(block), block.spare.with_rows) == (["blocks-left"], ())


@pytest.mark.parametrize(
    ("part", "cell", "quantity"),
    [
        ("HGR20 900 mm + 2x HGH20CA", "3 sets", 3),
        ("2x HGR20 900 mm + 4x HGH20CA", "3 Satz", 6),
        ("Set: 2x HGR20 900 mm + 4x HGH20CA", "3", 6),
        ("2x HGR20 900 mm + 4x HGH20CA", "2", 2),
        ("MGN12H 300 mm", "2 pairs", 4),
        ("X2 rail MGN12H 300 mm", "1", 1),
        ("MGN12H", "4 blocks", 4),
        ("4 blocks MGN12H", "4", 4),
        ("Set of 2 rails HGR20 900 mm + 4x HGH20CA", "2", None),
        ("2x MGN12H 300 mm", "5", None),
        ("HGR20 + HGH20CA", "6 m", None),
        (SLIDER, "4 sliders", 4),
        (SLIDER, "3 компл.", 3),
        (SLIDER, "2 rails", None),
        ("BR 25 HA 2 L500 P Z1 II", "2 rails", None),
    ],
)
def test_a_quantity_is_counted_or_asked_for(catalog, part, cell, quantity):
    (row,) = read_parts(catalog, f"Part\tQty\n{part}\t{cell}")
    assert row.quantity == quantity
    assert quantity or "quantity" in [notice.field for notice in row.notices]


def test_two_lengths_are_asked_about_until_one_is_given(catalog):
    text = "Type,Length,Qty,Description\nHGR20 + HGH20CA,900,2,2x HGR20 950mm + 4x HGH20CA"
    assert guides(catalog, text) == []
    (row,) = read_parts(catalog, text)
    assert any("says both 950 and 900" in str(notice.message) for notice in row.notices)
    assert guides(catalog, text, {"0.2.0": Answer(length_mm=900)}) == [(2, "HGH20CA", 900, 2)]


@pytest.mark.parametrize(
    ("part", "description"),
    [
        ("HGW20CC2R800Z0C", "Ball screw side"),
        ("HGW20CC2R800Z0C", "Z motor"),
        ("HGW20CC2R800Z0C", "Motor mount"),
        ("HGW20CC2R800Z0C", "Führung Kugelgewindetrieb"),
        ("HGW20CC2R800Z0C", "Guida asse vite"),
        ("HGW20CC2R800Z0C", "Côté moteur"),
        ("HGW20CC2R800Z0C", "Направляющая оси ШВП"),
        ("70-1", "Ball screw SFU1605 + HGW20CC2R800Z0C"),
    ],
)
def test_a_word_about_the_drive_hides_no_guide(catalog, part, description):
    text = f"Part,Description,Qty\n{part},{description},3"
    assert guides(catalog, text) == [(3, "HGW20CC", 800, 2)]


@pytest.mark.parametrize(
    ("cells", "kind"),
    [
        ("R1622 294 20;Kugelwagen;Bosch Rexroth", "other-maker"),
        ("BMW 25-A;Wagen;Schneeberger", "other-maker"),
        ("NAH25AN;Motor side;NSK", "other-maker"),
        ("70-1;Rail, linear, 20 mm;", "other-maker"),
        ("70-2;Каретка MSA20S;", "other-maker"),
        ("70-3;Guidage linéaire;", "other-maker"),
        ("R1512 240 13;Kugelgewindetrieb;Bosch Rexroth", "foreign"),
        ("C6;Abdeckkappen für Führungsschiene;HIWIN", "foreign"),
        ("70-4;Support de rail de guidage;", "foreign"),
        ("6204-2Z;Bearing;SKF", "foreign"),
    ],
)
def test_a_guide_of_an_unknown_maker_is_no_screw(catalog, cells, kind):
    (row,) = read_parts(catalog, f"Part;Description;Manufacturer;Qty\n{cells};4")
    assert (row.kind, row.quantity, row.suggestions) == (kind, 4, ())
    assert ("guide-not-known" in rules(row)) == (kind == "other-maker")


def test_each_guide_in_a_line_of_a_mail_is_a_row(catalog):
    text = f"2x {SLIDER} and 4x MGN12H 400mm\n3x MGN9H 300mm, 5 Rexroth runner blocks R162229420"
    rows = read_parts(catalog, text)
    assert [(row.row, row.quantity, row.valid) for row in rows] == [
        (1, 2, True),
        (1, 4, False),
        (2, 3, False),
        (2, 5, False),
    ]


def test_a_guide_that_is_left_out_is_named(catalog):
    parts = read_parts_list(catalog, "| Part | Qty |\n| ~~MGN12H 400mm~~ | 2 |\n| KWVE25 | 1 |")
    assert [notice.rule for notice in parts.reading.notices] == ["row-struck"]


@pytest.mark.parametrize(
    ("heading", "cells", "quantity"),
    [
        ("Qty each,Total", "3,12", 12),
        ("Menge je Maschine,Gesamtmenge", "3,12", 12),
        ("Qty each,Total", "3,1.2E+01", 12),
        ("Qty each,Price,Total", "3,7,12.00", 12),
        ("Qty,Total", "3,12", None),
        ("Qty each,Price,Total", "3,4,12", 3),
    ],
)
def test_a_total_is_the_quantity_unless_it_is_money(catalog, heading, cells, quantity):
    parts = read_parts_list(catalog, f"Code,{heading}\n{SLIDER},{cells}")
    assert (None if parts.reading.questions else parts.rows[0].quantity) == quantity


WORDS = [
    "HGR20", "HGH20CA", "MGN12H", "KWVE25", "TLV28", "BR25HA", SLIDER, "linear guide", "motor",
    "rails", "blocks", "sets", "pair", "each", "x", "+", ";", "and", "0", "2", "99", "9999", "700",
    "mm", "inches", "E=10", "§", "¬", "İ",
]  # fmt: skip
TEXTS = st.lists(st.sampled_from(WORDS), min_size=1, max_size=6).map(" ".join)
FIGURES = st.sampled_from([None, 1, 20, 700])


@settings(max_examples=150, deadline=None)
@given(st.lists(st.tuples(TEXTS, TEXTS | st.just("2")), min_size=1, max_size=3), TEXTS, FIGURES)
def test_any_row_is_kept_whatever_its_answer(catalog, rows, code, figure):
    text = "Part\tQty\n" + "\n".join(map("\t".join, rows))
    answers = {
        "0.2.0": Answer(length_mm=figure, end_mm=figure, count=figure),
        "0.3.0": Answer(code),
    }
    read = read_parts_list(catalog, text, answers=answers).rows
    assert {row.row for row in read} == set(range(2, len(rows) + 2))


@pytest.mark.parametrize("code", ["ULV-02000/2/NSD35-5A-2Z-N", "NSD35-3A-2Z"])
def test_a_slip_that_spells_another_makers_series_is_still_a_slip(catalog, code):
    (row,) = read_parts(catalog, f"Part,Qty\n{code.replace('NSD', 'MSD')},2")
    assert (row.kind, row.suggestions[0]) == ("product", code)
