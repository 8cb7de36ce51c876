"""NITEK's key for its standard series: `NFL-25 CA 2 R 1800 II P Z1`, then any `SS/CC`."""

import re
from collections.abc import Iterator

from calculations.notices import Notice, info
from calculations.text import Text
from catalog.codes import blocks
from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import LENGTH, SEP
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line

_HOLES = {"R": "top", "T": "bottom"}
_LETTERS = {holes: letter for letter, holes in _HOLES.items()}
_CODE = re.compile(
    rf"(?P<series>N[FG][A-Z]){blocks.SIZE_AND_STYLE}{blocks.COUNT}(?P<holes>[A-Y](?=[0-9]))?{SEP}"
    rf"(?P<length>{LENGTH})?{SEP}{blocks.RAILS}{blocks.ACCURACY}{blocks.PRELOAD}"
    rf"(?P<seal>[A-Z]{{2}})?{SEP}(?:/(?P<cover>[A-Z]{{2}}))?"
    rf"(?(seal)|{SEP}(?P<late_seal>[A-Z]{{2}})?)(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    if not (match := _CODE.fullmatch(text)):
        return None
    options = {group: match[group] for group in ("rails", "accuracy", "preload", "cover")}
    options["seal"] = match["seal"] or match["late_seal"]
    return blocks.block_draft(match, line, _HOLES.get(match["holes"], ""), options)


def write(configuration: Configuration) -> list[Segment]:
    if configuration.kind == "slider" or configuration.rail is None:
        return blocks.write_block_alone(configuration)
    seal = option_segments(configuration, " ", "seal")
    return [
        Segment("series", blocks.block_of(configuration).series),
        Segment("size", str(configuration.size), "-"),
        *blocks.write_style_and_count(configuration),
        Segment("holes", _LETTERS[configuration.rail.holes], " "),
        Segment("length_mm", str(configuration.length_mm), " "),
        *option_segments(configuration, " ", "rails", "accuracy", "preload"),
        *seal,
        *option_segments(configuration, "/" if seal else " /", "cover"),
    ]


def caveats(configuration: Configuration) -> Iterator[Notice]:
    if configuration.option_code("seal") or configuration.option_code("cover"):
        message = Text(
            "The maker's key shows no place for seal and cover codes, so they follow the code."
        )
        yield info("option-position", "seal", message)
