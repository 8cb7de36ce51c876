"""Why a request waits for sales, although it may have all its prices."""

from collections.abc import Sequence

from calculations.text import Text
from configurator.quotes.models import CustomerRecord, Quote
from configurator.quotes.site.taxing import Tax, is_abroad, is_instant_country
from configurator.quotes.site.values import Site

HAS_MESSAGE = Text("The customer wrote a message.")


def reasons_to_review(
    site: Site, quote: Quote, tax: Tax, claimed: Sequence[CustomerRecord]
) -> list[Text]:
    """`claimed` have the email address that a visitor typed.

    The reasons name nobody, as the history outlives erasing.
    """
    reasons = [tax.doubt] if tax.doubt else []
    if not is_instant_country(site, quote.customer_country):
        reasons.append(Text("The customer's country gets no instant offers."))
    known = quote.customer_record
    if known and not quote.customer_country and is_abroad(site, known.country):
        reasons.append(Text("The request names no country, but the customer's record is abroad."))
    if len(claimed) == 1:
        reasons.append(
            Text("The email address is a known customer's. Check that the request is theirs.")
        )
    elif claimed:
        reasons.append(Text("Several customers have this email address. Choose the right one."))
    if site.review_messages and quote.message:
        reasons.append(HAS_MESSAGE)
    return reasons
