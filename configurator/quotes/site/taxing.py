"""The tax that a customer's country and VAT number call for, and whether sales must look."""

from dataclasses import dataclass, replace
from decimal import Decimal

from calculations.text import Text
from configurator.quotes.models import Quote
from configurator.quotes.site.values import Site
from configurator.web.voice import voice_for

USUAL_NOTES = {
    "union_tax_note": Text("Tax-exempt intra-Community supply. The buyer accounts for the VAT."),
    "export_tax_note": Text("Tax-exempt export."),
}
_COUNTS_AS = {"MC": "FR", "LI": "CH"}
_NO_NUMBER = Text("The customer is in another EU country, but gave no VAT number of that country.")
_NORTHERN_IRISH = Text("The VAT number is from Northern Ireland, where EU rules apply to goods.")


@dataclass(frozen=True, slots=True)
class Tax:
    """`note` is in the quote's language. With a `doubt`, no offer goes out unseen."""

    percent: Decimal | None
    note: str = ""
    doubt: Text | None = None


def usual_tax(site: Site, quote: Quote) -> Tax:
    if not site.country:
        return Tax(site.tax_percent)
    from configurator.quotes import vat  # noqa: PLC0415 - stdnum brings pydoc along.

    ours, theirs = _taxed_as(site.country), _taxed_as(quote.customer_country)
    if theirs in ("", ours):
        tax = Tax(site.tax_percent)
    elif not {ours, theirs} <= vat.UNION:
        tax = _exempt(site, "export_tax_note", quote.language)
    elif vat.is_number_of(theirs, quote.customer_vat_id):
        tax = _exempt(site, "union_tax_note", quote.language)
    else:
        tax = Tax(site.tax_percent, doubt=_NO_NUMBER)
    is_northern_irish = vat.is_northern_irish(quote.customer_vat_id)
    return replace(tax, doubt=_NORTHERN_IRISH) if is_northern_irish else tax


def is_instant_country(site: Site, country: str) -> bool:
    if not site.country or country in ("", *site.instant_countries):
        return True
    return _taxed_as(country) in (_taxed_as(site.country), *site.instant_countries)


def is_abroad(site: Site, country: str) -> bool:
    return bool(site.country and country) and _taxed_as(country) != _taxed_as(site.country)


def _taxed_as(country: str) -> str:
    return _COUNTS_AS.get(country, country)


def _exempt(site: Site, note: str, language: str) -> Tax:
    own = getattr(site.in_language(language), note)
    return Tax(Decimal(0), own or voice_for(language).say(USUAL_NOTES[note]))
