"""How exact a guide is, and which machines its class is advised for."""

from collections.abc import Iterable, Iterator

from calculations.text import Text
from catalog.capacity import role_of, slider_of
from catalog.configuration import Configuration
from catalog.counterparts import tolerance_text
from catalog.fact import Fact, if_published, or_unpublished, spec_of
from catalog.products import Application, Option, RollerRail


def accuracy_facts(product: Configuration) -> Iterator[Fact]:
    yield from _assembly_tolerance(product)
    if (grade := product.option("accuracy")) and grade.code:
        yield from _class_tolerances(product, grade.code)
        if uses := grade.applications:
            yield Fact(Text("This class is advised for"), _names(uses), uses[0].source)
    yield from _preload_effects(product)


def classes_by_application(grades: Iterable[Option]) -> list[tuple[tuple[str, ...], Text]]:
    """Each set of classes that the maker advises, with its machines."""
    groups: dict[tuple[str, ...], list[Application]] = {}
    for use in dict.fromkeys(use for grade in grades for use in grade.applications):
        groups.setdefault(use.classes, []).append(use)
    return [(classes, _names(uses)) for classes, uses in groups.items()]


def _names(uses: Iterable[Application]) -> Text:
    return Text("{machines}", machines=[use.label for use in uses])


def _assembly_tolerance(product: Configuration) -> Iterator[Fact]:
    """A floating slider has no fixed height."""
    if isinstance(product.rail, RollerRail) and role_of(product) != "floating":
        spec = spec_of(product, "assembly_tolerance_mm", product.rail.profile)
        if spec:
            yield Fact(Text("Height tolerance"), tolerance_text(spec.text), spec.source)


def _class_tolerances(product: Configuration, grade: str) -> Iterator[Fact]:
    for label, name in (
        (Text("Height tolerance"), "height_tolerance_mm"),
        (Text("Width tolerance"), "width_tolerance_mm"),
    ):
        if spec := spec_of(product, name, grade):
            yield Fact(label, tolerance_text(spec.text), spec.source)
    for label, name in (
        (Text("Height difference between blocks"), "height_difference_mm"),
        (Text("Width difference between blocks"), "width_difference_mm"),
    ):
        yield from if_published(label, spec_of(product, name, grade), "mm")
    bands = product.line.bands("running_parallelism_um", slider_of(product), grade)
    length_mm = product.length_mm
    band = next((band for band in bands if length_mm and length_mm <= (band.bound or 0)), None)
    label = Text("Running parallelism")
    if graph := spec_of(product, "instruction", "parallelism-graph"):
        yield Fact(label, Text("given only as a graph in the catalogue"), graph.source)
    else:
        yield or_unpublished(label, band, "um")


def _preload_effects(product: Configuration) -> Iterator[Fact]:
    preload = product.option_code("preload")
    least, most = (spec_of(product, name, preload) for name in ("least_play_um", "most_play_um"))
    if least and most:
        play = Text("{least:um} to {most:um}", least=least.value, most=most.value)
        yield Fact(Text("Play"), play, least.source)
    cut = spec_of(product, "deflection_cut_percent", preload)
    yield from if_published(Text("This preload cuts deflection by"), cut, "percent")
