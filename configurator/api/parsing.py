"""Request bodies."""

import json
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser

from calculations.text import Text
from configurator.web.voice import say


class JsonParser(JSONParser):
    """Lets NaN through, so that the field which holds it can refuse it by name."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            return json.loads(stream.read())
        except (ValueError, RecursionError) as fault:
            message = Text("The body is not valid JSON: {fault}.", fault=str(fault)[:120])
            raise ParseError(say(message)) from fault
