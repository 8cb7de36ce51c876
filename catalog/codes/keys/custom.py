"""A block known only by the user's ratings, which has a name but no code."""

from catalog.codes.segments import Segment
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line


def read(text: str, line: Line) -> Draft | None:
    return None


def write(configuration: Configuration) -> list[Segment]:
    return [Segment("slider", configuration.line.name)]
