"""The sizing page: describe a machine, then select a guide for it or check one."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculations.notices import errors_in
from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog
from configurator.documents.drawings.machine_icons import machine_icon
from configurator.engine.axis.case import AxisCase, motion_notices
from configurator.engine.selection.advice import advise
from configurator.engine.selection.ranking import Scope, select
from configurator.pages.reports.examples import follow_example
from configurator.pages.reports.kit_links import ORDER_FIELDS
from configurator.pages.reports.links import carried
from configurator.pages.sizing import presentation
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
from configurator.pages.sizing.shortlist import EACH_LINE, listed, plot_svg
from configurator.pages.sizing.why_not import why_not
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.inputs import MOST_LOADS

VIEWS = {
    "select": Text("Find the best guides"),
    "check": Text("Check a code"),
    "custom": Text("Check any ball block"),
}


@require_safe
def size(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    apply_edits(entries)
    case = read_axis_case(entries)
    follow_example(entries, EXAMPLE_FIELDS)
    entries.text("item")
    context = _machine_context(entries, case)
    view = entries.choice(
        "view", VIEWS, "check" if entries.text("code") else "select", Text("View")
    )
    entries.kept.setdefault("view", view)
    for notice in errors_in(motion_notices(case)) if not entries.faults else ():
        entries.refuse(notice.field, notice.message)
    scope = Scope(previous_generation=entries.flag("previous_generation"))
    each_line = EACH_LINE[entries.choice("show", EACH_LINE, "best", Text("Show"))]
    if view != "select":
        context |= _check(catalog, entries, case, view)
    elif not entries.faults:
        context |= _select(catalog, entries, case, scope, each_line)
    # What the other views hold is kept for the way back.
    for name in BLOCK_FIELDS:
        entries.carry(name)
    for name in (*ORDER_FIELDS, "why", "missed"):
        if name not in entries.kept:
            entries.text(name)
    context |= {"view": view, "views": VIEWS, "carried": ("item", *ORDER_FIELDS, *BLOCK_FIELDS)}
    url, invalid = f"{request.path}?{entries.query()}", bool(entries.faults)
    return page_or_fragment(request, "sizing/page.html", "sizing/form.html", context, url, invalid)


def _machine_context(entries: Entries, case: AxisCase) -> dict[str, object]:
    machine = entries.kept["machine"]
    return {
        "entries": entries,
        "case": case,
        "machine": machine if machine in PRESETS else "table",
        "presets": PRESETS,
        "icons": {name: inline(machine_icon(name)) for name in PRESETS},
        "sketches": [] if entries.faults else presentation.sketches(case.axis),
        "rows": {kind: row_count(entries, kind) for kind in ("mass", "force")},
        "surroundings": presentation.surroundings(case),
        "most_rows": MOST_LOADS,
        "mounting_labels": presentation.MOUNTING_LABELS,
        "during_labels": presentation.DURING_LABELS,
    }


def _select(
    catalog: Catalog, entries: Entries, case: AxisCase, scope: Scope, each_line: int | None
) -> dict[str, object]:
    selection, machine = select(catalog, case, scope), axis_fields(case) | carried(entries)
    shown = selection.distinct(each_line)
    return {
        "selection": selection,
        "notices": list(motion_notices(case)),
        "shortlist": [listed(selection.pick(row), machine) for row in shown],
        "plot": inline(plot_svg(selection, shown)),
        "advice": advise(catalog, selection, scope),
        "why": why_not(selection, entries.text("why"), entries.text("missed"), machine),
    }


def _check(catalog: Catalog, entries: Entries, case: AxisCase, view: str) -> dict[str, object]:
    if view == "check" and not entries.text("code"):
        return {"report": None}
    rails = read_guide(catalog, entries, case)
    if entries.faults:
        return {"report": None}
    report, machine = check_rails(rails, case), axis_fields(case) | carried(entries)
    others = presentation.nearest_for_axis(report)
    coded = report.rails and view == "check"
    return presentation.axis_context(report) | {
        "report": report,
        "report_url": axis_report_url(report, carried(entries)) if report.rails else "",
        "guide_url": guide_url(report.kit, machine) if coded else "",
        "alternatives": [(other, sizing_url(other.kit, machine)) for other in others],
        "suggestions": suggested_links(catalog, entries),
    }
