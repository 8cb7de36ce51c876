"""What the words around a guide's name say: a length, how many, or that it is not meant at all."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

# These stand in a text where a rail's and a slider's names were.
RAIL, SLIDER = "§", "¤"

GUIDE_WORD = re.compile(
    r"RAIL|GUID[EA]|BLOCK|CARRIAGE|LINEAR|SLIDE|SCHIENE|WAGEN|LÄUFER|FÜHRUNG|PATT?IN|CURS[EO]"
    r"|CARRELL|CHARIOT|КАРЕТК|РЕЛЬС|НАПРАВЛ"
)
STAINLESS = re.compile(r"STAINLESS|INOX|EDELSTAHL|ROSTFREI|НЕРЖАВ")
_ASKING = re.compile(
    r"SPARE|REPLAC|QUOT|PRICE|OFFER|ALTERNATI|EQUIVAL|LOOKING|ERSATZ|ANGEBOT|RICAMB|RECHANGE|DEVIS"
    r"|ЗАМЕН|АНАЛОГ"
)
_FOR = re.compile(r"\b(?:FOR|FÜR|FUER|PER|POUR|ДЛЯ|ПОД)\b")
_WITH = re.compile(r"\b(?:WITH|W/|INCL|INKL|AND|MIT|UND|CON|AVEC|ON|С|И)\b|[+,;(]")
_THING = re.compile(
    r"\b(?:SCREW|BOLT|NUT|WASHER|MOT(?:OR|ORE|EUR)|STEPPER|BRACKET|MOUNT|ADAPT[EO]R|PLATE|SPACER"
    r"|SHIM|HOLDER|JIG|GREASE|STOP|STOPPER|[SBF]HCS|VIT[EI]|VIS|STAFFA|PIASTRA|PLAQUE)S?\b"
    r"|\B(?:SCHRAUBE|PLATTE|HALTER)|\b(?:SCHRAUBE|PLATTE|HALTER|ВИНТ|БОЛТ|ГАЙК|ДВИГАТЕЛ|КРОНШТ)"
    r"|\b(?:DIN|ISO) ?[0-9]{3}|(?<![\w-])[MМ][0-9]{1,2} ?[XХ×] ?[0-9]"
)
_LENGTH = re.compile(
    r"(?<![\w.,])(?P<named>(?:L|LG|LENGTH|LÄNGE|LAENGE|LUNGHEZZA|LONGUEUR|ДЛИН\w+) ?[=:.]? ?"
    r"|[XХ×*] ?)?"
    r"(?P<figure>[0-9]{1,2} [0-9]{3}(?= ?(?:MM|ММ))|[0-9]+(?:[.,][0-9]+)?)"
    r" ?(?P<unit>MM|ММ|CM|СМ|M|М|IN(?:CH(?:ES)?)?|\"|L)?(?![^\W_])"
    r"(?! ?(?:PCS?|PIECES|STK|ШТ|KG|K?N)\b)"
)
_NOT_THE_RAILS = re.compile(r"STROKE|TRAVEL|PITCH|SPACING|HUB|CORSA|COURSE|WIDTH|WIDE|HEIGHT|ХОД")
_MM = {"CM": 10, "СМ": 10, "M": 1000, "М": 1000, "IN": 25.4, '"': 25.4}

_NUMBER = r"(?<![\w.,=/])(?P<n>[1-9][0-9]{0,2})"
_TIMES = "[XХ×*]"
_PIECES = r"(?:PCS?|PIECES?|STK|STÜCK|PZ|PEZZI|ШТ\w*|OFF|SETS?)\b\.?"
_OF_SLIDERS = re.compile(
    rf"{_NUMBER} ?(?:{_TIMES}|{_PIECES})? ?(?:[^\W\d]+ )?"
    r"(?:CARRIAGE|BLOCK|SLIDER|\w*WAGEN|LÄUFER|PATT?IN|CURS[EO]|CARRELL|CHARIOT|КАРЕТ)"
)
_FOR_EACH = re.compile(r"\b(?:EACH|PER RAIL|JE|PRO|CIASCUN\w*|CHACUN\w*|НА КАЖД\w+)\b")


@dataclass(frozen=True, slots=True)
class Numbers:
    """How many rails are wanted, and how many sliders on each. `is_clear` if they add up."""

    quantity: int = 1
    count: int | None = None
    is_clear: bool = True


def names_another_thing(words: str) -> bool:
    """As "screw for ¤" and "¤ adapter" do, but not "¤ with screws"."""
    for part in words.split(";"):
        lead = _FOR.split(part)[0]
        if _THING.search(_WITH.split(lead)[0]):
            return True
        is_a_guide = RAIL in lead or SLIDER in lead or GUIDE_WORD.search(lead)
        is_for_one = RAIL in part or SLIDER in part
        if (
            is_for_one
            and not is_a_guide
            and not _ASKING.search(lead)
            and re.search(r"[^\W\d]{3}", lead)
        ):
            return True
    return False


def lengths_mm(between: Sequence[str], least_mm: float) -> Iterator[int]:
    """A rail is no shorter than its block, and a bare number is a length only after a name."""
    for index, words in enumerate(between):
        for found in _LENGTH.finditer(words):
            before, after = words[: found.start()][-12:], words[found.end() :][:8]
            near = re.split("[,;]", before)[-1] + re.split("[,;]", after)[0]
            figure, unit = found["figure"].replace(" ", "").replace(",", "."), found["unit"] or ""
            scale = _MM.get(unit[:2], 1)
            if scale == 1 and re.fullmatch(r"[0-9]{1,2}\.[0-9]{3}", figure):
                figure = figure.replace(".", "")
            is_beside = index and re.fullmatch(r"[ ,;:(-]*(?:[^\W\d]+ )?", words[: found.start()])
            is_meant = unit or found["named"] or (is_beside and 2 < len(figure) < 5)
            length_mm = round(float(figure[:12]) * scale)
            if is_meant and length_mm >= least_mm and not _NOT_THE_RAILS.search(near):
                yield length_mm


def numbers_in(words: str) -> Numbers:
    """Beside a rail that is named too, a slider's number is for all the rails together."""
    words = _LENGTH.sub(
        lambda found: " " if found["unit"] or len(found["figure"]) > 2 else found[0], words
    )
    sliders = None
    if named := _OF_SLIDERS.search(words):
        sliders, words = int(named["n"]), f"{words[: named.start()]} {words[named.end() :]}"
    if RAIL in words and SLIDER in words:
        rails, sliders = _number_of(RAIL, words) or 1, sliders or _number_of(SLIDER, words)
        if sliders and not _FOR_EACH.search(words):
            is_clear = sliders % rails == 0
            return Numbers(rails, sliders // rails if is_clear else None, is_clear)
        return Numbers(rails, sliders)
    anywhere = re.search(rf"{_NUMBER} ?{_PIECES}", words)
    quantity = _number_of(f"[{RAIL}{SLIDER}]", words) or (int(anywhere["n"]) if anywhere else 1)
    return Numbers(quantity, sliders)


def _number_of(name: str, words: str) -> int | None:
    between = r"(?:[^\W\d]+ +){0,3}"
    marked = rf"{_NUMBER} ?(?:{_PIECES} ?{_TIMES}?|{_TIMES}) *{between}{name}"
    bare = rf"(?:^|\+|\b(?:WITH|AND|MIT|UND|CON|AVEC|С)\b) *{_NUMBER} +{between}{name}"
    times = rf"{_TIMES} ?(?P<n>[1-9][0-9]?)(?![\w.,]*\w)"
    after = rf"{name}[ ,(]*{between}(?:{times}|(?P<m>[1-9][0-9]{{0,2}}) ?{_PIECES})"
    for pattern in (marked, bare, after):
        if found := re.search(pattern, words):
            return int(found["n"] or found["m"])
    return None
