"""Numbers as people type them: `1,5`, `1.5`, `4 560`, `1.234,5`."""

import math
import re
import unicodedata

_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9][0-9]{0,2}(?P<mark>[ '.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<fraction>[0-9]+))?"
)
_LONGEST = 40


def readings(typed: str) -> list[float]:
    """Every number that the text can mean: none, one, or two for the likes of `1.210`."""
    if len(typed) <= _LONGEST and typed.isascii() and typed.isdigit():
        return [float(typed)]
    text = unicodedata.normalize("NFKC", typed[: _LONGEST + 1]).strip()
    text = text.replace("−", "-").replace("–", "-").replace("’", "'")
    values = []
    # Normalising would turn 10² into 102.
    if len(text) > _LONGEST or any(unicodedata.category(c) == "No" for c in typed):
        return []
    if _PLAIN.fullmatch(text):
        values.append(float(text.replace(",", ".")))
    if match := _GROUPED.fullmatch(text):
        values.append(
            float(f"{match['whole'].replace(match['mark'], '')}.{match['fraction'] or 0}")
        )
    return [value for value in values if math.isfinite(value)]


def spell(value: float, decimal_mark: str = ".", digits: int = 10) -> str:
    """A spelling with one reading."""
    text = f"{value + 0.0:.{digits}g}"
    if "e+" in text:
        text = f"{float(text):.0f}"
    if _GROUPED.fullmatch(text):
        text += "0"
    return text.replace(".", decimal_mark)


def with_mark(typed: str, decimal_mark: str) -> str:
    """`12.50` as `12,50`. Text that is not plainly one decimal number stays as it was typed."""
    is_plain = _PLAIN.fullmatch(typed) and len(readings(typed)) == 1
    return re.sub("[.,]", decimal_mark, typed) if is_plain else typed
