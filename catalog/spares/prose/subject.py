"""Whether a text asks for the guide that it names, or for something else."""

import re
from typing import Literal

from catalog.spares.prose.vocabulary import (
    GUIDE_NOUN,
    LENGTH_LABEL,
    NAMED_FIRST,
    NOT,
    OTHERS,
    OURS,
    PIECES,
    QUANTITY_LABEL,
    RAIL,
    SETS,
    SLIDER,
    SPELLED,
)
from catalog.words import any_word, fold

Bearing = Literal["meant", "doubtful", "other"]

_FOR = re.compile(r"\b(?:for|für|fuer|per|pour|для|под)\b", re.IGNORECASE)
_WITH = re.compile(
    r"\b(?:with|w/|incl\w*|inkl\w*|and|mit|und|con|avec|on|auf|с|и)(?!\w)|[+,(]", re.IGNORECASE
)
_NOT_ITSELF = any_word(
    "for, für, fuer, zu, zum, zur, per, pour, для, под, fits, suits, replaces, replacing, replace,"
    "instead, was, formerly, not, no longer, cancel*, ersetzt, statt, anstatt, nicht, like,"
    "similar, equivalent, alternativ*, or, oder"
)
_ASKING = any_word(
    "quot*, offer*, price*, request, enquiry, inquiry, looking, angebot, anfrage, preis*, devis"
)
_IN_ITS_PLACE = any_word(
    "spare*, replac*, alternati*, equival*, ersatz*, ricamb*, rechange, замен*, аналог*"
)
_FILLER = any_word(
    "the, a, an, of, to, our, your, type, model, die, der, den, des, typ, floating, fixed, new,"
    "more, part, compact, rollon, nitek, sefra, push, pull"
)
_FASTENER = re.compile(
    r"\b(?:DIN|ISO) ?[0-9]{3}|(?<![\w-])[MМ][0-9]{1,2} ?[XХ×] ?[0-9]", re.IGNORECASE
)
# These say where a guide is, or what kind of guide, and name no other thing.
_ASIDE = re.compile(
    rf"{OTHERS.pattern} (?:side|end|axis|driven|seite|achse)\b|\blinear (?:ball )?bearings?\b"
    rf"|\b(?:lato|asse|cote|axe|сторон\w+|ос[ьи]) (?:\w+ )?{OTHERS.pattern}"
)
# Beside a guide's name, these describe its axis.
_DRIVE = any_word(
    "ball screw*, ballscrew*, lead screw*, leadscrew*, *motor, motors, stepper*, *spindel,"
    "kugelgewindetrieb, vite a ricircolo, vite a sfere, motore, vis à billes, moteur, швп,"
    "*двигател*"
)
_AS_WELL = re.compile(r"\b(?:with|and|mit|und|con|avec|et|с|и)\b|[+&]", re.IGNORECASE)
_LOOK_ALIKE = any_word(
    "pillow block*, terminal block*, support block*, nut block*, heater block*, din rail*,"
    "cable guide*, belt guide*, chain guide*, hutschiene*, tragschiene*, guida din, rail din"
)
# What goes on a guide. A guide may come with them, so they count only right beside its name.
_FITTING = re.compile(
    r"(?:caps?|plugs?|bellows?|clamps?|seals?|wipers?|scrapers?|strips?|lubricators?"
    r"|\w*kappen?|\w*stopfen|faltenb[aä]lge?|abdeckband|tapp[oi]|soffiett[oi]|bouchons?|soufflets?"
    r"|заглушк\w+)",
    re.IGNORECASE,
)
_CAPS = re.compile(
    rf"(?:{RAIL}|\brail) (?:hole |bolt |dust |end )?(?:caps?|plugs?)\b(?! screw)"
    rf"|^\W*(?:\w*kappen|tappi|bouchons|заглушки)\b",
    re.IGNORECASE,
)


def _without_filler(folded: str) -> str:
    return " ".join(_FILLER.sub("", OURS.sub("", folded)).split())


def is_filler(word: str) -> bool:
    return not _without_filler(fold(word))


def is_known(word: str) -> bool:
    """Whether it is one of the words that are looked for beside a code."""
    measure = rf"[0-9(]*(?:{PIECES}|{SETS}|{QUANTITY_LABEL}|{LENGTH_LABEL}|мм)\W*"
    is_measure = re.fullmatch(measure, word, re.IGNORECASE)
    is_listed = any(each.search(fold(word)) for each in (OURS, OTHERS, _NOT_ITSELF))
    return bool(is_measure) or is_listed or word.lower() in SPELLED


def lead_of(words: str) -> str:
    """The words that say what the thing is, before what it is for or comes with."""
    return _WITH.split(_FOR.split(words)[0])[0]


def is_a_fastener(words: str) -> bool:
    return bool(_FASTENER.search(words))


def _is_another_thing(lead: str) -> bool:
    """A "ball screw axis guide" is a guide, and a "guide rail bracket" a bracket."""
    folded = _ASIDE.sub(" ", fold(lead))
    if _LOOK_ALIKE.search(folded) or _CAPS.search(lead):
        return True
    if RAIL in lead or SLIDER in lead:
        folded = re.sub(r"\bbearings?\b", " ", _DRIVE.sub(" ", folded))
    elif GUIDE_NOUN.search(folded):
        folded = _DRIVE.sub(" ", folded)
    others = [*OTHERS.finditer(folded)]
    if not (guides := [*GUIDE_NOUN.finditer(folded)]):
        return bool(others or _FASTENER.search(lead))
    if others and _FASTENER.search(lead):
        return True
    return any(
        each.start() < guides[0].start()
        if NAMED_FIRST.fullmatch(each[0])
        else each.start() > guides[-1].start()
        for each in others
    )


def names_another_thing(words: str) -> bool:
    """As "screw for ¤" and "¤ adapter" do, but not "¤ with screws". Semicolons part the cells."""
    for part in words.split(";"):
        lead = _FOR.split(part)[0]
        # A ball screw "with 2 §" brings them along.
        named = (each for each in _AS_WELL.split(lead) if RAIL in each or SLIDER in each)
        if _is_another_thing(lead_of(next(named, lead))):
            return True
        if (RAIL in part or SLIDER in part) and not (RAIL in lead or SLIDER in lead):
            folded = fold(lead)
            is_asked = any(e.search(folded) for e in (GUIDE_NOUN, _ASKING, _IN_ITS_PLACE))
            if (not is_asked and re.search(r"[^\W\d]{3}", lead)) or _ends_in_a_fitting(lead):
                return True
    return False


def _ends_in_a_fitting(lead: str) -> bool:
    return bool(_FITTING.fullmatch("".join(lead_of(lead).split()[-1:])))


def bearing_of(before: str, after: str) -> Bearing:
    """In "bracket for NSW43", the code is not what the row orders."""
    before = _ASIDE.sub(" ", fold(re.split("[.!?;] ", before[-110:])[-1])).strip()
    after = _ASIDE.sub(" ", fold(lead_of(re.split("[.!?;]", after)[0])))
    lead = _without_filler(re.sub(rf"\b[0-9]+ ?(?:x|{PIECES})?", " ", before))
    if NOT.search(before):
        return "doubtful"
    if (last := [*_NOT_ITSELF.finditer(lead)][-1:]) and last[0].end() == len(lead):
        if OTHERS.search(lead):
            return "other"
        is_asked = _ASKING.search(lead) and last[0][0] in ("for", "fur", "per", "pour")
        return "meant" if is_asked else "doubtful"
    opens_with_one = OTHERS.match(before) and not _NOT_ITSELF.search(lead)
    is_other = opens_with_one or OTHERS.search(OURS.split(before)[-1]) or OTHERS.search(after)
    return "doubtful" if is_other else "meant"
