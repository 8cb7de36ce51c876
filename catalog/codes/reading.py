"""From text to a checked product: the one entry for every code that a person or program gives."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from calculations.notices import Notice, by_urgency, error, errors_in
from calculations.text import Text
from catalog.codes.ends import split_ends
from catalog.codes.keys import key_of, write_code, write_order_code
from catalog.codes.recognition import respellings
from catalog.codes.slips import Slipped
from catalog.codes.spelling import LONGEST_CODE, as_typed, normalise, squeeze
from catalog.codes.suggestions import MOST_SUGGESTIONS, is_a_name, look_alikes, repairs
from catalog.configuration import Configuration, Draft, Kind
from catalog.derived import derived
from catalog.labels import GROUP_LABELS
from catalog.rules import resolve
from catalog.snapshot import Catalog, Line
from catalog.spares.marks import marks_in
from catalog.spares.rail_names import any_rails
from catalog.spares.seating import codes_in, codes_instead, mismatch

# A kit's name gives an arrangement that the code has no place for in brackets.
_ARRANGEMENT = re.compile(r"\((D[ASD])\)$")
_NO_SLIPS = ("length-", "pieces-", "end-", "size-", "slider-rail-mismatch")
_MOST_WORDS = 8
_NOTHING_TO_SUGGEST = {"code-missing", "code-too-long", "option-conflict", "pieces-conflict"}


@dataclass(frozen=True, slots=True)
class Checked:
    """The verdict on a code. Without a configuration there is at least one error notice."""

    configuration: Configuration | None
    notices: tuple[Notice, ...]
    suggestions: tuple[str, ...] = ()
    line: Line | None = None
    kind: Kind | None = None
    draft: Draft | None = None
    fixes: tuple[Draft, ...] = ()

    @property
    def valid(self) -> bool:
        return self.configuration is not None

    @property
    def code(self) -> str | None:
        return write_code(self.configuration) if self.configuration else None


def check_code(
    catalog: Catalog,
    text: str,
    pieces_mm: Sequence[int] = (),
    options: Mapping[str, str] | None = None,
) -> Checked:
    """`pieces_mm` and `options` are what an order line states beside the code."""
    return with_suggestions(catalog, verdict_on(catalog, text, pieces_mm, options), text)


def with_suggestions(
    catalog: Catalog, checked: Checked, text: str, most: int = MOST_SUGGESTIONS
) -> Checked:
    if checked.valid or checked.notices[0].rule in _NOTHING_TO_SUGGEST:
        return checked
    if mark := next(marks_in(catalog, text), None):
        # What is spelled like it has other holes.
        message = Text(
            "{name} is a guide by {maker}, which is not sold here. Look it up as a spare to see "
            "what bolts on in its place.",
            name=mark.block.model if mark.block else mark.name,
            maker=mark.stem.line.maker,
        )
        return Checked(None, (error("code-unknown", "code", message),))
    if seated := _in_a_rail(catalog, checked, text):
        return seated
    found = repairs(checked.line, checked.fixes, most) if checked.line else ()
    if mended := _mended(catalog, checked, text, found, most):
        return mended
    text = normalise(text)
    for respelled in () if found or is_a_name(catalog, text) else respellings(catalog, text):
        other = verdict_on(catalog, respelled)
        found += (other.code,) if other.code else ()
        found += repairs(other.line, other.fixes, most) if other.line and not found else ()
        if len(found) >= most:
            break
    return replace(
        checked, suggestions=tuple(dict.fromkeys(found))[:most] or look_alikes(catalog, text)
    )


def _in_a_rail(catalog: Catalog, checked: Checked, text: str) -> Checked | None:
    """For "CSW43-120 in KLC43". Without its last words, that would be another rail's slider."""
    rails = (
        [rail for rail in any_rails(catalog, text) if rail.start]
        if checked.kind == "slider"
        else []
    )
    words = text[: rails[0].start].replace(",", " ").split()[:_MOST_WORDS] if rails else []
    starts = (verdict_on(catalog, " ".join(words[:n])) for n in range(len(words), 0, -1))
    part = next((each.configuration for each in starts if each.valid), None)
    if part is None or part.kind != "slider":
        return None
    if not (codes := codes_in(part, rails)):
        fault = replace(mismatch(part, rails), field="code")
        return replace(checked, notices=(fault,), suggestions=codes_instead(catalog, part, rails))
    message = Text(
        "The rail's name is no part of the code. For {rails}, order {codes}.",
        rails=[rail.text for rail in rails],
        codes=codes,
    )
    return replace(checked, notices=(error("segment-unknown", "code", message),), suggestions=codes)


def _mended(
    catalog: Catalog, checked: Checked, text: str, repaired: Sequence[str], most: int
) -> Checked | None:
    """Where the rules' repairs would change more than a slip: with codes that change no more."""
    draft, slipped = checked.draft, Slipped(catalog, text)
    is_read = bool(draft and draft.options and not draft.unread and repaired)
    if is_read and checked.notices[0].rule.startswith(_NO_SLIPS):
        return None
    distance = slipped.distance(repaired[0]) if repaired else LONGEST_CODE
    if is_read and (distance <= slipped.least or slipped.is_within(repaired[0])):
        return None
    if is_a_name(catalog, normalise(text)):
        return None
    start = verdict_on(catalog, repaired[0]).configuration if repaired else None
    products = slipped.nearest(start, is_thorough=most > 1 or start is None)
    codes = (code for each in products for code in repairs(each.line, [each.draft()], most))
    if (first := next(codes, None)) is None or (least := slipped.distance(first)) > distance:
        return None
    near = (code for code in repaired if is_read and slipped.distance(code) <= least + 1)
    suggestions = tuple(dict.fromkeys([first, *islice(codes, most - 1), *near]))[:most]
    if not (draft and draft.unread):
        return replace(checked, suggestions=suggestions)
    return replace(
        checked, notices=_misspelt(checked, products[0], first, repaired), suggestions=suggestions
    )


def _misspelt(
    checked: Checked, meant: Configuration, suggested: str, repaired: Sequence[str]
) -> tuple[Notice, ...]:
    """Removing what was not read would lose the options in it, and hide a fault behind it."""
    code = write_order_code(meant)
    if code in repaired or not checked.draft:
        return checked.notices
    message = Text(
        "“{part}” cannot be read. Is {code} meant?",
        part=checked.draft.unread.strip("- "),
        code=code,
    )
    own = [
        replace(n, message=message) if n.rule == "segment-unknown" else n for n in checked.notices
    ]
    behind = errors_in(resolve(meant.line, meant.draft()).notices) if code != suggested else []
    return by_urgency([*own, *(n for n in behind if n not in own)])


def verdict_on(
    catalog: Catalog,
    typed: str,
    pieces_mm: Sequence[int] = (),
    options: Mapping[str, str] | None = None,
) -> Checked:
    """`check_code` without the suggestions, which cost more than all the rest."""
    if len(typed) > LONGEST_CODE:
        message = Text(
            "An order code has at most {most} characters. Enter one code at a time.",
            most=LONGEST_CODE,
        )
        return Checked(None, (error("code-too-long", "code", message),))
    code, ends_mm = split_ends(typed)
    text = normalise(code)
    if not ends_mm and (accessory := _accessories(catalog).get(squeeze(text))):
        return Checked(accessory, (), (), accessory.line, "accessory")
    bracketed = _ARRANGEMENT.search(text)
    reading = _best_reading(catalog, text[: bracketed.start()] if bracketed else text)
    if reading is None:
        return _unreadable(" ".join(typed.split()) if text else "")
    line, draft = reading
    printed = {"arrangement": bracketed[1]} if bracketed else {}
    conflicts = _conflicts(draft, (), printed)
    draft = replace(draft, options={**draft.options, **printed}) if printed else draft
    if conflicts := conflicts or _conflicts(draft, pieces_mm, options or {}):
        return Checked(None, conflicts, (), line, draft.kind)
    if len(ends_mm) > 1:
        message = Text("Two first end distances are given: {ends:mm}. Keep one.", ends=ends_mm)
        return Checked(None, (error("option-conflict", "end_mm", message),), (), line, draft.kind)
    if ends_mm:
        draft = replace(draft, end_mm=ends_mm[0])
    stated = {group: code for group, code in (options or {}).items() if code}
    if stated or pieces_mm:
        pieces = tuple(pieces_mm) or draft.pieces_mm
        draft = replace(draft, options={**draft.options, **stated}, pieces_mm=pieces)
    if draft.unread:
        draft = replace(draft, unread=as_typed(draft.unread, typed))
    if draft.slider and draft.slider not in line.slider_by_model:
        draft = replace(draft, slider=as_typed(draft.slider, typed))
    return _resolved(line, draft)


def check_draft(line: Line, draft: Draft) -> Checked:
    checked = _resolved(line, draft)
    return replace(checked, suggestions=repairs(line, checked.fixes)) if checked.fixes else checked


def _resolved(line: Line, draft: Draft) -> Checked:
    resolution = resolve(line, draft)
    notices = by_urgency(resolution.notices)
    return Checked(resolution.configuration, notices, (), line, draft.kind, draft, resolution.fixes)


@derived
def _accessories(catalog: Catalog) -> Mapping[str, Configuration]:
    """Where lines share a code, it belongs to the first."""
    return {
        squeeze(normalise(accessory.code)): Configuration(
            line, "accessory", accessory.size, accessory=accessory
        )
        for line in reversed(list(catalog.lines.values()))
        for accessory in line.accessories
    }


def _affinity(line: Line, draft: Draft) -> int:
    """How much of a draft a line knows. Keys overlap, so this decides whose code it is."""
    return (
        4 * (draft.slider in line.slider_by_model)
        + 2 * any(draft.slider.startswith(series) for series in line.series)
        + any(rail.code == draft.rail for rail in line.rails)
    )


def _best_reading(catalog: Catalog, text: str) -> tuple[Line, Draft] | None:
    best, best_affinity = None, 0
    for line in catalog.lines.values():
        draft = key_of(line).read(text, line)
        if draft and draft.slider in line.slider_by_model:
            return line, draft
        if draft and (affinity := _affinity(line, draft)) > best_affinity:
            best, best_affinity = (line, draft), affinity
    return best


def _unreadable(text: str) -> Checked:
    if not text:
        return Checked(None, (error("code-missing", "code", Text("Enter an order code.")),))
    message = Text(
        "“{code}” is not an order code of any line in the catalogue. "
        "Check its first letters, or build the code in the configurator.",
        code=text,
    )
    return Checked(None, (error("code-unknown", "code", message),))


def _conflicts(
    draft: Draft, pieces_mm: Sequence[int], options: Mapping[str, str]
) -> tuple[Notice, ...]:
    notices = [
        error(
            "option-conflict",
            group,
            Text(
                "{group}: the code says {coded}, but {stated} was given beside it. "
                "Keep one of the two.",
                group=GROUP_LABELS[group],
                coded=draft.options[group],
                stated=code,
            ),
        )
        for group, code in options.items()
        if code and draft.options.get(group) and draft.options[group] != code
    ]
    if pieces_mm and len(draft.pieces_mm) > 1 and tuple(pieces_mm) != draft.pieces_mm:
        message = Text("The code already lists other pieces. Keep one of the two lists.")
        notices.append(error("pieces-conflict", "pieces_mm", message))
    return tuple(notices)
