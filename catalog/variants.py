"""Sliders that are made as A and B.

An edge-mounted one cannot be turned round. One with four or six rollers is stronger under a moment
of one sense, and rails that face each other see a moment in opposite senses.
"""

from dataclasses import replace

from catalog.configuration import Configuration
from catalog.products import RollerSlider, Slider
from catalog.snapshot import Line

# An A body has its concentric rollers, and so its strong side, away from its fixing edge.
SENSES = {"A": -1, "B": 1}
MIRRORED_ARRANGEMENTS = {"DS": "DD", "DD": "DS"}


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


def mirror_image(line: Line, slider: Slider | None) -> RollerSlider | None:
    """The twin whose ratings Mzd and Mzs are this slider's, swapped. None if they are equal."""
    if not isinstance(slider, RollerSlider) or slider.ratings.mzd_nm == slider.ratings.mzs_nm:
        return None
    own = slider.ratings
    wanted = (slider.series, slider.size, slider.rollers, own.mzs_nm, own.mzd_nm)
    twins = (
        s
        for s in line.roller_sliders
        if (s.series, s.size, s.rollers, s.ratings.mzd_nm, s.ratings.mzs_nm) == wanted
    )
    return next(twins, None)


def mirrored(product: Configuration) -> Configuration:
    """With its slider's mirror image, if that has one."""
    twin = mirror_image(product.line, product.slider)
    return replace(product, slider=twin) if twin else product
