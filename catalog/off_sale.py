"""A product whose line is not on sale, and what can be had in its place."""

from dataclasses import replace

from calculations.notices import by_urgency, error, warning
from calculations.text import Text, sentences
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked
from catalog.codes.suggestions import MOST_SUGGESTIONS
from catalog.configuration import Configuration
from catalog.equivalents import as_assembly
from catalog.snapshot import Catalog, Line
from catalog.spares.replacements import guides_for, sliders_for

NOT_ON_SALE = "line-not-on-sale"


def not_sold(line: Line) -> Text:
    return Text("{line} is not sold here.", line=line.title)


def is_on_sale(catalog: Catalog, product: Configuration) -> bool:
    """Lines may share an accessory."""
    if product.line.id not in catalog.off_sale:
        return True
    sold = (each.code for line in catalog.on_sale.values() for each in line.accessories)
    return product.accessory is not None and product.accessory.code in sold


def for_ordering(catalog: Catalog, checked: Checked) -> Checked:
    """Refuses a valid code that is not on sale."""
    product = checked.configuration
    if product is None or is_on_sale(catalog, product):
        return checked
    codes = _drop_ins(catalog, product)
    refusal = error(NOT_ON_SALE, "code", _words(product, codes))
    return Checked(None, (refusal,), codes, checked.line, checked.kind)


def for_reading(catalog: Catalog, checked: Checked) -> Checked:
    """Leaves such a code valid, as its maker takes it, and warns."""
    if not checked.valid and checked.line and checked.line.id in catalog.off_sale:
        notice = warning(NOT_ON_SALE, "code", not_sold(checked.line))
        return replace(checked, notices=(*checked.notices, notice))
    ordered = for_ordering(catalog, checked)
    if ordered is checked:
        return checked
    notice = warning(NOT_ON_SALE, "code", ordered.notices[0].message)
    notices = by_urgency([notice, *checked.notices])
    return replace(checked, notices=notices, suggestions=ordered.suggestions)


def _drop_ins(catalog: Catalog, product: Configuration) -> tuple[str, ...]:
    """A suggestion is taken with one click, so it must lose nothing and order as many rails."""
    original = None if product.accessory else as_assembly(product)
    if original is None or product.kind == "rail":
        return ()
    found = (
        guides_for(catalog, original, with_itself=False)
        if product.kind == "assembly"
        else sliders_for(catalog, original, product)
    )
    fitting = (n for n in found if n.equivalent.fit == "drop-in" and n.equivalent.quantity == 1)
    return tuple(write_order_code(each.product) for each in fitting)[:MOST_SUGGESTIONS]


def _words(product: Configuration, codes: tuple[str, ...]) -> Text:
    said = [not_sold(product.line)]
    if codes:
        said.append(Text("A drop-in replacement: {code}.", code=codes[0]))
    elif not product.accessory:
        said.append(Text("Look it up as a spare to see what can take its place."))
    return sentences(said)
