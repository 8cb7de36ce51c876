"""For a page that takes our own codes: what a refused one is, if it is an old part after all."""

from calculations.text import Text
from catalog.snapshot import Catalog
from catalog.spares.candidates import candidates_of
from catalog.spares.questions import name_of

_EXPLAINED = ("round-shaft", "ball-bushing", "size-not-listed", "block-not-listed")


def lead_for(catalog: Catalog, text: str) -> Text | None:
    found = candidates_of(catalog, text)
    if not found.parts:
        return next((n.message for n in found.notices if n.rule in _EXPLAINED), None)
    first = found.parts[0]
    if first.line.is_reference and len(found.parts) == 1:
        return Text("This is the {model} by {maker}.", model=name_of(first), maker=first.line.maker)
    if len(found.parts) > 1:
        return Text(
            "This is a guide by {maker}, but the model is still open.", maker=first.line.maker
        )
    return None


def maker_named(catalog: Catalog, text: str) -> Text | None:
    sold = {line.maker.casefold() for line in catalog.on_sale.values()}
    for line in catalog.references.values():
        if line.maker.casefold() in set(text.casefold().split()) - sold:
            return Text(
                "Guides by {maker} are not sold here, but many can be replaced.", maker=line.maker
            )
    return None
