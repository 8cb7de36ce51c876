"""A kit's 3D model and its axis drawing as files."""

from django.http import HttpResponse
from rest_framework.request import Request

from calculations.notices import error
from calculations.text import Text
from configurator.api.fields import Choice
from configurator.api.files import (
    DXF_TYPE,
    SVG_TYPE,
    FileView,
    KitQuery,
    file_response,
    file_schema,
    placed_kit,
)
from configurator.api.problems import Refusal
from configurator.documents.cad.assembly import axis_assembly, rail_assembly, spacing_misfits
from configurator.documents.cad.step import STEP_TYPE, step_bytes
from configurator.documents.drawings.axis import WHAT_LACKS, axis_drawing, lacking
from configurator.documents.drawings.model import Drawing
from configurator.documents.drawings.svg.sheets import drawing_svg
from configurator.engine.installation.sheet import unlike_rails
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement
from configurator.web.voice import current_voice


class ModelQuery(KitQuery):
    frame = Choice(
        ["rail", "axis"],
        help_text="rail: as its drawing has it. axis: the whole kit in its machine's frame, "
        "which is the default with a second code or a rail spacing.",
    )


def _paired(request: Request, query: type[KitQuery]) -> tuple[Kit, Placement]:
    kit, placement = placed_kit(request, query)
    if notice := unlike_rails(kit):
        raise Refusal([notice])
    return kit, placement


class ModelStep(FileView):
    @file_schema("A 3D model as STEP (AP214), in millimetres", ModelQuery, STEP_TYPE)
    def get(self, request: Request) -> HttpResponse:
        kit, placement = _paired(request, ModelQuery)
        if any(product.kind == "accessory" for product in kit.configurations):
            message = Text("An accessory has no drawing. Give an assembly, a rail or a slider.")
            raise Refusal([error("nothing-to-draw", "code", message)])
        if spacing_misfits(kit, placement.slider_spacing_mm):
            raise Refusal(
                [error("out-of-range", "slider_spacing_mm", WHAT_LACKS["slider_spacing_mm"])]
            )
        is_axis = len(kit.rails) > 1 or placement.rail_spacing_mm
        if (request.GET.get("frame") or ("axis" if is_axis else "rail")) == "axis":
            assembly = axis_assembly(kit, placement)
        else:
            is_set = bool(request.GET.keys() & {"setting", "opens", "variants"})
            assembly = rail_assembly(kit.rails[0], placement.slider_spacing_mm, is_set)
        return file_response(step_bytes(assembly), STEP_TYPE, kit.configurations[0], ".step")


def _drawing(request: Request) -> tuple[Kit, Drawing]:
    kit, placement = _paired(request, KitQuery)
    if name := lacking(kit, placement):
        raise Refusal([error("field-required", name, WHAT_LACKS[name])])
    drawing = axis_drawing(kit, placement)
    assert drawing is not None
    return kit, drawing


class AxisSvg(FileView):
    @file_schema("An axis drawing as SVG", KitQuery, SVG_TYPE)
    def get(self, request: Request) -> HttpResponse:
        kit, drawing = _drawing(request)
        svg = drawing_svg(drawing, current_voice()).encode()
        return file_response(svg, SVG_TYPE, kit.configurations[0], "-axis.svg")


class AxisDxf(FileView):
    @file_schema("An axis drawing as DXF, 1:1 in millimetres", KitQuery, DXF_TYPE)
    def get(self, request: Request) -> HttpResponse:
        kit, drawing = _drawing(request)
        # ezdxf is slow to load, and most processes never need it.
        from configurator.documents.drawings.dxf import plans_dxf_bytes  # noqa: PLC0415

        dxf = plans_dxf_bytes(drawing, current_voice())
        return file_response(dxf, DXF_TYPE, kit.configurations[0], "-axis.dxf")
