"""Edge-mounted sliders, which cannot be turned round and so are made as A and B."""

from dataclasses import replace

from catalog.configuration import Configuration
from catalog.products import RollerSlider

# An A body has its concentric rollers, and so its strong side, away from its fixing edge.
SENSES = {"A": -1, "B": 1}


def edge_letter(sense: int) -> str:
    return "A" if sense < 0 else "B"


def is_edge_mounted(product: Configuration) -> bool:
    return isinstance(product.slider, RollerSlider) and product.slider.body.mounting == "edge"


def variant_of(product: Configuration) -> str:
    """Empty if the slider has no such variants, or the order leaves the letter open."""
    if not isinstance(product.slider, RollerSlider) or not is_edge_mounted(product):
        return ""
    hand = product.options.get("hand")
    letter = product.slider.variant or (hand.code if hand else "")
    return letter if letter in SENSES else ""


def with_variant(product: Configuration, letter: str) -> Configuration | None:
    """The letter is part of some models' names, and an option of others. None if not made."""
    slider = product.slider
    if not isinstance(slider, RollerSlider) or not is_edge_mounted(product):
        return None
    if hand := product.offered_options.get("hand", {}).get(letter):
        return replace(product, options={**product.options, "hand": hand})
    wanted = (slider.series, slider.size, slider.rollers, letter)
    twins = (
        s for s in product.line.roller_sliders if (s.series, s.size, s.rollers, s.variant) == wanted
    )
    return next((replace(product, slider=twin) for twin in twins), None)
