"""Checking an order code."""

from collections.abc import Mapping, Sequence
from typing import Any, get_args

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import store
from catalog.codes.ends import with_end
from catalog.codes.explanation import explain
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked, check_code
from catalog.configuration import Kind
from catalog.holes import hole_pattern
from catalog.joints import MOST_PIECES
from catalog.off_sale import for_reading
from configurator.api.fields import Number, Strict, Whole, Words, validated
from configurator.api.schema import NoticeShape, Shape, list_of_words, problems, words
from configurator.engine.design.as_json import ordered_from_json
from configurator.engine.ordered import Ordered
from configurator.web.problems import notices_json
from configurator.web.voice import say


def pieces_field(
    help_text: str = "Your own pieces of a joined rail, in mm and in order.",
) -> serializers.ListField:
    return serializers.ListField(
        child=Whole("length_mm"),
        required=False,
        max_length=MOST_PIECES,
        help_text=help_text,
    )


class OrderLineInput(Strict):
    """A code, and what an order line states beside it."""

    code = Words()
    pieces_mm = pieces_field()
    preload = Words(required=False, max_length=10, help_text="K1 or K2; a ball code has its own.")
    arrangement = Words(required=False, max_length=10, help_text="DA, DS or DD.")
    end_mm = Number("end_mm")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return with_end_in_codes(attrs)


def with_end_in_codes(attrs: dict[str, Any]) -> dict[str, Any]:
    """From here on, the first end distance travels in each rail's code."""
    if (end_mm := attrs.pop("end_mm", None)) is not None:
        attrs |= {n: with_end(attrs[n], end_mm) for n in ("code", "second_code") if n in attrs}
        if "codes" in attrs:
            attrs["codes"] = [with_end(code, end_mm) for code in attrs["codes"]]
    return attrs


class SecondRailInput(Strict):
    second_arrangement = Words(
        required=False,
        max_length=10,
        help_text="That of rail 2, if it differs from the first rail's.",
    )
    second_pieces_mm = pieces_field(
        "The pieces of rail 2 in mm, in order, if they differ from the first rail's."
    )


def ordered_from(codes: Sequence[str], data: Mapping[str, Any]) -> Ordered:
    return ordered_from_json(tuple(codes), data)


def stated_options(data: Any) -> dict[str, str]:
    return {group: data[group].upper() for group in ("preload", "arrangement") if group in data}


class SegmentShape(Shape):
    field = words()
    text = words()
    meaning = words()


class CheckShape(Shape):
    valid = serializers.BooleanField()
    code = words("The canonical spelling; null if the code is refused.", null=True)
    order_code = words("The same, but a classic slider keeps the W of its wipers.", null=True)
    kind = serializers.ChoiceField(get_args(Kind), allow_null=True)
    line = words(null=True)
    size = serializers.IntegerField(allow_null=True)
    rail = words(null=True)
    length_mm = serializers.IntegerField(allow_null=True)
    slider = words(null=True)
    sliders_per_rail = serializers.IntegerField(allow_null=True)
    pieces_mm = serializers.ListField(child=serializers.IntegerField(), allow_null=True)
    end_mm = serializers.FloatField(allow_null=True, help_text="Null unless it was given.")
    hole_pattern = words(null=True)
    selected = serializers.DictField(child=words(), help_text="Preload, seal and other options.")
    segments = SegmentShape(many=True)
    notices = NoticeShape(many=True)
    suggestions = list_of_words("Valid codes near a refused one.")


def check_json(checked: Checked) -> dict[str, Any]:
    product = checked.configuration
    segments = explain(product) if product else []
    return {
        "valid": checked.valid,
        "code": "".join(s.before + s.text for s in segments) or None,
        "order_code": product and write_order_code(product),
        "kind": checked.kind,
        "line": checked.line.id if checked.line else None,
        "size": product and product.size,
        "rail": product and product.rail and product.rail.code,
        "length_mm": product and product.length_mm,
        "slider": product and product.slider and product.slider.model,
        "sliders_per_rail": product and product.count,
        "pieces_mm": (product and product.pieces_mm) or None,
        "end_mm": product and product.end_mm,
        "hole_pattern": product and hole_pattern(product),
        "selected": {g: o.code for g, o in product.options.items()} if product else {},
        "segments": [
            {"field": s.field, "text": s.text, "meaning": say(s.meaning)} for s in segments
        ],
        "notices": notices_json(checked.notices),
        "suggestions": checked.suggestions,
    }


class CheckCode(APIView):
    @extend_schema(
        summary="Check an order code",
        request=OrderLineInput,
        responses={200: CheckShape, **problems(400, 415)},
        examples=[
            OpenApiExample(
                "A joined rail",
                {"code": "tlc-4560/2/nsw28-4b-2z-n", "pieces_mm": [3280, 1280]},
                request_only=True,
            )
        ],
    )
    def post(self, request: Request) -> Response:
        data = validated(OrderLineInput, request)
        pieces_mm, options = data.get("pieces_mm", ()), stated_options(data)
        catalog = store.current()
        checked = check_code(catalog, data["code"], pieces_mm, options)
        return Response(check_json(for_reading(catalog, checked)))
