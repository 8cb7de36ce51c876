"""The cells that stand beside a code in a parts list."""

import re
from decimal import Decimal

from calculations.text import Text
from catalog.codes.spelling import normalise
from catalog.joints import read_composition
from catalog.spares.prose.lengths import millimetres_in
from catalog.spares.prose.vocabulary import SETS
from configurator.engine.line_request import LONGEST_NOTE, MOST_QUANTITY
from configurator.importing.tables.numbers import BadCell, read_number, usable
from configurator.importing.tables.rows import Value, shown
from configurator.importing.tables.words import EACH, METRE, fold, key

_TIMES = ("x", "х", "×")
_NOTHING = ("", "-", "–", "—")
_SHORTEST_RAIL_MM = 20


def quantity(cell: Value, unit: str, mark: str, of_anything: bool = False) -> int:
    """An assembly may come in sets, and be wanted no times."""
    if cell == "":
        raise BadCell("quantity-missing", Text("The quantity is missing. How many do you need?"))
    number, words = read_number(cell, mark, Text("Write it without a point or comma."))
    for each in () if of_anything else (words, unit):
        if each and each.lower() not in _TIMES and not _counts_pieces(each):
            message = Text(
                "A quantity counts pieces, not “{unit}”. Give the number of pieces; "
                "a rail's length goes in its code.",
                unit=shown(each),
            )
            raise BadCell("unit-conflict", message)
    if not (not of_anything) <= number <= MOST_QUANTITY or number % 1:
        raise not_a_quantity(cell)
    return int(number)


def _counts_pieces(unit: str) -> bool:
    """A set is one of whatever the row names."""
    return key(unit) in EACH or bool(re.fullmatch(SETS, unit, re.IGNORECASE))


def not_a_quantity(value: Value) -> BadCell:
    message = Text(
        "“{value}” is not a quantity. Give a whole number from 1 to {most}.",
        value=shown(value),
        most=MOST_QUANTITY,
    )
    return BadCell("out-of-range", message)


def length_mm(cell: Value, heading: str) -> Decimal | None:
    """In the cell's unit, else the heading's, else millimetres."""
    if cell in _NOTHING:
        return None
    plain = re.sub(r"^L ?=? ?|(?<=[0-9]) ?$", "", cell) if isinstance(cell, str) else cell
    units = fold(f"{str(plain).replace(chr(34), ' in')} {heading.replace(' in m', ' m')}").split()
    units = [unit.lstrip("0123456789") for unit in units]
    scales = (1000 if unit in METRE else millimetres_in(unit) for unit in units)
    scale = next(filter(None, scales), None)
    # No rail is cut to a thousandth of a millimetre, and none is thousands of metres long.
    readings = sorted(read_number(plain, mark, Text(""))[0] for mark in ".,")
    number = readings[0] if scale not in (None, 1) or readings[0] > 99 else readings[1]
    if scale is None and 0 < number < _SHORTEST_RAIL_MM:
        scale = 1000
    return number * (scale or 1) if number > 0 else None


def end_mm(cell: Value) -> float | None:
    if cell in _NOTHING:
        return None
    if figure := re.fullmatch(
        r"(?:[EG]1? ?= ?)?([0-9]{1,3}(?:[.,][0-9]+)?) ?(?:mm)?", str(usable(cell))
    ):
        return float(figure[1].replace(",", "."))
    message = Text(
        "“{value}” is no end distance. Write it in millimetres, like 12.5.", value=shown(cell)
    )
    raise BadCell("end-unreadable", message)


def option(cell: Value) -> str:
    return "" if cell in _NOTHING else normalise(shown(usable(cell)))


def pieces_mm(cell: Value) -> tuple[int, ...]:
    if cell in _NOTHING:
        return ()
    if pieces := read_composition(normalise(str(usable(cell)))):
        return pieces
    message = Text(
        "“{value}” is not a list of rail pieces. Write their lengths in millimetres, "
        "as in 3280+1280.",
        value=shown(cell),
    )
    raise BadCell("pieces-unreadable", message)


def note(cell: Value) -> str:
    words = " ".join(str(cell).split())
    if len(words) > LONGEST_NOTE:
        message = Text("Shorten the note to {most} characters.", most=LONGEST_NOTE)
        raise BadCell("out-of-range", message)
    return words
