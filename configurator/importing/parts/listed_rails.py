"""Lone sliders that name no rail, beside the lone rails of the same list."""

from collections.abc import Sequence
from dataclasses import replace

from calculations.notices import by_urgency, error, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.spares.rail_names import NamedRail, name_of_rail
from catalog.spares.seating import codes_in, in_its_rails
from configurator.importing.parts.rows import PartRow
from configurator.importing.tables.rows import on_row


def with_listed_rails(rows: Sequence[PartRow]) -> list[PartRow]:
    """A slider is asked about where its marking stands for another in one of those rails."""
    lone = [row.lone for row in rows if row.lone]
    rails = {name_of_rail(p.rail): p for p in lone if p.rail and not p.slider}
    foreign = _bare_foreign_rails(rows)
    if not (rails or foreign):
        return list(rows)
    sliders = {row.order_code: row.lone for row in rows if row.lone and row.lone.slider}
    runs_in = {code: _rails_of(part) for code, part in sliders.items()}
    empty = rails.keys() - set[str]().union(*runs_in.values())
    doubts = {}
    for code, part in sliders.items():
        is_homeless = runs_in[code].isdisjoint(rails)
        others = [
            name
            for name, rail in rails.items()
            if (rail.size, rail.line.maker) == (part.size, part.line.maker)
            and (is_homeless or name in empty)
        ]
        theirs = foreign.get(part.size, []) if part.line.kind == "ball" else []
        doubts[code] = _doubt(part, [*others, *theirs], {*(empty if is_homeless else ()), *theirs})
    found = ((row, doubts.get(row.order_code) if row.lone else None) for row in rows)
    return [_asked(row, *doubt) if doubt else row for row, doubt in found]


def _bare_foreign_rails(rows: Sequence[PartRow]) -> dict[int, list[str]]:
    """By size, other makers' rails for which the list has none of their own blocks."""
    placed = [(r.spare.place, r.spare.parts[0]) for r in rows if r.spare and r.spare.place]
    filled = {place.family for place, _ in placed if not place.is_rail}
    found: dict[int, list[str]] = {}
    for family, size in {place.family: part.size for place, part in placed}.items():
        if family not in filled:
            found.setdefault(size, []).append(family)
    return found


def _rails_of(part: Configuration) -> set[str]:
    placed = in_its_rails(part, (), False)
    return {name_of_rail(p.rail) for p in placed if p.rail and p.slider is part.slider}


def _doubt(
    part: Configuration, rails: Sequence[str], empty: set[str]
) -> tuple[Text, tuple[str, ...]] | None:
    """What to say, and the codes to choose from if the marking has a slider for these rails."""
    codes = {name: codes_in(part, [NamedRail(name, 0, 0, frozenset([name]))]) for name in rails}
    names = [name for name in codes if codes[name] or name in empty]
    if not names:
        return None
    message = Text(
        "{code} is not the slider for {rails} in this list. Check which rail it is for.",
        code=write_order_code(part),
        rails=names,
    )
    return message, tuple(dict.fromkeys(code for each in codes.values() for code in each))


def _asked(row: PartRow, message: Text, codes: tuple[str, ...]) -> PartRow:
    notice = (error if codes else warning)("rail-unknown", "code", on_row(row.row, message))
    row = replace(row, notices=by_urgency([notice, *row.notices]))
    if not codes:
        return row
    return replace(row, request=None, suggestions=(*codes, row.order_code or ""))
