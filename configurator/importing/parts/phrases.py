"""What the words around a code say: a quantity, a length, a preload, or that it is not meant."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from catalog.codes.ends import split_ends
from configurator.importing.tables.words import any_word, fold

Bearing = Literal["meant", "doubtful", "other"]

_PIECES = (
    r"(?:pcs|pc|pces?|pieces?|pièces?|off|ea|each|units?|nos|stk|stck|stück|st|pz|pezzi|pezzo|шт(?:ук[аи]?)?)"
    r"\b\.?"
)
_TIMES = r"[x×х*]"
_NUMBER = r"(?<![\w.,/+=-])-?[0-9]+(?:[.,][0-9]+)*"
_SPELLED = {
    word: str(number)
    for words in (
        "one two three four five six seven eight nine ten",
        "- zwei drei vier fünf sechs sieben acht neun zehn",
    )
    for number, word in enumerate(words.split(), 1)
    if word != "-"
}
_LABEL = r"(?:\bn(?=\.)|qty|quantity|menge|anzahl|q\.?tà|quantità|qté|quantité|кол-во)\.?[ :=]*"
_MARKED = rf"(?P<count>{_NUMBER}) ?(?:{_PIECES}(?: ?{_TIMES}(?!\w))?|{_TIMES}(?![^\W\d]))"
_UNIT = r"(?P<unit>mm|мм|cm|см|m|м|metres?|meters?)\b"
_LENGTH_WORD = r"(?:\bL\.?|\blg\.?|length|cut to|länge|laenge|lungh\w*\.?|longueur|длин\w+)"

# What may follow a code, and is never a part of it.
AFTER_A_CODE = re.compile(
    rf"{_MARKED}|{_TIMES} ?[0-9]{{1,2}}\b|{_LABEL}|[KК][0-9]\b|[0-9]+[.,][0-9]+|[0-9]+ ?c?m\b",
    re.IGNORECASE,
)
NUMBERING = re.compile(
    r"[-–*•·>\s]*(?:(?:(?:pos|position|item|line|no|nr)\.? ?|#)[0-9]{1,4}[.:)]?"
    r"|\(?[0-9]{1,3}(?:\.[0-9]{1,2})*(?:[.):](?![0-9])| [-–](?= ))|"
    r"[0-9]{1,3}(?:\.[0-9]{1,2})+ )?\s*",
    re.IGNORECASE,
)
_BEFORE = re.compile(
    rf"(?:{_MARKED}|{_LABEL}(?P<labelled>{_NUMBER}))(?P<words>[^0-9;]{{0,50}})$", re.IGNORECASE
)
_BARE_BEFORE = re.compile(
    r"(?:^|[,;:+&]|\b(?:and|und|plus|need|needs|quote|for|order|want|send|us|brauchen|benötigen))"
    rf"\s*(?P<count>{_NUMBER}|(?:{'|'.join(_SPELLED)})\b)(?P<words>\s[^0-9;.]{{0,50}})$",
    re.IGNORECASE,
)
_AFTER = re.compile(
    rf"{_MARKED}|(?:(?<!\w){_TIMES} ?|{_LABEL})(?P<labelled>[0-9]+(?:[.,][0-9]+)*)(?![\w.,]*\w)",
    re.IGNORECASE,
)
_RANGE = re.compile(r"[0-9] (?:or|oder|to|bis|ou|o|или) [0-9]|\b[0-9]{1,2} [0-9]{3}\b")
_OPEN_END = re.compile(rf"(?:{_RANGE.pattern})[0-9]*$")
_BARE_AFTER = re.compile(r"[\s,;:=(–-]*(?P<count>[0-9][0-9., ]*?(?: ?[^\W\d]{1,7}\.?)?)[\s.,;)]*")
_LENGTHS = re.compile(
    rf"(?P<named>{_LENGTH_WORD}(?: of)? ?[=:]? ?)?(?(named)|(?<![0-9.,]))"
    rf"(?P<figure>[0-9]{{1,2}} [0-9]{{3}}|"
    r"[0-9]+(?:[.,][0-9]+)?)"
    rf"(?![0-9]) ?(?:{_UNIT})?(?P<long> ?(?:long|lang)\b)?"
    r"(?(unit)|(?(long)|(?(named)(?![^\W\d])|(?!))))",
    re.IGNORECASE,
)
_BESIDE = re.compile(
    rf"[\s,;:x×*-]*(?:rail |schiene )?(?P<figure>[0-9]{{3,5}})(?![\w.,]*\w)(?! ?{_PIECES})",
    re.IGNORECASE,
)
_NOT_THE_RAILS = any_word(
    "stroke, travel, pitch, spacing, joint*, hole*, height, width, wide, apart, float, size, door,"
    "*hub, *weg, *abstand, teilung, corsa, passo, course, pas, ход, шаг"
)
_END_DISTANCE = re.compile(r"(?:end distance|first hole(?: at)?|randabstand)[ :=]*", re.IGNORECASE)
_MM = {"mm": 1, "мм": 1, "cm": 10, "см": 10}
_PRELOAD = re.compile(r"(?<![\w/-])[KК]([12])(?![\w/-]|[.,][0-9])", re.IGNORECASE)
_PRELOAD_WORD = any_word("preload*, vorspann*, precarico, précharge, *натяг*")
_ARRANGEMENT = re.compile(r"(?<![\w/-])D[SD](?![\w/-])")
TREATED = any_word(
    "nickel*, stainless, inox*, edelstahl*, rostfrei*, vernickel*, nichel*, corros*, korrosion*,"
    "нержав*, никел*"
)

OURS = any_word(
    "rail, rails, guide, guides, guideway, slider*, carriage*, block*, wiper*, roller*, linear, "
    "spare,"
    "*schiene*, *führung*, *läufer, *wagen, abstreifer, guida, cursor*, pattin*, curseur*, рельс*,"
    "направляющ*, каретк*"
)
OTHERS = any_word(
    "bracket*, brkt, *plate, plates, screw*, bolt*, nut, nuts, washer*, spacer*, shim*, adapter*, "
    "adaptor*,"
    "motor*, belt*, pulley*, bearing*, cable*, sensor*, housing, holder, cover, profile, beam, jig,"
    "template, drawing, grease, *schraube*, *platte, *mutter, *scheibe, *halter, *winkel, *motor,"
    "*blech, staffa, piastra, vite, viti, plaque, vis, винт*, болт*, плита, кронштейн*"
)
_FOR = any_word(
    "for, für, fuer, zu, zum, zur, per, pour, для, под, fits, suits, replaces, replacing, replace,"
    "instead, was, formerly, not, no longer, cancel*, ersetzt, statt, anstatt, nicht, like, "
    "similar,"
    "equivalent, alternativ*, or, oder"
)
_NOT = any_word("not, no longer, dont, don t, cancel*, nicht, kein*, ohne, without, non, не")
ASSEMBLY = any_word(
    "assembly, assy, asm, sub*, axis, unit, module, machine, gantry, *baugruppe, *achse, *einheit,"
    "assieme, gruppo, ensemble, сборка, узел"
)
_ASKING = any_word(
    "quot*, offer, price*, request, enquiry, inquiry, angebot, anfrage, preis*, offerta, devis"
)
_WITH = any_word("with, incl*, inkl*, mit, con, avec, for, für, per, pour, для, and, und, on, auf")
_FILLER = any_word(
    "the, a, an, of, to, our, your, type, model, die, der, den, des, typ, floating, fixed, new, "
    "more,"
    "part, compact, rollon, nitek, sefra, push, pull"
)


@dataclass(frozen=True, slots=True)
class Count:
    """A quantity as it was typed. A bare number might be something else."""

    typed: str
    is_bare: bool = False


def _without_filler(folded: str) -> str:
    return " ".join(_FILLER.sub("", OURS.sub("", folded)).split())


def is_filler(word: str) -> bool:
    return not _without_filler(fold(word))


def count_before(words: str) -> Count | None:
    words = _LENGTHS.sub(lambda m: m[0] if m["unit"] == "m" else " ", words[-120:])
    if marked := _BEFORE.search(words):
        # In "3 machines x 2 pcs", the product is for a person to work out.
        is_alone = not re.search(rf"[0-9]\W*(?:\w+ )?{_TIMES}\W*$", words[: marked.start()])
        is_alone &= not _OPEN_END.search(words[: marked.start()] + (marked["count"] or ""))
        return Count(marked["count"] or marked["labelled"]) if is_alone else None
    if glued := re.search(rf"({_NUMBER}){_TIMES}$", words, re.IGNORECASE):
        return Count(glued[1])
    bare = _BARE_BEFORE.search(words)
    # A long number in a sentence is more likely an order's.
    if bare and bare["count"].isdigit() and len(bare["count"]) > 2 and bare.start("count") > 1:
        return None
    if bare and not _without_filler(fold(bare["words"])):
        return Count(_SPELLED.get(bare["count"].lower(), bare["count"]), is_bare=True)
    return None


def count_after(words: str) -> Count | None:
    words = _LENGTHS.sub(lambda m: m[0] if m["unit"] == "m" else " ", words[:120])
    found = [match["count"] or match["labelled"] for match in _AFTER.finditer(words)]
    if found:
        return Count(found[0]) if len(set(found)) == 1 and not _RANGE.search(words) else None
    bare = _BARE_AFTER.fullmatch(words)
    return Count(bare["count"], is_bare=True) if bare else None


def millimetres(figure: str, unit: str) -> Decimal:
    """No rail is cut to a thousandth of a millimetre, so 1.040 mm is 1040."""
    scale, figure = _MM.get(unit.lower() or "mm", 1000), figure.replace(" ", "").replace(",", ".")
    if scale == 1 and re.fullmatch(r"[0-9]{1,2}\.[0-9]{3}", figure):
        figure = figure.replace(".", "")
    return Decimal(figure) * scale


def lengths_mm(texts: Iterable[str], plain_only: bool = False) -> set[Decimal]:
    """Those that may be a rail's. A named one, or one that is a whole text, is plainly so."""
    named, others = set[Decimal](), set[Decimal]()
    for text in texts:
        for match in _LENGTHS.finditer(text):
            near = text[max(match.start() - 14, 0) : match.start()], text[match.end() :][:9]
            near_words = fold(re.split("[,;]", near[0])[-1] + " " + re.split("[,;]", near[1])[0])
            length_mm = millimetres(match["figure"], match["unit"] or "")
            if length_mm >= 70 and not _NOT_THE_RAILS.search(near_words):
                (named if match["named"] or match["long"] or match[0] == text else others).add(
                    length_mm
                )
    return named if named or plain_only else others


def ends_mm(texts: Iterable[str]) -> list[float]:
    """First end distances, as in "E=12.5" or "end distance 12,5 mm"."""
    spelled = (_END_DISTANCE.sub(" E=", text) for text in texts)
    return [end_mm for text in spelled for end_mm in split_ends(text)[1]]


def length_beside(after: str) -> tuple[Decimal, str] | None:
    """A bare number that follows a code, and the words after it."""
    beside = _BESIDE.match(after)
    return (Decimal(beside["figure"]), after[beside.end() :]) if beside else None


def preloads(descriptions: Iterable[str], *asides: str) -> set[str]:
    """In a note, K2 may as well be a machine. "Not K2" leaves it open."""
    meant = (text for text in asides if len(text) == 2 or _PRELOAD_WORD.search(fold(text)))
    texts = [*descriptions, *meant]
    found = {f"K{digit}" for text in texts for digit in _PRELOAD.findall(text)}
    return {"K1", "K2"} if found and any(_NOT.search(fold(text)) for text in texts) else found


def arrangements(descriptions: Iterable[str]) -> set[str]:
    return {code for text in descriptions for code in _ARRANGEMENT.findall(text)}


def bearing_of(before: str, after: str) -> Bearing:
    """In "bracket for NSW43", the code is not what the row orders."""
    before = fold(re.split("[.!?;] ", before[-110:])[-1])
    after = _WITH.split(fold(re.split(r"[.!?;,(]", after)[0]))[0]
    lead = _without_filler(re.sub(rf"\b[0-9]+ ?(?:x|{_PIECES})?", " ", before))
    if _NOT.search(before) or (OTHERS.match(before) and not _FOR.search(lead)):
        return "doubtful"
    if (last := [*_FOR.finditer(lead)][-1:]) and last[0].end() == len(lead):
        if OTHERS.search(lead):
            return "other"
        return (
            "meant"
            if _ASKING.search(lead) and last[0][0] in ("for", "fur", "per", "pour")
            else "doubtful"
        )
    return "doubtful" if OTHERS.search(OURS.split(before)[-1]) or OTHERS.search(after) else "meant"


def is_known(word: str) -> bool:
    """Whether it is one of the words that are looked for beside a code."""
    measure = rf"[0-9(]*(?:{_PIECES}|{_LABEL}|{_LENGTH_WORD}|мм)\W*"
    is_measure = re.fullmatch(measure, word, re.IGNORECASE)
    is_listed = any(each.search(fold(word)) for each in (OURS, OTHERS, _FOR))
    return bool(is_measure) or is_listed or word.lower() in _SPELLED


def names_another_thing(texts: Iterable[str]) -> bool:
    folded = fold(" ".join(texts))
    return bool(OTHERS.search(folded)) and not OURS.search(_FOR.split(folded)[0])
