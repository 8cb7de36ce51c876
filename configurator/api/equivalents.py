"""A model's equivalents in the other lines."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Voice
from catalog import store
from catalog.capacity import slider_of
from catalog.codes.keys import write_code
from catalog.differences import DIFFERENCE, Difference
from catalog.equivalents import REPLACE_TOGETHER, Equivalent, equivalents, example_of
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.schema import Shape, list_of_words, problems, words
from configurator.api.sliders import find_slider
from configurator.web.voice import current_voice


class DifferenceShape(Shape):
    field = words("Stable; programs may rely on it.")
    original = words()
    replacement = words()
    prevents_drop_in = serializers.BooleanField()
    narrower = serializers.BooleanField(
        help_text="A limit of use that is not reached or published."
    )
    prevents_bolting_on = serializers.BooleanField()
    lost = serializers.BooleanField(help_text="The replacement has less of it, if only a little.")
    message = words("Translated; for people.")


class ComparedShape(Shape):
    model = words()
    line = words()
    fit = serializers.ChoiceField(["drop-in", "similar"])
    bolts_on = serializers.BooleanField(help_text="No hole has to be drilled or moved.")
    code = words("A complete order code.")
    differences = DifferenceShape(many=True, help_text="Temperature and speed come first.")
    notes = list_of_words()


class EquivalentShape(ComparedShape):
    replaces = words("The asked model on a standard rail of a usual length.")


def _difference_json(difference: Difference, voice: Voice, template: str) -> dict[str, object]:
    # Each part is worded once, as a list holds hundreds.
    original, replacement = voice.say(difference.original), voice.say(difference.replacement)
    message = template.format(
        label=voice.say(difference.label), replacement=replacement, original=original
    )
    return {
        "field": difference.field,
        "original": original,
        "replacement": replacement,
        "prevents_drop_in": difference.prevents_drop_in,
        "narrower": difference.narrower,
        "prevents_bolting_on": difference.prevents_bolting_on,
        "lost": bool(difference.loss),
        "message": message,
    }


def compared_json(equivalent: Equivalent, together: bool = True) -> dict[str, Any]:
    voice, notes = current_voice(), [notice.message for notice in equivalent.warnings]
    template = voice.translate(DIFFERENCE.template)
    return {
        "model": slider_of(equivalent.configuration).model,
        "line": equivalent.configuration.line.id,
        "fit": equivalent.fit,
        "bolts_on": equivalent.bolts_on,
        "code": equivalent.code,
        "differences": [_difference_json(each, voice, template) for each in equivalent.differences],
        "notes": [voice.say(note) for note in ([REPLACE_TOGETHER, *notes] if together else notes)],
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
        return page_of(
            request, found, lambda equivalent: compared_json(equivalent) | {"replaces": code}
        )
