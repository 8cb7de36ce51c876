"""Adds to the OpenAPI schema the refusals that come before any view."""

from typing import Any

from configurator.api.problems import PROBLEM_TYPE

_PROBLEM = {PROBLEM_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemShape"}}}
_RETRY_AFTER = {"description": "Seconds to wait.", "schema": {"type": "integer"}}
_REFUSALS = {
    "400": {"description": "Refused"},
    "413": {"description": "The body is too large"},
    "429": {"description": "Over a rate limit", "headers": {"Retry-After": _RETRY_AFTER}},
}


def add_refusals(result: dict[str, Any], **context: object) -> dict[str, Any]:
    for operations in result["paths"].values():
        for operation in operations.values():
            for status, response in _REFUSALS.items():
                if status != "413" or "requestBody" in operation:
                    operation["responses"].setdefault(status, {**response, "content": _PROBLEM})
    return result
