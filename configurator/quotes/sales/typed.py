"""What a sales engineer types: text that any database can hold, and exact numbers."""

import re
from decimal import Decimal

from calculations.text import Text, verbatim
from configurator.quotes.contact import TextRule
from configurator.quotes.site.rules import PERCENT, Figure
from configurator.web.entries import Entries, Fault
from configurator.web.numbers import readings, with_mark
from configurator.web.voice import current_voice

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f]")
_PERCENT_SIGN = re.compile("^[%％]|[%％]$")


def plain(typed: str) -> str:
    return _CONTROLS.sub("", typed).strip()


def key_of(typed: str) -> int | None:
    """A row's id or a version, from a link or a hidden field."""
    return int(typed) if re.fullmatch("[0-9]{1,15}", typed) else None


def spell(value: Decimal | None) -> str:
    """A spelling with one reading."""
    if value is None:
        return ""
    text = f"{value:f}"
    return (text + "0" * (len(readings(text)) > 1)).replace(".", current_voice().decimal_mark)


def refuse(entries: Entries, name: str, message: Text) -> None:
    entries.faults.setdefault(name, Fault(message, message))


def read_words(entries: Entries, name: str, rule: TextRule) -> str:
    words = entries.text(name).replace("\r\n", "\n")
    if broken := rule.fault(words):
        refuse(entries, name, broken[1])
    return words


def read_percent(entries: Entries, name: str, figure: Figure = PERCENT) -> Decimal | None:
    """With or without its sign, which Turkish puts first."""
    if bare := _PERCENT_SIGN.sub("", entries.typed.get(name, ""), count=1).strip():
        entries.typed[name] = bare
    return read_decimal(entries, name, 0, figure.high, figure.places)


def read_decimal(
    entries: Entries, name: str, low: int, high: Decimal | int, places: int = 0
) -> Decimal | None:
    """None if the field is empty or at fault. Nothing is ever rounded.

    The entry is shown again with the reader's decimal mark.
    """
    if not (typed := entries.text(name)):
        return None
    entries.kept[name] = entries.typed[name] = with_mark(typed, current_voice().decimal_mark)
    # A float's shortest spelling gives back every digit of a number in these ranges.
    values = [Decimal(repr(value + 0.0)) for value in readings(typed)]
    step = Decimal(1).scaleb(-places)
    fitting = [v.quantize(step) for v in values if low <= v <= high and v == v.quantize(step)]
    if len(values) == 1 and fitting:
        return fitting[0]
    if not values:
        message = Text("“{value}” is not a number. Type it like 1.5 or 4 560.", value=typed[:40])
    elif fitting:
        message = Text("“{value}” can be read in two ways. Which is it?", value=typed)
    elif not any(low <= value <= high for value in values):
        message = Text("Enter a number from {low} to {high}.", low=low, high=int(high))
    elif places:
        message = Text("Use at most {places} decimals.", places=places)
    else:
        message = Text("Enter a whole number.")
    fixes = [(verbatim(spell(value)), spell(value)) for value in fitting]
    entries.faults[name] = Fault(message, message, fixes)
    return None
