"""The catalogue's slider models."""

from dataclasses import asdict
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.notices import error
from calculations.text import Text, sentences
from catalog import store
from catalog.codes.spelling import normalise, squeeze
from catalog.off_sale import NOT_ON_SALE, not_sold
from catalog.products import Correction, RollerSlider, Slider
from catalog.snapshot import Catalog
from configurator.api.fields import fault
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters, whole_parameter
from configurator.api.problems import Refusal
from configurator.api.schema import Shape, figure, problems, words
from configurator.web.voice import say


class CorrectionShape(Shape):
    subject = words()
    field = words("The corrected column; empty for a note.")
    printed = words()
    used = words()
    reason = words()
    source = words()  # type: ignore[assignment]


class SliderShape(Shape):
    model = words()
    line = words()
    maker = words()
    kind = serializers.ChoiceField(["roller", "ball"])
    series = words()
    size = serializers.IntegerField()
    source = words()  # type: ignore[assignment]
    corrections = CorrectionShape(many=True)
    basis_km = figure("The life that the dynamic rating c_n stands for.")
    ratings = serializers.DictField(
        child=figure(),
        help_text="Roller: c_n, c0_radial_n, c0_axial_n, mx_nm, my_nm, mzd_nm, mzs_nm. "
        "Ball: c_n, c0_n, mx_nm (roll), my_nm (pitch), mz_nm (yaw). Unpublished is null.",
    )
    mass_kg = figure()
    dimensions = serializers.DictField(help_text="holes_mm are [along, across] from the middle.")


def correction_json(correction: Correction) -> dict[str, str]:
    return {
        "subject": say(correction.subject),
        "field": correction.field,
        "printed": say(correction.printed),
        "used": say(correction.used),
        "reason": say(correction.reason),
        "source": say(correction.source),
    }


def _dimensions(slider: Slider) -> dict[str, object]:
    shared = {"height_mm": slider.height_mm, "length_mm": slider.length_mm, "thread": slider.thread}
    body = slider.body if isinstance(slider, RollerSlider) else slider
    shared |= {"width_mm": body.width_mm, "body_length_mm": body.body_length_mm}
    shared |= {"mounting": body.mounting, "holes_mm": slider.holes_mm}
    if isinstance(slider, RollerSlider):
        return shared | {"rollers": slider.rollers, "thickness_mm": slider.body.thickness_mm}
    return shared | {"shape": slider.shape}


def slider_json(catalog: Catalog, slider: Slider) -> dict[str, Any]:
    line = catalog.lines[slider.line_id]
    basis = line.spec("basis_km", slider)
    return {
        "model": slider.model,
        "line": line.id,
        "maker": line.maker,
        "kind": line.kind,
        "series": slider.series,
        "size": slider.size,
        "source": say(line.cite(slider.source)),
        "corrections": [correction_json(correction) for correction in slider.corrections],
        "basis_km": basis.value if basis else None,
        "ratings": asdict(slider.ratings),
        "mass_kg": slider.mass_kg,
        "dimensions": _dimensions(slider),
    }


def find_slider(catalog: Catalog, model: str) -> Slider:
    slider = catalog.sliders.get(model)
    if slider is None:
        typed = squeeze(normalise(model))
        slider = next((s for name, s in catalog.sliders.items() if squeeze(name) == typed), None)
    if slider is None:
        message = Text("No slider is called {model}. The list has them all.", model=model[:40])
        raise Refusal([error("slider-unknown", "model", message)], 404)
    return slider


def check_lines(catalog: Catalog, field: str, line_ids: list[str]) -> None:
    if refused := [line_id for line_id in line_ids if line_id not in catalog.on_sale]:
        message = Text("Use one of: {choices}.", choices=list(catalog.on_sale))
        if line := catalog.lines.get(refused[0]):
            raise ValidationError({field: fault(NOT_ON_SALE, sentences([not_sold(line), message]))})
        raise ValidationError({field: fault("choice-unknown", message)})


class SliderList(APIView):
    pagination_class = Pages

    @extend_schema(
        operation_id="sliders_list",
        summary="List slider models",
        parameters=[OpenApiParameter("line", str), OpenApiParameter("size", int)],
        responses={200: SliderShape(many=True), **problems(400)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("line", "size", "limit", "offset"))
        catalog, line_id = store.current(), request.query_params.get("line", "")
        check_lines(catalog, "line", [line_id] if line_id else [])
        size = whole_parameter(request, "size", 1)
        sliders = [
            slider
            for line in catalog.on_sale.values()
            for slider in line.sliders
            if line_id in ("", slider.line_id) and size in (None, slider.size)
        ]
        return page_of(request, sliders, lambda slider: slider_json(catalog, slider))


class SliderDetail(APIView):
    @extend_schema(summary="Read one slider model", responses={200: SliderShape, **problems(404)})
    def get(self, request: Request, model: str) -> Response:
        catalog = store.current()
        return Response(slider_json(catalog, find_slider(catalog, model)))
