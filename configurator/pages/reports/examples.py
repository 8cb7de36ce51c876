"""Loads and strokes that the user did not give. A result that rests on them says so."""

import math
from collections.abc import Iterable

from configurator.web.entries import Entries
from configurator.web.numbers import readings

# A figure that is shown in pounds or inches may come back rounded.
_SAME = 0.002


def is_example(entries: Entries) -> bool:
    return entries.typed.get("example", "no") != "no"


def follow_example(entries: Entries, names: Iterable[str]) -> None:
    """Call it once these fields are read. The example ends when the user has changed them all.

    `untouched` lists those that still hold the example's figures, as `name:value`.
    """
    if not is_example(entries):
        return
    pairs = (pair.partition(":") for pair in entries.typed.get("untouched", "").split())
    before = {name: value for name, _, value in pairs} or {
        n: entries.kept.get(n, "") for n in names
    }
    untouched = [
        f"{n}:{value}" for n, value in before.items() if _same(entries.kept.get(n, ""), value)
    ]
    if untouched:
        entries.kept |= {"example": "yes", "untouched": " ".join(untouched)}
    else:
        del entries.typed["example"]


def _same(typed: str, example: str) -> bool:
    pairs = zip(readings(typed), readings(example), strict=False)
    return any(math.isclose(now, before, rel_tol=_SAME) for now, before in pairs)
