"""What can be had for a model by asking its maker."""

from collections.abc import Iterator

from calculations.text import Text
from catalog.labels import GROUP_LABELS
from catalog.products import Option, RollerRail, Slider
from catalog.rules.options import option_name
from catalog.snapshot import Line

Offer = tuple[Text, Text]  # what it is, and its source


def on_request(line: Line, slider: Slider) -> list[Offer]:
    specials = [
        (special.label, special.source)
        for special in line.series[slider.series].specials
        if not special.sizes or slider.size in special.sizes
    ]
    return [*_longer_rails(line, slider), *_coded(line, slider), *specials]


def _longer_rails(line: Line, slider: Slider) -> Iterator[Offer]:
    rails = [rail for rail in line.rails_for(slider) if isinstance(rail, RollerRail)]
    longer: dict[int, list[RollerRail]] = {}
    for rail in rails:
        if rail.request_length_mm > rail.max_length_mm:
            longer.setdefault(rail.request_length_mm, []).append(rail)
    for length_mm, made in longer.items():
        codes = [rail.code for rail in made]
        words = Text("{rails} in one piece up to {length:mm}", rails=codes, length=length_mm)
        yield words, made[0].source


def _coded(line: Line, slider: Slider) -> Iterator[Offer]:
    for group in line.options_for(slider.series, slider.size).values():
        for option in group.values():
            if option.on_request or option.standard_with:
                yield _named(option), option.source


def _named(option: Option) -> Text:
    name = Text("{label}: {value}", label=GROUP_LABELS[option.group], value=option_name(option))
    if option.on_request:
        return name
    group, *codes = option.standard_with
    return Text(
        "{option}. It is standard with {group}: {codes}",
        option=name,
        group=GROUP_LABELS[group],
        codes=codes,
    )
