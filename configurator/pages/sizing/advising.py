"""The recommendation, as the sizing page shows it."""

from dataclasses import dataclass

from calculations.notices import by_urgency
from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.cad.picture import kit_picture
from configurator.engine.axis.case import AxisCase, impossible_motion
from configurator.engine.design.model import Design
from configurator.engine.design.words import assumptions, in_a_sentence
from configurator.engine.lives import (
    at_reliability,
    reliable_km,
    running_years,
    shown_life,
    shown_years,
)
from configurator.engine.recommending import words
from configurator.engine.recommending.choosing import Advised, Recommendation
from configurator.engine.recommending.rules import wanted_life_km
from configurator.engine.recommending.ways_out import is_searched_fully, ways_out
from configurator.engine.selection.ranking import Scope
from configurator.pages.reports.links import basket_item
from configurator.pages.sizing.forms import design_fields
from configurator.pages.sizing.links import design_url
from configurator.pages.sizing.pictures import followed
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.shortlist import options_url, report_url, scope_fields
from configurator.quotes.prices.shown import ShownPrice, shown_price
from configurator.web.entries import Entries
from configurator.web.queries import query_of
from configurator.web.voice import current_voice

_MOST_MARGIN = 10


@dataclass(frozen=True, slots=True)
class Card:
    advised: Advised
    report_url: str
    words: Text
    years: float | None
    margin: Text
    price: ShownPrice | None = None
    # The life in years or, without a rate, in km, at the reliability asked for.
    lasts: Text | None = None


def card_context(
    catalog: Catalog, entries: Entries, design: Design, advice: Recommendation, scope: Scope
) -> dict[str, object]:
    case, best, item = advice.case, advice.best, basket_item(entries)
    more = scope_fields(scope) | item
    ways = [
        (
            way.change,
            words.product_in_words(way.best.pick),
            _lasts(way.best, way.case),
            design_url(way.design, more),
        )
        for way in ways_out(catalog, advice, scope, design, followed)
        if way.design
    ]
    context: dict[str, object] = {"advice": advice, "card": None, "ways": ways}
    context["assumed"] = in_a_sentence(assumptions(design))
    if best is None:
        return context | {
            "is_searched_fully": is_searched_fully(advice),
            "is_motion_at_fault": bool(impossible_motion(case)),
        }
    machine = design_fields(design) | item
    query = query_of(machine)
    warnings = [notice for notice in best.pick.notices if notice.severity == "warning"]
    if len(weak := [n for n in warnings if n.rule == "weak-side-estimated"]) > 1:
        warnings.remove(weak[-1])  # The second rail's says the same.
    return context | {
        "card": _card(catalog, best, case, query),
        "options_url": options_url(best.pick, machine),
        "others": [_card(catalog, other, case, query) for other in advice.alternatives],
        "picture": inline(kit_picture(best.pick.kit, current_voice())),
        "cautions": by_urgency([*advice.cautions, *warnings]),
        "own_rules": words.OWN_RULES,
    }


def _lasts(advised: Advised, case: AxisCase) -> Text:
    life_km, duty = advised.life_km, case.duty
    years, sure_km = running_years(life_km, duty), life_km and reliable_km(life_km, duty)
    return at_reliability(shown_years(years) if years else shown_life(sure_km), duty)


def _card(catalog: Catalog, advised: Advised, case: AxisCase, query: str) -> Card:
    life_km, years = advised.life_km, running_years(advised.life_km, case.duty)
    times = (life_km or float("inf")) / wanted_life_km(case)
    margin = Text("{times} × the life needed", times=int(min(times, _MOST_MARGIN) * 10) / 10)
    if times > _MOST_MARGIN:
        margin = Text("over {times} × the life needed", times=_MOST_MARGIN)
    return Card(
        advised,
        report_url(advised.pick, query),
        words.product_in_words(advised.pick),
        years,
        margin,
        shown_price(catalog, advised.pick.kit),
        _lasts(advised, case),
    )
