"""Identifying an old part, and listing its replacements."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Text
from catalog import store
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.parts import stated_pieces
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import Identified, identify
from catalog.spares.markings import LONGEST_TEXT
from catalog.spares.questions import name_of
from catalog.spares.rail_names import name_of_rail
from catalog.spares.replacements import Replacement
from configurator.api.codes import pieces_field
from configurator.api.equivalents import ComparedShape, compared_json
from configurator.api.fields import Choice, Number, Strict, Whole, Words, fault, validated
from configurator.api.schema import NoticeShape, Shape, list_of_words, problems, words
from configurator.pages.spares.form import QUANTITY
from configurator.web.inputs import MEASURE_INPUTS
from configurator.web.problems import notices_json
from configurator.web.voice import say


class MeasurementsInput(Strict):
    def get_fields(self) -> dict[str, Any]:
        numbers = {
            name: Whole(spec) if spec.whole else Number(spec)
            for name, spec in MEASURE_INPUTS.items()
        }
        return {"kind": Choice(["roller", "ball"]), **numbers}


class IdentifyInput(Strict):
    text = Words(
        required=False,
        max_length=LONGEST_TEXT,
        help_text="A marking, a code or a line from a parts list.",
    )
    measurements = MeasurementsInput(required=False)
    model = Words(required=False, help_text="One of `question.choices`, to answer it.")
    rail = Words(
        required=False, max_length=40, help_text="The rail that stays, by series and size."
    )
    quantity = Whole(QUANTITY)
    length_mm = Whole("length_mm")
    sliders_per_rail = Whole("sliders_per_rail")
    end_mm = Number("end_mm")
    pieces_mm = pieces_field()
    preload = Words(required=False, max_length=10, help_text="As the old part's maker names it.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.get("text") and not attrs.get("measurements", {}).keys() - {"kind"}:
            message = Text("Give a marking as text, or at least one of the measurements.")
            raise ValidationError({"text": fault("field-required", message)})
        return attrs


class FoundShape(Shape):
    maker = words()
    model = words("A rail's name, where no slider is named.")
    length_mm = serializers.IntegerField(allow_null=True)
    reference = serializers.BooleanField(help_text="Another maker's: compared, but not sold.")
    sliders_per_rail = serializers.IntegerField(allow_null=True)
    preload = words("As marked.", null=True)
    end_mm = serializers.FloatField(allow_null=True)
    edition = words("The catalogue that its figures are from.")


class QuestionShape(Shape):
    rule = words()
    message = words("Translated; for people.")
    choices = list_of_words("Send one as `model`.")
    measurement = words("The one that best tells the choices apart.", null=True)


class ReplacementShape(ComparedShape):
    scope = serializers.ChoiceField(["slider", "guide"])
    rails = list_of_words("Those that a slider alone is for; empty for a whole guide.")
    order_line = serializers.DictField(
        allow_null=True,
        help_text="To post to quotes/ unchanged; null while a guide's length is not known.",
    )


class IdentifiedShape(Shape):
    found = FoundShape(many=True)
    question = QuestionShape(allow_null=True)
    replacements = ReplacementShape(many=True, help_text="The best is first.")
    notices = NoticeShape(many=True)
    suggestions = list_of_words("Valid codes near a refused one.")


def _found_json(part: Configuration, name: str) -> dict[str, object]:
    preload = part.options.get("preload")
    return {
        "maker": part.line.maker,
        "model": name,
        "length_mm": part.length_mm,
        "reference": part.line.is_reference,
        "sliders_per_rail": part.count,
        "preload": preload.code if preload else None,
        "end_mm": part.end_mm,
        "edition": part.line.catalogue,
    }


def _replacement_json(identified: Identified, replacement: Replacement) -> dict[str, Any]:
    product, quantity = replacement.product, identified.quantity_of(replacement)
    line: dict[str, object] = {"code": write_order_code(product), "quantity": quantity}
    for group in ("preload", "arrangement") if product.line.kind == "roller" else ():
        if option := product.options.get(group):
            line[group] = option.code
    if stated_pieces(product):
        line["pieces_mm"] = product.pieces_mm
    is_foreign = replacement.scope == "guide" and product.line is not identified.parts[0].line
    compared = compared_json(replacement.equivalent, together=is_foreign)
    if note := replacement.rails_note:
        compared["notes"].insert(0, say(note))
    return compared | {
        "code": line["code"],
        "scope": replacement.scope,
        "rails": [name_of_rail(rail) for rail in replacement.rails],
        "order_line": line if identified.can_order(replacement) else None,
    }


def _enquiry(data: Mapping[str, Any]) -> Enquiry:
    measured = dict(data.get("measurements", {}))
    return Enquiry(
        data.get("text", ""),
        kind=measured.pop("kind", ""),
        measured=measured,
        model=data.get("model", ""),
        length_mm=data.get("length_mm"),
        count=data.get("sliders_per_rail"),
        end_mm=data.get("end_mm"),
        pieces_mm=tuple(data.get("pieces_mm", ())),
        preload=data.get("preload", "").upper(),
        rail=data.get("rail", ""),
        quantity=data.get("quantity"),
    )


def _choices(found: Identified, enquiry: Enquiry) -> list[str]:
    """A rail comes with the model chosen before it, as it takes that one's place in `model`."""
    model = f"{name_of(found.parts[0])} " if enquiry.model and found.placings else ""
    return [model + placing.name for placing in found.placings] or [*map(name_of, found.parts)]


class Identify(APIView):
    @extend_schema(
        summary="Identify an old part and list its replacements",
        request=IdentifyInput,
        responses={200: IdentifiedShape, **problems(400, 415)},
        examples=[OpenApiExample("A marking", {"text": "MGN12H 400mm"}, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        enquiry = _enquiry(validated(IdentifyInput, request))
        found = identify(store.current(), enquiry)
        question, parts = found.question, [(part, name_of(part)) for part in found.parts]
        asked = question and {
            "rule": question.rule,
            "message": say(question.prompt),
            "choices": _choices(found, enquiry),
            "measurement": question.measure,
        }
        if found.rail:
            parts = [(found.parts[0], name_of_rail(found.rail))]
        return Response(
            {
                "found": [_found_json(*each) for each in parts],
                "question": asked,
                "replacements": [_replacement_json(found, each) for each in found.replacements],
                "notices": notices_json(found.notices),
                "suggestions": found.suggestions,
            }
        )
