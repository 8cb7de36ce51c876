"""What sales can set. Each default is a site on which nothing is set."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from decimal import Decimal
from typing import Any

from django.conf import settings

from calculations.text import Text
from configurator.quotes.models import Logo
from configurator.web.brand import Brand
from configurator.web.colours import ACCENT
from configurator.web.money import decimal_string
from configurator.web.voice import say

OFFERS = ("instant", "review")
TRANSLATED = ("terms", "delivery_time", "union_tax_note", "export_tax_note")
_LISTS = ("lines_on_sale", "instant_countries")
_DECIMALS = ("tax_percent", "minimum_order", "instant_limit")


@dataclass(frozen=True, slots=True)
class Site:
    """`logo` is a digest. Amounts are net, in the price list's currency.

    Without `lines_on_sale`, all lines are, and so is one that is imported later.
    `translations` has, by language, words that take the place of those in TRANSLATED.
    """

    name: str = ""
    address: str = ""
    tax_number: str = ""
    accent: str = ACCENT
    logo: str = ""
    imprint_url: str = ""
    privacy_url: str = ""
    terms_url: str = ""
    terms: str = ""
    delivery_time: str = ""
    tax_percent: Decimal | None = None
    minimum_order: Decimal | None = None
    offers: str = "instant"
    instant_limit: Decimal | None = None
    lines_on_sale: tuple[str, ...] = ()
    show_prices: bool = False
    country: str = ""
    instant_countries: tuple[str, ...] = ()
    union_tax_note: str = ""
    export_tax_note: str = ""
    review_messages: bool = False
    translations: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    def in_language(self, language: str) -> "Site":
        return replace(self, **self.translations.get(language, {}))

    @property
    def letterhead(self) -> dict[str, str]:
        return {each.name: getattr(self, each.name) for each in fields(Brand)}

    @property
    def seller(self) -> str:
        """In the current voice."""
        who = [self.name, self.address] if self.name or self.address else [settings.SELLER]
        number = self.tax_number and say(Text("Tax number {number}", number=self.tax_number))
        return "\n".join(filter(None, [*who, number]))

    def holds(self, net: Decimal) -> bool:
        """Whether sales look at a request of this value before the customer sees its prices."""
        is_large = self.instant_limit is not None and net > self.instant_limit
        return self.offers == "review" or is_large


def dump_site(site: Site) -> dict[str, Any]:
    return asdict(site) | {name: decimal_string(getattr(site, name)) for name in _DECIMALS}


def load_site(stored: Mapping[str, Any]) -> Site:
    decimals = {name: Decimal(stored[name]) for name in _DECIMALS if stored.get(name)}
    lists = {name: tuple(stored.get(name, ())) for name in _LISTS}
    return Site(**{**stored, **decimals, **lists})


def brand_of(letterhead: Mapping[str, str]) -> Brand:
    digest = letterhead.get("logo")
    logo = Logo.objects.filter(pk=digest).first() if digest else None
    words = {name: value for name, value in letterhead.items() if name != "logo"}
    return Brand(**words, logo=logo.png if logo else b"")


def links_of(letterhead: Mapping[str, str]) -> list[tuple[Text, str]]:
    return brand_of({**letterhead, "logo": ""}).links
