"""Decimal money, net of tax. Every amount is rounded here and nowhere else."""

from decimal import ROUND_HALF_UP, Context, Decimal

from babel.numbers import get_currency_precision, is_currency

HIGHEST_PRICE = Decimal(100_000_000)
PRICE_PLACES = 4
_EXACT = Context(prec=60, rounding=ROUND_HALF_UP)


def is_known_currency(code: str) -> bool:
    return is_currency(code)


def rounded(amount: Decimal, currency: str) -> Decimal:
    """Half up, to the currency's minor unit."""
    return amount.quantize(Decimal(1).scaleb(-get_currency_precision(currency)), context=_EXACT)


def line_total(
    unit_price: Decimal, quantity: int, discount_percent: Decimal, currency: str
) -> Decimal:
    return rounded(_EXACT.multiply(unit_price * quantity, 1 - discount_percent / 100), currency)
