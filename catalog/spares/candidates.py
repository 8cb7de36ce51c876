"""The parts that a text may mean, ours or another maker's, with what it leaves unsaid."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, error, info, warning
from calculations.text import Text
from catalog.codes.ends import split_ends
from catalog.codes.mentions import Mention, mentions
from catalog.codes.reading import Checked, verdict_on, with_suggestions
from catalog.codes.recognition import names_of
from catalog.codes.spelling import upper_latin
from catalog.configuration import LONGEST_RAIL_MM, Configuration
from catalog.holes import drilled_pieces
from catalog.products import BallBlock, Rail
from catalog.snapshot import Catalog
from catalog.spares import prose
from catalog.spares.figures import counted, length_unclear, with_length
from catalog.spares.half_known import cut_otherwise, rail_meant, sliders_meant
from catalog.spares.markings import LONGEST_TEXT, Marking, read_marking
from catalog.spares.marks import unlisted_in
from catalog.spares.rail_names import NamedRail, any_rails, rails_named
from catalog.spares.unknown_guides import is_plainly_a_guide

SPECIAL_EXTRA = 2
GUIDE_NOT_KNOWN = "guide-not-known"
_MOST_WORDS = 12
_END_TOLERANCE_MM = 1

_SUPPORTED_SHAFT = re.compile(r"(?<![A-Z0-9])(?:SBR|TBR)[- ]?[1-5][0-9](?![0-9])")
_BUSHING = re.compile(r"(?<![A-Z0-9])(?:LM[EFHK]?|SC[SV]?|SME)[- ]?[0-9]{1,2}L?UU")
_NAME_ENDS = re.compile(r" ?(?:[,;)]|$)| (?:[a-zа-я]{4}|RAIL)")
_NOTHING_STOPS = re.compile("(?!)")
_BESIDE_A_CODE = re.compile(
    r"(?<= )(?:(?P<preload>[KК][12])|(?P<arrangement>D[ASD]))(?![\w-])", re.IGNORECASE
)
# In capitals, a short word after a ball block's name would be read as one of its options.
_BEFORE_A_LINK = re.compile(r"(?<=[^\W\d]) (?=(?:IN|ON|SU|FOR|AND|AUF|SUR|PER) )", re.IGNORECASE)
_ANY_NAME = re.compile(r"\b(?!QTY)(?:[A-Z]{2,5}-?|R)[0-9]{2}[\w-]*", re.IGNORECASE)
_QUANTITY = re.compile(
    r"(?<= )(?:[x×х*] ?[0-9]{1,2}|[0-9]{1,3} ?(?:pcs|pc|stk|pz|шт)\.?)$", re.IGNORECASE
)


@dataclass(slots=True)
class Candidates:
    """`rail` is set where the text names a rail and no slider.

    A part of the kind `slider` has no known rail, or none that is checked against its length.
    `rails` are those named beside a slider. Without `is_rail_known`, a part's rail is only a type.
    """

    parts: list[Configuration] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    rail: Rail | None = None
    suggestions: tuple[str, ...] = ()
    quantity: int = 1
    rails: Sequence[NamedRail] = ()
    is_rail_known: bool = False


def candidates_of(catalog: Catalog, text: str) -> Candidates:
    text = " ".join(text[:LONGEST_TEXT].split())
    found = _named_in(catalog, text)
    rules = {notice.rule for notice in found.notices}
    is_a_guide = rules & {"not-recognised", "code-unknown"} and is_plainly_a_guide(text)
    # Unless its series is another maker's, it may be one of our codes with a slip.
    if is_a_guide and (not found.suggestions or any(map(is_plainly_a_guide, text.split()))):
        return Candidates(notices=[_not_known(text)])
    if is_a_guide or rules & {"size-not-listed", "block-not-listed"}:
        found.notices.append(_not_known(text))
    return found


def _named_in(catalog: Catalog, text: str) -> Candidates:
    checked = verdict_on(catalog, text)
    if checked.valid:
        return _of_our_own(catalog, text, checked)
    if marking := read_marking(catalog, text):
        if prose.names_another_thing(marking.words):
            return Candidates(notices=[_not_a_guide(text)])
        found = of_marking(marking)
        ours = _guides_in(catalog, _BEFORE_A_LINK.sub(", ", marking.words))
        found.notices += _passed_over(marking.name, ours)
        return found
    if notice := round_shaft(text) or _unlisted(catalog, text):
        return Candidates(notices=[notice])
    return _among_words(catalog, text)


def is_another_makers(catalog: Catalog, text: str) -> bool:
    """Whether the text names a guide that is recognised but not sold, and not a part for one."""
    if marking := read_marking(catalog, text):
        return not prose.names_another_thing(marking.words)
    words = text[:LONGEST_TEXT].upper()
    if found := _SUPPORTED_SHAFT.search(words):
        return not prose.names_another_thing(words.replace(found[0], prose.RAIL))
    return bool(unlisted_in(catalog, words)) and not prose.names_another_thing(words)


def _among_words(catalog: Catalog, text: str) -> Candidates:
    """One of our own codes, with a quantity, a preload or a description beside it."""
    stated = {m.lastgroup or "": upper_latin(m[0]) for m in _BESIDE_A_CODE.finditer(text)}
    typed, text = text, _BEFORE_A_LINK.sub(", ", " ".join(_BESIDE_A_CODE.sub("", text).split()))
    rails, rest = _rails_apart(catalog, text)
    code = _code_in(catalog, _QUANTITY.sub("", rest).strip()) if rails else ""
    if not _names_a_slider(verdict_on(catalog, code)):
        rails, rest, code = [], text, _code_in(catalog, _QUANTITY.sub("", text).strip())
    words = rest.replace(code, prose.SLIDER, 1).upper()
    if not code or prose.names_another_thing(words):
        return Candidates(notices=[_not_a_guide(typed)])
    stated["treatment"] = next((rail.treatment for rail in rails if rail.treatment), "")
    found = _of_our_own(catalog, code, verdict_on(catalog, code, options=stated))
    found.rails = rails
    found.notices += _passed_over(code, _guides_in(catalog, rest.replace(code, prose.SLIDER)))
    words = words.replace(prose.SLIDER, prose.RAIL) if found.rail else words
    return _counted(_with_length(found, words), words)


def rails_beside(catalog: Catalog, words: str) -> list[NamedRail]:
    """The rails that the words around a slider's code name."""
    rails = any_rails(catalog, words)
    # Only a name that goes on can be the start of a whole guide's code, which is slow to tell.
    are_plain = all(_NAME_ENDS.match(words, rail.end) for rail in rails)
    return rails if are_plain else _rails_apart(catalog, words)[0]


def _rails_apart(catalog: Catalog, text: str) -> tuple[list[NamedRail], str]:
    """The rails that are no part of a slider's code, and the text with a sign in place of each."""
    whole = verdict_on(catalog, text)
    if whole.draft and _has_a_model(whole) and len(whole.draft.unread) == 1:
        return [], text  # One code with a wrong letter, which its own line names best.
    codes = [m for m in _mentions(catalog, text) if _has_a_model(m.checked)]
    rails = [
        rail
        for rail in any_rails(catalog, text)
        if not any(code.start <= rail.start < code.end for code in codes)
    ]
    for rail in reversed(rails):
        text = text[: rail.start] + prose.RAIL + text[rail.end :]
    return rails, text


def _mentions(catalog: Catalog, text: str) -> Iterator[Mention]:
    return mentions(names_of(catalog), text, lambda t: verdict_on(catalog, t), _NOTHING_STOPS)


def _has_a_model(checked: Checked) -> bool:
    line, draft = checked.line, checked.draft
    return bool(line and draft and draft.slider in line.slider_by_model)


def _names_a_slider(checked: Checked) -> bool:
    return _has_a_model(checked) or bool(sliders_meant(checked))


def _guides_in(catalog: Catalog, text: str) -> list[str]:
    found = _mentions(catalog, text)
    return [m.text for m in found if _names_a_slider(m.checked) or rails_named(catalog, m.text)]


def _passed_over(name: str, others: Sequence[str]) -> list[Notice]:
    message = Text("Only {name} is looked up. Enter {names} by itself.", name=name, names=others)
    return [warning("several-guides", "text", message)] if others else []


def _code_in(catalog: Catalog, text: str) -> str:
    checked = verdict_on(catalog, text)
    if checked.valid or sliders_meant(checked):
        return text
    mention = next(_mentions(catalog, text), None)
    is_whole = "+" in text and checked.kind == "assembly" and _has_a_model(checked)
    if is_whole and not (mention and mention.checked.kind == "assembly"):
        return text
    if mention:
        return mention.text
    words = text.split()[:_MOST_WORDS]
    return next((word for word in words if sliders_meant(verdict_on(catalog, word))), "")


def described(parts: list[Configuration], text: str) -> Candidates:
    """Measured parts, with the length and numbers of a text whose model is not known."""
    return _counted(_with_length(Candidates(parts), text), _ANY_NAME.sub(prose.SLIDER, text))


def _with_length(found: Candidates, words: str) -> Candidates:
    coded_mm = [rail.length_mm for rail in found.rails if rail.length_mm]
    parts, notices = with_length(found.parts, words, coded_mm)
    return replace(found, parts=parts, notices=[*found.notices, *notices])


def _counted(found: Candidates, words: str) -> Candidates:
    parts, quantity, notices = counted(found.parts, words)
    return replace(found, parts=parts, quantity=quantity, notices=[*found.notices, *notices])


def _not_a_guide(text: str) -> Notice:
    message = Text(
        "“{text}” names no linear guide known here. Check the marking, or measure the part.",
        text=text[:60],
    )
    return info("not-recognised", "text", message)


def _not_known(text: str) -> Notice:
    message = Text(
        "“{text}” is a linear guide whose model is not known here. Measure it, to see what "
        "bolts on in its place.",
        text=text[:60],
    )
    return warning(GUIDE_NOT_KNOWN, "text", message)


def round_shaft(text: str) -> Notice | None:
    plain = upper_latin(text)
    if found := _SUPPORTED_SHAFT.search(plain):
        rule = "round-shaft"
        message = Text(
            "{name} is a round shaft on a support rail, with ball bushings. Nothing here replaces "
            "it: a profile rail has another height and other holes. Size a new guide instead.",
            name=found[0],
        )
    elif found := _BUSHING.search(plain):
        rule = "ball-bushing"
        message = Text(
            "{name} is a ball bushing for a round shaft. Nothing here replaces it.", name=found[0]
        )
    return warning(rule, "text", message) if found else None


def _unlisted(catalog: Catalog, text: str) -> Notice | None:
    if not (unlisted := unlisted_in(catalog, text)):
        return None
    message = Text(
        "{name} looks like a guide by {maker}, but this series is known here only in the sizes "
        "{sizes}. Check the marking, or measure the part.",
        name=unlisted[0],
        maker=unlisted[1].maker,
        sizes=unlisted[2],
    )
    return warning("size-not-listed", "text", message)


def _of_our_own(catalog: Catalog, text: str, checked: Checked) -> Candidates:
    if checked.kind == "accessory":
        message = Text(
            "This code is an accessory. Enter the code of the rail or slider that it belongs to."
        )
        return Candidates(notices=[info("accessory", "text", message)])
    product = checked.configuration
    if not (product and product.slider) and (
        parts := rail_meant(catalog, split_ends(text)[0], checked)
    ):
        return Candidates(parts, rail=parts[0].rail, is_rail_known=True)
    if parts := sliders_meant(checked) or ([product] if product else cut_otherwise(checked)):
        notices = [n for n in checked.notices if n.rule == "seal-missing"]
        return Candidates(parts, notices, is_rail_known=checked.kind == "assembly")
    checked = with_suggestions(catalog, checked, text)
    return Candidates(notices=list(checked.notices), suggestions=checked.suggestions)


def of_marking(marking: Marking) -> Candidates:
    if marking.unlisted_style:
        message = Text(
            "{name} is a block by {maker} that is not known here. Known are: {models}. Measure it, "
            "and count its holes.",
            name=marking.name + marking.unlisted_style,
            maker=marking.line.maker,
            models=[block.model for block in marking.blocks],
        )
        return Candidates(notices=[warning("block-not-listed", "text", message)])
    if prose.STAINLESS.search(marking.words) and not any(e.environments for e in marking.extras):
        marking.extras += [
            o for o in marking.line.options if o.group == "extra" and o.environments
        ][:1]
    parts = [_part(marking, block) for block in marking.blocks]
    is_rail = marking.is_rail and len(parts) > 1
    found = Candidates(parts, list(_doubts(marking, parts[0])), parts[0].rail if is_rail else None)
    return _counted(found, marking.words)


def _part(marking: Marking, block: BallBlock) -> Configuration:
    line, length_mm = marking.line, marking.length_mm
    length_mm = length_mm if length_mm and length_mm <= LONGEST_RAIL_MM else None
    specials = [extra.code for extra in marking.extras if extra.value == SPECIAL_EXTRA]
    part = Configuration(
        line,
        "assembly" if length_mm else "slider",
        block.size,
        marking.rail or line.rails_for(block)[0],
        length_mm,
        (length_mm,) if length_mm else (),
        block,
        marking.count or None,
        options=marking.options,
        slider_special=" ".join([*specials, *marking.unread]),
        extras=tuple(extra for extra in marking.extras if extra.value != SPECIAL_EXTRA),
    )
    return replace(part, end_mm=marking.ends_mm[0]) if len(marking.ends_mm) == 1 else part


def _doubts(marking: Marking, part: Configuration) -> Iterator[Notice]:
    if marking.unread:
        message = Text(
            "“{part}” is not understood, and may change the part. Compare its dimensions with "
            "the drawing.",
            part=" ".join(marking.unread)[:40],
        )
        yield warning("segment-unknown", "text", message)
    yield from _passed_over(marking.name, marking.others)
    if len(marking.lengths_mm) > 1 or (marking.length_mm or 0) > LONGEST_RAIL_MM:
        yield length_unclear(marking.lengths_mm)
    if len(marking.ends_mm) > 1:
        message = Text(
            "Two first end distances are given: {ends:mm}. Keep one.", ends=marking.ends_mm
        )
        yield error("option-conflict", "end_mm", message)
    yield from _last_end(marking, part)
    for extra in marking.extras:
        if extra.help:
            yield warning("extra", "text", extra.help)
    assert part.rail is not None
    others = [r for r in marking.line.rails_for(marking.blocks[0]) if r.holes == part.rail.holes]
    if marking.rail is None and len(others) > 1:
        message = Text(
            "This block runs on rails for different screws: {rails}. The first is assumed; for "
            "another, add its name to the marking.",
            rails=[Text("{code} ({label})", code=rail.code, label=rail.thread) for rail in others],
        )
        yield warning("rail-assumed", "text", message)


def _last_end(marking: Marking, part: Configuration) -> Iterator[Notice]:
    if marking.last_end_mm is None or part.end_mm is None or not part.length_mm:
        return
    last_mm = drilled_pieces(part)[0].last_end_mm
    if abs(last_mm - marking.last_end_mm) > _END_TOLERANCE_MM:
        message = Text(
            "This length and first end distance leave {last:mm} at the other end, not {stated:mm}. "
            "Check all three.",
            last=last_mm,
            stated=marking.last_end_mm,
        )
        yield error("ends-conflict", "end_mm", message)
