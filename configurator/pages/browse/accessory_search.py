"""Finding accessories by code, by what they are, and by the size or model that they fit."""

from collections.abc import Iterator
from typing import NamedTuple

from calculations.text import Text
from catalog.accessories import ROLE_LABELS
from catalog.products import Accessory, RollerRail, Slider
from catalog.snapshot import Catalog, Line
from configurator.pages.browse.query import Query, Term, plain, read_query
from configurator.pages.browse.search import names_line, names_model
from configurator.pages.browse.traits import ROLLER_ROLES, accessories_of, rail_codes, worded
from configurator.web.voice import current_voice

_ASK_FOR_ONE = ("accessory", "wiper", "clamp", "alignment")
_SHORTEST_CODE = 2


class AccessoryGroup(NamedTuple):
    line: Line
    title: Text
    accessories: list[Accessory]


def accessories_matching(catalog: Catalog, typed: str, has_models: bool) -> list[AccessoryGroup]:
    """Beside models, only those that the search asks for: "floating" alone means sliders."""
    query = read_query(catalog, typed)
    groups = (
        AccessoryGroup(line, title, list(_of_role(line, role, query, has_models)))
        for line in catalog.on_sale.values()
        for role, title in ROLE_LABELS.items()
    )
    return [group for group in groups if group.accessories]


def _of_role(line: Line, role: str, query: Query, has_models: bool) -> Iterator[Accessory]:
    meanings, language = {term.meaning for term in query.terms}, current_voice().language
    is_asked = not has_models or not meanings.isdisjoint(_ASK_FOR_ONE)
    is_asked |= role in ROLLER_ROLES and "roller" in meanings and not query.names_a_guide
    whole = plain(query.rest)
    for accessory in (each for each in line.accessories if each.role == role):
        code = plain(accessory.code)
        words = [worded(line, language, each) for each in (accessory.label, ROLE_LABELS[role])]
        own = [
            term
            for term in query.terms
            if _starts(code, term.code)
            or (is_asked and (term.meaning == "accessory" or any(w.answers(term) for w in words)))
        ]
        others = [term for term in query.terms if term not in own]
        if _starts(code, whole) or (own and _fits(line, accessory, others)):
            yield accessory


def _starts(code: str, typed: str) -> bool:
    return len(typed) >= _SHORTEST_CODE and code.startswith(typed)


def _fits(line: Line, accessory: Accessory, terms: list[Term]) -> bool:
    """Whether the terms name its line and size, or a model or a rail that it is made for."""
    terms = [term for term in terms if term.size != accessory.size and not names_line(line, term)]
    return not terms or any(
        all(
            names_model(line, slider, term) or _names_its_rail(line, slider, accessory, term)
            for term in terms
        )
        for slider in line.sliders
        if accessory in accessories_of(line, slider)
    )


def _names_its_rail(line: Line, slider: Slider, accessory: Accessory, term: Term) -> bool:
    return any(
        term.code in rail_codes(rail)
        for rail in line.rails_for(slider)
        if isinstance(rail, RollerRail)
        and (not accessory.profiles or rail.profile in accessory.profiles)
    )
