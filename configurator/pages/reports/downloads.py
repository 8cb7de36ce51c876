"""Links to a kit's files."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields

from calculations.duty import Duty
from calculations.text import Text
from catalog.parts import stated_pieces
from configurator.documents.cad.assembly import spacing_misfits
from configurator.documents.drawings.axis import WHAT_LACKS, lacking
from configurator.engine.kit import Kit, KitRail
from configurator.engine.ordered import Ordered
from configurator.engine.placement import UNPLACED, Placement, placement_of
from configurator.pages.reports.kit_links import Guide, as_kit, kit_fields
from configurator.web.numbers import spell
from configurator.web.queries import path_of, query_of


@dataclass(frozen=True, slots=True)
class DrawingLinks:
    code: str
    pieces: str
    svg: str
    dxf: str


@dataclass(frozen=True, slots=True)
class Downloads:
    """`files` are the kit's, by the names that the API gives them."""

    drawings: tuple[DrawingLinks, ...]
    csv: str
    xlsx: str
    files: Mapping[str, str] = field(default_factory=dict)
    why_no_axis: Text | None = None
    why_no_step: Text | None = None

    @property
    def installation_page(self) -> str:
        return f"{path_of('installation')}?{self.files['installation_pdf'].partition('?')[2]}"


def downloads_for(
    rails: Guide, spacing_mm: float | None, duty: Duty | None = None
) -> Downloads | None:
    """None for a custom block, which has neither a code nor dimensions."""
    kit = as_kit(rails)
    if not kit.is_orderable:
        return None
    drawings = dict.fromkeys(drawing_links(kit, rail, spacing_mm) for rail in kit.rails)
    placement = placement_of(duty, spacing_mm)
    files = file_links(kit, placement)
    return Downloads(
        tuple(drawings),
        files["parts_csv"],
        files["parts_xlsx"],
        files,
        why_no_axis=WHAT_LACKS.get(lacking(kit, placement) or ""),
        why_no_step=WHAT_LACKS["slider_spacing_mm"] if spacing_misfits(kit, spacing_mm) else None,
    )


def parts_links(kit: Kit, ordered: Ordered | None = None) -> tuple[str, str]:
    """CSV and XLSX."""
    files = file_links(kit, UNPLACED, ordered)
    return files["parts_csv"], files["parts_xlsx"]


def file_links(kit: Kit, placement: Placement, ordered: Ordered | None = None) -> dict[str, str]:
    query = _query(kit_fields(kit, ordered))
    placed = query + _placement_query(placement)
    files = {
        "parts_csv": f"{path_of('parts-csv')}?{query}",
        "parts_xlsx": f"{path_of('parts-xlsx')}?{query}",
        "step": f"{path_of('model-step')}?{placed}&frame=axis",
        "installation_pdf": f"{path_of('installation-pdf')}?{placed}",
    }
    if not lacking(kit, placement):
        files |= {f"axis_{kind}": f"{path_of(f'axis-{kind}')}?{placed}" for kind in ("svg", "dxf")}
    return files


def _placement_query(placement: Placement) -> str:
    figures = ((each.name, getattr(placement, each.name)) for each in fields(placement))
    return "".join(f"&{name}={value:.10g}" for name, value in figures if value)


def drawing_links(kit: Kit, rail: KitRail, spacing_mm: float | None) -> DrawingLinks:
    named, pieces = kit_fields(Kit((rail.alone,))), stated_pieces(rail.configuration)
    named |= {
        "pieces": pieces,
        "setting": rail.position if kit.is_placed else "",
        "slider_spacing_mm": spell(spacing_mm) if spacing_mm else "",
    }
    query = _query(named)
    svg, dxf = (f"{path_of(route)}?{query}" for route in ("drawing-svg", "drawing-dxf"))
    return DrawingLinks(rail.name, pieces, svg, dxf)


def _query(named: Mapping[str, str]) -> str:
    return query_of({name: value for name, value in named.items() if value})
