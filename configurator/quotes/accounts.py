"""An API user's standing discount."""

from decimal import Decimal

from django.contrib.auth.models import User

from configurator.quotes.models import Account


def standing_discount(user_id: int | None) -> Decimal:
    account = Account.objects.filter(pk=user_id).first() if user_id else None
    return account.discount_percent if account else Decimal(0)


def set_discount(user: User, percent: Decimal) -> None:
    """For new quotes; those that exist keep theirs."""
    stored = {"stored_discount": f"{percent.normalize():f}"}
    Account.objects.update_or_create(user=user, defaults=stored)
