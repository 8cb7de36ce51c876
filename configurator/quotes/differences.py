"""What differs between two drafts or two revisions, for the history."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from calculations.text import Text
from catalog.joints import write_composition
from configurator.quotes.lines import QuoteLine
from configurator.quotes.models import Revision
from configurator.web.money import decimal_string

if TYPE_CHECKING:
    from configurator.quotes.editing import QuoteDraft

_MOST_LISTED = 10


def draft_changes(before: "QuoteDraft", after: "QuoteDraft") -> list[Text]:
    changes = list(_line_changes(before.lines, after.lines))
    if len(changes) > _MOST_LISTED:
        more = Text("and {count} more", count=len(changes) - _MOST_LISTED)
        changes = [*changes[:_MOST_LISTED], more]
    return [*changes, *_term_changes(before, after)]


def changes_on_issue(before: Revision, after: Revision) -> Iterator[Text]:
    """Those that come from the calendar and the site's settings, and so from no edit."""
    if before.valid_until != after.valid_until:
        old, new = str(before.valid_until), str(after.valid_until)
        yield Text("last day {old} → {new}", old=old, new=new)
    if (before.seller, before.letterhead) != (after.seller, after.letterhead):
        yield Text("new details of the seller")
    was, now = (next((n.total for n in r.lines if n.is_top_up), None) for r in (before, after))
    if was != now:
        yield Text("top-up {old:figures} → {new:figures}", old=_figure(was), new=_figure(now))


def _term_changes(before: "QuoteDraft", after: "QuoteDraft") -> Iterator[Text]:
    if before.currency != after.currency:
        yield Text("the currency is {currency}", currency=after.currency)
    if before.valid_days != after.valid_days:
        yield Text("days of validity: {days}", days=after.valid_days)
    if before.terms.splitlines() != after.terms.splitlines():
        yield Text("new terms")
    if before.tax_percent != after.tax_percent:
        yield Text("tax at {rate:figures} %", rate=_figure(after.tax_percent))
    if before.tax_note.splitlines() != after.tax_note.splitlines():
        yield Text("a new tax note") if after.tax_note else Text("no tax note")
    if before.waives_minimum != after.waives_minimum:
        yield Text("no minimum order") if after.waives_minimum else Text("the minimum order holds")


def _line_changes(old: Sequence[QuoteLine], new: Sequence[QuoteLine]) -> Iterator[Text]:
    origins = _origins(old, new)
    for place, line in enumerate(new):
        if place not in origins:
            yield Text(
                "line {number} is {quantity} × {product} "
                "at {price:figures} less {discount:figures} %",
                number=place + 1,
                quantity=line.quantity,
                product=_named(line),
                price=_figure(line.unit_price),
                discount=_figure(line.discount_percent),
            )
        elif changes := list(_field_changes(old[origins[place]], line)):
            yield Text("line {number}: {changes}", number=place + 1, changes=changes)
    kept = [origins[place] for place in sorted(origins)]
    for place in sorted(set(range(len(old))).difference(kept)):
        yield Text("{code} removed", code=_named(old[place]))
    if kept != sorted(kept):
        yield Text("the order of the lines")


def _origins(old: Sequence[QuoteLine], new: Sequence[QuoteLine]) -> dict[int, int]:
    """Each new line's old place. Unchanged lines go first, as a product may be there twice."""
    origins: dict[int, int] = {}
    keys: tuple[Callable[[QuoteLine], Hashable], ...] = (_all_of, _named)
    for key in keys:
        free, taken = defaultdict(list), set(origins.values())
        for place, line in enumerate(old):
            if place not in taken:
                free[key(line)].append(place)
        for place, line in enumerate(new):
            if place not in origins and (places := free[key(line)]):
                origins[place] = places.pop(0)
    return origins


def _all_of(line: QuoteLine) -> Hashable:
    figures = line.quantity, line.unit_price, line.discount_percent
    return _named(line), figures, line.delivery_time, line.note, line.kit


def _field_changes(old: QuoteLine, new: QuoteLine) -> Iterator[Text]:
    if old.quantity != new.quantity:
        yield Text("quantity {old} → {new}", old=old.quantity, new=new.quantity)
    if old.unit_price != new.unit_price:
        was, now = _figure(old.unit_price), _figure(new.unit_price)
        if old.unit_price is None:
            yield Text("price {new:figures}", new=now)
        else:
            yield Text("price {old:figures} → {new:figures}", old=was, new=now)
    if old.discount_percent != new.discount_percent:
        was, now = _figure(old.discount_percent), _figure(new.discount_percent)
        yield Text("discount {old:figures} % → {new:figures} %", old=was, new=now)
    if old.delivery_time != new.delivery_time:
        yield Text("delivery time “{words}”", words=new.delivery_time or "–")
    if old.note != new.note:
        yield Text("a new note")  # Not its words, as the history outlives erasing.
    if old.calculation and not new.calculation:
        yield Text("calculation dropped")


def _named(line: QuoteLine) -> str:
    beside = [option for option in (line.preload, line.arrangement) if option not in line.code]
    pieces = [write_composition(line.pieces_mm)] if len(line.pieces_mm) > 1 else []
    return " ".join((line.code or line.text, *beside, *pieces))


def _figure(value: Decimal | None) -> str:
    return decimal_string(value) or "–"
