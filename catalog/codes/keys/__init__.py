"""The ordering keys: a line's `ordering_key` is a pattern, or names a module here."""

from functools import cache
from importlib import import_module
from typing import Protocol, cast

from calculations.notices import Notice
from catalog.codes.ends import end_remark
from catalog.codes.pattern_key import pattern_key
from catalog.codes.patterns import is_pattern
from catalog.codes.segments import Segment
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line


class OrderingKey(Protocol):
    def read(self, text: str, line: Line) -> Draft | None:
        """Split normalised text into its parts, or return None if it is not in this key."""

    def write(self, configuration: Configuration) -> list[Segment]:
        """The canonical code of an assembly, a rail or a slider."""


@cache
def _key(name: str) -> OrderingKey | None:
    return None if is_pattern(name) else cast("OrderingKey", import_module(f"{__name__}.{name}"))


def key_of(line: Line) -> OrderingKey:
    return _key(line.ordering_key) or pattern_key(line)


def write_segments(configuration: Configuration) -> list[Segment]:
    if configuration.accessory:
        return [Segment("accessory", configuration.accessory.code)]
    segments = key_of(configuration.line).write(configuration)
    if configuration.end_mm is None:
        return segments
    return [*segments, Segment("end_mm", end_remark(configuration.end_mm), " ")]


def write_code(configuration: Configuration) -> str:
    if not configuration.written:
        segments = write_segments(configuration)
        configuration.written.append("".join(each.before + each.text for each in segments))
    return configuration.written[0]


def write_order_code(configuration: Configuration) -> str:
    """The code to order by. A key's optional `keep_options` adds what its tables omit."""
    keep, code = (
        getattr(key_of(configuration.line), "keep_options", None),
        write_code(configuration),
    )
    return keep(configuration, code) if keep else code


def takes_specials(line: Line) -> bool:
    """Whether the key has suffixes for versions agreed with the maker (`TAKES_SPECIALS`)."""
    return getattr(key_of(line), "TAKES_SPECIALS", False)


def is_ordered_in_two_lines(line: Line) -> bool:
    """Whether an assembly is a rail's designation and a slider's (`IN_TWO_LINES`)."""
    return getattr(key_of(line), "IN_TWO_LINES", False)


def block_options(line: Line) -> tuple[str, ...]:
    """The groups that the code of a ball block alone can state (`BLOCK_OPTIONS`)."""
    return getattr(key_of(line), "BLOCK_OPTIONS", ("preload",))


def caveats_of(configuration: Configuration) -> list[Notice]:
    """What a key's optional `caveats` function says about a valid code."""
    caveats = getattr(key_of(configuration.line), "caveats", None)
    return list(caveats(configuration)) if caveats else []
