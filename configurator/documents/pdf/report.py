"""The life report and the axis report as PDFs."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from django.utils import timezone

from calculations.text import Text, verbatim
from catalog.capacity import slider_of
from configurator.documents.pdf import axis_chapters, chapters
from configurator.documents.pdf.blocks import Part, footer, heading, table
from configurator.documents.pdf.cover import Figure, cover
from configurator.documents.pdf.inputs import life_inputs
from configurator.documents.pdf.typeset import typeset
from configurator.engine.axis.check import AxisReport
from configurator.engine.life import LoadCase
from configurator.engine.rating import Rating
from configurator.engine.report import Report
from configurator.engine.verdict import EXAMPLE_WORDS
from configurator.web.formats import day
from configurator.web.voice import say

LONGEST_TITLE = 200


@dataclass(frozen=True, slots=True)
class Filing:
    """What identifies a report later. `url` is absolute and reopens it; `title` may be empty."""

    title: str
    url: str
    catalogue_version: str
    is_example: bool = False


def life_pdf(report: Report, case: LoadCase, filing: Filing) -> bytes:
    inputs, parts = life_inputs(case, report.rails[0].line.kind), list[Part]()
    if worst := report.worst:
        subject = Text("For {slider}.", slider=_name(worst))
        parts += chapters.working(report, subject)
        parts += [*chapters.factors(worst), *chapters.load_shares(worst), *_two_rails(report)]
    drawings = chapters.drawings(report, case.slider_spacing_mm)
    return _set(Text("Life report"), report, filing, inputs, drawings, parts)


def axis_pdf(report: AxisReport, filing: Filing) -> bytes:
    inputs = [*axis_chapters.axis_inputs(report), *axis_chapters.governing_places(report)]
    if parts := list(axis_chapters.calculation(report)):
        inputs += axis_chapters.sliders(report)
    spacing_mm = report.case.axis.layout.slider_spacing_mm or None
    figures = list(axis_chapters.axis_figures(report))
    # Page one shows the machine, as the inputs come before the drawings.
    drawings = [axis_chapters.plan(report.case.axis), *chapters.drawings(report, spacing_mm)]
    return _set(Text("Axis report"), report, filing, inputs, drawings, parts, figures)


def _name(rating: Rating) -> Text:
    rail = rating.configuration
    assert rail.rail is not None
    return Text("{model} in {rail}", model=slider_of(rail).model, rail=rail.rail.code)


def _two_rails(report: Report) -> Iterator[Part]:
    if len(report.ratings) < 2:
        return
    rows = [
        (chapters.governing(_name(r), r, report), *chapters.endurance_cells(r))
        for r in report.ratings
    ]
    yield heading(Text("The two rails"))
    head = Text("Slider"), *chapters.ENDURANCE_HEAD
    yield table(head, rows, (2, 1, 1, 1), numeric=(1, 2, 3))


def _set(
    name: Text,
    report: Report,
    filing: Filing,
    inputs: Iterable[Part],
    drawings: Sequence[Part],
    calculation: Iterable[Part],
    more_figures: Sequence[Figure] = (),
) -> bytes:
    title, date = " ".join(filing.title.split()), day(timezone.localdate())
    drawing, *other_drawings = drawings
    example = (Text("Example"), EXAMPLE_WORDS) if filing.is_example else None
    data = {
        "name": Text("{name}: an example", name=name) if example else name,
        "subject": title
        or " · ".join(dict.fromkeys(say(verbatim(line.name)) for line in report.order.lines)),
        "date": date,
        "footer": footer(filing.catalogue_version, date),
        "cover": {**cover(report, title, drawing, more_figures), "example": example},
        "parts": [
            *chapters.notices(report),
            *inputs,
            *chapters.facings(report),
            *other_drawings,
            *calculation,
            *chapters.facts(report),
            *chapters.corrections(report),
            *chapters.sources(report, filing.catalogue_version, filing.url),
        ],
    }
    return typeset("report.typ", data)
