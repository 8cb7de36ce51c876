from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path


@dataclass(frozen=True, order=True)
class Problem:
    """A fault and its remedy. Line 0 is the file as a whole."""

    path: Path
    line: int
    column: str
    message: str

    def __str__(self) -> str:
        line = f", line {self.line}" if self.line else ""
        column = f", column {self.column}" if self.column else ""
        return f"{self.path}{line}{column}: {self.message}"


class InvalidCatalogError(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        count = len(self.problems)
        heading = f"The catalogue has {count} problem{'' if count == 1 else 's'}:"
        super().__init__("\n".join([heading, *map(str, self.problems)]))


def choose_from(word: str, known: Collection[str]) -> str:
    """The remedy for a word that is not among the known ones."""
    if not known:
        return "Remove it."
    if len(known) > 8 and (close := get_close_matches(word, known, n=1)):
        return f"Did you mean '{close[0]}'?"
    return f"Use one of: {', '.join(sorted(name or '(empty)' for name in known))}."
