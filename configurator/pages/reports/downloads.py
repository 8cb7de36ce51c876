"""Links to a kit's drawings and parts list."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from urllib.parse import quote_plus

from django.urls import reverse

from catalog.parts import stated_pieces
from configurator.engine.kit import Kit, KitRail
from configurator.engine.ordered import Ordered
from configurator.pages.reports.kit_links import Guide, as_kit, kit_fields
from configurator.web.numbers import spell


@dataclass(frozen=True, slots=True)
class DrawingLinks:
    code: str
    pieces: str
    svg: str
    dxf: str


@dataclass(frozen=True, slots=True)
class Downloads:
    drawings: tuple[DrawingLinks, ...]
    csv: str
    xlsx: str


def downloads_for(rails: Guide, spacing_mm: float | None) -> Downloads | None:
    """None for a custom block, which has neither a code nor dimensions."""
    kit = as_kit(rails)
    if not kit.is_orderable:
        return None
    drawings = dict.fromkeys(drawing_links(kit, rail, spacing_mm) for rail in kit.rails)
    return Downloads(tuple(drawings), *parts_links(kit))


def parts_links(kit: Kit, ordered: Ordered | None = None) -> tuple[str, str]:
    """CSV and XLSX."""
    query = _query(kit_fields(kit, ordered))
    return f"{_path('parts-csv')}?{query}", f"{_path('parts-xlsx')}?{query}"


def drawing_links(kit: Kit, rail: KitRail, spacing_mm: float | None) -> DrawingLinks:
    fields, pieces = kit_fields(Kit((rail.alone,))), stated_pieces(rail.configuration)
    fields |= {
        "pieces": pieces,
        "setting": rail.position if kit.is_placed else "",
        "slider_spacing_mm": spell(spacing_mm) if spacing_mm else "",
    }
    query = _query(fields)
    svg, dxf = (f"{_path(route)}?{query}" for route in ("drawing-svg", "drawing-dxf"))
    return DrawingLinks(rail.name, pieces, svg, dxf)


def _query(fields: Mapping[str, str]) -> str:
    """A selection writes dozens of these, and `urlencode` takes three times as long."""
    return "&".join(f"{name}={_quoted(value)}" for name, value in fields.items() if value)


_quoted = lru_cache(maxsize=1024)(quote_plus)


@cache
def _path(route: str) -> str:
    return reverse(route)
