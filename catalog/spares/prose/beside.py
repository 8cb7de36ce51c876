"""What stands beside one of several codes in a line: its quantity, preload and arrangement."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from catalog.spares.prose.lengths import without_lengths
from catalog.spares.prose.subject import is_filler
from catalog.spares.prose.vocabulary import NOT, PAIRS, PIECES, QUANTITY_LABEL, SETS, SPELLED, TIMES
from catalog.words import any_word, fold

_NUMBER = r"(?<![\w.,/+=-])-?[0-9]+(?:[.,][0-9]+)*"
_MARKED = rf"(?P<count>{_NUMBER}) ?(?:(?:{PIECES}|{SETS})(?: ?{TIMES}(?!\w))?|{TIMES}(?![^\W\d]))"

# What may follow a code, and is never a part of it.
AFTER_A_CODE = re.compile(
    rf"{_MARKED}|{TIMES} ?[0-9]{{1,2}}\b|{QUANTITY_LABEL}|[KК][0-9]\b|[0-9]+[.,][0-9]+"
    rf"|[0-9]+ ?(?:c?m|inch(?:es)?|ft|{PAIRS})\b",
    re.IGNORECASE,
)
NUMBERING = re.compile(
    r"[-–*•·>\s]*(?:(?:(?:pos|position|item|line|no|nr)\.? ?|#)[0-9]{1,4}[.:)]?"
    r"|\(?[0-9]{1,3}(?:\.[0-9]{1,2})*(?:[.):](?![0-9])| [-–](?= ))|"
    r"[0-9]{1,3}(?:\.[0-9]{1,2})+ (?!m\b|met))?\s*",
    re.IGNORECASE,
)
_BEFORE = re.compile(
    rf"(?:{_MARKED}|{QUANTITY_LABEL}(?P<labelled>{_NUMBER}))(?P<words>[^0-9;]{{0,50}})$",
    re.IGNORECASE,
)
_BARE_BEFORE = re.compile(
    r"(?:^|[,;:+&]|\b(?:and|und|plus|need|needs|quote|for|order|want|send|us|brauchen|benötigen"
    r"|e|servono|et|faut|и|нужн\w+))"
    rf"\s*(?P<count>{_NUMBER}|(?:{'|'.join(SPELLED)})\b)(?P<words>\s[^0-9;.]{{0,50}})$",
    re.IGNORECASE,
)
_AFTER = re.compile(
    rf"{_MARKED}|(?:(?<!\w){TIMES} ?|{QUANTITY_LABEL})"
    r"(?P<labelled>[0-9]+(?:[.,][0-9]+)*)(?![\w.,]*\w)",
    re.IGNORECASE,
)
_RANGE = re.compile(r"[0-9] (?:or|oder|to|bis|ou|o|или) [0-9]|\b[0-9]{1,2} [0-9]{3}\b")
_OPEN_END = re.compile(rf"(?:{_RANGE.pattern})[0-9]*$")
_BARE_AFTER = re.compile(r"[\s,;:=(–-]*(?P<count>[0-9][0-9., ]*?(?: ?[^\W\d]{1,7}\.?)?)[\s.,;)]*")
_METRES = re.compile(r"[\s,;:=(–-]*(?P<count>[0-9][0-9.,]* ?m)[\s.,;)]*")
_PRELOAD = re.compile(r"(?<![\w/-])[KК]([12])(?![\w/-]|[.,][0-9])", re.IGNORECASE)
_PRELOAD_WORD = any_word("preload*, vorspann*, precarico, précharge, *натяг*")
_ARRANGEMENT = re.compile(r"(?<![\w/-])D[SD](?![\w/-])")


@dataclass(frozen=True, slots=True)
class Count:
    """A quantity as it was typed. A bare number might be something else."""

    typed: str
    is_bare: bool = False


def count_before(words: str) -> Count | None:
    words = without_lengths(words[-120:])
    if marked := _BEFORE.search(words):
        # In "3 machines x 2 pcs", the product is for a person to work out.
        is_alone = not re.search(rf"[0-9]\W*(?:\w+ )?{TIMES}\W*$", words[: marked.start()])
        is_alone &= not _OPEN_END.search(words[: marked.start()] + (marked["count"] or ""))
        return Count(marked["count"] or marked["labelled"]) if is_alone else None
    if glued := re.search(rf"({_NUMBER}){TIMES}$", words, re.IGNORECASE):
        return Count(glued[1])
    bare = _BARE_BEFORE.search(words)
    # A long number in a sentence is more likely an order's.
    if bare and bare["count"].isdigit() and len(bare["count"]) > 2 and bare.start("count") > 1:
        return None
    if bare and is_filler(bare["words"]):
        return Count(SPELLED.get(bare["count"].lower(), bare["count"]), is_bare=True)
    return None


def count_after(words: str) -> Count | None:
    """Metres alone are kept as a quantity, so that they are refused as one."""
    metres, words = _METRES.fullmatch(words), without_lengths(words[:120])
    found = [match["count"] or match["labelled"] for match in _AFTER.finditer(words)]
    if found:
        return Count(found[0]) if len(set(found)) == 1 and not _RANGE.search(words) else None
    bare = metres or _BARE_AFTER.fullmatch(words)
    return Count(bare["count"], is_bare=True) if bare else None


def preloads(descriptions: Iterable[str], *asides: str) -> set[str]:
    """In a note, K2 may as well be a machine. "Not K2" leaves it open."""
    meant = (text for text in asides if len(text) == 2 or _PRELOAD_WORD.search(fold(text)))
    texts = [*descriptions, *meant]
    found = {f"K{digit}" for text in texts for digit in _PRELOAD.findall(text)}
    return {"K1", "K2"} if found and any(NOT.search(fold(text)) for text in texts) else found


def arrangements(descriptions: Iterable[str]) -> set[str]:
    return {code for text in descriptions for code in _ARRANGEMENT.findall(text)}
