"""Products of a line whose codes, between them, show every way in which its key can fail."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from catalog.codes.keys import block_options
from catalog.configuration import Configuration, default_option
from catalog.products import BallBlock, BallRail, Option, Rail, Slider
from catalog.rules.ball import why_not_covered
from catalog.rules.lengths import length_from
from catalog.rules.sliders import shortest_rail_mm
from catalog.snapshot import Line

Varied = tuple[Configuration, tuple[Option | BallRail, ...]]


def standard_forms(line: Line, slider: Slider) -> list[Configuration]:
    return [_assembly(line, slider, 2), Configuration(line, "slider", slider.size, slider=slider)]


def bare_rails(line: Line) -> Iterator[Configuration]:
    for rail in line.rails if line.kind == "roller" else ():
        yield Configuration(line, "rail", rail.size, rail, length_from(rail, 1))


def varied_forms(line: Line) -> Iterator[Varied]:
    """With what was chosen in each: one thing at a time, and then the options in pairs."""
    alike: dict[tuple[Option, ...], BallBlock] = {}
    for block in line.ball_blocks:
        options = _choices(line, block)
        alike.setdefault(options, block)
        yield from _with_one_choice(line, block, options)
        # After a name that ends in a digit, any count may spell another name.
        counts = range(1, 10) if block.model[-1].isdigit() else ()
        yield from ((_assembly(line, block, count), ()) for count in counts)
    for options, block in alike.items():
        yield from ((_assembly(line, block, count), ()) for count in (1, 12))
        for pair in combinations(options, 2):
            if pair[0].group != pair[1].group:
                yield from _with(line, block, pair)


def _choices(line: Line, block: BallBlock) -> tuple[Option, ...]:
    groups = line.options_for(block.series, block.size).values()
    return tuple(option for group in groups for option in group.values())


def _with_one_choice(line: Line, block: BallBlock, options: tuple[Option, ...]) -> Iterator[Varied]:
    for rail in line.rails_for(block)[1:]:
        assert isinstance(rail, BallRail)
        yield _assembly(line, block, 2, rail), (rail,)
    for option in options:
        yield from _with(line, block, (option,))


def _with(line: Line, block: BallBlock, options: tuple[Option, ...]) -> Iterator[Varied]:
    whole, alone = standard_forms(line, block)
    stated = {option.group: option for option in options}
    assert whole.rail is not None
    is_new = not any(option.default for option in options)
    if is_new and not any(why_not_covered(whole.rail, option) for option in options):
        yield replace(whole, options={**whole.options, **stated}), options
    if stated.keys() <= set(block_options(line)):
        yield replace(alone, options=stated), options


def _assembly(line: Line, slider: Slider, count: int, rail: Rail | None = None) -> Configuration:
    rail = rail or line.rails_for(slider)[0]
    length_mm = length_from(rail, shortest_rail_mm(slider, count))
    groups = line.options_for(slider.series, slider.size) if line.kind == "ball" else {}
    options = {name: usual for name, group in groups.items() if (usual := default_option(group))}
    return Configuration(
        line, "assembly", slider.size, rail, length_mm, (length_mm,), slider, count, options=options
    )
