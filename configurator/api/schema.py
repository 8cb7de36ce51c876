"""Shapes that several routes share, for the OpenAPI schema. Replies are built as plain dicts."""

from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import Direction, OpenApiResponse
from rest_framework import serializers

from configurator.web.problems import PROBLEM_TYPE


class Shape(serializers.Serializer[Any]):
    """Describes a reply."""


def figure(help_text: str = "") -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text or None)


def words(help_text: str = "", null: bool = False) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, allow_null=null, help_text=help_text or None)


def list_of_words(help_text: str = "") -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text or None)


class NoticeShape(Shape):
    rule = words("Stable; programs may rely on it.")
    severity = serializers.ChoiceField(
        ["error", "warning", "info"], help_text="An error refuses a request or fails a verdict."
    )
    field = words(
        "The path of the request's field, such as axis.masses[0].kg; empty if it is about none."
    )
    message = words("Translated; for people.")


class ProblemShape(Shape):
    type = words()
    title = words()
    status = serializers.IntegerField()
    detail = words()
    errors = NoticeShape(many=True)  # type: ignore[assignment]


def problems(*statuses: int) -> dict[Any, OpenApiResponse]:
    return {(status, PROBLEM_TYPE): OpenApiResponse(ProblemShape, "Refused") for status in statuses}


class StrictSchema(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    target_class = "configurator.api.fields.Strict"
    match_subclasses = True

    def map_serializer(self, auto_schema: AutoSchema, direction: Direction) -> dict[str, Any]:
        schema = auto_schema._map_basic_serializer(self.target, direction)  # type: ignore[no-untyped-call]
        return {**schema, "additionalProperties": False}


def declare_bytes(result: dict[str, Any], **context: object) -> dict[str, Any]:
    """Client generators read a reply as a file only under the general type, listed first."""
    for operations in result["paths"].values():
        for operation in operations.values():
            reply = operation["responses"].get("200", {})
            for each in reply.get("content", {}).values():
                if each.get("schema", {}).get("format") == "binary":
                    reply["content"] = {"application/octet-stream": each, **reply["content"]}
    return result
