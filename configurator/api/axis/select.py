"""Selecting guides for a machine."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Text
from catalog import store
from configurator.api.axis.input import AxisQuestion, case_from, example
from configurator.api.fields import Choice, Flag, Whole, Words, validated
from configurator.api.kits import KitShape, kit_json
from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, problems, words
from configurator.api.sliders import check_lines
from configurator.engine.axis.case import motion_notices
from configurator.engine.selection.advice import advise
from configurator.engine.selection.ranking import MISS_LABELS, Pick, Scope, select
from configurator.web.inputs import NumberInput
from configurator.web.problems import notices_json
from configurator.web.voice import say

_USUAL_LIMIT = 20


class AxisSelectInput(AxisQuestion):
    lines = serializers.ListField(child=Words(), required=False, max_length=100)
    previous_generation = Flag(help_text="Also search lines that have a successor.")
    preload = Choice(["K1", "K2"], help_text="For roller guides; ball guides get their standard.")
    distinct = Flag(help_text="Leave near-duplicates out of the results.")
    limit = Whole(NumberInput(Text("Results"), "", 1, 500, whole=True))


class PickShape(Shape):
    codes = list_of_words("One for each rail; a ball code orders both.")
    line = words()
    system = words()
    life_km = figure()
    life_with_preload_km = figure()
    static_safety = figure()
    mass_kg = figure("Of all rails and sliders; null, and ranked last, if not published.")
    notices = NoticeShape(many=True)
    kit = KitShape()
    check = serializers.DictField(help_text="The same as kit.check.")


class RejectionShape(Shape):
    line = words()
    system = words()
    models = list_of_words()
    rule = words("The first limit missed.")
    message = words()
    value = figure()
    limit = figure()


class AdviceShape(Shape):
    message = words()
    count = serializers.IntegerField(help_text="How many guides would then pass.")


class SelectionShape(Shape):
    count = serializers.IntegerField(help_text="How many guides pass.")
    results = PickShape(many=True)
    rejected = RejectionShape(many=True)
    advice = AdviceShape(many=True, help_text="What would help most, if nothing passes.")
    notices = NoticeShape(many=True)


def _pick_json(pick: Pick) -> dict[str, Any]:
    kit = kit_json(pick.kit, with_drawings=False)
    return {
        "kit": kit,
        "check": kit and kit["check"],
        "codes": pick.codes,
        "line": pick.line.id,
        "system": pick.system,
        "life_km": pick.life_km,
        "life_with_preload_km": pick.life_with_preload_km,
        "static_safety": pick.static_safety,
        "mass_kg": pick.mass_kg,
        "notices": notices_json(pick.notices),
    }


class SelectForAxis(APIView):
    @extend_schema(
        summary="Select the guides that suit a machine",
        request=AxisSelectInput,
        responses={200: SelectionShape, **problems(400, 415)},
        examples=[example("A table that must last", required={"life_km": 20000})],
    )
    def post(self, request: Request) -> Response:
        catalog, data = store.current(), validated(AxisSelectInput, request)
        check_lines(catalog, "lines", data.get("lines", []))
        scope = Scope(
            data.get("lines", ()), data.get("previous_generation", False), data.get("preload", "")
        )
        case = case_from(data)
        selection = select(catalog, case, scope)
        rows = selection.distinct() if data.get("distinct") else selection.ranking
        said = {rule: say(MISS_LABELS[rule]) for rule in selection.screening.misses}
        return Response(
            {
                "count": selection.count,
                "results": [
                    _pick_json(selection.pick(row))
                    for row in rows[: data.get("limit", _USUAL_LIMIT)]
                ],
                "rejected": [
                    {
                        "line": miss.line_id,
                        "system": miss.system,
                        "models": miss.models,
                        "rule": miss.rule,
                        "message": said[miss.rule],
                        "value": miss.value,
                        "limit": miss.limit,
                    }
                    for miss in selection.rejections
                ],
                "advice": [
                    {"message": say(a.message), "count": a.count}
                    for a in advise(catalog, selection, scope)
                ],
                "notices": notices_json(motion_notices(case)),
            }
        )
