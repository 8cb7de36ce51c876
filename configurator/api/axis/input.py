"""A machine axis in a request."""

from collections.abc import Mapping
from typing import Any, get_args

from drf_spectacular.utils import OpenApiExample, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculations.axis import Axis, During, Force, Layout, Mass, Mounting
from calculations.duty import Required
from calculations.text import Text
from configurator.api.duty import DutyInput, duty_from
from configurator.api.fields import Choice, Number, Strict, Whole, fault
from configurator.engine.axis.case import AxisCase, axis_case, motion_for
from configurator.web.inputs import MOST_LOADS, NEEDS_CYCLES, NEEDS_GRAVITY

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
        faults = {}
        for count, name in (
            ("rails", "rail_spacing_mm"),
            ("sliders_per_rail", "slider_spacing_mm"),
        ):
            if attrs[count] == 1:
                attrs[name] = 0.0
            elif attrs.get(name, 0) < 1:
                message = Text("Two cannot stand in one place. Give a spacing of 1 mm or more.")
                faults[name] = fault("spacing-zero", message)
        if max(map(abs, attrs.get("gravity", [1]))) < 1e-9:
            faults["gravity"] = fault("gravity-zero", NEEDS_GRAVITY)
        if len(attrs.get("rail_mounting", ())) > attrs["rails"]:
            faults["rail_mounting"] = fault("out-of-range", Text("Give one for each rail."))
        if faults:
            raise ValidationError(faults)
        return attrs


class AxisQuestion(DutyInput):
    axis = AxisInput()
    max_height_mm = Number("max_height_mm")


def _with_tuples(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {k: tuple(v) if isinstance(v, list) else v for k, v in fields.items()}


def case_from(data: Mapping[str, Any]) -> AxisCase:
    fields = _with_tuples(data["axis"])
    motion, cycles = fields["motion"], fields["motion"].get("cycles_per_min")
    ramps = motion.get("acceleration_m_s2"), motion.get("deceleration_m_s2")
    mountings = (fields.get("rail_mounting", ("side",)) * 2)[: fields["rails"]]
    spacings = fields["rail_spacing_mm"], fields["slider_spacing_mm"]
    axis = Axis(
        Layout(mountings, fields["sliders_per_rail"], *spacings),
        motion_for(motion["stroke_mm"], motion["speed_m_s"], *ramps, cycles),
        masses=tuple(Mass(**_with_tuples(mass)) for mass in fields.get("masses", ())),
        forces=tuple(Force(**_with_tuples(force)) for force in fields.get("forces", ())),
        **{name: fields[name] for name in ("gravity", "drive_at_mm") if name in fields},
    )
    if Required(**data.get("required", {})).hours and not cycles:
        raise ValidationError({"axis.motion.cycles_per_min": fault("field-required", NEEDS_CYCLES)})
    if fields["rails"] == 1 and data.get("misalignment", {}).get("height_mm"):
        message = Text("A height offset is between two rails. Leave it out, or add a rail.")
        raise ValidationError({"misalignment.height_mm": fault("out-of-range", message)})
    duty = duty_from(
        data, spacings[0] or None, stroke_mm=motion["stroke_mm"], cycles_per_min=cycles
    )
    return axis_case(axis, duty, data.get("max_height_mm"))
