"""Building an order code from the configurator's choices."""

from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.text import Text
from catalog import store
from catalog.choices import Wishes
from catalog.choices.building import build
from catalog.choices.walk import Offer
from catalog.codes.keys import write_order_code
from configurator.api.codes import CheckShape, check_json, pieces_field
from configurator.api.fields import Number, Strict, Whole, Words, validated
from configurator.api.schema import Shape, list_of_words, problems, words
from configurator.api.sliders import check_lines
from configurator.engine.kit import kit_of
from configurator.web.inputs import NumberInput
from configurator.web.voice import current_voice, say

_NOT_CHOICES = ("rail", "length_mm", "stroke_mm", "slider_spacing_mm", "pieces_mm", "end_mm")
_LOWER_CASE = ("top", "bottom", "both", "flanged", "square", "miniature", "mirrored", "same")


def _choice(help_text: str = "") -> Words:
    return Words(required=False, allow_blank=True, max_length=40, help_text=help_text or None)


class BuildInput(Strict):
    line = _choice()
    system = _choice("Roller guides: one rail or a pair, such as T or T+U.")
    rail = _choice("Roller guides: the letters that begin its code, in place of system and holes.")
    size = Whole(NumberInput(Text("Size"), "", 1, 999, whole=True))
    holes = _choice("C or V on a roller rail; top or bottom on a ball rail.")
    length_mm = Whole("length_mm")
    stroke_mm = Number("stroke_mm")
    slider_spacing_mm = Number("slider_spacing_mm")
    pieces_mm = pieces_field()
    end_mm = Number("end_mm")
    slider = _choice()
    sliders_per_rail = Whole("sliders_per_rail")
    arrangement = _choice()
    hand = _choice("A or B, for an edge-mounted slider whose model does not say.")
    second_hand = _choice(
        "A pair with 4 or 6 rollers: mirrored (an A and a B) for rails that face each other, "
        "which is the default, or same."
    )
    shape = _choice("Ball guides: flanged, square or miniature.")
    mounting = _choice("Ball guides: the block is screwed from the top, the bottom or both.")
    accuracy = _choice()
    rails = _choice("Ball guides: I or II.")
    cover = _choice()
    rail_special = _choice("A suffix agreed with the maker, such as S01.")
    slider_special = _choice()
    preload = _choice()
    seal = _choice()
    wipers = _choice("W, for a classic C slider with wipers.")
    treatment = _choice("Empty for the standard finish.")


class OfferShape(Shape):
    value = words()
    label = words()  # type: ignore[assignment]
    available = serializers.BooleanField()
    reason = words("Why it is not available.", null=True)


class BuildShape(CheckShape):
    complete = serializers.BooleanField()
    missing = list_of_words("The fields still to give. The stroke may stand in for length_mm.")
    options = serializers.DictField(
        child=OfferShape(many=True), help_text="The offers up to the first open question."
    )
    codes = list_of_words("One code for each rail of the system.")
    order_text = words(null=True)


def _offer_json(offer: Offer[Any]) -> dict[str, object]:
    reason = say(offer.blocked) if offer.blocked else None
    return {
        "value": offer.value,
        "label": say(offer.label),
        "available": not reason,
        "reason": reason,
    }


def _spelled(name: str, value: object) -> str:
    text = str(value)
    return text.lower() if name == "line" or text.lower() in _LOWER_CASE else text.upper()


class BuildCode(APIView):
    @extend_schema(
        summary="Build an order code from choices",
        request=BuildInput,
        responses={200: BuildShape, **problems(400, 415)},
        examples=[
            OpenApiExample(
                "Complete",
                {"rail": "TLC", "length_mm": 4560, "slider": "NSW28-4B", "sliders_per_rail": 2},
                request_only=True,
            )
        ],
    )
    def post(self, request: Request) -> Response:
        catalog, data = store.current(), validated(BuildInput, request)
        choices = {k: _spelled(k, v) for k, v in data.items() if v and k not in _NOT_CHOICES}
        check_lines(catalog, "line", [choices["line"]] if "line" in choices else [])
        wishes = Wishes(
            choices,
            data.get("length_mm"),
            data.get("stroke_mm"),
            data.get("slider_spacing_mm"),
            tuple(data.get("pieces_mm", ())),
            end_mm=data.get("end_mm"),
        )
        built = build(catalog, wishes, data.get("rail", "").upper())
        order = kit_of(built.rails).order.as_text(current_voice())
        return Response(
            check_json(built.checked)
            | {
                "complete": not built.missing,
                "missing": built.missing,
                "options": {q.field: [_offer_json(o) for o in q.offers] for q in built.questions},
                "codes": [write_order_code(rail) for rail in built.rails],
                "order_text": order or None,
            }
        )
