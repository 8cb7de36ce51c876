"""The rails that an old slider may be running in, and the sliders that are right for each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.products import Rail, Track
from catalog.snapshot import Catalog
from catalog.spares.enquiry import whole_of
from catalog.spares.rail_names import name_of_rail
from catalog.spares.replacements import Replacement, sliders_for


@dataclass(frozen=True, slots=True)
class Placing:
    """The old part in one rail that may stay, and what can take its place there, the best first."""

    part: Configuration
    rail: Rail
    sliders: Sequence[Replacement]

    @property
    def name(self) -> str:
        return name_of_rail(self.rail)


def placings(
    catalog: Catalog, part: Configuration, possible: Sequence[Configuration]
) -> list[Placing]:
    """`possible` are from `in_its_rails`. How a rail is screwed on changes no slider."""
    by_track: dict[Track | None, list[Replacement]] = {}
    found = []
    for each in possible:
        assert each.rail is not None
        placed = replace(part, rail=each.rail, slider=each.slider)
        if each.track not in by_track:
            original = whole_of(placed)
            by_track[each.track] = sliders_for(catalog, original, placed) if original else []
        found.append(Placing(placed, each.rail, by_track[each.track]))
    return found


def rail_decides(placed: Sequence[Placing]) -> bool:
    """Whether the best slider differs between the rails, or the best of a current line does."""

    def best(placing: Placing) -> tuple[str, ...]:
        current = [each for each in placing.sliders if not each.product.line.successor]
        return tuple(write_order_code(e.product) for e in (*placing.sliders[:1], *current[:1]))

    return len(set(map(best, placed))) > 1


def sliders_in(placed: Sequence[Placing], for_all: bool) -> list[Replacement]:
    """Each slider once, with its rails and its worst verdict; if `for_all`, only those for all."""
    found: dict[str, Replacement] = {}
    for placing in placed:
        for each in placing.sliders:
            code = write_order_code(each.product)
            known = found.get(code, replace(each, rails=()))
            worst = max(known, each, key=lambda one: one.equivalent.fit != "drop-in")
            found[code] = replace(worst, rails=(*known.rails, placing.rail))
    return [each for each in found.values() if not for_all or len(each.rails) == len(placed)]
