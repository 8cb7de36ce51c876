"""What a price list says beside its figures: currencies, units and tax."""

import re
import unicodedata
from functools import lru_cache

from babel.numbers import get_currency_symbol

from calculations.text import Text
from configurator.importing.prices.items import Item
from configurator.importing.tables.numbers import BadCell
from configurator.importing.tables.rows import shown
from configurator.importing.tables.words import (
    EACH,
    METRE,
    any_word,
    fold,
    key,
    names,
)

_WORDS = {
    "EUR": ("euro", "euros", "евро"),
    "RUB": ("руб", "р", "рублей", "рубля", "рубль", "рублях", "rur"),
    "CHF": ("fr", "sfr"),
    "USD": ("долл",),
}
# In running text, only codes that are unlikely to be a word or an abbreviation count.
_COMMON = frozenset(
    "EUR USD GBP CHF RUB CNY RMB JPY CAD AUD SEK NOK DKK PLN CZK HUF INR BRL KZT BYN UAH".split()  # noqa: SIM905
)
_NAMED = frozenset(word for words in _WORDS.values() for word in words if len(word) > 2)
_TOKEN = re.compile(r"[A-Za-z]{0,3}\$|[^\W\d_]+|[^\w\s.,:;/()\[\]'\"-]")
_FORMAT_SIGN = re.compile(r"\[\$([^\]-]*)[^\]]*\]")
BAR = names("bar, length, stange, barra, barre, хлыст")
_PIECE = names("piece, pc, pcs, stück, stk, pezzo, pz, шт")
_PER = frozenset(("per", "al", "a", "par", "le", "pro", "je", "за"))
_WITH_TAX = re.compile(
    r"\b(?:inc(?:l|luding)? (?:vat|tax)|(?:vat|tax) incl\w*|with vat|ttc|iva (?:incl|compr)\w*"
    r"|con iva|ivat[oi]|с ндс|brutto\w*|inkl\w* (?:\d+ )?(?:mwst|ust))\b"
)
_WITHOUT_TAX = any_word("ex, excl*, exkl*, without, net, ohne, zzgl, escl*, senza, hors, без")
_PACKED = re.compile(
    r"\b(?:per|pro|je|par|from|ab|pack of|box of|set of|vpe|за|от) (?:[2-9]|"
    r"[0-9]{2,4})\b(?! ?(?:g|mm)\b)",
    re.IGNORECASE,
)
_CUT = re.compile(
    r"\b(?:bar|stange|barra|barre)\b|(?<![0-9])(?!1000)[0-9]{3,5} ?mm\b", re.IGNORECASE
)
_PACKS = re.compile(r"\b(?:per|par|pro|je|за) 10+\b", re.IGNORECASE)
_PER_MANY = re.compile(
    r"(?:/|\b(?:per|par|pro|je|за|x)\b) ?(?:10+\b|(?:mm|cm|ft|kg|мм|см|кг)\b)", re.IGNORECASE
)


@lru_cache(maxsize=16)
def _spellings(currency: str) -> frozenset[str]:
    signs = {get_currency_symbol(currency, locale) for locale in ("en", "it", "fr", "de", "ru")}
    bare = {c for sign in signs for c in sign if unicodedata.category(c) == "Sc"}
    return frozenset(s.casefold() for s in (currency, *signs, *bare, *_WORDS.get(currency, ())))


def _is_currency(token: str) -> bool:
    is_sign = unicodedata.category(token[-1]) == "Sc"
    return is_sign or token.upper() in _COMMON or token.casefold() in _NAMED


def _other_currency(token: str, currency: str) -> BadCell:
    message = Text(
        "“{sign}” does not fit the list's currency, {currency}. "
        "Correct the file, or choose its currency.",
        sign=shown(token),
        currency=currency,
    )
    return BadCell("currency-conflict", message)


def check_currency_in(text: str, currency: str) -> None:
    """For a title, a heading or a number format, where any other word may stand."""
    for token in _TOKEN.findall(_FORMAT_SIGN.sub(r" \1 ", text[:300])):
        if _is_currency(token) and token.casefold() not in _spellings(currency):
            raise _other_currency(token, currency)


def includes_tax(text: str) -> bool:
    return bool(_WITH_TAX.search(fold(text)))


def excludes_tax(text: str) -> bool:
    return bool(_WITHOUT_TAX.search(fold(text)))


def check_net(text: str) -> None:
    if includes_tax(text):
        message = Text("“{words}” includes tax. Give prices net of tax.", words=shown(text))
        raise BadCell("price-includes-tax", message)


def check_basis(heading: str) -> None:
    if _PER_MANY.search(heading):
        message = Text(
            "“{words}” is not a price per metre or per piece. Say how many of those it is for.",
            words=shown(heading),
        )
        raise BadCell("unit-conflict", message)


def changes_the_basis(words: str, item: Item) -> bool:
    """For a note or a description, as "pack of 10" or "bar 4080 mm"."""
    return bool(_PACKED.search(words) or (item.unit == "m" and _CUT.search(words)))


def speaks_of_packs(title: str) -> bool:
    return bool(_PACKS.search(title))


def unit_in(heading: str) -> str:
    """The unit of `Price €/m`, or "" where the heading names none, or both."""
    words = set(fold(heading).split())
    pieces = words & (_PIECE | BAR)
    if words & METRE:
        return "" if words & EACH else "m"
    return min(pieces) if pieces & BAR else "each" if pieces else ""


def is_unit_or_currency(word: str) -> bool:
    return word in METRE | EACH | BAR or _is_currency(word) or word in _WORDS["RUB"]


def stated_unit(*texts: str) -> str:
    """ "m", "each", or "" if these say neither."""
    words = {key(token) for text in texts for token in (text, *_TOKEN.findall(text[:100]))}
    return "m" if words & METRE else "each" if words & (EACH | BAR) else ""


def check_beside(words: str, item: Item | None, currency: str) -> None:
    """Every word beside a price has to be the list's currency or the item's unit."""
    if key(words) in METRE:
        words = "m"
    for token in _TOKEN.findall(words[:100]):
        name = key(token)
        if token.casefold() in _spellings(currency) or name in _PER:
            continue
        if _is_currency(token):
            raise _other_currency(token, currency)
        if name not in METRE and name not in EACH:
            message = Text(
                "“{word}” is neither {currency} nor a unit of price. Use “m” or “each”.",
                word=shown(token),
                currency=currency,
            )
            raise BadCell("unit-unknown", message)
        if item and item.unit != ("m" if name in METRE else "each"):
            raise other_unit(item, token)
    if re.search("[02-9]|1[0-9]", words):
        message = Text(
            "“{words}” is not a price per metre or per piece. Give such prices.", words=shown(words)
        )
        raise BadCell("unit-conflict", message)


def other_unit(item: Item, unit: str) -> BadCell:
    message = Text(
        "{item} is priced {right}, but the list says “{unit}”. Correct the unit and the price.",
        item=item.name,
        right=Text("per metre") if item.unit == "m" else Text("per piece"),
        unit=shown(unit),
    )
    return BadCell("unit-conflict", message)
