"""The sizing page: describe a machine, then select a guide for it or check one."""

from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.notices import errors_in
from calculations.text import Text
from catalog import store
from catalog.factors import CONDITION_LABELS
from catalog.snapshot import Catalog
from configurator.documents.drawings.charts.cycle import cycle_chart_svg, motion_chart_svg
from configurator.documents.drawings.machine_icons import machine_icon
from configurator.engine.axis.case import AxisCase, motion_notices
from configurator.engine.design.checking import DesignReport, check_design
from configurator.engine.design.model import Design
from configurator.engine.design.words import DRIVEN_LABELS, MOVING_LABELS
from configurator.engine.recommending.choosing import Recommendation
from configurator.engine.recommending.ways_out import recommend_for
from configurator.engine.selection.advice import advise
from configurator.engine.selection.ranking import Scope
from configurator.pages.reports.kit_links import ORDER_FIELDS
from configurator.pages.reports.links import FOR_THE_BASKET, basket_item
from configurator.pages.sizing import presentation
from configurator.pages.sizing.advising import card_context
from configurator.pages.sizing.editing import apply_edits, is_example_block
from configurator.pages.sizing.forms import design_fields, read_design
from configurator.pages.sizing.in_project import in_project
from configurator.pages.sizing.links import (
    BLOCK_FIELDS,
    axis_report_url,
    guide_url,
    read_given_guide,
    sizing_url,
    suggested_links,
)
from configurator.pages.sizing.load_rows import row_count
from configurator.pages.sizing.pictures import asked_first
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.presets import PRESETS
from configurator.pages.sizing.questions import QUESTIONS, answers_of
from configurator.pages.sizing.shortlist import EACH_LINE, listed, plot_svg, read_scope
from configurator.pages.sizing.why_not import why_not
from configurator.quotes.prices.shown import ranking_price
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.inputs import MOST_LOAD_CASES, MOST_LOADS, MOST_MOVES
from configurator.web.voice import current_voice

VIEWS = {
    "select": Text("Recommend a guide"),
    "check": Text("Check a code"),
    "custom": Text("Check any ball block"),
}
_OF_THE_LIST = {"show", "previous_generation"}
# Held in hidden fields. A visible one of the same name comes later, and so wins.
_CARRIED = (
    *FOR_THE_BASKET,
    *("assume", "environment", "dirt", "rail_spacing_mm", "slider_spacing_mm", "angle_deg"),
    *("more", "show", "previous_generation", "lines", "roller_preload", "why", "missed"),
    *("project", "part", "carries"),
    *ORDER_FIELDS,
    *BLOCK_FIELDS,
)


@require_safe
def size(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    apply_edits(entries)
    design = read_design(entries)
    basket_item(entries)
    view = entries.choice(
        "view", VIEWS, "check" if entries.text("code") else "select", Text("View")
    )
    entries.kept.setdefault("view", view)
    if view == "select":
        design = design.to_recommend
    context = _machine_context(entries, design)
    for notice in errors_in(motion_notices(design.case)) if not entries.faults else ():
        _refuse_cycles(entries, design.case, notice.message)
    scope = read_scope(catalog, entries)
    each_line = EACH_LINE[entries.choice("show", EACH_LINE, "best", Text("Show"))]
    is_asked = (
        any(entries.typed.get(name) for name in ("why", "missed"))
        or entries.kept.keys() & _OF_THE_LIST
    )
    more = entries.typed.get("more", "yes" if is_asked else "no") == "yes"
    if more or is_asked:
        entries.kept["more"] = "yes" if more else "no"
    # What the other views hold is kept for the way back.
    for name in (*ORDER_FIELDS, "why", "missed"):
        entries.text(name)
    if view != "select":
        context |= _check(catalog, entries, design, view)
    elif not entries.faults:
        context |= _select(catalog, entries, design, scope, each_line, more)
    for name in BLOCK_FIELDS:
        entries.carry(name)
    context |= {
        "more": more,
        "view": view,
        "views": VIEWS,
        "carried": _CARRIED,
        "only_lines": [catalog.lines[name].title for name in scope.lines],
    }
    context["motion_chart"] = "" if entries.faults else _motion_chart(design.case, context)
    context["moves_url"] = f"{reverse('read-moves')}?{entries.query()}"
    url, invalid = f"{request.path}?{entries.query()}", bool(entries.faults)
    report = context.get("report")
    if (
        isinstance(report, DesignReport)
        and report.rails
        and not is_example_block(report.design.guide)
    ):
        design = report.design
    context |= {"address": url, "in_project": in_project(catalog, design, scope, not invalid)}
    return page_or_fragment(request, "sizing/page.html", "sizing/form.html", context, url, invalid)


def _motion_chart(case: AxisCase, context: dict[str, object]) -> object:
    """Beside a table of moves: with the loads of the kit on the page, if there is one."""
    if not case.duty.cycle:
        return ""
    advice = context.get("advice")
    if isinstance(advice, Recommendation) and advice.best:
        report = advice.selection.report(int(advice.ranking[0]))
        return inline(cycle_chart_svg(report, current_voice()))
    return context.get("chart") or inline(motion_chart_svg(case.duty.cycle, current_voice()))


def _refuse_cycles(entries: Entries, case: AxisCase, message: Text) -> None:
    """One click gives the speed that the cycle needs."""
    if "cycles_per_day" in entries.kept:
        entries.refuse(
            "cycles_per_day", Text("A day has no time for so many openings at this speed.")
        )
    elif "acceleration_m_s2" in entries.kept or case.duty.cycle:
        entries.refuse("cycles_per_min", message)
    else:
        enough_m_s = float(f"{1.5 * (case.duty.mean_speed_m_s or 0):.2g}")
        message = Text(
            "{cycles} cycles a minute need more than {speed:m_s}. Raise the speed, "
            "or lower the rate.",
            cycles=case.duty.cycles_per_min,
            speed=case.axis.cycle.moves[0].speed_m_s,
        )
        entries.refuse("speed_m_s", message, entries.offer("speed_m_s", [enough_m_s]))


def _machine_context(entries: Entries, design: Design) -> dict[str, object]:
    case = design.case
    return {
        "entries": entries,
        "case": case,
        "design": design,
        "machine": design.machine,
        "presets": PRESETS,
        "icon": lambda name: inline(machine_icon(name)),
        "questions": QUESTIONS,
        "answers": answers_of(design.application, case.duty.environment),
        "sketches": [] if entries.faults else presentation.sketches(case.axis),
        "rows": {kind: row_count(entries, kind) for kind in ("mass", "force", "case")},
        "asked": asked_first(entries, design.machine),
        "moving_labels": MOVING_LABELS,
        "driven_labels": DRIVEN_LABELS,
        "most_cases": MOST_LOAD_CASES,
        "most_moves": MOST_MOVES,
        "conditions": CONDITION_LABELS[case.duty.conditions],
        "most_rows": MOST_LOADS,
        "mounting_labels": presentation.MOUNTING_LABELS,
        "during_labels": presentation.DURING_LABELS,
    }


def _select(
    catalog: Catalog,
    entries: Entries,
    design: Design,
    scope: Scope,
    each_line: int | None,
    more: bool,
) -> dict[str, object]:
    advice = recommend_for(catalog, design, scope, ranking_price())
    selection, machine = advice.selection, design_fields(design) | basket_item(entries)
    context = card_context(catalog, entries, design, advice, scope) | {
        "selection": selection,
        "notices": list(motion_notices(design.case)),
    }
    if not context["ways"]:
        remedies = advise(catalog, selection, advice.application.narrowed(scope, advice.case))
        context["remedies"] = [each for each in remedies if each.count]
    if not more:
        return context
    shown = selection.distinct(each_line)
    return context | {
        "shortlist": [
            listed(selection.pick(row), machine, advice.passed_over(row)) for row in shown
        ],
        "plot": inline(plot_svg(selection, shown)),
        "why": why_not(selection, entries.text("why"), entries.text("missed"), machine),
    }


def _check(catalog: Catalog, entries: Entries, design: Design, view: str) -> dict[str, object]:
    if view == "check" and not entries.text("code"):
        return {"report": None}
    design = replace(design, guide=read_given_guide(entries))
    if entries.faults:
        return {"report": None}
    report, item = check_design(catalog, design), basket_item(entries)
    machine, others = design_fields(design) | item, presentation.nearest_for_axis(report)
    coded = report.rails and view == "check"
    return presentation.axis_context(report) | {
        "report": report,
        "report_url": axis_report_url(report, item) if report.rails else "",
        "guide_url": guide_url(report.kit, machine) if coded else "",
        "alternatives": [(other, sizing_url(other.kit, machine)) for other in others],
        "suggestions": suggested_links(catalog, entries),
    }
