"""The product lines on sale."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import store
from catalog.codes.keys import write_order_code
from catalog.equivalents import example_of
from catalog.snapshot import Line
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.schema import Shape, list_of_words, problems, words
from configurator.web.voice import say


class ProductLineShape(Shape):
    id = words("What other routes take and give as `line`.")
    maker = words()
    name = words()
    kind = words("roller or ball.")
    summary = words()
    catalogue = words("The maker's catalogue that its figures come from.")
    series = list_of_words("The families of its sliders.")
    sizes = serializers.ListField(child=serializers.IntegerField())
    successor = words("The id of the line that follows it.", null=True)
    example_code = words("A valid order code.")


def _line_json(line: Line) -> dict[str, Any]:
    return {
        "id": line.id,
        "maker": line.maker,
        "name": line.name,
        "kind": line.kind,
        "summary": say(line.summary),
        "catalogue": line.catalogue,
        "series": list(line.series),
        "sizes": list(line.sizes),
        "successor": line.successor or None,
        "example_code": write_order_code(example_of(line, line.sliders[0])),
    }


class LineList(APIView):
    pagination_class = Pages

    @extend_schema(
        operation_id="lines_list",
        summary="List the product lines on sale",
        responses={200: ProductLineShape(many=True), **problems(400)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("limit", "offset"))
        return page_of(request, list(store.current().on_sale.values()), _line_json)
