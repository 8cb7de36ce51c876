"""Checking a guide under a machine."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Text
from catalog import store
from configurator.api.axis.input import (
    AxisQuestion,
    DeflectionShape,
    DesignShape,
    deflection_json,
    design_from,
    design_reply,
    example,
)
from configurator.api.codes import SecondRailInput, pieces_field, with_end_in_codes
from configurator.api.fields import Choice, Number, Strict, Words, fault, validated
from configurator.api.results import (
    AlternativeShape,
    ReportShape,
    alternatives_flag,
    key_figures,
    report_json,
)
from configurator.api.schema import Shape, figure, list_of_words, problems, words
from configurator.engine.axis.check import AxisReport
from configurator.engine.axis.governing import governing_words
from configurator.engine.axis.sliders import SliderResult
from configurator.engine.design.checking import DesignReport, check_design
from configurator.engine.rating import LOAD_FIELDS
from configurator.engine.remedies import axis_remedies
from configurator.web.voice import current_voice, say

CHECK_EXAMPLE = example(
    "A table on two rails", codes=["TLC-02640/2/NSW43-3-2Z", "ULC-02640/2/NSW43-3-2Z"]
)


class CustomBlockInput(Strict):
    c_n = Number("c_n", required=True)
    c0_n = Number("c0_n", required=True)
    basis_km = Number("basis_km", required=True)
    mx_nm = Number("moment_rating_nm")
    my_nm = Number("moment_rating_nm")
    mz_nm = Number("moment_rating_nm")
    length_mm = Number("block_length_mm")


class AxisCheckInput(AxisQuestion, SecondRailInput):
    codes = serializers.ListField(
        child=Words(),
        min_length=1,
        max_length=2,
        required=False,
        help_text="One for all rails, or one for each.",
    )
    custom_block = CustomBlockInput(required=False)
    preload = Words(required=False, max_length=10)
    arrangement = Words(
        required=False,
        max_length=10,
        help_text="DA, DS or DD; rated as given. Left out, the loads decide it.",
    )
    pieces_mm = pieces_field()
    end_mm = Number("end_mm")
    variants = serializers.ListField(
        child=serializers.ListField(child=Choice(["A", "B"]), max_length=4),
        max_length=2,
        required=False,
        help_text="Each rail's edge-mounted sliders from −x to +x, in place of the code's letter.",
    )
    alternatives = alternatives_flag()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("codes" in attrs) == ("custom_block" in attrs):
            message = Text("Give either codes or custom_block.")
            raise ValidationError({"codes": fault("field-required", message)})
        if len(attrs.get("codes", ())) > attrs["axis"]["rails"]:
            raise ValidationError({"codes": fault("out-of-range", Text("Give one for each rail."))})
        _check_variants(attrs)
        return with_end_in_codes(attrs)


def _check_variants(attrs: Mapping[str, Any]) -> None:
    rails, count = attrs["axis"]["rails"], attrs["axis"]["sliders_per_rail"]
    variants = attrs.get("variants", [[]] * rails)
    if len(variants) != rails or any(len(letters) not in (0, count) for letters in variants):
        message = Text("Give one list for each rail, with one letter for each of its sliders.")
        raise ValidationError({"variants": fault("out-of-range", message)})


class SliderResultShape(Shape):
    rail = serializers.IntegerField()
    position_mm = serializers.FloatField(help_text="Along x, from the centre of the sliders.")
    model = words()
    governing = serializers.BooleanField()
    facing = words("Where a roller slider's strong side must point, such as −z.", null=True)
    mean_load_n = figure()
    life_km = figure()
    life_with_preload_km = figure()
    static_safety = figure()
    phases = serializers.ListField(
        child=serializers.DictField(),
        help_text="move (from 1), way, phase, distance_mm (of all repeats), the five loads "
        "(signed along the frame) and equivalent_load_n, at their worst in that phase.",
    )


class LoadCaseShape(Shape):
    name = words("The stop is named emergency-stop.")
    static_safety = figure("Null if unlimited, and 0 if some load is not carried.")
    required_static_safety = figure()


class CycleShape(Shape):
    travel_mm = figure()
    duration_s = figure("Of the moves and their dwells.")


class AxisReportShape(ReportShape, DesignShape):
    load_cases = LoadCaseShape(many=True)
    cycle = CycleShape()
    deflection = DeflectionShape(allow_null=True, help_text="In the worst phase or load case.")
    governing = list_of_words("Which slider, move and load case decide each figure.")
    sliders = SliderResultShape(many=True)
    better_kit = AlternativeShape(
        allow_null=True,
        help_text="The same parts, faced as the loads need, if that passes and does better.",
    )
    peak_drive_force_n = figure()
    drive_force_includes_friction = serializers.BooleanField()
    needed_length_mm = serializers.IntegerField(allow_null=True)
    order_text = words(null=True)


def _slider_json(report: AxisReport, slider: SliderResult) -> dict[str, Any]:
    rail, result = slider.rating.configuration, slider.rating.endurance
    names = LOAD_FIELDS[rail.line.kind]
    return {
        "rail": slider.rail,
        "position_mm": slider.at_mm[0],
        "model": rail.slider and rail.slider.model,
        "governing": slider.rating is report.worst,
        "facing": slider.facing,
        "mean_load_n": result and result.mean_load_n,
        "life_km": result and result.life_km,
        "life_with_preload_km": result and result.life_with_preload_km,
        "static_safety": result and result.static_safety,
        "phases": [
            {
                "move": phase.move + 1,
                "way": phase.way,
                "phase": phase.name,
                "distance_mm": phase.travel_mm,
                **dict(zip(names, slider.phases[index], strict=True)),
                "equivalent_load_n": result and slider.equivalent_n[index],
            }
            for index, phase in enumerate(report.case.axis.cycle.phases)
        ],
    }


def _cycle_json(report: AxisReport) -> dict[str, Any]:
    cycle = report.case.axis.cycle
    return {
        "cycle": {"travel_mm": cycle.travel_mm, "duration_s": cycle.duration_s},
        "load_cases": [
            {
                "name": each.situation.name,
                "static_safety": each.static_safety,
                "required_static_safety": each.required,
            }
            for each in report.load_cases
        ],
        "deflection": deflection_json(report.deflection),
        "governing": [f"{say(name)}: {say(place)}" for name, place in governing_words(report)],
    }


def axis_report_json(
    request: Request, report: DesignReport, with_alternatives: bool
) -> dict[str, Any]:
    remedies, spacing_mm = axis_remedies(report), report.design.layout.slider_spacing_mm
    others = remedies.equally_preloaded if with_alternatives and not report.passes else []
    return (
        report_json(remedies.added_to(report), others, spacing_mm, remedies.less_preloaded)
        | design_reply(request, report.design)
        | _cycle_json(report)
        | {
            "better_kit": remedies.better and key_figures(remedies.better, spacing_mm),
            "sliders": [_slider_json(report, slider) for slider in report.sliders],
            "peak_drive_force_n": report.drive and report.drive.peak_n,
            "drive_force_includes_friction": bool(report.drive and report.drive.includes_friction),
            "needed_length_mm": report.needed_length_mm,
            "order_text": report.order.as_text(current_voice()) or None,
        }
    )


class CheckAxis(APIView):
    @extend_schema(
        summary="Check a guide under a machine",
        request=AxisCheckInput,
        responses={200: AxisReportShape, **problems(400, 415)},
        examples=[CHECK_EXAMPLE],
    )
    def post(self, request: Request) -> Response:
        data = validated(AxisCheckInput, request)
        report = check_design(store.current(), design_from(data))
        return Response(axis_report_json(request, report, bool(data.get("alternatives"))))
