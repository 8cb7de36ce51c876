"""The sizing page: describe a machine, then select a guide for it or check one."""

from collections.abc import Hashable

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculations.notices import errors_in
from calculations.text import Text
from catalog import store
from catalog.factors import CONDITION_LABELS
from catalog.snapshot import Catalog
from configurator.documents.drawings.machine_icons import machine_icon
from configurator.engine.axis.case import AxisCase, motion_notices
from configurator.engine.recommending.choosing import recommend
from configurator.engine.selection.advice import advise
from configurator.engine.selection.ranking import Scope
from configurator.pages.reports.examples import follow_example
from configurator.pages.reports.kit_links import ORDER_FIELDS
from configurator.pages.reports.links import carried
from configurator.pages.sizing import presentation
from configurator.pages.sizing.advising import advice_context, with_usual_life
from configurator.pages.sizing.editing import EXAMPLE_FIELDS, apply_edits
from configurator.pages.sizing.forms import axis_fields, read_axis_case
from configurator.pages.sizing.links import (
    BLOCK_FIELDS,
    axis_report_url,
    check_rails,
    guide_url,
    read_guide,
    sizing_url,
    suggested_links,
)
from configurator.pages.sizing.load_rows import row_count
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.presets import PRESETS
from configurator.pages.sizing.questions import (
    APPLICATION_FIELDS,
    QUESTIONS,
    answers_of,
    read_application,
)
from configurator.pages.sizing.shortlist import EACH_LINE, listed, plot_svg
from configurator.pages.sizing.why_not import why_not
from configurator.quotes.prices.shown import ranking_price
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.inputs import MOST_LOADS

VIEWS = {
    "select": Text("Recommend a guide"),
    "check": Text("Check a code"),
    "custom": Text("Check any ball block"),
}
_NOT_IN_THE_FOLDS = {"mass1_kg", "stroke_mm", "speed_m_s", "rail_spacing_mm", "slider_spacing_mm"}
_OF_THE_LIST = {"show", "previous_generation"}


@require_safe
def size(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    apply_edits(entries)
    case = read_axis_case(entries)
    follow_example(entries, EXAMPLE_FIELDS)
    entries.text("item")
    entries.text("own_frame")
    context = _machine_context(entries, case)
    view = entries.choice(
        "view", VIEWS, "check" if entries.text("code") else "select", Text("View")
    )
    entries.kept.setdefault("view", view)
    for notice in errors_in(motion_notices(case)) if not entries.faults else ():
        _refuse_cycles(entries, case, notice.message)
    scope = Scope(previous_generation=entries.flag("previous_generation"))
    each_line = EACH_LINE[entries.choice("show", EACH_LINE, "best", Text("Show"))]
    is_asked = (
        any(entries.typed.get(name) for name in ("why", "missed"))
        or entries.kept.keys() & _OF_THE_LIST
    )
    more = entries.typed.get("more", "yes" if is_asked else "no") == "yes"
    if more or is_asked:
        entries.kept["more"] = "yes" if more else "no"
    if view != "select":
        context |= _check(catalog, entries, case, view)
    elif not entries.faults:
        context |= _select(catalog, entries, case, scope, each_line, more)
    # What the other views hold is kept for the way back.
    for name in BLOCK_FIELDS:
        entries.carry(name)
    for name in (*ORDER_FIELDS, "why", "missed"):
        if name not in entries.kept:
            entries.text(name)
    context |= {
        "more": more,
        "details": _details(entries, case),
        "view": view,
        "views": VIEWS,
        "carried": ("item", "own_frame", *ORDER_FIELDS, *BLOCK_FIELDS),
    }
    url, invalid = f"{request.path}?{entries.query()}", bool(entries.faults)
    return page_or_fragment(request, "sizing/page.html", "sizing/form.html", context, url, invalid)


def _details(entries: Entries, case: AxisCase) -> Hashable:
    """All that the folds show. They are half the page, and typing the main figures leaves them."""
    fields = tuple(item for item in entries.kept.items() if item[0] not in _NOT_IN_THE_FOLDS)
    return fields, case.axis.motion.acceleration_m_s2, case.duty.required_km


def _refuse_cycles(entries: Entries, case: AxisCase, message: Text) -> None:
    """One click gives the speed that the cycle needs."""
    if "cycles_per_day" in entries:
        entries.refuse(
            "cycles_per_day", Text("A day has no time for so many openings at this speed.")
        )
    elif "acceleration_m_s2" in entries.kept:
        entries.refuse("cycles_per_min", message)
    else:
        enough_m_s = float(f"{1.5 * (case.duty.mean_speed_m_s or 0):.2g}")
        message = Text(
            "{cycles} cycles a minute need more than {speed:m_s}. Raise the speed, "
            "or lower the rate.",
            cycles=case.duty.cycles_per_min,
            speed=case.axis.motion.speed_m_s,
        )
        entries.refuse("speed_m_s", message, entries.offer("speed_m_s", [enough_m_s]))


def _machine_context(entries: Entries, case: AxisCase) -> dict[str, object]:
    machine = entries.kept["machine"]
    return {
        "entries": entries,
        "case": case,
        "machine": machine if machine in PRESETS else "table",
        "presets": PRESETS,
        "icon": lambda name: inline(machine_icon(name)),
        "questions": QUESTIONS,
        "answers": answers_of(read_application(entries), case.duty.environment),
        "sketches": [] if entries.faults else presentation.sketches(case.axis),
        "rows": {kind: row_count(entries, kind) for kind in ("mass", "force")},
        "conditions": CONDITION_LABELS[case.duty.conditions],
        "most_rows": MOST_LOADS,
        "mounting_labels": presentation.MOUNTING_LABELS,
        "during_labels": presentation.DURING_LABELS,
    }


def _select(
    catalog: Catalog,
    entries: Entries,
    case: AxisCase,
    scope: Scope,
    each_line: int | None,
    more: bool,
) -> dict[str, object]:
    advice = recommend(
        catalog, with_usual_life(case), scope, read_application(entries), price_of=ranking_price()
    )
    selection, machine = advice.selection, _link_fields(entries, advice.case)
    context = advice_context(catalog, entries, advice, scope, machine) | {
        "selection": selection,
        "notices": list(motion_notices(case)),
    }
    if not context["ways"]:
        context["remedies"] = advise(catalog, selection, advice.application.narrowed(scope))
    if not more:
        return context
    shown = selection.distinct(each_line)
    return context | {
        "shortlist": [listed(selection.pick(row), machine) for row in shown],
        "plot": inline(plot_svg(selection, shown)),
        "why": why_not(selection, entries.text("why"), entries.text("missed"), machine),
    }


def _link_fields(entries: Entries, case: AxisCase) -> dict[str, str]:
    """An acceleration that was only assumed stays so, and the picture stays the chosen one."""
    fields = axis_fields(case) | carried(entries)
    fields |= {name: entries.kept[name] for name in APPLICATION_FIELDS if name in entries.kept}
    if PRESETS[entries.kept["machine"]].gravity == case.axis.gravity:
        fields["machine"] = entries.kept["machine"]
    if "acceleration_m_s2" not in entries.kept:
        del fields["acceleration_m_s2"]
    return fields


def _check(catalog: Catalog, entries: Entries, case: AxisCase, view: str) -> dict[str, object]:
    if view == "check" and not entries.text("code"):
        return {"report": None}
    rails = read_guide(catalog, entries, case)
    if entries.faults:
        return {"report": None}
    report, machine = check_rails(rails, case), _link_fields(entries, case)
    others = presentation.nearest_for_axis(report)
    coded = report.rails and view == "check"
    return presentation.axis_context(report) | {
        "report": report,
        "report_url": axis_report_url(report, carried(entries)) if report.rails else "",
        "guide_url": guide_url(report.kit, machine) if coded else "",
        "alternatives": [(other, sizing_url(other.kit, machine)) for other in others],
        "suggestions": suggested_links(catalog, entries),
    }
