"""A list sent as a multipart form, with what settles its reading."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django.core.exceptions import SuspiciousOperation
from rest_framework.request import Request

from calculations.notices import error
from calculations.text import Text
from configurator.api.problems import Refusal
from configurator.importing.tables.choices import (
    DECIMAL_MARKS,
    IGNORE,
    Choices,
    column_choices,
)
from configurator.importing.tables.rows import shown
from configurator.importing.tables.sheets import MOST_BYTES
from configurator.quotes.uploads import choices_in


def upload_schema(roles: Iterable[str], example: str, **further: Any) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": {
            "file": {"type": "string", "format": "binary"},
            "sheet": {"type": "string", "description": "Its name, if several hold a list."},
            "column": {
                "type": "array",
                "items": {"type": "string"},
                "description": f"Settles a column, by its heading or letter: {example}. "
                f"The roles are {', '.join([*roles, IGNORE])}.",
            },
            "decimal_mark": {"enum": list(DECIMAL_MARKS)},
            **further,
        },
        "required": ["file"],
    }


def content_of(request: Request) -> bytes:
    try:
        files = request.FILES.getlist("file")
    except SuspiciousOperation:
        files = []
    if len(files) != 1:
        message = Text("Send one file in the multipart field “file”.")
        raise Refusal([error("field-required", "file", message)])
    return bytes(files[0].read(MOST_BYTES + 1))


def choices_of(request: Request) -> Choices:
    form = request.POST
    for name, allowed in (("levels", ("multiplied", "listed")), ("decimal_mark", DECIMAL_MARKS)):
        if name in form and form[name] not in allowed:
            message = Text(
                "“{role}” is not one of {roles}.",
                role=shown(form.get(name, "")),
                roles=list(allowed),
            )
            raise Refusal([error("out-of-range", name, message)])
    return replace(choices_in(form), columns=column_choices(form.getlist("column")))
