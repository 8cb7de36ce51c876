"""The mail that a quote sends. It is queued in the transaction that causes it."""

import re
import textwrap
from collections.abc import Sequence

from django.conf import settings

from calculations.text import Text, sentences, verbatim
from configurator.quotes.delivery import outbox
from configurator.quotes.models import Email, Quote, Revision, Status
from configurator.quotes.reviewing import HAS_MESSAGE
from configurator.quotes.site.values import links_of
from configurator.quotes.standing import MADE_UP, standing
from configurator.web.addresses import plain_path
from configurator.web.formats import day, money, percent
from configurator.web.voice import speaking, voice_for

# Too short and plain to carry a link or a message to a stranger.
_ORDER_NUMBER = re.compile(r"(?:[\w/#-]|\.(?=[0-9])){1,30}(?: [0-9][0-9/-]{0,15})?")
_LINK = re.compile(r"^\S*/quote/[\w-]+/$", re.MULTILINE)


def customer_url(quote: Quote) -> str:
    return (settings.BASE_URL or quote.origin) + plain_path("quote", quote.link_secret)


def on_request(revision: Revision, reasons: Sequence[Text] = ()) -> None:
    """Sales are told the `reasons` for which it waits."""
    number = revision.quote.number
    if revision.stored_status == Status.OFFERED:
        on_issue(revision)
    else:
        subject = Text("We have your request {number}", number=number)
        _to_customer(revision, subject, Text("We will write again when your offer is ready."))
    if revision.quote.message and HAS_MESSAGE not in reasons:
        reasons = [*reasons, HAS_MESSAGE]
    _to_sales(revision.quote, Text("New quote {number}", number=number), news=reasons)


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
        news = sentences([news, *_gross(revision)])
    if revision.made_up_prices:
        news = Text("{news} {caution}", news=news, caution=MADE_UP)
    _to_customer(revision, subject, news)


def on_answer(revision: Revision) -> None:
    number = revision.quote.number
    if revision.stored_status == Status.ACCEPTED:
        subject = Text("Offer {number} is accepted", number=number)
        _to_customer(revision, subject, _confirmation(revision))
    else:
        subject = Text("Offer {number} is declined", number=number)
    _to_sales(revision.quote, subject, revision.decline_reason)


def on_change_request(quote: Quote, words: str) -> None:
    _to_sales(quote, Text("A change is asked for in {number}", number=quote.number), words)


def on_order_number(revision: Revision) -> None:
    subject = Text("Offer {number} now has an order number", number=revision.quote.number)
    _to_sales(revision.quote, subject)


def on_withdrawal(revision: Revision) -> None:
    subject = Text("Quote {number} is withdrawn", number=revision.quote.number)
    _to_customer(revision, subject, standing(revision))


def readdressed(quote: Quote, email: Email) -> tuple[str, str]:
    """An earlier mail's address and body, with the recipient and the link that hold now."""
    if _is_for_sales(quote, email):
        return _sales_address(quote) or email.to, email.body
    return quote.customer_email, _LINK.sub(lambda _: customer_url(quote), email.body, count=1)


def outdated(quote: Quote) -> list[Email]:
    """The mail to the customer that no longer says how the quote stands."""
    theirs = [e for e in quote.emails.order_by("-created_at") if not _is_for_sales(quote, e)]
    # No mail tells the customer of these two.
    if quote.status in (Status.DECLINED, Status.EXPIRED):
        return theirs
    return [email for email in theirs if email.subject != theirs[0].subject]


def _is_for_sales(quote: Quote, email: Email) -> bool:
    return email.body.rstrip().endswith(plain_path("sales-quote", quote.number))


def _gross(revision: Revision) -> list[Text]:
    sums = revision.sums
    if sums.tax_percent is None:
        return []
    rate, gross = percent(sums.tax_percent), money(sums.gross, sums.currency)
    return [Text("With {rate} tax, that is {gross}.", rate=rate, gross=gross)]


def _confirmation(revision: Revision) -> Text:
    with speaking(revision.quote.language):
        accepted = Text(
            "We have your acceptance of revision {revision}, for {total} net of tax.",
            revision=revision.revision,
            total=money(revision.total, revision.currency),
        )
        said = [accepted, *_gross(revision)]
    if _ORDER_NUMBER.fullmatch(revision.order_number):
        said.append(Text("Your order number is {number}.", number=revision.order_number))
    said.append(Text("Thank you. We will be in touch about your order."))
    return sentences([*said, MADE_UP] if revision.made_up_prices else said)


def _to_customer(revision: Revision, subject: Text, news: Text) -> None:
    """Anyone can ask for a quote in another's name, so the mail repeats none of their words."""
    quote = revision.quote
    follow = Text("See it, download it or answer it here. Anyone with this link can do the same.")
    if revision.stored_status not in (Status.REQUESTED, Status.OFFERED):
        follow = Text("See it or download it here. Anyone with this link can do the same.")
    paragraphs = [news, follow, verbatim(customer_url(quote)), verbatim(revision.seller)]
    if revision.stored_status in (Status.OFFERED, Status.ACCEPTED):
        paragraphs.insert(1, verbatim(revision.tax_note))
    links = links_of(revision.letterhead)
    paragraphs += [Text("{label}: {link}", label=label, link=link) for label, link in links]
    if name := revision.letterhead.get("name"):
        subject = Text("{subject} · {name}", subject=subject, name=name)
    _queue(quote, quote.customer_email, quote.language, subject, paragraphs)


def _sales_address(quote: Quote) -> str:
    assignee = quote.assignee
    return str((assignee and assignee.is_active and assignee.email) or settings.SALES_EMAIL)


def _to_sales(quote: Quote, subject: Text, words: str = "", news: Sequence[Text] = ()) -> None:
    """The customer's `words` are quoted, so that they cannot pass for ours."""
    who = verbatim(" ".join(f"{quote.customer_name} {quote.customer_company}".split()))
    url = (settings.BASE_URL or quote.origin) + plain_path("sales-quote", quote.number)
    paragraphs = [who, *news, verbatim(textwrap.indent(words, "> ")), verbatim(url)]
    _queue(quote, _sales_address(quote), settings.LANGUAGE_CODE, subject, paragraphs)


def _queue(quote: Quote, to: str, language: str, subject: Text, paragraphs: Sequence[Text]) -> None:
    if to and not quote.is_demo:
        voice = voice_for(language)
        body = "\n\n".join(filter(None, map(voice.say, paragraphs)))
        outbox.queue(quote, to, voice.say(subject), body + "\n")
