"""A heading that names a quantity break, such as “10+” or “ab 50”."""

import re
from decimal import Decimal

_COUNT = r"([0-9]{1,3}(?:[ .,'][0-9]{3})+|[0-9]{1,7})(?![0-9]|[.,][0-9])"
_PIECES = "pcs?|pieces|stk|stück|pz|pezzi|pièces|шт|qty"
_CLEAR = re.compile(
    rf"(?<![0-9.,])(?:{_COUNT} ?(?:m |pcs ?)?\+|{_COUNT} ?[-–] ?[0-9]{{1,3}}\b)"
    rf"|(?:≥|>=|\b(?:from|ab|da|dès|от)) ?(?!(?:19|20)[0-9][0-9]\b){_COUNT}"
    # Not a date or an order's value.
    rf"(?= ?(?:$|[,;:(]|(?:m|м|{_PIECES})\b))",
    re.IGNORECASE,
)
_UNITS = re.compile(rf"\b(?:{_PIECES})\b\.?", re.IGNORECASE)
_ANY = re.compile(_COUNT)


def _number(digits: str) -> Decimal:
    return Decimal(re.sub("[^0-9]", "", digits))


def clear_break(heading: str) -> tuple[Decimal, str] | None:
    """The least quantity and the other words, if the heading can mean nothing else."""
    found = list(_CLEAR.finditer(heading))
    if len(found) != 1:
        return None
    minimum = _number(next(filter(None, found[0].groups())))
    if "+" not in found[0][0] and 1900 < minimum < 2100:  # A season, such as 2025-26.
        return None
    return minimum, _UNITS.sub("", _CLEAR.sub(" ", heading))


def break_in(heading: str) -> Decimal | None:
    """For a column that is known to be a break. “>10” starts at 11."""
    if clear := clear_break(heading):
        return clear[0]
    if len(numbers := _ANY.findall(heading)) != 1:
        return None
    return _number(numbers[0]) + bool(re.search(r">|\bover\b", heading, re.IGNORECASE))
