"""Links between the guide and the report. All state travels in them."""

from collections.abc import Mapping, Sequence

from django.urls import reverse
from django.utils.http import urlencode

from calculations.text import Text
from catalog.choices.reopening import wishes_for
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.joints import read_composition, write_composition
from configurator.reports.life import Ordered
from configurator.web.entries import Entries, Fault

# What an order line states beside a roller code.
STATED_OPTIONS = ("preload", "arrangement")
ORDER_FIELDS = ("code", "second_code", "pieces", *STATED_OPTIONS)


def read_pieces(entries: Entries) -> tuple[int, ...]:
    typed = entries.text("pieces")
    pieces = read_composition(typed) if typed else ()
    if pieces is None:
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        entries.faults["pieces"] = Fault(Text("Pieces"), message)
    return pieces or ()


def read_ordered(entries: Entries) -> Ordered:
    first, second = entries.text("code"), entries.text("second_code")
    options = {group: entries.text(group) for group in STATED_OPTIONS}
    return Ordered((first, second) if second else (first,), options, read_pieces(entries))


def order_fields(rails: Sequence[Configuration]) -> dict[str, str]:
    """The fields that `read_ordered` turns back into these rails."""
    first = rails[0]
    fields = dict(zip(("code", "second_code"), map(write_code, rails), strict=False))
    if pieces_mm := wishes_for(rails).pieces_mm:
        fields["pieces"] = write_composition(pieces_mm)
    for group in STATED_OPTIONS:
        if (option := first.options.get(group)) and not option.default:
            fields[group] = option.code
    return fields


def duty_fields(entries: Entries) -> dict[str, str]:
    return {name: value for name, value in entries.kept.items() if name not in ORDER_FIELDS}


def link(route: str, rails: Sequence[Configuration], fields: Mapping[str, str]) -> str:
    return f"{reverse(route)}?{urlencode({**order_fields(rails), **fields})}"
