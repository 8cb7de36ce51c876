"""The search now reads all its words together; see `pages.browse.query`."""

from catalog.products import Slider
from catalog.snapshot import Catalog
from configurator.pages.browse.traits import Trait, traits_of


def trait_with(catalog: Catalog, slider: Slider, word: str) -> Trait | None:
    return next((trait for trait in traits_of(catalog, slider) if trait.has(word)), None)
