"""Finding models by what people type: part of a name, a maker, a trait or an order code."""

from collections.abc import Mapping

from rapidfuzz import fuzz, process

from catalog.codes.reading import check_code
from catalog.codes.spelling import normalise, squeeze
from catalog.derived import derived
from catalog.products import Slider
from catalog.snapshot import Catalog
from catalog.spares.marks import marks_in
from configurator.pages.browse.traits import Trait, trait_with

_LEAST_LIKENESS = 70


def _plain(text: str) -> str:
    return squeeze(normalise(text))


@derived
def _by_name(catalog: Catalog) -> Mapping[str, Slider]:
    return {_plain(model): slider for model, slider in catalog.sliders.items()}


def find_model(catalog: Catalog, typed: str) -> Slider | None:
    return _by_name(catalog).get(_plain(typed))


def traits_matched(catalog: Catalog, slider: Slider, typed: str) -> list[Trait] | None:
    """The traits that answer the words not in its name or its line's. None if a word has none."""
    name, title = _plain(slider.model), _plain(catalog.lines[slider.line_id].title)
    traits = []
    for word in typed.split():
        if _plain(word) not in name and _plain(word) not in title:
            if (trait := trait_with(catalog, slider, word)) is None:
                return None
            traits.append(trait)
    return list(dict.fromkeys(traits))


def matching(catalog: Catalog, typed: str) -> list[Slider]:
    """Names that start with the text come first, and models that need an option last."""
    whole, names = _plain(typed), _by_name(catalog)
    ranks = {}
    for name, slider in names.items():
        traits = [] if whole in name else traits_matched(catalog, slider, typed)
        if traits is not None:
            ranks[slider] = not name.startswith(whole), any(t.is_optional for t in traits)
    if ranks:
        return sorted(ranks, key=ranks.__getitem__)
    configuration = check_code(catalog, typed).configuration
    if configuration is None:
        is_foreign = next(marks_in(catalog, typed), None)
        return [slider for name, slider in names.items() if name in whole and not is_foreign]
    line, rail = configuration.line, configuration.rail
    if configuration.slider:
        return [configuration.slider]
    return [slider for slider in line.sliders if rail and line.fits(rail, slider)]


def spelled_alike(catalog: Catalog, typed: str, most: int = 8) -> list[Slider]:
    if next(marks_in(catalog, typed), None):
        return []  # Another maker's part: what is spelled like it has other holes.
    names = _by_name(catalog)
    alike = process.extract(
        _plain(typed), list(names), scorer=fuzz.ratio, limit=most, score_cutoff=_LEAST_LIKENESS
    )
    return [names[name] for name, _, _ in alike]
