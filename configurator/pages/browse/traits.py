"""What a model is and what goes with it, as people search for it: miniature, stainless, TLC43."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from calculations.text import ENGLISH, Text
from catalog.accessories import fitting_accessories
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.labels import GROUP_LABELS, SHAPE_LABELS
from catalog.materials import lists_stainless_rollers
from catalog.parts import rail_name
from catalog.products import Accessory, BallBlock, Option, Rail, RollerRail, Slider
from catalog.rules.options import option_name
from catalog.snapshot import Catalog, Line
from configurator.pages.browse.query import Term, plain, rail_term, term_of
from configurator.pages.browse.vocabulary import folded, meaning_of
from configurator.web.voice import current_voice, voice_for

KINDS = {"roller": Text("Roller guides"), "ball": Text("Ball guides")}
ROLLER_ROLES = ("roller", "stainless-roller")
_WORD = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True, slots=True)
class Trait:
    """`words` are in English and in the reader's language; `meanings` are the vocabulary's."""

    phrase: Text
    words: frozenset[str]
    is_optional: bool
    meanings: frozenset[str] = frozenset()
    codes: frozenset[str] = frozenset()

    def has(self, typed: str) -> bool:
        return self.answers(term_of(typed))

    def answers(self, term: Term) -> bool:
        if term.code in self.codes or term.meaning in self.meanings:
            return True
        return bool(term.stem) and any(word.startswith(term.stem) for word in self.words)


def traits_of(catalog: Catalog, slider: Slider) -> list[Trait]:
    return _traits(catalog.lines[slider.line_id], current_voice().language)[slider]


@derived
def worded(_: Line, language: str, phrase: Text) -> Trait:
    """A phrase of the line's own, found by its words."""
    english = _WORD.findall(folded(ENGLISH.say(phrase)))
    words = frozenset((*english, *_WORD.findall(folded(voice_for(language).say(phrase)))))
    return Trait(phrase, words, False, frozenset(filter(None, map(meaning_of, english))))


@derived
def accessories_of(line: Line, slider: Slider) -> list[Accessory]:
    """In any of its rails."""
    rails = line.rails_for(slider)
    mounted = (Configuration(line, "assembly", slider.size, rail, slider=slider) for rail in rails)
    return list(dict.fromkeys(each for one in mounted for each in fitting_accessories(one)))


@derived
def _traits(line: Line, language: str) -> Mapping[Slider, list[Trait]]:
    """The sliders of one series, size and shape share theirs."""
    traits, shared = {}, dict[object, list[Trait]]()
    for slider in line.sliders:
        key = slider.series, slider.size, getattr(slider, "shape", ""), *line.rails_for(slider)
        if key not in shared:
            shared[key] = [
                *_build(line, language, slider),
                *_finishes(line, language, slider),
                *_covers(line, language, slider),
                *_rails(line, slider),
                *_accessories(line, language, slider),
            ]
        traits[slider] = shared[key]
    return traits


def _build(line: Line, language: str, slider: Slider) -> Iterator[Trait]:
    """The line's summary is not true of all its models."""
    series = line.series[slider.series]
    yield worded(line, language, series.label)
    if isinstance(slider, BallBlock):
        yield worded(line, language, SHAPE_LABELS[slider.shape])
    yield worded(line, language, KINDS[line.kind])
    if isinstance(slider, BallBlock):
        # A roller series' help names other parts, such as the rails that it runs in.
        yield worded(line, language, series.help)
    places = line.spec("environments", slider)
    if places and (suited := _suited(places.text.split())):
        phrase = Text("Resists corrosion as standard. {description}", description=series.help)
        yield Trait(phrase, frozenset(), False, suited)


def _suited(environments: Iterable[str]) -> frozenset[str]:
    meanings = {"outdoor": ("corrosion",), "corrosive": ("corrosion", "chemicals")}
    return frozenset(each for place in environments for each in meanings.get(place, ()))


def _finishes(line: Line, language: str, slider: Slider) -> Iterator[Trait]:
    """First all the finishes that answer one need, and then each by its own name."""
    offered = line.options_for(slider.series, slider.size).get("treatment", {}).values()
    for need in ("corrosion", "chemicals"):
        if suited := [option for option in offered if need in _suited(option.environments)]:
            yield _finish(suited, need)
    stainless = [option for option in offered if option.stainless]
    if stainless and lists_stainless_rollers(
        Configuration(line, "slider", slider.size, slider=slider)
    ):
        names = [option_name(option) for option in stainless]
        phrase = Text("Stainless steel rollers as an option, with the finish: {names}", names=names)
        yield replace(_finish(stainless, "stainless"), phrase=phrase)
    for option in offered:
        own = worded(line, language, option.label)
        codes = frozenset(map(plain, filter(None, (option.code, *option.aliases))))
        yield replace(_finish([option]), words=own.words, meanings=own.meanings, codes=codes)


def _finish(options: list[Option], *meanings: str) -> Trait:
    phrase = Text("Finish: {names}", names=[option_name(option) for option in options])
    is_optional = not any(option.default for option in options)
    return Trait(phrase, frozenset(), is_optional, frozenset(meanings))


def _covers(line: Line, language: str, slider: Slider) -> Iterator[Trait]:
    for option in line.options_for(slider.series, slider.size).get("cover", {}).values():
        if option.code:
            own = worded(line, language, option.label)
            phrase = Text(
                "{label}: {value}", label=GROUP_LABELS["cover"], value=option_name(option)
            )
            yield replace(own, phrase=phrase, is_optional=True)


def rail_codes(rail: Rail) -> frozenset[str]:
    """TLC, TLC43 and "T rail"."""
    profile = [rail_term(rail.profile)] if isinstance(rail, RollerRail) else []
    return frozenset((plain(rail.code), plain(rail_name(rail)), *profile))


def _rails(line: Line, slider: Slider) -> Iterator[Trait]:
    for rail in line.rails_for(slider):
        phrase = Text("Fits the rail {rail}", rail=rail_name(rail))
        yield Trait(phrase, frozenset(), False, codes=rail_codes(rail))


def _accessories(line: Line, language: str, slider: Slider) -> Iterator[Trait]:
    for accessory in accessories_of(line, slider):
        phrase = Text("{code} ({label})", code=accessory.code, label=accessory.label)
        codes = frozenset((plain(accessory.code),))
        trait = Trait(phrase, frozenset(), True, frozenset(("accessory",)), codes)
        if accessory.role in ROLLER_ROLES:
            yield trait  # A spare roller's words, such as "stainless", are not true of the slider.
        else:
            own = worded(line, language, accessory.label)
            yield replace(trait, words=own.words, meanings=own.meanings | trait.meanings)
