"""What each segment of a code means."""

from dataclasses import dataclass

from calculations.text import Text, quantity, verbatim
from catalog.codes.keys import write_segments
from catalog.configuration import Configuration
from catalog.joints import write_composition
from catalog.labels import (
    BUILD_LABELS,
    GROUP_LABELS,
    HOLE_LABELS,
    LABELS,
    MOUNTING_LABELS,
    SHAPE_LABELS,
)
from catalog.products import BallBlock, Rail, RollerSlider, Slider


@dataclass(frozen=True, slots=True)
class ExplainedSegment:
    field: str
    before: str
    text: str
    label: Text
    meaning: Text


def explain(configuration: Configuration) -> list[ExplainedSegment]:
    return [
        ExplainedSegment(
            s.field, s.before, s.text, LABELS[s.field], _meaning(configuration, s.field)
        )
        for s in write_segments(configuration)
    ]


def describe_slider(slider: Slider) -> Text:
    if isinstance(slider, BallBlock):
        return Text(
            "{shape}, size {size}, {build}. {mounting}",
            shape=SHAPE_LABELS[slider.shape],
            size=slider.size,
            build=BUILD_LABELS[slider.build],
            mounting=MOUNTING_LABELS[slider.mounting],
        )
    assert isinstance(slider, RollerSlider)
    return Text(
        "Size {size}, rollers: {rollers}, {length:mm} long. {mounting}",
        size=slider.size,
        rollers=slider.rollers,
        length=slider.length_mm,
        mounting=MOUNTING_LABELS[slider.body.mounting],
    )


def _describe_rail(configuration: Configuration, rail: Rail) -> Text:
    return Text(
        "{line}, size {size}. {holes}",
        line=configuration.line.title,
        size=rail.size,
        holes=HOLE_LABELS[rail.holes],
    )


def _meaning(configuration: Configuration, field: str) -> Text:
    rail, slider = configuration.rail, configuration.slider
    if field in GROUP_LABELS and (option := configuration.option(field)):
        return Text("{label}. {help}", label=option.label, help=option.help)
    if field == "accessory" and configuration.accessory:
        return configuration.accessory.label
    if field == "rail" and rail:
        return _describe_rail(configuration, rail)
    if field == "holes" and rail:
        return HOLE_LABELS[rail.holes]
    if field == "slider" and slider:
        return describe_slider(slider)
    if field == "series" and slider:
        return configuration.line.series[slider.series].label
    return {
        "size": Text("Size {size}", size=configuration.size),
        "length_mm": quantity(configuration.length_mm or 0, "mm"),
        "pieces_mm": verbatim(write_composition(configuration.pieces_mm)),
        "sliders_per_rail": Text("{count} on each rail", count=configuration.count),
        "variant": Text("The layout of the rollers, which decides the ratings"),
        "end_mm": Text("{end:mm} from the end to the first hole", end=configuration.end_mm or 0),
        "special": Text("A special version, agreed with the maker"),
    }[field]
