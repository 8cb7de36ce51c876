"""A price list that becomes the current one at once, from the command line or the API."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction

from configurator.importing.prices.supplies import Supply
from configurator.quotes.prices.changes import Changes, changes
from configurator.quotes.prices.lists import activate, current_list, store_list


def import_list(
    name: str,
    currency: str,
    amounts: Mapping[str, Decimal],
    by: str,
    supplies: Mapping[str, Supply] | None = None,
) -> Changes:
    with transaction.atomic():
        before = current_list()
        price_list = store_list(name, currency, amounts, by, supplies=supplies)
        activate(price_list, by)
    return changes(before, price_list)
