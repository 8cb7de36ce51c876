"""Each axis of a machine as the page shows it."""

from dataclasses import dataclass

from calculations.notices import Notice, by_urgency
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.engine.design.words import in_a_sentence
from configurator.engine.projects.changes import change_in_words
from configurator.engine.projects.model import Outcome, Project
from configurator.engine.projects.replacing import replacements
from configurator.engine.projects.sizing import SizedAxis
from configurator.engine.projects.words import axis_assumptions, place_in_words
from configurator.engine.recommending.choosing import Recommendation
from configurator.engine.recommending.ways_out import can_try_pairs, ways_out
from configurator.engine.recommending.words import kit_in_words
from configurator.pages.sizing.in_project import with_design
from configurator.pages.sizing.links import axis_report_url, design_url
from configurator.pages.sizing.project_link import project_url
from configurator.pages.sizing.shortlist import scope_fields
from configurator.quotes.prices.shown import ShownPrice, ranking_price, shown_price


@dataclass(frozen=True, slots=True)
class AxisCard:
    """`instead` has the words, code and link of what would pass where a chosen kit fails.

    `has_pairs_to_try` says that no single change helps, but the axis's own page searches further.
    """

    axis: SizedAxis
    place: Text
    words: Text | None
    change: Text | None
    instead: list[tuple[Text, str, str]]
    errors: list[Notice]
    warnings: list[Notice]
    assumed: Text
    price: ShownPrice | None
    edit_url: str
    report_url: str
    ways: list[tuple[Text, str]]
    has_pairs_to_try: bool


def axis_card(
    catalog: Catalog, project: Project, axis: SizedAxis, before: Outcome | None
) -> AxisCard:
    report = axis.report if axis.report and axis.report.rails else None
    notices = by_urgency([*(axis.report.notices if axis.report else ()), *axis.notices])
    errors = [notice for notice in notices if notice.severity == "error"]
    advice = axis.advice if _is_next_to_mend(project, axis) else None
    ways = _ways(catalog, axis, advice) if advice else []
    others = replacements(catalog, axis, ranking_price())
    return AxisCard(
        axis,
        place_in_words(project, axis.name),
        kit_in_words(report.kit) if report and report.kit.is_orderable else None,
        change_in_words(before, axis.member.outcome),
        [(words, code, project_url(with_design(design))) for words, code, design in others],
        [n for n in errors if n.rule == "cycle-too-fast"] or errors,  # No kit is to blame for that.
        [n for n in notices if n.severity == "warning" and n.rule != "sliders-close"],
        in_a_sentence(list(axis_assumptions(project, axis))),
        shown_price(catalog, report.kit) if report else None,
        design_url(axis.design, scope_fields(axis.member.scope)),
        axis_report_url(report) if report else "",
        ways,
        bool(advice and not ways and can_try_pairs(advice)),
    )


def _is_next_to_mend(project: Project, axis: SizedAxis) -> bool:
    """A carrier waits for the axes on it, as whatever gives them a kit changes its loads."""
    above = (member.outcome for member in project.above(axis.name))
    return axis.report is None and all(outcome and outcome.kit for outcome in above)


def _ways(catalog: Catalog, axis: SizedAxis, advice: Recommendation) -> list[tuple[Text, str]]:
    """Single changes that give an axis a kit, each with the link of the changed machine."""
    ways = ways_out(catalog, advice, axis.member.scope, axis.design, in_pairs=False)
    return [(way.change, project_url(with_design(way.design))) for way in ways if way.design]
