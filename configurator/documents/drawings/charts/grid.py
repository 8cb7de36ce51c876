"""The frame, rules and captions that the charts share."""

from collections.abc import Iterator

from calculations.text import Text, Voice
from configurator.documents.drawings.charts.scale import Scale
from configurator.documents.drawings.markup import GREY
from configurator.documents.drawings.sketch import marks

WIDTH, LEFT, RIGHT = 760, 84, 740
GRID, FAINT = "#d9dee5", "#9aa5b3"


def rules(scale: Scale, voice: Voice, unit: str) -> Iterator[str]:
    for tick in scale.ticks:
        y = scale.at(tick)
        yield marks.stroke([(LEFT, y), (RIGHT, y)], GRID if tick else GREY, 0.7)
        yield marks.label(tick_label(tick, voice, unit), LEFT - 7, y + 4, GREY, "end")


def tick_label(value: float, voice: Voice, unit: str) -> str:
    """Ticks are round in the reader's own units, so they are converted back."""
    return voice.number(voice.units[unit].to_metric(value), unit)


def caption(words: Text, voice: Voice, unit: str) -> str:
    return f"{voice.say(words)} ({voice.symbol(unit)})"
