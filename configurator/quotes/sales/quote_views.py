"""What sales do to a quote."""

from dataclasses import replace

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST

from calculations.text import Text, sentences
from catalog import store
from catalog.snapshot import Catalog
from configurator.quotes import editing, erasing
from configurator.quotes.access import sales_users
from configurator.quotes.accounts import discount_for
from configurator.quotes.customer_records import records_with
from configurator.quotes.drafting import listed_parts
from configurator.quotes.models import Quote
from configurator.quotes.prices.delivery_times import retimed
from configurator.quotes.prices.lists import Prices, current_prices
from configurator.quotes.records import QUOTE_CHANGED, Refused
from configurator.quotes.requesting import with_usual_delivery
from configurator.quotes.sales.editor import Editor
from configurator.quotes.sales.filling import fill_prices, stale_breaks
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.once import form_key
from configurator.quotes.sales.quote_page import find_quote, quote_url, show
from configurator.quotes.sales.typed import key_of, plain, refuse
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.taxing import usual_tax
from configurator.web.formats import day
from configurator.web.unsent import posted_from, unsent_entries
from configurator.web.voice import say, speaking

LONGEST_NOTE = 5000
_NOTE_FAULT = Text("Write a note of up to {most} characters.", most=LONGEST_NOTE)
_MORE_ROWS = 5


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def quote_page(request: HttpRequest, number: str) -> HttpResponse:
    quote = find_quote(number)
    if request.method != "POST":
        return _show_unsent(request, quote)
    editor, catalog = Editor.of(quote, request.POST), store.current()
    action, version = editor.typed("action"), key_of(editor.typed("version")) or 0
    draft = editor.read(catalog)
    if action == "issue":
        editor.require_prices()
    if len(plain(request.POST.get("note", ""))) > LONGEST_NOTE:
        refuse(editor.entries, "note", _NOTE_FAULT)
        return show(request, quote, editor, 422, note_fault=_NOTE_FAULT)
    if action != "discard" and (draft is None or editor.entries.faults):
        return show(request, quote, editor, 422)
    if action == "more":
        return show(request, quote, editor, spare_rows=_MORE_ROWS)
    try:
        with transaction.atomic():
            if draft and action != "discard":
                _store(request, catalog, editor, draft, version)
            else:
                editing.discard_draft(quote.pk, version, request.user.get_username())
                messages.success(request, say(Text("The draft is discarded.")))
            _keep_note(request, quote)
    except Refused as refusal:
        return _refused(request, editor, refusal)
    return HttpResponseRedirect(quote_url(quote))


def _show_unsent(request: HttpRequest, quote: Quote) -> HttpResponse:
    """The quote, with any entries that come back. Their version stays the one that was opened."""
    unsent = unsent_entries(request)
    extra: dict[str, object] = {"note": unsent.get("note")}
    if "assignee" in unsent:
        extra |= {"chosen": key_of(unsent.get("assignee", "")), "seen": unsent.get("seen", "")}
    if "currency" not in unsent:
        return show(request, quote, None, 200, **extra)
    editor = Editor.of(quote, unsent)
    editor.read(store.current())
    if (seen := key_of(editor.typed("changes_since"))) is not None:
        extra |= {"refusal": QUOTE_CHANGED, "changes_since": seen}
    return show(request, quote, editor, 200, spare_rows=editor.spare_rows(), **extra)


def _store(
    request: HttpRequest, catalog: Catalog, editor: Editor, draft: editing.QuoteDraft, version: int
) -> None:
    action = editor.typed("action")
    relabelled = draft.currency != editor.saved.currency and editor.keeps_old_prices()
    warnings = list(editor.warnings)
    prices = current_prices()
    draft = _with_parts(catalog, editor, draft, prices)
    stale = [] if action == "reprice" else stale_breaks(catalog, editor.saved, draft, prices)
    if stale:
        warnings.append(
            Text(
                "These lines keep a price for other quantities: {numbers}. To apply the "
                "quantity breaks, replace the prices from the price list.",
                numbers=stale,
            )
        )
    if action in ("fill", "reprice"):
        standing = discount_for(editor.quote)
        draft = fill_prices(catalog, draft, prices, action == "reprice", standing)
        if missing := sum(line.unit_price is None for line in draft.lines):
            warnings.append(Text("Lines that the price list cannot price: {count}.", count=missing))
    if action == "retax":
        draft = draft.taxed(usual_tax(stored_site(), editor.quote))
    draft = _with_delivery_times(editor, draft)
    if relabelled and action != "reprice":
        warnings.append(
            Text("Prices are not converted to the new currency. Check them, then issue.")
        )
    if action == "issue" and not (relabelled or stale):
        _issue(request, editor.quote, version, draft, catalog)
    else:
        editing.save_draft(editor.quote.pk, version, draft, request.user.get_username())
        done = Text("The draft is saved. The customer does not see it until you issue it.")
        messages.success(request, say(done))
    for warning in warnings:
        messages.warning(request, say(warning))


def _issue(
    request: HttpRequest, quote: Quote, version: int, draft: editing.QuoteDraft, catalog: Catalog
) -> None:
    actor = request.user.get_username()
    revision, is_new = editing.issue_if_new(quote.pk, version, draft, actor, catalog.version)
    number, until = revision.revision, day(revision.valid_until)
    if is_new:
        done = Text("Revision {number} is issued.", number=number)
        valid = Text("This offer is valid until {date}.", date=until)
        messages.success(request, say(sentences([done, valid])))
    else:
        same = Text(
            "Revision {number} has already been issued, and says the same. "
            "Nothing new was issued or mailed.",
            number=number,
        )
        messages.info(request, say(same))


def _keep_note(request: HttpRequest, quote: Quote) -> None:
    """The note's field goes with the editor too, so that no button there drops it."""
    if note := plain(request.POST.get("note", "")):
        key = form_key(request, quote.pk, note)
        editing.add_note(quote, note, request.user.get_username(), key)


def _with_parts(
    catalog: Catalog, editor: Editor, draft: editing.QuoteDraft, prices: Prices
) -> editing.QuoteDraft:
    """A product that had its price keeps its parts, as it keeps that price."""
    stays = [
        old is not None and old.unit_price is not None and old.parts == line.parts
        for old, line in zip(map(editor.line_before, editor.lines), draft.lines, strict=True)
    ]
    if all(stays):
        return draft
    listed = zip(draft.lines, stays, listed_parts(catalog, draft.lines, prices), strict=True)
    lines = (line if kept else replace(line, parts=parts) for line, kept, parts in listed)
    return replace(draft, lines=tuple(lines))


def _with_delivery_times(editor: Editor, draft: editing.QuoteDraft) -> editing.QuoteDraft:
    site, lines = stored_site().in_language(editor.quote.language), []
    with speaking(editor.quote.language):
        for number, line in zip(editor.lines, draft.lines, strict=True):
            if before := editor.line_before(number):
                lines.append(retimed(before, line, site.delivery_time))
            else:
                lines.append(
                    line if editor.typed("was", number) else with_usual_delivery(line, site)
                )
    return replace(draft, lines=tuple(lines))


def _refused(request: HttpRequest, editor: Editor, refusal: Refused) -> HttpResponse:
    """Having been shown what changed, the user may save over it."""
    if refusal.rule != "quote-changed":
        return show(request, editor.quote, editor, 422, refusal=refusal.message)
    quote = find_quote(editor.quote.number)
    seen = key_of(editor.typed("last_event")) or 0
    editor.entries.typed |= {"version": "", "last_event": ""}
    editor.saved = editing.draft_of(quote)
    return show(request, quote, editor, 409, refusal=refusal.message, changes_since=seen)


@posted_from("sales-quote", "number")
@sales_required
@require_POST
def assign(request: HttpRequest, number: str) -> HttpResponse:
    quote, chosen = find_quote(number), request.POST.get("assignee", "")
    assignee = sales_users().filter(pk=key_of(chosen) or 0).first()
    if chosen and assignee is None:
        return show(request, quote, status=422, assign_fault=Text("Choose someone from the list."))
    seen = key_of(request.POST.get("seen", ""))
    try:
        editing.assign(quote.pk, seen, assignee, request.user.get_username())
    except Refused as refusal:
        return show(request, find_quote(number), status=422, assign_fault=refusal.message)
    return HttpResponseRedirect(quote_url(quote))


@posted_from("sales-quote", "number")
@sales_required
@require_POST
def add_note(request: HttpRequest, number: str) -> HttpResponse:
    quote, note = find_quote(number), plain(request.POST.get("note", ""))
    if not 0 < len(note) <= LONGEST_NOTE:
        return show(request, quote, _editor_sent(request, quote), 422, note_fault=_NOTE_FAULT)
    _keep_note(request, quote)
    if editor := _editor_sent(request, quote):
        return show(request, find_quote(number), editor, note="", spare_rows=editor.spare_rows())
    return HttpResponseRedirect(quote_url(quote))


def _editor_sent(request: HttpRequest, quote: Quote) -> Editor | None:
    """Without a script, the whole page is drawn again, and must hold the editor's entries."""
    if "currency" not in request.POST:
        return None
    editor = Editor.of(quote, request.POST)
    editor.read(store.current())
    return editor


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def erase(request: HttpRequest, number: str) -> HttpResponse:
    quote = find_quote(number)
    if not request.POST.get("confirm"):
        return _ask_to_erase(request, quote)
    count = erasing.erase(quote, request.user.get_username(), bool(request.POST.get("all")))
    messages.success(request, say(Text("Personal data erased. Quotes: {count}.", count=count)))
    return HttpResponseRedirect(quote_url(quote))


def _ask_to_erase(request: HttpRequest, quote: Quote) -> HttpResponse:
    unconfirmed = request.method == "POST"
    context = {
        "quote": quote,
        "count": erasing.of_same_address(quote).count(),
        "records": records_with(quote.customer_email),
        "unconfirmed": unconfirmed,
        "ticked": request.POST or unsent_entries(request),
    }
    return render(request, "sales/erase.html", context, status=422 if unconfirmed else 200)
