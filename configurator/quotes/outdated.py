"""Verdicts that version 1 stored. It could rate a better kit than the one that it ordered."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from django.conf import settings
from django.utils.module_loading import import_string

from calculations.text import Text
from catalog import store
from configurator.engine.line_request import Calculation
from configurator.quotes.records import Refused

_CHANGED = Text("An earlier version of Railwright gave other figures. These are today's.")


class Rated(Protocol):
    """A basket's item or a quote's line."""

    @property
    def code(self) -> str: ...
    @property
    def arrangement(self) -> str: ...
    @property
    def calculation(self) -> Calculation | None: ...


def rated_again(lines: Sequence[Rated]) -> list[Calculation | None]:
    """Each line's calculation. An outdated one goes if its link no longer gives these lines."""
    ordered: dict[str, set[tuple[str, str]]] = {}
    for line in lines:
        if line.calculation and line.calculation.is_outdated:
            ordered.setdefault(line.calculation.path, set()).add(_product(line))
    today = {path: _rate(path, products) for path, products in ordered.items()}
    stored = (line.calculation for line in lines)
    return [_merged(old, today[old.path]) if old and old.is_outdated else old for old in stored]


def _product(line: Rated) -> tuple[str, str]:
    return line.code, line.arrangement or "DA"


def _rate(path: str, products: set[tuple[str, str]]) -> Calculation | None:
    try:
        (item,) = import_string(settings.BASKET_ITEMS_OF_LINK)(store.current(), path)
    except Refused:
        return None
    return item.calculation if products <= set(map(_product, item.lines)) else None


def _merged(old: Calculation, new: Calculation | None) -> Calculation | None:
    if new is None:
        return None
    if _figures(new) == _figures(old):
        return replace(old, is_outdated=False, warnings=new.warnings)
    return replace(new, path=old.path, warnings=(_CHANGED, *new.warnings))


def _figures(calculation: Calculation) -> tuple[bool, str]:
    return (
        calculation.passes,
        f"{calculation.life_km or 0:.6g} {calculation.static_safety or 0:.6g}",
    )
