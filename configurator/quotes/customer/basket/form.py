"""The basket's one form. Whichever button sends it, all that was typed in it is taken."""

from dataclasses import dataclass, field, replace
from typing import IO
from uuid import uuid4

from django.contrib.sessions.backends.base import SessionBase
from django.http import QueryDict

from calculations.text import Text
from catalog.codes.printed import printed_parts
from catalog.snapshot import Catalog
from configurator.importing.parts.file import PartsList, read_parts_list
from configurator.importing.tables.sheets import MOST_BYTES, UnreadableFile
from configurator.quotes.contact import CONTACT_RULES, faults_in, printable
from configurator.quotes.customer.basket.items import TYPED_FIELDS, Item
from configurator.quotes.customer.basket.screws import change_screws
from configurator.quotes.customer.basket.session import Basket, OpenList
from configurator.quotes.customer.basket.taking import take_list
from configurator.quotes.records import Refused
from configurator.quotes.uploads import FILE_NOT_KEPT, keep

_LONGEST_CONTACT_ENTRY = 20_000
_MOST_TOLD = 10


@dataclass(slots=True)
class Outcome:
    """`faults` are by field, and `unused` holds what those fields must show again.

    `to_preview` is a list that was not added, with its field, and `told` is about those that were.
    """

    added: int = 0
    faults: dict[str, Text] = field(default_factory=dict)
    unused: dict[str, str] = field(default_factory=dict)
    to_preview: tuple[str, bytes | str] | None = None
    told: list[Text] = field(default_factory=list)
    previewed: PartsList | None = None


def take_form(
    catalog: Catalog,
    basket: Basket,
    form: QueryDict,
    upload: IO[bytes] | None,
    session: SessionBase | None = None,
) -> Outcome:
    """With a `session`, a list that is added is kept, so that it can be opened again."""
    typed = form.dict()
    for name in CONTACT_RULES.keys() & typed.keys():
        words = str(typed[name])[:_LONGEST_CONTACT_ENTRY]
        basket.contact[name] = words.replace("\r\n", "\n").strip()
    kept = (item for item in basket.items if not _is_meant(item, form.get("remove")))
    basket.items = [_edited(item, form) for item in kept]
    outcome = Outcome()
    try:
        _change_kits(basket, form)
        change_screws(catalog, basket, form)
    except Refused as refused:
        outcome.faults["basket"] = refused.message
    before = len(basket.items)
    for name, content in _additions(form, upload).items():
        try:
            if isinstance(content, Item):
                basket.add(_as_printed(catalog, content))
            elif parts := _settled_list(catalog, (name, content), outcome, form):
                basket.require_room(len(parts.ours))
                title = getattr(upload, "name", "") if name == "file" else ""
                upload_id = uuid4() if session is None else keep(session, title, content)
                take_list(catalog, basket, OpenList(str(upload_id), printable(title)), parts, {})
                outcome.told += [notice.message for notice in parts.reading.notices[:_MOST_TOLD]]
        except Refused as refused:
            outcome.faults[name] = refused.message
            outcome.unused |= {n: form.get(n, "") for n in (name, f"{name}_quantity")}
    outcome.added = len(basket.items) - before
    return outcome


def as_typed(form: QueryDict) -> Outcome:
    """A form that is only shown again: nothing is taken, and an empty field is no fault yet."""
    typed = {name: form.get(name, "") for name in form}
    contact = {name: typed.get(name, "").strip() for name in CONTACT_RULES}
    faults = {name: fault[1] for name, fault in faults_in(contact).items() if contact[name]}
    return Outcome(0, faults | ({"file": FILE_NOT_KEPT} if typed.get("file") else {}), typed)


def contact_faults(basket: Basket) -> dict[str, Text]:
    return {name: fault[1] for name, fault in faults_in(basket.contact).items()}


def _is_meant(item: Item, named: str | None) -> bool:
    """A button names an item, or the whole machine that it belongs to."""
    return named == item.id or bool(item.machine and named == item.machine.id)


def _edited(item: Item, form: QueryDict) -> Item:
    names = [name for name in (*TYPED_FIELDS, "name", "text") if f"{name}-{item.id}" in form]
    typed = {name: form.get(f"{name}-{item.id}", "") for name in names}
    item_id, _, suggestion = form.get("use", "").partition("=")
    return item.edited(typed).using(suggestion) if item_id == item.id else item.edited(typed)


def _change_kits(basket: Basket, form: QueryDict) -> None:
    for at, item in enumerate(list(basket.items)):
        if _is_meant(item, form.get("with_tools")) and not item.with_tools:
            basket.require_room(len(item.tools))
            basket.items[at] = replace(item, with_tools=True)
        elif _is_meant(item, form.get("without_tools")):
            basket.items[at] = replace(item, with_tools=False)
        elif form.get("split") == item.id and item.parts and item.has_quantity:
            basket.items[at : at + 1] = item.split()


def _additions(form: QueryDict, upload: IO[bytes] | None) -> dict[str, Item | str | bytes]:
    additions: dict[str, Item | str | bytes] = {}
    if code := form.get("new", "").strip():
        quantity = form.get("new_quantity", "").strip() or "1"
        additions["new"] = Item("").edited({"code": code, "quantity": quantity})
    if (pasted := form.get("pasted", "")).strip():
        additions["pasted"] = pasted
    if upload is not None:
        # One byte more than the reader takes, so that it refuses a larger file.
        additions["file"] = upload.read(MOST_BYTES + 1)
    return additions


def _as_printed(catalog: Catalog, item: Item) -> list[Item]:
    """A line for each code of a kit's name, such as `2 × CODE`, times the quantity typed."""
    parts = printed_parts(catalog, item.code) if item.has_quantity else []
    lines = [Item(part.code, str(part.count * int(item.quantity))) for part in parts]
    return lines or [item]


def _settled_list(
    catalog: Catalog, given: tuple[str, bytes | str], outcome: Outcome, form: QueryDict
) -> PartsList | None:
    """Any other button takes a list along, unless there is something to ask in its preview."""
    try:
        parts = read_parts_list(catalog, given[1])
    except UnreadableFile as unreadable:
        raise Refused("file-unreadable", unreadable.notices[0].message) from None
    is_open = parts.reading.questions or not parts.ours or parts.other_makers
    if not (is_open or form.get("do") == "preview"):
        return parts
    if outcome.to_preview:
        raise Refused("one-list", Text("Give one list at a time: a file, or pasted rows."))
    outcome.to_preview, outcome.previewed = given, parts
    return None
