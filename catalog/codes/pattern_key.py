"""Reads and writes the codes of a line whose key is a pattern."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from catalog.codes.blocks import block_of, stems_of
from catalog.codes.patterns import NAMING, OPTIONS, Place, places_of
from catalog.codes.segments import Segment
from catalog.codes.spelling import LENGTH, normalise, number, squeeze
from catalog.configuration import Configuration, Draft
from catalog.derived import derived
from catalog.products import BallBlock, BallRail
from catalog.snapshot import Line

_GAP = "[- .]*+"
_WHOLE = "(?!(?<=[0-9])[0-9])"
_OF_A_BLOCK = ("preload", "accuracy", "seal")
_SEGMENTS = {
    "model": "slider", "style": "slider", "count": "sliders_per_rail", "length": "length_mm",
}  # fmt: skip
# More digits are a length, unless one follows.
_COUNT = "[0-9]{1,2}|[0-9]{3,9}(?=[- ]*[A-Z][0-9]{2})"
_HOLES = ("top", "bottom")


class PatternKey:
    """It reads by the line's own codes, so fields need no separators between them."""

    def __init__(self, line: Line) -> None:
        places = places_of(line.ordering_key)
        self._naming = [place for place in places if place.field in NAMING]
        self._places = places[len(self._naming) :]
        self.BLOCK_OPTIONS = tuple(p.field for p in self._places if p.field in _OF_A_BLOCK)
        names = [(_joined(self._name(block)), block) for block in line.ball_blocks]
        names += [(block.model, block) for block in line.ball_blocks]
        self._blocks = {_flat(name): block for name, block in names}
        self._names = _any_of(name for name, _ in names)
        self._rails = _rails_by_name(line)
        self._series = _any_of(line.series)
        self._codes: dict[str, dict[str, str]] = {group: {} for group in OPTIONS}
        for option in (option for option in line.options if option.group in OPTIONS):
            for spelling in filter(None, (option.code, *option.aliases)):
                self._codes[option.group][_flat(spelling)] = spelling
        self.any_name = f"{self._names}|(?:{_any_of(self._rails)}){_WHOLE}"
        self._start = re.compile(f"{self.any_name}|{self._series}")
        self._exact = self._form()

    def write(self, configuration: Configuration) -> list[Segment]:
        block = block_of(configuration)
        if configuration.kind == "slider" or configuration.rail is None:
            stated = {g: o.code for g, o in configuration.options.items() if g in _OF_A_BLOCK}
            return [Segment("slider", block.model), *_segments(self._places, stated)]
        texts = {group: configuration.option_code(group) for group in OPTIONS}
        texts |= {"count": str(configuration.count), "length": str(configuration.length_mm)}
        if letters := self._letters:
            texts["holes"] = letters[configuration.rail.holes]
        return [*self._name(block), *_segments(self._places, texts)]

    def read(self, text: str, line: Line) -> Draft | None:
        if not self._start.match(text):
            return None
        match = self._exact.fullmatch(text) or self._with_one_unknown(text)
        match = match or next(filter(None, (form.fullmatch(text) for form in self._begun)), None)
        return self._draft(match.groupdict(), line) if match else None

    def _name(self, block: BallBlock) -> list[Segment]:
        return list(
            _segments(self._naming, {field: str(getattr(block, field)) for field in NAMING})
        )

    @cached_property
    def _letters(self) -> Mapping[str, str]:
        found = (place.letters for place in self._places if place.field == "holes")
        return dict(zip(_HOLES, next(found, ()), strict=False))

    def _form(self, unknown: str = "", end: str = _GAP) -> re.Pattern[str]:
        """The `unknown` field takes whatever could be a code. With "rail", no block is named."""
        other = f"(?:{self._series}){_GAP}[0-9]{{1,2}}+{_GAP}[A-Z]{{0,4}}{'?' * (end == _GAP)}"
        form = f"(?P<block>{other if unknown == 'block' else self._names})"
        if unknown == "rail":
            form = f"(?P<rail>{_any_of(self._rails)}){_WHOLE}"
        for place in self._places:
            value = self._value(place.field, place.field == unknown)
            field = f"(?P<{place.field}>{value})"
            if place.prefix:
                field = (
                    f"{place.prefix.rstrip('=')}=?{_GAP}{field}{'?' * (place.field == 'length')}"
                )
            gap = "[-+/ .]*+" if place.before.strip("- ") else _GAP
            form += f"(?:{gap}{field}(?:{_GAP}{place.suffix})?)?"
        return re.compile(form + end)

    def _value(self, field: str, is_unknown: bool) -> str:
        if field in OPTIONS:
            longest = max(map(len, self._codes[field]), default=1)
            return f"[A-Z0-9]{{1,{longest}}}?" if is_unknown else _any_of(self._codes[field])
        if field == "holes":
            return "[A-Z](?=[0-9])" if is_unknown else _any_of(self._letters.values())
        # A number is never cut in two, which would make a count out of a length's first digits.
        return f"(?:{LENGTH if field == 'length' else _COUNT})(?![0-9])"

    @cached_property
    def _loose(self) -> Mapping[str, re.Pattern[str]]:
        fields = (place.field for place in self._places if place.field in (*OPTIONS, "holes"))
        return {field: self._form(field) for field in ("block", *fields)}

    @cached_property
    def _begun(self) -> list[re.Pattern[str]]:
        return [self._form(each, f"{_GAP}(?P<unread>.*)") for each in ("", "block", "rail")]

    def _with_one_unknown(self, text: str) -> re.Match[str] | None:
        """So that the rules can name the field at fault, and keep all that follows it."""
        known = {code for codes in self._codes.values() for code in codes}
        found = [
            (field == "block", len(match[field]), at, match)
            for at, (field, form) in enumerate(self._loose.items())
            if (match := form.fullmatch(text)) and match[field] and match[field] not in known
        ]
        return min(found)[-1] if found else None

    def _draft(self, read: Mapping[str, str | None], line: Line) -> Draft:
        name, rail = (
            squeeze(read.get("block") or ""),
            self._rails.get(squeeze(read.get("rail") or "")),
        )
        block, unread = self._blocks.get(name), read.get("unread") or ""
        model = block.model if block else name
        stated = {
            group: self._codes[group].get(squeeze(code), code)
            for group in OPTIONS
            if (code := read.get(group))
        }
        if not (rail or any(map(read.get, ("count", "holes", "length", "rails", "cover")))):
            return Draft("slider", slider=model, options=stated, unread=unread)
        offered = line.options_for(block.series, block.size) if block else {}
        left_out = {g: "" if "" in offered.get(g, ()) else None for g in OPTIONS if g in read}
        holes = {letter: holes for holes, letter in self._letters.items()}
        usual = line.rails_for(block)[0].holes if block else _HOLES[0]
        letter = squeeze(read.get("holes") or "")
        draft = Draft(
            "assembly",
            holes=holes.get(letter, "") if holes else usual,
            length_mm=number(read["length"]),
            slider=model,
            count=number(read["count"]),
            options={**left_out, **stated},
            unread=unread,
        )
        if rail is None:
            return draft
        # A rail is ordered with its blocks, so the rules ask for one and suggest those that fit.
        side = draft.holes if letter and draft.holes else rail.holes
        kin = (each for each in line.rails if isinstance(each, BallRail) and each.holes == side)
        rail = next((each for each in kin if each.family == rail.family), rail)
        return replace(draft, rail=rail.code, rail_size=rail.size, holes=side)


@derived
def pattern_key(line: Line) -> PatternKey:
    return PatternKey(line)


def _rails_by_name(line: Line) -> Mapping[str, BallRail]:
    """A family's name, or the letters that it shares with its blocks, stands for its first rail."""
    rails = [rail for rail in line.rails if isinstance(rail, BallRail)]
    first = {rail.family: rail for rail in reversed(rails)}
    families = {
        _flat(name): first[block.rail_family]
        for block in line.ball_blocks
        for name in (block.rail_family, *(f"{stem}{block.size}" for stem in stems_of(block)))
    }
    return families | {_flat(rail.code): rail for rail in rails}


def _segments(places: Iterable[Place], texts: Mapping[str, str]) -> Iterator[Segment]:
    """An empty field goes with its separator, which a slash after it then gives way to."""
    freed = ""
    for place in places:
        before = freed if freed and place.before == "/" else place.before
        if text := texts.get(place.field, ""):
            text = place.prefix + text.zfill(place.digits) + place.suffix
            yield Segment(_SEGMENTS.get(place.field, place.field), text, before)
        freed = "" if text else before


def _joined(segments: Iterable[Segment]) -> str:
    return "".join(each.before + each.text for each in segments)


def _flat(text: str) -> str:
    return squeeze(normalise(text))


def _any_of(spellings: Iterable[str]) -> str:
    """The longest first, with any separators but within a number."""
    words = {tuple(re.findall(r"[0-9]+|[^- .]", normalise(each))) for each in spellings} - {()}
    ordered = sorted(words, key=lambda word: (-len("".join(word)), word))
    return "|".join(_GAP.join(map(re.escape, word)) for word in ordered) or "(?!)"
