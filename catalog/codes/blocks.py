"""What the ball guides' ordering keys have in common."""

import re
from collections.abc import Mapping

from catalog.codes.segments import Segment
from catalog.codes.spelling import SEP, number
from catalog.configuration import Configuration, Draft
from catalog.products import BallBlock
from catalog.snapshot import Line

SIZE_AND_STYLE = rf"{SEP}(?P<size>[0-9]{{1,2}}){SEP}(?P<style>[A-Y]*){SEP}"
COUNT = rf"(?P<count>[0-9]{{1,9}})?{SEP}"
ACCURACY = rf"(?P<accuracy>[A-HJ-Y]{{1,2}})?{SEP}"
PRELOAD = rf"(?P<preload>Z[0-9F])?{SEP}"
RAILS = rf"(?P<rails>IV|I{{1,3}})?{SEP}"


def block_draft(
    match: re.Match[str], line: Line, holes: str, options: Mapping[str, str | None]
) -> Draft:
    """A model with nothing after it but a preload, as blocks are marked, is a block alone."""
    name = (match["series"].replace("-", ""), int(match["size"]), match["style"])
    blocks = (b.model for b in line.ball_blocks if (b.series, b.size, b.style) == name)
    model = next(blocks, "".join(map(str, name)))
    others = [code for group, code in options.items() if group != "preload"]
    if not any([match["count"], match["length"], *others]):
        preload = {"preload": match["preload"]} if match["preload"] else {}
        return Draft("slider", slider=model, options=preload, unread=match["unread"])
    return Draft(
        "assembly",
        holes=holes,
        length_mm=number(match["length"]),
        slider=model,
        count=number(match["count"]),
        options=options,
        unread=match["unread"],
    )


def stems_of(block: BallBlock) -> set[str]:
    """The letters that stand before its size in a marking: its series', and its rail's."""
    rail = re.split("[0-9]", block.rail_family)[0]
    # HG is what the series HGH and HGW share with their rail, HGR.
    shared = rail[:-1] if block.series.startswith(rail[:-1]) and rail != block.series else ""
    return {block.series, rail, shared} - {""}


def block_of(configuration: Configuration) -> BallBlock:
    assert isinstance(configuration.slider, BallBlock)
    return configuration.slider


def write_block_alone(configuration: Configuration) -> list[Segment]:
    segments = [Segment("slider", block_of(configuration).model)]
    if preload := configuration.options.get("preload"):
        segments.append(Segment("preload", preload.code, "-"))
    return segments


def write_style_and_count(configuration: Configuration) -> list[Segment]:
    return [
        Segment("slider", block_of(configuration).style, " "),
        Segment("sliders_per_rail", str(configuration.count), " "),
    ]
