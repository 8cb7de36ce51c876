"""What a price list says of an item beside its price: the article number and the lead time."""

import re
from dataclasses import dataclass
from decimal import Decimal

from calculations.text import Text
from configurator.importing.tables.numbers import BadCell, usable
from configurator.importing.tables.rows import Value, shown
from configurator.importing.tables.words import key, names

_LONGEST_ARTICLE = 60
_MOST_DAYS = 999
_NOTHING = ("", "-", "–")
_ROUNDED = re.compile(r"[0-9](?:[.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)
_DAYS = re.compile(r"([0-9]{1,3})(?:[.,]0{1,2})?\s*([^0-9]*)")
_DAY_WORDS = names(
    "d, day, days, tag, tage, g, gg, giorno, giorni, j, jour, jours, дн, день, дня, дней"
)


@dataclass(frozen=True, slots=True)
class Supply:
    article: str = ""
    lead_days: int | None = None


UNSTATED = Supply()


def read_article(cell: Value, number_format: str) -> str:
    value = usable(cell)
    if _ROUNDED.fullmatch(str(value)):
        message = Text(
            "A spreadsheet has rounded the article number to “{value}”. "
            "Format the column as text, and enter the number again.",
            value=shown(value),
        )
        raise BadCell("article-invalid", message)
    if isinstance(value, Decimal):
        # A format such as 000000 shows zeros that the number does not hold.
        return f"{value:f}".zfill(0 if number_format.strip("0") else len(number_format))
    article = " ".join(value.split())
    if len(article) > _LONGEST_ARTICLE or not article.isprintable():
        message = Text(
            "“{value}” is no article number. Use plain text of up to {most} characters.",
            value=shown(value),
            most=_LONGEST_ARTICLE,
        )
        raise BadCell("article-invalid", message)
    return "" if article in _NOTHING else article


def read_lead_days(cell: Value) -> int | None:
    if (typed := str(usable(cell))) in _NOTHING:
        return None
    match = _DAYS.fullmatch(typed)
    if match and (not match[2] or key(match[2]) in _DAY_WORDS):
        return int(match[1])
    message = Text(
        "“{value}” is no lead time. Give whole days from 0 to {most}, or leave the cell empty.",
        value=shown(cell),
        most=_MOST_DAYS,
    )
    raise BadCell("lead-days-invalid", message)
