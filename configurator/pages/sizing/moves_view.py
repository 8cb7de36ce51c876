"""The page that reads moves from pasted text or a file, and shows them before they are used."""

from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from calculations.motion import Cycle, Move
from calculations.text import Text
from configurator.documents.drawings.charts.cycle import motion_chart_svg
from configurator.engine.design.tables import MOVE_HEAD, move_rows
from configurator.importing.cycles.file import ReadMoves, read_cycle
from configurator.importing.cycles.headings import LENGTHS_MM, TIMES_S
from configurator.importing.tables.rows import MOST_BYTES, UnreadableFile, refusal
from configurator.pages.sizing.move_rows import forget_moves, move_fields
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.rows import MOVES
from configurator.web.queries import path_of, query_of
from configurator.web.unsent import unsent_entries
from configurator.web.voice import current_voice

_LONGEST_KEPT = 20_000  # A pasted trace is not sent back and forth; the moves read from it are.
_HEADING = "Name\tDistance [mm]\tSpeed [m/s]\tAcceleration [m/s²]\tBraking [m/s²]\tDwell [s]\tTimes"


@require_http_methods(["GET", "HEAD", "POST"])
def read_moves_page(request: HttpRequest) -> HttpResponse:
    """The address holds the design. Reading changes nothing, so a switch reads the text again."""
    sent = request.POST if request.method == "POST" else unsent_entries(request)
    design, text = request.GET.dict(), sent.get("text", "")
    units = {
        name: unit if (unit := sent.get(name, "")) in known else ""
        for name, known in (("length_unit", LENGTHS_MM), ("time_unit", TIMES_S))
    }
    context: dict[str, object] = {
        "back_url": f"{path_of('size')}?{query_of(design)}",
        "units": units,
        "known_units": {"length_unit": LENGTHS_MM, "time_unit": TIMES_S},
        "text": text,
        "read": None,
        "notices": (),
    }
    upload, status = request.FILES.get("file"), 200
    try:
        if content := upload.read(MOST_BYTES + 1) if upload else text:
            read = read_cycle(content, **units)
            context |= _shown(read, design)
            if upload or len(text) > _LONGEST_KEPT:
                context["text"] = _as_table(read.moves)
        elif request.method == "POST":
            raise refusal("file-empty", Text("Paste a table, or choose a file."))
    except UnreadableFile as refused:
        context["notices"], status = refused.notices, 422
    return render(request, "sizing/read_moves.html", context, status=status)


def _shown(read: ReadMoves, design: dict[str, str]) -> dict[str, object]:
    forget_moves(design)
    design |= move_fields(read.moves)
    cycle = Cycle(read.moves)
    is_blurred = any(notice.rule == "ramps-blurred" for notice in read.notices)
    without_rates = {
        n: v for n, v in design.items() if not (MOVES.number_in(n) and n.endswith("_a"))
    }
    return {
        "enter_url": is_blurred and f"{path_of('size')}?{query_of(without_rates)}#moves-box",
        "read": cycle,
        "notices": read.notices,
        "moves": (MOVE_HEAD, list(move_rows(read.moves))),
        "chart": inline(motion_chart_svg(cycle, current_voice())),
        "use_url": f"{path_of('size')}?{query_of(design)}#moves-box",
    }


def _as_table(moves: Sequence[Move]) -> str:
    """As `read_cycle` reads it. Six decimals leave no doubt that the point is a decimal one."""

    def cell(figure: float | None) -> str:
        digits = f"{figure or 0:.6f}".rstrip("0").rstrip(".") if figure else ""
        return digits + "0" * (len(digits.partition(".")[2]) == 3)

    rows = (
        (m.by_mm, m.speed_m_s, m.acceleration_m_s2, m.deceleration_m_s2, m.dwell_s, m.repeat)
        for m in moves
    )
    lines = ("\t".join([m.name, *map(cell, row)]) for m, row in zip(moves, rows, strict=True))
    return "\n".join([_HEADING, *lines])
