"""A suggestion for a typo keeps every other part of the code."""

import pytest

from catalog.codes.reading import check_code


@pytest.mark.parametrize(
    ("code", "right", "slips"),
    [
        ("TLC-02400/2/NSW28-4B-2Z-N", "-2Z", ["-22", "-Z", "-Z2", "-2ZZ"]),
        ("TLC-02400/2/NSW28-4B-2RS-N", "2RS", ["2R5", "RS", "2SR"]),
        ("TLC-02400/2/NSW28-4B-2RS-N", "02400", ["O2400", "024O0"]),
        ("TLC-02400/2/NSW28-4B-2RS-N", "0/2", ["02"]),
        ("LRC43-2000/3/V43-4A-Z", "0/3", ["03"]),
        ("ULV-02400/2/NSW28-4B-2RS-N", "ULV", ["ULVV", "UVL"]),
        ("TLV-43-05680-N", "-43", ["-443", "-4E"]),
        ("TGV-02000/3/RV43G-4A-N", "43G", ["43GG", "4EG"]),
        ("TLC-28-02400 + 2x CS28-100-2RS-B", "2RS", ["2R", "2RD"]),
        ("CSW43-150-2RS-B-U", "2RS", ["2R5", "2RSS"]),
        ("LRC43-2000/2/V43-4A-Z-DS-S01 W.P.", "-Z", ["-X", "-7"]),
        ("LRV28-960 W.P.", "LRV", ["LRVV", "1RV"]),
        ("NFL-25 CA 2 T 1800 II P Z1 DD", "Z1", ["21", "ZZ1"]),
        ("NGL-20 CA 2 R 1000 II H Z1 SS/CC (E=15)", "1000", ["1O00", "100O"]),
        ("BR 25 HA 2 L500 P Z1 II", "L500", ["LL500", "L5O0"]),
        ("NSR H 25 A 2 L500 P Z1 II + NSR25T", "Z1", ["21", "S1"]),
        ("NMRN 15 N 2 L500 H Z1 II", "NMRN", ["MMRN", "NMRM"]),
    ],
)
def test_the_first_suggestion_is_the_code_without_its_slip(catalog, code, right, slips):
    typed = [code.replace(right, slip, 1) for slip in slips]
    assert [check_code(catalog, each).suggestions[:1] for each in typed] == [(code,)] * len(slips)


def test_no_suggestion_loses_the_finish(client):
    body = {"code": "ULC-01600/3/NSW43-3-22-N"}
    answer = client.post("/api/v1/codes/check/", body, "application/json").json()
    assert answer["suggestions"] == ["ULC-01600/3/NSW43-3-2Z-N"]


def test_a_rail_that_is_too_short_is_lengthened_before_a_slider_goes(catalog):
    """Three sliders of 128 mm take 384 mm, and the rail comes in steps of 80."""
    suggestions = check_code(catalog, "TLC-00200/3/NSW28-4B-2Z").suggestions
    assert suggestions[0] == "TLC-00400/3/NSW28-4B-2Z"
