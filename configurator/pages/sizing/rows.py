"""Numbered rows in a form or a link: counting, adding and removing them."""

import re
from dataclasses import dataclass

from calculations.text import Text
from configurator.web.entries import Entries
from configurator.web.inputs import MOST_LOAD_CASES, MOST_LOADS, MOST_MOVES, NumberInput

_NUMBER = "([1-9][0-9]?)"
_PLACE = r"[xyz]_mm|during|in[0-9]{1,2}"


@dataclass(frozen=True, slots=True)
class Rows:
    """A field is named by the prefix, the row's number and a column, like `mass2_kg`."""

    prefix: str
    counter: str
    columns: str  # A pattern.
    most: int
    label: Text

    def within(self, row: str) -> "Rows":
        """The masses or forces of a load case."""
        prefix, counter = f"{row}_{self.prefix}", f"{row}_{self.counter}"
        return Rows(prefix, counter, self.columns, self.most, self.label)

    def number_in(self, name: str) -> int:
        """0 for a field of no row."""
        found = name.startswith(self.prefix) and re.fullmatch(
            f"{self.prefix}{_NUMBER}_(?:{self.columns})", name
        )
        return int(found[1]) if found else 0

    def count(self, entries: Entries) -> int:
        """A row that holds something counts, whatever the link says their number is."""
        spec = NumberInput(self.label, "", 0, self.most, whole=True)
        stated = int(entries.number(self.counter, spec) or 0)
        filled = {self.number_in(name) for name, value in entries.typed.items() if value}
        count = max([stated, *(n for n in filled if n <= self.most)])
        if self.counter not in entries.faults:
            entries.kept[self.counter] = str(count)
            if not count and self not in (MASSES, FORCES):
                del entries.kept[self.counter]
        if self.most + 1 in filled:
            entries.refuse(self.counter, spec.range_message)
        return count

    def add(self, entries: Entries, fields: dict[str, str]) -> None:
        if (count := self.count(entries)) < self.most:
            entries.typed[self.counter] = str(count + 1)
            row = f"{self.prefix}{count + 1}"
            entries.typed |= {f"{row}_{column}": value for column, value in fields.items()}

    def remove(self, entries: Entries, number: int) -> None:
        """The later rows move up. A typical figure in one of them moves along as an entry."""
        if not 0 < number <= (count := self.count(entries)):
            return
        for name in [*entries.typical]:
            if self.number_in(name) >= number:
                del entries.typical[name]
                entries.supposed.discard(name)
        later = {name: n for name in entries.typed if (n := self.number_in(name)) >= number}
        moved = {name: entries.typed.pop(name) for name in later}
        for name, n in later.items():
            if n > number:
                column = name.removeprefix(f"{self.prefix}{n}")
                entries.typed[f"{self.prefix}{n - 1}{column}"] = moved[name]
        entries.typed[self.counter] = str(count - 1)


_LOADS = Text("Number of masses or forces")
MASSES = Rows("mass", "masses", f"kg|roams|to_[xyz]_mm|{_PLACE}", MOST_LOADS, _LOADS)
FORCES = Rows("force", "forces", f"[xyz]_nm?|{_PLACE}", MOST_LOADS, _LOADS)
CASES = Rows(
    "case",
    "cases",
    r"name|safety|slews|(?:mass|force)\w+",
    MOST_LOAD_CASES,
    Text("Number of load cases"),
)
# Fifty moves must fit in an address, so their fields have short names.
MOVES = Rows("m", "moves", "name|by|v|a|d|wait|n", MOST_MOVES, Text("Number of moves"))
