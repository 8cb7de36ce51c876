"""Loading a price list, and the items that it should price."""

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.notices import error
from calculations.text import Text
from catalog import store
from configurator.api.fields import fault
from configurator.api.paging import Pages, page_of, refuse_unknown_parameters
from configurator.api.problems import Refusal
from configurator.api.quotes.views import actor_of
from configurator.api.sales.guard import SalesView
from configurator.api.schema import NoticeShape, Shape, problems, words
from configurator.api.uploads import choices_of, content_of, upload_schema
from configurator.importing.prices.columns import ROLES
from configurator.importing.prices.file import preview_prices
from configurator.importing.tables.sheets import UnreadableFile
from configurator.quotes.contact import printable
from configurator.quotes.prices.importing import import_list
from configurator.quotes.prices.listing import ListedItem, items_on_sale
from configurator.quotes.prices.lists import current_prices
from configurator.quotes.sales.price_upload import BAD_CURRENCY
from configurator.quotes.site.store import refresh
from configurator.web.money import decimal_string, is_known_currency
from configurator.web.problems import notices_json
from configurator.web.voice import say

_UPLOAD = upload_schema(
    ROLES,
    "price=Net price",
    currency={"type": "string", "description": "An ISO 4217 code, such as EUR."},
    per={"type": "integer", "minimum": 1, "description": "Every price is for so many units."},
    skip={"enum": ["yes"], "description": "Leave out rows that are not ours or have no price."},
) | {"required": ["file", "currency"]}


class PriceListShape(Shape):
    currency = words()
    items = serializers.IntegerField(help_text="Each quantity break counts, as in the next three.")
    added = serializers.IntegerField()
    changed = serializers.IntegerField()
    removed = serializers.IntegerField()
    notices = NoticeShape(many=True, help_text="About rows left out or converted.")


class LoadPrices(SalesView):
    parser_classes = (MultiPartParser,)

    @extend_schema(
        summary="Replace the price list",
        description="Whole, or not at all if anything in it is unsettled.",
        request={"multipart/form-data": _UPLOAD},
        responses={201: PriceListShape, **problems(400, 401, 403, 415)},
    )
    def post(self, request: Request) -> Response:
        content, currency = content_of(request), request.POST.get("currency", "").strip().upper()
        if not is_known_currency(currency):
            raise Refusal([error("currency-unknown", "currency", BAD_CURRENCY)])
        try:
            read = preview_prices(store.current(), content, currency, choices_of(request)).prices()
        except UnreadableFile as refused:
            raise Refusal(refused.notices) from refused
        name = printable(str(request.FILES["file"]))
        actor = actor_of(request)
        found = import_list(name, currency, read.amounts, actor, read.supplies)
        refresh()
        counts = {n: len(getattr(found, n)) for n in ("added", "changed", "removed")}
        summary = {"currency": currency, "items": len(read.amounts), **counts}
        return Response(summary | {"notices": notices_json(read.notices)}, 201)


class PriceBreakShape(Shape):
    min_quantity = words("Metres or pieces; a decimal string like the price.")
    price = words()


class ItemOnSaleShape(Shape):
    item = words("As a price list names it.")
    unit = words("m or each.")
    description = words()
    price = words("Of a single metre or piece, net; null if the list lacks one.", null=True)
    currency = words()
    breaks = PriceBreakShape(many=True)
    article = words("Empty if the list gives none.")
    lead_days = serializers.IntegerField(allow_null=True)


def _item_json(item: ListedItem, currency: str) -> dict[str, object]:
    return {
        "item": item.name,
        "unit": item.unit,
        "description": say(item.description),
        "price": decimal_string(item.price),
        "currency": currency,
        "breaks": [
            {"min_quantity": decimal_string(minimum), "price": decimal_string(price)}
            for minimum, price in item.breaks
        ],
        "article": item.supply.article,
        "lead_days": item.supply.lead_days,
    }


class PriceItems(SalesView):
    pagination_class = Pages

    @extend_schema(
        summary="List the items that the lines on sale can need",
        description="With what the current price list says of each.",
        parameters=[OpenApiParameter("missing", bool, description="Only those without a price.")],
        responses={200: ItemOnSaleShape(many=True), **problems(400, 401, 403)},
    )
    def get(self, request: Request) -> Response:
        refuse_unknown_parameters(request, ("missing", "limit", "offset"))
        missing = request.query_params.get("missing", "").lower()
        if missing not in ("", "true", "false"):
            raise ValidationError({"missing": fault("wrong-type", Text("Give true or false."))})
        prices = current_prices()
        items = items_on_sale(store.current(), prices, only_missing=missing == "true")
        return page_of(request, items, lambda item: _item_json(item, prices.currency))
