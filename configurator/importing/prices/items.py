"""What a price list's items are called."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from catalog.codes.keys import write_code
from catalog.codes.reading import verdict_on
from catalog.codes.spelling import LONGEST_CODE, normalise, squeeze
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.products import Option, Rail, RollerRail
from catalog.snapshot import Catalog

JOINT, CUT = "joint", "cut"
# A ball guide is listed in its standard form. These options each add an item.
SURCHARGED = ("accuracy", "seal", "cover")
_PER_METRE = ("rail accuracy", "cover")


@dataclass(frozen=True, slots=True)
class Item:
    name: str
    unit: Literal["m", "each"]
    is_surcharge: bool = False

    @property
    def may_be_free(self) -> bool:
        return self.is_surcharge or self.name in (JOINT, CUT)


def rail_item(rail: Rail, treatment: str) -> str:
    is_sized = not isinstance(rail, RollerRail) and str(rail.size) in rail.code
    name = rail.code if is_sized else f"{rail.code}{rail.size}"
    return f"{name}-{treatment}" if treatment else name


@derived
def _rail_items(catalog: Catalog) -> Mapping[str, str]:
    items = {}
    for line in catalog.lines.values():
        for rail in line.rails:
            items[squeeze(rail_item(rail, ""))] = rail_item(rail, "")
            for option in line.options_for("", rail.size).get("treatment", {}).values():
                for spelling in (option.code, *option.aliases):
                    items[squeeze(rail_item(rail, spelling))] = rail_item(rail, option.code)
    return items


def surcharge_item(rail: Rail, what: str, option: Option) -> Item:
    name = f"{rail_item(rail, '')} {what} {option.code}"
    return Item(name, "m" if what in _PER_METRE else "each", True)


@derived
def _surcharge_items(catalog: Catalog) -> Mapping[str, Item]:
    items = (
        surcharge_item(rail, what, option)
        for line in catalog.lines.values()
        for block in line.ball_blocks
        for rail in line.rails_for(block)
        for what in (*SURCHARGED, "rail accuracy")
        for option in line.options_for(block.series, block.size).get(what.split()[-1], {}).values()
        if not option.default
    )
    return {squeeze(normalise(item.name)): item for item in items}


def read_surcharge(catalog: Catalog, typed: str) -> Item | None:
    if not any(word in typed.lower() for word in SURCHARGED):
        return None
    return _surcharge_items(catalog).get(squeeze(normalise(typed[: LONGEST_CODE + 1])))


def read_item(catalog: Catalog, typed: str) -> Item | None:
    """A price list's item in its canonical spelling, or None if it is none."""
    spelled = squeeze(normalise(typed[: LONGEST_CODE + 1]))
    if spelled.lower() in (JOINT, CUT):
        return Item(spelled.lower(), "each")
    if surcharge := read_surcharge(catalog, typed):
        return surcharge
    if rail := _rail_items(catalog).get(spelled):
        return Item(rail, "m")
    product = verdict_on(catalog, typed).configuration
    if product and product.kind in ("slider", "accessory") and not _has_surcharges(product):
        return Item(slider_items(product)[0] if product.slider else write_code(product), "each")
    return None


def _has_surcharges(product: Configuration) -> bool:
    stated = (option for group, option in product.options.items() if group in SURCHARGED)
    return product.line.kind == "ball" and not all(option.default for option in stated)


def slider_items(product: Configuration) -> list[str]:
    """The slider's own code; then the same without what need not change its price."""
    apart = SURCHARGED if product.line.kind == "ball" else ("arrangement",)
    options = {g: o for g, o in product.options.items() if g not in apart}
    alone = replace(product, kind="slider", rail=None, options=options)
    plain = replace(
        alone, options={g: o for g, o in options.items() if g not in ("preload", "hand")}
    )
    return [write_code(alone), write_code(plain)]
