"""The one reader of free text."""

import pytest

from catalog.spares.candidates import candidates_of
from catalog.spares.unknown_guides import is_plainly_a_guide
from configurator.importing.parts.file import read_parts


@pytest.mark.parametrize(
    ("words", "length_mm"),
    [
        ("60 inches", 1524),
        ('60"', 1524),
        ("120 in", 3048),
        ("5 ft", 1524),
        ("1.5 metres", 1500),
        ("1,5 Meter", 1500),
        ("1,5 metri", 1500),
        ("1,5 mètres", 1500),
        ("1,5 метра", 1500),
        ("150 cm", 1500),
        ("1 500 mm", 1500),
        ("cut to 1.500 mm", 1500),
        ("1500 long, stroke 1200 mm", 1500),
        ("L=1500, 400 in stock", 1500),
    ],
)
def test_a_spare_and_a_list_read_the_same_length(catalog, words, length_mm):
    assert candidates_of(catalog, f"HGH25CA {words}").parts[0].length_mm == length_mm
    (row,) = read_parts(catalog, f"Part\tQty\nTLC-01200/2/NSW28-3-2Z, {words}\t1")
    assert f"the row says {length_mm:,}" in str(row.notices[0].message)


@pytest.mark.parametrize(
    ("text", "quantity", "count"),
    [
        ("HGH25CA 700 mm qty 3", 3, None),
        ("HGH25CA 700 mm, Menge: 3", 3, None),
        ("HGH25CA 700mm, 2 rails", 2, None),
        ("HGH25CA 700mm, 2 rails and 4 blocks", 2, 2),
        ("two rails HGR25 700 mm with four HGH25CA", 2, 2),
        ("a pair of HGR25 700 mm + 4 HGH25CA", 2, 2),
        ("HGR25 700 mm + 2x HGH25CA, 3 sets", 3, 2),
        ("HGR25 700 mm + 2x HGH25CA qty 3", 3, 2),
        ("3 sets: 2x HGR25 700 mm + 4x HGH25CA", 6, 2),
        ("Gantry set HGR25: 2 x 700 mm + 4 HGH25CA", 2, 2),
        ("HGR25 2x700mm + 4 HGH25CA", 2, 2),
        ("HGR25 700mm x2 + HGH25CA x4", 2, 2),
        ("HGR25 700mm 2 pcs HGH25CA 4 pcs", 2, 2),
        ("HGR25 700mm qty 2, HGH25CA qty 6", 2, 3),
        ("2x MGN12H 400 mm with 2 blocks", 2, 2),
        ("2 Schienen HGR25 700 mm mit je 2 Wagen HGH25CA", 2, 2),
        ("n. 2 guide HGR25 L=700 e 4 pattini HGH25CA", 2, 2),
        ("2 rails HGR25 de 700 mm et 4 patins HGH25CA", 2, 2),
        ("Рельс HGR25 700 мм - 2 шт, каретка HGH25CA - 4 шт", 2, 2),
        ("3 комплекта HGR25 700 мм + 2 каретки HGH25CA", 3, 2),
        ("MGN12H 400 mm with 16 pcs of screws", 1, None),
        ("MGN12H 100 pcs", 100, None),
        ("NSW43-3-2Z qty 3", 3, None),
    ],
)
def test_rails_blocks_and_sets_are_counted(catalog, text, quantity, count):
    found = candidates_of(catalog, text)
    assert (found.quantity, found.parts[0].count) == (quantity, count)


@pytest.mark.parametrize(
    "text", ["2 rails HGR25 700 mm + 3 HGH25CA", "HGR25: 2 x 700 mm + 3 x 500 mm + 4 HGH25CA"]
)
def test_numbers_that_do_not_add_up_are_doubted(catalog, text):
    assert "numbers-unclear" in [notice.rule for notice in candidates_of(catalog, text).notices]


@pytest.mark.parametrize(
    "text",
    [
        "Rexroth runner block R165371320", "R1605 704 31", "KWVE30-B-L", "NSK rail, 900 mm",
        "Linear guide with screws", "Ball screw axis guide rail", "Führungswagen Gr. 25",
        "Guida lineare lato motore", "Patin à billes taille 20", "Каретка IKO", "LWL9; Z axis",
        "Schneeberger; Wagen BMW 25",
    ],
)  # fmt: skip
def test_a_guide_is_told_by_its_words_maker_or_series(text):
    assert is_plainly_a_guide(text)


@pytest.mark.parametrize(
    "text",
    [
        "Screw M6x20", "Screws for linear guide", "Linear rail bracket", "DIN rail 35 mm",
        "SKF pillow block UCP204", "THK ball screw BNK1202", "Rexroth servo motor", "NSK 6204",
        "Staffa guida lineare", "Кронштейн линейной направляющей", "Linear guide shaft 12 mm",
        "Grease for KWVE25", "Schrauben für Führungswagen", "Terminal block", "MSA25 adapter plate",
    ],
)  # fmt: skip
def test_other_things_are_no_guides(text):
    assert not is_plainly_a_guide(text)
