"""A written code, in the parts that a reader can ask about."""

from dataclasses import dataclass

from catalog.configuration import Configuration


@dataclass(frozen=True, slots=True)
class Segment:
    field: str
    text: str
    before: str = ""


def option_segments(configuration: Configuration, before: str, *groups: str) -> list[Segment]:
    """A segment for each of these groups whose option has a suffix."""
    codes = ((group, configuration.option_code(group)) for group in groups)
    return [Segment(group, code, before) for group, code in codes if code]
