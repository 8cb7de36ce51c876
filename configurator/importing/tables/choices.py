"""What a person has settled about a file, on a page, by flags or in a request."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

IGNORE = "ignore"
DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True, slots=True)
class Choices:
    """`columns` pairs a role, or IGNORE, with a column's letter or heading.

    `multiply` is for a parts list's levels. `skip` agrees to leave out the rows of a price list
    that price nothing of ours, and `per` says how many units each of its prices is for.
    """

    sheet: str = ""
    columns: Sequence[tuple[str, str]] = ()
    decimal_mark: str = ""
    left_out: frozenset[int] = frozenset()
    multiply: bool = True
    skip: bool = False
    per: int | None = None


NO_CHOICES = Choices()


def column_choices(typed: Iterable[str]) -> list[tuple[str, str]]:
    """Each is written like `quantity=To order`."""
    pairs = (each.partition("=") for each in typed)
    return [(role.strip().lower(), column.strip()) for role, _, column in pairs]
