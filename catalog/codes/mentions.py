"""Codes inside other text: after a maker's name, in a description or in a sentence."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from catalog.codes.reading import Checked
from catalog.codes.recognition import Names, is_misspelled_stem, is_one_slip_away, starts_a_code
from catalog.codes.spelling import upper_latin

LONGEST_TEXT = 1000
_MOST_WORDS = 14

_WORD = r"(?:[A-Z0-9/+=.-]|\([0-9]+[X+][0-9X+ S-]*\)|\(E=[0-9.,]+\))+"
# A word with a digit, or one or two words before a number. It may follow a count, as in 2xNSW.
_HEAD = re.compile(
    r"(?:(?<![^\W_])|(?<=[0-9]X))(?P<stem>[A-Z]{1,6}+)(?:[- ]{1,3}(?P<more>[A-Z]{1,4}+))?"
    r"(?P<gap>[- .]{0,3})(?P<digits>[0-9]{1,9})"
)
_REST = re.compile(f"(?:{_WORD})?")
_NEXT = re.compile(rf" +(?P<word>{_WORD})(?![^\W_])")
_BALL_TAIL = re.compile(r" ?[A-Z]{1,3} ?[0-9] ?[LRT] ?=? ?[0-9]{2,5} ?[A-Z ]{0,7}Z[0-9F]")
# The form of the ball guides' codes, whatever their series and size.
_BALL_CODE = re.compile(
    r"[A-Z0-9]{1,5}(?:[- ][A-Z0-9]{1,5}){1,3} [0-9] [LRT] ?[0-9]{2,5} "
    r"(?:[IV]{1,3} )?[A-Z]{1,2} Z[0-9F](?: [IV]{1,3})?"
)
_AXIS = re.compile(r" +[XYZ][- ]?(?:AXIS|ACHSE|OC)")
_LAST = re.compile(r"(?:W\.P\.|[^-./+= ])(?=[-./+= ]*$)")


@dataclass(frozen=True, slots=True)
class Mention:
    """`text` is as it was typed. If it is no valid code, `checked` says why."""

    start: int
    end: int
    text: str
    checked: Checked


def starts(names: Names, plain: str, typed: str) -> Iterator[tuple[int, int]]:
    """Where each code begins, and where its first word ends."""
    found = list(_starts_by_stem(names, plain, typed))
    for name in names.patterned.finditer(plain) if names.patterned else ():
        if not any(start < name.end() and name.start() < end for start, end in found):
            rest = _REST.match(plain, name.end())
            found.append((name.start(), rest.end() if rest else name.end()))
    # A slip can also put a digit first, or take the last one away.
    if not found and len(plain) < 45 and _is_garbled_code(names, plain):
        found.append((0, len(plain)))
    return iter(sorted(found))


def _starts_by_stem(names: Names, plain: str, typed: str) -> Iterator[tuple[int, int]]:
    at = 0
    while head := _HEAD.search(plain, at):
        rest = _REST.match(plain, head.end())
        end = rest.end() if rest else head.end()
        start = _start_of(names, head, plain[head.end() : end + 30], end, typed)
        if start is not None:
            yield _whole_word(plain, start), end
        at = head.end() if start is None else end


def _is_garbled_code(names: Names, plain: str) -> bool:
    return bool(_BALL_CODE.fullmatch(plain)) if " " in plain else is_one_slip_away(names, plain)


def _start_of(names: Names, head: re.Match[str], rest: str, end: int, typed: str) -> int | None:
    ways = [(head.start(), head["stem"] + (head["more"] or ""))]
    ways += [(head.start("more"), head["more"])] if head["more"] else []
    gap, digits = head["gap"], head["digits"]
    for start, stem in ways:
        # "at 28 mm" is English.
        is_word = len(stem) < 3 and " " in gap and not typed[start : head.end()].isupper()
        is_ball = len(digits) < 3 and _BALL_TAIL.match(rest)
        if (is_ball or not is_word) and starts_a_code(names, stem, gap, digits, rest):
            return start
        word = head.string[start:end].rstrip(".-")
        if " " not in word and is_one_slip_away(names, word):
            return start
        if is_ball and (stem in names.sizes or is_misspelled_stem(names, stem, int(digits))):
            return start
    return None


def _whole_word(plain: str, start: int) -> int:
    """A slider after a slash belongs to the rail before it, however that is spelled."""
    rail = re.search(
        r"[A-Z][A-Z0-9-]* ?[0-9O]+ ?/ ?[0-9]* ?/? ?$", plain[max(start - 30, 0) : start]
    )
    return start - len(rail[0]) if rail else start


def holds_a_code(names: Names, text: str) -> bool:
    text = text[:LONGEST_TEXT]
    return next(starts(names, upper_latin(text), text), None) is not None


def mentions(
    names: Names, text: str, check: Callable[[str], Checked], stop: re.Pattern[str]
) -> Iterator[Mention]:
    """`stop` matches what may follow a code and is never part of it, such as a quantity."""
    text = text[:LONGEST_TEXT]
    plain, done = upper_latin(text), 0
    heads = list(starts(names, plain, text))
    for start, end in heads:
        if start >= done:
            ends = _word_ends(plain, text, start, end, {at for at, _ in heads}, stop)
            mention = _longest(text, plain, start, ends, check)
            done = mention.end
            yield mention


def _word_ends(
    plain: str, typed: str, start: int, end: int, heads: set[int], stop: re.Pattern[str]
) -> list[int]:
    """The ends of the words that could belong to the code."""
    ends, is_lower = [end], typed[start].islower()
    while (following := _NEXT.match(plain, ends[-1])) and len(ends) < _MOST_WORDS:
        word, at = following["word"], following.start("word")
        is_joined = re.search(r"[/+] *(?:[0-9]+ ?X)?$", plain[start : ends[-1]])
        if not is_joined and (at in heads or stop.match(typed, at) or _AXIS.match(plain, ends[-1])):
            break
        letters = word.strip(".-/")
        if letters.isalpha() and (len(letters) > 3 or (typed[at].islower() and not is_lower)):
            break
        ends.append(following.end())
    return ends


def _longest(
    text: str, plain: str, start: int, ends: list[int], check: Callable[[str], Checked]
) -> Mention:
    """The longest valid code, unless what it leaves over looks like a wrong part of it."""
    lasts = (_LAST.search(plain, start, end) for end in ends)
    trimmed = list(dict.fromkeys(last.end() for last in lasts if last))
    for end in reversed(trimmed):
        checked = check(text[start:end])
        if not checked.valid and _is_whole_ball_code(checked):
            return Mention(start, end, text[start:end], checked)
        if checked.configuration:
            if _is_part_of_it(plain[end : trimmed[-1]].split(), checked):
                break
            return Mention(start, end, text[start:end], checked)
    # What follows a plus may be another line of the order.
    end = next((end for end in trimmed if re.match(r" \+| - ", plain[end:])), trimmed[-1])
    if check(text[start:end]).valid and not plain[end:].startswith(" +"):
        end = trimmed[-1]
    return Mention(start, end, text[start:end], check(text[start:end]))


def _is_whole_ball_code(checked: Checked) -> bool:
    """Less of it would leave out an option, which is no remedy."""
    draft = checked.draft
    is_ball = checked.line is not None and checked.line.kind == "ball"
    return is_ball and draft is not None and bool(draft.length_mm) and not draft.unread


def _is_part_of_it(left_over: list[str], checked: Checked) -> bool:
    """A number alone is a quantity or a length, and a short word after a ball code an option."""
    if not left_over or (len(left_over) == 1 and left_over[0].isdigit()):
        return False
    first = left_over[0]
    if checked.line and checked.line.kind == "ball":
        return bool(re.fullmatch("[A-Z]{1,2}|[0-9]{1,2}|[ZL/].*[0-9].*|/.*", first))
    return bool(re.fullmatch("[0-9][A-Z]+|/.*|-[A-Z0-9]{1,3}|S[0-9]+", first))
