"""The guide's one view."""

from functools import partial

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from calculations.text import Text
from catalog import store
from catalog.choices.reopening import wishes_for
from catalog.choices.walk import FIELD_LABELS, Change
from catalog.codes.explanation import explain
from catalog.codes.keys import takes_specials
from catalog.codes.reading import check_code
from catalog.ordering import write_order
from catalog.snapshot import Catalog
from configurator.documents.drawings.svg.sheets import panel_svg
from configurator.engine.alternatives import nearest_passing
from configurator.engine.life import life_report
from configurator.pages.guide.machine import describe_url, machine_results
from configurator.pages.guide.pictures import picture
from configurator.pages.guide.state import GuideState, fields_of, read_state
from configurator.pages.guide.steps import HELP, STEPS, Step
from configurator.pages.guide.successor import successor_offer
from configurator.pages.reports.links import link
from configurator.pages.sizing.presentation import inline
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.voice import current_voice


@require_safe
def configure(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    remarks = _open_codes(catalog, entries)
    if isinstance(remarks, str):
        return redirect(f"{reverse('home')}?{urlencode({'code': remarks})}")
    state = read_state(catalog, entries)
    line = state.walk.line
    steps = STEPS[line.kind]
    wanted = entries.typed.get("go") or entries.typed.get("step")
    step = next((step for step in steps if step.id == wanted), steps[0])
    # Under a machine, the report knows how many rails to order and how the sliders face.
    order = state.report.order if state.report and state.report.rails else write_order(state.rails)
    context = {
        "catalog": catalog,
        "state": state,
        "entries": entries,
        "line": line,
        "steps": steps,
        "step": step,
        "changes": [*remarks, *state.walk.changes],
        "labels": FIELD_LABELS,
        "help": HELP,
        "picture": picture,
        "takes_specials": takes_specials(line),
        "order": order,
        "codes": [(item, explain(item.configuration)) for item in order.lines],
        "fault_steps": {name: _step_of(name, steps, state) for name in entries.faults},
        "successor": successor_offer(catalog, state, step.id),
        **_results(state, step),
    }
    url = f"{request.path}?{urlencode({**state.fields, 'step': step.id})}"
    invalid = bool(entries.faults)
    return page_or_fragment(request, "guide/page.html", "guide/form.html", context, url, invalid)


def _open_codes(catalog: Catalog, entries: Entries) -> list[Change] | str:
    """Turn `code` and `second_code` into choices. Returns a code that cannot be opened."""
    codes = [code for name in ("code", "second_code") if (code := entries.typed.pop(name, ""))]
    rails, remarks = [], []
    for code in codes:
        checked = check_code(catalog, code)
        if checked.configuration is None or checked.kind == "accessory":
            return code
        rails.append(checked.configuration)
        remarks += [Change(n.field, n.message) for n in checked.notices if n.rule == "seal-missing"]
    if rails:
        entries.typed = fields_of(wishes_for(rails)) | {"step": "order"} | entries.typed
    if rails and rails[0].kind != "assembly":
        message = Text("The code is for one part only, so the guide has filled in the rest.")
        remarks.append(Change("code", message))
    return remarks


def _step_of(name: str, steps: tuple[Step, ...], state: GuideState) -> Step:
    """The step on which a field is entered."""
    by_stroke = state.entries.kept.get("length_from") == "stroke"
    in_duty = name in state.duty_fields or name in state.entries.inputs
    in_length = name == "length_mm" or (by_stroke and name in ("stroke_mm", "slider_spacing_mm"))
    part = "loads" if in_duty and not in_length else "length"
    return next(step for step in steps if part in step.parts)


def _results(state: GuideState, step: Step) -> dict[str, object]:
    spacing_mm, report = state.case.slider_spacing_mm, state.report
    drawing = panel_svg(state.rails[0], current_voice(), spacing_mm) if state.rails else ""
    if state.machine:
        return {"drawing": inline(drawing), **machine_results(state, state.machine, step.id)}
    others = []
    if report and step.id in ("loads", "order"):
        others = nearest_passing(report, partial(life_report, case=state.case), spacing_mm)
    fields = {**state.duty_fields, "step": step.id}
    # The basket must not take the example load for the customer's own.
    duty = state.duty_fields | ({"example": "yes"} if "radial_n" in state.supposed else {})
    return {
        "drawing": inline(drawing),
        "machine_url": describe_url(state) if step.id == "loads" else "",
        "report_url": link("report", state.rails, duty) if report else "",
        "alternatives": [(other, link("configure", other.rails, fields)) for other in others],
    }
