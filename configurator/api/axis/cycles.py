"""Reading a cycle's moves from a file."""

from dataclasses import asdict

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.api.fields import Choice, Strict
from configurator.api.problems import Refusal
from configurator.api.schema import NoticeShape, Shape, problems
from configurator.api.uploads import content_of
from configurator.importing.cycles.file import read_cycle
from configurator.importing.cycles.headings import LENGTHS_MM, TIMES_S
from configurator.importing.tables.rows import UnreadableFile
from configurator.web.problems import notices_json

_UNITS = {"length_unit": list(LENGTHS_MM), "time_unit": list(TIMES_S)}
_UPLOAD = {
    "type": "object",
    "required": ["file"],
    "properties": {
        "file": {"type": "string", "format": "binary"},
        **{
            name: {"enum": units, "description": "For a column whose heading names none."}
            for name, units in _UNITS.items()
        },
    },
}


class _UnitsInput(Strict):
    length_unit = Choice(LENGTHS_MM)
    time_unit = Choice(TIMES_S)


class ReadMovesShape(Shape):
    moves = serializers.ListField(
        child=serializers.DictField(),
        help_text="For axis.cycle.moves, in its units whatever the file's.",
    )
    notices = NoticeShape(many=True, help_text="What was assumed or left unread.")


class ReadCycle(APIView):
    parser_classes = (MultiPartParser,)

    @extend_schema(
        summary="Read moves from a trace or a table",
        description="Time and position, or a table of moves; CSV or a workbook of up to 5 MB.",
        request={"multipart/form-data": _UPLOAD},
        responses={200: ReadMovesShape, **problems(400, 415)},
    )
    def post(self, request: Request) -> Response:
        given = {name: request.POST[name] for name in _UNITS if request.POST.get(name)}
        try:
            read = read_cycle(content_of(request), **_UnitsInput().run_validation(given))
        except UnreadableFile as refused:
            raise Refusal(refused.notices) from refused
        moves = [
            {name: value for name, value in asdict(move).items() if value not in (None, "")}
            for move in read.moves
        ]
        return Response({"moves": moves, "notices": notices_json(read.notices)})
