"""What a marking of another maker says: the block, the rail's length, the count and the options."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field

from catalog.codes.ends import split_ends
from catalog.codes.spelling import normalise, upper_latin
from catalog.derived import derived
from catalog.products import BallBlock, BallRail, Option
from catalog.snapshot import Catalog, Line
from catalog.spares import prose
from catalog.spares.marks import Mark, marks_in
from catalog.spares.prose.lengths import is_other_than_millimetres

LONGEST_TEXT = 400

_WORD = re.compile(
    r"[ +/-]*([A-Z0-9]+)(?![^\W_]|[.,=][0-9]| ?[CM]?M\b(?<=[0-9 ][CM]M)|[- ]?A(?:XIS|CHSE))"
)
# As a catalogue prints its key: HG W 25 C A 2 R 1600 ZA P II.
_SPACED_OUT = re.compile(r"(?:(?:[A-Z]{1,3}|[A-Z]{0,3}[0-9]+L?|[+/]\S*) ){4,}\S+")
_STYLE = re.compile(r"(?![LRTUX][0-9]{2})[A-Z]{1,3}(?![A-Z])")
_COUNT = re.compile(r"[0-9]{1,2}(?![0-9])")
_COUNT_AND_RAIL = re.compile(r"[0-9]{1,2}[A-Z][0-9]{3}")
_OWN_LENGTH = re.compile(r"(?P<rail>[A-Z]?)(?P<mm>[0-9]{2,6})(?P<l>L|MM)?")
_LAST_END = re.compile(
    r"[/,]? ?(?<![A-Za-z0-9])(?:[Ee]2|(?<=[/, ])g) ?= ?([0-9]{1,4}(?:[.,][0-9]+)?)"
)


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
    last_end_mm: float | None = None
    words: str = ""  # the rest of the text, in capitals, with a sign in place of each name
    unlisted_style: str = ""

    @property
    def length_mm(self) -> int | None:
        return self.lengths_mm[0] if len(self.lengths_mm) == 1 else None


def read_marking(catalog: Catalog, text: str) -> Marking | None:
    """A rail and its block may be named apart, as in "HGR20 1000 mm + 2x HGH20CA"."""
    text = unicodedata.normalize("NFKC", text[:LONGEST_TEXT])
    last_end = _LAST_END.search(text) if text.count("=") > 1 else None
    text, ends_mm = split_ends(text.replace(last_end[0], "") if last_end else text)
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
    marking.last_end_mm = float(last_end[1].replace(",", ".")) if last_end else None
    between, done = [], 0
    for mark, following in zip(marks, [*marks[1:], None], strict=True):
        between.append(text[done : mark.start].upper())
        marking.words += between[-1] + (prose.SLIDER if mark.block else prose.RAIL)
        done = mark.end
        if mark in related:
            limit = following.start if following else len(plain)
            done = _read_tail(marking, mark, plain[:limit], text)
    between.append(text[done:].upper())
    marking.words += between[-1]
    if not marking.lengths_mm and not marking.others:
        marking.lengths_mm = list(dict.fromkeys(prose.lengths_mm(between, blocks[0].length_mm)))
    if not named and not first.stem.is_rail and (style := _STYLE.match(plain, first.end)):
        marking.unlisted_style = style[0] if first.blocks[0].series in first.name else ""
    return marking


def _read_tail(marking: Marking, mark: Mark, plain: str, typed: str) -> int:
    """Takes in the words of the code that follow a mark, and returns where they end."""
    at = mark.end
    while word := _WORD.match(plain, at):
        is_glued = word.start(1) == mark.end
        is_prose = word[1].isalpha() and not is_glued and typed[word.start(1)].islower()
        is_prose &= not typed[mark.start].islower() or len(word[1]) > 2
        is_prose |= not is_glued and is_other_than_millimetres(typed[word.start(1) :])
        has_more = _WORD.match(plain, word.end())
        parts = _parts(marking, mark, word[1], is_glued, has_more and has_more[1])
        is_coded = is_glued or _looks_coded(word) or re.match("R?[0-9]{3,5}L|R[0-9]{3}", word[1])
        if is_prose or (parts[-1][0] == "unread" and not is_coded):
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
        elif word[at] in letters and has_length and marking.rail is None and at:
            parts.append(("rail", letters[word[at]]))
            at += 1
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


@derived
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
