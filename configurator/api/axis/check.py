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
    c_n = Number(
        "c_n",
        required=True,
        help_text="One block's dynamic load rating C in N, for the distance basis_km.",
    )
    c0_n = Number("c0_n", required=True, help_text="One block's static load rating C0, in N.")
    basis_km = Number(
        "basis_km",
        required=True,
        help_text="The distance in km for which its catalogue states C: usually 50 or 100.",
    )
    mx_nm = Number(
        "moment_rating_nm",
        help_text="One block's static moment rating about x (roll) of the axis's frame, in N·m. "
        "Needed only where a block takes that moment.",
    )
    my_nm = Number(
        "moment_rating_nm",
        help_text="One block's static moment rating about y (pitch) of the axis's frame, in "
        "N·m. Needed only where a block takes that moment.",
    )
    mz_nm = Number(
        "moment_rating_nm",
        help_text="One block's static moment rating about z (yaw) of the axis's frame, in N·m. "
        "Needed only where a block takes that moment.",
    )
    length_mm = Number(
        "block_length_mm",
        help_text="One block's length along the rail, in mm. Blocks that would overlap then fail.",
    )


class AxisCheckInput(AxisQuestion, SecondRailInput):
    codes = serializers.ListField(
        child=Words(),
        min_length=1,
        max_length=2,
        required=False,
        help_text="Order codes: one for all rails, or one for each, rail 1 first. Give either "
        "these or custom_block.",
    )
    custom_block = CustomBlockInput(
        required=False,
        help_text="Any maker's ball block, by its ratings. Give either this or codes.",
    )
    preload = Words(
        required=False,
        max_length=10,
        help_text="K1 or K2, for roller sliders; the maker's standard by default. A ball code "
        "has its own.",
    )
    arrangement = Words(
        required=False,
        max_length=10,
        help_text="DA, DS or DD; rated as given. Left out, the loads decide it.",
    )
    pieces_mm = pieces_field()
    end_mm = Number(
        "end_mm",
        help_text="Of a ball rail: from its end to the centre of its first hole, in mm. Left "
        "out, the code or the maker's standard gives it.",
    )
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
    rail = serializers.IntegerField(help_text="The number of its rail. Of two, rail 1 is at +y.")
    position_mm = serializers.FloatField(
        help_text="Of its centre, in mm along x of the axis's frame."
    )
    model = words("The slider's name in the catalogue.")
    governing = serializers.BooleanField(
        help_text="Whether the report's loads and steps are this slider's."
    )
    facing = words("Where a roller slider's strong side must point, such as −z.", null=True)
    mean_load_n = figure("The cubic mean of its equivalent load over the cycle's distance, in N.")
    life_km = figure(
        "Its own life in km, by the maker's printed method, at 90 % reliability. Null "
        "without a load."
    )
    life_with_preload_km = figure(
        "Its own life in km, with a ball guide's preload counted as a load."
    )
    static_safety = figure(
        "Its static rating over its peak load, with no unit. Null without a load."
    )
    phases = serializers.ListField(
        child=serializers.DictField(),
        help_text="move (from 1), way, phase, distance_mm (of all repeats), the five loads that "
        "the carriage puts on it (in N and N·m, signed along the axis's frame) and "
        "equivalent_load_n, at their worst in that phase.",
    )


class LoadCaseShape(Shape):
    name = words("As given; the stop is named emergency-stop.")
    static_safety = figure(
        "The least of all sliders, with no unit. Null if unlimited, and 0 if some "
        "load is not carried."
    )
    required_static_safety = figure("What this case must reach, with no unit.")


class CycleShape(Shape):
    travel_mm = figure("The distance of all moves of one cycle, in mm, unsigned.")
    duration_s = figure("Of the moves and their dwells, in s.")


class AxisReportShape(ReportShape, DesignShape):
    load_cases = LoadCaseShape(many=True, help_text="Each load case, and last any emergency stop.")
    cycle = CycleShape(help_text="One cycle, as it was rated.")
    deflection = DeflectionShape(
        allow_null=True,
        help_text="In the worst phase or load case. Null if it was not asked for, or cannot be "
        "worked out.",
    )
    governing = list_of_words("Which slider, move and load case decide each figure.")
    sliders = SliderResultShape(many=True, help_text="Every slider: rail 1's first, from −x to +x.")
    better_kit = AlternativeShape(
        allow_null=True,
        help_text="The same parts, faced as the loads need, if that passes and does better.",
    )
    peak_drive_force_n = figure(
        "The greatest force along x that the drive gives in the cycle, in N, without "
        "its own losses."
    )
    drive_force_includes_friction = serializers.BooleanField(
        help_text="False where the maker publishes no friction."
    )
    needed_length_mm = serializers.IntegerField(
        allow_null=True,
        help_text="The shortest rail, in mm, for the stroke, the sliders and any overtravel.",
    )
    order_text = words("The order in words; null if nothing can be ordered.", null=True)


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
