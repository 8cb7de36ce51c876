"""A machine axis in a request."""

from collections.abc import Mapping
from typing import Any, get_args

from drf_spectacular.utils import OpenApiExample, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from calculations.axis import During, Mounting
from calculations.text import Text
from configurator.api.duty import DutyInput
from configurator.api.fields import Choice, Number, Strict, Whole, fault
from configurator.api.schema import Shape, words
from configurator.engine.design.as_json import MAY_BE_TYPICAL, design_from_json
from configurator.engine.design.machines import MACHINES
from configurator.engine.design.model import Design, faults_of
from configurator.engine.design.words import assumptions, in_a_sentence
from configurator.engine.recommending.application import Dirt, Frame, Job
from configurator.pages.sizing.links import design_url
from configurator.web.inputs import MOST_LOADS, NEEDS_GRAVITY
from configurator.web.voice import say

_MOUNTING = {"type": "string", "enum": list(get_args(Mounting))}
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


def _vector(part: str, length: int = 3, required: bool = False) -> serializers.ListField:
    return serializers.ListField(
        child=Number(part), min_length=length, max_length=length, required=required
    )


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


class MassInput(Strict):
    kg = Number("mass_kg", required=True)
    at_mm = _vector("offset_mm")
    during = Choice(get_args(During))


class ForceInput(Strict):
    n = _vector("force_n", required=True)
    at_mm = _vector("offset_mm")
    during = Choice(get_args(During))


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
    gravity = _vector("direction")
    drive_at_mm = _vector("offset_mm", length=2)
    masses = MassInput(many=True, required=False, max_length=MOST_LOADS)  # type: ignore[call-arg]
    forces = ForceInput(many=True, required=False, max_length=MOST_LOADS)  # type: ignore[call-arg]
    motion = MotionInput()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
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
