"""Reads a kit back from its name, as pages and order texts print it.

That is `2 × CODE`, `CODE + CODE`, `CODE · CODE`, or a rail followed by its loose A and B sliders.
"""

import re
from dataclasses import dataclass, replace

from catalog.codes.keys import is_ordered_in_two_lines, write_order_code
from catalog.codes.reading import verdict_on
from catalog.configuration import MOST_SLIDERS, Configuration
from catalog.rules import resolve
from catalog.snapshot import Catalog
from catalog.variants import variant_of, with_variant

# A plus within brackets joins a rail's pieces.
_JOINER = re.compile(r"([+·])(?![^(]*\))")
_COUNTED = re.compile(r"\s*([1-9][0-9]?)\s*[×xXхХ*]\s*(?=\D)(.*)", re.DOTALL)
_MOST = 40  # Words and joiners.


@dataclass(frozen=True, slots=True)
class PrintedPart:
    """`product` is None for a code that is refused. A `·` before a part starts another rail."""

    count: int
    code: str
    product: Configuration | None
    starts_a_rail: bool = False


def printed_parts(catalog: Catalog, text: str) -> list[PrintedPart]:
    """Empty for a plain code, and for a sum in which no code is valid."""
    if not (_COUNTED.match(text) or _JOINER.search(text)) or verdict_on(catalog, text).valid:
        return []
    words, parts = ["·", *_JOINER.split(text)], list[PrintedPart]()
    for joiner, word in zip(words[::2], words[1::2], strict=True) if len(words) < _MOST else ():
        found = _COUNTED.match(word)
        if joiner == "+" and found:
            # Some keys write one assembly as a rail plus its counted sliders.
            whole = verdict_on(catalog, code := f"{parts[-1].code} + {word.strip()}")
            line, slider = whole.line, whole.draft.slider if whole.draft else ""
            if line and is_ordered_in_two_lines(line) and slider in line.slider_by_model:
                parts[-1] = replace(parts[-1], code=code, product=whole.configuration)
                continue
        count, code = found.groups() if found else ("1", word)
        product = verdict_on(catalog, code).configuration
        parts.append(PrintedPart(int(count), code.strip(), product, joiner == "·"))
    is_counted = len(parts) == 1 and _COUNTED.match(text)
    return parts if is_counted or (len(parts) > 1 and any(p.product for p in parts)) else []


def printed_rails(catalog: Catalog, text: str) -> list[tuple[str, tuple[str, ...]]]:
    """A plain code for each rail that the text names, with its variants if A and B share it."""
    return _rails_in(printed_parts(catalog, text)) or [(text, ())]


def _rails_in(parts: list[PrintedPart]) -> list[tuple[str, tuple[str, ...]]]:
    groups: list[list[PrintedPart]] = []
    for part in parts:
        if groups and _continues(groups[-1], part):
            groups[-1].append(part)
        else:
            groups.append([part])
    return [rail for group in groups for rail in _as_rails(group)]


def _continues(group: list[PrintedPart], part: PrintedPart) -> bool:
    """A loose slider belongs to the bare rail before it, or beside a slider of its own model."""
    last, product = group[-1].product, part.product
    if part.starts_a_rail or not (last and product) or product.kind != "slider":
        return False
    if last.kind == "slider":
        twin = with_variant(last, variant_of(product)) or last
        return write_order_code(twin) == write_order_code(product)
    return last.kind == "rail"


def _as_rails(group: list[PrintedPart]) -> list[tuple[str, tuple[str, ...]]]:
    first = group[0]
    sliders = [
        part.product
        for part in group
        if part.product and part.product.kind == "slider"
        for _ in range(part.count)
    ]
    letters = tuple(map(variant_of, sliders))
    variants = letters if len(set(letters)) > 1 else ()
    if first.product and first.product.kind == "slider":
        return [(first.code, variants)]  # The machine says how many there are.
    if first.product and first.count == 1 and 0 < len(sliders) <= MOST_SLIDERS:
        rail, slider = first.product.draft(), sliders[0].draft()
        draft = replace(
            rail,
            kind="assembly",
            rail_size=None,
            slider=slider.slider,
            count=len(sliders),
            options=slider.options,
            slider_special=slider.slider_special,
        )
        is_of_its_size = first.product.size == sliders[0].size
        whole = resolve(sliders[0].line, draft).configuration if is_of_its_size else None
        if whole and whole.option_code("treatment") == first.product.option_code("treatment"):
            return [(write_order_code(whole), variants)]
    return [(part.code, ()) for part in group for _ in range(part.count)]
