"""Finding models by what people type: part of a name, a maker, a size, a trait or an order code."""

from collections.abc import Mapping

from rapidfuzz import fuzz, process

from catalog.codes.reading import check_code
from catalog.derived import derived
from catalog.products import Slider
from catalog.snapshot import Catalog, Line
from catalog.spares.marks import marks_in
from catalog.spares.rail_names import name_of_rail, rails_named
from configurator.pages.browse.query import Query, Term, plain, read_query
from configurator.pages.browse.traits import Trait, traits_of
from configurator.pages.browse.vocabulary import RAIL_WORD, folded

_LEAST_LIKENESS = 70
_SHORTEST_OF_A_TITLE = 3


@derived
def _by_name(catalog: Catalog) -> Mapping[str, Slider]:
    return {plain(model): slider for model, slider in catalog.sliders.items()}


@derived
def _spelled(_: Line, name: str) -> str:
    return plain(name)


def find_model(catalog: Catalog, typed: str) -> Slider | None:
    return _by_name(catalog).get(plain(typed))


def names_line(line: Line, term: Term) -> bool:
    """A title may list the line's series, but a series stands only for its own models."""
    is_word = len(term.code) >= _SHORTEST_OF_A_TITLE and term.code not in line.series
    return is_word and term.code in _spelled(line, line.title)


def names_model(line: Line, slider: Slider, term: Term) -> bool:
    if term.size is not None:
        return term.size == slider.size
    return term.code in _spelled(line, slider.model) or names_line(line, term)


def _answers(catalog: Catalog, slider: Slider, terms: tuple[Term, ...]) -> list[Trait] | None:
    line, traits = catalog.lines[slider.line_id], []
    for term in terms:
        if not names_model(line, slider, term):
            trait = next((each for each in traits_of(catalog, slider) if each.answers(term)), None)
            if trait is None:
                return None
            traits.append(trait)
    return list({trait.phrase: trait for trait in traits}.values())


def traits_matched(catalog: Catalog, slider: Slider, typed: str) -> list[Trait] | None:
    """The traits that answer the words not in its name or its line's. None if a word has none."""
    return _answers(catalog, slider, read_query(catalog, typed).terms) if typed else []


def matching(catalog: Catalog, typed: str) -> list[Slider]:
    """Names that start with the text come first, and models that need an option last."""
    query = read_query(catalog, typed)
    whole = plain(query.rest)
    # "25" is a size, and no part of CS28-125.
    may_be_name = any(term.size is None for term in query.terms)
    ranks = {}
    for name, slider in _by_name(catalog).items():
        traits = [] if may_be_name and whole in name else _answers(catalog, slider, query.terms)
        if traits is not None:
            ranks[slider] = not name.startswith(whole), any(t.is_optional for t in traits)
    return sorted(ranks, key=ranks.__getitem__) or _of_a_code(catalog, typed, query)


def _of_a_code(catalog: Catalog, typed: str, query: Query) -> list[Slider]:
    readings = (check_code(catalog, text).configuration for text in (typed, query.rest))
    configuration = next(filter(None, readings), None)
    if configuration is None:
        if fitting := _for_a_rail(catalog, typed):
            return fitting
        # Where each term is understood, a model that is named fails one of the others.
        if next(marks_in(catalog, typed), None) or _is_understood(catalog, query):
            return []
        whole = plain(typed)
        return [slider for name, slider in _by_name(catalog).items() if name in whole]
    line, rail = configuration.line, configuration.rail
    if configuration.slider:
        return [configuration.slider]
    return [slider for slider in line.sliders if rail and line.fits(rail, slider)]


def _for_a_rail(catalog: Catalog, typed: str) -> list[Slider]:
    """For a rail's code that is not whole, such as TLC-02000, or has a length that is not made."""
    words = [word for word in typed.split() if not RAIL_WORD.fullmatch(folded(word))]
    code = " ".join(words)
    rail = next(iter(rails_named(catalog, code)), None)
    if not (rail and rail.length_mm and (rail.start, rail.end) == (0, len(code))):
        return []
    return [
        slider
        for line in catalog.lines.values()
        for slider in line.sliders
        if not rail.names.isdisjoint(map(name_of_rail, line.rails_for(slider)))
    ]


def _is_understood(catalog: Catalog, query: Query) -> bool:
    return all(
        term.size is not None
        or any(_answers(catalog, each, (term,)) is not None for each in catalog.sliders.values())
        for term in query.terms
    )


def spelled_alike(catalog: Catalog, typed: str, most: int = 8) -> list[Slider]:
    if next(marks_in(catalog, typed), None):
        return []  # Another maker's part: what is spelled like it has other holes.
    names = _by_name(catalog)
    alike = process.extract(
        plain(typed), list(names), scorer=fuzz.ratio, limit=most, score_cutoff=_LEAST_LIKENESS
    )
    return [names[name] for name, _, _ in alike]
