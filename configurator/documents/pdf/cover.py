"""Page one of a report, which must make sense without the others."""

from collections.abc import Iterator, Sequence

from calculations.text import AtLeast, Text, verbatim
from catalog.ordering import OrderLine
from catalog.products import BallBlock
from configurator.documents.cad.picture import kit_picture
from configurator.documents.pdf.blocks import Part, Words, picture
from configurator.documents.pdf.chapters import SEVERITIES
from configurator.documents.pdf.inputs import given
from configurator.engine.design.checking import DesignReport
from configurator.engine.design.words import FRAME_LABELS, JOB_LABELS, surroundings_of
from configurator.engine.facts import key_facts
from configurator.engine.report import Report
from configurator.web.voice import current_voice, say

Figure = tuple[Text, Words]


def cover(report: Report, title: str, drawing: Part, more: Sequence[Figure]) -> Part:
    line_title = report.rails[0].line.title
    models = dict.fromkeys(say(verbatim(rail.slider.model)) for rail in report.rails if rail.slider)
    guide = " · ".join(dict.fromkeys((say(verbatim(line_title)), " + ".join(models))))
    solid = kit_picture(report.kit, current_voice())
    return {
        "title": title or guide,
        "subtitle": guide if title else "",
        "tone": "good" if report.passes else "error",
        "verdict": Text("Passes") if report.passes else Text("Fails"),
        "headline": report.headline,
        "caution": _caution(report),
        "figures": [*((fact.label, fact.value) for fact in key_facts(report)), *more],
        "duty": " · ".join(map(say, _basis(report))),
        "assumptions": report.assumptions or "",
        **order_text(report),
        "drawing": drawing,
        "solid": picture(solid, Text("3D model")) if solid else None,
    }


def order_text(report: Report) -> Part:
    order, metric = report.order, current_voice().is_metric
    return {
        "order_title": Text("Order text") if metric else Text("Order text, in millimetres"),
        "lines": [
            {
                "code": f"{line.quantity} × {say(verbatim(line.name))}",
                "details": line.details or _own_ratings(line),
            }
            for line in order.lines
        ],
        "contents": order.contents or "",
        "pattern_key": order.pattern_key or "",
        "extra_groups": [
            (title, [(f"{e.quantity} × {e.accessory.code}", e.purpose) for e in extras])
            for title, extras in order.extra_groups
        ],
    }


def _own_ratings(line: OrderLine) -> list[Figure]:
    """A custom block has no code that would say what it is."""
    rail, block = line.configuration, line.configuration.slider
    if rail.rail or not isinstance(block, BallBlock):
        return []
    basis = rail.line.spec("basis_km", block)
    ratings = given(
        c_n=block.ratings.c_n, basis_km=basis.value if basis else None, c0_n=block.ratings.c0_n
    )
    return [(fact.label, fact.value) for fact in ratings]


def _caution(report: Report) -> tuple[str, Text, Text] | None:
    """The verdict names the first error only, and a design can pass with warnings."""
    urgent = [notice for notice in report.notices if notice.severity != "info"]
    if not (unsaid := urgent[0 if report.passes else 1 :]):
        return None
    severity, words = unsaid[0].severity, unsaid[0].message
    if more := len(unsaid) - 1:
        words = Text("{first} See “Warnings and notes” for {count} more.", first=words, count=more)
    return severity, SEVERITIES[severity], words


def preload_counts(report: Report) -> bool:
    return report.preload_governs


def _basis(report: Report) -> Iterator[Text]:
    """What the verdict was judged against."""
    duty = report.duty
    design = report.design if isinstance(report, DesignReport) else None
    if design:
        yield design.title
    if design and (application := design.application):
        yield from (FRAME_LABELS[application.frame], surroundings_of(design))
        yield JOB_LABELS[application.job]
    yield Text("Stroke {stroke:mm}", stroke=duty.stroke_mm)
    if design and design.travel.cycles_per_day:
        yield Text("{value} openings a day", value=design.travel.cycles_per_day)
    elif duty.cycles_per_min:
        yield Text("{cycles} cycles a minute", cycles=duty.cycles_per_min)
    if report.worst and (least := report.worst.factors.least_safety.value):
        yield Text("static safety required: {least}", least=least)
    if duty.required_km and design and not design.required.has_life:
        yield Text("nominal life assumed: {life:km}", life=AtLeast(duty.required_km))
    elif duty.required_km:
        yield Text("nominal life required: {life:km}", life=AtLeast(duty.required_km))
    else:
        yield Text("no life was asked for")
