"""A list's row reaches the basket from its preview or from the spares page, but only once."""

from dataclasses import replace

from configurator.quotes.customer.basket.items import Item
from configurator.quotes.customer.basket.session import Basket
from configurator.quotes.uploads import stamp_of


def origin_of(list_id: str, key: str, text: str = "") -> str:
    """`text` is what the spares page is opened with."""
    return f"{list_id}_{key}_{_mark(text)}"


def is_origin_of(origin: str, text: str) -> bool:
    return origin.endswith(f"_{_mark(text)}")


def _mark(text: str) -> str:
    return stamp_of(text.split())[:8]


def _row_of(item: Item) -> tuple[str, str]:
    list_id, _, rest = item.origin.partition("_")
    return list_id, rest.partition("_")[0]


def added_apart(basket: Basket, list_id: str) -> dict[str, Item]:
    """The lines that came from the spares page for this list's rows, by the rows' keys."""
    found = ((_row_of(item), item) for item in basket.items if not item.source)
    return {key: item for (own, key), item in found if own == list_id}


def put_for_its_row(basket: Basket, item: Item) -> bool:
    """In place of the line that the list itself gave for that row. False if it gave none."""
    list_id, key = _row_of(item)
    for at, old in enumerate(basket.items if key else ()):
        if old.source and _row_of(old) == (list_id, key):
            basket.require_room(len(item.lines) - len(old.lines))
            basket.items[at] = replace(item, id=old.id)
            return True
    if opened := basket.list_with(list_id):
        number = key.partition(".")[2].partition(".")[0]
        for named in [each for each in opened.named if str(each[0]) == number and each[3]][:1]:
            opened.named.remove(named)
            opened.left_out[0] -= 1
    return False
