"""Drawings and parts lists as files."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from typing import Any, TypeVar, get_args

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.views import APIView

from calculations.axis import Moving
from calculations.notices import error
from calculations.text import Text
from catalog import store
from catalog.codes.keys import write_code
from catalog.codes.reading import check_code
from catalog.configuration import Configuration
from catalog.joints import read_composition, write_composition
from catalog.misalignment import Position
from configurator.api.codes import with_end_in_codes
from configurator.api.fields import Choice, Number, Strict, Words, fault
from configurator.api.problems import Refusal
from configurator.api.schema import problems
from configurator.documents.drawings.svg.sheets import sheet_svg
from configurator.documents.spreadsheets.parts_list import parts_rows
from configurator.documents.spreadsheets.writing import (
    CSV_TYPE,
    XLSX_TYPE,
    Cell,
    csv_bytes,
    xlsx_bytes,
)
from configurator.engine.kit import Kit, KitRail
from configurator.engine.placement import Placement
from configurator.pages.reports.kit_links import OPENINGS, KitRefused, read_kit
from configurator.web.entries import Entries
from configurator.web.voice import current_voice, say

SVG_TYPE, DXF_TYPE = "image/svg+xml", "image/vnd.dxf"
_Get = TypeVar("_Get", bound=Callable[..., HttpResponse])


class QueryNumber(Number):
    def to_internal_value(self, data: Any) -> float:
        try:
            return super().to_internal_value(float(data))
        except ValueError:
            message = Text("Give a number, like 700 or 412.5.")
            raise ValidationError(fault("wrong-type", message)) from None


def _of_a_kit(help_text: str | None = None) -> Words:
    return Words(required=False, max_length=100, help_text=help_text)


class OrderQuery(Strict):
    code = Words(help_text="An order code, as codes/check/ takes it.")
    pieces = Words(
        required=False, max_length=8000, help_text="Your own pieces in mm, such as 1x3280+1x1280."
    )
    preload = Words(required=False, max_length=10, help_text="K1 or K2; a ball code has its own.")
    arrangement = Words(required=False, max_length=10, help_text="DA, DS or DD.")
    end_mm = QueryNumber(
        "end_mm", help_text="Of a ball rail: from its end to the centre of its first hole, in mm."
    )
    variants = _of_a_kit("Edge-mounted sliders from −x to +x, such as BA.")
    opens = Choice(OPENINGS, help_text="Where the rail's open side looks.")
    facing = _of_a_kit("Each strong side from −x to +x: p toward plus, m toward minus.")
    seen = _of_a_kit("How the rail stands in its machine, as a kit's own links give it.")
    setting = Choice(get_args(Position), help_text="Where a floating slider is set in its range.")
    moving = Choice(get_args(Moving), help_text="rails, where the sliders are fixed.")
    sliders = _of_a_kit("How many are on each rail, if the code is a bare slider.")

    def validate_pieces(self, typed: str) -> tuple[int, ...]:
        # A plus sign that was not escaped arrives as a space.
        if pieces := read_composition(re.sub(r"(?<=[0-9]) (?=[0-9])", "+", typed)):
            return pieces
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        raise ValidationError(fault("wrong-type", message))


class DrawingQuery(OrderQuery):
    slider_spacing_mm = QueryNumber(
        "slider_spacing_mm",
        help_text="In mm along the rail, from one slider's centre to the next one's.",
    )


class PartsQuery(OrderQuery):
    second_code = Words(required=False, help_text="The other rail of a pair.")
    second_arrangement = _of_a_kit("As arrangement, for the second rail.")
    second_pieces = Words(
        required=False, max_length=8000, help_text="As pieces, for the second rail."
    )
    second_variants = _of_a_kit("As variants, for the second rail.")
    second_opens = Choice(OPENINGS, help_text="As opens, for the second rail.")
    second_facing = _of_a_kit("As facing, for the second rail.")
    second_seen = _of_a_kit("As seen, for the second rail.")

    def validate_second_pieces(self, typed: str) -> tuple[int, ...]:
        return self.validate_pieces(typed)


class KitQuery(PartsQuery):
    slider_spacing_mm = QueryNumber(
        "slider_spacing_mm",
        help_text="In mm along the rail, from one slider's centre to the next one's.",
    )
    rail_spacing_mm = QueryNumber(
        "rail_spacing_mm", help_text="In mm across the rails, centre to centre."
    )
    stroke_mm = QueryNumber("stroke_mm", help_text="The travel one way, in mm.")
    cycles_per_min = QueryNumber(
        "cycles_per_min", help_text="Whole cycles in a minute, for the lubrication interval."
    )
    hours_per_year = QueryNumber(
        "hours_per_year", help_text="Running time in h a year, for the lubrication interval."
    )
    travel_mm = QueryNumber(
        "travel_mm",
        help_text="The distance of one cycle in mm, where that is not twice the stroke.",
    )


def placed_kit(request: Request, query: type[KitQuery] = KitQuery) -> tuple[Kit, Placement]:
    data = _read(query, request)
    return _kit(data), Placement(**{each.name: data.get(each.name) for each in fields(Placement)})


def _read(query: type[Strict], request: Request) -> Mapping[str, Any]:
    filled = {name: value for name, value in request.GET.dict().items() if value}
    return with_end_in_codes(dict(query().run_validation(filled)))


def _kit(data: Mapping[str, Any]) -> Kit:
    typed = {name: write_composition(v) if isinstance(v, tuple) else v for name, v in data.items()}
    try:
        return read_kit(store.current(), Entries(typed))
    except KitRefused as refused:
        raise Refusal(refused.notices, suggestions=refused.suggestions) from None


def _to_draw(request: Request) -> tuple[Configuration, float | None, KitRail | None]:
    """A code alone is drawn as the catalogue has it; with a setting, as a rail of a kit."""
    data = _read(DrawingQuery, request)
    (rail,), spacing_mm = _kit(data).rails, data.get("slider_spacing_mm")
    if rail.configuration.kind == "accessory":
        message = Text("An accessory has no drawing. Give an assembly, a rail or a slider.")
        raise Refusal([error("nothing-to-draw", "code", message)])
    if data.keys() & {"setting", "opens", "variants"}:
        return rail.configuration, spacing_mm, rail
    # The kit has put a bare slider in its usual rail.
    alone = check_code(store.current(), data["code"]).configuration
    return alone if alone and alone.kind == "slider" else rail.configuration, spacing_mm, None


def _to_list(request: Request) -> tuple[Sequence[Configuration], list[list[Cell]]]:
    kit = _kit(_read(PartsQuery, request))
    return kit.configurations, parts_rows(kit.order, current_voice())


def file_response(
    content: bytes, media_type: str, product: Configuration, ending: str
) -> HttpResponse:
    """Named for its code. Only the picture opens in the browser."""
    name = re.sub(r"[^A-Za-z0-9]+", "-", write_code(product)).strip("-") + ending
    disposition = content_disposition_header(media_type != SVG_TYPE, name) or ""
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})


def file_schema(summary: str, query: type[Strict], media_type: str) -> Callable[[_Get], _Get]:
    responses = {(200, media_type): OpenApiTypes.BINARY, **problems(400)}
    return extend_schema(summary=summary, parameters=[query], responses=responses)


class FileView(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, so any Accept header will do."""
        return JSONRenderer(), JSONRenderer.media_type


class DrawingSvg(FileView):
    @file_schema("An envelope drawing as SVG", DrawingQuery, SVG_TYPE)
    def get(self, request: Request) -> HttpResponse:
        product, spacing_mm, mounted = _to_draw(request)
        svg = sheet_svg(product, current_voice(), spacing_mm, mounted)
        return file_response(svg.encode(), SVG_TYPE, product, ".svg")


class DrawingDxf(FileView):
    @file_schema("An envelope drawing as DXF, 1:1 in millimetres", DrawingQuery, DXF_TYPE)
    def get(self, request: Request) -> HttpResponse:
        product, spacing_mm, mounted = _to_draw(request)
        # ezdxf is slow to load, and most processes never need it.
        from configurator.documents.drawings.dxf import dxf_bytes  # noqa: PLC0415

        return file_response(
            dxf_bytes(product, current_voice(), spacing_mm, mounted), DXF_TYPE, product, ".dxf"
        )


class PartsCsv(FileView):
    @file_schema("A parts list as CSV", PartsQuery, CSV_TYPE)
    def get(self, request: Request) -> HttpResponse:
        rails, rows = _to_list(request)
        return file_response(csv_bytes(rows), f"{CSV_TYPE}; charset=utf-8", rails[0], "-parts.csv")


class PartsXlsx(FileView):
    @file_schema("A parts list as XLSX", PartsQuery, XLSX_TYPE)
    def get(self, request: Request) -> HttpResponse:
        rails, rows = _to_list(request)
        return file_response(
            xlsx_bytes(rows, say(Text("Parts list"))), XLSX_TYPE, rails[0], "-parts.xlsx"
        )
