"""Checking a parts list."""

from typing import Any

from django.core.exceptions import SuspiciousOperation
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.notices import error
from calculations.text import Text
from catalog import store
from configurator.api.problems import Refusal
from configurator.api.schema import NoticeShape, Shape, list_of_words, problems, words
from configurator.documents.spreadsheets.reading.sheets import MOST_BYTES, UnreadableFile
from configurator.quotes.parts.file import PartRow, read_parts
from configurator.web.problems import notices_json

_UPLOAD = {
    "type": "object",
    "properties": {"file": {"type": "string", "format": "binary"}},
    "required": ["file"],
}


class PartRowShape(Shape):
    row = serializers.IntegerField(help_text="As a spreadsheet numbers it.")
    input = words("The code as it stands in the file.")
    valid = serializers.BooleanField()
    code = words("The canonical spelling; null if the code is refused.", null=True)
    order_code = words("The same, but a classic slider keeps the W of its wipers.", null=True)
    quantity = serializers.IntegerField(allow_null=True)
    preload = words("Like the next three: what a valid row states beside its code.")
    arrangement = words()
    pieces_mm = serializers.ListField(child=serializers.IntegerField())
    note = words()
    notices = NoticeShape(many=True)
    suggestions = list_of_words("Valid codes near a refused one.")


class PartsListShape(Shape):
    lines = PartRowShape(many=True)


def _row_json(row: PartRow) -> dict[str, Any]:
    request = row.request
    return {
        "row": row.row,
        "input": row.input,
        "valid": row.valid,
        "code": row.code,
        "order_code": row.order_code,
        "quantity": row.quantity,
        "preload": request.preload if request else "",
        "arrangement": request.arrangement if request else "",
        "pieces_mm": request.pieces_mm if request else (),
        "note": request.note if request else "",
        "notices": notices_json(row.notices),
        "suggestions": row.suggestions,
    }


def _content(request: Request) -> bytes:
    try:
        files = request.FILES.getlist("file")
    except SuspiciousOperation:
        files = []
    if len(files) != 1:
        message = Text("Send one CSV or XLSX file in the multipart field “file”.")
        raise Refusal([error("field-required", "file", message)])
    return bytes(files[0].read(MOST_BYTES + 1))


class CheckPartsList(APIView):
    parser_classes = (MultiPartParser,)

    @extend_schema(
        summary="Check a parts list",
        description="CSV or XLSX with a code and a quantity in each row; 5 MB, 10,000 rows.",
        request={"multipart/form-data": _UPLOAD},
        responses={200: PartsListShape, **problems(400, 415)},
    )
    def post(self, request: Request) -> Response:
        try:
            rows = read_parts(store.current(), _content(request))
        except UnreadableFile as refused:
            raise Refusal(refused.notices) from refused
        return Response({"lines": [_row_json(row) for row in rows]})
