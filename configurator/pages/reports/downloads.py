"""Links to an order's drawings and parts list."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.urls import reverse
from django.utils.http import urlencode

from catalog.configuration import Configuration
from catalog.ordering import write_order
from catalog.parts import stated_pieces
from configurator.pages.reports.links import order_fields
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


def downloads_for(rails: Sequence[Configuration], spacing_mm: float | None) -> Downloads | None:
    """None for a custom block, which has neither a code nor dimensions."""
    if not rails or not all(rail.line.rails for rail in rails):
        return None
    drawings = []
    for line in write_order(rails).lines:
        pieces = stated_pieces(line.configuration)
        spacing = spell(spacing_mm) if spacing_mm else ""
        fields = {"code": line.code, "pieces": pieces, "slider_spacing_mm": spacing}
        svg, dxf = _url("drawing-svg", fields), _url("drawing-dxf", fields)
        drawings.append(DrawingLinks(line.code, pieces, svg, dxf))
    fields = order_fields(rails)
    return Downloads(tuple(drawings), _url("parts-csv", fields), _url("parts-xlsx", fields))


def _url(route: str, fields: dict[str, str]) -> str:
    return f"{reverse(route)}?{urlencode({name: v for name, v in fields.items() if v})}"
