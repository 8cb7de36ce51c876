"""Decimal money. Every amount is rounded here and nowhere else."""

from dataclasses import dataclass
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


@dataclass(frozen=True, slots=True)
class Sums:
    """Without a rate the tax is unknown, which is not the same as a rate of 0.

    An `issued_tax` stands, as a currency's minor unit may have changed since.
    """

    net: Decimal | None
    tax_percent: Decimal | None
    currency: str
    issued_tax: Decimal | None = None

    @property
    def tax(self) -> Decimal | None:
        if self.net is None or self.tax_percent is None:
            return None
        if self.issued_tax is not None:
            return self.issued_tax
        return rounded(_EXACT.multiply(self.net, self.tax_percent / 100), self.currency)

    @property
    def gross(self) -> Decimal | None:
        return None if self.net is None or self.tax is None else self.net + self.tax


def decimal_string(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:f}"
