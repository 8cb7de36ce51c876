"""Declares the webhooks in the schema. OpenAPI 3.0 has no `webhooks`, so they are `x-webhooks`."""

from typing import Any

from configurator.quotes.delivery.webhooks.sending import TIMEOUT_S
from configurator.quotes.models import Status

# A revision is superseded by a new one, which is announced in its place.
_TYPES = [f"quote.{status}" for status in Status.values if status != Status.SUPERSEDED]
_HEADERS = {
    "webhook-id": ("^msg_[0-9a-f]{32}$", "The same in every attempt. Use it to drop a repeat."),
    "webhook-timestamp": ("^[0-9]+$", "Of this attempt, in seconds since 1970 (UTC)."),
    "webhook-signature": (
        "^v1,[A-Za-z0-9+/]{43}=$",
        "By Standard Webhooks: HMAC-SHA256 of id.timestamp.body with RAILWRIGHT_WEBHOOK_SECRET.",
    ),
    "User-Agent": ("^Railwright/", "With the sender's version."),
}
_EVENT = {
    "type": "object",
    "required": ["type", "timestamp", "data"],
    "properties": {
        "type": {"type": "string", "enum": _TYPES, "description": "Names the quote's new status."},
        "timestamp": {
            "type": "string",
            "format": "date-time",
            "description": "When the status changed, however late the webhook goes.",
        },
        "data": {
            "allOf": [{"$ref": "#/components/schemas/QuoteShape"}],
            "description": "The quote at that moment, in English, as a sales token sees it.",
        },
    },
}
_RETRY_AFTER = {"description": "Seconds or a date; a day at most.", "schema": {"type": "string"}}
_BUSY = {
    "description": "It is retried. With Retry-After, all webhooks are held until then",
    "headers": {"Retry-After": _RETRY_AFTER},
}
_POST = {
    "summary": "A quote's status has changed",
    "description": "Posted to RAILWRIGHT_WEBHOOK_URL for every quote, however it was requested. "
    f"Each quote's go in order, and one may arrive twice. Answer within {TIMEOUT_S} s.",
    "parameters": [
        {
            "in": "header",
            "name": name,
            "required": True,
            "description": description,
            "schema": {"type": "string", "pattern": pattern},
        }
        for name, (pattern, description) in _HEADERS.items()
    ],
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/WebhookEvent"}}},
    },
    "responses": {
        "2XX": {"description": "It is delivered"},
        "410": {"description": "All webhooks are paused, and kept, until sales resume them"},
        "429": _BUSY,
        "503": _BUSY,
        "default": {"description": "It is retried without end. A redirect is not followed"},
    },
}


def declare_webhooks(result: dict[str, Any], **context: object) -> dict[str, Any]:
    result["components"]["schemas"]["WebhookEvent"] = _EVENT
    result["x-webhooks"] = {kind: {"post": _POST | {"summary": kind}} for kind in _TYPES}
    # The schema's browser and most client generators only know callbacks.
    callback = {"https://your-system.example/webhooks": {"post": _POST}}
    result["paths"]["/api/v1/quotes/"]["post"]["callbacks"] = {"statusChanged": callback}
    return result
