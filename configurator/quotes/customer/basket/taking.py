"""From the rows of a list to the basket's lines, with a record of the rows that were left out."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calculations.text import Text
from catalog.snapshot import Catalog
from catalog.spares.prose.counts import counts_in
from catalog.spares.remarks import END_NOT_MEASURED
from catalog.spares.unknown_guides import with_a_sign
from configurator.importing.parts.file import PartRow, PartsList
from configurator.importing.parts.other_makers import Spare, replacement_note
from configurator.quotes.customer.basket.answers import RowForm, row_form
from configurator.quotes.customer.basket.items import Item
from configurator.quotes.customer.basket.lists import item_of_row
from configurator.quotes.customer.basket.origins import added_apart, origin_of
from configurator.quotes.customer.basket.session import Basket, OpenList
from configurator.quotes.lines import TEXT_RULE
from configurator.quotes.uploads import stamp_of
from configurator.web.numbers import spell
from configurator.web.voice import say

_MOST_NAMED = 20


def take_list(
    catalog: Catalog,
    basket: Basket,
    opened: OpenList,
    parts: PartsList,
    forms: Mapping[str, RowForm],
) -> int:
    """How many lines are new. Raises Refused, and then changes nothing.

    Of a list that was added before, the lines that still read the same stay as they are now.
    """
    blank, items = row_form({}), dict[str, Item]()
    apart = added_apart(basket, opened.id)
    for row in (row for row in parts.rows if row.key not in apart):
        form = forms.get(row.key, blank)
        if item := _item(catalog, row, form):
            stamp = stamp_of(row.key, row.input, row.typed, item.code, item.quantity, form.answer)
            items[row.key] = replace(
                item,
                row=row.row,
                source=f"{opened.id} {stamp}",
                origin=origin_of(opened.id, row.key),
            )
    sources = {item.source for item in items.values()}
    kept = [i for i in basket.items if i.source in sources or not i.source.startswith(opened.id)]
    present = {item.source for item in kept}
    changed = replace(basket, items=kept)
    changed.add(new := [item for item in items.values() if item.source not in present])
    basket.items = changed.items
    left = [row for row in parts.rows if row.key not in items and row.key not in apart]
    taken = {row.row for row in parts.rows if row.key in items or row.key in apart}
    guides = [
        row
        for row in left
        if row.kind != "foreign" and not (row.spare and taken.intersection(row.spare.with_rows))
    ]
    others = [row for row in left if row.kind == "foreign"]
    opened.is_added, opened.left_out = True, [len(guides), len(others)]
    opened.named = [
        [row.row, row.input[:60], row.quantity, row.kind != "foreign"]
        for row in (*guides[:_MOST_NAMED], *others[:_MOST_NAMED])
    ]
    basket.remember(opened)
    return len(new)


def _item(catalog: Catalog, row: PartRow, form: RowForm) -> Item | None:
    if row.kind == "product":
        return None if form.is_ticked("without") else item_of_row(catalog, row)
    if row.spare and row.spare.with_rows:
        return None
    if row.spare and row.spare.code and form.is_ticked("replace"):
        return _replacement(row, row.spare)
    return _request(row) if form.is_ticked("ask") else None


def _replacement(row: PartRow, spare: Spare) -> Item:
    """Without a quantity in the list, the basket asks for one."""
    quantity = str(row.quantity * spare.each) if row.quantity else ""
    note = replacement_note(row.input, spare.notices)
    remarks = tuple(n for n in spare.notices if n.rule in ("replacement", END_NOT_MEASURED))
    item = Item("").edited({"code": spare.code, "quantity": quantity, "note": note})
    return replace(item, remarks=remarks)


def _request(row: PartRow) -> Item:
    """The row in its own words, for sales to answer."""
    words = row.spare.enquiry.text if row.spare else f"{row.input} {row.description}".strip()
    words = words if row.input in words else f"{row.input}; {words}"
    details = "".join(f"; {say(each)}" for each in _details(row.spare)) if row.spare else ""
    text = words[: TEXT_RULE.longest - len(details)] + details
    total = Text("The quantity is the total; the numbers in the text are counted in.")
    note = say(total) if row.quantity and counts_in(with_a_sign(words)).is_stated else ""
    typed = {"text": text, "quantity": str(row.quantity or ""), "note": note}
    return Item("", is_request=True).edited(typed)


def _details(spare: Spare) -> Iterator[Text]:
    """An order is metric, whatever the reader's units."""
    enquiry = spare.enquiry
    if enquiry.model and enquiry.model not in enquiry.text:
        yield Text("with {model}", model=enquiry.model)
    if enquiry.length_mm:
        yield Text("rail length {length} mm", length=spell(enquiry.length_mm))
    if enquiry.count and (spare.length_mm or enquiry.count > 1):
        yield Text("sliders on each rail: {count}", count=enquiry.count)
    if enquiry.end_mm:
        yield Text("first end distance {end} mm", end=spell(enquiry.end_mm))
    if enquiry.preload:
        yield Text("preload {code}", code=enquiry.preload)
