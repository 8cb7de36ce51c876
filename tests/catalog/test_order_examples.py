"""Every order example that the makers print."""

import pytest

from calculations.text import ENGLISH
from catalog.choices import walk_guide
from catalog.choices.reopening import wishes_for
from catalog.codes.explanation import explain
from catalog.codes.keys import write_code
from catalog.codes.reading import check_code
from catalog.holes import hole_pattern
from catalog.ordering import write_order

EXAMPLES = [
    ("compact-rail", "assembly", "TLC-04560/2/NSW28-4B-2Z-N"),
    ("compact-rail", "rail", "TLV-43-05680-N"),
    ("compact-rail", "slider", "NSW28-4B-2RS-N"),
    ("compact-rail", "accessory", "ZK-WNS28"),
    ("compact-rail", "accessory", "AT28"),
    ("compact-rail", "accessory", "AK43"),
    ("compact-rail", "accessory", "HK2808A"),
    ("compact-rail", "accessory", "CPA28-2Z"),
    ("compact-rail-plus", "assembly", "TGV-03600/2/RV43G-4A-N"),
    ("compact-rail-plus", "rail", "TGV-43-05680-N"),
    ("compact-rail-plus", "slider", "RV43G-4A-N"),
    ("compact-rail-plus", "accessory", "ZK-WR43G"),
    ("compact-rail-plus", "accessory", "ATG43"),
    ("pushpull-compact", "assembly", "LRV28-960/1/V28-3-Z"),
    ("pushpull-compact", "assembly", "LURC28-3260-S01/3/V28-5-Z W.P."),
    ("pushpull-compact", "assembly", "LRC35-1760/2/H35-3A-Z"),
    ("pushpull-compact", "assembly", "LURV35-2400/2/V35-5-Z-DS"),
    ("pushpull-compact", "assembly", "LRC43-1000-S02/2/V43-4A-Z-S01 W.P."),
    ("pushpull-compact", "assembly", "LRC43-10480(1x3440+2x3520-S01)/2/V43-4A-Z-S01 W.P."),
    ("pushpull-compact", "assembly", "LRC63-5040(1x3040+1x2000)/1/V63-6A-Z-S02"),
    ("pushpull-compact", "assembly", "LRV63-640/2/V63-3-Z"),
    ("pushpull-compact", "accessory", "ZK-WV28"),
    ("pushpull-compact", "accessory", "SU-43"),
    ("compact-rail-classic", "slider", "CS28-100-2RS-B"),
    ("compact-rail-classic", "slider", "NTE28L-5-B"),
    ("sefra-br", "assembly", "BR 25 HA 2 L500 P Z1 II"),
    ("nitek", "assembly", "NFL-25 CA 2 R 1800 II P Z1"),
    ("nitek-nsr", "assembly", "NSR H 25 A 2 L500 N Z0 II"),
    ("nitek-nmr", "assembly", "NMRN 15 N 2 L500 N Z0 II"),
]


@pytest.mark.parametrize(("line", "kind", "code"), EXAMPLES)
def test_example_reads_and_writes_back_unchanged(catalog, line, kind, code):
    checked = check_code(catalog, code)
    assert (checked.code, checked.line.id, checked.kind) == (code, line, kind)
    segments = explain(checked.configuration)
    assert "".join(segment.before + segment.text for segment in segments) == code
    assert all(str(segment.meaning) for segment in segments)


@pytest.mark.parametrize("code", [code for _, kind, code in EXAMPLES if kind == "assembly"])
def test_example_opens_in_the_guide_unchanged(catalog, code):
    walk = walk_guide(catalog, wishes_for([check_code(catalog, code).configuration]))
    assert ([write_code(rail) for rail in walk.rails], walk.changes) == ([code], [])


@pytest.mark.parametrize(
    ("printed", "code"),
    [
        ("TGV-43-03600-NIC", "TGV-43-03600-N"),
        ("Н43-3А-Z", "H43-3A-Z"),
        ("BR20HA 2 L=4000 H Z0", "BR 20 HA 2 L4000 H Z0"),
        ("NGL15CA Z0", "NGL15CA-Z0"),
        ("CSW43-190-2Z-K", "CSK43-190-2Z"),
        ("CS63-235-2ZR-A", "CS63-235-2ZR-A"),
    ],
)
def test_example_in_another_spelling(catalog, printed, code):
    assert check_code(catalog, printed).code == code


@pytest.mark.parametrize("code", ["TLV-43-05680-N", "TGV-43-05680-N"])
def test_printed_composition_and_hole_pattern(catalog, code):
    checked = check_code(catalog, code, (880, 2400, 2400))
    assert hole_pattern(checked.configuration) == "40-10x80-40//40-29x80-40//40-29x80-40"
    assert checked.notices == ()


def test_order_text_of_the_printed_assembly(catalog):
    options = {"preload": "K2", "arrangement": "DS"}
    checked = check_code(catalog, "TLC-04560/2/NSW28-4B-2Z-N", (3280, 1280), options)
    assert [(n.severity, n.rule) for n in checked.notices] == [
        ("warning", "piece-on-request"),
        ("info", "stainless-seal"),
    ]
    text = write_order([checked.configuration]).as_text(ENGLISH)
    for part in (
        "1 x TLC-04560/2/NSW28-4B-2Z-N",
        "Preload: K2",
        "Composition: 1x3280+1x1280",
        "Hole pattern: 40-40x80-40//40-15x80-40",
        "Arrangement: DS",
        "Rail screws: 57 × M5x10",
        "Joint screws: 2 × M5x10",
        "1 x AT28",
        "2 x ZK-WNS28",
    ):
        assert part in text


def test_the_short_name_in_niteks_worked_example_leads_to_full_codes(catalog):
    checked = check_code(catalog, "NFL30HC2Z0")
    assert not checked.valid
    assert checked.suggestions[0] == "NFL-30 HC 2 R 1200 I C Z0"
