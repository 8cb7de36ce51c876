"""The basket, which lives in the visitor's session."""

import hashlib
import secrets
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any
from uuid import UUID

from django.contrib.sessions.backends.base import SessionBase

from calculations.text import Text
from configurator.engine.line_request import MOST_LINES
from configurator.quotes.customer.basket.items import Item, dump_item, load_item
from configurator.quotes.customer.basket.machines import (
    Kits,
    with_machine_changed,
    with_shared_tools,
)
from configurator.quotes.models import Quote
from configurator.quotes.outdated import rated_again
from configurator.quotes.records import Refused
from configurator.quotes.requesting import earlier_submission
from configurator.quotes.uploads import discard

_MOST_REMEMBERED = 10


def _new_key() -> str:
    return secrets.token_urlsafe(24)


@dataclass(slots=True)
class OpenList:
    """An uploaded list, with the `choices` and entries made in its preview.

    `left_out` counts the guides and the other rows that were not added. `named` has the first
    of them: each one's row, words and quantity, and whether it is a guide.
    """

    id: str
    name: str
    choices: str = ""
    typed: dict[str, dict[str, str]] = field(default_factory=dict)
    is_added: bool = False
    left_out: list[int] = field(default_factory=lambda: [0, 0])
    named: list[list[Any]] = field(default_factory=list)


@dataclass(slots=True)
class Basket:
    """One `key` makes at most one quote. `sent` has the link secrets of earlier ones."""

    items: list[Item] = field(default_factory=list)
    key: str = field(default_factory=_new_key)
    contact: dict[str, str] = field(default_factory=dict)
    sent: list[str] = field(default_factory=list)
    lists: list[OpenList] = field(default_factory=list)

    @property
    def stamp(self) -> str:
        """Differs if another tab has added, removed or replaced a product."""
        products = [
            (
                i.id,
                i.code,
                i.preload,
                i.arrangement,
                i.pieces,
                i.link,
                i.with_tools,
                len(i.supplies),
            )
            for i in self.items
        ]
        return hashlib.sha256(ascii([self.key, products]).encode()).hexdigest()[:16]

    def require_room(self, count: int) -> None:
        count += sum(len(item.lines) for item in self.items)
        if count > MOST_LINES:
            message = Text(
                "A quote has at most {most} lines, and this would make {count}, so nothing was "
                "added. Split the list over several quotes.",
                most=MOST_LINES,
                count=count,
            )
            raise Refused("out-of-range", message)

    def add(self, items: Sequence[Item]) -> None:
        self.require_room(sum(len(item.lines) for item in items))
        self.items += items

    def put(self, item: Item, in_place_of: str) -> bool:
        """A changed kit keeps its place, name and quantity. False if that item has gone."""
        for index, old in enumerate(self.items):
            if old.id == in_place_of:
                new = item.in_place_of(old)
                self.require_room(len(new.lines) - len(old.lines))
                self.items[index] = new
                return True
        return False

    def put_machine(self, kits: Sequence[Item], changed: Item, before: Kits, now: Kits) -> None:
        items = with_shared_tools(with_machine_changed(self.items, changed, kits, before, now))
        self.require_room(sum(len(i.lines) for i in items) - sum(len(i.lines) for i in self.items))
        self.items = items

    def list_with(self, upload_id: str) -> OpenList | None:
        return next((each for each in self.lists if each.id == upload_id), None)

    def remember(self, opened: OpenList) -> None:
        others = [each for each in self.lists if each.id != opened.id]
        self.lists = [*others, opened][-_MOST_REMEMBERED:]

    def start_afresh(self, quote: Quote) -> None:
        """The contact details and lists go too, so that erasing the quote leaves no copy."""
        for each in self.lists:
            discard(UUID(each.id))
        self.items, self.contact, self.lists, self.key = [], {}, [], _new_key()
        self.sent = [quote.link_secret, *self.sent][:_MOST_REMEMBERED]

    def save(self, session: SessionBase) -> None:
        self.items = with_shared_tools(self.items)
        items = [dump_item(item) for item in self.items]
        stored = {"items": items, "key": self.key, "contact": self.contact, "sent": self.sent}
        session["basket"] = stored | {"lists": [asdict(each) for each in self.lists]}


def quote_made_with(key: str) -> Quote | None:
    submission = earlier_submission(None, key)
    return submission.revision.quote if submission else None


def open_basket(session: SessionBase) -> Basket:
    """The session is saved after the quote, and may have missed that the basket was sent."""
    stored = session.get("basket")
    if stored is None:
        return Basket()
    items = [load_item(item) for item in stored["items"]]
    items = [replace(i, calculation=c) for i, c in zip(items, rated_again(items), strict=True)]
    lists = [OpenList(**each) for each in stored.get("lists", ())]
    basket = Basket(**stored | {"items": items, "lists": lists})
    if quote := quote_made_with(basket.key):
        basket.start_afresh(quote)
        basket.save(session)
    return basket
