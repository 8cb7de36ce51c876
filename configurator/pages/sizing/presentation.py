"""An axis report's parts, gathered for a page."""

from collections.abc import Iterator

from markupsafe import Markup

from calculations.axis import Axis, Vector
from calculations.text import Text, quantity, verbatim
from catalog.factors import CONDITION_LABELS
from catalog.labels import LOAD_LABELS
from catalog.limits import ENVIRONMENT_LABELS
from configurator.documents.drawings.charts.plots import cycle_chart_svg
from configurator.documents.drawings.sketch.machine import sketch_svgs
from configurator.engine.axis.case import AxisCase
from configurator.engine.axis.check import AxisReport
from configurator.engine.facts import Fact
from configurator.engine.rating import LOAD_FIELDS, LOAD_UNITS
from configurator.engine.remedies import axis_remedies
from configurator.engine.report import Report
from configurator.pages.sizing.presets import machine_title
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


def machine_summary(axis: Axis) -> Text:
    return Text(
        "{machine}: {mass:kg} over {stroke:mm}, on {rails} × {sliders} sliders.",
        machine=machine_title(axis),
        mass=sum(mass.kg for mass in axis.masses),
        stroke=axis.motion.stroke_mm,
        rails=axis.layout.rails,
        sliders=axis.layout.sliders_per_rail,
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
    return {
        "chart": inline(cycle_chart_svg(report, current_voice())) if report.endurance else "",
        "phases": [(PHASE_LABELS[p.way, p.name], p) for p in report.case.axis.motion.phases],
        "load_columns": [(LOAD_LABELS[name], unit) for name, unit in columns],
        "during_labels": DURING_LABELS,
    }


def _direction(vector: Vector) -> Text:
    x, y, z = (round(part, 4) for part in vector)
    return Text("x {x}; y {y}; z {z}", x=x, y=y, z=z)


def machine_facts(case: AxisCase) -> Iterator[Fact]:
    axis, layout, motion = case.axis, case.axis.layout, case.axis.motion
    yield Fact(Text("Machine"), machine_title(axis))
    yield Fact(Text("Direction of gravity"), _direction(axis.down))
    yield Fact(Text("Rails"), verbatim(str(layout.rails)))
    yield Fact(Text("Sliders on each rail"), verbatim(str(layout.sliders_per_rail)))
    for n, mounting in enumerate(layout.mountings, 1):
        yield Fact(Text("Rail {n}, if a roller rail", n=n), MOUNTING_LABELS[mounting])
    y_mm, z_mm = axis.drive_at_mm
    yield Fact(Text("Drive position"), Text("y {y:mm}; z {z:mm}", y=y_mm, z=z_mm))
    for label, value, unit in (
        (Text("Rail spacing"), layout.rail_spacing_mm, "mm"),
        (Text("Slider spacing"), layout.slider_spacing_mm, "mm"),
        (Text("Acceleration"), motion.acceleration_m_s2, "m_s2"),
        (Text("Braking"), motion.deceleration_m_s2, "m_s2"),
        (Text("Height limit"), case.max_height_mm, "mm"),
    ):
        if value:
            yield Fact(label, quantity(value, unit))
