"""What sales do about webhooks that have not gone."""

from collections.abc import Callable
from contextlib import suppress

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from calculations.text import Text
from configurator.quotes.delivery.webhooks import troubles
from configurator.quotes.refusals import Refused
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.quote_page import find_quote, quote_url
from configurator.quotes.sales.typed import key_of
from configurator.web.unsent import posted_from
from configurator.web.voice import say


@posted_from("sales")
@sales_required
@require_POST
def retry_all(request: HttpRequest) -> HttpResponse:
    return _try_again(request, troubles.retry_failing)


@posted_from("sales")
@sales_required
@require_POST
def resume(request: HttpRequest) -> HttpResponse:
    return _try_again(request, troubles.resume)


def _try_again(request: HttpRequest, act: Callable[[], None]) -> HttpResponse:
    done = Text("The webhooks are being tried again. Reload in a moment to see whether they went.")
    try:
        act()
    except Refused as refused:
        messages.error(request, say(refused.message))
    else:
        messages.success(request, say(done))
    return redirect("sales")


@posted_from("sales-quote", "number")
@sales_required
@require_POST
def retry_or_skip(request: HttpRequest, number: str) -> HttpResponse:
    """One that has gone meanwhile needs neither."""
    quote = find_quote(number)
    failing = troubles.failing().filter(quote=quote)
    if "resume" in request.POST:
        with suppress(Refused):  # The page says what stands in the way.
            troubles.resume()
    if chosen := failing.filter(pk=key_of(request.POST.get("retry", "")) or 0):
        troubles.retry(chosen)
    if webhook := failing.filter(pk=key_of(request.POST.get("skip", "")) or 0).first():
        troubles.skip(quote, webhook, request.user.get_username())
    return HttpResponseRedirect(quote_url(quote) + "#webhooks")
