"""The chapters that only the axis report has."""

from collections.abc import Iterator

from calculations.axis import Axis
from calculations.text import Text, quantity
from catalog.labels import LOAD_LABELS
from configurator.documents.drawings.charts.cycle import CYCLE_TITLE, cycle_chart_svg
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
from configurator.documents.pdf.chapters import (
    ENDURANCE_HEAD,
    endurance_cells,
    factors,
    governing,
    load_shares,
    working,
)
from configurator.documents.pdf.cover import preload_counts
from configurator.engine.axis.check import AxisReport
from configurator.engine.axis.deflection import shown_deflection
from configurator.engine.axis.governing import (
    AT_THEIR_WORST,
    governing_words,
    phase_name,
    safety_rows,
)
from configurator.engine.axis.sliders import SliderResult
from configurator.engine.design.checking import as_design_report
from configurator.engine.design.model import Design
from configurator.engine.design.tables import LOAD_HEAD, MOVE_HEAD, load_rows, move_rows
from configurator.engine.design.words import duty_inputs, machine_inputs
from configurator.engine.lives import shown_life, shown_safety
from configurator.engine.rating import LOAD_FIELDS, LOAD_UNITS
from configurator.web.voice import current_voice


def axis_figures(report: AxisReport) -> Iterator[tuple[Text, Text]]:
    if found := report.deflection:
        yield Text("Deflection"), shown_deflection(found.total_mm, found.is_estimated)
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
    yield sketch(axis)
    yield subheading(Text("The machine"))
    yield fact_list(list(machine_inputs(design, report.rails[0].line.kind == "roller")))
    yield from load_tables(design)
    yield subheading(Text("Duty"))
    yield fact_list(list(duty_inputs(design)))
    if report.assumed:
        yield heading(Text("Assumptions"))
        yield paragraph(Text("These figures were not given. Check that each holds."), leads=True)
        yield bullets([each.words for each in report.assumed])


def load_tables(design: Design, is_headed: bool = True) -> Iterator[Part]:
    if loads := list(load_rows(design)):
        yield from [subheading(Text("Masses and forces"))] * is_headed
        yield table(LOAD_HEAD, loads, (1, 3, 3, 1.6))
    if moves := list(move_rows(design.travel.moves)):
        yield from [subheading(Text("Moves"))] * is_headed
        yield table(MOVE_HEAD, moves, (2, 1, 1, 1.2, 1.2, 1, 0.8), range(1, 7))


def plan(axis: Axis) -> Part:
    return picture(sketch_svgs(axis, current_voice())[0], Text("The axis"))


def sketch(axis: Axis) -> Part:
    svgs = sketch_svgs(axis, current_voice())
    return {"kind": "pictures", "pictures": [picture(svg, Text("The axis")) for svg in svgs]}


def slider_name(slider: SliderResult) -> Text:
    return slider.name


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


def governing_places(report: AxisReport) -> Iterator[Part]:
    if rows := list(governing_words(report)):
        yield heading(Text("What governs"))
        yield table((Text("Figure"), Text("Where it is decided")), rows, (1, 5))
    rows_of_cases = [
        (title, shown_safety(safety), amount(least, "safety"), place)
        for title, safety, least, place in safety_rows(report)
    ]
    if rows_of_cases:
        head = Text("Case"), Text("Static safety"), Text("Required"), Text("Where it is least")
        yield table(head, rows_of_cases, (2, 1.2, 1, 4), (1, 2))


def calculation(report: AxisReport) -> Iterator[Part]:
    """That of the slider that governs."""
    if worst := next((s for s in report.sliders if s.rating is report.worst), None):
        yield from working(report, Text("{slider} governs.", slider=slider_name(worst)))
        yield from (*factors(worst.rating), *load_shares(worst.rating), *cycle(report, worst))


def cycle(report: AxisReport, slider: SliderResult) -> Iterator[Part]:
    axis, rating = report.case.axis, slider.rating
    yield picture(cycle_chart_svg(report, current_voice()), CYCLE_TITLE)
    head = [Text("Phase"), Text("Distance")]
    head += [LOAD_LABELS[name] for name in LOAD_FIELDS[rating.configuration.line.kind]]
    rows = [
        (
            phase_name(axis, phase),
            quantity(round(phase.travel_mm, 1), "mm"),
            *(quantity(round(v, 2), u) for v, u in zip(slider.phases[n], LOAD_UNITS, strict=True)),
            amount(slider.equivalent_n[n] if rating.endurance else None, "N"),
        )
        for n, phase in enumerate(axis.cycle.phases)
    ]
    yield subheading(Text("Loads on the governing slider: {slider}", slider=slider.name))
    if len(axis.states.flat) > len(rows):
        yield paragraph(AT_THEIR_WORST, leads=True)
    yield table([*head, Text("Equivalent load")], rows, (1.45, *[1] * 7), range(1, 8))
