"""The length and the numbers that the words around a name give to the parts that it may mean."""

import re
from collections.abc import Sequence
from dataclasses import replace

from calculations.notices import Notice, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import LONGEST_RAIL_MM, Configuration
from catalog.rules.sliders import crowding
from catalog.spares import prose
from catalog.spares.prose.counts import counts_in
from catalog.spares.prose.vocabulary import RAILS

_COUNTS_RAILS = re.compile(rf"(?:[0-9]|\bTWO|\bFOUR) ?X? ?(?:{RAILS})", re.IGNORECASE)


def with_length(
    parts: list[Configuration], words: str, coded_mm: Sequence[int]
) -> tuple[list[Configuration], list[Notice]]:
    """A figure near the slider's own length is not taken for its rail's."""
    if not words or not parts or parts[0].length_mm:
        return parts, []
    between = re.split(f"[{prose.RAIL}{prose.SLIDER}]", words)
    least_mm = 2 * min(slider_of(part).length_mm for part in parts)
    lengths_mm = list(dict.fromkeys(coded_mm or prose.lengths_mm(between, least_mm)))
    if len(lengths_mm) == 1 and lengths_mm[0] <= LONGEST_RAIL_MM:
        return [replace(part, length_mm=lengths_mm[0]) for part in parts], []
    return parts, [length_unclear(lengths_mm)] if lengths_mm else []


def length_unclear(lengths_mm: Sequence[int]) -> Notice:
    message = Text("The rail's length is unclear: {lengths:mm}. Give it.", lengths=lengths_mm)
    return warning("length-conflict", "length_mm", message)


def counted(
    parts: list[Configuration], words: str
) -> tuple[list[Configuration], int, list[Notice]]:
    """With their quantity. A number in words is easily misread, so the reading is always shown."""
    if not parts or (numbers := _numbers(parts[0], words)) == prose.Numbers():
        return parts, 1, []
    if numbers.count and not parts[0].count:
        parts = [replace(part, count=numbers.count) for part in parts]
    message = Text(
        "The text is read as {quantity} of this part; sliders on each: {count}.",
        quantity=numbers.quantity,
        count=parts[0].count or 1,
    )
    if not numbers.is_clear:
        message = Text("The sliders do not divide among the rails. Give the number on each rail.")
    rule = "numbers-read" if numbers.is_clear else "numbers-unclear"
    return parts, numbers.quantity, [warning(rule, "sliders_per_rail", message)]


def _numbers(part: Configuration, words: str) -> prose.Numbers:
    counts = counts_in(words)
    numbers = counts.numbers
    if part.rails > 1 and _COUNTS_RAILS.search(words) and (counts.rails or 1) % part.rails == 0:
        # Its code is a set of rails already.
        return replace(numbers, quantity=numbers.quantity // part.rails)
    is_unshared = numbers.quantity == 1 or not numbers.is_clear
    if counts.sliders and counts.is_clear and is_unshared and _are_loose(part, counts.sliders):
        return prose.Numbers((counts.whole or 1) * counts.sliders)
    return numbers


def _are_loose(part: Configuration, count: int) -> bool:
    """Our own sliders are taken to share a rail only if it is known to be long enough for them."""
    if part.kind != "slider" or part.line.is_reference:
        return False
    return not part.length_mm or bool(crowding(slider_of(part), count, part.length_mm))
