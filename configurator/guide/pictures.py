"""The small drawing on each choice card."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from catalog.choices.walk import Offer, Question
from configurator.drawings import icons

_PICTURES: dict[str, Callable[[Offer[Any], Question], str]] = {
    "line": lambda offer, _: icons.line_icon(offer.subject.kind),
    "system": lambda offer, _: icons.system_icon(tuple(t.role for t in offer.subject.tracks)),
    "size": lambda offer, question: icons.size_icon(offer.subject, question.offers[-1].subject),
    "holes": lambda offer, _: icons.holes_icon(offer.value),
    "slider": lambda offer, _: icons.slider_icon(offer.subject),
    "arrangement": lambda offer, _: icons.arrangement_icon(offer.value),
}


def picture(question: Question, offer: Offer[Any]) -> Markup:
    draw = _PICTURES.get(question.field)
    return Markup(draw(offer, question) if draw else "")  # noqa: S704 (our own SVG)
