"""An offer expires by the calendar alone. An integration must still hear of it."""

from django.utils import timezone

from configurator.quotes.delivery.webhooks.queueing import announce
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.records import changing


def note_expiries() -> None:
    for quote_id in list(Quote.objects.filter(expiry_due__lt=today()).values_list("pk", flat=True)):
        with changing(quote_id) as quote:
            if quote.expiry_due and quote.expiry_due < today():
                quote.expiry_due, quote.updated_at = None, timezone.now()
                announce(quote, quote.latest())
