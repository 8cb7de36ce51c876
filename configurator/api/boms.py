"""Checking a parts list."""

from typing import Any, get_args

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog import store
from configurator.api.problems import Refusal
from configurator.api.schema import NoticeShape, Shape, list_of_words, problems, words
from configurator.api.uploads import choices_of, content_of, upload_schema
from configurator.importing.parts.columns import ROLES, used_columns
from configurator.importing.parts.file import PartRow, read_parts_list
from configurator.importing.parts.rows import Kind
from configurator.importing.tables.sheets import UnreadableFile
from configurator.web.problems import notices_json

_UPLOAD = upload_schema(
    ROLES,
    "quantity=To order",
    levels={
        "enum": ["multiplied", "listed"],
        "description": "listed: the quantities inside an assembly are totals already.",
    },
)


class PartRowShape(Shape):
    row = serializers.IntegerField(help_text="As a spreadsheet numbers it.")
    input = words("The code as it stands in the file.")
    kind = serializers.ChoiceField(
        get_args(Kind),
        help_text="product: ours, valid or not. other-maker: a guide that is not sold here. "
        "foreign: a screw or an assembly.",
    )
    valid = serializers.BooleanField()
    code = words("The canonical spelling; null if the code is refused.", null=True)
    order_code = words("The same, but a classic slider keeps the W of its wipers.", null=True)
    quantity = serializers.IntegerField(allow_null=True, help_text="The number to order.")
    preload = words("Like the next three: what a valid row states beside its code.")
    arrangement = words()
    pieces_mm = serializers.ListField(child=serializers.IntegerField())
    note = words()
    replacement = serializers.DictField(
        allow_null=True, help_text="For another maker's guide: a code and its quantity to order."
    )
    notices = NoticeShape(many=True)
    suggestions = list_of_words(
        "Valid codes near a refused one, or what bolts on in another's place."
    )


class ColumnsShape(Shape):
    used = serializers.DictField(child=words(), help_text="Each role's heading, or its letter.")
    ignored = list_of_words()


class PartsListShape(Shape):
    lines = PartRowShape(many=True)
    columns = ColumnsShape()
    sheet = words("The name of the one that was read; empty for a text file.")
    notices = NoticeShape(many=True, help_text="About rows left out and columns passed over.")


def _replacement_json(row: PartRow) -> dict[str, object] | None:
    if row.spare is None or not row.spare.code:
        return None
    return {"code": row.spare.code, "quantity": row.quantity and row.quantity * row.spare.each}


def _row_json(row: PartRow) -> dict[str, Any]:
    request = row.request
    return {
        "row": row.row,
        "input": row.input,
        "kind": row.kind,
        "valid": row.valid,
        "code": row.code,
        "order_code": row.order_code,
        "quantity": row.quantity,
        "preload": request.preload if request else "",
        "arrangement": request.arrangement if request else "",
        "pieces_mm": request.pieces_mm if request else (),
        "note": request.note if request else "",
        "replacement": _replacement_json(row),
        "notices": notices_json(row.notices),
        "suggestions": row.suggestions,
    }


class CheckPartsList(APIView):
    parser_classes = (MultiPartParser,)

    @extend_schema(
        summary="Check a parts list",
        description="CSV, XLSX, XLS, ODS, Markdown or a mail's text; 5 MB, 10,000 rows.",
        request={"multipart/form-data": _UPLOAD},
        responses={200: PartsListShape, **problems(400, 415)},
    )
    def post(self, request: Request) -> Response:
        try:
            parts = read_parts_list(store.current(), content_of(request), choices_of(request))
            parts.reading.require_settled()
        except UnreadableFile as refused:
            raise Refusal(refused.notices) from refused
        reading = parts.reading
        return Response(
            {
                "lines": [_row_json(row) for row in parts.rows],
                "columns": {
                    "used": used_columns(reading),
                    "ignored": [reading.name(at) for at in reading.ignored],
                },
                "sheet": reading.sheet.name,
                "notices": notices_json(reading.notices),
            }
        )
