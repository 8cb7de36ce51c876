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
        child=Number(part, help_text=None),
        min_length=length,
        max_length=length,
        required=required,
        help_text=help_text,
    )


def _name(required: bool = False, help_text: str | None = None) -> Words:
    return Words(required=required, max_length=LONGEST_NAME, help_text=help_text)


def _some(each: Any, most: int, help_text: str) -> Any:
    return each(many=True, required=False, max_length=most, help_text=help_text)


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
    kg = Number(
        "mass_kg",
        required=True,
        help_text="In kg, of a part that moves with the carriage. It acts by its weight and its "
        "inertia.",
    )
    at_mm = vector_field(
        "offset_mm",
        help_text="Its centre of mass [x, y, z] in mm, in the axis's frame. Left out, it is at "
        "the origin. Where the rails move, give it at the cycle's start.",
    )
    to_mm = vector_field(
        "offset_mm",
        help_text="A second place [x, y, z] in mm, in the axis's frame. The mass may be "
        "anywhere between the two, and each slider is rated with the worse end. Up to "
        "three masses may have one.",
    )


class RestingForceInput(Strict):
    n = vector_field(
        "force_n",
        help_text="The force on the carriage [x, y, z] in N, signed along the axis's frame. "
        "Give n, nm or both.",
    )
    nm = vector_field(
        "moment_nm",
        help_text="A moment on the carriage about [x, y, z] of the axis's frame, in N·m, by the "
        "right-hand rule.",
    )
    at_mm = vector_field(
        "offset_mm",
        help_text="Where the force acts, [x, y, z] in mm, in the axis's frame. Left out, it is "
        "at the origin. Where the rails move, give it at the cycle's start.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.keys() & {"n", "nm"}:
            raise ValidationError({"n": fault("field-required", Text("Give n, nm or both."))})
        return attrs


class MassInput(RestingMassInput):
    during = DuringInput(
        required=False,
        help_text="When it acts: always (the default), out (in moves toward +x), back, or in "
        "the moves that a list names.",
    )


class ForceInput(RestingForceInput):
    during = DuringInput(
        required=False,
        help_text="When it acts: always (the default), out (in moves toward +x), back, or in "
        "the moves that a list names.",
    )


class LoadCaseInput(Strict):
    name = _name(required=True, help_text="What the reply's load_cases call it.")
    masses = _some(
        RestingMassInput,
        MOST_LOADS,
        help_text="Masses of this case, on top of those that always act.",
    )
    forces = _some(
        RestingForceInput,
        MOST_LOADS,
        help_text="Forces of this case, on top of those that always act.",
    )
    static_safety = Number(
        "static_safety",
        help_text="The least static safety for this case, with no unit. Left out, it follows "
        "required.static_safety or the maker's table.",
    )
    slews = serializers.BooleanField(
        required=False,
        help_text="Whether its loads may be turned about z through the origin. The worst angle "
        "then counts.",
    )


class MoveInput(Strict):
    name = _name(help_text="By which the during of a mass or force may name it.")
    by_mm = Number(
        "by_mm",
        required=True,
        help_text="Its distance in mm along x of the axis's frame, from rest to rest; negative "
        "toward −x. Not 0.",
    )
    speed_m_s = Number(
        "speed_m_s",
        required=True,
        help_text="Its top speed in m/s, unsigned. A short move may not reach it.",
    )
    acceleration_m_s2 = Number(
        "acceleration_m_s2",
        required=True,
        help_text="In m/s², unsigned, from rest to its top speed.",
    )
    deceleration_m_s2 = Number(
        "deceleration_m_s2",
        help_text="In m/s², unsigned. Left out, it is the same as the acceleration.",
    )
    dwell_s = Number("dwell_s", help_text="The pause after the move, in s; none by default.")
    repeat = Whole(
        "repeat",
        help_text="How many times in a row it is made, each with its dwell; once by default.",
    )


class CycleInput(Strict):
    moves = MoveInput(
        many=True,
        min_length=1,
        max_length=MOST_MOVES,
        help_text="In their order. They must end where they began.",
    )  # type: ignore[call-arg]
    cycles_per_min = Number(
        "cycles_per_min",
        help_text="How often the whole list runs in a minute. Without a rate, it repeats at once.",
    )
    cycles_per_day = Number(
        "cycles_per_day",
        help_text="Whole cycles in each day of the year, as a door's openings. Not together "
        "with cycles_per_min.",
    )


class DeflectionInput(Strict):
    at_mm = vector_field(
        "offset_mm",
        required=True,
        help_text="The point of the carriage that is watched, [x, y, z] in mm, in the axis's "
        "frame.",
    )
    radial_n_um = Number(
        "radial_n_um",
        help_text="One slider's stiffness in its radial direction, in N/µm. If only one "
        "stiffness is given, it holds for both; with none, it is estimated where it "
        "can be.",
    )
    lateral_n_um = Number(
        "lateral_n_um",
        help_text="One slider's stiffness across its radial direction and the rail, in N/µm. "
        "Left out, it is the radial one.",
    )


class AxisRequiredInput(RequiredInput):
    deflection_mm = Number(
        "deflection_mm",
        help_text="The most that the point deflection.at_mm may move, in mm, in any direction "
        "and in the worst phase or load case. It needs that point.",
    )


class MotionInput(Strict):
    stroke_mm = Number(
        "stroke_mm",
        required=True,
        help_text="The travel one way in mm, along x of the axis's frame, without overtravel.",
    )
    speed_m_s = Number(
        "speed_m_s",
        required=True,
        help_text="The top speed in m/s, unsigned and the same both ways.",
    )
    acceleration_m_s2 = Number(
        "acceleration_m_s2",
        help_text="In m/s², unsigned. Left out, it is 2 (0.5 for the job manual), or what the "
        "cycle rate needs if that is more.",
    )
    deceleration_m_s2 = Number(
        "deceleration_m_s2",
        help_text="In m/s², unsigned. Left out, it is the same as the acceleration.",
    )
    cycles_per_min = Number(
        "cycles_per_min",
        help_text="Cycles in a minute, each out and back. A life in hours or years needs this "
        "or cycles_per_day.",
    )
    cycles_per_day = Number(
        "cycles_per_day",
        help_text="Whole cycles in each day of the year, as a door's openings. Not together "
        "with cycles_per_min.",
    )


class AxisInput(Strict):
    rails = Whole(
        "axis_rails",
        required=True,
        help_text="How many rails run side by side. Of two, rail 1 is at +y.",
    )
    sliders_per_rail = Whole(
        "axis_sliders",
        required=True,
        help_text="How many sliders each rail has, evenly spaced about the origin.",
    )
    rail_spacing_mm = Number(
        "any_spacing_mm",
        help_text="In mm along y of the axis's frame, centre to centre. Two rails need it, and "
        "one ignores it.",
    )
    slider_spacing_mm = Number(
        "any_spacing_mm",
        help_text="In mm along x of the axis's frame, from one slider's centre to the next "
        "one's. Two or more on a rail need it, and one ignores it.",
    )
    rail_mounting = Mountings(
        required=False,
        help_text="How roller rails stand: on their side (the default), with the radial "
        "direction along z, or flat, with it along y. One word for all rails, or one "
        "for each.",
    )
    gravity = vector_field(
        "direction",
        help_text="The direction in which things fall, [x, y, z] in the axis's frame, with no "
        "unit and of any length but 0. The default [0, 0, -1] is a level table; [0, "
        "-1, 0] is a wall, and [-1, 0, 0] a lift whose outward stroke is up.",
    )
    drive_at_mm = vector_field(
        "offset_mm",
        length=2,
        help_text="Where the drive acts, [y, z] in mm, in the axis's frame; [0, 0] by default. "
        "It takes all force along x. With driven, y must be 0.",
    )
    driven = Choice(
        get_args(Driven),
        help_text="On both sides, or only on the side of rail 1. It sets the drive's y.",
    )
    moving = Choice(
        get_args(Moving),
        help_text="What moves with the loads: the sliders (the default), or the rails on fixed "
        "sliders. The origin stays at the sliders, and moving rails must be among the "
        "masses.",
    )
    masses = _some(
        MassInput, MOST_LOADS, help_text="All that the guides carry, with the carriage itself."
    )
    forces = _some(
        ForceInput,
        MOST_LOADS,
        help_text="Forces and moments from outside, other than weight and inertia.",
    )
    motion = MotionInput(required=False, help_text="Plain out and back. Give either this or cycle.")
    cycle = CycleInput(
        required=False, help_text="A list of moves that repeats. Give either this or motion."
    )
    load_cases = _some(
        LoadCaseInput,
        MOST_LOAD_CASES,
        help_text="Loads at rest, such as a press. They count for static safety and deflection, "
        "and not for life.",
    )
    emergency_stop_m_s2 = Number(
        "emergency_stop_m_s2",
        help_text="The braking of an emergency stop in m/s², unsigned. It counts for the static "
        "safety, and not for life. Left out, no stop is rated.",
    )
    overtravel_mm = Number(
        "overtravel_mm",
        help_text="Spare travel in mm at each end of the stroke. It lengthens the rail and adds "
        "no wear. Left out, only a recommendation and the order recommended allow "
        "any.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("motion" in attrs) == ("cycle" in attrs):
            rule = "option-conflict" if "motion" in attrs else "field-required"
            raise ValidationError({"motion": fault(rule, Text("Give either motion or cycle."))})
        if len(attrs.get("rail_mounting", ())) > attrs["rails"]:
            message = Text("Give one for each rail.")
            raise ValidationError({"rail_mounting": fault("out-of-range", message)})
        return attrs


class ApplicationInput(Strict):
    frame = Choice(
        get_args(Frame),
        help_text="What the rails are screwed to; machined by default. On a profile or welded "
        "frame, two rails are assumed to be out of parallel.",
    )
    dirt = Choice(
        get_args(Dirt),
        help_text="With dusty, a recommendation has the best standard seal and a closed rail; "
        "clean by default.",
    )
    job = Choice(
        get_args(Job),
        help_text="What the axis does; handling by default. precision asks for preload, and "
        "manual is pushed by hand.",
    )


class AxisQuestion(DutyInput):
    axis = AxisInput(
        help_text="The axis's layout, loads and motion. Its frame is right-handed: x runs along "
        "the outward stroke, y across the rails and z normal to their plane. The "
        "origin is the centre of the sliders."
    )
    max_height_mm = Number(
        "max_height_mm",
        help_text="The most that rail and slider together may measure along z of the axis's "
        "frame, in mm. No limit by default.",
    )
    deflection = DeflectionInput(
        required=False,
        help_text="Asks how far a point moves as the sliders yield. A selection uses only at_mm.",
    )
    required = AxisRequiredInput(required=False, help_text="What the guide must reach to pass.")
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
    message = words("What was assumed, in the reader's language.")


class DeflectionShape(Shape):
    xyz_mm = serializers.ListField(
        child=serializers.FloatField(),
        help_text="How far the watched point moves, [x, y, z] in mm, signed along the axis's "
        "frame.",
    )
    total_mm = figure("The length of xyz_mm, in mm. The carriage and its mounting count as rigid.")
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
