"""NITEK's key for NSR and NMR: `NSR H 25 A 2 L500 N Z0 II`, `NMRN 15 N 2 L500 N Z0 II`.

It has no place for a rail screwed from below, whose table designation follows: `... II + NSR25T`.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from calculations.notices import Notice, warning
from calculations.text import Text
from catalog.codes import blocks
from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import LENGTH, SEP
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line

_CODE = re.compile(
    rf"(?P<series>N[SM]R-?[A-Z]?){blocks.SIZE_AND_STYLE}{blocks.COUNT}"
    rf"(?:L=?(?P<length>{LENGTH})?)?{SEP}{blocks.ACCURACY}{blocks.PRELOAD}{blocks.RAILS}"
    rf"(?:\+?(?P<rail>NSR(?P<rail_size>[0-9]{{2}})T))?(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    if not (match := _CODE.fullmatch(text)):
        return None
    options = {group: match[group] for group in ("accuracy", "preload", "rails")}
    draft = blocks.block_draft(match, line, "bottom" if match["rail"] else "top", options)
    if match["rail"] and (draft.kind == "slider" or match["rail_size"] != match["size"]):
        return replace(draft, unread=match["rail"])
    return draft


def write(configuration: Configuration) -> list[Segment]:
    block, rail = blocks.block_of(configuration), configuration.rail
    if configuration.kind == "slider" or rail is None:
        return blocks.write_block_alone(configuration)
    return [
        Segment("series", block.series.replace("NSR", "NSR ")),
        Segment("size", f"{block.size:02d}", " "),
        *blocks.write_style_and_count(configuration),
        Segment("length_mm", f"L{configuration.length_mm}", " "),
        *option_segments(configuration, " ", "accuracy", "preload", "rails"),
        *([Segment("holes", rail.code, " + ")] if rail.holes == "bottom" else []),
    ]


def caveats(configuration: Configuration) -> Iterator[Notice]:
    if (rail := configuration.rail) and rail.holes == "bottom":
        message = Text(
            "The maker's key has no place for the rail {rail}, so its table designation follows "
            "the code. Have the maker confirm it.",
            rail=rail.code,
        )
        yield warning("confirm-designation", "holes", message)
