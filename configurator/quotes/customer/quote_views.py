"""The customer's link. Its secret is the only key, so there is no login."""

from collections.abc import Mapping

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from configurator.quotes.access import actor_of
from configurator.quotes.answering import DECLINE_RULE, answer
from configurator.quotes.change_requests import CHANGE_RULE, ask_for_change
from configurator.quotes.contact import ORDER_NUMBER_RULE
from configurator.quotes.customer.private import private
from configurator.quotes.letters import customer_url
from configurator.quotes.models import Quote, Revision
from configurator.quotes.pdf import quote_pdf_response
from configurator.quotes.records import Refused
from configurator.quotes.site.values import links_of
from configurator.quotes.standing import addressee, references, standing
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_RULES = {"order_number": ORDER_NUMBER_RULE, "reason": DECLINE_RULE, "change": CHANGE_RULE}
# The fields that each button takes.
_READS = {
    "accept": ["order_number"],
    "ask-to-decline": [],
    "keep-open": [],
    "decline": ["reason"],
    "ask-for-change": ["change"],
}
_LONGEST_ENTRY = 20_000


@private
@require_safe
def latest_page(request: HttpRequest, secret: str) -> HttpResponse:
    return _page(request, _quote(secret).latest())


@private
@require_http_methods(["GET", "HEAD", "POST"])
def revision_page(request: HttpRequest, secret: str, number: int) -> HttpResponse:
    """An answer is posted to the revision that was read, so it cannot land on a newer one."""
    revision = linked_revision(secret, number)
    if request.method != "POST":
        unsent = unsent_entries(request)
        return _page(request, revision, faults=_faults(unsent, *filter(unsent.get, _RULES)))
    if (word := request.POST.get("answer")) not in _READS:
        raise BadRequest
    if faults := _faults(request.POST, *_READS[word]):
        return _page(request, revision, faults=faults)
    if not _READS[word]:
        return _page(request, revision)
    words, actor = _typed(request.POST, *_READS[word]), actor_of(request.user)
    if word == "ask-for-change":
        return _ask_for_change(request, revision, words["change"], actor)
    try:
        answer(revision, word == "accept", actor, **words)
    except Refused as refused:
        return _page(request, _quote(secret).latest(), refused.message)
    return redirect("quote", secret)


def _typed(form: QueryDict, *names: str) -> dict[str, str]:
    return {
        name: form.get(name, "")[:_LONGEST_ENTRY].replace("\r\n", "\n").strip() for name in names
    }


def _faults(form: QueryDict, *names: str) -> dict[str, Text]:
    broken = {name: _RULES[name].fault(words) for name, words in _typed(form, *names).items()}
    return {name: fault[1] for name, fault in broken.items() if fault}


def _ask_for_change(
    request: HttpRequest, revision: Revision, words: str, actor: str
) -> HttpResponse:
    try:
        ask_for_change(revision, words, actor)
    except Refused as refused:
        response = _page(request, revision, faults={"change": refused.message})
        response.status_code = 429
        return response
    messages.success(
        request, say(Text("Sales have your request for a change, and will answer it."))
    )
    return redirect("quote", revision.quote.link_secret)


@private
@require_safe
def revision_pdf(request: HttpRequest, secret: str, number: int) -> HttpResponse:
    return quote_pdf_response(linked_revision(secret, number))


def _quote(secret: str) -> Quote:
    return get_object_or_404(Quote, link_secret=secret, erased_at=None)


def linked_revision(secret: str, number: int) -> Revision:
    return get_object_or_404(_quote(secret).revisions, revision=number)


def _page(
    request: HttpRequest,
    revision: Revision,
    refusal: Text | None = None,
    faults: Mapping[str, Text] | None = None,
) -> HttpResponse:
    quote, form = revision.quote, request.POST or unsent_entries(request)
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
        "typed": _typed(form, *_RULES),
        "rules": _RULES,
        "faults": faults or {},
        "asks_to_decline": form.get("answer") == "ask-to-decline"
        or ("reason" in form and form.get("answer") != "keep-open"),
        "messages": messages.get_messages(request),
    }
    status = 409 if refusal else 422 if faults else 200
    return render(request, "quotes/quote.html", context, status=status)
