"""What a marking of another maker says: the block, the rail's length, the count and the options."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from catalog.codes.ends import split_ends
from catalog.codes.spelling import normalise, upper_latin
from catalog.products import BallBlock, BallRail, Option
from catalog.snapshot import Catalog, Line
from catalog.spares.marks import Mark, marks_in

LONGEST_TEXT = 400

_WORD = re.compile(
    r"[ +/-]*([A-Z0-9]+)(?![^\W_]|[.,=][0-9]| ?[CM]?M\b(?<=[0-9 ][CM]M)|[- ]?A(?:XIS|CHSE))"
)
# As a catalogue prints its key: HG W 25 C A 2 R 1600 ZA P II.
_SPACED_OUT = re.compile(r"(?:(?:[A-Z]{1,3}|[A-Z]{0,3}[0-9]+L?|[+/]\S*) ){4,}\S+")
_COUNT = re.compile(r"[0-9]{1,2}(?![0-9])")
_COUNT_AND_RAIL = re.compile(r"[0-9]{1,2}[A-Z][0-9]{3}")
_OWN_LENGTH = re.compile(r"(?P<rail>[A-Z]?)(?P<mm>[0-9]{2,6})(?P<l>L|MM)?")
_BEFORE = re.compile(
    r"(?<![0-9.,])([0-9]{1,2}) ?(?:X|PCS?|PIECES?|STK|PZ)\.? *(?:X +)?(?:[A-Z]+ )?$"
)
_LENGTH = re.compile(
    r"(?<![\w.,])(?P<named>(?:L|LG|LENGTH) ?[=:.]? ?|X ?)?"
    r"(?P<figure>[0-9]{1,2} [0-9]{3}(?= ?MM)|[0-9]+(?:[.,][0-9]+)?)"
    r" ?(?P<unit>MM|CM|M|IN(?:CH(?:ES)?)?|\"|L)?(?![^\W_])(?! ?(?:PCS?|PIECES|STK|KG|N|K?N)\b)"
)
_NOT_THE_RAILS = re.compile(r"STROKE|TRAVEL|PITCH|SPACING|HUB|CORSA|COURSE|WIDTH|WIDE|HEIGHT")
_MM = {"CM": 10, "M": 1000, "IN": 25.4, '"': 25.4}


@dataclass(slots=True)
class Marking:
    """`blocks` are those that it may mean. What it does not say is None or empty.

    `others` names further guides in the same text, and `unread` what has no known meaning.
    """

    line: Line
    name: str
    blocks: Sequence[BallBlock]
    is_rail: bool
    rail: BallRail | None = None
    count: int | None = None
    lengths_mm: list[int] = field(default_factory=list)
    ends_mm: list[float] = field(default_factory=list)
    options: dict[str, Option] = field(default_factory=dict)
    extras: list[Option] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    others: list[str] = field(default_factory=list)

    @property
    def length_mm(self) -> int | None:
        return self.lengths_mm[0] if len(self.lengths_mm) == 1 else None


def read_marking(catalog: Catalog, text: str) -> Marking | None:
    """A rail and its block may be named apart, as in "HGR20 1000 mm + 2x HGH20CA"."""
    text, ends_mm = split_ends(text[:LONGEST_TEXT])
    marks = list(marks_in(catalog, text))
    if _SPACED_OUT.fullmatch(text.strip()) and not any(mark.block for mark in marks):
        text = normalise(text)
        marks = list(marks_in(catalog, text))
    if not marks:
        return None
    family = marks[0].blocks[0].rail_family
    related = [mark for mark in marks if mark.blocks[0].rail_family == family]
    named = list(dict.fromkeys(mark.block for mark in related if mark.block))
    first, plain = related[0], upper_latin(text)
    blocks = named or first.blocks
    marking = Marking(first.stem.line, first.name, blocks, first.stem.is_rail, ends_mm=ends_mm)
    marking.others = [mark.name for mark in marks if mark not in related]
    prose, done = [], 0
    for mark, following in zip(marks, [*marks[1:], None], strict=True):
        prose.append(plain[done : mark.start])
        done = mark.end
        if mark in related:
            limit = following.start if following else len(plain)
            done = _read_tail(marking, mark, plain[:limit], text)
    if not marking.lengths_mm and not marking.others:
        lengths = _lengths_mm([*prose, plain[done:]], blocks[0].length_mm)
        marking.lengths_mm = list(dict.fromkeys(lengths))
    marking.count = marking.count or _count_in_words(related, plain)
    return marking


def _read_tail(marking: Marking, mark: Mark, plain: str, typed: str) -> int:
    """Takes in the words of the code that follow a mark, and returns where they end."""
    at = mark.end
    while word := _WORD.match(plain, at):
        is_glued = word.start(1) == mark.end
        is_prose = word[1].isalpha() and not is_glued and typed[word.start(1)].islower()
        is_prose &= not typed[mark.start].islower() or len(word[1]) > 2
        has_more = _WORD.match(plain, word.end())
        parts = _parts(marking, mark, word[1], is_glued, has_more and has_more[1])
        if is_prose or (parts[-1][0] == "unread" and not is_glued and not _looks_coded(word)):
            break
        for kind, value in parts:
            _take(marking, kind, value)
        at = word.end()
    return at


def _looks_coded(word: re.Match[str]) -> bool:
    """An unknown option, rather than a word of a description."""
    is_joined = word[0].rstrip(word[1])[-1:] in ("+", "/") and word[0][0] != " "
    return (is_joined and len(word[1]) < 4 and word[1].isalpha()) or word[1] == "O"


def _parts(
    marking: Marking, mark: Mark, word: str, is_glued: bool, then: str | None
) -> list[tuple[str, object]]:
    parts, at = list[tuple[str, object]](), 0
    letters = {rail.code.removeprefix(rail.family): rail for rail in reversed(mark.rails)}
    codes = _codes(marking.line, mark.blocks[0].series, mark.blocks[0].size)
    has_length, groups = bool(marking.lengths_mm), set(marking.options)
    may_count = mark.block is not None and marking.count is None and not has_length
    while at < len(word):
        count, length = _COUNT.match(word, at), _OWN_LENGTH.match(word, at)
        # In CAE2R1600, the 2 is the count and no part of the option E2.
        counted = _COUNT_AND_RAIL.search(word, at) if may_count else None
        until = counted.start() if counted else None
        option = next((each for each in codes if word.startswith(each[0], at, until)), None)
        if may_count and count and _is_a_count(word, count.end(), is_glued, then, codes):
            parts.append(("count", int(count[0])))
            at = count.end()
        elif length and not has_length and _is_a_length(length, letters, at):
            parts += [("length", int(length["mm"])), ("rail", letters.get(length["rail"] or "?"))]
            at, has_length = length.end(), True
        elif (
            word[at] in letters and not has_length and (mark.stem.is_rail or word[at:] == word[at])
        ):
            parts.append(("rail", letters[word[at]]))
            at += 1
        elif option and option[1].group not in groups:
            parts.append(("option", option[1]))
            groups |= {option[1].group} - {"extra"}
            at += len(option[0])
        else:
            return [*parts, ("unread", word[at:])]
        may_count &= parts[-1][0] == "option" and not groups
    return parts


def _is_a_count(
    word: str, end: int, is_glued: bool, then: str | None, codes: Sequence[tuple[str, Option]]
) -> bool:
    """Set apart from the model, a number is a count only if the code goes on after it."""
    rest = word[end:] or then or ""
    goes_on = re.match(r"[RTU](?:[0-9]{2}|$)|[0-9]{2,5}L$", rest) or rest in dict(codes)
    return is_glued or bool(goes_on) or any(word[end:].startswith(c) for c, _ in codes if c[1:])


def _is_a_length(length: re.Match[str], letters: dict[str, BallRail], at: int) -> bool:
    if length["rail"]:
        return length["rail"] in letters or length["rail"] in "LX"
    digits = len(length["mm"])
    return length["l"] == "L" or (digits > 2 and bool(length["l"])) or (digits in (3, 4) and not at)


@lru_cache(maxsize=256)
def _codes(line: Line, series: str, size: int) -> list[tuple[str, Option]]:
    """Every spelling of every option, the longest first."""
    options = (o for group in line.options_for(series, size).values() for o in group.values())
    spelled = [(code, o) for o in options for code in (o.code, *o.aliases) if code]
    return sorted(spelled, key=lambda each: -len(each[0]))


def _take(marking: Marking, kind: str, value: object) -> None:
    match value:
        case BallRail():
            marking.rail = value
        case Option(group="extra"):
            marking.extras += [value] * (value not in marking.extras)
        case Option():
            marking.options[value.group] = value
        case int() if kind == "count":
            marking.count = value
        case int():
            marking.lengths_mm.append(value)
        case str():
            marking.unread.append(value)


def _lengths_mm(prose: Sequence[str], least_mm: float) -> Iterator[int]:
    """A rail is no shorter than its block, and a bare number is a length only beside a mark."""
    for index, words in enumerate(prose):
        for found in _LENGTH.finditer(words):
            before, after = words[: found.start()][-12:], words[found.end() :][:8]
            near = re.split("[,;]", before)[-1] + re.split("[,;]", after)[0]
            figure, unit = found["figure"].replace(" ", "").replace(",", "."), found["unit"] or ""
            scale = _MM.get(unit[:2], 1)
            if scale == 1 and re.fullmatch(r"[0-9]{1,2}\.[0-9]{3}", figure):
                figure = figure.replace(".", "")
            is_beside = index and re.fullmatch(r"[ ,;:(-]*(?:[A-Z]+ )?", words[: found.start()])
            is_meant = unit or found["named"] or (is_beside and 2 < len(figure) < 5)
            length_mm = round(float(figure[:12]) * scale)
            if is_meant and length_mm >= least_mm and not _NOT_THE_RAILS.search(near):
                yield length_mm


def _count_in_words(marks: Sequence[Mark], plain: str) -> int | None:
    """With the rail named too, "2x HGH20CA" is the number on it. Alone, it is a quantity."""
    counts = {
        mark.block is not None: int(before[1])
        if (before := _BEFORE.search(plain, 0, mark.start))
        else 1
        for mark in marks
    }
    if len(counts) < 2 or not counts[False] or counts[True] % counts[False]:
        return None
    return counts[True] // counts[False]
