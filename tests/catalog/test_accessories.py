"""Clamps, single rollers and caps, against the catalogues' tables."""

import pytest

from catalog.accessories import fitting_accessories, roller_facts
from catalog.codes.reading import check_code
from catalog.equivalents import example_of
from catalog.importing import InvalidCatalogError, read_catalog
from catalog.ordering import write_order
from catalog.parts import parts_of
from tests.catalog.sample_catalog import Sample

ACCESSORIES = "compact-rail/accessories.csv"


def find(catalog, line, code):
    return next(a for a in catalog.lines[line].accessories if a.code == code)


def plain(text):
    return " ".join(str(text).split())


@pytest.mark.parametrize(
    ("line", "code", "thread", "printed"),
    [
        ("compact-rail", "CPN28-2Z", "M5", "A23.2 B7 D10 H2.2 K3.8 G7"),
        ("compact-rail", "CRXPAX63-2RS", "M10", "A49.7 B17.5 D18 e1.2 H2.3 K6 G16"),
        ("compact-rail", "HK1808A", "M5", "H15 H13.2 H23 W35 L43 P10 P20 g16"),
        ("compact-rail-classic", "CRN43-2Z", "M6", "A35.6 B11 D12 H2.5 K4.5 G12"),
        ("compact-rail-plus", "RAPG18", "M4",
         "e0.4 D13.2 C7 M4.6 G1.1 A6.8 P5.4 F11.96 L2.5 H3.35 N3"),
        ("compact-rail-plus", "RGNV43R", "M8", "D31.4 C14 M8.8 G1.8 A15 P12.5 R2.5 Q11h7 S14 N6"),
        ("pushpull-compact", "CPA35-2Z", "M6", "A28.2 B7.5 D12 e0.7 H2.55 K4.2 G8"),
        ("pushpull-compact", "CPNF43-2Z", "M8", "A35 B14 D11 H14 K2.5 G14.6 C18.6"),
    ],
)  # fmt: skip
def test_dimensions_are_as_printed(catalog, line, code, thread, printed):
    accessory = find(catalog, line, code)
    assert " ".join(f"{d.letter}{d.size_mm:g}{d.fit}" for d in accessory.dimensions_mm) == printed
    assert accessory.thread == thread


@pytest.mark.parametrize("line", ["compact-rail", "compact-rail-classic"])
def test_clamps_hold_as_both_editions_print(catalog, line):
    clamps = [a for a in catalog.lines[line].accessories if a.role == "clamp"]
    printed = [(18, 150, 0.5), (28, 1200, 7), (43, 2000, 15), (63, 2000, 15)]
    assert [(a.size, a.holding_force_n, a.torque_nm) for a in clamps] == printed


def test_every_roller_is_dimensioned_and_only_eccentric_ones_have_an_eccentricity(catalog):
    for line in catalog.lines.values():
        for roller in (a for a in line.accessories if a.role.endswith("roller")):
            letters = [d.letter for d in roller.dimensions_mm]
            assert len(letters) >= 6, roller.code
            assert ("e" in letters) == str(roller.label).startswith("Eccentric"), roller.code


def test_a_seat_is_given_only_for_the_rollers_that_it_takes(catalog):
    def seat(line, code):
        facts = roller_facts(catalog.lines[line], find(catalog, line, code))
        return {str(fact.label): plain(fact.value) for fact in facts}.get("Seat bore")

    assert seat("compact-rail", "CPA28-2Z") == "10 mm, +0.03/+0.01 mm"
    assert seat("pushpull-compact", "CPN43-2Z") == "12 mm, +0.05/0 mm"
    assert seat("pushpull-compact", "CPNF43-2Z") is None  # Its pin is 11 mm.


@pytest.mark.parametrize(
    ("model", "codes"),
    [
        ("NSA63-3", "HK6308A CRPN63-2ZR CRPA63-2ZR CRXPNX63-2RS CRXPAX63-2RS ZK-WNS63 AK63"),
        ("VF43-3", "CPNF43-2Z CPAF43-2Z ZK-WVF43 SU-43"),
        ("BR25HA", ""),
    ],
)
def test_accessories_that_fit(catalog, model, codes):
    slider = catalog.sliders[model]
    example = example_of(catalog.lines[slider.line_id], slider)
    assert [a.code for a in fitting_accessories(example) if a.role != "rail-screw"] == codes.split()


@pytest.mark.parametrize(
    ("ending", "covers"),
    [
        ("/MC", [("MC", 60, "Hole cap, size: Ø 11.4 mm × 2.5 mm")]),
        ("/CC", [("CC", 2, "Cover strip for a rail of 1,800 mm")]),
        ("", []),
    ],
)
def test_the_parts_list_has_the_cover_that_is_ordered(catalog, ending, covers):
    product = check_code(catalog, f"NFL-25 CA 2 R 1800 II P Z1 SS{ending}").configuration
    parts = parts_of(write_order([product]).lines[0])
    assert [(p.name, p.quantity, plain(p.description)) for p in parts[3:]] == covers


def test_a_folder_without_the_optional_columns_imports(tmp_path):
    sample = Sample(tmp_path)
    optional = {"c0_axial_n", "torque_nm", "thread", "dimensions_mm", "raceways"}
    for name in (ACCESSORIES, "compact-rail/options.csv"):
        rows = sample.rows(name)
        kept = [index for index, column in enumerate(rows[0]) if column not in optional]
        sample.write(name, [[row[index] for index in kept] for row in rows])
    (tmp_path / "compact-rail/properties.csv").unlink()
    assert find(read_catalog(tmp_path), "compact-rail", "HK2808A").dimensions_mm == ()


@pytest.mark.parametrize(
    ("name", "column", "cell"),
    [
        (ACCESSORIES, "dimensions_mm", "A 14"),
        (ACCESSORIES, "dimensions_mm", "A=14 A=15"),
        (ACCESSORIES, "dimensions_mm", "A=1.2.3"),
        ("compact-rail/options.csv", "raceways", "shiny"),
        ("balls/applications.csv", "classes", "P UP"),
        ("balls/specials.csv", "sizes", "99"),
    ],
)
def test_a_bad_cell_is_named(tmp_path, name, column, cell):
    Sample(tmp_path).edit(name, 2, **{column: cell})
    with pytest.raises(InvalidCatalogError, match=f"line 2, column {column}"):
        read_catalog(tmp_path)
