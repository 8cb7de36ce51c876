"""The site's settings. Only the logo needs the page."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import store
from configurator.api.fields import Choice, Exact, Flag, Strict, Words, fault, validated
from configurator.api.quotes.input import RuledWords
from configurator.api.quotes.views import actor_of
from configurator.api.sales.guard import SalesView
from configurator.api.schema import problems
from configurator.quotes.records import Refused
from configurator.quotes.site.rules import (
    FIGURES,
    WORDS,
    accent_of,
    countries_of,
    lines_to_sell,
    translations_of,
)
from configurator.quotes.site.store import change_site, stored_site
from configurator.quotes.site.values import OFFERS, Site, dump_site


def _figure(name: str, help_text: str) -> Exact:
    return Exact(FIGURES[name].high, FIGURES[name].places, allow_null=True, help_text=help_text)


class SiteTexts(Strict):
    terms = RuledWords(WORDS["terms"])
    delivery_time = RuledWords(WORDS["delivery_time"])
    union_tax_note = RuledWords(WORDS["union_tax_note"])
    export_tax_note = RuledWords(WORDS["export_tax_note"])


class SiteTranslations(Strict):
    def get_fields(self) -> dict[str, Any]:
        return {language: SiteTexts(required=False) for language, _ in settings.LANGUAGES}


class SiteSettings(Strict):
    name = RuledWords(WORDS["name"])
    address = RuledWords(WORDS["address"])
    tax_number = RuledWords(WORDS["tax_number"])
    accent = RuledWords(WORDS["accent"], help_text="Like #0b5cad, and dark enough to read.")
    imprint_url = RuledWords(WORDS["imprint_url"])
    privacy_url = RuledWords(WORDS["privacy_url"])
    terms_url = RuledWords(WORDS["terms_url"])
    terms = RuledWords(WORDS["terms"])
    delivery_time = RuledWords(WORDS["delivery_time"])
    tax_percent = _figure("tax_percent", "null for offers that state no tax.")
    minimum_order = _figure("minimum_order", "Net, in the price list's currency.")
    offers = Choice(OFFERS)
    instant_limit = _figure("instant_limit", "Sales review a request whose net value is above it.")
    lines_on_sale = serializers.ListField(
        child=Words(), required=False, allow_null=True, max_length=100, help_text="null for all."
    )
    show_prices = Flag()
    country = RuledWords(WORDS["country"], help_text="ISO 3166. Tax then follows the customer's.")
    instant_countries = serializers.ListField(
        child=Words(),
        required=False,
        max_length=300,
        help_text="Other countries whose offers need no review.",
    )
    union_tax_note = RuledWords(WORDS["union_tax_note"], help_text="Empty for a standard one.")
    export_tax_note = RuledWords(WORDS["export_tax_note"], help_text="Empty for a standard one.")
    review_messages = Flag(help_text="A request with a message waits for sales.")
    translations = SiteTranslations(
        required=False, help_text="Texts for quotes in these languages. It replaces all of them."
    )

    def validate_country(self, typed: str) -> str:
        return typed.upper()

    def validate_instant_countries(self, chosen: list[str]) -> tuple[str, ...]:
        with _as_fault():
            return countries_of(chosen)

    def validate_translations(self, given: dict[str, dict[str, str]]) -> dict[str, dict[str, str]]:
        return translations_of(given)

    def validate_accent(self, typed: str) -> str:
        return accent_of(typed)

    def validate_lines_on_sale(self, chosen: list[str] | None) -> tuple[str, ...]:
        with _as_fault():
            return () if chosen is None else lines_to_sell(store.current(), chosen)


@contextmanager
def _as_fault() -> Iterator[None]:
    try:
        yield
    except Refused as refused:
        raise ValidationError(fault(refused.rule, refused.message)) from None


def _reply(site: Site) -> Response:
    values: dict[str, Any] = dump_site(site)
    del values["logo"]
    values["lines_on_sale"] = list(store.current().selling(site.lines_on_sale).on_sale)
    return Response(values)


class SiteDetail(SalesView):
    @extend_schema(
        summary="The site's settings", responses={200: SiteSettings, **problems(401, 403)}
    )
    def get(self, request: Request) -> Response:
        return _reply(stored_site())

    @extend_schema(
        summary="Change some of the site's settings",
        request=SiteSettings,
        responses={200: SiteSettings, **problems(400, 401, 403, 415)},
    )
    def patch(self, request: Request) -> Response:
        changes = validated(SiteSettings, request)
        return _reply(change_site(changes, actor_of(request)))
