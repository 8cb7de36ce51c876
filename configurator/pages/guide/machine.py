"""The configurator's links and pictures for a machine, which stands in for typed slider loads."""

from collections.abc import Mapping
from urllib.parse import parse_qsl

from catalog.labels import LOAD_LABELS
from configurator.engine.axis.case import AxisCase
from configurator.engine.design.checking import DesignReport
from configurator.engine.design.model import HOURS_IN_A_YEAR
from configurator.engine.selection.advice import MOST_SLIDERS_ON_AN_AXIS
from configurator.pages.guide.state import GuideState
from configurator.pages.reports.examples import supposed_in, without_supposed
from configurator.pages.reports.links import FOR_THE_BASKET, basket_item
from configurator.pages.sizing.in_project import machine_link
from configurator.pages.sizing.links import axis_report_url, guide_url, sizing_url
from configurator.pages.sizing.presentation import design_summary, nearest_for_axis, sketches
from configurator.web.entries import LONGEST_ENTRY
from configurator.web.numbers import readings, spell
from configurator.web.queries import path_of, query_of

# The fields that a machine and typed slider loads have in common.
_OF_THE_DUTY = (
    *("stroke_mm", "speed_m_s", "acceleration_m_s2", "cycles_per_min", "temperature_c"),
    *("conditions", "environment", "machine_tool", "static_safety", "reliability"),
    *("life_km", "life_h", "life_years", "hours_per_year"),
    *("service_factor", "contact_factor", "stroke_factor", "temperature_factor"),
    *("slider_spacing_mm", "rail_spacing_mm", "sideways_mm", "height_offset_mm"),
)


def describe_url(state: GuideState) -> str:
    """The sizing page, with this guide, the duty typed so far and any machine described before."""
    given = {n: v for n, v in state.duty_fields.items() if n not in (*state.supposed, *LOAD_LABELS)}
    duty = {name: given[name] for name in _OF_THE_DUTY if name in given}
    if described := dict(parse_qsl(given.get("described", ""))):
        fields = _with_duty(described, duty)
    else:
        fields = {"machine": "lift", **duty} if "vertical" in given else duty
    if state.rails:
        first = state.rails[0]
        rails = str(min(max(len(state.rails), first.rails), 2))
        fields["axis_rails"] = max(rails, fields.get("axis_rails", rails))
        fields["axis_sliders"] = str(min(first.count or 1, MOST_SLIDERS_ON_AN_AXIS))
    return sizing_url(state.kit, fields | basket_item(state.entries))


def _duty_of(machine: Mapping[str, str]) -> dict[str, str]:
    """What the user gave of a machine that slider loads can use too."""
    given = {n: value for n, value in machine.items() if n not in supposed_in(machine)}
    duty = {name: given[name] for name in _OF_THE_DUTY if given.get(name)}
    daily, hours = (
        readings(machine.get("cycles_per_day", "")),
        readings(duty.get("hours_per_year", "")),
    )
    if len(daily) == 1 and "cycles_per_min" not in duty:
        hours_per_year = hours[0] if hours and hours[0] > 0 else HOURS_IN_A_YEAR
        duty["cycles_per_min"] = spell(daily[0] * 365 / (60 * hours_per_year))
        duty.setdefault("hours_per_year", spell(hours_per_year))
    if duty.get("conditions") == "normal":
        del duty["conditions"]  # That form's default, which it does not keep.
    return duty


def _with_duty(machine: Mapping[str, str], duty: Mapping[str, str]) -> dict[str, str]:
    """The machine, with whatever has been changed since beside the slider loads."""
    before = _duty_of(machine)
    changed = {n: duty.get(n, "") for n in _OF_THE_DUTY if duty.get(n) != before.get(n)}
    if "cycles_per_min" in changed:
        changed |= {"cycles_per_day": "", "hours_per_year": duty.get("hours_per_year", "")}
    return without_supposed(machine, changed) | changed


def machine_results(state: GuideState, machine: AxisCase, step_id: str) -> dict[str, object]:
    fields = {name: value for name, value in state.duty_fields.items() if name != "swapped"}
    report = state.report if isinstance(state.report, DesignReport) and state.report.rails else None
    others = nearest_for_axis(report) if report else []
    design, item = report.design if report else state.design, basket_item(state.entries)
    report_url = axis_report_url(report, item) if report else ""
    return {
        "machine_link": design and machine_link(design, report.kit if report else None, item),
        "report_url": report_url,
        "basket_link": report_url,
        "alternatives": [(o, guide_url(o.kit, {**fields, "step": step_id})) for o in others],
        "machine_url": sizing_url(state.kit, fields),
        "machine_summary": state.design and design_summary(state.design),
        "own_loads_url": _own_loads_url(state, fields),
        "sketches": sketches(machine.axis) if state.report and step_id == "loads" else [],
    }


def _own_loads_url(state: GuideState, machine: Mapping[str, str]) -> str:
    """The machine goes along as `described`, for the way back."""
    product = {name: value for name, value in state.fields.items() if name not in state.duty_fields}
    product.pop("length_from", None)
    fields = product | _duty_of(machine) | basket_item(state.entries) | {"step": "loads"}
    if state.case.duty.vertical:
        fields["vertical"] = "yes"
    described = query_of(
        {name: value for name, value in machine.items() if name not in FOR_THE_BASKET}
    )
    if len(described) <= LONGEST_ENTRY:
        fields["described"] = described
    return f"{path_of('configure')}?{query_of(fields)}"
