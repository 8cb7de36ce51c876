"""The list of models: filtered, sorted and paged by a form's entries."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from django.core.paginator import Page, Paginator

from calculations.text import Text
from catalog.derived import derived
from catalog.equivalents import dynamic_rating_n, static_rating_n
from catalog.products import Slider
from catalog.snapshot import Catalog, Line
from configurator.pages.browse.accessory_search import AccessoryGroup, accessories_matching
from configurator.pages.browse.search import matching, spelled_alike
from configurator.pages.browse.traits import KINDS
from configurator.web.entries import Entries
from configurator.web.inputs import NumberInput

PAGE_SIZE = 30
_BOUNDS = {
    "least_c_n": NumberInput(Text("Dynamic rating, at least"), "N", 0, 1e7),
    "least_c0_n": NumberInput(Text("Static rating, at least"), "N", 0, 1e7),
    "most_height_mm": NumberInput(Text("Height, at most"), "mm", 1, 1000),
}


@dataclass(frozen=True, slots=True)
class Row:
    """`c_n` is on the common basis, so that rows of any two makers compare."""

    line: Line
    slider: Slider
    c_n: float
    c0_n: float


SORTS: Mapping[str, tuple[Text, Callable[[Row], float | str]]] = {
    "catalogue": (Text("Catalogue order"), lambda _: 0),
    "model": (Text("Model"), lambda row: row.slider.model),
    "size": (Text("Smallest size"), lambda row: row.slider.size),
    "c": (Text("Highest dynamic rating"), lambda row: -row.c_n),
    "c0": (Text("Highest static rating"), lambda row: -row.c0_n),
    "height": (Text("Lowest height"), lambda row: row.slider.height_mm),
    "length": (Text("Shortest slider"), lambda row: row.slider.length_mm),
    "mass": (Text("Lightest slider"), lambda row: row.slider.mass_kg or math.inf),
}


@dataclass(frozen=True, slots=True)
class Listing:
    """`guessed` says that nothing matched the search, and these are spelled most like it."""

    page: "Page[Row]"
    guessed: bool
    accessories: Sequence[AccessoryGroup] = ()


@derived
def _rows(catalog: Catalog) -> Mapping[Slider, Row]:
    return {
        slider: Row(line, slider, dynamic_rating_n(line, slider), static_rating_n(slider))
        for line in catalog.lines.values()
        for slider in line.sliders
    }


def sizes_of(catalog: Catalog) -> list[str]:
    return [
        str(size) for size in sorted({s for line in catalog.on_sale.values() for s in line.sizes})
    ]


def read_listing(catalog: Catalog, entries: Entries) -> Listing:
    """A field at fault filters nothing."""
    typed, every = entries.text("q"), _rows(catalog)
    found = matching(catalog, typed) if typed else list(every)
    groups = accessories_matching(catalog, typed, bool(found)) if typed else []
    offered, rated = _read_range(catalog, entries), _read_bounds(entries)
    sliders = found if found or groups else spelled_alike(catalog, typed)
    rows = [row for s in sliders if offered((row := every[s]).line, s.size) and rated(row)]
    groups = [
        group._replace(accessories=kept)
        for group in groups
        if (kept := [each for each in group.accessories if offered(group.line, each.size)])
    ]
    rows.sort(key=SORTS[entries.choice("sort", SORTS, "catalogue", Text("Sort by"))][1])
    page = Paginator(rows, PAGE_SIZE).get_page(entries.typed.get("page"))
    return Listing(page, guessed=bool(rows) and not found, accessories=groups)


def _read_range(catalog: Catalog, entries: Entries) -> Callable[[Line, int], bool]:
    line_id = entries.choice("line", catalog.lines, "", Text("Product line"))
    kind = entries.choice("kind", KINDS, "", Text("Kind"))
    size = entries.choice("size", sizes_of(catalog), "", Text("Size"))
    return lambda line, its_size: (
        line_id in ("", line.id)
        and line.id not in catalog.off_sale
        and kind in ("", line.kind)
        and size in ("", str(its_size))
    )


def _read_bounds(entries: Entries) -> Callable[[Row], bool]:
    c_n, c0_n, height_mm = (entries.number(name, spec) for name, spec in _BOUNDS.items())
    return lambda row: (
        row.c_n >= (c_n or 0)
        and row.c0_n >= (c0_n or 0)
        and row.slider.height_mm <= (height_mm or math.inf)
    )
