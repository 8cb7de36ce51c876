"""What a model is, in words that people search for: miniature, stainless, floating."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from calculations.text import ENGLISH, Text
from catalog.derived import derived
from catalog.labels import SHAPE_LABELS
from catalog.products import BallBlock, Slider
from catalog.snapshot import Catalog, Line
from configurator.web.voice import current_voice, voice_for

KINDS = {"roller": Text("Roller guides"), "ball": Text("Ball guides")}
_SHORTEST_WORD = 4  # Shorter ones are parts of model names.
_WORD = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True, slots=True)
class Trait:
    """`words` are those of the phrase, in English and in the reader's language."""

    phrase: Text
    words: frozenset[str]
    is_optional: bool

    def has(self, typed: str) -> bool:
        parts = _WORD.findall(typed.casefold())
        if len(typed) < _SHORTEST_WORD or not parts or any(map(str.isdigit, typed)):
            return False
        stems = (part.removesuffix("s") for part in parts)
        return all(any(word.startswith(stem) for word in self.words) for stem in stems)


def trait_with(catalog: Catalog, slider: Slider, word: str) -> Trait | None:
    traits = _traits(catalog, current_voice().language)[slider]
    return next((trait for trait in traits if trait.has(word)), None)


@derived
def _traits(catalog: Catalog, language: str) -> Mapping[Slider, list[Trait]]:
    voice = voice_for(language)

    @cache
    def trait(phrase: Text, is_optional: bool) -> Trait:
        said = f"{ENGLISH.say(phrase)} {voice.say(phrase)}".casefold()
        return Trait(phrase, frozenset(_WORD.findall(said)), is_optional)

    return {
        slider: [trait(*each) for each in _phrases(line, slider)]
        for line in catalog.lines.values()
        for slider in line.sliders
    }


def _phrases(line: Line, slider: Slider) -> Iterator[tuple[Text, bool]]:
    """Each with whether it takes an option. The line's summary is not true of all its models."""
    series = line.series[slider.series]
    yield series.label, False
    if isinstance(slider, BallBlock):
        yield SHAPE_LABELS[slider.shape], False
    yield KINDS[line.kind], False
    places = line.spec("environments", slider)
    if places and places.text.split() != ["indoor"]:
        yield Text("Resistant to corrosion and rust as standard"), False
    if isinstance(slider, BallBlock):
        # A roller series' help names other parts, such as the rails that it runs in.
        yield series.help, False
    treatments = line.options_for(slider.series, slider.size).get("treatment", {}).values()
    if any(option.stainless for option in treatments) and line.spec("stainless_seal", slider):
        yield Text("Stainless steel rollers as an option"), True
    if any(set(option.environments) - {"indoor"} for option in treatments):
        yield Text("A finish resistant to corrosion and rust as an option"), True
