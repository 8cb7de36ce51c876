"""The small drawing on each choice card."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from catalog.choices.walk import Offer, Question, Walk
from configurator.documents.drawings import icons

_PICTURES: dict[str, Callable[[Offer[Any], Walk], str]] = {
    "line": lambda offer, _: icons.range_icon(offer.subject),
    "system": lambda offer, _: icons.system_icon(tuple(t.role for t in offer.subject.tracks)),
    "size": lambda offer, walk: icons.size_icon(offer.subject, walk.line.sizes[-1], walk.line.kind),
    "holes": lambda offer, _: icons.holes_icon(offer.value),
    "slider": lambda offer, _: icons.slider_icon(offer.subject),
    "second_hand": lambda offer, _: icons.slider_icon(offer.subject),
    "shape": lambda offer, _: icons.shape_icon(offer.value),
    "arrangement": lambda offer, _: icons.arrangement_icon(offer.value),
}


def picture(walk: Walk, question: Question, offer: Offer[Any]) -> Markup:
    draw = _PICTURES.get(question.field)
    return Markup(draw(offer, walk) if draw else "")  # noqa: S704 (our own SVG)
