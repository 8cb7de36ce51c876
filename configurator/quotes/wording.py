"""Money and dates as a reader sees them, on pages and in documents."""

from datetime import date
from decimal import Decimal

from babel.dates import format_date
from babel.numbers import format_currency, format_decimal
from django.conf import settings
from django.utils import translation

from calculations.text import Text

MADE_UP = Text("These prices are made up for a demonstration. This is not a real offer.")


def language() -> str:
    return translation.get_language() or settings.LANGUAGE_CODE


def _locale() -> str:
    return translation.to_locale(language())


def money(amount: Decimal | None, currency: str) -> str:
    """Never rounds: a unit price may have more places than its currency."""
    if amount is None:
        return "–"
    words = format_currency(amount, currency, locale=_locale(), decimal_quantization=False)
    # Not every font of the PDFs has the narrow space.
    return words.replace("\N{NARROW NO-BREAK SPACE}", "\N{NO-BREAK SPACE}")


def percent(share_percent: Decimal) -> str:
    return format_decimal(share_percent, locale=_locale(), decimal_quantization=False) + "\u00a0%"


def day(when: date | None) -> str:
    return format_date(when, "long", locale=_locale()) if when else "–"
