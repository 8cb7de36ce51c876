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
from configurator.engine.projects.orders import orders_of
from configurator.engine.projects.sizing import SizedProject, size_project
from configurator.pages.sizing.project_link import project_url
from configurator.quotes.prices.shown import ranking_price
from configurator.web.problems import notices_json


class SizedAxisShape(Shape):
    name = words()
    recommended = serializers.BooleanField(help_text="The request gave it no kit.")
    result = AxisReportShape(allow_null=True, help_text="If null, the notices say why.")
    notices = NoticeShape(many=True, help_text="Beside those of the result.")


class MachineShape(Shape):
    verdict = serializers.ChoiceField(["pass", "fail"], help_text="pass if every axis does.")
    lines = KitLineShape(many=True, help_text="For quotes/: the kits, and what mounting needs.")
    axes = SizedAxisShape(many=True)
    notices = NoticeShape(many=True, help_text="Those of the axes, each under its path.")
    url = words("The page of this machine.")


def _lines(sized: SizedProject, results: list[dict[str, Any] | None]) -> list[dict[str, Any]]:
    kits = [result["kit"] for result in results if result and result["kit"]]
    needed = (extra for each in orders_of(sized) for extra in each.order.extras if extra.needed)
    extras = [{"code": extra.accessory.code, "quantity": extra.quantity} for extra in needed]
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
                "lines": _lines(sized, results),
                "axes": axes,
                "notices": [
                    notice | {"field": f"axes[{n}].{notice['field']}"}
                    for n, axis in enumerate(axes)
                    for notice in axis["notices"]
                ],
                "url": request.build_absolute_uri(project_url(sized.project)),
            }
        )
