"""The chapters that only the axis report has."""

from collections.abc import Iterator, Sequence

from calculations.axis import Axis
from calculations.motion import Phase
from calculations.text import Text, quantity
from catalog.labels import LOAD_LABELS
from configurator.documents.drawings.charts.plots import cycle_chart_svg
from configurator.documents.drawings.sketch.machine import sketch_svgs
from configurator.documents.pdf.blocks import (
    Cell,
    Part,
    amount,
    bullets,
    fact_list,
    heading,
    paragraph,
    picture,
    subheading,
    table,
)
from configurator.documents.pdf.chapters import ENDURANCE_HEAD, endurance_cells, governing
from configurator.documents.pdf.cover import Figure, preload_counts
from configurator.engine.axis.check import AxisReport, SliderResult
from configurator.engine.design.checking import as_design_report
from configurator.engine.design.model import Design
from configurator.engine.design.words import duty_inputs, machine_inputs, marked
from configurator.engine.lives import shown_life
from configurator.engine.rating import LOAD_FIELDS, LOAD_UNITS
from configurator.web.voice import current_voice

_DURING = {"always": Text("Always"), "out": Text("Outward"), "back": Text("Return")}
_PHASES = {"accelerate": Text("accelerate"), "run": Text("run"), "brake": Text("brake")}


def axis_figures(report: AxisReport) -> Iterator[Figure]:
    if drive := report.drive:
        label = Text("Peak drive force")
        if not drive.includes_friction:
            label = Text("Drive force, without friction")
        yield label, quantity(drive.peak_n, "N")
    if report.needed_length_mm and report.rails[0].rail:
        yield Text("Rail length needed"), quantity(report.needed_length_mm, "mm")


def axis_inputs(report: AxisReport) -> Iterator[Part]:
    report = as_design_report(report)
    design, axis = report.design, report.case.axis
    yield heading(Text("Inputs"))
    yield paragraph(
        Text(
            "x runs along the outward stroke, y across the rails and z square to both, "
            "as the sketch shows. All start from the middle of the sliders."
        ),
        leads=True,
    )
    yield _sketch(axis)
    yield subheading(Text("The machine"))
    yield fact_list(list(machine_inputs(design, report.rails[0].line.kind == "roller")))
    if loads := list(_loads(design)):
        yield subheading(Text("Masses and forces"))
        head = Text("Load"), Text("Magnitude"), Text("At x; y; z"), Text("Acts")
        yield table(head, loads, (1, 3, 3, 1))
    yield subheading(Text("Duty"))
    yield fact_list(list(duty_inputs(design)))
    if report.assumed:
        yield heading(Text("Assumptions"))
        yield paragraph(Text("These figures were not given. Check that each holds."), leads=True)
        yield bullets([each.words for each in report.assumed])


def plan(axis: Axis) -> Part:
    """Stands in for the drawing of a block that is known only by its ratings."""
    return picture(sketch_svgs(axis, current_voice())[0], Text("The axis"))


def _sketch(axis: Axis) -> Part:
    svgs = sketch_svgs(axis, current_voice())
    return {"kind": "pictures", "pictures": [picture(svg, Text("The axis")) for svg in svgs]}


def _vector(parts: Sequence[float], unit: str) -> Text:
    voice = current_voice()
    figures = "; ".join(voice.number(part, unit) for part in parts)
    return Text("{value} {unit}", value=figures, unit=voice.symbol(unit))


def _loads(design: Design) -> Iterator[tuple[Cell, ...]]:
    for n, mass in enumerate(design.masses):
        size = marked(design, f"axis.masses[{n}].kg", quantity(mass.kg, "kg"))
        place = marked(design, f"axis.masses[{n}].at_mm", _vector(mass.at_mm, "mm"))
        yield Text("Mass {n}", n=n + 1), size, place, _DURING[mass.during]
    for n, force in enumerate(design.forces, 1):
        size = _vector(force.n, "N")
        yield Text("Force {n}", n=n), size, _vector(force.at_mm, "mm"), _DURING[force.during]


def slider_name(slider: SliderResult) -> Text:
    return Text("Rail {rail}, slider {number}", rail=slider.rail, number=slider.number)


def sliders(report: AxisReport) -> Iterator[Part]:
    head = [Text("Slider"), Text("From the middle"), *ENDURANCE_HEAD]
    rows: list[list[Cell]] = [
        [
            governing(slider_name(slider), slider.rating, report),
            quantity(slider.at_mm[0], "mm"),
            *endurance_cells(slider.rating),
        ]
        for slider in report.sliders
    ]
    if preload_counts(report) and report.life_km:
        head.append(Text("Life without the preload"))
        for row, slider in zip(rows, report.sliders, strict=True):
            result = slider.rating.endurance
            row.append(shown_life(result.life_km) if result else amount(None))
    if any(slider.facing for slider in report.sliders):
        head.append(Text("Strong side faces"))
        for row, slider in zip(rows, report.sliders, strict=True):
            row.append(report.direction_of(slider) or Text("either way"))
    yield heading(Text("Each slider"))
    widths = [1.7, 0.9, 1, 0.8, *[1.6] * (len(head) - 4)]
    yield table(head, rows, widths, range(1, len(head)))


def cycle(report: AxisReport, slider: SliderResult) -> Iterator[Part]:
    if chart := cycle_chart_svg(report, current_voice()):
        yield picture(chart, Text("Speed and load along the cycle"))
    rating = slider.rating
    head = [Text("Phase"), Text("Distance")]
    head += [LOAD_LABELS[name] for name in LOAD_FIELDS[rating.configuration.line.kind]]
    rows = [
        (
            _phase_name(phase),
            quantity(round(phase.distance_mm, 1), "mm"),
            *(quantity(round(v, 2), u) for v, u in zip(slider.phases[n], LOAD_UNITS, strict=True)),
            amount(rating.endurance.loads_n[n] if rating.endurance else None, "N"),
        )
        for n, phase in enumerate(report.case.axis.motion.phases)
    ]
    yield subheading(Text("Loads on the governing slider: {slider}", slider=slider_name(slider)))
    yield table([*head, Text("Equivalent load")], rows, (1.45, *[1] * 7), range(1, 8))


def _phase_name(phase: Phase) -> Text:
    return Text("{way}, {phase}", way=_DURING[phase.way], phase=_PHASES[phase.name])
