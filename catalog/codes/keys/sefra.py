"""SEFRA's key: `BR 25 HA 2 L500 P Z1 II`. One rail has no numeral."""

import re

from catalog.codes import blocks
from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import LENGTH, SEP
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line

_CODE = re.compile(
    rf"(?P<series>BR){blocks.SIZE_AND_STYLE}{blocks.COUNT}(?:L=?(?P<length>{LENGTH})?)?{SEP}"
    rf"{blocks.ACCURACY}{blocks.PRELOAD}{blocks.RAILS}(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    if not (match := _CODE.fullmatch(text)):
        return None
    options = {group: match[group] for group in ("accuracy", "preload", "rails")}
    return blocks.block_draft(match, line, "top", options)


def write(configuration: Configuration) -> list[Segment]:
    if configuration.kind == "slider":
        return blocks.write_block_alone(configuration)
    return [
        Segment("series", blocks.block_of(configuration).series),
        Segment("size", str(configuration.size), " "),
        *blocks.write_style_and_count(configuration),
        Segment("length_mm", f"L{configuration.length_mm}", " "),
        *option_segments(configuration, " ", "accuracy", "preload", "rails"),
    ]
