from urllib.parse import parse_qsl, urlsplit

import pytest

from configurator.api.axis.input import EXAMPLE_AXIS, AxisQuestion, case_from
from configurator.pages.sizing.forms import axis_fields, read_axis_case
from configurator.pages.sizing.links import axis_report_from, axis_report_url
from configurator.pages.sizing.presets import PRESETS
from configurator.web.entries import Entries

NUMBERS = {
    "mass1_kg": "100",
    "stroke_mm": "1500",
    "speed_m_s": "1",
    "acceleration_m_s2": "2",
    "rail_spacing_mm": "500",
    "slider_spacing_mm": "400",
}
EVERYTHING = {
    "axis": {
        **EXAMPLE_AXIS,
        "sliders_per_rail": 4,
        "rail_mounting": ["flat", "side"],
        "gravity": [1 / 3, 0, -2e-5],
        "drive_at_mm": [-1.125, 0.1 + 0.2],
        "masses": [{"kg": n, "at_mm": [n, -n, 0], "during": "back"} for n in range(20)],
        "forces": [{"n": [0, 0, -n], "during": "out"} for n in range(20)],
        "motion": {
            "stroke_mm": 100,
            "speed_m_s": 5,
            "acceleration_m_s2": 1,
            "deceleration_m_s2": 7,
            "cycles_per_min": 3,
        },
    },
    "max_height_mm": 40,
    "conditions": "harsh",
    "environment": "outdoor",
    "temperature_c": 0,
    "machine_tool": True,
    "factors": {"service": 2, "contact": 0.8, "stroke": 0.9, "temperature": 0.7},
    "required": {
        "life_km": 1,
        "life_h": 2,
        "life_years": 3,
        "hours_per_year": 4000,
        "static_safety": 5,
        "reliability_percent": 99,
    },
    "misalignment": {"sideways_mm": 0.5, "height_mm": 1},
}
BARE = {"rails": 1, "sliders_per_rail": 1, "masses": [], "gravity": [0, -1, 0]}


@pytest.mark.parametrize(
    "body", [{"axis": EXAMPLE_AXIS}, EVERYTHING, {"axis": EXAMPLE_AXIS | BARE}]
)
def test_a_case_from_the_api_survives_a_link(body):
    question = AxisQuestion(data=body)
    assert question.is_valid(), question.errors
    case = case_from(question.validated_data)
    entries = Entries(axis_fields(case))
    assert read_axis_case(entries) == case
    assert not entries.faults


@pytest.mark.parametrize("machine", PRESETS)
def test_a_link_keeps_its_picture(machine):
    case = read_axis_case(Entries({"machine": machine, "angle_deg": "12.5", **NUMBERS}))
    # Pictures that differ only in their typical figures describe one machine.
    same_as = dict.fromkeys(("gantry", "drawer", "robot", "mill"), "table") | {"guard": "door"}
    assert axis_fields(case)["machine"] == same_as.get(machine, machine)
    assert read_axis_case(Entries(axis_fields(case))) == case


def test_an_incline_pulls_against_the_outward_stroke():
    case = read_axis_case(Entries({"machine": "inclined", "angle_deg": "30", **NUMBERS}))
    assert case.axis.down == pytest.approx((-0.5, 0, -(0.75**0.5)))


@pytest.mark.parametrize(
    "guide",
    [
        {"code": "ULC-02640/2/NSW43-3-2Z", "second_code": "TLC-02640/2/NSW43-3-2Z"},
        {"code": "TLC-02640/2/NSW43-3-2Z", "preload": "K2"},
        {"view": "custom", "c_n": "9000", "c0_n": "15000", "basis_km": "100", "block_my_nm": "80"},
    ],
)
def test_a_report_link_opens_the_same_report(catalog, guide):
    report = axis_report_from(catalog, Entries(guide | NUMBERS))
    query = dict(parse_qsl(urlsplit(axis_report_url(report)).query))
    again = axis_report_from(catalog, Entries(query))
    assert report.life_km
    assert (again.life_km, again.notices) == (report.life_km, report.notices)
