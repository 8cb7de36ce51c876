"""Each axis of a machine as the page shows it."""

from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.engine.design.words import in_a_sentence
from configurator.engine.projects.changes import change_in_words
from configurator.engine.projects.model import Outcome, Project
from configurator.engine.projects.sizing import SizedAxis
from configurator.engine.projects.words import axis_assumptions, place_in_words
from configurator.engine.recommending.ways_out import recommend_for, ways_out
from configurator.engine.recommending.words import kit_in_words, product_in_words
from configurator.pages.sizing.in_project import with_design
from configurator.pages.sizing.links import axis_report_url, design_url
from configurator.pages.sizing.project_link import project_url
from configurator.pages.sizing.shortlist import scope_fields
from configurator.quotes.prices.shown import ShownPrice, ranking_price, shown_price


@dataclass(frozen=True, slots=True)
class AxisCard:
    """`instead` is what would be recommended in place of a chosen kit that fails."""

    axis: SizedAxis
    place: Text
    words: Text | None
    change: Text | None
    instead: Text | None
    errors: list[Notice]
    warnings: list[Notice]
    assumed: Text
    price: ShownPrice | None
    edit_url: str
    report_url: str
    ways: list[tuple[Text, str]]


def axis_card(
    catalog: Catalog, project: Project, axis: SizedAxis, before: Outcome | None
) -> AxisCard:
    report = axis.report if axis.report and axis.report.rails else None
    notices = by_urgency([*(axis.report.notices if axis.report else ()), *axis.notices])
    return AxisCard(
        axis,
        place_in_words(project, axis.name),
        kit_in_words(report.kit) if report and report.kit.is_orderable else None,
        change_in_words(before, axis.member.outcome),
        _instead(catalog, axis),
        [notice for notice in notices if notice.severity == "error"],
        [n for n in notices if n.severity == "warning" and n.rule != "sliders-close"],
        in_a_sentence(list(axis_assumptions(project, axis))),
        shown_price(catalog, report.kit) if report else None,
        design_url(axis.design, scope_fields(axis.member.scope)),
        axis_report_url(report) if report else "",
        _ways(catalog, axis),
    )


def _ways(catalog: Catalog, axis: SizedAxis) -> list[tuple[Text, str]]:
    """Changes that give an axis without a kit one, each with the link of the changed machine."""
    if axis.report or axis.advice is None:
        return []
    ways = ways_out(catalog, axis.advice, axis.member.scope, axis.design)
    return [(way.change, project_url(with_design(way.design))) for way in ways if way.design]


def _instead(catalog: Catalog, axis: SizedAxis) -> Text | None:
    if axis.passes or axis.advice:
        return None
    design = replace(axis.design, guide=None)
    best = recommend_for(catalog, design, axis.member.scope, ranking_price()).best
    return product_in_words(best.pick) if best else None
