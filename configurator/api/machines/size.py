"""Sizing a whole machine."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import store
from configurator.api.axis.check import AxisReportShape, axis_report_json
from configurator.api.fields import validated
from configurator.api.kits import KitLineShape
from configurator.api.machines.input import MACHINE_EXAMPLE, MachineInput, project_from
from configurator.api.schema import NoticeShape, Shape, problems, words
from configurator.engine.projects.sizing import size_project
from configurator.pages.sizing.project_link import project_url
from configurator.quotes.prices.shown import ranking_price
from configurator.web.problems import notices_json


class SizedAxisShape(Shape):
    name = words("As the request gave it.")
    recommended = serializers.BooleanField(help_text="The request gave it no kit.")
    result = AxisReportShape(allow_null=True, help_text="If null, the notices say why.")
    notices = NoticeShape(many=True, help_text="Beside those of the result.")


class MachineShape(Shape):
    verdict = serializers.ChoiceField(["pass", "fail"], help_text="pass if every axis does.")
    lines = KitLineShape(many=True, help_text="For quotes/: the kits, and what mounting needs.")
    axes = SizedAxisShape(many=True, help_text="In the order of the request.")
    notices = NoticeShape(many=True, help_text="Those of the axes, each under its path.")
    url = words("The page of this machine.")


def _lines(results: list[dict[str, Any] | None]) -> list[dict[str, Any]]:
    """One tool serves every axis."""
    kits = [result["kit"] for result in results if result and result["kit"]]
    needed: dict[str, int] = {}
    for extra in (extra for kit in kits for extra in kit["accessories"] if extra["needed"]):
        before = 0 if extra["tool"] else needed.get(extra["code"], 0)
        needed[extra["code"]] = before + extra["quantity"]
    extras = [{"code": code, "quantity": quantity} for code, quantity in needed.items()]
    return [*(line for kit in kits for line in kit["lines"]), *extras]


class SizeMachine(APIView):
    @extend_schema(
        summary="Size all the axes of a machine",
        request=MachineInput,
        responses={200: MachineShape, **problems(400, 415)},
        examples=[MACHINE_EXAMPLE],
    )
    def post(self, request: Request) -> Response:
        data = validated(MachineInput, request)
        sized = size_project(store.current(), project_from(data), ranking_price())
        results = [
            axis_report_json(request, axis.report, bool(given.get("alternatives")))
            if axis.report
            else None
            for axis, given in zip(sized.axes, data["axes"], strict=True)
        ]
        axes: list[dict[str, Any]] = [
            {
                "name": axis.name,
                "recommended": axis.advice is not None,
                "result": result,
                "notices": notices_json(axis.notices),
            }
            for axis, result in zip(sized.axes, results, strict=True)
        ]
        return Response(
            {
                "verdict": "pass" if sized.passes else "fail",
                "lines": _lines(results),
                "axes": axes,
                "notices": [
                    notice | {"field": f"axes[{n}].{notice['field']}"}
                    for n, axis in enumerate(axes)
                    for notice in axis["notices"]
                ],
                "url": request.build_absolute_uri(project_url(sized.project)),
            }
        )
