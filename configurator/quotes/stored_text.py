"""Messages as JSON, so that a snapshot can still be read in any language and units."""

from collections.abc import Iterable
from typing import Any

from calculations.text import AtLeast, AtMost, Text

_ROUNDED = {"at_most": AtMost, "at_least": AtLeast}


def dump_text(value: object) -> Any:
    if isinstance(value, Text):
        return {
            "text": value.template,
            "values": {k: dump_text(v) for k, v in value.values.items()},
        }
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [dump_text(item) for item in value]
    return next(({key: value} for key, kind in _ROUNDED.items() if type(value) is kind), value)


def load_text(stored: Any) -> Any:
    if isinstance(stored, dict) and "text" not in stored:
        ((key, value),) = stored.items()
        return _ROUNDED[key](value)
    if isinstance(stored, dict):
        return Text(stored["text"], **{k: load_text(v) for k, v in stored["values"].items()})
    if isinstance(stored, list):
        return [load_text(item) for item in stored]
    return stored
