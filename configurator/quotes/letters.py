"""The mail that a quote sends. It is queued in the transaction that causes it."""

from collections.abc import Sequence

from django.conf import settings
from django.urls import reverse

from calculations.text import Text, verbatim
from configurator.quotes import outbox
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.standing import MADE_UP
from configurator.web.formats import day, money
from configurator.web.voice import speaking, voice_for


def customer_url(quote: Quote) -> str:
    return (settings.BASE_URL or quote.origin) + reverse("quote", args=[quote.link_secret])


def on_request(revision: Revision) -> None:
    number = revision.quote.number
    if revision.stored_status == Status.OFFERED:
        on_issue(revision)
    else:
        subject = Text("We have your request {number}", number=number)
        _to_customer(revision, subject, Text("We will write again when your offer is ready."))
    _to_sales(revision, Text("New quote {number}", number=number))


def on_issue(revision: Revision) -> None:
    subject = Text(
        "Your offer {number}, revision {revision}",
        number=revision.quote.number,
        revision=revision.revision,
    )
    with speaking(revision.quote.language):
        news = Text(
            "Your offer comes to {total}, net of tax, and is valid until {date}.",
            total=money(revision.total, revision.currency),
            date=day(revision.valid_until),
        )
    if revision.made_up_prices:
        news = Text("{news} {caution}", news=news, caution=MADE_UP)
    _to_customer(revision, subject, news)


def on_answer(revision: Revision) -> None:
    number = revision.quote.number
    if revision.stored_status == Status.ACCEPTED:
        subject = Text("Offer {number} is accepted", number=number)
        _to_customer(revision, subject, Text("Thank you. We will be in touch about your order."))
    else:
        subject = Text("Offer {number} is declined", number=number)
    _to_sales(revision, subject)


def _to_customer(revision: Revision, subject: Text, news: Text) -> None:
    """Anyone can ask for a quote in another's name, so the mail repeats none of their words."""
    quote = revision.quote
    follow = Text("See it, download it or answer it here. Anyone with this link can do the same.")
    paragraphs = [news, follow, verbatim(customer_url(quote)), verbatim(revision.seller)]
    _queue(quote, quote.customer_email, quote.language, subject, paragraphs)


def _to_sales(revision: Revision, subject: Text) -> None:
    quote = revision.quote
    to = (quote.assignee and quote.assignee.email) or settings.SALES_EMAIL
    who = verbatim(" ".join(f"{quote.customer_name} {quote.customer_company}".split()))
    url = (settings.BASE_URL or quote.origin) + reverse("sales-quote", args=[quote.number])
    _queue(quote, to, settings.LANGUAGE_CODE, subject, [who, verbatim(url)])


def _queue(quote: Quote, to: str, language: str, subject: Text, paragraphs: Sequence[Text]) -> None:
    if to and not quote.is_demo:
        voice = voice_for(language)
        body = "\n\n".join(filter(None, map(voice.say, paragraphs)))
        outbox.queue(quote, to, voice.say(subject), body + "\n")
