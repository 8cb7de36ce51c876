"""The pages of sales logins: handing over their quotes, and disabling them."""

from django.contrib import messages
from django.contrib.auth.models import User
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from configurator.quotes.access import sales_logins, sales_users, valid_tokens
from configurator.quotes.handing_over import hand_over
from configurator.quotes.models import Quote
from configurator.quotes.refusals import Refused
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.logins import obstacle, set_enabled
from configurator.quotes.sales.typed import key_of, refuse
from configurator.web.entries import Entries
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say


@sales_required
@require_safe
def login_list(request: HttpRequest) -> HttpResponse:
    counts = Quote.objects.values_list("assignee").annotate(Count("pk"))
    context = {"logins": sales_logins().order_by("-is_active", "username"), "counts": dict(counts)}
    return render(request, "sales/logins.html", context)


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def login_page(request: HttpRequest, user_id: int) -> HttpResponse:
    assert isinstance(request.user, User)
    login, refusal = get_object_or_404(sales_logins(), pk=user_id), None
    entries, action = Entries(request.POST or unsent_entries(request)), request.POST.get("action")
    takers, chosen = sales_users().exclude(pk=login.pk), entries.text("to")
    if action in ("disable", "enable"):
        try:
            set_enabled(request.user.pk, login.pk, action == "enable")
        except Refused as refused:
            refusal = refused.message
        else:
            done = Text("{name} can log in again.", name=login.username)
            if action == "disable":
                done = Text("The login of {name} is disabled.", name=login.username)
            messages.success(request, say(done))
            return redirect("sales-colleague", login.pk)
    elif request.method == "POST":
        if (taker := takers.filter(pk=key_of(chosen) or 0).first()) or chosen == "nobody":
            count = hand_over(login, taker, request.user.get_username())
            messages.success(request, say(Text("Quotes handed over: {count}.", count=count)))
            return redirect("sales-colleague", login.pk)
        refuse(entries, "to", Text("Choose someone from the list."))
    context = {
        "login": login,
        "entries": entries,
        "typing": False,
        "refusal": refusal,
        "obstacle": obstacle(request.user, login),
        "takers": [(str(user.pk), user.username) for user in takers],
        "count": Quote.objects.filter(assignee=login).count(),
        "tokens": valid_tokens().filter(user=login).count(),
    }
    status = 409 if refusal else 422 if entries.faults else 200
    return render(request, "sales/colleague.html", context, status=status)
