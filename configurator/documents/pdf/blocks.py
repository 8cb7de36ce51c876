"""The kinds of part that templates/pdf/parts.typ can set."""

import re
from collections.abc import Mapping, Sequence

from calculations.text import Text, quantity
from configurator import VERSION
from configurator.engine.facts import Fact, Section

Part = Mapping[str, object]
Words = Text | str
Cell = Words | Part

_VIEW_BOX = re.compile(r'viewBox="\S+ \S+ ([0-9.]+) ([0-9.]+)"')
_ABSENT = "–"


def amount(value: float | None, unit: str = "") -> Words:
    return _ABSENT if value is None else quantity(value, unit)


def sourced(words: Words, source: Text) -> Cell:
    return {"words": words, "source": source} if source else words


def strong(words: Words) -> Cell:
    return {"strong": words}


def footer(catalogue_version: str, date: str) -> Text:
    return Text(
        "Railwright {version} · catalogue {catalogue} · {date}",
        version=VERSION,
        catalogue=catalogue_version,
        date=date,
    )


def heading(words: Words) -> Part:
    return {"kind": "heading", "words": words}


def subheading(words: Words) -> Part:
    return {"kind": "subheading", "words": words}


def paragraph(words: Words, leads: bool = False) -> Part:
    """One that `leads` stays on the page of the part after it."""
    return {"kind": "paragraph", "words": words, "leads": leads}


def bullets(items: Sequence[Words]) -> Part:
    return {"kind": "bullets", "items": items}


def table(
    head: Sequence[Words],
    rows: Sequence[Sequence[Cell]],
    widths: Sequence[float],
    numeric: Sequence[int] = (),
) -> Part:
    """`widths` are relative; `numeric` lists the columns that hold figures."""
    return {"kind": "table", "head": head, "rows": rows, "widths": widths, "numeric": list(numeric)}


def picture(svg: str, name: Words) -> Part:
    """`name` heads it."""
    size = _VIEW_BOX.search(svg)
    assert size is not None
    aspect = float(size[1]) / float(size[2])
    return {"kind": "picture", "svg": svg, "name": name, "width": float(size[1]), "aspect": aspect}


def fact_list(facts: Sequence[Fact]) -> Part:
    """One list, run over two columns."""
    half = (len(facts) + 1) // 2
    return _columns([_group("", facts[:half])], [_group("", facts[half:])])


def fact_sections(sections: Sequence[Section]) -> Part:
    """In order, over two columns of about one height."""
    heights = [len(section.facts) + 1.5 for section in sections]
    cut = min(range(1, len(heights) + 1), key=lambda n: abs(sum(heights[:n]) - sum(heights[n:])))
    groups = [_group(section.title, section.facts) for section in sections]
    return _columns(groups[:cut], groups[cut:])


def _group(title: Words, facts: Sequence[Fact]) -> Part:
    return {"title": title, "rows": [(f.label, sourced(f.value, f.source)) for f in facts]}


def _columns(*columns: Sequence[Part]) -> Part:
    return {"kind": "facts", "columns": columns}
