"""How a file is read: which column is taken for what, and what is still to be settled."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calculations.notices import Notice, error, warning
from calculations.text import Text
from configurator.importing.tables.choices import IGNORE
from configurator.importing.tables.rows import (
    Row,
    Sheet,
    UnreadableFile,
    Value,
    shown,
)
from configurator.importing.tables.table import Layout, Table
from configurator.importing.tables.words import HARMLESS, POSITION, beyond_ascii, fold

_NUMBER = re.compile(
    r"[^\w\s]?\s?(?:[x×] ?|[A-Z]{3} )?-?[0-9][0-9\s.,'’]*(?:[eE][+-][0-9]{1,2})?-?[^0-9]{0,8}"
)


def letter(column: int) -> str:
    rest, last = divmod(column, 26)
    return (letter(rest - 1) if rest else "") + chr(ord("A") + last)


def is_number(cell: Value) -> bool:
    """It may have a unit or a currency."""
    return bool(_NUMBER.fullmatch(str(cell)[:40]))


def was_read_as(cell: Value) -> Text:
    return Text(
        "A cell was read as “{words}”. If that is wrong, save the file as XLSX or CSV UTF-8.",
        words=shown(cell),
    )


@dataclass
class Reading:
    """Columns count from 0. `chosen` has those whose role a person gave.

    Nothing may be taken from a reading that has `questions`; `doubted` are the columns they name.
    """

    sheet_names: Sequence[str]
    sheet: Sheet
    rows: list[Row]
    heading: Row | None = None
    titles: Sequence[Row] = ()
    is_prose: bool = False
    roles: dict[int, str] = field(default_factory=dict)
    chosen: set[int] = field(default_factory=set)
    doubted: set[int] = field(default_factory=set)
    questions: list[Notice] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @cached_property
    def filled(self) -> dict[int, list[Value]]:
        """The cells of each column that has any, or a heading."""
        cells = self.heading.cells if self.heading else ()
        found: dict[int, list[Value]] = {at: [] for at, cell in enumerate(cells) if cell != ""}
        for row in self.rows:
            for at, cell in enumerate(row.cells):
                if cell != "":
                    found.setdefault(at, []).append(cell)
        return dict(sorted(found.items()))

    @property
    def free(self) -> list[int]:
        return [at for at, cells in self.filled.items() if cells and at not in self.roles]

    @property
    def ignored(self) -> list[int]:
        return [at for at in self.filled if self.roles.get(at, IGNORE) == IGNORE]

    @cached_property
    def table(self) -> Table:
        """Ask for it once the roles are given."""
        columns = {role: at for at, role in reversed(self.roles.items()) if role != IGNORE}
        sheet = self.sheet
        separator = "" if self.is_prose else sheet.separator
        return Table(
            columns, self.rows, self.heading, self.titles, separator, sheet.encoding_guessed
        )

    def title(self, column: int) -> str:
        return " ".join(str(self.heading.at(column)).split()) if self.heading else ""

    def name(self, column: int) -> str:
        return shown(self.title(column)) or letter(column)

    def quoted(self, columns: Iterable[int]) -> list[str]:
        return [f"“{self.name(at)}”" for at in columns][:6]

    def says(self, column: int, words: re.Pattern[str]) -> bool:
        return bool(words.search(fold(self.title(column))))

    def having(self, role: str) -> list[int]:
        return [at for at, each in self.roles.items() if each == role]

    def holds_numbers(self, column: int) -> bool:
        cells = self.filled.get(column, [])[:200]
        return 2 * sum(map(is_number, cells)) >= len(cells) > 0

    def headed(self, layout: Layout) -> dict[str, dict[int, int]]:
        """`Layout.candidates`, less the columns that have a role."""
        found = layout.candidates(self.heading) if self.heading else {}
        return {
            role: {at: rank for at, rank in found.get(role, {}).items() if at not in self.roles}
            for role in layout.columns
        }

    def holding(self, is_code: Callable[[str], bool]) -> dict[int, int]:
        """How many cells of each free column hold a code, where any does."""
        texts = {at: [c for c in self.filled[at] if isinstance(c, str)] for at in self.free}
        counts = {at: sum(map(is_code, cells)) for at, cells in texts.items()}
        return {at: count for at, count in counts.items() if count}

    def choose(self, role: str, named: str, roles: Sequence[str]) -> None:
        by_letter = [at for at in self.filled if letter(at) == named]
        by_title = [at for at in self.filled if self.title(at).casefold() == named.casefold()]
        if role not in roles:
            message = Text("“{role}” is not one of {roles}.", role=shown(role), roles=roles)
            self.ask("role-unknown", message, field="column")
        elif len(columns := by_letter or by_title) != 1:
            message = Text(
                "“{name}” does not name one column. Give its heading or its letter: {names}.",
                name=shown(named),
                names=[f"{letter(at)} {self.title(at)[:30]}".strip() for at in self.filled][:30],
            )
            self.ask("column-unknown", message, field="column")
        else:
            self.roles[columns[0]] = role
            self.chosen.add(columns[0])

    def take_best(self, role: str, ranks: Mapping[int, int], label: Text) -> None:
        """Gives a role to the one column that ranks best, or asks which of several is meant."""
        top = max(ranks.values(), default=0)
        best = self.having(role) or [at for at, rank in ranks.items() if rank == top]
        if len({tuple(self.filled.get(at, ())) for at in best}) > 1:
            self.ask_which(best, label)
        elif best:
            self.roles[best[0]] = role

    def ask_which(self, columns: Sequence[int], label: Text) -> None:
        message = Text(
            "{role}: which column is meant, {names}? Choose one.",
            role=label,
            names=self.quoted(columns),
        )
        self.ask("column-ambiguous", message, columns)

    def ask(
        self, rule: str, message: Text, columns: Iterable[int] = (), field: str = "file"
    ) -> None:
        self.questions.append(error(rule, field, message))
        self.doubted.update(columns)

    def unsure_words(self, cell: Value) -> list[str]:
        """Those that a wrong guess of the file's encoding would have changed."""
        return beyond_ascii(str(cell)) if self.sheet.encoding_guessed else []

    def ask_about_headings(self) -> None:
        """A column that was passed over may be one whose heading was read in the wrong encoding."""
        for at in self.free:
            is_known = self.says(at, HARMLESS) or self.says(at, POSITION)
            if self.unsure_words(self.title(at)) and not (is_known or at in self.doubted):
                message = Text(
                    "The heading of column {letter} was read as {name}. Choose what the column "
                    "holds or ignore it, or save the file as XLSX or CSV UTF-8.",
                    letter=letter(at),
                    name=self.quoted([at]),
                )
                self.ask("encoding-guessed", message, [at])

    def point_out(self, columns: Sequence[int]) -> None:
        if columns:
            message = Text(
                "These columns hold numbers and were ignored: {names}. "
                "Check that they change nothing.",
                names=self.quoted(columns),
            )
            self.notices.append(warning("column-ignored", "file", message))

    def require_settled(self) -> None:
        if self.questions:
            raise UnreadableFile(self.questions)
