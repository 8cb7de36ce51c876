"""Finding models by what people type: part of a name, a maker, or a whole order code."""

from collections.abc import Mapping
from functools import lru_cache

from rapidfuzz import fuzz, process

from catalog.codes.reading import check_code
from catalog.codes.spelling import normalise, squeeze
from catalog.products import Slider
from catalog.snapshot import Catalog

_LEAST_LIKENESS = 70


def _plain(text: str) -> str:
    return squeeze(normalise(text))


@lru_cache(maxsize=2)
def _by_name(catalog: Catalog) -> Mapping[str, Slider]:
    return {_plain(model): slider for model, slider in catalog.sliders.items()}


def find_model(catalog: Catalog, typed: str) -> Slider | None:
    return _by_name(catalog).get(_plain(typed))


def matching(catalog: Catalog, typed: str) -> list[Slider]:
    """Names that start with the text come first."""
    whole, words = _plain(typed), [_plain(word) for word in typed.split()]
    titles = {line.id: _plain(line.title) for line in catalog.lines.values()}
    names = _by_name(catalog)
    found = [
        name
        for name, slider in names.items()
        if whole in name or all(word in name or word in titles[slider.line_id] for word in words)
    ]
    if found:
        found.sort(key=lambda name: not name.startswith(whole))
        return [names[name] for name in found]
    configuration = check_code(catalog, typed).configuration
    if configuration is None:
        return [slider for name, slider in names.items() if name in whole]
    line, rail = configuration.line, configuration.rail
    if configuration.slider:
        return [configuration.slider]
    return [slider for slider in line.sliders if rail and line.fits(rail, slider)]


def spelled_alike(catalog: Catalog, typed: str, most: int = 8) -> list[Slider]:
    names = _by_name(catalog)
    alike = process.extract(
        _plain(typed), list(names), scorer=fuzz.ratio, limit=most, score_cutoff=_LEAST_LIKENESS
    )
    return [names[name] for name, _, _ in alike]
