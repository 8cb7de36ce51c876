"""Reading is tolerant, writing is canonical."""

import pytest

from catalog.codes.reading import check_code

CODE = "TLC-04560/2/NSW28-4B-2Z-N"


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("tlc-04560/2/nsw28-4b-2z-n", CODE),
        ("  TLC - 04560 / 2 / NSW 28 - 4 B - 2Z - N\n", CODE),
        ("TLC4560/2/NSW284B2ZN", CODE),
        ("TLC 4 560/2/NSW28 4B 2Z N", CODE),
        ("TLC–04560/2/NSW28\u20114B—2Z−N", CODE),
        ("\ufeffTLC\u00a004560/2/NSW28-4B\u200b-2Z-N", CODE),
        ("ТLС-04560/2/NSW28-4В-2Z-N", CODE),
        ("TLC-04560/2/NSW28-4B-2Z-NIC", CODE),
        ("TLC-28-04560/2/NSW28-4B-2Z-N", CODE),
        ("TLV43-5680", "TLV-43-05680"),
        ("tlv 43 5680 nic", "TLV-43-05680-N"),
        ("NSW2832Z", "NSW28-3-2Z"),
        ("rvg 18-3", "RVG18-3"),
        ("zk wns 28", "ZK-WNS28"),
        ("lrc63-5040 (1×3040 + 1х2000)/1/v63-6а-z wp", "LRC63-5040(1x3040+1x2000)/1/V63-6A-Z W.P."),
        ("LRV 28 960/1/V28-3-2Z", "LRV28-960/1/V28-3-Z"),
        ("TLC-01200/2/CS28-100-B-2RS", "TLC-28-01200 + 2x CS28-100-2RS-B"),
        ("cd28-80-2z-a", "CD28-080-2Z-A"),
        ("br25ha2l500pz1ii", "BR 25 HA 2 L500 P Z1 II"),
        ("BR 25 HA 2 L500 P Z1 I", "BR 25 HA 2 L500 P Z1"),
        ("nfl25ca2r1800iipz1ss/cc", "NFL-25 CA 2 R 1800 II P Z1 SS/CC"),
        ("NSRH25A 2 L=1 500 N Z0 II", "NSR H 25 A 2 L1500 N Z0 II"),
        ("NMRN 9 N 1 L100 N Z0 I", "NMRN 09 N 1 L100 N Z0 I"),
    ],
)
def test_tolerant_reading(catalog, typed, code):
    assert check_code(catalog, typed).code == code


@pytest.mark.parametrize(
    ("typed", "code"), [("NSW28-4B-N", "NSW28-4B-2Z-N"), ("NSW63-3", "NSW63-3-2ZR")]
)
def test_a_missing_seal_becomes_the_standard_one_with_a_warning(catalog, typed, code):
    checked = check_code(catalog, typed)
    assert checked.code == code
    assert ("seal-missing", "warning") in {(n.rule, n.severity) for n in checked.notices}


@pytest.mark.parametrize(
    ("typed", "rule"),
    [
        ("", "code-missing"),
        (" \t", "code-missing"),
        ("A" * 10_000, "code-too-long"),
        ("?", "code-unknown"),
    ],
    ids=["empty", "blank", "long", "unknown"],
)
def test_text_that_is_no_code(catalog, typed, rule):
    checked = check_code(catalog, typed)
    assert not checked.valid
    assert [(n.rule, n.field) for n in checked.notices] == [(rule, "code")]


@pytest.mark.parametrize(
    ("typed", "start"),
    [
        ("NSW2", "NSW28-"),
        ("RDV4", "RDV43G"),
        ("ZK-W", "ZK-W"),
        ("BR25", "BR25"),
        ("NFL3", "NFL3"),
        ("VF4", "VF43"),
    ],
)
def test_a_half_typed_code_gets_suggestions(catalog, typed, start):
    assert any(code.startswith(start) for code in check_code(catalog, typed).suggestions)


def test_every_accessory_reads_back(catalog):
    for line in catalog.lines.values():
        for accessory in line.accessories:
            assert check_code(catalog, accessory.code.lower()).code == accessory.code


def test_a_ball_rails_own_designation_suggests_an_assembly_on_it(catalog):
    assert check_code(catalog, "NSR25T").suggestions[0].endswith(" + NSR25T")


def test_a_seal_typed_after_the_cover_is_kept(catalog):
    checked = check_code(catalog, "NFL-25 CA 2 R 1800 II P Z1/CC SS")
    assert checked.code == "NFL-25 CA 2 R 1800 II P Z1 SS/CC"
