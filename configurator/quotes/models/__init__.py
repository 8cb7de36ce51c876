from configurator.quotes.models.access import ApiToken, Role
from configurator.quotes.models.mail import Email
from configurator.quotes.models.prices import PriceList
from configurator.quotes.models.quotes import Counter, Event, Quote, Revision, Status, Submission
from configurator.quotes.models.uploads import Upload

__all__ = [
    "ApiToken",
    "Counter",
    "Email",
    "Event",
    "PriceList",
    "Quote",
    "Revision",
    "Role",
    "Status",
    "Submission",
    "Upload",
]
