"""The page that withdraws an offer, closes a request or cancels an acceptance."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from configurator.quotes.models import Status
from configurator.quotes.records import Refused
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.quote_page import WITHDRAWING_WORDS, find_quote, quote_url
from configurator.quotes.sales.typed import read_words, refuse
from configurator.quotes.withdrawing import REASON_RULE, cancel_acceptance, mails_customer, withdraw
from configurator.web.entries import Entries
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def withdrawing(request: HttpRequest, number: str, revision: int) -> HttpResponse:
    """The form says which status it was for, so that no click cancels an unseen acceptance."""
    quote, unsent, refusal = find_quote(number), unsent_entries(request), None
    entries = Entries(request.POST or unsent)
    reason = read_words(entries, "reason", REASON_RULE)
    seen = get_object_or_404(quote.revisions, revision=revision)
    if request.method == "POST":
        cancels = entries.typed.get("status") == Status.ACCEPTED
        if cancels and not reason:
            refuse(entries, "reason", Text("Say why the acceptance is cancelled."))
        try:
            if not entries.faults:
                act = cancel_acceptance if cancels else withdraw
                act(seen, request.user.get_username(), reason)
                done = Text("Revision {number} is withdrawn.", number=revision)
                messages.success(request, say(done))
                return HttpResponseRedirect(quote_url(quote))
        except Refused as refused:
            refusal = refused.message
            seen.refresh_from_db()
    context = {
        "quote": quote,
        "revision": seen,
        "status_seen": unsent.get("status", seen.status),
        "action": WITHDRAWING_WORDS.get(seen.status),
        "is_mailed": bool(settings.EMAIL_HOST) and mails_customer(seen),
        "entries": entries,
        "typing": False,
        "refusal": refusal,
    }
    status = 409 if refusal else 422 if entries.faults else 200
    return render(request, "sales/withdraw.html", context, status=status)
