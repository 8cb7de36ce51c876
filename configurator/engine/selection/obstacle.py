"""What stands in the way when no guide passes.

Most guides of a catalogue are too weak for any heavy machine, so counting misses would always blame
the load. What matters is why the strong ones fail.
"""

from collections.abc import Iterable

import numpy as np

from calculations.bounds import as_shown
from calculations.text import AtMost, Text, quantity, sentences
from catalog.limits import limit_notices
from configurator.engine.axis.case import impossible_motion
from configurator.engine.lives import reliable_km, shown_life
from configurator.engine.selection.candidates import Array
from configurator.engine.selection.ranking import MISS_LABELS, Selection
from configurator.engine.selection.screening import Screening

_TOO_WEAK = ("life-too-short", "static-safety-too-low")
# A row that breaks one of these has no figures worth comparing.
_UNRATED = ("load-not-carried", "load-not-supported", "load-reversed")


def obstacle(selection: Selection) -> Text:
    result, rows = selection.screening, selection.rows
    if cause := impossible_motion(result.case):
        return cause
    rated = rows[~_missing(result, _UNRATED)[rows]]
    if not len(rated):
        return Text("No guide passes. {cause}", cause=_causes(result, _nearest(result, rows)))
    if len(strong := rated[~_missing(result, _TOO_WEAK)[rated]]):
        return Text(
            "Some guides are strong enough, but even the nearest of them is ruled out. {cause}",
            cause=_causes(result, _nearest(result, strong)),
        )
    row = int(rated[np.argmax(result.life_with_preload_km[rated])])
    life_km = reliable_km(float(result.life_with_preload_km[row]), result.case.duty)
    too_weak = Text(
        "No guide is strong enough in this layout: the longest-lived lasts {life}, with a static "
        "safety of {safety:safety}.",
        life=shown_life(life_km),
        safety=AtMost(result.static_safety[row]),
    )
    if causes := _causes(result, row):
        return sentences([too_weak, Text("That one is also ruled out. {cause}", cause=causes)])
    return too_weak


def _missing(result: Screening, rules: Iterable[str]) -> Array:
    missed = [result.misses[rule].rows for rule in rules if rule in result.misses]
    rows: Array = np.any(missed, axis=0)
    return rows


def _nearest(result: Screening, rows: Array) -> int:
    """Of those that break the fewest rules, the one that is the least beyond its limits."""
    excess = np.zeros(len(result.table.rows))
    for miss in result.misses.values():
        if miss.unit.endswith("mm") and miss.value is not None and miss.limit is not None:
            excess += np.where(miss.rows, miss.value / miss.limit, 0)
    if unknown := result.misses.get("deflection-not-known"):
        excess[unknown.rows] = np.inf
    return int(rows[np.lexsort((excess[rows], result.miss_counts[rows]))[0]])


def _causes(result: Screening, row: int) -> Text:
    said, rails = [], result.table.rows[row].rails
    limits = {n.rule: n.message for rail in rails for n in limit_notices(rail, result.case.duty)}
    for rule, miss in result.misses.items():
        if rule in _TOO_WEAK or not miss.rows[row]:
            continue
        if miss.value is None or miss.limit is None:
            said.append(limits.get(rule) or Text("{cause}.", cause=MISS_LABELS[rule]))
            continue
        limit = np.broadcast_to(miss.limit, miss.rows.shape)[row]
        value, most = (
            quantity(n, miss.unit) for n in as_shown(float(miss.value[row]), float(limit))
        )
        figures = Text("{value} against a limit of {limit}", value=value, limit=most)
        said.append(Text("{cause}: {figures}.", cause=MISS_LABELS[rule], figures=figures))
    return sentences(said) if said else Text("")
