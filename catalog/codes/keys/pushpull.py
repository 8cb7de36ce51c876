"""PUSH PULL's key: `LRC43-10480(1x3440+2x3520-S01)/2/V43-4A-Z-S01 W.P.`

Joined rails carry their pieces in the code, so a code without brackets is one piece.
"""

import re
from dataclasses import replace

from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import LENGTH, SEP, model_name, number
from catalog.configuration import Configuration, Draft
from catalog.joints import read_composition, write_composition
from catalog.products import RollerRail
from catalog.snapshot import Line

TAKES_SPECIALS = True

_SPECIAL = "S[0-9]+"
_TREATMENT = re.compile(rf"{SEP}W\.?P\.?$")
_RAIL = re.compile(
    rf"(?P<rail>L[A-Z]+){SEP}(?P<size>[0-9]{{2}})?{SEP}(?P<length>{LENGTH})?"
    rf"(?:\((?P<pieces>[0-9X+ ]+){SEP}(?P<inner>{_SPECIAL})?\))?{SEP}(?P<special>{_SPECIAL})?"
    rf"(?P<unread>[^/]*)(?P<assembly>/(?:(?P<count>[0-9]{{1,9}})/?)?/?(?P<slider>.*))?"
)
_SLIDER = re.compile(
    rf"(?P<model>[A-Z]{{1,2}}{SEP}[0-9]{{2}}(?:{SEP}[0-9](?:{SEP}[AB])?)?){SEP}"
    rf"(?P<seal>2?Z[ZR]?|2RS)?{SEP}(?P<early>{_SPECIAL})?{SEP}(?P<arrangement>D[A-Z])?{SEP}"
    rf"(?(early)|(?P<late>{_SPECIAL})?)(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    text, treated = _TREATMENT.subn("", text)
    if match := _RAIL.fullmatch(text):
        draft = _read_rail(match, line)
    elif _SLIDER.fullmatch(text):
        draft = _read_slider(text, line)
    else:
        return None
    return draft.with_option("treatment", "W.P." if treated else "")


def _read_rail(match: re.Match[str], line: Line) -> Draft:
    draft = _read_slider(match["slider"], line) if match["assembly"] else Draft("rail")
    size, length_mm = number(match["size"]), number(match["length"])
    pieces_mm = read_composition(match["pieces"]) if match["pieces"] else ()
    rail = line.rail_by_code.get((match["rail"], size or 0))
    if pieces_mm == () and length_mm and isinstance(rail, RollerRail):
        pieces_mm = (length_mm,) if rail.max_length_mm < length_mm <= rail.request_length_mm else ()
    unread = match["pieces"] if pieces_mm is None else match["unread"]
    return replace(
        draft,
        kind="assembly" if match["assembly"] else "rail",
        rail=match["rail"],
        rail_size=size if size or match["assembly"] else 0,
        length_mm=length_mm,
        pieces_mm=pieces_mm or (),
        count=number(match["count"]),
        rail_special=match["inner"] or match["special"] or "",
        unread=unread or draft.unread or (match["inner"] and match["special"]) or "",
    )


def _read_slider(text: str, line: Line) -> Draft:
    match = _SLIDER.fullmatch(text)
    if not match:
        return Draft("slider", slider=text)
    arrangement = {"arrangement": match["arrangement"]} if match["arrangement"] else {}
    return Draft(
        "slider",
        slider=model_name(line, match["model"]),
        options={"seal": match["seal"], **arrangement},
        slider_special=match["early"] or match["late"] or "",
        unread=match["unread"],
    )


def write(configuration: Configuration) -> list[Segment]:
    segments = [] if configuration.kind == "slider" else _write_rail(configuration)
    if configuration.kind == "assembly":
        segments.append(Segment("sliders_per_rail", str(configuration.count), "/"))
    if slider := configuration.slider:
        segments.append(Segment("slider", slider.model, "/" if segments else ""))
        segments += option_segments(configuration, "-", "seal")
        if (arrangement := configuration.option("arrangement")) and not arrangement.default:
            segments.append(Segment("arrangement", arrangement.code, "-"))
        if configuration.slider_special:
            segments.append(Segment("special", configuration.slider_special, "-"))
    return segments + option_segments(configuration, " ", "treatment")


def _write_rail(configuration: Configuration) -> list[Segment]:
    special = configuration.rail_special
    segments = [
        Segment("rail", configuration.rail.code if configuration.rail else ""),
        Segment("size", str(configuration.size)),
        Segment("length_mm", str(configuration.length_mm), "-"),
    ]
    if len(configuration.pieces_mm) > 1:
        pieces = write_composition(configuration.pieces_mm) + (f"-{special}" if special else "")
        return [*segments, Segment("pieces_mm", f"({pieces})")]
    return [*segments, Segment("special", special, "-")] if special else segments
