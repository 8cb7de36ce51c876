"""Selecting guides for a machine."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.notices import Notice, by_urgency, info, warning
from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog
from configurator.api.axis.input import (
    AxisQuestion,
    DeflectionShape,
    DesignShape,
    deflection_json,
    design_from,
    design_reply,
    example,
)
from configurator.api.fields import Choice, Flag, Strict, Whole, Words, validated
from configurator.api.kits import KitShape, kit_json
from configurator.api.results import FiguresShape
from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, problems, words
from configurator.api.sliders import check_lines
from configurator.engine.axis.case import AxisCase, motion_notices
from configurator.engine.design.model import Design
from configurator.engine.lives import reliable_km
from configurator.engine.recommending.choosing import Recommendation
from configurator.engine.recommending.ways_out import recommend_for, ways_out
from configurator.engine.recommending.words import product_in_words
from configurator.engine.selection.advice import advise
from configurator.engine.selection.ranking import MISS_LABELS, Pick, Scope, Selection, select
from configurator.pages.sizing.shortlist import scope_fields
from configurator.quotes.prices.shown import ranking_price, shown_price
from configurator.web.inputs import NumberInput
from configurator.web.money import decimal_string
from configurator.web.problems import notices_json
from configurator.web.voice import say

_USUAL_LIMIT = 20


class SearchInput(Strict):
    order = Choice(["mass", "recommended", "life"], help_text="Of the results; mass by default.")
    lines = serializers.ListField(
        child=Words(),
        required=False,
        max_length=100,
        help_text="The ids of the product lines to search; all on sale by default.",
    )
    previous_generation = Flag(help_text="Also search lines that have a successor.")
    distinct = Flag(help_text="Leave near-duplicates out of the results.")
    limit = Whole(
        NumberInput(Text("Results"), "", 1, 500, whole=True),
        help_text="The most results to give; 20 by default.",
    )


class AxisSelectInput(AxisQuestion, SearchInput):
    preload = Choice(["K1", "K2"], help_text="For roller guides; ball guides get their standard.")


class PickShape(FiguresShape):
    codes = list_of_words("One for each rail; a ball code orders both.")
    line = words("The id of its product line.")
    system = words("Its rail, or its pair of rails.")
    mass_kg = figure("Of all rails and sliders, in kg; null, and ranked last, if not published.")
    deflection = DeflectionShape(
        allow_null=True, help_text="Null if it was not asked for, or cannot be worked out."
    )
    notices = NoticeShape(many=True, help_text="What to know before ordering it.")
    kit = KitShape(help_text="What to order, and how it is mounted.")
    check = serializers.DictField(help_text="The same as kit.check.")


class RecommendationShape(PickShape):
    description = words("The product in words.")
    reasons = list_of_words("Why, by Railwright's own rules.")
    height_mm = figure("Of rail and slider together, in mm along z of the axis's frame.")
    price = words("Of one kit at list prices, net; null unless the site shows prices.", null=True)
    currency = words("That of price, by ISO 4217; null without a price.", null=True)


class RejectionShape(Shape):
    line = words("The id of its product line.")
    system = words("Its rail, or its pair of rails.")
    models = list_of_words("The sliders that were tried.")
    rule = words("The first limit missed.")
    message = words("That limit in the reader's language.")
    value = figure(
        "What it reached, in the unit of the request's field for that limit; null if "
        "the limit has no figure."
    )
    limit = figure("What it had to reach or stay within, in the unit of value.")


class AdviceShape(Shape):
    message = words("A change to the design, in the reader's language.")
    count = serializers.IntegerField(help_text="How many guides would then pass.")


class SelectionShape(DesignShape):
    count = serializers.IntegerField(help_text="How many guides pass.")
    recommendation = RecommendationShape(allow_null=True, help_text="If null, the notices say why.")
    results = PickShape(
        many=True, help_text="Guides that pass, in the order asked for, up to limit."
    )
    rejected = RejectionShape(many=True, help_text="Every candidate that fails, with the cause.")
    advice = AdviceShape(many=True, help_text="What would help most, if nothing passes.")
    notices = NoticeShape(many=True, help_text="About the request and the selection as a whole.")


def _pick_json(pick: Pick, case: AxisCase) -> dict[str, Any]:
    kit = kit_json(pick.kit, case.axis.layout.slider_spacing_mm, False, case.duty)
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
        "deflection": deflection_json(pick.deflection),
        "notices": notices_json(pick.notices),
    }


def _recommendation_json(catalog: Catalog, advice: Recommendation) -> dict[str, Any] | None:
    if advice.best is None:
        return None
    pick = advice.best.pick
    cautioned = replace(pick, notices=by_urgency([*pick.notices, *advice.cautions]))
    price = shown_price(catalog, pick.kit)
    return _pick_json(cautioned, advice.asked) | {
        "description": say(product_in_words(pick)),
        "reasons": [say(reason) for reason in advice.reasons],
        "height_mm": advice.best.height_mm,
        "price": price and decimal_string(price.amount),
        "currency": price and price.currency,
    }


def _picks(selection: Selection, advice: Recommendation, data: Mapping[str, Any]) -> Iterator[Pick]:
    rows, result = (
        selection.distinct() if data.get("distinct") else selection.ranking,
        selection.screening,
    )
    if data.get("order") == "life":
        rows = sorted(rows, key=lambda row: -result.life_with_preload_km[row])
    if data.get("order") == "recommended":
        first = advice.selection.one_way_round(advice.ranking.tolist())
        first = advice.selection.distinct(among=first) if data.get("distinct") else first
        yield from map(advice.selection.pick, first)
        rows = selection.one_way_round([*first, *rows])[len(first) :]
    yield from map(selection.pick, rows)


def _notices(
    design: Design, selection: Selection, advice: Recommendation, scope: Scope
) -> Iterator[Notice]:
    yield from motion_notices(selection.screening.case)
    if not design.required.has_life:
        duty = advice.case.duty
        message = Text(
            "No life was required, so a result may wear out within days. Give required.life_km. "
            "The recommendation assumes {life:km}.",
            life=reliable_km(duty.required_km or 0, duty),
        )
        yield warning("life-not-required", "required.life_km", message)
    if sideways_mm := advice.application.assumed_sideways_mm(advice.asked):
        message = Text(
            "On this frame, the rails are assumed to be {offset:mm} out of parallel.",
            offset=sideways_mm,
        )
        yield info("misalignment-assumed", "misalignment.sideways_mm", message)
        if selection.count > advice.selection.count:
            message = Text(
                "The results are not held to that assumption, and some fail under it. Give "
                "misalignment.sideways_mm, or ask for the order “recommended”."
            )
            yield warning("results-not-held", "misalignment.sideways_mm", message)
    if design.probe and design.probe.stiffness_n_um:
        message = Text(
            "A selection does not use your stiffness, which would make every size alike."
        )
        yield info("stiffness-not-used", "deflection", message)
    if advice.best is None:
        yield from advice.cautions
    for way in ways_out(store.current(), advice, scope, design):
        yield info("would-be-recommended", "application", way.change)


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
        design = design_from(data)
        # The results hold only to what was given; the recommendation makes the assumptions.
        case = replace(design, application=None).case
        selection = select(catalog, case, scope)
        advice = recommend_for(catalog, design, scope, ranking_price(), selection)
        picks = islice(_picks(selection, advice, data), data.get("limit", _USUAL_LIMIT))
        said = {rule: say(MISS_LABELS[rule]) for rule in selection.screening.misses}
        return Response(
            {
                "count": selection.count,
                "recommendation": _recommendation_json(catalog, advice),
                "results": [_pick_json(pick, case) for pick in picks],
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
                "notices": notices_json(_notices(design, selection, advice, scope)),
                **design_reply(request, design.to_recommend, scope_fields(scope)),
            }
        )
