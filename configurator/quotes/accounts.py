"""Standing discounts. They are kept in customers' records, to which API users belong."""

from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from configurator.quotes.customer_records import record_of_user, save_record
from configurator.quotes.models import CustomerRecord, Quote


def standing_discount(user_id: int | None) -> Decimal:
    record = record_of_user(user_id)
    return record.discount_percent if record else Decimal(0)


def discount_for(quote: Quote) -> Decimal:
    record = quote.customer_record
    return record.discount_percent if record else standing_discount(quote.owner_id)


@transaction.atomic
def set_discount(user: User, percent: Decimal, actor: str = "") -> None:
    """For new quotes; those that exist keep theirs. A user without a record gets one."""
    User.objects.select_for_update().get(pk=user.pk)
    if record := record_of_user(user.pk):
        save_record(record, {"discount_percent": percent}, actor)
    elif percent:
        values = {"name": user.username, "discount_percent": percent, "api_users": [user]}
        save_record(CustomerRecord(), values, actor)
