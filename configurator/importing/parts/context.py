"""What a parts list says outside a row's own code and quantity, and that bears on them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from catalog.spares.prose.beside import preloads
from configurator.importing.parts import cells
from configurator.importing.parts.columns import (
    ELSEWHERE,
    FOR_EACH,
    TO_ORDER,
    TOTALS,
    is_own_export,
)
from configurator.importing.parts.entries import Finder
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import Row
from configurator.importing.tables.words import HARMLESS, any_word, fold, key, names

_EARLIER_MAIL = re.compile(
    r"[-_ ]*(?:original message|ursprüngliche nachricht|messaggio originale|message d.origine)"
    r"|(?:from|von|da|de|от) ?: |.{0,150}\b(?:wrote|schrieb\b.{0,80}|ha scritto|a écrit) ?:$",
    re.IGNORECASE,
)
_SETS = re.compile(
    r"\b(?:[2-9]|[1-9][0-9]{1,3}|two|three|four|five|zwei|drei|vier|fünf) ?x? (?:\w+ )?"
    r"(?:sets|kits|machines|axes|doors|lines|maschinen|anlagen|achsen|sätze|satz|macchine|assi"
    r"|jeux|станк\w+|машин\w*|комплект\w*)\b",
    re.IGNORECASE,
)
_ALL = any_word("all, both, alle, beide, tutt*, tous, toutes, все*")
_SAYS = any_word("size, status, größe")
_WITHDRAWN = names(
    "deleted, removed, cancelled, canceled, obsolete, dnp, do not order, not required, entfällt,"
    "gelöscht, storniert, annullato, supprimé, annulé, удалено, аннулировано"
)


@dataclass
class Context:
    reading: Reading
    finder: Finder

    def _quantity_says(self, words: re.Pattern[str]) -> bool:
        return any(self.reading.says(at, words) for at in self.reading.having("quantity"))

    @cached_property
    def is_to_order(self) -> bool:
        return self._quantity_says(TO_ORDER)

    @cached_property
    def has_totals(self) -> bool:
        """Its quantities are multiplied through the levels already."""
        return self.is_to_order or self._quantity_says(TOTALS)

    @cached_property
    def quoted(self) -> set[int]:
        """The lines of an earlier mail, unless the mail is only forwarded."""
        quoted, own, is_earlier = set[int](), 0, False
        for row in self.reading.rows if self.reading.is_prose else ():
            line = str(row.cells[0])
            is_earlier |= bool(own and _EARLIER_MAIL.match(line))
            if is_earlier or line.startswith(">"):
                quoted.add(row.number)
            else:
                own += self.finder.names_a_guide(line)
        return quoted if own else set()

    @cached_property
    def sets(self) -> str:
        """Words such as "5 machines", where the quantities are for each of them."""
        reading = self.reading
        rows = reading.rows if reading.is_prose else reading.titles
        text = "\n".join(" ".join(map(str, r.cells)) for r in rows if r.number not in self.quoted)
        # Sets that stand in a line with a guide are that line's own.
        lines = (line for line in text.splitlines() if _SETS.search(line))
        found = next((_SETS.search(line) for line in lines if not self._counts_itself(line)), None)
        says_each = found and any(FOR_EACH.search(fold(line)) for line in text.splitlines())
        return found[0] if found and (says_each or self._quantity_says(FOR_EACH)) else ""

    def _counts_itself(self, line: str) -> bool:
        return self.finder.names_a_guide(line) and not self.finder.is_code(line)

    @cached_property
    def _preload_lines(self) -> dict[int, str]:
        """By the number of the line that each is about; 0 for all."""
        found, last = dict[int, str](), 0
        for row in self.reading.rows if self.reading.is_prose else self.reading.titles:
            line = " ".join(map(str, row.cells))
            if self.finder.is_code(line):
                last = row.number
            elif row.number not in self.quoted and preloads([], line):
                is_below = row.number == last + 1 and not _ALL.search(fold(line))
                found[last if is_below else 0] = line
        return found

    @cached_property
    def side_columns(self) -> list[int]:
        """The notes, and the ignored columns that might say something after all."""
        reading = self.reading
        ignored = (at for at in reading.ignored if at not in reading.chosen)
        open_ = [at for at in ignored if not reading.says(at, HARMLESS) or reading.says(at, _SAYS)]
        return [] if is_own_export(reading) else reading.having("note") + open_

    def length_mm(self, row: Row) -> Decimal | None:
        """From its own column. Raises BadCell."""
        table = self.reading.table
        if (cell := table.cell(row, "length")) == "":
            return None
        return cells.length_mm(cell, self.reading.title(table.columns["length"]))

    def labels(self, row: Row) -> list[str]:
        """The cells beside its code and description that may say where the row belongs."""
        return [cell[:100] for at in self.side_columns if isinstance(cell := row.at(at), str)]

    def asides(self, row: Row) -> list[str]:
        columns = (at for at in self.side_columns if not self.reading.says(at, ELSEWHERE))
        texts = [cell[:500] for at in columns if isinstance(cell := row.at(at), str) and cell]
        lines = self._preload_lines
        return texts + [lines[number] for number in (row.number, 0) if number in lines]


def withdrawal_in(asides: Sequence[str]) -> str:
    return next((words for words in asides if key(words) in _WITHDRAWN), "")
