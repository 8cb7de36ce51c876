"""Adds to the OpenAPI schema the refusals that come before any view."""

from typing import Any

from configurator.web.problems import PROBLEM_TYPE

_PROBLEM = {PROBLEM_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemShape"}}}
_RETRY_AFTER = {"description": "Seconds to wait.", "schema": {"type": "integer"}}


def _refusals_of(operation: dict[str, Any]) -> dict[str, Any]:
    limited = {"description": "Over a rate limit", "headers": {"Retry-After": _RETRY_AFTER}}
    refusals = {
        "400": {"description": "Refused", "content": _PROBLEM},
        "429": {**limited, "content": _PROBLEM},
    }
    if "requestBody" in operation:
        refusals["413"] = {"description": "The body is too large", "content": _PROBLEM}
    if "multipart/form-data" in operation.get("requestBody", {}).get("content", {}):
        refusals["503"] = refusals["429"] | {"description": "There is no room for the file"}
    if "parameters" in operation:
        refusals["414"] = {"description": "The address is too long"}  # From the HTTP server.
    if any(operation.get("security", ())):  # Only the routes with a token use the database.
        refusals["503"] = refusals["429"] | {"description": "The database is unavailable"}
    return refusals


def add_refusals(result: dict[str, Any], **context: object) -> dict[str, Any]:
    for operations in result["paths"].values():
        for operation in operations.values():
            responses = _refusals_of(operation) | operation["responses"]
            operation["responses"] = dict(sorted(responses.items()))
    return result
