"""The chapters of a machine's report that speak of all its axes."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.text import Text, quantity
from configurator.documents.pdf import axis_chapters, chapters
from configurator.documents.pdf.blocks import (
    Cell,
    Part,
    fact_list,
    paragraph,
    sourced,
    strong,
    subheading,
    table,
)
from configurator.documents.pdf.machine_cover import line_name, notices_of, rated
from configurator.documents.spreadsheets.parts_list import product_in_words, purpose_in_words
from configurator.engine.design.model import Design
from configurator.engine.design.tables import LOAD_HEAD, stack_rows
from configurator.engine.design.words import duty_inputs, machine_inputs
from configurator.engine.facts import Fact
from configurator.engine.projects.maintenance import MAINTENANCE_HEAD, maintenance_rows
from configurator.engine.projects.model import Member, Project, direction_name
from configurator.engine.projects.orders import orders_of
from configurator.engine.projects.sizing import SizedAxis, SizedProject
from configurator.engine.projects.words import (
    FACES,
    axis_assumptions,
    offset_in_words,
    place_in_words,
    upright_mount,
)
from configurator.engine.verdict import EXAMPLE_WORDS

_ANSWERS = Text("Frame"), Text("Surroundings"), Text("Job")


def axis_title(axis: SizedAxis) -> Text:
    return Text("Axis {name}", name=axis.name)


def notices(sized: SizedProject) -> Iterator[Part]:
    for axis in sized.axes:
        if found := notices_of(axis):
            yield subheading(axis_title(axis))
            yield from map(chapters.notice_part, found)


def inputs(sized: SizedProject) -> Iterator[Part]:
    yield paragraph(
        Text(
            "Each axis has its own x, y and z, from the middle of its sliders: x runs along its "
            "outward stroke, y across its rails and z square to both. A figure that was not given "
            "is marked here, or stands under “Assumptions”."
        ),
        leads=True,
    )
    for axis in sized.axes:
        yield subheading(axis_title(axis))
        yield paragraph(_place(sized.project, axis.name), leads=True)
        yield fact_list(list(_given(axis)))
        # What the other axes pass to it has a chapter of its own.
        yield from axis_chapters.load_tables(replace(axis.design, within=None), is_headed=False)


def _place(project: Project, name: str) -> Text:
    face = FACES[direction_name(project.upright_pose(name).z)]
    words = Text(
        "{place}; its moving part is {face}", place=place_in_words(project, name), face=face
    )
    if (mount := upright_mount(project, name)) and not mount.is_typical:
        return Text("{first}; {second}", first=words, second=offset_in_words(mount))
    return words


def _given(axis: SizedAxis) -> Iterator[Fact]:
    design, report = axis.design if axis.design.guide else axis.design.to_recommend, rated(axis)
    is_roller = report is None or report.rails[0].line.kind == "roller"
    _, *facts = machine_inputs(design, is_roller)  # The first names the axis.
    for fact in (*facts, *duty_inputs(design)):
        if _is_assumed(axis.design, fact.label):
            yield replace(fact, value=Text("{value} (assumed)", value=fact.value))
        else:
            yield fact


def _is_assumed(design: Design, label: Text) -> bool:
    """A recommendation answers for a design that has no application."""
    is_given = label == Text("Surroundings") and design.environment != "indoor"
    return design.application is None and label in _ANSWERS and not is_given


def assumptions(sized: SizedProject) -> Iterator[Part]:
    each = [(axis, list(axis_assumptions(sized.project, axis))) for axis in sized.axes]
    if any(assumed for _, assumed in each):
        yield paragraph(Text("These figures were not given. Check that each holds."), leads=True)
    for axis, assumed in each:
        if assumed:
            yield subheading(axis_title(axis))
            yield {"kind": "columns", "items": [one.words for one in assumed]}


def passed_loads(sized: SizedProject) -> Iterator[Part]:
    """From the top down, as they are worked out."""
    axes = {axis.name: axis for axis in sized.axes}
    stacked = [axes[m.name] for m in sized.project.top_down if axes[m.name].design.stack.others]
    if stacked:
        yield paragraph(
            Text(
                "An axis bears the axes on it at either end of their travel, whichever is worse, "
                "and every mass feels the acceleration of the axes beneath it. The life weights "
                "these states, and the static safety takes the worst. The method is Railwright's "
                "own. Places and directions are those of the axis that takes the load."
            ),
            leads=True,
        )
    for axis in stacked:
        yield subheading(Text("Onto axis {name}", name=axis.name))
        yield table(LOAD_HEAD, list(stack_rows(axis.design.stack)), (2.8, 1.9, 3.6, 1.7))
        yield from map(paragraph, _kit_mass(axis.member))


def _kit_mass(member: Member) -> Iterator[Text]:
    if not (member.on and member.outcome and member.outcome.kit_kg):
        return
    values = {"mass": round(member.outcome.kit_kg, 2), "carrier": member.on.axis}
    if member.design.moving == "rails":
        yield Text(
            "Its sliders add {mass:kg} to the load on {carrier}. Its rails count among its masses.",
            **values,
        )
    else:
        yield Text("Its kit adds {mass:kg} to the load on {carrier}.", **values)


def parts_list(sized: SizedProject) -> Iterator[Part]:
    rows = list[tuple[Cell, ...]]()
    for axes, order, caution in orders_of(sized):
        names = {"name": ", ".join(axes)}
        # Every page's header says so if it is an example.
        rows += [(names, "", "", strong(caution))] if caution and caution != EXAMPLE_WORDS else []
        rows += (
            (names, quantity(n.quantity), {"code": line_name(n)}, product_in_words(n))
            for n in order.lines
        )
        rows += (
            (names, quantity(e.quantity), {"code": e.accessory.code}, purpose_in_words(e))
            for e in order.extras
        )
    words = Text("For one machine. Order each kit with the order text in its axis's chapter.")
    yield paragraph(words, leads=True)
    head = Text("Axis"), Text("Quantity"), Text("Order code"), Text("Description")
    yield table(head, rows, (1.4, 1.3, 3.8, 4.5), (1,))


def maintenance(sized: SizedProject) -> Iterator[Part]:
    rows: list[tuple[Cell, ...]] = [
        ({"name": row.axis}, row.what, row.lubricant, sourced(row.interval, row.source), row.due)
        for row in maintenance_rows(sized)
    ]
    words = Text("Each axis's installation sheet says how to grease it, also before the first run.")
    yield paragraph(words, leads=True)
    yield table(MAINTENANCE_HEAD, rows, (1.4, 2.3, 2.3, 2.5, 2.5))
