"""The lengths and end distances that a text gives."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from catalog.codes.ends import split_ends
from catalog.spares.prose.vocabulary import LENGTH_LABEL, PIECES, SETS, TIMES
from catalog.words import any_word, fold

_SHORTEST_RAIL_MM = 70
_MM_IN: dict[str, int | Decimal] = {
    "mm|мм|millimet(?:re|er|ri)s?": 1,
    "cm|см": 10,
    "m|м|mt|m[eè]t(?:re|er)s?|metr[io]|метр(?:а|ов)?": 1000,
    # In "400 in stock", the word is no unit.
    r"inch(?:es)?|(?<! )in|in(?! (?!long|lg|rail|linear)[^\W\d]{2})|\"|″|''|zoll|pollici|pouces?"
    r"|дюйм\w*": Decimal("25.4"),
    "ft|feet|foot": Decimal("304.8"),
}
_UNITS = "|".join(f"(?P<unit{at}>{names})" for at, names in enumerate(_MM_IN))
_LENGTH = re.compile(
    rf"(?:(?P<named>{LENGTH_LABEL}(?: of)? ?[=:]? ?)|(?P<times>(?<![\w.,]){TIMES} ?)"
    rf"|(?<![\w.,])|(?<=\b[0-9]{TIMES})(?=[0-9.,]+ ?[cmсм]))"
    r"(?P<figure>[0-9]{1,2} [0-9]{3}(?= ?(?:mm|мм))|[0-9]{1,9}(?:[.,][0-9]{1,9})?)(?![0-9])"
    rf"(?: ?(?P<unit>{_UNITS}|(?<! )L))?(?P<long> ?(?:long|lang|lg)\b)?(?![^\W_]|/s)"
    rf"(?(unit)|(?! ?(?!each)(?:{PIECES}|{SETS}|k?N\b|kg\b)))",
    re.IGNORECASE,
)
_JUST_AFTER = re.compile(r"[ ,;:(-]*(?:[^\W\d]+ )?")
_BESIDE = re.compile(
    rf"[\s,;:x×*-]*(?:rail |schiene )?(?P<figure>[0-9]{{3,5}})(?![\w.,]*\w)(?! ?{PIECES})",
    re.IGNORECASE,
)
_NOT_THE_RAILS = any_word(
    "stroke, travel, pitch, spacing, joint*, hole*, height, width, wide, apart, float, size, door,"
    "*hub, *weg, *abstand, teilung, corsa, passo, course, pas, ход, шаг"
)
_END_DISTANCE = re.compile(r"(?:end distance|first hole(?: at)?|randabstand)[ :=]*", re.IGNORECASE)


def millimetres_in(unit: str) -> int | Decimal | None:
    found = re.fullmatch(_UNITS, unit, re.IGNORECASE)
    return [*_MM_IN.values()][(found.lastindex or 1) - 1] if found else None


def millimetres(figure: str, unit: str) -> Decimal:
    """No rail is cut to a thousandth of a millimetre, so 1.040 mm is 1040."""
    scale = millimetres_in(unit) or 1
    figure = figure.replace(" ", "").replace(",", ".")
    if scale == 1 and re.fullmatch(r"[0-9]{1,2}\.[0-9]{3}", figure):
        figure = figure.replace(".", "")
    return Decimal(figure) * scale


def _is_marked(found: re.Match[str]) -> bool:
    return bool(found["unit"] or found["named"] or found["long"])


def _lengths(
    words: str, least_mm: float, takes_bare: bool, follows_a_name: bool
) -> Iterator[tuple[Decimal, bool]]:
    """Each with whether it is plainly a length: named as one, or the whole text."""
    for found in _LENGTH.finditer(words):
        before, after = words[: found.start()], words[found.end() :][:9]
        is_beside = follows_a_name and _JUST_AFTER.fullmatch(before)
        is_bare = found["times"] or (is_beside and 2 < len(found["figure"]) < 5)
        if not (_is_marked(found) or (takes_bare and is_bare)):
            continue
        near = f"{re.split('[,;]', before[-14:])[-1]} {re.split('[,;]', after)[0]}"
        length_mm = millimetres(found["figure"], found["unit"] or "")
        if length_mm >= least_mm and not _NOT_THE_RAILS.search(fold(near)):
            yield length_mm, bool(found["named"] or found["long"] or found[0] == words)


def _likeliest(found: Iterable[tuple[Decimal, bool]], plain_only: bool = False) -> list[Decimal]:
    found = list(found)
    plain = [length_mm for length_mm, is_plain in found if is_plain]
    return plain if plain or plain_only else [length_mm for length_mm, _ in found]


def lengths_mm(between: Sequence[str], least_mm: float) -> Iterator[int]:
    """From the words between a text's names. A bare number is a length only after a name."""
    found = (
        each
        for index, words in enumerate(between)
        for each in _lengths(words, least_mm, len(between) > 1, index > 0)
    )
    return map(round, _likeliest(found))


def described_lengths_mm(texts: Iterable[str], plain_only: bool = False) -> set[Decimal]:
    """From texts that stand by themselves, such as a description and a note."""
    found = (each for text in texts for each in _lengths(text, _SHORTEST_RAIL_MM, False, False))
    return set(_likeliest(found, plain_only))


def length_beside(after: str) -> tuple[Decimal, str] | None:
    """A bare number that follows a code, and the words after it."""
    beside = _BESIDE.match(after)
    has_unit = beside and (found := _LENGTH.match(after, beside.start("figure"))) and found["unit"]
    if not beside or (has_unit and millimetres("1", has_unit) != 1):
        return None
    return Decimal(beside["figure"]), after[beside.end() :]


def is_other_than_millimetres(words: str) -> bool:
    """Whether the number that they begin with is in inches, say, or counts pieces."""
    found = _LENGTH.match(words)
    if found:
        return millimetres("1", found["unit"] or "") != 1
    return bool(re.match(rf"[0-9]+ ?(?:{PIECES}|{SETS})", words, re.IGNORECASE))


def without_lengths(words: str, sign: str = " ", bare_too: bool = False) -> str:
    """So that what is left can be counted. `bare_too` takes any number of three digits for one."""

    def replaced(found: re.Match[str]) -> str:
        is_length = _is_marked(found) or (bare_too and len(found["figure"]) > 2)
        return f"{found['times'] or ''}{sign}" if is_length else found[0]

    return _LENGTH.sub(replaced, words)


def end_distances_mm(texts: Iterable[str]) -> list[float]:
    """First end distances, as in "E=12.5" or "end distance 12,5 mm"."""
    spelled = (_END_DISTANCE.sub(" E=", text) for text in texts)
    return [end_mm for text in spelled for end_mm in split_ends(text)[1]]
