"""Request bodies."""

import json
from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser

from calculations.text import Text
from configurator.security.bodies import is_too_deep
from configurator.web.voice import say


def _refuse_deep_nesting(text: str) -> None:
    if is_too_deep(text):
        message = Text("JSON may be nested at most {most} deep.", most=settings.JSON_MAX_DEPTH)
        raise ParseError(say(message))


class JsonParser(JSONParser):
    """Lets NaN through, so that the field which holds it can refuse it by name."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            body = stream.read()
            text = body.decode(json.detect_encoding(body))
            _refuse_deep_nesting(text)
            return json.loads(text)
        except json.JSONDecodeError as fault:
            message = Text(
                "The body is not valid JSON at line {line}, column {column}.",
                line=str(fault.lineno),
                column=str(fault.colno),
            )
            raise ParseError(say(message)) from fault
        except ValueError as fault:
            message = Text("The body is not valid JSON. Send UTF-8, with numbers of usual length.")
            raise ParseError(say(message)) from fault
