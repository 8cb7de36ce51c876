"""The recommendation, as the sizing page shows it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.cad.picture import kit_picture
from configurator.engine.axis.case import AxisCase
from configurator.engine.recommending import words
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.choosing import (
    Advised,
    Recommendation,
    years_of,
)
from configurator.engine.recommending.rules import USUAL_LIFE_KM, wanted_life_km
from configurator.engine.recommending.ways_out import WayOut, ways_out
from configurator.engine.selection.ranking import Scope
from configurator.pages.sizing.forms import axis_fields
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.shortlist import options_url, report_url
from configurator.quotes.prices.shown import ShownPrice, shown_price
from configurator.web.entries import Entries
from configurator.web.queries import path_of, query_of
from configurator.web.voice import current_voice

_MOST_MARGIN = 10
_NEVER_FOLDED = {"limit-not-published"}


@dataclass(frozen=True, slots=True)
class Card:
    advised: Advised
    report_url: str
    words: Text
    years: float | None
    margin: Text
    price: ShownPrice | None = None


def with_usual_life(case: AxisCase) -> AxisCase:
    if case.duty.required_km:
        return case
    required = replace(case.duty.required, life_km=USUAL_LIFE_KM)
    return replace(case, duty=replace(case.duty, required=required))


def advice_context(
    catalog: Catalog,
    entries: Entries,
    advice: Recommendation,
    scope: Scope,
    machine: Mapping[str, str],
) -> dict[str, object]:
    case, best = advice.case, advice.best
    ways = [
        (way.change, words.product_in_words(way.best.pick), _url_of(way, entries, advice))
        for way in ways_out(catalog, advice, scope)
    ]
    if best is None:
        return {"advice": advice, "card": None, "ways": ways}
    query = query_of(machine)
    warnings = [notice for notice in best.pick.notices if notice.severity == "warning"]
    return {
        "advice": advice,
        "card": _card(catalog, best, case, query),
        "options_url": options_url(best.pick, machine),
        "others": [_card(catalog, other, case, query) for other in advice.alternatives],
        "picture": inline(kit_picture(best.pick.kit, current_voice())),
        "ways": ways,
        "cautions": [*advice.cautions, *(n for n in warnings if n.rule in _NEVER_FOLDED)],
        "warnings": [notice for notice in warnings if notice.rule not in _NEVER_FOLDED],
        "assumed": list(_assumed(entries, advice.asked, advice.application)),
        "own_rules": words.OWN_RULES,
    }


def _card(catalog: Catalog, advised: Advised, case: AxisCase, query: str) -> Card:
    life_km, years = advised.life_km, years_of(advised.life_km, case.duty)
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
    )


def _url_of(way: WayOut, entries: Entries, advice: Recommendation) -> str:
    """This page with only the change, so that what was assumed stays so."""
    old, new = (
        axis_fields(case) | {"frame": application.frame, "dirt": application.dirt}
        for case, application in ((advice.asked, advice.application), (way.case, way.application))
    )
    changes = {name: new.get(name, "") for name in old | new if old.get(name) != new.get(name)}
    return f"{path_of('size')}?{entries.query(**changes)}"


def _assumed(entries: Entries, case: AxisCase, application: Application) -> Iterator[Text]:
    kept, axis = entries.kept, case.axis
    if not any(kept.get(name) for name in ("life_km", "life_h", "life_years")):
        yield Text("a life of {life:km}", life=USUAL_LIFE_KM)
    elif kept.get("cycles_per_day") and kept.get("life_years"):
        yield Text("{years} years of daily use", years=case.duty.required.life_years)
    if case.duty.cycles_per_min and not kept.keys() & {"hours_per_year", "cycles_per_day"}:
        yield Text("one shift of {hours:h} a year", hours=case.duty.required.hours_per_year)
    if sideways_mm := application.assumed_sideways_mm(case):
        yield Text("rails {offset:mm} out of parallel", offset=sideways_mm)
    if "acceleration_m_s2" not in kept:
        yield Text("an acceleration of {rate:m_s2}", rate=axis.motion.acceleration_m_s2)
    yield Text("no travel beyond the stroke")
    if len(axis.masses) == 1 and axis.masses[0].kg:
        x_mm, y_mm, z_mm = axis.masses[0].at_mm
        if x_mm or y_mm:
            yield Text(
                "the load {along:mm} along, {across:mm} across and {out:mm} out from the sliders' "
                "centre",
                along=x_mm,
                across=y_mm,
                out=z_mm,
            )
        else:
            yield Text("the load centred, {out:mm} out from the rails", out=z_mm)
    if case.duty.conditions == "normal":
        yield Text("light vibration, but no shocks")
