"""Finding and showing one quote."""

from django.conf import settings
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from calculations.text import Text
from catalog import store
from configurator.quotes.access import sales_users
from configurator.quotes.customer_records import records_with
from configurator.quotes.delivery.webhooks import receiver
from configurator.quotes.letters import customer_url, outdated, readdressed
from configurator.quotes.lines import total_of
from configurator.quotes.models import Event, Quote, Revision, Status
from configurator.quotes.pdf import unprintable_parts
from configurator.quotes.reviewing import reasons_to_review
from configurator.quotes.sales.editor import Editor
from configurator.quotes.sales.filling import lacking_now
from configurator.quotes.sales.typed import plain
from configurator.quotes.site.store import stored_site
from configurator.quotes.site.taxing import Tax, usual_tax
from configurator.quotes.stored_text import load_text
from configurator.web.money import Sums

WITHDRAWING_WORDS = {
    "requested": Text("Close without an offer"),
    "offered": Text("Withdraw the offer"),
    "accepted": Text("Cancel the acceptance"),
}


def find_quote(number: str) -> Quote:
    """`last_event` is read with the version, so that the two describe the same moment."""
    last = Event.objects.filter(quote=OuterRef("pk")).order_by("-pk").values("pk")[:1]
    return get_object_or_404(
        Quote.objects.annotate(last_event=Subquery(last)), number=plain(number)
    )


def quote_url(quote: Quote) -> str:
    return reverse("sales-quote", args=[quote.number])


def _differs(editor: Editor | None, latest: Revision, usual: Tax) -> bool:
    shown = editor.saved if editor else latest if latest.issued_at else None
    return shown is not None and (
        shown.tax_percent != usual.percent
        or bool(usual.note and shown.tax_note.split() != usual.note.split())
    )


def show(
    request: HttpRequest,
    quote: Quote,
    editor: Editor | None = None,
    status: int = 200,
    **extra: object,
) -> HttpResponse:
    """An issued offer is shown as it stands until someone asks to revise it."""
    wanted = quote.draft or quote.status == Status.REQUESTED or "revise" in request.GET
    is_open = quote.status != Status.ACCEPTED and not quote.erased_at
    if editor is None and wanted and (is_open or quote.draft):
        editor = Editor.of(quote)
    site, draft = stored_site(), editor.draft if editor and not editor.entries.faults else None
    lines = draft.as_offered(site) if draft else []
    latest, tax = quote.latest(), usual_tax(site, quote)
    claimed = records_with(quote.customer_email)
    history = [(e, load_text(e.stored_what)) for e in quote.events.order_by("-pk")]
    is_from_basket = not quote.owner_id and not any(event.actor for event, _ in history[-1:])
    context = {
        "quote": quote,
        "latest": latest,
        "editor": editor,
        "lacking": lacking_now(store.current(), editor.lines) if editor else {},
        "is_open": is_open,
        "entries": editor and editor.entries,
        "sums": draft and Sums(total_of(lines), draft.tax_percent, draft.currency),
        "top_up": next((line for line in lines if line.is_top_up), None),
        "has_minimum": bool(site.minimum_order),
        "has_country": bool(site.country),
        "other_tax": tax if site.country and is_open and _differs(editor, latest, tax) else None,
        "reasons": reasons_to_review(site, quote, tax, claimed if is_from_basket else []),
        "candidates": [] if quote.customer_record else claimed,
        "unprintable": unprintable_parts(latest),
        "webhooks": quote.webhooks.defer("body").order_by("-pk"),
        "receiver": receiver.standing(),
        "revisions": quote.revisions.defer("stored_lines").order_by("-revision"),
        "history": history,
        "emails": [(e, readdressed(quote, e)[0]) for e in quote.emails.order_by("-created_at")],
        "outdated": outdated(quote),
        "people": list(sales_users()),
        "link": request.build_absolute_uri(customer_url(quote)),
        "mail_server": bool(settings.EMAIL_HOST),
        "withdrawing_words": WITHDRAWING_WORDS,
        "note": plain(request.POST.get("note", "")),
        "typing": False,
        "spare_rows": 1,
        "chosen": quote.assignee_id,
        "seen": quote.assignee_id or "",
    }
    unsaid = dict.fromkeys(("refusal", "changes_since", "assign_fault", "note_fault", "mail_fault"))
    return render(request, "sales/quote.html", context | unsaid | extra, status=status)
