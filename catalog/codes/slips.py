"""The product whose code is spelled most like a mistyped one.

A key stops reading at a slip, so a rule's repair can lose all that follows it. Here each part of
a product is changed in turn for as long as that brings its code nearer to what was typed.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA, LCSseq

from catalog.codes.ends import split_ends
from catalog.codes.keys import write_order_code
from catalog.codes.spelling import normalise, squeeze, upper_latin
from catalog.configuration import LONGEST_RAIL_MM, MOST_SLIDERS, Configuration, default_option
from catalog.derived import derived
from catalog.joints import read_composition
from catalog.products import Rail, RollerRail, Slider
from catalog.snapshot import Catalog, Line

_NO_MEANING = re.compile(r"(?<![0-9])0+(?=[0-9])|[- .]")
_FIGURE = re.compile(r"[0-9]+")
_SLIPPED_FIGURE = re.compile(r"(?=([0-9]*)([A-Z])([0-9]*))(?<![0-9])")
_LIKE_A_DIGIT = {"Q": "0", "I": "1", "S": "5", "B": "8"}
_SPECIAL = re.compile(r"S[0-9]{2}(?![0-9])")
_PIECES = re.compile(r"\(([0-9X+ ]+)")
_CHARACTERS_TO_A_SLIP = 5
_LEAST_LIKENESS = 70
_LONGEST_SLIDER_MM = 300
_MOST_NAMES = 4
_MOST_FIGURES = 20


def _flat(code: str) -> str:
    return _NO_MEANING.sub("", code.upper())


@derived
def _sliders(catalog: Catalog) -> Mapping[tuple[str, str], str]:
    lines = catalog.lines.items()
    return {(key, s.model): _flat(s.model) for key, line in lines for s in line.sliders}


@dataclass(frozen=True)
class Slipped:
    catalog: Catalog
    typed: str

    @cached_property
    def _text(self) -> str:
        """No code has the letter O."""
        return upper_latin(split_ends(self.typed)[0]).replace("O", "0")

    @cached_property
    def _target(self) -> str:
        return squeeze(normalise(_flat(self._text)))

    def distance(self, code: str) -> int:
        return OSA.distance(_flat(code.partition(" (E=")[0]), self._target)

    def is_within(self, code: str) -> bool:
        """Whether the code only adds to what was typed."""
        return LCSseq.similarity(_flat(code), self._target) == len(self._target)

    @cached_property
    def least(self) -> int:
        """The distance at which to stop: one slip, unless that was an O."""
        return int("O" not in upper_latin(self.typed))

    def _rank(self, product: Configuration) -> tuple[int, int, int]:
        """Of two that are as near, the first keeps more of what was typed."""
        flat, target = _flat(write_order_code(product)), self._target
        kept = LCSseq.similarity(flat, target)
        return OSA.distance(flat, target), -kept, abs(len(flat) - len(target))

    def nearest(self, start: Configuration | None, is_thorough: bool) -> list[Configuration]:
        """All that are equally near, if that is near enough. They may still break a rule."""
        found = [self._climbed(replace(start, end_mm=None))] if start else []
        if is_thorough and not (found and self._rank(found[0])[0] <= self.least):
            found += map(self._climbed, sorted(self._starts(), key=self._rank)[:3])
        best = min(found, key=self._rank, default=None)
        most = max(len(self._target) // _CHARACTERS_TO_A_SLIP, 1)
        if best is None or (distance := self._rank(best)[0]) > most:
            return []
        others = (
            [*self._options(best), *(() if start else self._names(best))] if is_thorough else []
        )
        ties = [best, *(each for each in others if self._rank(each)[0] == distance)]
        ends_mm = split_ends(self.typed)[1]
        return [replace(each, end_mm=ends_mm[0]) for each in ties] if ends_mm else ties

    def _climbed(self, product: Configuration) -> Configuration:
        rank, earlier = self._rank(product), None
        while rank != earlier:
            earlier = rank
            for change in (self._options, self._figures, self._names):
                for _ in product.offered_options if change == self._options else range(2):
                    best = min(change(product), key=self._rank, default=product)
                    other = self._rank(best)
                    if other >= rank or (change == self._figures and other[0] == rank[0]):
                        break
                    product, rank = best, other
                    if rank[0] <= self.least:
                        return product
                if rank[0] <= self.least:
                    return product
        return product

    def _options(self, product: Configuration) -> Iterator[Configuration]:
        for group, choices in product.offered_options.items():
            # A roller guide's code has no place for its preload.
            if group != "preload" or product.line.kind == "ball":
                others = (o for o in choices.values() if o is not product.options.get(group))
                yield from (replace(product, options={**product.options, group: o}) for o in others)

    @cached_property
    def _numbers(self) -> list[int]:
        """A letter among digits may stand for one, or be one too many."""
        figures = _FIGURE.findall(self._text)
        for before, letter, after in _SLIPPED_FIGURE.findall(self._text):
            if len(before + after) > 1:
                digit = _LIKE_A_DIGIT.get(letter, "") if (before + after).strip("0") else "1"
                figures += [before + digit + after, before + after]
        return list(dict.fromkeys(int(figure[:9]) for figure in figures))[:_MOST_FIGURES]

    def _figures(self, product: Configuration) -> Iterator[Configuration]:
        for number in self._numbers if product.kind != "slider" else ():
            if MOST_SLIDERS < number <= LONGEST_RAIL_MM:
                yield replace(product, length_mm=number, pieces_mm=())
            elif 0 < number <= MOST_SLIDERS and number != product.size and product.slider:
                yield replace(product, count=number)
        if (listed := _PIECES.search(self._text)) and (pieces_mm := read_composition(listed[1])):
            yield replace(product, length_mm=sum(pieces_mm), pieces_mm=pieces_mm)
        for suffix in _SPECIAL.findall(self._text):
            yield replace(product, slider_special=suffix)
            yield replace(product, rail_special=suffix)

    @cached_property
    def _likely(self) -> list[tuple[Line, Slider]]:
        hits = process.extract(
            self._target,
            _sliders(self.catalog),
            scorer=fuzz.partial_ratio,
            limit=3 * _MOST_NAMES,
            score_cutoff=_LEAST_LIKENESS,
        )
        lines = self.catalog.lines
        return [(lines[key], lines[key].slider_by_model[model]) for _, _, (key, model) in hits]

    def _names(self, product: Configuration) -> Iterator[Configuration]:
        line, slider = product.line, product.slider
        rails = line.rails_for(slider) if slider else line.rails
        yield from (replace(product, rail=r, size=r.size) for r in rails if r is not product.rail)
        for other in (s for own, s in self._likely if slider and own is line and s is not slider):
            offered = line.options_for(other.series, other.size)
            options = {g: o for g, o in product.options.items() if o.code in offered.get(g, ())}
            rail = product.rail and _rail_like(line, other, product.rail)
            yield replace(product, slider=other, size=other.size, rail=rail, options=options)

    def _starts(self) -> Iterator[Configuration]:
        lengths_mm = [n for n in self._numbers if MOST_SLIDERS < n <= LONGEST_RAIL_MM]
        length_mm = next((n for n in lengths_mm if n > _LONGEST_SLIDER_MM), 0)
        length_mm = length_mm or max(lengths_mm, default=0)
        for line, slider in self._likely:
            offered = line.options_for(slider.series, slider.size)
            options = {g: o for g, choices in offered.items() if (o := default_option(choices))}
            alone = Configuration(line, "slider", slider.size, slider=slider)
            yield replace(alone, options=options) if line.kind == "roller" else alone
            if length_mm:
                whole = replace(alone, kind="assembly", count=1, options=options)
                yield replace(whole, rail=line.rails_for(slider)[0], length_mm=length_mm)
        for line in self.catalog.lines.values() if length_mm else ():
            for rail in line.rails:
                if isinstance(rail, RollerRail) and self._begins_like(f"{rail.code}{rail.size}"):
                    yield Configuration(line, "rail", rail.size, rail, length_mm)

    def _begins_like(self, name: str) -> bool:
        starts = (self._target[: len(name) + more] for more in (-1, 0, 1))
        return any(OSA.distance(name, start) <= 1 for start in starts)


def _rail_like(line: Line, slider: Slider, old: Rail) -> Rail:
    return min(line.rails_for(slider), key=lambda r: (r.code != old.code, r.holes != old.holes))
