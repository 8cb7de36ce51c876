"""The classic Compact Rail, whose catalogue has no ordering key.

An assembly is its two table designations: `TLC-28-04560 + 2x CS28-100-2RS-B`. Also read are the
later key's shape, and `CSW43-190-2Z-K` as plants write it (W: wipers; last letter: the rail).
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.codes.keys import rollon, write_order_code
from catalog.codes.segments import Segment, option_segments
from catalog.codes.spelling import SEP, model_name, number
from catalog.configuration import Configuration, Draft
from catalog.products import RollerRail, RollerSlider
from catalog.snapshot import Line

IN_TWO_LINES = True

_SEAL = "[0-9](?:RS|ZR|Z)"
_TWO_LINES = re.compile(r"(?P<rail>[^+]+)\+(?:(?P<count>[0-9]{1,9})X?)?(?P<slider>.*)")
_ONE_LINE = re.compile(r"(?P<rail>[^/]+/(?:[0-9]+/?)?/?)(?P<slider>.*)")
_C_SLIDER = re.compile(
    rf"(?P<body>C[SD])(?P<letters>W?K?W?){SEP}(?P<size>[0-9]{{2}}){SEP}(?P<length>[0-9]{{2,3}})?{SEP}"
    rf"(?P<early>{_SEAL})?{SEP}(?P<variant>[AB])?{SEP}(?(early)|(?P<late>{_SEAL})?){SEP}"
    rf"(?P<rail>[TUK](?![A-Z]))?(?(variant)|(?:{SEP}(?P<last>[AB])(?![A-Z]))?)(?P<unread>.*)"
)
_N_SLIDER = re.compile(
    rf"(?P<model>N[TUK]E?{SEP}[0-9]{{2}}(?:{SEP}L(?:{SEP}[0-9](?:{SEP}[A-C])?)?)?)(?P<unread>.*)"
)


def read(text: str, line: Line) -> Draft | None:
    if match := _TWO_LINES.fullmatch(text):
        rail = rollon.read(match["rail"], line)
        if rail is None or not rail.rail:
            return None
        return _assemble(replace(rail, count=number(match["count"])), match["slider"], line)
    if match := _ONE_LINE.fullmatch(text):
        rail = rollon.read(match["rail"] + "X", line)
        return _assemble(rail, match["slider"], line) if rail else None
    return _read_slider(text, line) or rollon.read(text, line)


def _assemble(rail: Draft, text: str, line: Line) -> Draft:
    slider = _read_slider(text, line) or Draft("slider", slider=text)
    contradicts = slider.rail and slider.rail[0] != rail.rail[0]
    return replace(
        rail,
        kind="assembly",
        slider=slider.slider,
        options={**rail.options, **slider.options},
        unread=slider.rail[0] if contradicts else slider.unread,
    )


def _read_slider(text: str, line: Line) -> Draft | None:
    if match := _N_SLIDER.fullmatch(text):
        return Draft("slider", slider=model_name(line, match["model"]), unread=match["unread"])
    if not (match := _C_SLIDER.fullmatch(text)):
        return None
    series = match["body"] + ("K" if "K" in match["letters"] or match["rail"] == "K" else "")
    model = f"{series}{match['size']}-{(match['length'] or '').zfill(3)}"
    options = {"seal": match["early"] or match["late"]}
    if "W" in match["letters"] and any(option.group == "wipers" for option in line.options):
        options["wipers"] = "W"
    if (variant := match["variant"] or match["last"]) and match["body"] == "CD":
        options["hand"] = variant
    elif variant:
        model += f"-{variant}"
    rails = (r.code for r in line.rails if isinstance(r, RollerRail) and r.profile == match["rail"])
    return Draft("slider", next(rails, ""), slider=model, options=options, unread=match["unread"])


def write(configuration: Configuration) -> list[Segment]:
    slider, track = configuration.slider, configuration.track
    if not isinstance(slider, RollerSlider):
        return rollon.write_rail(configuration)
    seal = option_segments(configuration, "-", "seal")
    stem = slider.model.removesuffix(f"-{slider.variant}") if seal else slider.model
    segments = [Segment("slider", stem), *seal]
    if stem != slider.model:
        segments.append(Segment("variant", slider.variant, "-"))
    if "hand" in configuration.options:
        segments += option_segments(configuration, "-", "hand")
    if configuration.kind == "slider":
        # The same slider carries no axial load in a floating rail, so that must not get lost.
        floats = seal and track and track.role == "floating"
        return [*segments, Segment("rail", track.profile, "-")] if track and floats else segments
    count = Segment("sliders_per_rail", f"{configuration.count}x", " + ")
    return [
        *rollon.write_rail(configuration),
        count,
        replace(segments[0], before=" "),
        *segments[1:],
    ]


def keep_options(configuration: Configuration, code: str) -> str:
    """The tables have no letter for wipers, so a slider with them is written as plants do."""
    if not configuration.slider or not configuration.option_code("wipers"):
        return code
    series = configuration.slider.series
    rail, _, rest = code.rpartition(series)
    return f"{rail}{series[:2]}W{rest}" + ("-K" if series.endswith("K") else "")


def caveats(configuration: Configuration) -> Iterator[Notice]:
    message = Text(
        "This catalogue has no ordering key. Order the rail and the slider as two lines by these "
        "table designations, and have the maker confirm them."
    )
    if configuration.kind != "assembly":
        message = Text(
            "This catalogue has no ordering key. Order by this table designation, and have the "
            "maker confirm it."
        )
    yield warning("confirm-designation", "code", message)
    if configuration.slider is None:
        return
    if "hand" in configuration.offered_options and "hand" not in configuration.options:
        message = Text("This slider is made as A and B. Add the letter to the order.")
        yield warning("hand-missing", "hand", message)
    if configuration.option_code("wipers"):
        message = Text(
            "The table designation has no letter for wipers. To get them, order {code}.",
            code=write_order_code(configuration),
        )
        yield info("wipers-stated", "code", message)
