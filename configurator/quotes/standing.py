"""What a customer is told about a revision, on its page and in its PDF."""

from decimal import Decimal

from calculations.text import Text
from configurator.quotes.contact import CONTACT_RULES, ORDER_NUMBER_RULE
from configurator.quotes.customer_records import NUMBER_RULE
from configurator.quotes.models import Quote, Revision, Status
from configurator.web.formats import countries, day, percent
from configurator.web.money import Sums
from configurator.web.voice import say

MADE_UP = Text("These prices are made up for a demonstration. This is not a real offer.")


def standing(revision: Revision) -> Text:
    until = day(revision.valid_until)
    sentences: dict[str, Text] = {
        Status.REQUESTED: Text("We have your request and will send you an offer."),
        Status.OFFERED: Text("This offer is valid until {date}.", date=until),
        Status.ACCEPTED: Text("This offer is accepted. We will be in touch about your order."),
        Status.DECLINED: Text("This offer was declined."),
        Status.EXPIRED: Text("This offer was valid until {date}. Ask for a new one.", date=until),
        Status.SUPERSEDED: Text("A newer revision has replaced this offer."),
        Status.WITHDRAWN: _withdrawn(revision),
    }
    return sentences[revision.status]


def _withdrawn(revision: Revision) -> Text:
    if revision.answered_at:
        return Text("This offer was accepted, and the order has since been cancelled.")
    if revision.issued_at:
        return Text("We have withdrawn this offer, so it can no longer be accepted.")
    return Text("We have closed this request without an offer.")


def addressee(quote: Quote) -> str:
    vat_id = quote.customer_vat_id
    rows = (
        quote.customer_name,
        quote.customer_company,
        quote.customer_address,
        countries().get(quote.customer_country),
        vat_id and say(Text("VAT number {number}", number=vat_id)),
        quote.customer_email,
        quote.customer_phone,
    )
    return "\n".join(filter(None, rows))


def references(revision: Revision) -> list[tuple[Text, str]]:
    # Until sales issue the offer, a stranger may have typed the customer's email address.
    every = (
        (NUMBER_RULE.label, revision.quote.customer_number if revision.issued_at else ""),
        (CONTACT_RULES["reference"].label, revision.quote.reference),
        (ORDER_NUMBER_RULE.label, revision.order_number),
    )
    return [(label, words) for label, words in every if words]


def sum_rows(sums: Sums) -> list[tuple[Text, Decimal | None]]:
    """The last is the one that stands out."""
    net = Text("Total, net of tax"), sums.net
    if sums.tax_percent is None:
        return [net]
    tax = Text("Tax at {rate}", rate=percent(sums.tax_percent)), sums.tax
    return [net, tax, (Text("Total with tax"), sums.gross)]
