"""Declares in the schema what holds for many routes: paging, 406 and the language."""

from typing import Any

from django.conf import settings
from drf_spectacular.openapi import AutoSchema
from rest_framework.views import APIView

from configurator.web.problems import PROBLEM_TYPE

_CODES = [code for code, _ in settings.LANGUAGES]
_NOT_ACCEPTABLE = {
    "description": "The Accept header does not allow application/json",
    "content": {PROBLEM_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemShape"}}},
}
_ACCEPT_LANGUAGE = {
    "in": "header",
    "name": "Accept-Language",
    "description": f"The language of messages and documents: {', '.join(_CODES)}. Any other gives "
    "English. Field names, rule names, codes and JSON numbers never change.",
    "schema": {"type": "string"},
}
_CONTENT_LANGUAGE = {
    "description": "The language that was chosen.",
    "schema": {"type": "string", "enum": _CODES},
}


class RouteSchema(AutoSchema):
    def get_operation(self, *route: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*route)
        if operation is None:
            return None
        view: Any = type(self.view)
        # The library looks for a list only in a view's serializer, and ours have none.
        if self.method == "GET" and (pages := getattr(view, "pagination_class", None)):
            paging = pages().get_schema_operation_parameters(self.view)
            operation["parameters"] = [*operation.get("parameters", ()), *paging]
        # A file's view answers whatever the client accepts.
        if view.perform_content_negotiation is APIView.perform_content_negotiation:
            operation["responses"]["406"] = dict(_NOT_ACCEPTABLE)
        return operation


def declare_language(result: dict[str, Any], **context: object) -> dict[str, Any]:
    for operations in result["paths"].values():
        for operation in operations.values():
            operation["parameters"] = [*operation.get("parameters", ()), _ACCEPT_LANGUAGE]
            for status, reply in operation["responses"].items():
                if status.startswith("2"):
                    reply.setdefault("headers", {})["Content-Language"] = _CONTENT_LANGUAGE
    return result
