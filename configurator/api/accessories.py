"""The catalogue's clamps, single rollers, wipers and tools."""

from collections.abc import Iterable
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Text
from catalog import store
from catalog.accessories import ROLE_LABELS, fitting_accessories, roller_specs
from catalog.equivalents import example_of
from catalog.products import Accessory
from catalog.snapshot import Catalog, Line
from configurator.api.fields import fault
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters, whole_parameter
from configurator.api.schema import Shape, figure, list_of_words, problems, words
from configurator.api.sliders import CorrectionShape, check_lines, correction_json, find_slider
from configurator.web.voice import say

_RATINGS = ("c_n", "c0_radial_n", "c0_axial_n", "holding_force_n", "torque_nm")
_SEAT_FIGURES = ("bore_mm", "depth_mm", "radius_mm", "offset_mm")


class RollerSeatShape(Shape):
    bore_mm = figure()
    tolerance_mm = words("Of the bore, such as +0.03/+0.01.", null=True)
    depth_mm = figure("The least.")
    radius_mm = figure()
    offset_mm = figure("Between the seats of concentric and eccentric rollers.")
    source = words()  # type: ignore[assignment]


class AccessoryShape(Shape):
    code = words("Unique within its line only.")
    line = words()
    maker = words()
    role = words(f"One of: {', '.join(ROLE_LABELS)}.")
    size = serializers.IntegerField()
    label = words()  # type: ignore[assignment]
    series = list_of_words("The slider series that it fits; empty for all.")
    profiles = list_of_words("The rail profiles that it fits; empty for all.")
    ratings = serializers.DictField(
        child=figure(),
        help_text="Rollers: c_n, c0_radial_n, c0_axial_n. Clamps: holding_force_n, torque_nm. "
        "Null where unpublished or not applicable.",
    )
    mass_kg = figure()
    thread = words(null=True)
    dimensions_mm = serializers.DictField(
        child=serializers.FloatField(), help_text="By the letters of the maker's drawing."
    )
    fits = serializers.DictField(child=words(), help_text="ISO tolerance classes, by letter.")
    seat = RollerSeatShape(allow_null=True)
    corrections = CorrectionShape(many=True)
    source = words()  # type: ignore[assignment]


def _seat_json(line: Line, accessory: Accessory) -> dict[str, object] | None:
    specs = roller_specs(line, accessory)
    found = {name: specs.get((f"seat_{name}", "")) for name in _SEAT_FIGURES}
    first, tolerance = (
        next(filter(None, found.values()), None),
        specs.get(("seat_tolerance_mm", "")),
    )
    if first is None:
        return None
    return {
        **{name: spec.value if spec else None for name, spec in found.items()},
        "tolerance_mm": tolerance.text if tolerance else None,
        "source": say(line.cite(first.source)),
    }


def accessory_json(catalog: Catalog, accessory: Accessory) -> dict[str, Any]:
    line = catalog.lines[accessory.line_id]
    return {
        "code": accessory.code,
        "line": line.id,
        "maker": line.maker,
        "role": accessory.role,
        "size": accessory.size,
        "label": say(accessory.label),
        "series": list(accessory.series),
        "profiles": list(accessory.profiles),
        "ratings": {name: getattr(accessory, name) for name in _RATINGS},
        "mass_kg": accessory.mass_kg,
        "thread": accessory.thread or None,
        "dimensions_mm": {each.letter: each.size_mm for each in accessory.dimensions_mm},
        "fits": {each.letter: each.fit for each in accessory.dimensions_mm if each.fit},
        "seat": _seat_json(line, accessory),
        "corrections": [correction_json(correction) for correction in accessory.corrections],
        "source": say(line.cite(accessory.source)),
    }


def _for_model(catalog: Catalog, model: str) -> Iterable[Accessory]:
    if not model:
        return (accessory for line in catalog.on_sale.values() for accessory in line.accessories)
    slider = find_slider(catalog, model)
    return fitting_accessories(example_of(catalog.lines[slider.line_id], slider))


def _role(request: Request) -> str:
    role = request.query_params.get("role", "")
    if role and role not in ROLE_LABELS:
        message = Text("Use one of: {choices}.", choices=list(ROLE_LABELS))
        raise ValidationError({"role": fault("choice-unknown", message)})
    return role


class AccessoryList(APIView):
    pagination_class = Pages

    @extend_schema(
        operation_id="accessories_list",
        summary="List accessories",
        parameters=[
            OpenApiParameter("line", str),
            OpenApiParameter("size", int),
            OpenApiParameter("role", str, enum=list(ROLE_LABELS)),
            OpenApiParameter("model", str, description="Only those that fit this slider."),
        ],
        responses={200: AccessoryShape(many=True), **problems(400, 404)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("line", "size", "role", "model", "limit", "offset"))
        catalog, line_id = store.current(), request.query_params.get("line", "")
        check_lines(catalog, "line", [line_id] if line_id else [])
        size, role = whole_parameter(request, "size", 1), _role(request)
        accessories = [
            each
            for each in _for_model(catalog, request.query_params.get("model", ""))
            if line_id in ("", each.line_id)
            and size in (None, each.size)
            and role in ("", each.role)
        ]
        return page_of(request, accessories, lambda each: accessory_json(catalog, each))
