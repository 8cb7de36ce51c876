"""The catalogue's pages. All their state is in the URL."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode
from django.views.decorators.http import require_safe
from markupsafe import Markup

from calculations.text import NOT_PUBLISHED, Text
from catalog import store
from catalog.accessories import LETTERS_NOTE, fitting_accessories, rating_facts
from catalog.capacity import capacity_of
from catalog.codes.keys import write_code
from catalog.codes.reading import check_code
from catalog.configuration import Configuration
from catalog.equivalents import (
    COMMON_BASIS_KM,
    REPLACE_TOGETHER,
    as_assembly,
    equivalents,
    example_of,
)
from catalog.fact import Fact
from catalog.labels import LABELS
from catalog.off_sale import not_sold
from catalog.on_request import on_request
from catalog.products import Accessory, Slider
from catalog.snapshot import Catalog
from catalog.spares.candidates import round_shaft
from catalog.spares.leads import lead_for, maker_named
from catalog.spares.marks import marks_in
from configurator.documents.cad.picture import kit_picture
from configurator.documents.drawings.icons import slider_icon
from configurator.documents.drawings.svg.sheets import sheet_svg
from configurator.engine.kit import kit_of
from configurator.pages.browse.accessories import accessory_tables, seat_tables, shown_line
from configurator.pages.browse.comparing import MOST_COMPARED, read_compared, tables
from configurator.pages.browse.listing import SORTS, read_listing, sizes_of
from configurator.pages.browse.search import find_model, spelled_alike, traits_matched
from configurator.pages.browse.traits import KINDS
from configurator.pages.reports.links import link
from configurator.web.entries import Entries
from configurator.web.htmx import page_or_fragment
from configurator.web.voice import current_voice


def _icon(slider: Slider) -> Markup:
    return Markup(slider_icon(slider))  # noqa: S704 (our own SVG)


def _guide_url(assembly: Configuration) -> str:
    return link("configure", [assembly], {})


def _address(request: HttpRequest, fields: dict[str, str]) -> str:
    query = urlencode({name: value for name, value in fields.items() if value})
    return f"{request.path}?{query}" if query else request.path


def _selection(models: list[str]) -> dict[str, object]:
    """The models picked for comparison, and the query that carries them to the next page."""
    return {"compared": models, "picked": {"models": ",".join(models)} if models else {}}


def _carried_selection(request: HttpRequest) -> list[str]:
    entries = Entries({"models": request.GET.get("models", "")})
    return [slider.model for slider in read_compared(store.current(), entries)]


@require_safe
def model_list(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    compared = [slider.model for slider in read_compared(catalog, entries)]
    entries.kept.pop("add", None)
    listing = read_listing(catalog, entries)
    number = listing.page.number
    fields = {**entries.kept, "page": str(number) if number > 1 else ""}
    context = {
        "catalog": catalog,
        "entries": entries,
        "listing": listing,
        "lead": _lead(catalog, entries.kept.get("q", "")),
        **_selection(compared),
        "traits": lambda slider: traits_matched(catalog, slider, entries.kept.get("q", "")) or [],
        "most_compared": MOST_COMPARED,
        "basis_km": COMMON_BASIS_KM,
        "lines": [(line.id, line.title) for line in catalog.on_sale.values()],
        "kinds": list(KINDS.items()),
        "sizes": [(size, size) for size in sizes_of(catalog)],
        "sorts": [(name, label) for name, (label, _) in SORTS.items()],
        "here": lambda **changes: _address(request, fields | changes),
    }
    url, invalid = _address(request, fields), bool(entries.faults)
    return page_or_fragment(
        request, "browse/list.html", "browse/list_form.html", context, url, invalid
    )


def _lead(catalog: Catalog, typed: str) -> Text | None:
    """Only for another maker's part: the search finds our own."""
    is_foreign = next(marks_in(catalog, typed), None) or round_shaft(typed)
    return lead_for(catalog, typed) if is_foreign else maker_named(catalog, typed)


def _equivalents_context(catalog: Catalog, original: Configuration) -> dict[str, object]:
    return {
        "original": original,
        "original_code": write_code(original),
        "equivalents": equivalents(catalog, original),
        "replace_together": REPLACE_TOGETHER,
        "guide_url": _guide_url,
    }


@require_safe
def model_page(request: HttpRequest, model: str) -> HttpResponse:
    catalog = store.current()
    slider, compared = find_model(catalog, model), _carried_selection(request)
    if slider is None:
        missing: dict[str, object] = {
            "typed": model[:40],
            "lead": lead_for(catalog, model),
            "alike": spelled_alike(catalog, model[:40]),
        }
        return render(request, "browse/unknown.html", missing | _selection(compared), status=404)
    if slider.model != model:
        return redirect("model", slider.model)
    line = catalog.lines[slider.line_id]
    example = example_of(line, slider)
    context = {
        "line": line,
        "slider": slider,
        **_selection(compared),
        "with_this": ",".join(dict.fromkeys([*compared, slider.model])),
        "successor": catalog.on_sale.get(line.successor),
        "not_sold": not_sold(line) if line.id in catalog.off_sale else None,
        "tables": tables([example], capacity_of(example).basis_km),
        "drawing": Markup(sheet_svg(example, current_voice())),  # noqa: S704 (our own SVG)
        "picture": Markup(kit_picture(kit_of([example]), current_voice())),  # noqa: S704
        "accessories": [(each, _published_ratings(each)) for each in fitting_accessories(example)],
        "on_request": on_request(line, slider),
        **_equivalents_context(catalog, example),
    }
    return render(request, "browse/model.html", context)


def _published_ratings(accessory: Accessory) -> list[Fact]:
    return [fact for fact in rating_facts(accessory) if fact.value != NOT_PUBLISHED]


@require_safe
def accessories(request: HttpRequest) -> HttpResponse:
    catalog = store.current()
    every, line = catalog.on_sale.values(), shown_line(catalog, request.GET.get("line", ""))
    context = {
        **_selection(_carried_selection(request)),
        "lines": [line for line in every if line.accessories],
        "line": line,
        "without": [line.title for line in every if not line.accessories],
        "tables": accessory_tables(line) if line else [],
        "seats": seat_tables(line) if line else [],
        "letters_note": LETTERS_NOTE,
    }
    return render(request, "browse/accessories.html", context)


@require_safe
def comparison(request: HttpRequest) -> HttpResponse:
    catalog, entries = store.current(), Entries(request.GET)
    sliders = read_compared(catalog, entries)
    basis = entries.choice("basis_km", ("100", "50"), "100", Text("Basis"))
    examples = [example_of(catalog.lines[slider.line_id], slider) for slider in sliders]
    context = {
        "entries": entries,
        "examples": examples,
        **_selection([slider.model for slider in sliders]),
        "tables": tables(examples, int(basis)),
        "icon": _icon,
        "guide_url": _guide_url,
        "here": lambda **changes: _address(request, entries.kept | {"add": ""} | changes),
    }
    url, invalid = _address(request, entries.kept), bool(entries.faults)
    return page_or_fragment(
        request, "browse/compare.html", "browse/compare_form.html", context, url, invalid
    )


@require_safe
def corrections(request: HttpRequest) -> HttpResponse:
    lines = [line for line in store.current().lines.values() if line.corrections]
    context = {"lines": lines, **_selection(_carried_selection(request))}
    return render(request, "browse/corrections.html", context)


@require_safe
def equivalents_of_code(request: HttpRequest) -> HttpResponse:
    catalog, typed = store.current(), request.GET.get("code", "").strip()[:400]
    slider = find_model(catalog, typed)
    checked = check_code(catalog, typed) if typed and not slider else None
    part = checked.configuration if checked else None
    original = as_assembly(part) if part else None
    if slider:
        original = example_of(catalog.lines[slider.line_id], slider)
    compared = _carried_selection(request)
    context = {
        **_selection(compared),
        "typed": typed,
        "checked": checked,
        "lead": lead_for(catalog, typed) if checked and not checked.valid else None,
        "labels": LABELS,
        "original": None,
        "filled_in": original is not part,
        **(_equivalents_context(catalog, original) if original else {}),
    }
    url = _address(request, {"code": typed, "models": ",".join(compared)})
    invalid = bool(typed) and original is None
    return page_or_fragment(
        request, "browse/equivalents.html", "browse/equivalents_form.html", context, url, invalid
    )
