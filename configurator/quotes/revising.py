"""A new offer in one step, from the lines that an integration sends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from babel.numbers import get_currency_precision
from django.conf import settings

from calculations.notices import Notice, error
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.engine.line_request import LineRequest
from configurator.quotes import editing
from configurator.quotes.accounts import discount_for
from configurator.quotes.answering import OBSTACLES
from configurator.quotes.drafting import InvalidLines, at_list_prices, draft_lines, products_of
from configurator.quotes.editing import QuoteDraft
from configurator.quotes.lines import TOP_UP, QuoteLine, text_line
from configurator.quotes.models import Quote, Revision, Status
from configurator.quotes.prices.delivery_times import retimed
from configurator.quotes.prices.lists import Prices, current_prices
from configurator.quotes.records import Refused, require_customer
from configurator.quotes.requesting import with_usual_delivery
from configurator.quotes.sales.kits import broken_kits, kit_key
from configurator.quotes.site.store import stored_site
from configurator.web.money import rounded
from configurator.web.voice import speaking, voice_for


@dataclass(frozen=True, slots=True)
class Revised:
    """A line of the new offer. What is None comes from the price list, the account or the site."""

    request: LineRequest
    text: str = ""
    unit_price: Decimal | None = None
    discount_percent: Decimal | None = None
    delivery_time: str | None = None


def revise(
    catalog: Catalog,
    seen: Revision,
    lines: Sequence[Revised] | None,
    changes: Mapping[str, Any],
    actor: str,
) -> Revision:
    """`changes` are fields of the draft. Raises Refused or InvalidLines, and changes nothing."""
    quote = Quote.objects.get(pk=seen.quote_id)
    require_customer(quote)
    if seen.revision != quote.revision:
        raise Refused("quote-superseded", OBSTACLES[Status.SUPERSEDED])
    if quote.stored_status == Status.ACCEPTED:
        raise Refused("quote-accepted", Text("An accepted quote cannot be changed."))
    if quote.draft:
        message = Text("Sales have a draft of this quote. Issue or discard it there first.")
        raise Refused("quote-in-draft", message)
    before = editing.draft_of(quote)
    draft = editing.with_fitting_note(quote, before, replace(before, **changes))
    if lines is not None:
        if (top_up := _top_up_among(lines)) is not None:
            message = Text("The top-up is worked out afresh. Leave this line out.")
            raise InvalidLines([error("top-up-given", f"lines[{top_up}].text", message)])
        with speaking(quote.language):
            draft = _with_lines(catalog, draft, lines, quote)
    if faults := _price_faults(draft):
        raise InvalidLines(faults)
    return editing.issue(quote.pk, quote.version, draft, actor, catalog.version)


def _top_up_among(lines: Sequence[Revised]) -> int | None:
    """A client that posts back what it read would charge an old top-up as free text."""
    said = {voice_for(language).say(TOP_UP) for language, _ in settings.LANGUAGES}
    return next((index for index, line in enumerate(lines) if line.text in said), None)


def _with_lines(
    catalog: Catalog,
    draft: QuoteDraft,
    wanted: Sequence[Revised],
    quote: Quote,
) -> QuoteDraft:
    """A request takes the list's currency if all its prices do; an offer keeps its own."""
    quoted = {line.code for line in draft.lines}
    wanted = [
        replace(n, request=replace(n.request, is_quoted=n.request.code in quoted)) for n in wanted
    ]
    lines = _carried_over(draft.lines, _checked(catalog, wanted))
    prices, site = current_prices(), stored_site().in_language(quote.language)
    standing, is_issued = discount_for(quote), bool(quote.latest().issued_at)
    products = products_of(catalog, lines)
    is_all_listed = all(each.unit_price is None for each in wanted)
    currency = prices.currency if is_all_listed and not is_issued else draft.currency
    listed = at_list_prices(lines, products, prices)
    if prices.currency != currency:  # Such a list prices nothing beside typed prices.
        listed = [line.priced(None, Decimal(0), currency) for line in listed]
    made = []
    for before, line, each in zip(lines, listed, wanted, strict=True):
        price, discount = each.unit_price, each.discount_percent
        if price is None:
            price, discount = line.unit_price, standing if discount is None else discount
        elif price == rounded(price, currency):
            price = rounded(price, currency)
        priced = line.priced(price, (discount or Decimal(0)).normalize(), currency)
        if each.delivery_time is None:
            made.append(with_usual_delivery(retimed(before, priced, site.delivery_time), site))
        else:
            made.append(replace(priced, delivery_time=each.delivery_time, timed_in=""))
    made_up = prices.made_up and any(line.items for line in made)
    return replace(draft, lines=tuple(made), currency=currency, made_up_prices=made_up)


def _checked(catalog: Catalog, wanted: Sequence[Revised]) -> list[QuoteLine]:
    lines, faults = [], list[Notice]()
    for index, each in enumerate(wanted):
        if each.text:
            lines.append(
                replace(text_line(each.text, each.request.quantity), note=each.request.note)
            )
            continue
        try:
            lines += draft_lines(catalog, [each.request], Prices(""))
        except InvalidLines as invalid:
            faults += (
                replace(n, field=n.field.replace("[0]", f"[{index}]")) for n in invalid.notices
            )
    if faults:
        raise InvalidLines(faults)
    return lines


def _product(line: QuoteLine) -> str:
    return repr((line.code, line.preload, line.arrangement, line.pieces_mm))


def _carried_over(before: Sequence[QuoteLine], lines: Sequence[QuoteLine]) -> list[QuoteLine]:
    """A product that stays keeps its kit, mounting and verdict, unless the kit is broken up."""
    left, kept = [line for line in before if line.code], []
    for line in lines:
        if old := next((each for each in left if _product(each) == _product(line)), None):
            left.remove(old)
        kept.append(
            replace(old, quantity=line.quantity, note=line.note or old.note) if old else line
        )
    broken = broken_kits(before, kept, _product)
    return [line.with_calculation(None) if kit_key(line) in broken else line for line in kept]


def _price_faults(draft: QuoteDraft) -> list[Notice]:
    if not draft.lines:
        return [error("field-required", "lines", Text("Keep or add at least one line."))]
    faults = []
    for index, line in enumerate(draft.lines):
        field = f"lines[{index}].unit_price"
        if line.unit_price is None:
            message = Text(
                "The price list has no price in {currency} for this line. Give one.",
                currency=draft.currency,
            )
            faults.append(error("price-missing", field, message))
        elif line.unit_price != rounded(line.unit_price, draft.currency):
            places = get_currency_precision(draft.currency)
            message = Text("Use at most {places} decimals.", places=places)
            faults.append(error("out-of-range", field, message))
    return faults
