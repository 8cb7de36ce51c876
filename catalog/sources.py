"""Where a figure is printed, such as "Tab. 3, 4" or "Load factor, Preload", in any language."""

import re

from calculations.text import NOTHING, Text, verbatim

_NUMBERED = (Text("Tab. {number}"), Text("Fig. {number}"), Text("p. {number}"))
_BARE_NUMBER = re.compile(r"(?:[A-Z]+-)?[0-9][0-9-]*")


def sections_of(source: str) -> list[Text]:
    return [_section(name) for name in source.split(", ") if name]


def source_text(source: str) -> Text:
    """Empty for a figure without a source."""
    return Text("{sections}", sections=sections_of(source)) if source else NOTHING


def first_section(source: Text) -> Text:
    """A row names the table of its own dimensions first."""
    sections = source.values.get("sections")
    return sections[0] if isinstance(sections, list) else source


def as_printed(cell: str) -> Text:
    """Figures need only the reader's decimal mark; words and units need a translation."""
    return Text(cell) if any(map(str.isalpha, cell)) else Text("{cell:figures}", cell=cell)


def _section(name: str) -> Text:
    for numbered in _NUMBERED:
        lead = numbered.template.removesuffix("{number}")
        if name.startswith(lead):
            return Text(numbered.template, number=name.removeprefix(lead))
    return verbatim(name) if _BARE_NUMBER.fullmatch(name) else Text(name)
