"""A parts list as it was read, to be corrected before it goes into the basket."""

from dataclasses import replace
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from catalog.spares.markings import LONGEST_TEXT
from catalog.spares.remarks import END_NOT_MEASURED
from configurator.engine.line_request import MOST_LINES
from configurator.importing.parts.columns import ROLES
from configurator.importing.parts.file import PartRow, PartsList, read_parts_list
from configurator.importing.parts.other_makers import Spare, replacement_note
from configurator.importing.tables.rows import UnreadableFile
from configurator.quotes import uploads
from configurator.quotes.customer.basket.items import Item
from configurator.quotes.customer.basket.lists import item_of_row
from configurator.quotes.customer.basket.session import open_basket
from configurator.quotes.customer.private import private
from configurator.quotes.records import Refused
from configurator.web.basket_count import counts_basket
from configurator.web.numbers import spell
from configurator.web.turns import in_turn
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_MOST_OTHERS_SHOWN = 300
_READ_AGAIN = Text("Your choices have changed the lines. Check them, then add them.")


@private
@require_http_methods(["GET", "HEAD", "POST"])
@in_turn
@counts_basket
def list_preview(request: HttpRequest, upload_id: UUID) -> HttpResponse:
    if not (upload := uploads.kept(request.session, upload_id)):
        messages.info(request, say(uploads.GONE))
        return redirect("basket")
    form = request.POST or unsent_entries(request)
    choices = uploads.choices_in(form)
    try:
        parts = read_parts_list(store.current(), upload[1], choices)
    except UnreadableFile as unreadable:
        messages.error(request, say(unreadable.notices[0].message))
        return redirect("basket")
    stamp = uploads.stamp_of(
        [(row.row, row.typed, row.quantity) for row in parts.ours]
        + [(row.row, row.suggestions, row.quantity) for row in parts.other_makers]
    )
    is_as_seen, fault = form.get("stamp") == stamp, None
    if request.POST.get("do") == "add" and not parts.reading.questions:
        try:
            if is_as_seen:
                return _add(request, upload_id, parts)
            fault = _READ_AGAIN
        except Refused as refused:
            fault = refused.message
    context = {
        "name": upload[0],
        "parts": parts,
        "reading": parts.reading,
        "columns": uploads.column_views(parts.reading, ROLES),
        "choices": choices,
        "ours": parts.ours[: MOST_LINES + 1],
        "other_makers": parts.other_makers[:MOST_LINES],
        "others": [row for row in parts.rows if row.kind == "foreign"]
        + parts.other_makers[MOST_LINES:],
        "spare_fields": _spare_fields,
        "most_others": _MOST_OTHERS_SHOWN,
        "answers": form if is_as_seen else {},
        "stamp": stamp,
        "fault": fault,
    }
    return render(request, "quotes/list_preview.html", context, status=422 if fault else 200)


def _add(request: HttpRequest, upload_id: UUID, parts: PartsList) -> HttpResponse:
    basket, form = open_basket(request.session), request.POST
    rows = [(n, row) for n, row in enumerate(parts.ours) if f"without-{n}" not in form]
    items = [_answered(row, n, form) for n, row in rows]
    items += [
        _replacement(row, row.spare)
        for n, row in enumerate(parts.other_makers)
        if f"replace-{n}" in form and row.spare and row.spare.code
    ]
    basket.require_room(len(items))
    basket.add(items)
    # A double click adds the list once.
    if uploads.discard(upload_id):
        basket.save(request.session)
        messages.success(request, say(Text("Lines added: {count}.", count=len(items))))
    return redirect("basket")


def _replacement(row: PartRow, spare: Spare) -> Item:
    """Without a quantity in the list, the basket asks for one."""
    quantity = str(row.quantity * spare.each) if row.quantity else ""
    note = replacement_note(row.input, spare.notices)
    remarks = tuple(n for n in spare.notices if n.rule in ("replacement", END_NOT_MEASURED))
    item = Item("").edited({"code": spare.code, "quantity": quantity, "note": note})
    return replace(item, row=row.row, remarks=remarks)


def _spare_fields(spare: Spare) -> dict[str, str]:
    enquiry = spare.enquiry
    figures = {
        "length_mm": enquiry.length_mm,
        "end_mm": enquiry.end_mm,
        "sliders_per_rail": enquiry.count,
    }
    words = {"text": enquiry.text[:LONGEST_TEXT], "preload": enquiry.preload}
    return {n: v for n, v in words.items() if v} | {n: spell(v) for n, v in figures.items() if v}


def _answered(row: PartRow, number: int, form: QueryDict) -> Item:
    item = item_of_row(store.current(), row)
    if code := form.get(f"code-{number}", ""):
        item = item.using(code)
    quantity = form.get(f"quantity-{number}", "").strip()
    return item.edited({"quantity": quantity}) if quantity else item
