"""Life from known slider loads."""

from collections.abc import Mapping
from typing import Any, get_args

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.axis import Mounting
from calculations.mean_load import Profile, Shape
from calculations.text import Text
from catalog import store
from catalog.capacity import MzSense
from configurator.api.codes import OrderLineInput, SecondRailInput, ordered_from
from configurator.api.duty import DutyInput, duty_from
from configurator.api.fields import Choice, Flag, Number, Strict, Words, fault, validated
from configurator.api.results import ReportShape, alternatives_flag, report_json
from configurator.api.schema import problems
from configurator.engine.life import LoadCase, RadialSide, life_report, rails_under, with_mounting
from configurator.engine.ordered import Ordered
from configurator.engine.remedies import life_remedies
from configurator.pages.reports.forms import MOST_LOAD_STEPS

_MOTION = ("stroke_mm", "cycles_per_min", "speed_m_s", "acceleration_m_s2", "vertical")
LIFE_EXAMPLE = OpenApiExample(
    "Two sliders on one rail",
    {
        "code": "TLC-04560/2/NSW28-4B-2Z-N",
        "loads": {"radial_n": 400, "axial_n": 20, "mz_nm": 2},
        "stroke_mm": 2000,
        "cycles_per_min": 10,
        "factors": {"service": 1.5},
    },
    request_only=True,
)


class LoadsInput(Strict):
    radial_n = Number("radial_n")
    axial_n = Number("axial_n")
    lateral_n = Number("lateral_n")
    mx_nm = Number("mx_nm")
    my_nm = Number("my_nm")
    mz_nm = Number("mz_nm")
    mz_sense = Choice(get_args(MzSense), help_text="On rail 1. A rail facing it sees the other.")
    radial_side = Choice(get_args(RadialSide), help_text="`either` if the radial load reverses.")


class LoadStepInput(Strict):
    load_percent = Number("load_percent", required=True)
    distance_mm = Number("distance_mm", required=True)


class ProfileInput(Strict):
    """How the load on a ball block varies below the peak that `loads` gives."""

    shape = Choice(get_args(Shape), required=True)
    least_percent = Number("load_percent")
    steps = LoadStepInput(many=True, required=False, max_length=MOST_LOAD_STEPS)  # type: ignore[call-arg]


class LifeInput(OrderLineInput, SecondRailInput, DutyInput):
    second_code = Words(required=False, help_text="The other rail of a pair, checked as well.")
    loads = LoadsInput()
    alternatives = alternatives_flag()
    profile = ProfileInput(required=False)
    stroke_mm = Number("stroke_mm", required=True)
    cycles_per_min = Number("cycles_per_min")
    speed_m_s = Number("speed_m_s")
    acceleration_m_s2 = Number("acceleration_m_s2")
    vertical = Flag()
    slider_spacing_mm = Number("slider_spacing_mm")
    rail_spacing_mm = Number("rail_spacing_mm")
    rail_mounting = Choice(
        get_args(Mounting),
        help_text="On their side, two rails face each other. Flat, a rail floats in height.",
    )


def _profile_from(data: Mapping[str, Any]) -> Profile:
    shape, steps = data.get("shape", "constant"), data.get("steps")
    if (shape == "stepped") != bool(steps):
        message = Text("Give steps with the shape “stepped”, and only with it.")
        raise ValidationError({"profile": {"steps": fault("field-required", message)}})
    if steps:
        return Profile.stepped([(s["load_percent"] / 100, s["distance_mm"]) for s in steps])
    if shape == "linear":
        return Profile(shape, (data.get("least_percent", 0) / 100, 1.0))
    return Profile(shape)


def life_question(data: Mapping[str, Any]) -> tuple[Ordered, LoadCase]:
    codes = tuple(data[name] for name in ("code", "second_code") if name in data)
    motion = {name: data[name] for name in _MOTION if name in data}
    case = LoadCase(
        with_mounting(
            duty_from(data, data.get("rail_spacing_mm"), **motion),
            data.get("rail_mounting", "side"),
        ),
        profile=_profile_from(data.get("profile", {})),
        slider_spacing_mm=data.get("slider_spacing_mm"),
        **data["loads"],
    )
    return ordered_from(codes, data), case


class Life(APIView):
    @extend_schema(
        summary="Calculate life from known slider loads",
        request=LifeInput,
        responses={200: ReportShape, **problems(400, 415)},
        examples=[LIFE_EXAMPLE],
    )
    def post(self, request: Request) -> Response:
        data = validated(LifeInput, request)
        ordered, case = life_question(data)
        report = life_report(rails_under(store.current(), ordered, case), case)
        remedies = life_remedies(report, case)
        others = remedies.equally_preloaded if data.get("alternatives") else []
        named, spacing_mm = remedies.added_to(report), case.slider_spacing_mm
        return Response(report_json(named, others, spacing_mm, remedies.less_preloaded))
