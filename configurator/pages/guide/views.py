"""The configurator's one view."""

from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from calculations.text import Text
from catalog import store
from catalog.accuracy import classes_by_application
from catalog.capacity import role_of, slider_of
from catalog.choices.reopening import wishes_for
from catalog.choices.walk import FIELD_LABELS, Change
from catalog.codes.explanation import explain
from catalog.codes.keys import takes_specials, write_order_code
from catalog.codes.reading import check_code
from catalog.configuration import Configuration
from catalog.labels import LOAD_LABELS
from catalog.off_sale import for_ordering
from catalog.snapshot import Catalog
from configurator.documents.drawings.load_diagram import load_diagrams, loads_not_carried
from configurator.documents.drawings.svg.sheets import kit_panel
from configurator.engine.doubts import doubt_about
from configurator.engine.facts import capacity_facts
from configurator.engine.ordered import Ordered
from configurator.engine.remedies import life_remedies
from configurator.pages.guide.machine import describe_url, machine_results
from configurator.pages.guide.pictures import picture
from configurator.pages.guide.rail_by_rail import second_rail_fields
from configurator.pages.guide.state import GuideState, fields_of, read_state
from configurator.pages.guide.steps import HELP, LOAD_HELP, STEPS, Step
from configurator.pages.guide.successor import successor_offer
from configurator.pages.reports.kit_links import RAIL_BY_RAIL, ordered_fields
from configurator.pages.reports.links import link
from configurator.pages.sizing.presentation import inline
from configurator.quotes.prices.shown import shown_price
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.inputs import INPUTS
from configurator.web.voice import current_voice


@require_safe
def configure(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    opened = _open_codes(catalog, entries)
    if isinstance(opened, str):
        return redirect(f"{reverse('home')}?{urlencode({'code': opened})}")
    state = read_state(catalog, entries)
    remarks = [*opened[1], *_unlike_the_link(opened[0], state)]
    line = state.walk.line
    steps = STEPS[line.kind]
    wanted = entries.typed.get("go") or entries.typed.get("step")
    step = next((step for step in steps if step.id == wanted), steps[0])
    order = state.kit.order
    if step is steps[0]:
        remarks += _doubled(state)
    context = {
        "catalog": catalog,
        "state": state,
        "entries": entries,
        "line": line,
        "steps": steps,
        "step": step,
        "changes": [*remarks, *(change for change in state.walk.changes if not change.routine)],
        "labels": FIELD_LABELS,
        "help": HELP,
        "classes_by_application": classes_by_application,
        "picture": picture,
        "asks_line": _asks_line(state),
        "takes_specials": takes_specials(line),
        "order": order,
        "price": None if entries.faults else shown_price(catalog, state.kit),
        "codes": [(item, explain(item.configuration)) for item in order.lines],
        "fault_steps": {name: _step_of(name, steps, state) for name in entries.faults},
        "successor": successor_offer(catalog, state, step.id),
        **_results(state, step),
        **(_load_step(state) if step.id == "loads" and not state.machine else {}),
    }
    url = f"{request.path}?{urlencode({**state.fields, 'step': step.id})}"
    invalid = bool(entries.faults)
    return page_or_fragment(request, "guide/page.html", "guide/form.html", context, url, invalid)


def _open_codes(
    catalog: Catalog, entries: Entries
) -> tuple[list[Configuration], list[Change]] | str:
    """Turn `code` and `second_code` into choices. Returns a code that cannot be opened."""
    texts = [code for name in ("code", "second_code") if (code := entries.typed.pop(name, ""))]
    ordered = Ordered(tuple(texts)).unprinted(catalog)
    codes, rails, remarks = ordered.codes, [], []
    if len(codes) > 2:
        return texts[0]
    if ordered.variants:
        entries.typed |= {n: v for n, v in ordered_fields(ordered).items() if n in RAIL_BY_RAIL}
    for code in codes:
        checked = for_ordering(catalog, check_code(catalog, code))
        if checked.configuration is None or checked.kind == "accessory":
            return code
        rails.append(checked.configuration)
        remarks += [Change(n.field, n.message) for n in checked.notices if n.rule == "seal-missing"]
    if rails:
        choices = fields_of(wishes_for(rails)) | second_rail_fields(catalog, codes, entries)
        entries.typed = choices | {"step": "order"} | entries.typed
    if rails and rails[0].kind != "assembly":
        message = Text(
            "Your code names one part only, so the rest is filled in with standard choices."
        )
        remarks.append(Change("code", message))
    return rails, remarks


def _unlike_the_link(opened: Sequence[Configuration], state: GuideState) -> list[Change]:
    """The configurator makes its second rail after the first, and a link may name any other."""

    def parts(rail: Configuration) -> tuple[object, ...]:
        options = map(rail.option_code, ("seal", "treatment", "accuracy", "cover"))
        return (
            rail.rail,
            rail.length_mm,
            rail.end_mm,
            rail.count,
            rail.slider and rail.slider.series,
            rail.slider and rail.slider.length_mm,
            *options,
        )

    if len(opened) < 2 or opened[0].kind != "assembly" or not state.rails:
        return []
    if parts(opened[1]) == parts(state.rails[-1]) and len(state.kit.mounted_rails) > 1:
        return []
    code = write_order_code(opened[1])
    message = Text(
        "Here the second rail always matches the first, so {code} is not part of this order.",
        code=code,
    )
    if len(state.kit.mounted_rails) == 1:
        message = Text(
            "The configurator cannot pair these rails, so the second one, {code}, is left out.",
            code=code,
        )
    return [Change("second_code", message)]


def _asks_line(state: GuideState) -> bool:
    """The lines fold away once one is chosen, but not while the user is trying them out."""
    typed, walk = state.entries.typed, state.walk
    if typed.get("lines") == "open" or walk.left_line:
        return "go" not in typed
    return walk.wish("line") != walk.line.id and walk.last_slider is None


def _doubled(state: GuideState) -> list[Change]:
    """The card says one rail, but the machine decides how many there are."""
    rails = state.rails
    if len(rails) != 1 or rails[0].line.kind != "roller" or not state.machine:
        return []
    message = Text(
        "Your machine has two rails, so two of this rail are rated and ordered. For a single "
        "rail, change the machine on the step “Loads”."
    )
    return [Change("system", message)] if state.machine.axis.layout.rails == 2 else []


def _load_step(state: GuideState) -> dict[str, object]:
    slider = state.walk.questions["slider"].chosen.subject
    role = role_of(state.rails[0]) if state.rails else "guiding"
    # A link may bring the other kind's side load as well, and it must be possible to clear that.
    strays = {n: INPUTS[n].help for n in ("axial_n", "lateral_n") if n in state.entries.kept}
    strays = {n: words for n, words in strays.items() if n not in LOAD_HELP[state.walk.line.kind]}
    return {
        "load_diagrams": [inline(svg) for svg in load_diagrams(slider, role, current_voice())],
        "not_carried": [LOAD_LABELS[name] for name in loads_not_carried(slider, role)],
        "load_help": LOAD_HELP[state.walk.line.kind] | strays,
    }


def _step_of(name: str, steps: tuple[Step, ...], state: GuideState) -> Step:
    """The step on which a field is entered."""
    by_stroke = state.entries.kept.get("length_from") == "stroke"
    in_duty = name in state.duty_fields or name in state.entries.inputs
    in_length = name in ("length_mm", "end_mm")
    in_length |= by_stroke and name in ("stroke_mm", "slider_spacing_mm")
    if name in RAIL_BY_RAIL:
        return next(step for step in steps if "slider" in step.parts)
    part = "loads" if in_duty and not in_length else "length"
    return next(step for step in steps if part in step.parts)


def _results(state: GuideState, step: Step) -> dict[str, object]:
    kit, spacing_mm, report = state.kit, state.case.slider_spacing_mm, state.report
    drawing = kit_panel(kit, current_voice(), spacing_mm) if kit.rails else ""
    if state.machine:
        return {"drawing": inline(drawing), **machine_results(state, state.machine, step.id)}
    offers = life_remedies(report, state.case).offers if report else []
    fields = {**state.duty_fields, "step": step.id}
    duty = state.duty_fields
    is_ready = bool(kit.rails) and not state.entries.faults
    return {
        "drawing": inline(drawing),
        "machine_url": describe_url(state) if step.id == "loads" else "",
        "report_url": link("report", kit, duty) if report else "",
        "basket_link": link("report" if report else "configure", kit, duty) if is_ready else "",
        "alternatives": [(other, link("configure", other.kit, fields)) for other in offers],
        "capacity": list(capacity_facts(kit.configurations[0])) if is_ready else [],
        "doubt": doubt_about(slider_of(kit.configurations[0])) if is_ready else None,
    }
