"""The configurator's links and pictures for a machine, which stands in for typed slider loads."""

from django.urls import reverse
from django.utils.http import urlencode

from catalog.labels import LOAD_LABELS
from configurator.engine.axis.case import AxisCase
from configurator.engine.axis.check import AxisReport
from configurator.engine.selection.advice import MOST_SLIDERS_ON_AN_AXIS
from configurator.pages.guide.state import GuideState
from configurator.pages.reports.links import carried, fields_of_duty
from configurator.pages.sizing.links import axis_report_url, guide_url, sizing_url
from configurator.pages.sizing.presentation import machine_summary, nearest_for_axis, sketches


def describe_url(state: GuideState) -> str:
    """The sizing page, with this guide and the duty typed so far."""
    skipped = (*state.supposed, *LOAD_LABELS, "example", "untouched")
    fields = {name: value for name, value in state.duty_fields.items() if name not in skipped}
    if state.rails:
        first = state.rails[0]
        fields["axis_rails"] = str(min(max(len(state.rails), first.rails), 2))
        fields["axis_sliders"] = str(min(first.count or 1, MOST_SLIDERS_ON_AN_AXIS))
    return sizing_url(state.kit, fields)


def machine_results(state: GuideState, machine: AxisCase, step_id: str) -> dict[str, object]:
    fields = {name: value for name, value in state.duty_fields.items() if name != "swapped"}
    report = state.report if isinstance(state.report, AxisReport) and state.report.rails else None
    others = nearest_for_axis(report) if report else []
    product = {name: value for name, value in state.fields.items() if name not in state.duty_fields}
    duty = fields_of_duty(machine.duty) if state.report else {}
    own_loads = {**product, **duty, **carried(state.entries), "step": "loads"}
    report_url = axis_report_url(report, carried(state.entries)) if report else ""
    return {
        "report_url": report_url,
        "basket_link": report_url,
        "alternatives": [(o, guide_url(o.kit, {**fields, "step": step_id})) for o in others],
        "machine_url": sizing_url(state.kit, fields),
        "machine_summary": machine_summary(machine.axis),
        "own_loads_url": f"{reverse('configure')}?{urlencode(own_loads)}",
        "sketches": sketches(machine.axis) if state.report and step_id == "loads" else [],
    }
