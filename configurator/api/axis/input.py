"""A machine axis in a request."""

from collections.abc import Mapping
from typing import Any, get_args

from drf_spectacular.utils import OpenApiExample, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from calculations.axis import During, Mounting, Moving
from calculations.text import Text
from configurator.api.duty import DutyInput, RequiredInput
from configurator.api.fields import Choice, Number, Strict, Whole, Words, fault
from configurator.api.schema import Shape, figure, words
from configurator.engine.axis.deflection import Deflection
from configurator.engine.design.as_json import MAY_BE_TYPICAL, design_from_json
from configurator.engine.design.faults import faults_of
from configurator.engine.design.machines import MACHINES
from configurator.engine.design.model import Design, Driven
from configurator.engine.design.words import assumptions, in_a_sentence
from configurator.engine.recommending.application import Dirt, Frame, Job
from configurator.pages.sizing.links import design_url
from configurator.web.inputs import (
    LONGEST_NAME,
    MOST_LOAD_CASES,
    MOST_LOADS,
    MOST_MOVES,
    NEEDS_GRAVITY,
)
from configurator.web.voice import say

_MOUNTING = {"type": "string", "enum": list(get_args(Mounting))}
_DURING = {"type": "string", "enum": list(get_args(During))}
EXAMPLE_AXIS = {
    "rails": 2,
    "sliders_per_rail": 2,
    "rail_spacing_mm": 600,
    "slider_spacing_mm": 400,
    "masses": [{"kg": 120, "at_mm": [50, 80, 150]}],
    "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
}


def example(name: str, **fields: object) -> OpenApiExample:
    return OpenApiExample(name, {**fields, "axis": EXAMPLE_AXIS}, request_only=True)


def vector_field(
    part: str, length: int = 3, required: bool = False, help_text: str | None = None
) -> serializers.ListField:
    return serializers.ListField(
        child=Number(part),
        min_length=length,
        max_length=length,
        required=required,
        help_text=help_text,
    )


def _name(required: bool = False) -> Words:
    return Words(required=required, max_length=LONGEST_NAME)


def _some(each: Any, most: int) -> Any:
    return each(many=True, required=False, max_length=most)


@extend_schema_field(
    {"oneOf": [_MOUNTING, {"type": "array", "items": _MOUNTING, "minItems": 1, "maxItems": 2}]}
)
class Mountings(serializers.Field[Any, Any, Any, Any]):
    """One word for all rails, or one for each."""

    def to_internal_value(self, data: Any) -> tuple[str, ...]:
        words = data if isinstance(data, list) else [data]
        if not 1 <= len(words) <= 2 or any(word not in get_args(Mounting) for word in words):
            message = Text("Use side or flat: one word, or a list with one for each rail.")
            raise ValidationError(fault("choice-unknown", message))
        return tuple(words)


@extend_schema_field(
    {"oneOf": [_DURING, {"type": "array", "items": {"type": "string"}, "minItems": 1}]}
)
class DuringInput(serializers.Field[Any, Any, Any, Any]):
    """One word, or the names of moves."""

    def to_internal_value(self, data: Any) -> str | tuple[str, ...]:
        if not isinstance(data, list):
            return str(Choice(get_args(During)).run_validation(data))
        names = serializers.ListField(child=_name(True), min_length=1, max_length=MOST_MOVES)
        return tuple(dict.fromkeys(names.run_validation(data)))


class RestingMassInput(Strict):
    kg = Number("mass_kg", required=True)
    at_mm = vector_field("offset_mm")
    to_mm = vector_field(
        "offset_mm", help_text="A second place. It may be anywhere between the two."
    )


class RestingForceInput(Strict):
    n = vector_field("force_n")
    nm = vector_field("moment_nm", help_text="A moment about x, y and z.")
    at_mm = vector_field("offset_mm")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.keys() & {"n", "nm"}:
            raise ValidationError({"n": fault("field-required", Text("Give n, nm or both."))})
        return attrs


class MassInput(RestingMassInput):
    during = DuringInput(required=False)


class ForceInput(RestingForceInput):
    during = DuringInput(required=False)


class LoadCaseInput(Strict):
    name = _name(required=True)
    masses = _some(RestingMassInput, MOST_LOADS)
    forces = _some(RestingForceInput, MOST_LOADS)
    static_safety = Number("static_safety")
    slews = serializers.BooleanField(
        required=False, help_text="Whether its loads may be turned about z to any angle."
    )


class MoveInput(Strict):
    name = _name()
    by_mm = Number("by_mm", required=True)
    speed_m_s = Number("speed_m_s", required=True)
    acceleration_m_s2 = Number("acceleration_m_s2", required=True)
    deceleration_m_s2 = Number("deceleration_m_s2")
    dwell_s = Number("dwell_s")
    repeat = Whole("repeat")


class CycleInput(Strict):
    moves = MoveInput(many=True, min_length=1, max_length=MOST_MOVES)  # type: ignore[call-arg]
    cycles_per_min = Number("cycles_per_min")
    cycles_per_day = Number("cycles_per_day")


class DeflectionInput(Strict):
    at_mm = vector_field("offset_mm", required=True)
    radial_n_um = Number("radial_n_um")
    lateral_n_um = Number("lateral_n_um")


class AxisRequiredInput(RequiredInput):
    deflection_mm = Number("deflection_mm")


class MotionInput(Strict):
    stroke_mm = Number("stroke_mm", required=True)
    speed_m_s = Number("speed_m_s", required=True)
    acceleration_m_s2 = Number("acceleration_m_s2")
    deceleration_m_s2 = Number("deceleration_m_s2")
    cycles_per_min = Number("cycles_per_min")
    cycles_per_day = Number("cycles_per_day")


class AxisInput(Strict):
    rails = Whole("axis_rails", required=True)
    sliders_per_rail = Whole("axis_sliders", required=True)
    rail_spacing_mm = Number("any_spacing_mm")
    slider_spacing_mm = Number("any_spacing_mm")
    rail_mounting = Mountings(required=False)
    gravity = vector_field("direction")
    drive_at_mm = vector_field("offset_mm", length=2)
    driven = Choice(get_args(Driven), help_text="On both sides, or on that of rail 1.")
    moving = Choice(get_args(Moving), help_text="The sliders by default.")
    masses = _some(MassInput, MOST_LOADS)
    forces = _some(ForceInput, MOST_LOADS)
    motion = MotionInput(required=False)
    cycle = CycleInput(required=False, help_text="In place of motion.")
    load_cases = _some(LoadCaseInput, MOST_LOAD_CASES)
    emergency_stop_m_s2 = Number("emergency_stop_m_s2")
    overtravel_mm = Number("overtravel_mm")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("motion" in attrs) == ("cycle" in attrs):
            rule = "option-conflict" if "motion" in attrs else "field-required"
            raise ValidationError({"motion": fault(rule, Text("Give either motion or cycle."))})
        if len(attrs.get("rail_mounting", ())) > attrs["rails"]:
            message = Text("Give one for each rail.")
            raise ValidationError({"rail_mounting": fault("out-of-range", message)})
        return attrs


class ApplicationInput(Strict):
    frame = Choice(get_args(Frame), help_text="What the rails are screwed to; machined by default.")
    dirt = Choice(get_args(Dirt))
    job = Choice(get_args(Job), help_text="manual is pushed by hand; handling by default.")


class AxisQuestion(DutyInput):
    axis = AxisInput()
    max_height_mm = Number("max_height_mm")
    deflection = DeflectionInput(required=False, help_text="A selection uses only at_mm.")
    required = AxisRequiredInput(required=False)
    application = ApplicationInput(
        required=False,
        help_text="With it, a life and the frame's misalignment are assumed unless you give them. "
        "In a selection it shapes only the recommendation and its order.",
    )
    machine = Choice(MACHINES, help_text="The picture and title on its pages. It needs gravity.")
    typical = serializers.ListField(
        child=Choice(MAY_BE_TYPICAL),
        required=False,
        max_length=len(MAY_BE_TYPICAL),
        help_text="Fields whose figures are only typical ones. They are shown as assumptions.",
    )


def design_from(data: Mapping[str, Any]) -> Design:
    """Raises ValidationError for a design that cannot be rated."""
    design = design_from_json(data)
    faults = {each.field: fault(each.rule, each.message) for each in faults_of(design)}
    if "machine" in data and "gravity" not in data["axis"]:
        faults["axis.gravity"] = fault("field-required", NEEDS_GRAVITY)
    if faults:
        raise ValidationError(faults)
    return design


class AssumptionShape(Shape):
    field = words("What to give in its place.")
    message = words()


class DeflectionShape(Shape):
    xyz_mm = serializers.ListField(child=serializers.FloatField())
    total_mm = figure()
    estimated = serializers.BooleanField(help_text="The stiffness is Railwright's estimate.")


def deflection_json(found: Deflection | None) -> dict[str, Any] | None:
    if found is None:
        return None
    return {
        "xyz_mm": found.xyz_mm,
        "total_mm": found.total_mm,
        "estimated": found.is_estimated,
    }


class DesignShape(Shape):
    assumed = AssumptionShape(many=True, help_text="The figures that the request left open.")
    url = words("The page of this design.")


def design_reply(
    request: Request, design: Design, more: Mapping[str, str] | None = None
) -> dict[str, Any]:
    return {
        "assumed": [
            {"field": each.field, "message": say(in_a_sentence([each]))}
            for each in assumptions(design)
        ],
        "url": request.build_absolute_uri(design_url(design, more)),
    }
