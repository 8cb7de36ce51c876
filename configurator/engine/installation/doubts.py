"""The catalogue's corrections that bear on mounting one kit."""

from collections.abc import Iterator

from catalog.capacity import role_of
from catalog.configuration import Configuration
from catalog.products import Correction
from configurator.engine.installation.reading import ordered_rail, spec_of, with_sliders
from configurator.engine.kit import Kit

_HOLES = {"V": "countersunk", "C": "counterbored", "top": "counterbored"}


def doubts_about(kit: Kit) -> list[Correction]:
    roles = [role_of(product) for product in with_sliders(kit)]
    may_tilt = sorted(roles) == ["floating", "rotating"]
    found = (
        correction
        for product in kit.configurations
        for topic in _topics(product, may_tilt)
        if (spec := spec_of(product, "doubt", topic))
        for correction in product.line.corrections
        if correction.subject.template == spec.text and _concerns(correction, product)
    )
    return list(dict.fromkeys(found))


def _topics(product: Configuration, may_tilt: bool) -> Iterator[str]:
    if rail := ordered_rail(product):
        yield from ("screws", "seat", _HOLES.get(rail.holes, ""))
    if product.slider:
        yield from ("holes", "rollers", "lubrication")
        if role_of(product) == "floating":
            yield "float"
        if may_tilt:
            yield "tilt"


def _concerns(correction: Correction, product: Configuration) -> bool:
    """A bare rail shares the doubts that are filed under the sliders of its size."""
    sliders = [product.slider] if product.slider else product.line.sliders
    models = {slider.model for slider in sliders if slider.size == product.size}
    return not correction.models or not models.isdisjoint(correction.models)
