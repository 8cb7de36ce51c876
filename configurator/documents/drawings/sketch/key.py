"""Under a sketch: how each rail is mounted, in words, and in section if no view shows that."""

import re
from collections.abc import Sequence

from calculations.text import Text, Voice
from configurator.documents.drawings.markup import GREY, INK, text_width
from configurator.documents.drawings.sketch import marks
from configurator.documents.drawings.sketch.frame import WIDTH, Frame, X, Y, Z
from configurator.documents.drawings.sketch.rails import plate, plate_ends, section, symbol_size

_LINE = 15
_APART = 92
_LEGIBLE_SIZE = 0.8
_CYRILLIC = re.compile(r"[\u0400-\u04ff]")


def mounting_key(frame: Frame, opens: Sequence[str], voice: Voice, top: float) -> tuple[str, float]:
    """Returns the marks and where they end."""
    parts = []
    # The drive's mark usually covers a lone rail.
    if frame.depth != X or len(opens) == 1 or symbol_size(frame) < _LEGIBLE_SIZE:
        parts.append(_sections(frame, opens, voice, top + 22))
        top += 46
    for number, way in enumerate(opens, 1):
        # The sketch comes before the choice of a guide, and a ball rail has only one way to lie.
        rail = voice.say(Text("Rail {n}, if a roller rail", n=number))
        lies = voice.say(Text("Flat") if way.endswith("z") else Text("On its side")).lower()
        open_side = voice.say(Text("Open side toward {direction}.", direction=way))
        for line in _lines(f"{rail}: {lies}.", open_side):
            parts.append(marks.label(line, 10, top + 12, GREY, "start"))
            top += _LINE
    if frame.axis.rails_move:
        moving = Text("The rails are on the moving part (blue).")
        for line in _lines(voice.say(moving), voice.say(Text("The sliders are fixed."))):
            parts.append(marks.label(line, 10, top + 12, INK, "start"))
            top += _LINE
    return "".join(parts), top


def _lines(*sentences: str) -> Sequence[str]:
    whole = " ".join(sentences)
    # The estimate is generous for Latin letters only.
    width = text_width(whole, marks.FONT_SIZE) * (1.05 if _CYRILLIC.search(whole) else 0.9)
    return [whole] if width <= WIDTH - 20 else sentences


def _sections(frame: Frame, opens: Sequence[str], voice: Voice, y: float) -> str:
    """Not to scale. y points right, so rail 1 is on the right."""
    end_on = Frame(frame.axis, Y, Z, 1)
    xs = [300.0, 300.0 - _APART] if len(opens) > 1 else [300 - _APART / 2]
    low, high = plate_ends(opens, 1, frame.axis.rails_move)
    parts = [marks.heading(voice.say(Text("Cross-section")), 10, y + 4)]
    parts += [section(end_on, way, (x, y)) for x, way in zip(xs, opens, strict=True)]
    parts.append(plate((xs[-1] + low[Y], y - low[Z]), (xs[0] + high[Y], y - high[Z])))
    if len(opens) > 1:
        parts += [
            marks.label("1", xs[0] + 26, y + 4, INK),
            marks.label("2", xs[1] - 26, y + 4, INK),
        ]
    corner = 352, y + 12
    parts += [marks.arrow(corner, (374, y + 12), GREY), marks.label("y", 381, y + 15, GREY)]
    parts += [marks.arrow(corner, (352, y - 10), GREY), marks.label("z", 361, y - 4, GREY)]
    return "".join(parts)
