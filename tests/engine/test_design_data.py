"""Temperature peaks, raceways, materials and accuracy, as the catalogues state them."""

import pytest

from tests.engine.cases import facts_of, found, report_on

ROLLON = "TLC-04560/2/NSW28-4B-2RS"


@pytest.mark.parametrize(
    ("code", "ending"),
    [
        (ROLLON, "Only brief peaks may reach 150 °C."),
        ("CS63-180-2ZR", "Only brief peaks may reach 150 °C."),
        ("CS28-100-2RS-B", "such a peak may reach 170 °C."),
        ("LRV28-960/1/V28-3-Z", "stands 200 °C; ask the maker."),
        ("NFL25CA", "allows up to 80 °C."),
    ],
)
def test_a_peak_is_named_but_never_passes(catalog, code, ending):
    report = report_on(catalog, code, radial_n=300, temperature_c=130, stroke_mm=500)
    (notice,) = (n for n in report.notices if n.rule == "temperature-too-high")
    assert " ".join(str(notice.message).split()).endswith(ending)
    assert not report.passes


@pytest.mark.parametrize(
    ("code", "environment", "warns"),
    [
        (f"{ROLLON}-Y", "outdoor", True),
        ("LRV28-960/1/V28-3-Z W.P.", "outdoor", True),
        (f"{ROLLON}-N", "outdoor", False),
        (f"{ROLLON}-Y", "indoor", False),
    ],
)
def test_bare_raceways_are_a_warning_outdoors(catalog, code, environment, warns):
    report = report_on(catalog, code, radial_n=300, environment=environment, stroke_mm=500)
    assert (("raceways-bare", "treatment") in found(report, "warning")) == warns
    assert report.passes


@pytest.mark.parametrize(
    ("code", "label", "value"),
    [
        (ROLLON, "Brief temperature peaks", "150 °C"),
        (ROLLON, "Finish on the raceways", "none: they are ground after plating"),
        (ROLLON, "Raceway hardness", "58 to 62 HRC"),
        (f"{ROLLON}-N", "Steel grade of the rollers", "AISI 440"),
        ("TLC-01200/1/NSW63-3-2ZR-N", "Steel grade of the rollers", None),
        ("TMGC-01200/1/RVG18-3", "Steel grade of the rail", "20MnCr5"),
        ("TMGC-01200/1/RVG18-3", "Hardened depth", None),
        ("TRC-43-01200 + 1x NTE43", "Height tolerance", "+0.15/-0.1 mm"),
        ("ULC-01200/1/NSW28-3-2Z", "Height tolerance", None),
        ("BR 25 HA 2 L500 P Z1 II", "Brief temperature peaks", "not published"),
        ("NGM-12 SA 1 R 500 I C ZF", "Play", "4 µm to 10 µm"),
        (
            "NFL-25 CA 2 R 1800 II C Z1",
            "This class is advised for",
            (
                "wood cutting machines, Cartesian robots, "
                "injection moulding machines, office equipment"
            ),
        ),
    ],
)
def test_design_data(catalog, code, label, value):
    assert facts_of(report_on(catalog, code, radial_n=100, stroke_mm=200)).get(label) == value
