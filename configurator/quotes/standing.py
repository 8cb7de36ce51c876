"""What a customer is told about a revision, on its page and in its PDF."""

from calculations.text import Text
from configurator.quotes.models import Quote, Revision, Status
from configurator.web.formats import day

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
    }
    return sentences[revision.status]


def addressee(quote: Quote) -> str:
    rows = quote.customer_name, quote.customer_company, quote.customer_email, quote.customer_phone
    return "\n".join(filter(None, rows))
