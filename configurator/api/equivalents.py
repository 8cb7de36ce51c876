"""A model's equivalents in the other lines."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import store
from catalog.capacity import slider_of
from catalog.codes.keys import write_code
from catalog.differences import Difference
from catalog.equivalents import REPLACE_TOGETHER, Equivalent, equivalents, example_of
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.schema import Shape, list_of_words, problems, words
from configurator.api.sliders import find_slider
from configurator.web.voice import say


class DifferenceShape(Shape):
    field = words("Stable; programs may rely on it.")
    original = words()
    replacement = words()
    prevents_drop_in = serializers.BooleanField()
    narrower = serializers.BooleanField(
        help_text="A limit of use that is not reached or published."
    )
    message = words("Translated; for people.")


class EquivalentShape(Shape):
    model = words()
    line = words()
    fit = serializers.ChoiceField(["drop-in", "similar"])
    code = words("A complete order code, in place of `replaces`.")
    replaces = words("The asked model on a standard rail of a usual length.")
    differences = DifferenceShape(many=True, help_text="Temperature and speed come first.")
    notes = list_of_words()


def _difference_json(difference: Difference) -> dict[str, object]:
    return {
        "field": difference.field,
        "original": say(difference.original),
        "replacement": say(difference.replacement),
        "prevents_drop_in": difference.prevents_drop_in,
        "narrower": difference.narrower,
        "message": say(difference.message),
    }


def _equivalent_json(equivalent: Equivalent, replaces: str) -> dict[str, Any]:
    return {
        "model": slider_of(equivalent.configuration).model,
        "line": equivalent.configuration.line.id,
        "fit": equivalent.fit,
        "code": equivalent.code,
        "replaces": replaces,
        "differences": [_difference_json(difference) for difference in equivalent.differences],
        "notes": [say(REPLACE_TOGETHER), *(say(notice.message) for notice in equivalent.warnings)],
    }


class EquivalentList(APIView):
    pagination_class = Pages

    @extend_schema(
        operation_id="sliders_equivalents_list",
        summary="List a model's equivalents in the other lines",
        responses={200: EquivalentShape(many=True), **problems(400, 404)},
    )
    def get(self, request: Request, model: str) -> Response:
        refuse_unknown_parameters(request, ("limit", "offset"))
        catalog = store.current()
        slider = find_slider(catalog, model)
        original = example_of(catalog.lines[slider.line_id], slider)
        found, code = equivalents(catalog, original), write_code(original)
        return page_of(request, found, lambda equivalent: _equivalent_json(equivalent, code))
