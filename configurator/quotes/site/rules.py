"""What a setting may be, by form or by API."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.quotes.contact import CONTACT_RULES, Broken, TextRule
from configurator.quotes.lines import DELIVERY_RULE, TERMS_RULE
from configurator.quotes.refusals import Refused
from configurator.web.colours import ACCENT, readable
from configurator.web.money import HIGHEST_PRICE

TAX_NOTE_RULE = TextRule(Text("Tax note"), 500, many_lines=True)
_COLOUR = re.compile("#?([0-9a-f]{3}|[0-9a-f]{6})")


def _link_fault(words: str) -> Broken | None:
    try:
        URLValidator(schemes=["https", "http"])(words)
    except ValidationError:
        return "link-malformed", Text("Give a whole address, like https://example.com/privacy.")
    return None


def accent_of(typed: str) -> str:
    """As #rrggbb, or empty if it is no colour."""
    if not (found := _COLOUR.fullmatch((typed or ACCENT).lower())):
        return ""
    digits = found[1]
    return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


def _accent_fault(words: str) -> Broken | None:
    if not (colour := accent_of(words)):
        return "colour-malformed", Text("Give a colour like {example}.", example=ACCENT)
    if (shade := readable(colour)) != colour:
        message = Text(
            "Text in this colour would be hard to read. Use a darker one, such as {shade}.",
            shade=shade,
        )
        return "contrast-too-low", message
    return None


WORDS = {
    "name": TextRule(Text("Company name"), 100),
    "address": TextRule(Text("Address"), 500, many_lines=True),
    "tax_number": TextRule(Text("Tax number"), 50),
    "accent": TextRule(Text("Accent colour"), 20, check=_accent_fault),
    "imprint_url": TextRule(Text("Link to the imprint"), 300, check=_link_fault),
    "privacy_url": TextRule(Text("Link to the privacy notice"), 300, check=_link_fault),
    "terms_url": TextRule(Text("Link to the terms of sale"), 300, check=_link_fault),
    "terms": TERMS_RULE,
    "delivery_time": DELIVERY_RULE,
    "country": CONTACT_RULES["country"],
    "union_tax_note": replace(TAX_NOTE_RULE, label=Text("Tax note for other EU countries")),
    "export_tax_note": replace(TAX_NOTE_RULE, label=Text("Tax note for exports")),
}


@dataclass(frozen=True, slots=True)
class Figure:
    """From 0 to `high`."""

    high: Decimal
    places: int = 2


PERCENT = Figure(Decimal(100))
TAX_PERCENT = Figure(Decimal(100), places=3)
FIGURES = {
    "tax_percent": TAX_PERCENT,
    "minimum_order": Figure(HIGHEST_PRICE),
    "instant_limit": Figure(HIGHEST_PRICE),
}


def lines_to_sell(catalog: Catalog, chosen: Collection[str]) -> tuple[str, ...]:
    """As `Site` keeps them. Raises Refused."""
    if not chosen:
        raise Refused("out-of-range", Text("Keep at least one line on sale."))
    if set(chosen) - catalog.lines.keys():
        message = Text("Use one of: {choices}.", choices=list(catalog.lines))
        raise Refused("choice-unknown", message)
    sold = tuple(line_id for line_id in catalog.lines if line_id in chosen)
    return sold if len(sold) < len(catalog.lines) else ()


def countries_of(chosen: Collection[str]) -> tuple[str, ...]:
    """As `Site` keeps them. Raises Refused."""
    rule = replace(WORDS["country"], required=True)
    if broken := next(filter(None, map(rule.fault, chosen)), None):
        raise Refused(*broken)
    return tuple(sorted({code.upper() for code in chosen}))


def translations_of(given: Mapping[str, Mapping[str, str]]) -> dict[str, dict[str, str]]:
    """As `Site` keeps them: without what is empty."""
    return {
        language: kept
        for language, texts in given.items()
        if (kept := {name: words for name, words in texts.items() if words})
    }
