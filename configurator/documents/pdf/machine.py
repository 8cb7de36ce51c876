"""A whole machine's report, as one PDF for its design review."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from django.utils import timezone

from calculations.text import Text
from configurator.documents.pdf import axis_chapters, chapters, machine_chapters
from configurator.documents.pdf.blocks import (
    Part,
    fact_list,
    footer,
    heading,
    paragraph,
    subheading,
)
from configurator.documents.pdf.cover import order_text
from configurator.documents.pdf.machine_cover import (
    Revision,
    machine_cover,
    rated,
    revision_in_words,
    verdict_of,
)
from configurator.documents.pdf.typeset import typeset
from configurator.engine.design.checking import DesignReport
from configurator.engine.facts import Fact, key_facts
from configurator.engine.projects.sizing import SizedAxis, SizedProject
from configurator.engine.recommending.words import OWN_RULES
from configurator.engine.remedies import axis_remedies
from configurator.web.formats import day


def machine_pdf(
    sized: SizedProject, catalogue_version: str, url: str, revision: Revision | None = None
) -> bytes:
    """In the current voice. `url` is absolute, and reopens a project that has no `revision`."""
    sized = replace(sized, axes=tuple(map(_with_a_remedy, sized.axes)))
    name, today, project = Text("Design review"), day(timezone.localdate()), sized.project
    of_all = [
        _chapter(Text("Warnings and notes"), machine_chapters.notices(sized)),
        _chapter(Text("Inputs"), machine_chapters.inputs(sized)),
        _chapter(Text("Assumptions"), machine_chapters.assumptions(sized)),
        _chapter(Text("Loads passed between axes"), machine_chapters.passed_loads(sized)),
        _chapter(Text("Parts list"), machine_chapters.parts_list(sized)),
        _chapter(Text("Maintenance"), machine_chapters.maintenance(sized)),
    ]
    reports = [(axis, report) for axis in sized.axes if (report := rated(axis))]
    data = {
        "name": Text("{name}: an example", name=name) if project.is_example else name,
        "subject": Text(
            "{machine} · Revision: {revision}",
            machine=project.name,
            revision=revision_in_words(revision),
        ),
        "footer": footer(catalogue_version, today),
        "cover": machine_cover(sized, revision, today),
        "chapters": [chapter for chapter in of_all if chapter["parts"]],
        "axes": [_chapter(machine_chapters.axis_title(a), _of_an_axis(a, r)) for a, r in reports],
        "end": [
            heading(Text("Sources")),
            *(_ratings(axis, report) for axis, report in reports),
            *chapters.reopening(catalogue_version, revision.url if revision else url),
        ],
    }
    return typeset("machine.typ", data)


def _with_a_remedy(axis: SizedAxis) -> SizedAxis:
    report = rated(axis)
    if report is None or report.passes:
        return axis
    return replace(axis, report=axis_remedies(report).added_to(report))


def _chapter(title: Text, parts: Iterable[Part]) -> Part:
    return {"title": title, "parts": list(parts)}


def _of_an_axis(axis: SizedAxis, report: DesignReport) -> Iterator[Part]:
    tone, verdict = verdict_of(axis)
    yield {"kind": "notice", "tone": tone, "label": verdict, "words": report.headline}
    if axis.advice:
        yield paragraph(OWN_RULES)
    figures = (Fact(label, value) for label, value in axis_chapters.axis_figures(report))
    if facts := [*key_facts(report), *figures]:
        yield fact_list(facts)
    yield {"kind": "order", **order_text(report)}
    yield subheading(Text("The axis"))
    yield axis_chapters.sketch(report.case.axis)
    yield from axis_chapters.governing_places(report)
    if report.worst:
        yield from axis_chapters.sliders(report)
    yield from chapters.facings(report)
    yield from axis_chapters.calculation(report)
    yield from chapters.facts(report)
    yield from chapters.corrections(report)


def _ratings(axis: SizedAxis, report: DesignReport) -> Part:
    title = machine_chapters.axis_title(axis)
    words = Text("{axis}. {ratings}", axis=title, ratings=chapters.source_of_ratings(report))
    return paragraph(words, leads=True)
