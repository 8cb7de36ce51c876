"""An axis report's parts, gathered for a page."""

from markupsafe import Markup

from calculations.axis import Axis
from calculations.text import Text
from catalog.factors import CONDITION_LABELS
from catalog.labels import LOAD_LABELS
from catalog.limits import ENVIRONMENT_LABELS
from configurator.documents.drawings.charts.cycle import cycle_chart_svg
from configurator.documents.drawings.sketch.machine import sketch_svgs
from configurator.engine.axis.case import AxisCase, with_overtravel
from configurator.engine.axis.check import AxisReport, needed_rail_mm
from configurator.engine.axis.governing import (
    AT_THEIR_WORST,
    governing_words,
    phase_name,
    safety_rows,
)
from configurator.engine.design.model import Design
from configurator.engine.rating import LOAD_FIELDS, LOAD_UNITS
from configurator.engine.remedies import axis_remedies
from configurator.engine.report import Report
from configurator.web.voice import current_voice

MOUNTING_LABELS = {"side": Text("On its side"), "flat": Text("Flat")}
DURING_LABELS = {"always": Text("Both ways"), "out": Text("Out only"), "back": Text("Back only")}
PHASE_LABELS = {
    ("out", "accelerate"): Text("Outward, accelerate"),
    ("out", "run"): Text("Outward, run"),
    ("out", "brake"): Text("Outward, brake"),
    ("back", "accelerate"): Text("Return, accelerate"),
    ("back", "run"): Text("Return, run"),
    ("back", "brake"): Text("Return, brake"),
}


def inline(svg: str) -> Markup:
    return Markup(svg)  # noqa: S704 (our own SVG)


def sketches(axis: Axis) -> list[Markup]:
    return [inline(svg) for svg in sketch_svgs(axis, current_voice())]


def design_summary(design: Design) -> Text:
    return Text(
        "{machine}: {mass:kg} over {stroke:mm}, on {rails} × {sliders} sliders.",
        machine=design.title,
        mass=sum(mass.kg for mass in design.masses),
        stroke=design.travel.stroke_mm,
        rails=design.layout.rails,
        sliders=design.layout.sliders_per_rail,
    )


def surroundings(case: AxisCase) -> Text:
    return Text(
        "{conditions} · {environment}",
        conditions=CONDITION_LABELS[case.duty.conditions],
        environment=ENVIRONMENT_LABELS[case.duty.environment],
    )


def nearest_for_axis(report: AxisReport) -> list[Report]:
    return axis_remedies(report).offers


def axis_context(report: AxisReport) -> dict[str, object]:
    fields = LOAD_FIELDS[report.rails[0].line.kind] if report.rails else ()
    columns = zip(fields, LOAD_UNITS, strict=False)
    axis, roomy = report.case.axis, with_overtravel(report.case)
    return {
        "governing": list(governing_words(report)),
        "situations": list(safety_rows(report)),
        "roomy_mm": max((needed_rail_mm(rail, roomy) for rail in report.rails), default=0),
        "at_their_worst": AT_THEIR_WORST,
        "chart": inline(cycle_chart_svg(report, current_voice())) if report.endurance else "",
        "phases": [(phase_name(axis, phase), phase) for phase in axis.cycle.phases],
        "load_columns": [(LOAD_LABELS[name], unit) for name, unit in columns],
    }
