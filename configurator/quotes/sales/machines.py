"""Finding the machines that visitors have saved, and erasing one."""

import re

from django.contrib import messages
from django.db.models import F, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from configurator.projects.models import KEY_LENGTH, SavedProject, SavedRevision
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.typed import key_of, plain
from configurator.web.entries import Entries
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_PAGE_SIZE = 25
_MOST_WORDS = 8
_KEY = re.compile(rf"\b[A-Za-z0-9]{{{KEY_LENGTH}}}\b")


def _latest() -> QuerySet[SavedRevision]:
    """The latest revision of each machine, from the one that was saved last."""
    latest = SavedRevision.objects.filter(number=F("saved__last_number"))
    return latest.defer("body", "outcomes").order_by("-pk")


@sales_required
@require_safe
def saved_machines(request: HttpRequest) -> HttpResponse:
    entries, latest = Entries(request.GET), _latest()
    if search := plain(entries.text("q")):
        # An earlier revision may name an author whom the latest does not.
        words = (Q(search_text__contains=word) for word in search.casefold().split()[:_MOST_WORDS])
        matches = Q(*words) | Q(key__in=_KEY.findall(search)[:_MOST_WORDS])
        latest = latest.filter(saved__in=SavedRevision.objects.filter(matches).values("saved"))
    if before := key_of(entries.typed.get("before", "")):
        latest = latest.filter(pk__lt=before)
    found = list(latest[: _PAGE_SIZE + 1])
    context = {
        "entries": entries,
        "typing": False,
        "machines": found[:_PAGE_SIZE],
        "older": found[_PAGE_SIZE:] and entries.query(before=str(found[_PAGE_SIZE - 1].pk)),
    }
    return render(request, "sales/machines.html", context)


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def erase(request: HttpRequest, number: int) -> HttpResponse:
    latest = _latest().filter(saved__pk=number).first()
    if latest is None:
        messages.info(request, say(Text("That machine has already been erased.")))
        return redirect("sales-machines")
    if "confirm" in request.POST:
        SavedProject.objects.filter(pk=number).delete()
        done = Text("Erased “{name}” with all its revisions.", name=latest.name)
        messages.success(request, say(done))
        return redirect("sales-machines")
    is_unconfirmed = request.method == "POST"
    context = {"machine": latest, "unconfirmed": is_unconfirmed, "ticked": unsent_entries(request)}
    status = 422 if is_unconfirmed else 200
    return render(request, "sales/erase_machine.html", context, status=status)
