"""Loading a price list."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calculations.notices import error
from catalog import store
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
from configurator.quotes.sales.price_upload import BAD_CURRENCY
from configurator.quotes.site.store import refresh
from configurator.web.money import is_known_currency
from configurator.web.problems import notices_json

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
        found = import_list(name, currency, read.amounts, actor)
        refresh()
        counts = {n: len(getattr(found, n)) for n in ("added", "changed", "removed")}
        summary = {"currency": currency, "items": len(read.amounts), **counts}
        return Response(summary | {"notices": notices_json(read.notices)}, 201)
