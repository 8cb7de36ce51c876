"""The configurator's questions. Each offers what can still be completed to a valid code."""

from dataclasses import replace

from calculations.text import Text, verbatim
from catalog.choices.ball import walk_ball
from catalog.choices.roller import walk_roller
from catalog.choices.switching import carry_rail_count
from catalog.choices.walk import SPECIALS, Change, Offer, Walk, Wishes
from catalog.codes.keys import takes_specials
from catalog.off_sale import not_sold
from catalog.snapshot import Catalog, Line

__all__ = ["Walk", "Wishes", "walk_guide"]

_WALKERS = {"roller": walk_roller, "ball": walk_ball}


def walk_guide(catalog: Catalog, wishes: Wishes) -> Walk:
    """Answer every question with the wish where it fits, and else with the nearest that does."""
    last = catalog.sliders.get(wishes.choices.get("slider", ""))
    walk = Walk(wishes, last, last_line=catalog.lines[last.line_id] if last else None)
    line = walk.ask(
        "line",
        [_offer(line) for line in catalog.on_sale.values()],
        lambda line: not _has(line, walk),
        why_not=lambda wish: not_sold(catalog.lines[wish]) if wish in catalog.off_sale else None,
    )
    _drop_what_the_line_lacks(walk, line)
    carry_rail_count(walk, line)
    _WALKERS[line.kind](walk, catalog, line)
    walk.note_dropped_options()
    return walk


def _has(line: Line, walk: Walk) -> bool:
    return walk.last_slider is not None and walk.last_slider.line_id == line.id


def _offer(line: Line) -> Offer[Line]:
    badge = Text("Previous generation") if line.successor else None
    return Offer(line.id, line, verbatim(line.title), line.summary, badge=badge)


def _drop_what_the_line_lacks(walk: Walk, line: Line) -> None:
    wishes = walk.wishes
    for name in () if takes_specials(line) else SPECIALS:
        if walk.wish(name):
            message = Text(
                "{line} has no special versions, so {suffix} has been left out.",
                line=line.title,
                suffix=walk.wish(name)[:40],
            )
            walk.changes.append(Change(name, message))
            wishes = replace(wishes, choices={**wishes.choices, name: ""})
    if line.kind == "ball" and wishes.pieces_mm:
        message = Text("{line} has no joined rails, so the rail is now one piece.", line=line.title)
        refusal = Text("This maker lists no joined rails. Leave the pieces out.")
        walk.changes.append(Change("pieces_mm", message, refusal))
    if line.kind == "roller" and wishes.end_mm is not None:
        message = Text("{line} has fixed end distances, so yours is left out.", line=line.title)
        refusal = Text("Only a ball rail takes a first end distance. Leave it out.")
        walk.changes.append(Change("end_mm", message, refusal))
    walk.wishes = wishes
