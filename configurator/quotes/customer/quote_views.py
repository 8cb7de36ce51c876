"""The customer's link. Its secret is the only key, so there is no login."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from configurator.quotes.access import actor_of
from configurator.quotes.answering import answer
from configurator.quotes.contact import ORDER_NUMBER_RULE
from configurator.quotes.customer.private import private
from configurator.quotes.letters import customer_url
from configurator.quotes.models import Quote, Revision
from configurator.quotes.pdf import quote_pdf_response
from configurator.quotes.records import Refused
from configurator.quotes.site.values import links_of
from configurator.quotes.standing import addressee, references, standing
from configurator.web.unsent import unsent_entries


@private
@require_safe
def latest_page(request: HttpRequest, secret: str) -> HttpResponse:
    return _page(request, _quote(secret).latest())


@private
@require_http_methods(["GET", "HEAD", "POST"])
def revision_page(request: HttpRequest, secret: str, number: int) -> HttpResponse:
    """An answer is posted to the revision that was read, so it cannot land on a newer one."""
    revision = _revision(secret, number)
    if request.method != "POST":
        broken = ORDER_NUMBER_RULE.fault(unsent_entries(request).get("order_number", "").strip())
        return _page(request, revision, order_fault=broken[1] if broken else None)
    if (word := request.POST.get("answer")) not in ("accept", "ask-to-decline", "decline"):
        raise BadRequest
    if word == "ask-to-decline":
        return _page(request, revision)
    order_number = request.POST.get("order_number", "").strip() if word == "accept" else ""
    if broken := ORDER_NUMBER_RULE.fault(order_number):
        return _page(request, revision, order_fault=broken[1])
    try:
        answer(revision, word == "accept", actor_of(request.user), order_number)
    except Refused as refused:
        return _page(request, _quote(secret).latest(), refused.message)
    return redirect("quote", secret)


@private
@require_safe
def revision_pdf(request: HttpRequest, secret: str, number: int) -> HttpResponse:
    return quote_pdf_response(_revision(secret, number))


def _quote(secret: str) -> Quote:
    return get_object_or_404(Quote, link_secret=secret, erased_at=None)


def _revision(secret: str, number: int) -> Revision:
    return get_object_or_404(_quote(secret).revisions, revision=number)


def _page(
    request: HttpRequest,
    revision: Revision,
    refusal: Text | None = None,
    order_fault: Text | None = None,
) -> HttpResponse:
    quote = revision.quote
    context = {
        "revision": revision,
        "others": quote.revisions.exclude(pk=revision.pk)
        .defer("stored_lines")
        .order_by("-revision"),
        "number": quote.number,
        "secret": quote.link_secret,
        "link": customer_url(quote),
        "addressee": addressee(quote),
        "message": quote.message,
        "standing": standing(revision),
        "references": references(revision),
        "links": links_of(revision.letterhead),
        "refusal": refusal,
        "order_number": (request.POST or unsent_entries(request)).get("order_number", "")[:1000],
        "order_fault": order_fault,
        "asks_to_decline": request.POST.get("answer") == "ask-to-decline",
        "messages": messages.get_messages(request),
    }
    status = 409 if refusal else 422 if order_fault else 200
    return render(request, "quotes/quote.html", context, status=status)
