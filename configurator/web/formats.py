"""Money, dates and countries as a reader sees them, on pages and in documents."""

import unicodedata
from datetime import date
from decimal import Decimal
from functools import cache

from babel import Locale
from babel.dates import format_date
from babel.numbers import format_currency, format_decimal, get_currency_precision

from configurator.web.voice import current_voice

# Regions and test codes that Babel lists among the countries.
_NO_COUNTRIES = {"AC", "CP", "CQ", "DG", "EA", "EU", "EZ", "IC", "QO", "TA", "UN", "XA", "XB", "ZZ"}


def language() -> str:
    return current_voice().language


def money(amount: Decimal | None, currency: str) -> str:
    """Never rounds: a unit price may have more places than its currency."""
    if amount is None:
        return "–"
    # An offer may be from a time when its currency still had cents.
    has_old_cents = amount != amount.to_integral_value() and not get_currency_precision(currency)
    words = format_currency(
        amount,
        currency,
        locale=language(),
        currency_digits=not has_old_cents,
        decimal_quantization=False,
    )
    # Not every font of the PDFs has the narrow space.
    return words.replace("\N{NARROW NO-BREAK SPACE}", "\N{NO-BREAK SPACE}")


def percent(share_percent: Decimal) -> str:
    return format_decimal(share_percent, locale=language(), decimal_quantization=False) + "\u00a0%"


def short_day(when: date | None) -> str:
    return format_date(when, "medium", locale=language()) if when else "–"


def day(when: date | None) -> str:
    return format_date(when, "long", locale=language()) if when else "–"


@cache
def _countries(locale: str) -> dict[str, str]:
    names = Locale.parse(locale).territories.items()
    named = ((code, name) for code, name in names if code.isalpha() and code not in _NO_COUNTRIES)
    return dict(sorted(named, key=lambda each: unicodedata.normalize("NFD", each[1].casefold())))


def countries() -> dict[str, str]:
    """Their names by ISO 3166 code, in the reader's alphabetical order."""
    return _countries(language())


def is_country(code: str) -> bool:
    return code in _countries("en")
