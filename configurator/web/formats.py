"""Money and dates as a reader sees them, on pages and in documents."""

from datetime import date
from decimal import Decimal

from babel.dates import format_date
from babel.numbers import format_currency, format_decimal

from configurator.web.voice import current_voice


def language() -> str:
    return current_voice().language


def money(amount: Decimal | None, currency: str) -> str:
    """Never rounds: a unit price may have more places than its currency."""
    if amount is None:
        return "–"
    words = format_currency(amount, currency, locale=language(), decimal_quantization=False)
    # Not every font of the PDFs has the narrow space.
    return words.replace("\N{NARROW NO-BREAK SPACE}", "\N{NO-BREAK SPACE}")


def percent(share_percent: Decimal) -> str:
    return format_decimal(share_percent, locale=language(), decimal_quantization=False) + "\u00a0%"


def short_day(when: date | None) -> str:
    return format_date(when, "medium", locale=language()) if when else "–"


def day(when: date | None) -> str:
    return format_date(when, "long", locale=language()) if when else "–"
