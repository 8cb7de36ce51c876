"""Page one of a machine's report: whose it is, and how each axis fares."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from calculations.notices import Notice, by_urgency
from calculations.text import AtLeast, Text, verbatim
from catalog.ordering import OrderLine, stated_option
from configurator.documents.cad.machine_picture import machine_picture
from configurator.documents.pdf.blocks import Part, Words, amount, picture
from configurator.engine.axis.governing import governing_words
from configurator.engine.design.checking import DesignReport
from configurator.engine.lives import at_reliability, shown_life, shown_safety, shown_years
from configurator.engine.projects.pictures import PICTURES
from configurator.engine.projects.sizing import SizedAxis, SizedProject
from configurator.engine.projects.words import place_in_words
from configurator.engine.verdict import EXAMPLE_WORDS
from configurator.web.formats import day
from configurator.web.voice import current_voice, say


@dataclass(frozen=True, slots=True)
class Revision:
    """A saved state of a project. `url` is absolute."""

    number: int
    saved_on: date
    url: str


def machine_cover(sized: SizedProject, revision: Revision | None, today: str) -> Part:
    project = sized.project
    return {
        "title": project.name,
        "subtitle": PICTURES[project.picture].title if project.picture else "",
        "filing": [
            (Text("Revision"), revision_in_words(revision)),
            (Text("Date"), today),
            (Text("Author"), project.author),
        ],
        "checker": [Text("Checked by"), Text("Date"), Text("Signature")],
        "banners": list(_banners(sized)),
        "picture": picture(machine_picture(sized, current_voice()), Text("3D model")),
        "head": [Text("Axis"), Text("Kit"), Text("Result"), Text("Life"), Text("Static safety")],
        "axes": [_row(sized, axis) for axis in sized.axes],
    }


def revision_in_words(revision: Revision | None) -> Text:
    if revision is None:
        return Text("Not saved")
    return Text("No. {number}, saved {date}", number=revision.number, date=day(revision.saved_on))


def line_name(line: OrderLine) -> str:
    """A roller code holds neither preload nor arrangement, so two like codes may differ in them."""
    product, name = line.configuration, say(verbatim(line.name))
    stated = (stated_option(product, group) for group in ("preload", "arrangement"))
    marks = [option.code for option in stated if option and not option.default]
    return f"{name} ({', '.join(marks)})" if marks and product.line.kind == "roller" else name


def rated(axis: SizedAxis) -> DesignReport | None:
    """A code that cannot be read has a report too, which rates nothing."""
    return axis.report if axis.report and axis.report.rails else None


def notices_of(axis: SizedAxis) -> tuple[Notice, ...]:
    return by_urgency([*(axis.report.notices if axis.report else ()), *axis.notices])


def verdict_of(axis: SizedAxis) -> tuple[str, Text]:
    """Its tone, and its word."""
    if axis.passes:
        return "good", Text("Passes")
    return "error", Text("Fails") if rated(axis) else Text("No kit")


def _banners(sized: SizedProject) -> Iterator[tuple[str, Text, Text]]:
    if sized.project.is_example:
        yield "warning", Text("Example"), EXAMPLE_WORDS
    if sized.passes:
        yield "good", Text("Passes"), Text("Every axis meets its requirements.")
    if failing := [axis.name for axis in sized.axes if rated(axis) and not axis.passes]:
        yield "error", Text("Fails"), Text("The kit does not pass on: {axes}.", axes=failing)
    if bare := [axis.name for axis in sized.axes if not rated(axis)]:
        yield "error", Text("No kit"), Text("There is no kit for: {axes}.", axes=bare)


def _row(sized: SizedProject, axis: SizedAxis) -> Part:
    report, notices = rated(axis), notices_of(axis)
    tone, verdict = verdict_of(axis)
    warnings = sum(notice.severity == "warning" for notice in notices)
    lines = report.order.lines if report else ()
    origin = Text("recommended") if axis.advice else Text("your choice")
    kit = [verbatim(report.rails[0].line.title), origin] if report else []
    return {
        "name": axis.name,
        "codes": [f"{line.quantity} × {line_name(line)}" for line in lines],
        "about": [*kit, place_in_words(sized.project, axis.name)],
        "tone": tone,
        "verdict": [verdict, *([Text("Warnings: {count}", count=warnings)] if warnings else [])],
        "life": list(_life(report)),
        "safety": list(_safety(report)),
        "error": next((notice.message for notice in notices if notice.severity == "error"), ""),
        "governing": [
            (Text("{figure}, governing case:", figure=figure), place)
            for figure, place in (governing_words(report) if report else ())
        ],
    }


def _life(report: DesignReport | None) -> Iterator[Words]:
    """The figure, and then what goes beneath it."""
    if report is None or report.endurance is None:
        yield amount(None)
        return
    yield shown_life(report.least_life_km)
    if report.years:
        yield at_reliability(shown_years(report.years), report.duty)
    if (needed_km := report.duty.required_km) and report.design.required.has_life:
        yield Text("required: {figure:km}", figure=AtLeast(needed_km))
    elif needed_km:
        yield Text("assumed need: {figure:km}", figure=AtLeast(needed_km))


def _safety(report: DesignReport | None) -> Iterator[Words]:
    if report is None or report.endurance is None or report.worst is None:
        yield amount(None)
        return
    yield shown_safety(report.static_safety)
    least = report.worst.factors.least_safety.value
    if report.static_safety != report.running_safety:
        least = next(
            c for c in report.load_cases if c.static_safety == report.static_safety
        ).required
    if least:
        yield Text("required: {figure}", figure=least)
