"""“Order again”: a quote's lines go back into the basket, and its kits are rated anew."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from catalog.joints import write_composition
from catalog.ordering import order_details
from catalog.snapshot import Catalog
from configurator.pages.basket.sources import items_from
from configurator.quotes.contact import CUSTOMER_FIELDS
from configurator.quotes.customer.basket.form import Outcome
from configurator.quotes.customer.basket.items import Item, check_item, item_for
from configurator.quotes.customer.basket.session import open_basket
from configurator.quotes.customer.basket.views import show_basket
from configurator.quotes.customer.private import private
from configurator.quotes.customer.quote_views import linked_revision
from configurator.quotes.drafting import request_for
from configurator.quotes.lines import QuoteLine
from configurator.quotes.models import Revision
from configurator.quotes.records import Refused
from configurator.web.basket_count import counts_basket
from configurator.web.queries import path_of
from configurator.web.turns import in_turn
from configurator.web.unsent import posted_from
from configurator.web.voice import say


@posted_from("basket")
@private
@require_http_methods(["GET", "HEAD", "POST"])
@in_turn
@counts_basket
def order_again(request: HttpRequest, secret: str, number: int) -> HttpResponse:
    revision = linked_revision(secret, number)
    if request.method != "POST":
        return redirect("quote-revision", secret, number)
    basket, (items, cautions) = open_basket(request.session), _items_of(store.current(), revision)
    present = {item.id for item in basket.items}
    new = [item for item in items if item.id not in present]
    try:
        basket.add(new)
    except Refused as refused:
        return show_basket(request, basket, Outcome(faults={"basket": refused.message}))
    quote = revision.quote
    if not any(map(basket.contact.get, CUSTOMER_FIELDS)):
        basket.contact |= {name: getattr(quote, f"customer_{name}") for name in CUSTOMER_FIELDS}
    basket.save(request.session)
    if new:
        done = Text("Added the lines of {number}. They will be priced anew.", number=quote.number)
        messages.success(request, say(done))
    elif items:
        known = Text("The lines of {number} are in the basket already.", number=quote.number)
        messages.info(request, say(known))
    for caution in cautions:
        messages.warning(request, say(caution))
    return redirect("basket")


def _items_of(catalog: Catalog, revision: Revision) -> tuple[list[Item], list[Text]]:
    """Their ids come from the revision, so that a second click adds nothing."""
    items, cautions, pages = list[Item](), list[Text](), dict[str, list[Item]]()
    for lines in _kits(revision.lines):
        plain = [_plain(catalog, line) for line in lines]
        kit = _rated_anew(catalog, lines, pages)
        if whole := kit and _as_quoted(catalog, replace(kit, name=lines[0].kit_name), plain):
            items += whole
            continue
        items += plain
        if rated := [line.code for line in lines if line.calculation]:
            message = Text(
                "These came without their calculation, which now gives other parts: {codes}.",
                codes=rated,
            )
            cautions.append(message)
    if texts := [line.text for line in revision.lines if line.text]:
        cautions.append(Text("Lines of free text were left out: {texts}.", texts=texts))
    return [
        replace(
            item,
            id=_id(revision, n),
            machine=item.machine and replace(item.machine, id=_id(revision, item.machine.id)),
        )
        for n, item in enumerate(items)
    ], cautions


def _id(revision: Revision, what: object) -> str:
    return hashlib.sha256(f"{revision.pk} {what}".encode()).hexdigest()[:12]


def _kits(lines: Sequence[QuoteLine]) -> Iterable[list[QuoteLine]]:
    """Lines without a kit's number are tied by their report and note, or else stand alone."""
    kits: defaultdict[object, list[QuoteLine]] = defaultdict(list)
    for n, line in enumerate(lines):
        if line.code:
            alone = (line.calculation.path, line.note) if line.calculation else (n,)
            kits[line.kit or alone].append(line)
    return kits.values()


def _plain(catalog: Catalog, line: QuoteLine) -> Item:
    """It keeps what the order said about mounting it."""
    note = line.note or line.kit_name
    if (product := request_for(line).check(catalog).configuration) is None:
        pieces = write_composition(line.pieces_mm) if line.pieces_mm[1:] else ""
        return Item(line.code, str(line.quantity), line.preload, line.arrangement, pieces, note)
    own = {label.template for label, _ in order_details(product)}
    details = tuple(detail for detail in line.details if detail[0].template not in own)
    return replace(item_for(product, line.quantity, None), note=note, kit_details=details)


def _rated_anew(
    catalog: Catalog, lines: Sequence[QuoteLine], pages: dict[str, list[Item]]
) -> Item | None:
    """`pages` has the items of each link that was read, as a machine's serves all its kits."""
    first = next((n for n in lines if n.calculation or n.sheet_query), None)
    if first is None:
        return None
    if first.machine:
        link = first.machine.path
    elif first.calculation:
        link = first.calculation.path
    else:
        link = f"{path_of('configure')}?{first.sheet_query}"
    if link not in pages:
        pages[link] = []
        with suppress(Refused):
            pages[link] = items_from(catalog, link)
    axis = first.machine and first.machine.axis
    kit = next((k for k in pages[link] if (k.machine and k.machine.axis) == axis), None)
    return kit and replace(kit, machine=first.machine, note=first.note)


def _as_quoted(catalog: Catalog, kit: Item, quoted: Sequence[Item]) -> list[Item]:
    """So many of the kit, and whatever else was quoted with it. Empty if its parts differ."""
    left, bare = _counted(catalog, quoted), replace(kit, supplies=(), with_tools=False)

    def take(lines: Iterable[Item]) -> bool:
        wanted = _counted(catalog, lines)
        if is_there := all(left[product] == count for product, count in wanted.items()):
            left.subtract(wanted)
        return is_there

    product, each = next(iter(_counted(catalog, bare.lines).items()))
    bare = replace(bare, quantity=str(left[product] // each))
    if not (bare.has_quantity and take(bare.lines)):
        return []
    supplies = replace(bare, supplies=kit.supplies).lines[len(bare.lines) :]
    tools = [tool for tool in map(Item, kit.tools) if left[_product(catalog, tool)]]
    whole = replace(
        bare,
        supplies=kit.supplies if take(supplies) else (),
        with_tools=take(tools) if tools else kit.with_tools and not kit.tools,
    )
    return [whole, *(item for item in quoted if left[_product(catalog, item)])]


def _counted(catalog: Catalog, lines: Iterable[Item]) -> Counter[object]:
    counts: Counter[object] = Counter()
    for line in lines:
        counts[_product(catalog, line)] += int(line.quantity)
    return counts


def _product(catalog: Catalog, item: Item) -> object:
    """As a quote states it: an item may leave the standard preload unsaid."""
    line = check_item(catalog, replace(item, supplies=(), with_tools=False)).line
    return (line.code, line.preload, line.arrangement, line.pieces_mm) if line else item.code
