"""Reading a maker's figures and instructions for a kit, whose rails may have no sliders."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from calculations.text import NOT_PUBLISHED, Text, quantity, verbatim
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.products import Rail, Spec
from configurator.engine.installation.chapters import Note
from configurator.engine.kit import Kit, KitRail


def spec_of(product: Configuration, name: str, key: str = "") -> Spec | None:
    series = product.slider.series if product.slider else ""
    return product.line.specs_for(series, product.size).get((name, key))


def asks(product: Configuration, instruction: str) -> Spec | None:
    """The row by which the maker asks for this, if it does."""
    return spec_of(product, "instruction", instruction)


def advice(
    product: Configuration, instruction: str, *words: Text, is_warning: bool = False
) -> list[Note]:
    spec = asks(product, instruction)
    return [Note(each, spec.source, is_warning) for each in words] if spec else []


def step_if(product: Configuration, instruction: str, *steps: Text) -> tuple[Text, ...]:
    return steps if asks(product, instruction) else ()


def stated(label: Text, spec: Spec | None, unit: str = "") -> Fact:
    """For a figure that the fitter will look for, so that its absence is said."""
    if spec is None:
        return Fact(label, NOT_PUBLISHED)
    return Fact(
        label, verbatim(spec.text) if spec.text else quantity(spec.value, unit), spec.source
    )


def optional(label: Text, spec: Spec | None, unit: str = "") -> list[Fact]:
    return [stated(label, spec, unit)] if spec else []


def ordered_rail(product: Configuration) -> Rail | None:
    """None for a bare slider, whose rail is only assumed."""
    return product.rail if product.pieces_mm else None


def with_rails(kit: Kit) -> list[Configuration]:
    return [product for product in kit.configurations if ordered_rail(product)]


def with_sliders(kit: Kit) -> list[Configuration]:
    return [product for product in kit.configurations if product.slider]


def rail_by_rail(kit: Kit, facts_of: Callable[[KitRail], Iterable[Fact]]) -> list[Fact]:
    """What holds for every rail is said once, and the rest under each rail's number."""
    each = [list(facts_of(rail)) for rail in kit.rails]
    labels = dict.fromkeys(fact.label for facts in each for fact in facts)
    return [fact for label in labels for fact in _merged(label, each)]


def _merged(label: Text, each: list[list[Fact]]) -> Iterator[Fact]:
    found = [next((fact for fact in facts if fact.label == label), None) for facts in each]
    if found[0] and all(fact == found[0] for fact in found):
        yield found[0]
        return
    for number, fact in enumerate(found, 1):
        if fact:
            yield replace(fact, label=Text("{label} (rail {n})", label=label, n=number))


def notes_of(
    products: Iterable[Configuration], each: Callable[[Configuration], Iterable[Note]]
) -> list[Note]:
    return list(dict.fromkeys(note for product in products for note in each(product)))
