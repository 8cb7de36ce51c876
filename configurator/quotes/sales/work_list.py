"""The work list. It pages by key and counts only when asked, so its speed ignores the size."""

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from configurator.quotes.delivery.undelivered import in_trouble, latest_troubles
from configurator.quotes.delivery.webhooks.receiver import standing
from configurator.quotes.delivery.webhooks.troubles import next_error
from configurator.quotes.records import STATUS_LABELS
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.work_filters import STATUSES, listing_for
from configurator.quotes.sales.work_sums import sums_by_status
from configurator.quotes.site.checklist import still_missing

PAGE_SIZE = 25


@sales_required
@require_safe
def work_list(request: HttpRequest) -> HttpResponse:
    listing = listing_for(request)
    entries = listing.entries
    # Not a join, which would tempt the planner away from the index that gives the order.
    rows = listing.from_key().defer("draft", "message", "search_text").prefetch_related("assignee")
    found = list(rows.annotate(has_draft=Q(draft__isnull=False))[: PAGE_SIZE + 1])
    troubles = latest_troubles()
    unsent = in_trouble().filter(quote__in=found).values_list("quote", flat=True)
    context = {
        "troubles": troubles,
        "webhook_error": next_error(),
        "receiver": standing(),
        "missing": [] if request.GET else list(still_missing()),
        "unsent": set(unsent) if troubles else (),
        "entries": entries,
        "typing": False,
        "quotes": found[:PAGE_SIZE],
        "sums": sums_by_status(listing.quotes) if entries.flag("sums") else None,
        "customer": listing.customer,
        "people": list(listing.people.items()),
        "statuses": [(name, STATUS_LABELS[name]) for name in STATUSES],
        "older": found[PAGE_SIZE:] and entries.query(**listing.key_after(found[PAGE_SIZE - 1])),
    }
    return render(request, "sales/work_list.html", context)
