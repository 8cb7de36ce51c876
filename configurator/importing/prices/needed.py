"""Every item that a line's products can need, from the catalogue's data alone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product as combinations

from calculations.text import Text
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.labels import GROUP_LABELS, HOLE_LABELS, LABELS
from catalog.products import Option, Rail, Slider
from catalog.rules.ball import why_not_covered
from catalog.snapshot import Catalog, Line
from configurator.importing.prices.items import (
    CUT,
    JOINT,
    SURCHARGED,
    Item,
    rail_item,
    slider_items,
    surcharge_item,
)

# A slider's plainest item prices it whichever of these is chosen.
_NOT_IN_ITEMS = ("arrangement", "preload", "hand", "rails")


@dataclass(frozen=True, slots=True)
class Needed:
    """`kind` is rail, slider, surcharge, accessory or work. Work has no size."""

    item: Item
    kind: str
    description: Text
    size: int = 0


_JOINT = Needed(Item(JOINT, "each"), "work", Text("Each joint between two pieces of rail"))
_CUT = Needed(Item(CUT, "each"), "work", Text("Cutting, for each piece of rail"))


@derived
def needed_by(line: Line) -> Mapping[str, Needed]:
    """By name. Joints and cuts belong to no line."""
    found: dict[str, Needed] = {}
    for each in (*_rails(line), *_sliders(line), *_surcharges(line), *_accessories(line)):
        found.setdefault(each.item.name, each)
    return found


@derived
def needed_on_sale(catalog: Catalog) -> Mapping[str, Needed]:
    """By name. An item that lines share is there once, as the first one describes it."""
    is_joined = any(line.kind == "roller" for line in catalog.on_sale.values())
    found = {each.item.name: each for each in ((_JOINT, _CUT) if is_joined else (_CUT,))}
    for line in catalog.on_sale.values():
        found |= {name: each for name, each in needed_by(line).items() if name not in found}
    return found


@derived
def _by_spelling(catalog: Catalog) -> Mapping[str, Item]:
    lines = reversed(list(catalog.lines.values()))
    items = [each.item for line in lines for each in needed_by(line).values()]
    return {squeeze(normalise(n.name)): n for n in items} | {n.name: n for n in items}


def needed_item(catalog: Catalog, typed: str) -> Item | None:
    """So the template's names are read even where they look like no code."""
    items = _by_spelling(catalog)
    return items.get(typed) or items.get(squeeze(normalise(typed)))


def _described(line: Line, size: int, *words: Text) -> Text:
    return Text("{line}, size {size}: {what}", line=line.title, size=size, what=list(words))


def _rails(line: Line) -> Iterator[Needed]:
    for rail in line.rails:
        treatments = line.options_for("", rail.size).get("treatment", {})
        for code in dict.fromkeys(("", *treatments)):
            treated = [treatments[code].label] if code else []
            words = _described(line, rail.size, LABELS["rail"], HOLE_LABELS[rail.holes], *treated)
            yield Needed(Item(rail_item(rail, code), "m"), "rail", words, rail.size)


def _sliders(line: Line) -> Iterator[Needed]:
    for slider in line.sliders:
        for options in _versions(line, slider):
            chosen = {option.group: option for option in options}
            alone = Configuration(line, "slider", slider.size, slider=slider, options=chosen)
            labels = (option.label for option in options if not option.default)
            words = _described(line, slider.size, LABELS["slider"], *labels)
            yield Needed(Item(slider_items(alone)[-1], "each"), "slider", words, slider.size)


def _versions(line: Line, slider: Slider) -> Iterator[tuple[Option, ...]]:
    """The standard one first, as it describes those that share its item."""
    apart = (*_NOT_IN_ITEMS, *(SURCHARGED if line.kind == "ball" else ()))
    offered = line.options_for(slider.series, slider.size)
    groups = (offered[group].values() for group in offered if group not in apart)
    return combinations(*(sorted(group, key=lambda n: not n.default) for group in groups))


def _surcharges(line: Line) -> Iterator[Needed]:
    for block in line.ball_blocks:
        offered = line.options_for(block.series, block.size)
        options = [each for group in SURCHARGED for each in offered.get(group, {}).values()]
        for rail, option in combinations(line.rails_for(block), options):
            if not option.default and not why_not_covered(rail, option):
                yield _surcharge(line, rail, option)


def _surcharge(line: Line, rail: Rail, option: Option) -> Needed:
    words = Text("Surcharge"), GROUP_LABELS[option.group], option.label
    item = surcharge_item(rail, option.group, option)
    return Needed(item, "surcharge", _described(line, rail.size, *words), rail.size)


def _accessories(line: Line) -> Iterator[Needed]:
    for each in line.accessories:
        words = _described(line, each.size, each.label)
        yield Needed(Item(each.code, "each"), "accessory", words, each.size)
