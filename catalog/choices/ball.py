"""The questions for a ball guide."""

from collections.abc import Sequence
from functools import partial

from calculations.text import Text, quantity, verbatim
from catalog.choices.common import (
    ask_count,
    ask_options,
    ask_size,
    conclude,
    length_for_stroke,
    settle_length,
    why_not_this_slider,
)
from catalog.choices.switching import counterpart, note_capacity
from catalog.choices.walk import Offer, Walk
from catalog.configuration import Draft
from catalog.labels import BUILD_LABELS, HOLE_LABELS, MOUNTING_LABELS, SHAPE_LABELS
from catalog.products import BallBlock, Rail
from catalog.rules.ball import why_not_covered
from catalog.rules.sliders import shortest_rail_mm
from catalog.snapshot import Catalog, Line

_SHAPE_HELP = {
    "flanged": Text("Wide, with the screws far apart: steady under moments."),
    "square": Text("Narrow, for tight spaces."),
    "miniature": Text("Very small, for light and precise instruments."),
}
_SHAPE_MISSING = {
    "flanged": Text("This line has no flanged blocks."),
    "square": Text("This line has no square blocks."),
    "miniature": Text("This line has no miniature blocks."),
}
_HOLE_HELP = {
    "top": Text("Through the rail into the frame: the usual way."),
    "bottom": Text("Through the frame into the rail, whose top then has no holes to catch dirt."),
}
_GROUPS = ("accuracy", "preload", "rails", "seal", "cover")


def walk_ball(walk: Walk, catalog: Catalog, line: Line) -> None:
    blocks = _ask_mounting(walk, line, _ask_shape(walk, line))
    heir = counterpart(walk, blocks, partial(_unlikeness, walk))
    size = ask_size(walk, [_size_offer(size, blocks) for size in line.sizes], heir)
    block = _ask_block(walk, line, [block for block in blocks if block.size == size], heir)
    note_capacity(walk, block)
    count = ask_count(walk, block, None)
    rail = _ask_holes(walk, line, block)
    length_mm = settle_length(walk, rail, f"{block.model}.{count}", shortest_rail_mm(block, count))
    draft = Draft(
        "assembly",
        holes=rail.holes,
        length_mm=length_mm or length_for_stroke(walk, rail, block, count),
        slider=block.model,
        count=count,
        options=ask_options(walk, line, block, _GROUPS, partial(why_not_covered, rail)),
        end_mm=walk.wishes.end_mm,
    )
    conclude(walk, line, [draft])


def _ask_shape(walk: Walk, line: Line) -> list[BallBlock]:
    offers = []
    for shape, label in SHAPE_LABELS.items():
        blocks = [block for block in line.ball_blocks if block.shape == shape]
        blocked = None if blocks else _SHAPE_MISSING[shape]
        offers.append(Offer(shape, blocks, label, _SHAPE_HELP[shape], blocked=blocked))
    return walk.ask("shape", offers, lambda blocks: walk.last_slider not in blocks)


def _ask_mounting(walk: Walk, line: Line, shaped: Sequence[BallBlock]) -> list[BallBlock]:
    offers = []
    for mounting in dict.fromkeys(block.mounting for block in line.ball_blocks):
        blocks = [block for block in shaped if block.mounting == mounting]
        blocked = None if blocks else Text("Not made in the chosen block shape.")
        offers.append(Offer(mounting, blocks, MOUNTING_LABELS[mounting], blocked=blocked))

    def why_not(wish: str) -> Text | None:
        if wish not in MOUNTING_LABELS:
            return None
        return Text(
            "In this line, blocks of this shape do not come as “{mounting}”.",
            mounting=MOUNTING_LABELS[wish],
        )

    return walk.ask("mounting", offers, lambda some: walk.last_slider not in some, why_not=why_not)


def _size_offer(size: int, blocks: Sequence[BallBlock]) -> Offer[int]:
    label, sized = Text("Size {size}", size=size), [b for b in blocks if b.size == size]
    if not sized:
        blocked = Text("Size {size} is not made in the chosen shape and mounting.", size=size)
        return Offer(str(size), size, label, blocked=blocked)
    figures = [
        (Text("Carries up to"), quantity(max(block.ratings.c0_n for block in sized), "N")),
        (Text("Height from"), quantity(min(block.height_mm for block in sized), "mm")),
    ]
    return Offer(str(size), size, label, figures=figures)


def _unlikeness(walk: Walk, block: BallBlock) -> tuple[bool, ...]:
    last = walk.last_slider
    if not isinstance(last, BallBlock):
        return (block.build != "standard",)
    return block.build != last.build, block.series != last.series, block.style != last.style


def _ask_block(
    walk: Walk, line: Line, blocks: Sequence[BallBlock], heir: BallBlock | None
) -> BallBlock:
    def why_not(wish: str) -> Text:
        last = walk.last_slider
        if isinstance(last, BallBlock) and last.shape != blocks[0].shape:
            return Text("{model} is a block of another shape.", model=wish)
        screwed = Text("{model} is screwed to your table in another way.", model=wish)
        return why_not_this_slider(walk, wish) or screwed

    offers = [
        Offer(
            block.model,
            block,
            verbatim(block.model),
            Text(
                "{series}, {build}",
                series=line.series[block.series].label,
                build=BUILD_LABELS[block.build],
            ),
            [
                (Text("Carries"), quantity(block.ratings.c0_n, "N")),
                (Text("Height"), quantity(block.height_mm, "mm")),
                (Text("Length"), quantity(block.length_mm, "mm")),
            ],
        )
        for block in blocks
    ]
    return walk.ask(
        "slider", offers, lambda b: (b is not heir, _unlikeness(walk, b)), why_not=why_not
    )


def _ask_holes(walk: Walk, line: Line, block: BallBlock) -> Rail:
    rails = {rail.holes: rail for rail in line.rails_for(block)}
    usual = next(iter(rails.values()))
    not_made = Text("The rail for {model} is screwed from one side only.", model=block.model)
    offers = [
        Offer(
            holes,
            rails.get(holes, usual),
            HOLE_LABELS[holes],
            help_text,
            (),
            None if holes in rails else not_made,
        )
        for holes, help_text in _HOLE_HELP.items()
    ]

    def why_not(wish: str) -> Text | None:
        if wish in _HOLE_HELP or wish not in HOLE_LABELS:
            return None
        return Text("On a ball rail you choose the side it is screwed from, not the kind of hole.")

    # Counterbored holes are what a ball rail that is screwed from above has.
    return walk.ask("holes", offers, why_not=why_not, routine=lambda _: walk.wish("holes") == "C")
