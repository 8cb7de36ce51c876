"""What can be ordered in place of one known part, the best first."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calculations.notices import Notice
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration, Draft
from catalog.differences import Comparison, Difference
from catalog.equivalents import BEST_FEW, Equivalent, demerit, equivalent_of, equivalents
from catalog.products import Rail, RollerRail, Slider
from catalog.rules import resolve
from catalog.rules.sliders import crowding
from catalog.snapshot import Catalog, Line
from catalog.spares.fit import hole_misfits
from catalog.spares.rail_names import name_of_rail
from catalog.spares.seating import own_options

_NO_NEWS = ("stainless-seal", "wipers-stated")
_OF_THE_RAIL = ("arrangement", "rails", "cover")


@dataclass(frozen=True, slots=True)
class Replacement:
    """`product` is what is ordered: with the scope `slider`, it goes into one of `rails`."""

    equivalent: Equivalent
    product: Configuration
    scope: Literal["slider", "guide"]
    rails: tuple[Rail, ...] = ()

    @property
    def name(self) -> str:
        """Tells it from the other replacements of one part."""
        return f"{self.scope}-{slider_of(self.product).model}"

    @property
    def rails_note(self) -> Text | None:
        names = [name_of_rail(rail) for rail in self.rails]
        return Text("For these rails only: {rails}.", rails=names) if names else None


def with_loss(
    replacement: Replacement, field: str, label: Text, old: Text, new: Text
) -> Replacement:
    """No drop-in, for something of the old part that no table holds."""
    lost = Difference(field, label, old, new, prevents_drop_in=True, narrower=False, loss=1)
    differences = (lost, *replacement.equivalent.differences)
    return replace(replacement, equivalent=replace(replacement.equivalent, differences=differences))


def guides_for(catalog: Catalog, original: Configuration, with_itself: bool) -> list[Replacement]:
    """All that bolt on, and a few more. If none has similar ratings, its size will do."""
    found = equivalents(catalog, original) or equivalents(catalog, original, math.inf)
    found = found[: sum(each.bolts_on for each in found) + BEST_FEW]
    if with_itself and original.line.id in catalog.on_sale:
        notices = resolve(original.line, original.draft()).notices
        found.insert(0, _compared(Comparison(original), original, notices))
    return [Replacement(each, each.configuration, "guide") for each in found]


def sliders_for(
    catalog: Catalog, original: Configuration, part: Configuration
) -> list[Replacement]:
    """`original` is the whole assembly, and `part` as much of it as is known."""
    return sorted(
        _sliders_alone(catalog, Comparison(original), part),
        key=lambda one: (one.product.slider is not part.slider, demerit(original, one.equivalent)),
    )


def _compared(
    comparison: Comparison, other: Configuration, notices: Sequence[Notice]
) -> Equivalent:
    """A part can take its own place, even where its maker leaves a figure unpublished."""
    equivalent = equivalent_of(comparison, other, notices)
    if other.slider is not comparison.original.slider:
        return equivalent
    real = tuple(d for d in equivalent.differences if d.original != d.replacement)
    return replace(equivalent, differences=real)


def _sliders_alone(
    catalog: Catalog, comparison: Comparison, part: Configuration
) -> Iterator[Replacement]:
    """Only a rail's own maker says which sliders run in it. A shared rail code is that word."""
    original = comparison.original
    assert original.rail is not None
    for line in catalog.on_sale.values():
        rail = line.rail_by_code.get((original.rail.code, original.size))
        if rail is None or line.maker != original.line.maker:
            continue
        for new in line.sliders:
            has_room = not (part.length_mm and crowding(new, part.count or 1, part.length_mm))
            if has_room and line.fits(rail, new) and not hole_misfits(slider_of(part), new):
                found = _slider_alone(comparison, part, line, rail, new)
                if found and found.equivalent.bolts_on:
                    yield found


def _slider_alone(
    comparison: Comparison, part: Configuration, line: Line, rail: Rail, new: Slider
) -> Replacement | None:
    original = comparison.original
    draft = Draft(
        "slider",
        rail.code if isinstance(part.rail, RollerRail) else "",
        slider=new.model,
        options=own_options(part, line, new),
        slider_special=part.slider_special if new is part.slider else "",
    )
    resolution = resolve(line, draft)
    if (product := resolution.configuration) is None:
        return None
    kept = {group: option for group, option in original.options.items() if group in _OF_THE_RAIL}
    mounted = replace(
        original, line=line, rail=rail, slider=new, options=kept | {**product.options}
    )
    warnings = tuple(n for n in resolution.notices if n.rule not in _NO_NEWS)
    return Replacement(
        replace(_compared(comparison, mounted, ()), warnings=warnings), product, "slider", (rail,)
    )
