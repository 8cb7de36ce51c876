from configurator.quotes.models.access import Account, ApiToken, Role
from configurator.quotes.models.customers import CustomerMailbox, CustomerRecord
from configurator.quotes.models.mail import Email
from configurator.quotes.models.prices import PriceList
from configurator.quotes.models.quotes import Counter, Event, Quote, Revision, Status, Submission
from configurator.quotes.models.site import Logo, SiteSettings
from configurator.quotes.models.uploads import Upload
from configurator.quotes.models.webhooks import Webhook, WebhookReceiver

__all__ = [
    "Account",
    "ApiToken",
    "Counter",
    "CustomerMailbox",
    "CustomerRecord",
    "Email",
    "Event",
    "Logo",
    "PriceList",
    "Quote",
    "Revision",
    "Role",
    "SiteSettings",
    "Status",
    "Submission",
    "Upload",
    "Webhook",
    "WebhookReceiver",
]
