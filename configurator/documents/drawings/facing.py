"""A small picture of each rail, seen from its open side, that shows how its sliders face."""

from dataclasses import dataclass

from calculations.text import Text, Voice, sentences
from catalog.products import RollerSlider
from catalog.variants import variant_of
from configurator.documents.drawings import markup
from configurator.documents.drawings.markup import ACCENT, INK, path_data, short
from configurator.documents.drawings.model import Point
from configurator.engine.kit import Kit, KitRail

_WIDTH, _FONT, _LINE = 360, 12, 15
_HALF_RAIL = 20
_CENTRED = ' text-anchor="middle"'
_STRONG = f' fill="{ACCENT}" font-weight="bold"'
_START = Text("Start of the stroke")


def facing_key(kit: Kit) -> Text:
    """How to read the pictures."""
    key = Text(
        "Fit each slider so that its side with more rollers, drawn filled, points the way of its "
        "arrow. The rollers are not to scale, and their order may differ."
    )
    if not any(rail.configuration.one_way for rail in kit.rails):
        return key
    return sentences([key, Text("The thick line is the rail's V-shaped raceway.")])


def facing_svgs(kit: Kit, voice: Voice) -> list[tuple[Text, str]]:
    """A name and a picture for each rail on which it matters how the sliders face."""
    return [
        (name := Text("Rail {number}, seen from its open side", number=n), _svg(rail, name, voice))
        for n, rail in enumerate(kit.rails, 1)
        if rail.senses
    ]


@dataclass(frozen=True, slots=True)
class _Paper:
    """`along` is the way of the outward stroke on the paper, `across` that of a positive sense."""

    middle: Point
    half_length: float
    along: Point
    across: Point

    def at(self, along: float, across: float) -> Point:
        return (
            self.middle[0] + along * self.along[0] + across * self.across[0],
            self.middle[1] + along * self.along[1] + across * self.across[1],
        )

    def line(self, paint: str, *points: Point) -> str:
        return f'<path d="{path_data(self.at(*point) for point in points)}"{paint}/>'

    def box(self, middle: float, half_length: float, half_width: float, paint: str) -> str:
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
        return self.line(paint, *((middle + u * half_length, v * half_width) for u, v in corners))


def _paper(rail: KitRail) -> _Paper:
    """Turned as the rail stands in its machine, and never mirrored."""
    hand = rail.handedness
    if start := rail.bearings.start:
        rise = -1 if start == "down" else 1
        return _Paper((_WIDTH / 2, 125), 100, (0, rise), (rise * hand, 0))
    turn = -1 if rail.way(hand) == "down" else 1
    return _Paper((_WIDTH / 2, 80), 170, (turn, 0), (0, -turn * hand))


def _svg(rail: KitRail, name: Text, voice: Voice) -> str:
    paper = _paper(rail)
    parts = [paper.box(0, paper.half_length, _HALF_RAIL, f' fill="#eef1f5" stroke="{INK}"')]
    if rail.configuration.one_way:
        edge = rail.senses[0] * _HALF_RAIL
        ends = (-paper.half_length, edge), (paper.half_length, edge)
        parts.append(paper.line(f' stroke="{ACCENT}" stroke-width="4"', *ends))
    slot = 2 * paper.half_length / len(rail.senses)
    for index, (product, sense) in enumerate(zip(rail.sliders, rail.senses, strict=False)):
        assert isinstance(product.slider, RollerSlider)
        middle = (index + 0.5) * slot - paper.half_length
        parts += _slider(paper, product.slider, middle, min(0.44 * slot, 56), sense)
        x, y = paper.at(middle, -sense * (_HALF_RAIL + 14))
        words = f"{index + 1} {variant_of(product)}".strip()
        parts.append(markup.text(words, x, y + 4, f'{_CENTRED} fill="{INK}"'))
    parts += _labels(paper, rail, voice)
    height = 250 if rail.bearings.start else 180
    return markup.document(voice.say(name), "".join(parts), _WIDTH, height, _FONT)


def _slider(
    paper: _Paper, slider: RollerSlider, middle: float, half_length: float, sense: int
) -> list[str]:
    """Its rollers, each against the raceway that it runs on, and an arrow from its strong side."""
    count, weak = slider.rollers, slider.rollers - slider.strong_rollers
    weak_places = {(n + 1) * count // (weak + 1) for n in range(weak)}
    step = 2 * half_length / count
    radius = min(0.46 * step, 13)
    parts = [paper.box(middle, half_length, 9, f' fill="#fff" stroke="{INK}"')]
    for place in range(count):
        side, fill = (-sense, "#fff") if place in weak_places else (sense, ACCENT)
        x, y = paper.at(middle - half_length + (place + 0.5) * step, side * (_HALF_RAIL - radius))
        parts.append(
            f'<circle cx="{short(x)}" cy="{short(y)}" r="{short(radius)}" '
            f'fill="{fill}" stroke="{INK}"/>'
        )
    tail, neck, tip = (sense * (_HALF_RAIL + reach) for reach in (5, 14, 21))
    head = (middle - 5, neck), (middle, tip), (middle + 5, neck), (middle, tip)
    paint = f' fill="none" stroke="{ACCENT}" stroke-width="2"'
    return [*parts, paper.line(paint, *head, (middle, tail))]


def _labels(paper: _Paper, rail: KitRail, voice: Voice) -> list[str]:
    """The way of each arrow, and the end at which the stroke starts."""
    is_upright, parts = bool(rail.bearings.start), []
    reach, room = (112, 128) if is_upright else (60, _WIDTH - 10)
    for sense in dict.fromkeys(rail.senses):
        x, y = paper.at(0, sense * reach)
        lines = markup.wrap(voice.say(rail.direction(sense)), _FONT, room)
        top = y + 4 - (len(lines) - 1) * _LINE / 2
        parts += [
            markup.text(line, x, top + n * _LINE, _CENTRED + _STRONG)
            for n, line in enumerate(lines)
        ]
    if is_upright:
        x, y = paper.at(-paper.half_length - 12, 0)
        return [*parts, markup.text(voice.say(_START), x, y + 4, _CENTRED)]
    x, _ = paper.at(-paper.half_length, 0)
    if paper.along[0] > 0:
        return [*parts, markup.text(f"← {voice.say(_START)}", x, 173)]
    return [*parts, markup.text(f"{voice.say(_START)} →", x, 173, ' text-anchor="end"')]
