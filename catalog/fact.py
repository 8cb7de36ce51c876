"""One labelled figure, with the place where it is printed."""

from collections.abc import Iterator
from dataclasses import dataclass

from calculations.text import NOT_PUBLISHED, NOTHING, Text, quantity
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.products import Spec


@dataclass(frozen=True, slots=True)
class Fact:
    label: Text
    value: Text
    source: Text = NOTHING


def spec_of(product: Configuration, name: str, key: str = "") -> Spec | None:
    return product.line.spec(name, slider_of(product), key)


def if_published(label: Text, spec: Spec | None, unit: str, scale: float = 1) -> Iterator[Fact]:
    if spec:
        yield Fact(label, quantity(spec.value * scale, unit), spec.source)


def or_unpublished(label: Text, spec: Spec | None, unit: str) -> Fact:
    return next(if_published(label, spec, unit), Fact(label, NOT_PUBLISHED))
