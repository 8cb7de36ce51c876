"""The guide's questions. Each offers what can still be completed to a valid code."""

from calculations.text import verbatim
from catalog.choices.roller import walk_roller
from catalog.choices.walk import Offer, Walk, Wishes
from catalog.snapshot import Catalog, Line

__all__ = ["Walk", "Wishes", "walk_guide"]

_WALKERS = {"roller": walk_roller}


def walk_guide(catalog: Catalog, wishes: Wishes) -> Walk:
    """Answer every question with the wish where it fits, and else with the nearest that does."""
    walk = Walk(wishes, catalog.sliders.get(wishes.choices.get("slider", "")))
    lines = list(catalog.lines.values())
    offers = [Offer(line.id, line, verbatim(line.title), line.summary) for line in lines]
    line = walk.ask("line", offers, lambda line: not _has(line, walk))
    _WALKERS[line.kind](walk, catalog, line)
    walk.note_dropped_options()
    return walk


def _has(line: Line, walk: Walk) -> bool:
    return walk.last_slider is not None and walk.last_slider.line_id == line.id
