"""What sales do about mail that has not gone."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from calculations.text import Text
from configurator.quotes.delivery import undelivered
from configurator.quotes.letters import outdated
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.quote_page import find_quote, quote_url, show
from configurator.web.unsent import posted_from
from configurator.web.voice import say


@posted_from("sales")
@sales_required
@require_POST
def retry_held(request: HttpRequest) -> HttpResponse:
    undelivered.retry_held()
    done = Text("The waiting mail is being tried again. Reload in a moment to see whether it went.")
    messages.success(request, say(done))
    return HttpResponseRedirect(reverse("sales"))


@posted_from("sales-quote", "number")
@sales_required
@require_POST
def resend_or_dismiss(request: HttpRequest, number: str) -> HttpResponse:
    quote = find_quote(number)
    emails = {str(email.pk): email for email in quote.emails.all()}
    if emails.get(request.POST.get("resend", "")) in outdated(quote):
        fault = Text(
            "That mail is out of date, so it is not sent again. Send the newest one, or the link."
        )
        return show(request, quote, status=422, mail_fault=fault)
    for button, act in (("resend", undelivered.resend), ("dismiss", undelivered.dismiss)):
        if email := emails.get(request.POST.get(button, "")):
            act(quote, email, request.user.get_username())
            return HttpResponseRedirect(quote_url(quote) + "#mail")
    fault = Text("This quote has no such mail. Choose one from the list.")
    return show(request, quote, status=422, mail_fault=fault)
