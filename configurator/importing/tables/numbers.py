"""Exact numbers from cells. A column's other cells settle what one cell leaves open."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from calculations.text import Text
from configurator.importing.tables.rows import Unusable, Value, shown

_SPELLINGS = {
    mark: re.compile(
        rf"(?P<whole>[+-]?(?:[0-9]{{0,20}}|[1-9][0-9]{{0,2}}(?P<group>[ '{other}])[0-9]{{3}}"
        rf"(?:(?P=group)[0-9]{{3}}){{0,5}}))(?:[{mark}](?P<fraction>[0-9]{{0,20}}|--?))?"
        r"(?P<power>[eE][+-]?[0-9]{1,2})?"
    )
    for mark, other in (".,", ",.")
}
_FIGURE = re.compile(
    r"(?P<before>(?:[^0-9+.,(-]|(?<=[^\W\d])\.)*+)"
    r"(?P<figure>[+-]?[.,]?[0-9](?:[0-9 '.,]*[0-9])?(?:[eE][+-]?[0-9]+|[.,]-{0,2})?)"
    r"(?P<after>[^0-9]*)"
)
_PLAIN_MARKS = str.maketrans("−–’", "--'")
_ERROR_TEXT = re.compile(r"#(?:[^\W\d][\w/]{1,12}[!?]|N/[ADД]|Н/Д|#+)")
_LONGEST = 60


class BadCell(Exception):
    def __init__(self, rule: str, message: Text) -> None:
        super().__init__()
        self.rule, self.message = rule, message


def usable(value: Value) -> str | Decimal:
    if isinstance(value, str) and _ERROR_TEXT.fullmatch(value):
        value = Unusable(value, "cell-error", Text("a formula's error"))
    if isinstance(value, Unusable):
        message = Text(
            "The cell holds {what} ({value}). Type the value itself.",
            what=value.what,
            value=value.shown,
        )
        raise BadCell(value.rule, message)
    return value


def _split(text: str) -> tuple[dict[str, Decimal], str]:
    """The number under each decimal mark that it can have, and the words around it."""
    # Normalising would turn 10² into 102.
    if len(text) > _LONGEST or any(unicodedata.category(c) == "No" for c in text):
        return {}, ""
    cell = _FIGURE.fullmatch(unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS))
    if not cell:
        return {}, ""
    numbers = {}
    for mark, spelling in _SPELLINGS.items():
        if match := spelling.fullmatch(cell["figure"]):
            whole = re.sub("[ '.,]", "", match["whole"])
            fraction = (match["fraction"] or "").strip("-")
            numbers[mark] = Decimal(f"{whole}.{fraction}{match['power'] or ''}")
    return numbers, f"{cell['before']} {cell['after']}".strip()


def column_mark(values: Iterable[Value]) -> str:
    """The decimal mark that the cells prove, or "" if they prove none or both."""
    readings = (_split(value)[0] for value in set(values) if isinstance(value, str))
    marks = {mark for numbers in readings if len(numbers) == 1 for mark in numbers}
    return marks.pop() if len(marks) == 1 else ""


def rough_number(value: Value) -> Decimal | None:
    """The lower of its readings: enough to judge a column by, and never to be used as a figure."""
    if isinstance(value, str):
        return min(_split(value)[0].values(), default=None)
    return value if isinstance(value, Decimal) else None


def read_number(
    value: Value, mark: str, remedy: Text, binding: bool = False
) -> tuple[Decimal, str]:
    """The number and the words around it. `remedy` is for a number with two meanings.

    `mark` decides such a number; if `binding`, every number has to follow it.
    """
    cell = usable(value)
    if isinstance(cell, Decimal):
        return cell, ""
    numbers, words = _split(cell)
    if not numbers:
        message = Text("“{value}” is not a number. Write one number in digits.", value=shown(cell))
        raise BadCell("not-a-number", message)
    if mark in numbers:
        return numbers[mark], words
    if binding:
        message = Text(
            "“{value}” lacks the decimal mark that you chose, “{mark}”. Change one of them.",
            value=shown(cell),
            mark=mark,
        )
        raise BadCell("decimal-mark-conflict", message)
    low, high = min(numbers.values()), max(numbers.values())
    if low != high:
        message = Text(
            "Does “{value}” mean {low} or {high}? {remedy}",
            value=shown(cell),
            low=f"{low.normalize():f}",
            high=f"{high:f}",
            remedy=remedy,
        )
        raise BadCell("number-ambiguous", message)
    return low, words
