"""A parts list as it was read, to be corrected before it goes into the basket."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.http import require_http_methods
from markupsafe import Markup

from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog
from catalog.spares.markings import LONGEST_TEXT
from configurator import VERSION
from configurator.engine.line_request import MOST_LINES
from configurator.importing.parts.columns import ROLES
from configurator.importing.parts.file import PartRow, PartsList, read_parts_list
from configurator.importing.tables.choices import Choices
from configurator.importing.tables.rows import UnreadableFile
from configurator.quotes import uploads
from configurator.quotes.customer.basket.answers import ROWS, RowForm, row_form, typed_in
from configurator.quotes.customer.basket.items import Item
from configurator.quotes.customer.basket.origins import added_apart, origin_of
from configurator.quotes.customer.basket.session import Basket, OpenList, open_basket
from configurator.quotes.customer.basket.taking import take_list
from configurator.quotes.customer.private import private
from configurator.quotes.records import Refused
from configurator.web.basket_count import counts_basket
from configurator.web.numbers import spell
from configurator.web.turns import in_turn
from configurator.web.unsent import unsent_entries
from configurator.web.voice import current_voice, say

_MOST_OTHERS_SHOWN = 300
_READ_AGAIN = Text("Your choices have changed the lines. Check them, then add them.")
_AT_FAULT = Text("Nothing was added. Correct what is marked.")
_NOTHING_CHOSEN = Text("Nothing was added, as no row is chosen. Tick those that you want.")


@private
@require_http_methods(["GET", "HEAD", "POST"])
@in_turn
@counts_basket
def list_preview(request: HttpRequest, upload_id: UUID) -> HttpResponse:
    catalog, basket = store.current(), open_basket(request.session)
    if not (upload := uploads.kept(request.session, upload_id)):
        messages.info(request, say(uploads.GONE))
        return redirect("basket")
    opened = basket.list_with(str(upload_id)) or OpenList(str(upload_id), upload[0])
    form = request.POST or unsent_entries(request)
    if ROWS in form:
        opened.choices, opened.typed = uploads.choice_query(form), typed_in(form, opened.typed)
    action, apart = request.POST.get("do"), added_apart(basket, opened.id)
    if action not in ("all", "add"):
        if request.method == "POST":
            return _kept(request, basket, opened, "basket" if action == "back" else "")
        if html := uploads.kept_preview(upload_id, _view_stamp(catalog, opened, apart)):
            return _page(request, basket, opened, html)
    return _read_again(request, catalog, basket, opened, upload[1])


def _read_again(
    request: HttpRequest, catalog: Catalog, basket: Basket, opened: OpenList, content: bytes | str
) -> HttpResponse:
    action, fault, apart = request.POST.get("do"), None, added_apart(basket, opened.id)
    choices = uploads.choices_in(QueryDict(opened.choices))
    forms = {key: row_form(typed) for key, typed in opened.typed.items()}
    try:
        answers = {key: each.answer for key, each in forms.items()}
        parts = read_parts_list(catalog, content, choices, answers)
    except UnreadableFile as unreadable:
        messages.error(request, say(unreadable.notices[0].message))
        # With the choices that made it so, it would never open again.
        return _kept(request, basket, replace(opened, choices=""), "basket")
    stamp = _stamp(catalog.version, parts, choices)
    if action == "all":
        _tick_all(opened, parts)
        return _kept(request, basket, opened)
    is_adding = action == "add" and not parts.reading.questions
    if is_adding and not (
        fault := _why_not(
            parts, forms, request.POST.get("stamp") == stamp, opened.is_added or bool(apart)
        )
    ):
        try:
            count = take_list(catalog, basket, opened, parts, forms)
        except Refused as refused:
            fault = refused.message
        else:
            basket.save(request.session)
            messages.success(request, say(Text("Lines added: {count}.", count=count)))
            return redirect("basket")
    return _page(request, basket, opened, draw_preview(catalog, opened, parts, apart), fault)


def _page(
    request: HttpRequest, basket: Basket, opened: OpenList, html: str, fault: Text | None = None
) -> HttpResponse:
    if request.method == "POST":
        basket.remember(opened)
        basket.save(request.session)
    context = {
        "name": opened.name,
        "is_added": opened.is_added,
        "fault": fault,
        "rows_html": Markup(html),  # noqa: S704 (our template's own output)
    }
    return render(request, "quotes/list_preview.html", context, status=422 if fault else 200)


def draw_preview(
    catalog: Catalog, opened: OpenList, parts: PartsList, apart: Mapping[str, Item]
) -> str:
    """It is kept, so that a list is read again only when something about it has changed."""
    choices = uploads.choices_in(QueryDict(opened.choices))
    context = _rows_shown(parts) | {
        "parts": parts,
        "reading": parts.reading,
        "columns": uploads.column_views(parts.reading, ROLES),
        "choices": choices,
        "forms": {key: row_form(typed) for key, typed in opened.typed.items()},
        "blank": row_form({}),
        "spare_fields": _spare_fields,
        "origin_of": partial(origin_of, opened.id),
        "apart": apart,
        "stamp": _stamp(catalog.version, parts, choices),
    }
    html = render_to_string("quotes/list_rows.html", context)
    uploads.keep_preview(UUID(opened.id), _view_stamp(catalog, opened, apart), html)
    return html


def _view_stamp(catalog: Catalog, opened: OpenList, apart: Mapping[str, Item]) -> str:
    """Of all that `draw_preview` depends on, beside the file."""
    voice = current_voice()
    return uploads.stamp_of(
        (VERSION, catalog.version, sorted(catalog.off_sale)),
        (voice.language, voice.is_metric, voice.decimal_mark, voice.group_mark),
        (opened.choices, json.dumps(opened.typed, sort_keys=True)),
        [(key, item.code, item.quantity) for key, item in apart.items()],
    )


def _kept(request: HttpRequest, basket: Basket, opened: OpenList, to: str = "") -> HttpResponse:
    """The page is shown by a GET, to which the browser can go back."""
    basket.remember(opened)
    basket.save(request.session)
    return redirect(to or request.path)


def _stamp(version: str, parts: PartsList, choices: Choices) -> str:
    """Of all that decides the lines, but for what the user types into them."""
    reading = parts.reading
    return uploads.stamp_of(
        version,
        (reading.sheet.name, sorted(reading.roles.items()), bool(reading.questions)),
        (choices.decimal_mark, choices.multiply),
        [(row.key, row.suggestions) for row in parts.other_makers],
    )


def _why_not(
    parts: PartsList, forms: dict[str, RowForm], is_as_seen: bool, is_added: bool
) -> Text | None:
    shown = [forms[row.key] for row in parts.rows if row.key in forms]
    if any(form.entries.faults and not form.is_ticked("without") for form in shown):
        return _AT_FAULT
    if not is_as_seen:
        return _READ_AGAIN
    is_ticked = any(form.is_ticked("replace") or form.is_ticked("ask") for form in shown)
    return None if parts.ours or is_ticked or is_added else _NOTHING_CHOSEN


def _tick_all(opened: OpenList, parts: PartsList) -> None:
    for row in parts.other_makers[:MOST_LINES]:
        tick = "replace" if row.suggestions else "ask"
        opened.typed[row.key] = opened.typed.get(row.key, {}) | {tick: "on"}


def _rows_shown(parts: PartsList) -> dict[str, object]:
    ours, other_makers = parts.ours[: MOST_LINES + 1], parts.other_makers[:MOST_LINES]
    others = [row for row in parts.rows if row.kind == "foreign"]
    rows = [] if parts.reading.questions else [*ours, *other_makers, *others[:_MOST_OTHERS_SHOWN]]
    return {
        "ours": ours,
        "other_makers": other_makers,
        "others": others,
        "most_others": _MOST_OTHERS_SHOWN,
        "places": {row.key: place for place, row in enumerate(rows)},
    }


def _spare_fields(row: PartRow) -> dict[str, str]:
    assert row.spare is not None
    enquiry = row.spare.enquiry
    figures = {
        "length_mm": enquiry.length_mm,
        "end_mm": enquiry.end_mm,
        "sliders_per_rail": enquiry.count,
        "quantity": row.quantity,
    }
    words = {
        "text": enquiry.text[:LONGEST_TEXT],
        "model": enquiry.model,
        "preload": enquiry.preload,
    }
    return {n: v for n, v in words.items() if v} | {n: spell(v) for n, v in figures.items() if v}
