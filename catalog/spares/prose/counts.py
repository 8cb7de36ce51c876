"""How many rails, sliders and sets a text asks for."""

import re
from collections import defaultdict
from dataclasses import dataclass

from catalog.spares.prose.lengths import without_lengths
from catalog.spares.prose.vocabulary import (
    GUIDES,
    PAIRS,
    PIECES,
    QUANTITY_LABEL,
    RAIL,
    RAILS,
    SETS,
    SLIDER,
    SLIDERS,
    SPELLED,
    TIMES,
)

_LENGTH, _WITH, _SPENT = "¬", "¶", "·"
_NUMBER = r"(?<![\w.,=/-])[1-9][0-9]{0,3}(?![0-9]|[.,][0-9])"
_FOR_EACH = re.compile(
    r"\b(?:each|per rail|je|jeweils|pro|ciascun\w*|ogni|chacun\w*|par rail|на кажд\w+|по)\b",
    re.IGNORECASE,
)
_TOKENS = {
    re.compile(r"\b(?:with|w/|incl|inkl|mit|con|avec|с|со)(?!\w)\.?", re.IGNORECASE): _WITH,
    re.compile(r"\b(?:and|plus|und|e|et|и)\b|&", re.IGNORECASE): "+",
    re.compile(rf"(?<![0-9] )\b(?={PAIRS})", re.IGNORECASE): "1 ",
    re.compile(r"(?<=[,/-])(?<![0-9][,/-])(?=[0-9])"): " ",
}
_SPELLED = re.compile(rf"\b(?:{'|'.join(SPELLED)})\b", re.IGNORECASE)
_LABELLED = re.compile(rf"{QUANTITY_LABEL}(?P<n>[1-9][0-9]{{0,3}})(?![\w.,]*\w)", re.IGNORECASE)
_PACK = re.compile(
    r"\b(?:(?:pack(?:age|et)?s?|box|bag|lot|paquet|bo[iî]te|conf(?:ezion[ei]|\.)?|packung"
    r"|упаковк\w+) (?:of|de|da|di|mit|à|по) ([1-9][0-9]{0,2})(?![\w.,]*\w)(?! ?mm)"
    rf"(?: ?{PIECES})?|(?<![.,/-])([1-9][0-9]{{0,2}})(?:er)?[- ]?(?:{PIECES}[ /]?)?(?:pack|pk)\b)",
    re.IGNORECASE,
)
_WORDS = r"(?:(?!for |für |per |pour |для )[^\W\d]+[ -]+){0,3}"
_MARK = rf"(?:{PIECES} ?{TIMES}?|{TIMES}(?![^\W\d]))"
_TRAILING = rf"(?:(?<!\w){TIMES} ?(?P<times>[1-9][0-9]?)(?![\w.,]*\w)|(?P<n>{_NUMBER}) ?{_MARK})"
# A number without "x" or "pcs" counts only at the start of a clause: "Ender 3 rail" is one rail.
_OPENS = re.compile(
    rf"(?:^|[+,;:({_WITH}{_SPENT}-]|\b(?:of|needs?|order|want|send|quote|for|set|kit|je|each|aus"
    r"|brauchen?|benötigen?|di|servono|de|faut|из|по|нужн\w+)) *$",
    re.IGNORECASE,
)
_LEADING = re.compile(
    rf"(?P<n>{_NUMBER}) ?(?P<mark>{_MARK})? *(?:(?P<sets>{SETS})|(?P<pairs>{PAIRS})"
    rf"|{_WORDS}(?:(?P<rails>{RAILS})|(?P<sliders>{SLIDERS})|(?P<guides>{GUIDES}))"
    rf"|(?:{_LENGTH} *)??{_WORDS}(?P<name>[{RAIL}{SLIDER}])|(?P<length>{_LENGTH}))",
    re.IGNORECASE,
)
_AFTER = re.compile(_TRAILING, re.IGNORECASE)
_JUST_AFTER = re.compile(rf" *{_TRAILING}(?! *[^\W\d]| *[{RAIL}{SLIDER}])", re.IGNORECASE)
_SUBJECT = re.compile(
    rf"[{RAIL}{SLIDER}]|(?P<rails>\b{RAILS})|(?P<sliders>\b{SLIDERS})", re.IGNORECASE
)


@dataclass(frozen=True, slots=True)
class Numbers:
    """How many rails are wanted, and how many sliders on each. `is_clear` if they add up."""

    quantity: int = 1
    count: int | None = None
    is_clear: bool = True


@dataclass(frozen=True, slots=True)
class Counts:
    """What a text counts, as it says it. `whole` is the number of sets, or of the thing named.

    `rails` and `sliders` are those of one set. `is_for_each` if the sliders are one rail's.
    """

    whole: int | None = None
    rails: int | None = None
    sliders: int | None = None
    is_for_each: bool = False
    is_clear: bool = True

    @property
    def is_stated(self) -> bool:
        return bool(self.whole or self.rails or self.sliders)

    @property
    def numbers(self) -> Numbers:
        rails, count, is_clear = self.rails or 1, self.sliders, self.is_clear
        if count and not self.is_for_each:
            is_clear &= count % rails == 0
            count //= rails
        return Numbers((self.whole or 1) * rails, count if is_clear else None, is_clear)


def pack_in(words: str) -> str:
    """Words such as "pack of 2", beside which a quantity may count packs or pieces."""
    found = _PACK.search(words)
    return found[0] if found and found[found.lastindex or 0] != "1" else ""


def numbers_in(words: str) -> Numbers:
    """`words` has a sign in place of each name."""
    return counts_in(words).numbers


def counts_in(words: str) -> Counts:
    """Beside a rail that is named or counted too, the sliders are for all the rails together."""
    is_for_each = bool(_FOR_EACH.search(words))
    words = _SPELLED.sub(lambda found: SPELLED.get(found[0].lower(), ""), words)
    words = _PACK.sub(lambda found: f" {found[found.lastindex or 0]} pcs ", words)
    words = _LABELLED.sub(r" \g<n> pcs ", words)
    words = without_lengths(words, f" {_LENGTH} ", bare_too=True)
    for pattern, token in _TOKENS.items():
        words = pattern.sub(token, words)
    said = defaultdict[str, list[int]](list)
    _take_trailing(_take_leading(words, said), said)
    is_clear = all(len(set(numbers)) == 1 for numbers in said.values())
    first = {subject: numbers[0] for subject, numbers in said.items()}
    rails = first.get("rails") or first.get(RAIL) or first.get("length")
    sliders, named = first.get("sliders"), first.get(SLIDER) or first.get("guides")
    whole = first.get("sets") or first.get("pieces")
    if RAIL in words or "rails" in first:
        rails, sliders = rails or first.get("guides"), sliders or first.get(SLIDER)
    elif rails and SLIDER in first:
        sliders = sliders or named
    elif named:
        # "2x MGN12H 400 mm with 2 blocks" describes each of the two.
        rails, is_for_each = named, is_for_each or (_WITH in words and SLIDER in words)
    if pairs := first.get("pairs"):
        whole, rails = (whole or 1) * pairs, rails or 2
    return Counts(whole, rails, sliders, is_for_each, is_clear)


def _take_leading(words: str, said: dict[str, list[int]]) -> str:
    """Takes the numbers that stand before what they count, and returns the rest."""
    ends: set[int] = set()

    def taken(found: re.Match[str]) -> str:
        before, subject = words[: found.start()].rstrip(), found["name"] or found.lastgroup or ""
        follows = before.endswith((RAIL, SLIDER, _LENGTH))
        is_word = not (found["name"] or found["length"])
        goes_on = follows or len(before) in ends  # As the second number of "2 rails 4 blocks" does.
        is_plain = found["mark"] or subject in ("sets", "pairs") or (goes_on and is_word)
        if not (is_plain or (_OPENS.search(before) and not found["length"])):
            return found[0]
        # In "§ 2 pcs ¤ 4 pcs", each number follows its name.
        if follows and found["mark"] and not said and _JUST_AFTER.match(words, found.end()):
            return found[0]
        said[subject].append(int(found["n"]))
        ends.add(found.end())
        return f" {found['name'] or ''}{_SPENT} "

    return _LEADING.sub(taken, words)


def _is_after_a_name(before: str, after: str) -> bool:
    """Elsewhere, X2 is an axis."""
    is_axis = re.match(r"[- ]?(?:axis|achse)", after, re.IGNORECASE)
    return not is_axis and bool(re.search(f"[{RAIL}{SLIDER}{_LENGTH}][^;]*$", before))


def _take_trailing(words: str, said: dict[str, list[int]]) -> None:
    """A number after a name is that name's, unless the name has one: then it counts the whole."""
    for found in _AFTER.finditer(words):
        before = words[: found.start()]
        if found["times"] and not _is_after_a_name(before, words[found.end() :]):
            continue
        clause = re.split(f"[+{_WITH}]", before)[-1]
        named = [*_SUBJECT.finditer(clause)]
        signs = [each for each in named if not each.lastgroup]
        last = next(reversed(signs or named), None)
        subject = (last.lastgroup or last[0]) if last else ""
        if not last and clause != before and re.search(r"[^\W\d]", clause + words[found.end() :]):
            continue  # As in "with 20 pcs of screws".
        is_apart = subject == SLIDER and RAIL in words and not said and "," in clause
        is_own = subject and subject not in said and _SPENT not in clause and not is_apart
        said[subject if is_own else "pieces"].append(int(found["times"] or found["n"]))
