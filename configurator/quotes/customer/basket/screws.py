"""A maker's own rail screws, for the lines that did not come as a kit and so lack them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from django.http import QueryDict

from catalog.ordering import accessories_for, write_order
from catalog.snapshot import Catalog
from configurator.quotes.customer.basket.items import CheckedItem, Item, check_item
from configurator.quotes.customer.basket.session import Basket


def _needed(checked: CheckedItem) -> Counter[str]:
    """For one of the item."""
    needed = Counter[str]()
    if checked.request is None or checked.item.supplies:
        return needed
    for part in checked.parts or (checked,):
        if part.product and accessories_for(part.product, "rail-screw"):
            count = int(part.item.quantity) // int(checked.item.quantity)
            extras = (e for e in write_order([part.product]).extras if e.needed and not e.is_tool)
            needed.update({extra.accessory.code: extra.quantity * count for extra in extras})
    return needed


def screws_to_offer(lines: Sequence[CheckedItem]) -> dict[str, Counter[str]]:
    """By the items' ids. Screws that are lines of their own go to the first rails."""
    loose, offers = Counter[str](), {}
    for checked in lines:
        if checked.request and checked.product and checked.product.accessory:
            loose[checked.product.accessory.code] += checked.request.quantity
    for checked in lines:
        each = _needed(checked).items()
        needed = Counter({code: count * int(checked.item.quantity) for code, count in each})
        if needed - loose:
            offers[checked.item.id] = needed
        else:
            loose -= needed
    return offers


def change_screws(catalog: Catalog, basket: Basket, form: QueryDict) -> None:
    """Raises Refused. From then on they follow the line's quantity."""
    for at, item in enumerate(basket.items):
        if form.get("with_screws") == item.id and (needed := _needed(check_item(catalog, item))):
            basket.require_room(len(needed))
            supplies = tuple(Item(code, str(count)) for code, count in needed.items())
            basket.items[at] = replace(item, supplies=supplies)
        elif form.get("without_screws") == item.id:
            basket.items[at] = replace(item, supplies=())
