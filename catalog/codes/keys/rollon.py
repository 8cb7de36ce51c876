"""Rollon's key: `TLC-04560/2/NSW28-4B-2Z-N`, `TLV-43-05680-N` and `NSW28-4B-2RS-N`."""

import re
from dataclasses import replace

from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import LENGTH, SEP, model_name, number
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line

_ASSEMBLY = re.compile(
    rf"(?P<rail>[A-Z]+){SEP}(?:(?P<size>[1-9][0-9])[- ](?=[0-9]))?"
    rf"(?P<length>{LENGTH})?{SEP}(?:/(?:(?P<count>[0-9]{{1,9}})/?)?/?(?P<slider>.*))?"
)
_RAIL = re.compile(
    rf"(?P<rail>[A-Z]+){SEP}(?P<size>[1-9][0-9])(?:[- ]+|(?=0[0-9]{{4}})|$)"
    rf"(?P<length>{LENGTH})?{SEP}(?P<treatment>[A-Z]*)"
)
_SLIDER = re.compile(
    rf"(?P<model>[A-Z]+{SEP}[0-9]{{2}}G?(?:{SEP}[0-9](?![ZR])(?:{SEP}[AB])?)?)"
    rf"{SEP}(?P<seal>[0-9](?:RS|ZR|Z)|ZZ)?{SEP}(?P<treatment>[A-Z]*)(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    rail_codes = {rail.code for rail in line.rails}
    if (match := _RAIL.fullmatch(text)) and match["rail"] in rail_codes:
        return Draft(
            "rail",
            rail=match["rail"],
            rail_size=number(match["size"]),
            length_mm=number(match["length"]),
            options={"treatment": match["treatment"]},
        )
    if (match := _ASSEMBLY.fullmatch(text)) and (match["rail"] in rail_codes or match["slider"]):
        return replace(
            _read_slider(match["slider"] or "", line),
            kind="assembly",
            rail=match["rail"],
            rail_size=number(match["size"]),
            length_mm=number(match["length"]),
            count=number(match["count"]),
        )
    return _read_slider(text, line) if _SLIDER.fullmatch(text) else None


def _read_slider(text: str, line: Line) -> Draft:
    match = _SLIDER.fullmatch(text)
    if not match:
        return Draft("slider", slider=text)
    return Draft(
        "slider",
        slider=model_name(line, match["model"]),
        options={"seal": match["seal"], "treatment": match["treatment"]},
        unread=match["unread"],
    )


def write_rail(configuration: Configuration) -> list[Segment]:
    return [
        Segment("rail", configuration.rail.code if configuration.rail else ""),
        Segment("size", str(configuration.size), "-"),
        Segment("length_mm", f"{configuration.length_mm:05d}", "-"),
    ]


def write(configuration: Configuration) -> list[Segment]:
    treatment = option_segments(configuration, "-", "treatment")
    if configuration.slider is None:
        return write_rail(configuration) + treatment
    suffixes = option_segments(configuration, "-", "seal") + treatment
    if configuration.kind == "slider":
        return [Segment("slider", configuration.slider.model), *suffixes]
    rail, _size, length = write_rail(configuration)
    count = Segment("sliders_per_rail", str(configuration.count), "/")
    return [rail, length, count, Segment("slider", configuration.slider.model, "/"), *suffixes]
